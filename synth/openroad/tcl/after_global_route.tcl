# Making room for repaired cells moves their neighbours, which can undo the repair. So it is
# repeated while the last round helped.
proc worst_ps {} { return [expr {min([sta::worst_slack -max], [sta::worst_slack -min])}] }

set before_ps -Inf
for {set round 0} {$round < 4 && [worst_ps] < 0 && [worst_ps] > $before_ps} {incr round} {
  set before_ps [worst_ps]
  puts "Repairing again, from a slack of $before_ps ps."
  repair_timing_helper
  global_route -start_incremental
  detailed_placement
  global_route -end_incremental -resistance_aware
  estimate_parasitics -global_routing
}
check_placement
