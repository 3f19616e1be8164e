foreach script {channels.tcl repair.tcl ../before_global_route.tcl} {
  source [file join [file dirname [info script]] $script]
}
