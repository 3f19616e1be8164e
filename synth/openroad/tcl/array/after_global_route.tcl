# Routing moves the clock a little, and a buffer that is moved off a tile can be left with too long a wire.
source [file join [file dirname [info script]] ../port_clock.tcl]
source [file join [file dirname [info script]] delay.tcl]

proc violations {} { return [expr {[sta::max_slew_violation_count] + [sta::max_capacitance_violation_count]}] }

# The clock pins of the tiles that get an input too late. No repair can look inside those.
proc late_tiles {} {
  set late {}
  foreach path [find_timing_paths -path_delay max -group_path_count 10000 -slack_max 0] {
    set pin [sta::sta_to_db_pin [$path pin]]
    if {$pin ne "NULL" && [[[$pin getInst] getMaster] isBlock]} { dict set late [[$pin getInst] findITerm clock] {} }
  }
  return [dict keys $late]
}

follow_clock_tree
for {set round 1} {$round <= 5 && [violations] + [llength [set late [late_tiles]]] > 0} {incr round} {
  puts "Repairing [violations] violations of slew and load, and delaying the clock of [llength $late] tiles."
  if {[violations] > 0} { repair_design -slew_margin [expr {5 * $round}] }
  global_route -start_incremental
  foreach pin $late { delay_clock $pin }
  detailed_placement
  global_route -end_incremental -resistance_aware
  estimate_parasitics -global_routing
  follow_clock_tree
}
source [file join [file dirname [info script]] ../after_global_route.tcl]
