# OpenROAD's clock tree reaches two neighbouring tiles up to 100 ps apart, which the path between them
# cannot spare. So each tile, and each leaf of the other registers' tree, is delayed to match the latest.
source [file join [file dirname [info script]] delay.tcl]

proc arrival_ps {pin} {
  set paths [[lindex [$pin vertices] 0] path_iterator rise max]
  set seconds [[$paths next] arrival]
  $paths finish
  return [expr {1e12 * $seconds}]
}

# Each pin that a buffer may be put before, with the pin behind it that is timed and the delay beyond that.
proc clock_ends {} {
  foreach path $::env(ADDITIONAL_LIBS) {
    set file [open $path]
    regexp {max_clock_tree_path;[^"]*"([0-9.]+)} [read $file] -> inside_ps([file rootname [file tail $path]])
    close $file
  }
  set ends {}
  foreach instance [[ord::get_db_block] getInsts] {
    set master [[$instance getMaster] getName]
    if {[info exists inside_ps($master)]} {
      set pin [$instance findITerm clock]
      dict set ends $pin [list $pin $inside_ps($master)]
    } elseif {[set pin [$instance findITerm CLK]] ne "NULL"} {
      dict set ends [[[[$pin getNet] getFirstOutput] getInst] findITerm A] [list $pin 0]
    }
  }
  return $ends
}

proc level_clock {} {
  set near_ps 10
  set ends [clock_ends]
  for {set round 0} {$round < 30} {incr round} {
    # This brings the arrivals up to date.
    sta::worst_slack -max
    set latencies [dict map {- end} $ends { expr {[arrival_ps [timed [lindex $end 0]]] + [lindex $end 1]} }]
    if {$round == 0} { set due_ps [tcl::mathfunc::max {*}[dict values $latencies]] }
    set early [dict filter $latencies script {- ps} { expr {$due_ps - $ps > $near_ps} }]
    puts "[dict size $early] of [dict size $ends] ends of the clock tree are earlier than $due_ps ps."
    if {[dict size $early] == 0} { return }
    foreach pin [dict keys $early] { delay_clock $pin }
    detailed_placement
    estimate_parasitics -placement
  }
}

estimate_parasitics -placement
level_clock
source [file join [file dirname [info script]] ../after_clock_tree.tcl]
