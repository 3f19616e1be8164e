create_clock -name clock -period $period_ps [get_ports clock]
$more_clocksset_clock_uncertainty -setup $uncertainty_ps [all_clocks]
set_clock_transition $clock_slew_ps [get_clocks clock]

set data_inputs {}
foreach port [all_inputs] {
  if {[get_full_name $port] ne "clock"} { lappend data_inputs $port }
}
set_input_delay -clock $port_clock $port_delay_ps $data_inputs
set_driving_cell -lib_cell $driving_cell $data_inputs
set_output_delay -clock $port_clock $port_delay_ps [all_outputs]
set_load $output_load_ff [all_outputs]
