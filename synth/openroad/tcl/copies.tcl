# Gives a band of the die its own copy of the gates and registers that it reads.

# Moves the input `pin` to the copy in `band` of what drives it, unless that is a macro or a port.
proc read_copy {pin band} {
  set net [$pin getNet]
  if {$net eq "NULL" || [set output [$net getFirstOutput]] eq "NULL"} { return }
  set gate [$output getInst]
  if {[[$gate getMaster] isBlock]} { return }
  if {![info exists ::copies($gate,$band)]} { copy_gate $gate $band }
  $pin disconnect
  $pin connect [[twin $output $band] getNet]
}

proc twin {pin band} {
  return [$::copies([$pin getInst],$band) findITerm [[$pin getMTerm] getName]]
}

proc copy_gate {gate band} {
  set block [ord::get_db_block]
  set name [$gate getName]_band$band
  set ::copies($gate,$band) [odb::dbInst_create $block [$gate getMaster] $name]
  # Outputs come first, since a register's input may lead back to it.
  foreach pin [$gate getITerms] {
    if {[$pin isOutputSignal]} {
      [twin $pin $band] connect [odb::dbNet_create $block ${name}_[[$pin getMTerm] getName]]
    }
  }
  foreach pin [$gate getITerms] {
    if {[$pin isInputSignal]} {
      [twin $pin $band] connect [$pin getNet]
      read_copy [twin $pin $band] $band
    }
  }
}
