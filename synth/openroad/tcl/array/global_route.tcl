source [file join [file dirname [info script]] channels.tcl]
source [file join [file dirname [info script]] .. before_global_route.tcl]
