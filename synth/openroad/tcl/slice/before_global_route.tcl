foreach script {../array/channels.tcl ../port_clock.tcl ../before_global_route.tcl} {
  source [file join [file dirname [info script]] $script]
}

# Routing changes the latency of so large a tree by tens of picoseconds, and the ports' clock follows.
rename repair_timing_helper repair_to_margin
proc repair_timing_helper {args} {
  follow_clock_tree
  repair_to_margin {*}$args
}
