# One register selects for every bit of a bank, which lie down the whole height of the slice. So each
# strip of macros gets its own copy of the controls.
source [file join [file dirname [info script]] ../copies.tcl]

# The gates and macros that `net` leads to, without passing through a macro.
proc reached {net} {
  set found {}
  foreach pin [$net getITerms] {
    if {![$pin isInputSignal]} { continue }
    dict set found [$pin getInst] {}
    if {![[[$pin getInst] getMaster] isBlock]} { set found [dict merge $found [after_outputs [$pin getInst]]] }
  }
  return $found
}

proc after_outputs {instance} {
  set found {}
  foreach pin [$instance getITerms] {
    if {[$pin isOutputSignal] && [$pin getNet] ne "NULL"} { set found [dict merge $found [reached [$pin getNet]]] }
  }
  return $found
}

# Whatever carries data is in the strip of the macros that hold its bit.
proc join_strip {instances} {
  foreach instance $instances { regexp {macro_\d+_(\d+)$} [$instance getName] -> strip }
  foreach instance $instances { dict set ::strips $instance $strip }
}

foreach macro [find_macros] { join_strip [list $macro {*}[dict keys [after_outputs $macro]]] }
foreach port [[ord::get_db_block] getBTerms] {
  if {[string match write_data_* [$port getName]]} { join_strip [dict keys [reached [$port getNet]]] }
}
dict for {instance strip} $::strips {
  foreach pin [$instance getITerms] {
    if {![$pin isInputSignal] || [$pin getNet] eq "NULL"} { continue }
    set output [[$pin getNet] getFirstOutput]
    if {$output ne "NULL" && ![dict exists $::strips [$output getInst]]} { read_copy $pin $strip }
  }
}
eliminate_dead_logic
