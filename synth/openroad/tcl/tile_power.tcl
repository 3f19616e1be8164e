# A tile's supplies: rails on the rows, and stripes on M5 that are its pins. It needs no ring.
foreach {net kind} {VDD -power VSS -ground} {
  add_global_connection -net $net -inst_pattern .* -pin_pattern ^$net$ $kind
}
global_connect
set_voltage_domain -name CORE -power VDD -ground VSS
define_pdn_grid -name tile -voltage_domains CORE -pins M5
foreach layer {M1 M2} {
  add_pdn_stripe -grid tile -layer $layer -width 0.018 -pitch 0.54 -offset 0 -followpins
}
add_pdn_stripe -grid tile -layer M5 -width 0.12 -spacing 0.072 -pitch 5.376 -offset 1.5
add_pdn_connect -grid tile -layers {M1 M2}
add_pdn_connect -grid tile -layers {M2 M5}
