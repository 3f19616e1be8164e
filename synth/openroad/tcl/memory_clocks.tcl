# A memory's clock pin must rise within 46 ps, which it does only with a buffer of its own beside it.
foreach pin [all_registers -clock_pins] {
  set terminal [sta::sta_to_db_pin $pin]
  if {![[[$terminal getInst] getMaster] isBlock]} { continue }
  lassign [$terminal getAvgXY] -> x y
  insert_buffer -buffer_cell BUFx10_ASAP7_75t_R -load_pins $pin -buffer_name memory_clock -net_name memory_clock \
    -location [list [ord::dbu_to_microns $x] [ord::dbu_to_microns $y]]
}
