# Times and measures the layout, and writes its netlist, its wires' loads and its shapes.
source [file join [file dirname [info script]] open.tcl]
set microns [expr {1.0 / [$block getDbUnitsPerMicron]}]

proc corners {box} {
  return [list [$box xMin] [$box yMin] [$box xMax] [$box yMax]]
}

proc matches {path pattern} {
  set file [open $path]
  set found [regexp -all -inline $pattern [read $file]]
  close $file
  return $found
}

set shapes [list "die - [corners [$block getDieArea]]"]
set area_um2 {cell 0.0 macro 0.0}
foreach instance [$block getInsts] {
  set master [$instance getMaster]
  set kind [expr {[$master isBlock] ? "macro" : "cell"}]
  set each_um2 [expr {[$master getWidth] * $microns * [$master getHeight] * $microns}]
  dict set area_um2 $kind [expr {[dict get $area_um2 $kind] + $each_um2}]
  if {[$instance isPlaced]} { lappend shapes "$kind [$master getName] [corners [$instance getBBox]]" }
}

set loads {}
foreach net [$block getNets] {
  foreach guide [$net getGuides] {
    lappend shapes "wire [[$guide getLayer] getName] [corners [$guide getBox]]"
  }
}
foreach net [get_nets *] {
  lappend loads [format "%s %.4f" [get_full_name $net] [expr {[$net wire_capacitance [sta::cmd_scene] max] * 1e15}]]
}
write_file shapes.txt [join $shapes \n]
write_file wires.txt [join $loads \n]
write_verilog -remove_cells [find_physical_only_masters] $files/layout.v
write_def $files/layout.def

# A router's log ends each of its passes with the length of all nets.
set length_um null
set violations null
set inner_slack_ps null
switch $stage {
  global-route { set length_um [lindex [matches $::env(LOG_DIR)/5_1_grt.log {wirelength: (\d+) um}] end] }
  route {
    set length_um [lindex [matches $::env(LOG_DIR)/5_2_route.log {wire length = (\d+) um}] end]
    set violations [llength [matches $::env(REPORTS_DIR)/5_route_drc.rpt {violation type:}]]
    # A tile is a macro to the array.
    write_abstract_lef -bloat_occupied_layers $files/abstract.lef
    write_timing_model $files/abstract.lib
    set inner [find_timing_paths -from [get_clocks clock] -to [get_clocks clock] -sort_by_slack]
    if {[llength $inner] > 0} { set inner_slack_ps [get_property [lindex $inner 0] slack] }
  }
}

set paths $files/paths.rpt
report_checks -path_delay max -fields {capacitance slew fanout} -format full_clock_expanded > $paths
report_checks -path_delay min -fields {capacitance slew fanout} -format full_clock_expanded >> $paths
report_check_types -max_slew -max_capacitance -violators >> $paths

lassign [corners [$block getDieArea]] left bottom right top
set figures [list \
  openroad "\"[ord::openroad_version]\"" \
  slack_ps [sta::worst_slack -max] \
  inner_slack_ps $inner_slack_ps \
  hold_slack_ps [sta::worst_slack -min] \
  crosstalk_slack_ps null \
  drc_violations $violations \
  slew_violations [sta::max_slew_violation_count] \
  load_violations [sta::max_capacitance_violation_count] \
  cell_area_um2 [dict get $area_um2 cell] \
  macro_area_um2 [dict get $area_um2 macro] \
  die_width_um [expr {($right - $left) * $microns}] \
  die_height_um [expr {($top - $bottom) * $microns}] \
  wire_length_um $length_um]

# A neighbour that switches the other way doubles the charge on the capacitance between two wires.
# That delays the clock too, which must not count as a gain.
if {$stage eq "route"} {
  source [file join [file dirname [info script]] port_clock.tcl]
  # Unless the capacitors are kept, the factor has no effect.
  read_spef -keep_capacitive_coupling -coupling_reduction_factor 2 $files/layout.spef
  follow_clock_tree
  dict set figures crosstalk_slack_ps [expr {min([sta::worst_slack -max], [dict get $figures slack_ps])}]
}
write_figures measured.json $figures
