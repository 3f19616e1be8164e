# Buffers the long wires, once the cells have their places.
source [file join [file dirname [info script]] channels.tcl]

# Puts a buffer right beside `pin`, between it and the rest of its net.
proc buffer_pin {pin} {
  set block [ord::get_db_block]
  lassign [expr {[$pin isOutputSignal] ? {BUFx4 A Y} : {BUFx2 Y A}}] size near far
  set name beside_[incr ::buffers]
  set buffer [odb::dbInst_create $block [[ord::get_db] findMaster ${size}_ASAP7_75t_R] $name]
  set stub [odb::dbNet_create $block ${name}_stub]
  [$buffer findITerm $far] connect [$pin getNet]
  [$buffer findITerm $near] connect $stub
  $pin disconnect
  $pin connect $stub
  $buffer setLocation {*}[lrange [$pin getAvgXY] 1 2]
  $buffer setPlacementStatus PLACED
}

# Synthesis sized every driver for a short wire, and a tile was timed with a buffer close before each
# input. So a net that runs beyond the next tile gets a buffer at its driver and at each tile.
set reach [ord::microns_to_dbu 25]
foreach net [[ord::get_db_block] getNets] {
  set box [$net getTermBBox]
  if {[$net isSpecial] || [$net getName] eq "clock" || [$box dx] + [$box dy] < $reach} { continue }
  foreach pin [$net getITerms] {
    set master [[$pin getInst] getMaster]
    set is_weak [expr {[$pin isOutputSignal] && ![regexp {^(TIE|BUFx([4-9]|\d\d))} [$master getName]]}]
    if {$is_weak || [$master isBlock]} { buffer_pin $pin }
  }
}
global_connect
detailed_placement
