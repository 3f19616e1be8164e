# If the routed layout misses its clock, repairs it with the extracted wires, and routes again only
# the nets that this touched.
source [file join [file dirname [info script]] open.tcl]
if {min([sta::worst_slack -max], [sta::worst_slack -min]) >= 0} { return }

# Where each pin of each net lies.
proc pin_places {} {
  foreach net [$::block getNets] {
    dict set places $net [lmap pin [$net getITerms] { list [$pin getMTerm] [$pin getAvgXY] }]
  }
  return $places
}
set before [pin_places]

# Nets that change are estimated from their places.
estimate_parasitics -placement
read_spef $files/layout.spef
set_dont_use $::env(DONT_USE_CELLS)
repair_timing -setup_margin 15 -hold_margin 5 -verbose
detailed_placement -use_diamond_legalizer
check_placement

dict for {net places} [pin_places] {
  if {[$net isSpecial] || [set wire [$net getWire]] eq "NULL"} { continue }
  if {$places ne [dict get $before $net]} { odb::dbWire_destroy $wire }
}
global_route -allow_congestion
detailed_route -output_drc $::env(REPORTS_DIR)/5_route_drc.rpt -verbose 1
if {![design_is_routed]} { error "Some nets are not routed." }
write_db $::env(RESULTS_DIR)/5_2_route.new.odb
file rename -force $::env(RESULTS_DIR)/5_2_route.new.odb $::env(RESULTS_DIR)/5_2_route.odb
