# Reports the worst setup path and the worst endpoints. In the folder that `ive synth --out DIR`
# writes, run `sta -no_splash -exit tt.tcl` or ss.tcl, which set $corner, $top and $netlist.
# The first library sets the units, so the macros', in nanoseconds, come last.
foreach file [concat [lsort [glob lib/$corner/*.lib]] [glob -nocomplain lib/sram/*.lib]] {
  read_liberty $file
}
read_liberty lib/wires.lib
read_verilog $netlist
link_design $top
source constraints.sdc
set_wire_load_mode top
set_wire_load_model -name routed
report_checks -path_delay max -fields {capacitance slew} -digits 1
report_checks -path_delay max -format end -group_count 40 -digits 1
