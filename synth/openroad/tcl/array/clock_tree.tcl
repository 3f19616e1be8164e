source [file join [file dirname [info script]] channels.tcl]
source [file join [file dirname [info script]] repair.tcl]

# A repair after global routing scans the whole die for each change. So the one after the clock tree
# leaves room for the detours that routing will add.
set ::env(SETUP_SLACK_MARGIN) 60
