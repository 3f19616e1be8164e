# Gives every net of the top level a corridor, and counts the wires that find no room.
source $::env(SCRIPTS_DIR)/load.tcl
set files $::env(IVE_FILES)
load_design 4_cts.odb 4_cts.sdc

# The router's grid has a step of 15 tracks, which would make a hundred million edges of this die. It takes
# the middle pitch of M2, M3 and M4, so M2 and M3 keep only an eighth of their tracks: the step is then 4.3 µm,
# and nearly all wires must fit on the metals above.
set block [ord::get_db_block]
foreach layer {M2 M3} {
  odb::dbTrackGrid_destroy [$block findTrackGrid [[ord::get_db_tech] findLayer $layer]]
  make_tracks $layer -x_offset 0.009 -x_pitch 0.288 -y_offset 0.045 -y_pitch 0.288
}
source [file join [file dirname [info script]] ../layers.tcl]
set log $files/routing.rpt
tee -file $log [list global_route -verbose -allow_congestion -congestion_iterations 10 -critical_nets_percentage 0 \
  -congestion_report_file $files/congestion.rpt]
# The router's last table ends with the sums over all metals, of which the overflow comes last.
if {![regexp -line {^Total +\d+ +\d+ .*/ +(\d+) *$} [exec cat $log] -> overflow]} { error "$log gives no overflow" }
set file [open $files/overflow.txt w]
puts $file $overflow
close $file
