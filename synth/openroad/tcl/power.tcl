# OpenSTA's power for each mode in IVE_MODES, from the activity in MODE.saif.
source [file join [file dirname [info script]] open.tcl]
foreach mode [split $::env(IVE_MODES) ,] {
  read_saif -scope top $files/$mode.saif
  report_activity_annotation > $files/$mode.rpt
  report_power -digits 5 >> $files/$mode.rpt
}
