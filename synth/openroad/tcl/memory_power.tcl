# The supplies of a block with memories. A memory's rails are on M4, and its signal pins lie down
# its middle, so it gets one pair of stripes of its own near its left edge.
source [file join [file dirname [info script]] supplies.tcl]
start_grid M6
add_pdn_stripe -grid top -layer M5 -width 0.12 -spacing 0.072 -pitch 2.688 -offset 0.3
add_pdn_stripe -grid top -layer M6 -width 0.288 -spacing 0.096 -pitch 5.4 -offset 0.513
foreach layers {{M1 M2} {M2 M5} {M5 M6}} { add_pdn_connect -grid top -layers $layers }

define_pdn_grid -name memory -voltage_domains CORE -macro -default -halo {0.2 0.2 0.2 0.2}
add_pdn_stripe -grid memory -layer M5 -width 0.12 -spacing 0.072 -pitch 100 -offset 0.6
foreach layers {{M4 M5} {M5 M6}} { add_pdn_connect -grid memory -layers $layers }
