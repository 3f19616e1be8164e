# Repairs timing, once the ports' clock has the tree's latency.
source [file join [file dirname [info script]] port_clock.tcl]
follow_clock_tree
repair_timing_helper
detailed_placement
check_placement
estimate_parasitics -placement
