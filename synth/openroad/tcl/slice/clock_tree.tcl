foreach script {../array/channels.tcl ../memory_clocks.tcl} {
  source [file join [file dirname [info script]] $script]
}

# A repair after global routing scans the whole die for each change, so this one leaves room.
set ::env(HOLD_SLACK_MARGIN) 30
