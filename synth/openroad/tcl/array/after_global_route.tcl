# A buffer that was moved into a channel may now be too far from its driver.
if {[sta::max_slew_violation_count] > 0} {
  repair_design -slew_margin 10
  global_route -start_incremental
  detailed_placement
  global_route -end_incremental -resistance_aware
  estimate_parasitics -global_routing
}
source [file join [file dirname [info script]] .. after_global_route.tcl]
