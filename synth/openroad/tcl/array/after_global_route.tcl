# A buffer that is moved off a tile can be left with too long a wire. So the edges and loads that are
# still beyond the library's limits are repaired again, and little else.
proc violations {} { return [expr {[sta::max_slew_violation_count] + [sta::max_capacitance_violation_count]}] }

for {set round 1} {$round <= 4 && [violations] > 0} {incr round} {
  puts "Repairing again, from [violations] violations of slew and load."
  repair_design -slew_margin [expr {5 * $round}]
  global_route -start_incremental
  detailed_placement
  global_route -end_incremental -resistance_aware
  estimate_parasitics -global_routing
}
source [file join [file dirname [info script]] ../after_global_route.tcl]
