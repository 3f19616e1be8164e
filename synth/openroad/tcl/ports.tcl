# Writes what a block's parent needs to know of it: its size, its clock's latency, and for each pin its
# place, its load and its times. Those follow from the pin's slacks, since the ports' clock has that latency.
source [file join [file dirname [info script]] open.tcl]
source [file join [file dirname [info script]] port_clock.tcl]
lassign [follow_clock_tree] least_ps most_ps
set latency_ps [expr {($least_ps + $most_ps) / 2}]

set sdc [open $::env(SDC_FILE)]
regexp {create_clock -name clock -period (\S+).*-setup (\S+).*set_input_delay -clock \S+ (\S+)} [read $sdc] \
  -> period_ps uncertainty_ps port_ps
close $sdc

set pins {}
foreach terminal [$block getBTerms] {
  set name [$terminal getName]
  if {[$terminal isSpecial]} { continue }
  set port [get_ports $name]
  set is_input [expr {[$terminal getIoType] eq "INPUT"}]
  lassign [list [get_property $port slack_max] [get_property $port slack_min]] setup_ps hold_ps
  # The clock, and an input that nothing reads, have no slack.
  lassign {0 0} late_ps early_ps
  if {$name ne "clock" && [llength [[$terminal getNet] getITerms]] > 0} {
    set late_ps [expr {$period_ps - $uncertainty_ps - $port_ps - $setup_ps}]
    set early_ps [expr {$is_input ? $port_ps - $hold_ps : $hold_ps - $port_ps}]
  }
  set net [get_nets [[$terminal getNet] getName]]
  lassign [$terminal getFirstPinLocation] -> x y
  lappend pins [format {{"name": "%s", "is_input": %s, "at": [%f, %f], "load_ff": %f, "late_ps": %f, "early_ps": %f}} \
    $name [expr {$is_input ? "true" : "false"}] [ord::dbu_to_microns $x] [ord::dbu_to_microns $y] \
    [expr {[$net capacitance [sta::cmd_scene] max] * 1e15}] $late_ps $early_ps]
}
set area_um2 0.0
foreach instance [$block getInsts] {
  set master [$instance getMaster]
  set area_um2 [expr {$area_um2 + [ord::dbu_to_microns [$master getWidth]] * [ord::dbu_to_microns [$master getHeight]]}]
}
set die [$block getDieArea]
write_figures ports.json [list name "\"[$block getName]\"" \
  size_um "\[[ord::dbu_to_microns [$die dx]], [ord::dbu_to_microns [$die dy]]\]" \
  area_um2 $area_um2 latency_ps $latency_ps pins "\[\n[join $pins ",\n"]\]"]
