# Words cross a tile from left to right, and fall through it from top to bottom. A falling word
# leaves right under where it enters, so that a stack of tiles is joined by straight wires.
proc bits {patterns} {
  set found {}
  foreach terminal [[ord::get_db_block] getBTerms] {
    set name [$terminal getName]
    if {[lindex [split $name {[}] 0] in $patterns} { lappend found $name }
  }
  return [lsort -dictionary $found]
}

set_io_pin_constraint -region left:* -pin_names [bits {clock will_gemm ntt_prime ntt_in token_in db_in b_in}]
set_io_pin_constraint -region right:* -pin_names [bits {twiddle ntt_out token_out db_out b_out}]
set entering [bits {query_in drain_in a_step_in}]
set_io_pin_constraint -region top:* -pin_names $entering
set pairs {}
foreach name $entering { lappend pairs $name [regsub {_in\[} $name {_out[}] }
set_io_pin_constraint -mirrored_pins $pairs
