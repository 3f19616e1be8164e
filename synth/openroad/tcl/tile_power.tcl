# A tile's supplies: rails on the rows, and stripes on M5 that are its pins. It needs no ring.
source [file join [file dirname [info script]] supplies.tcl]
start_grid M5
add_pdn_stripe -grid top -layer M5 -width 0.12 -spacing 0.072 -pitch 5.376 -offset 1.5
add_pdn_connect -grid top -layers {M1 M2}
add_pdn_connect -grid top -layers {M2 M5}
