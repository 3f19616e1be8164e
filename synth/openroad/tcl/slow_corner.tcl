# Times the layout again. It is run with the library of the slow corner.
source [file join [file dirname [info script]] open.tcl]
source [file join [file dirname [info script]] port_clock.tcl]
if {$stage ni {floorplan place}} { follow_clock_tree }
write_file slow_slack.txt [sta::worst_slack -max]
