# Names the supplies, and starts the grid `top` with rails on the rows and pins on the metal `pins`.
proc start_grid {pins} {
  foreach {net kind} {VDD -power VSS -ground} {
    add_global_connection -net $net -inst_pattern .* -pin_pattern ^$net$ $kind
  }
  global_connect
  set_voltage_domain -name CORE -power VDD -ground VSS
  define_pdn_grid -name top -voltage_domains CORE -pins $pins
  foreach layer {M1 M2} {
    add_pdn_stripe -grid top -layer $layer -width 0.018 -pitch 0.54 -offset 0 -followpins
  }
}
