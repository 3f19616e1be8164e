# Reads a core as `ive` has placed it, mends the paths that fail, checks every cell's place, and
# measures the result. With no clock tree nothing is mended.
source $::env(SCRIPTS_DIR)/util.tcl
source [file join [file dirname [info script]] ../port_clock.tcl]
set files $::env(IVE_FILES)
set has_tree [expr {$::env(IVE_STAGE) eq "cts"}]

source_env_var_if_exists PLATFORM_TCL
source $::env(SCRIPTS_DIR)/read_liberty.tcl
foreach lef [list $::env(TECH_LEF) $::env(SC_LEF) {*}$::env(ADDITIONAL_LEFS)] { read_lef $lef }
read_def $::env(TOP_DEF)
source $::env(PLATFORM_DIR)/openRoad/make_tracks.tcl
read_sdc $::env(SDC_FILE)
source $::env(LAYER_PARASITICS_FILE)
if {$has_tree} { set_propagated_clock [get_clocks clock] }
estimate_parasitics -placement
set latencies null
if {$has_tree} { set latencies "\[[join [follow_clock_tree] ", "]\]" }
set_dont_use $::env(DONT_USE_CELLS)

proc is_met {} { return [expr {[sta::worst_slack -max] >= 0 && [sta::worst_slack -min] >= 0}] }

puts "As placed, the slack is [sta::worst_slack -max] ps for setup and [sta::worst_slack -min] ps for hold."
report_checks -path_delay min_max -format end -group_path_count 100000 -slack_max 0 > $files/placed.rpt
# Finding a site for a new cell moves it, which can undo its work, so there are a few rounds.
for {set round 0} {$has_tree && $round < 4 && ![is_met]} {incr round} {
  repair_timing_helper -skip_last_gasp
  detailed_placement -use_diamond_legalizer
  estimate_parasitics -placement
}
check_placement
# Under the flow's own names for this stage, so that the other scripts find it.
set stem $::env(RESULTS_DIR)/[expr {$has_tree ? "4_cts" : "3_place"}]
write_db $stem.odb
write_sdc -no_timestamp $stem.sdc

set paths $files/paths.rpt
report_checks -path_delay max -fields {capacitance slew fanout} -format full_clock_expanded > $paths
report_checks -path_delay min -fields {capacitance slew fanout} -format full_clock_expanded >> $paths
report_check_types -max_slew -max_capacitance -violators >> $paths

set counts {}
foreach instance [[ord::get_db_block] getInsts] { dict incr counts [$instance getMaster] }
lassign {0 0 0.0} cells buffers area_um2
dict for {master count} $counts {
  if {[$master isBlock]} { continue }
  incr cells $count
  if {[regexp {^(BUF|HB)} [$master getName]]} { incr buffers $count }
  set area_um2 [expr {$area_um2 + $count * [ord::dbu_to_microns [$master getWidth]] * [ord::dbu_to_microns [$master getHeight]]}]
}
set worst [lindex [find_timing_paths -path_delay max -sort_by_slack] 0]
set file [open $files/timed.json w]
puts $file [subst {{
  "openroad": "[ord::openroad_version]",
  "slack_ps": [sta::worst_slack -max],
  "hold_slack_ps": [sta::worst_slack -min],
  "from": "[get_full_name [get_property $worst startpoint]]",
  "to": "[get_full_name [get_property $worst endpoint]]",
  "clock_latency_ps": $latencies,
  "slew_violations": [sta::max_slew_violation_count],
  "load_violations": [sta::max_capacitance_violation_count],
  "cells": $cells,
  "buffers": $buffers,
  "cell_area_um2": $area_um2
}}]
close $file
