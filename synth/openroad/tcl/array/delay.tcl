# Delays the clock at one pin.

# A pin of the layout, as the timer knows it.
proc timed {pin} { return [sta::find_pin [$pin getName]] }

# Puts a buffer right before `pin`, which takes about 18 ps.
proc delay_clock {pin} {
  insert_buffer -buffer_cell BUFx2_ASAP7_75t_R -load_pins [timed $pin] -buffer_name later -net_name later \
    -location [lmap length [lrange [$pin getAvgXY] 1 2] { ord::dbu_to_microns $length }]
}
