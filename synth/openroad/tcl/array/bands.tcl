# Synthesis shares logic between the constants of all rows, which would take thousands of wires the
# height of the array. So each band of rows gets its own copy of the gates and registers that it reads.
set BAND_ROWS 4

# Moves the input `pin` to the copy in `band` of what drives it, unless that is a tile or a port.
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

foreach tile [find_macros] {
  regexp {cells_(\d+)$} [$tile getName] -> row
  foreach pin [$tile getITerms] {
    if {[$pin isInputSignal]} { read_copy $pin [expr {$row / $BAND_ROWS}] }
  }
}
eliminate_dead_logic
