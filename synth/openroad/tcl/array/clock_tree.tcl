# A repair after global routing scans the whole die for each change. So the one after the clock tree
# leaves room for the detours that routing will add.
source [file join [file dirname [info script]] channels.tcl]
set ::env(SETUP_SLACK_MARGIN) 60
