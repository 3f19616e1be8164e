# Keeps the cells in the channels between the columns of tiles.

# The left and right edge of each channel, which is a stretch of the rows between two columns.
proc channels {} {
  set edges {}
  foreach row [[ord::get_db_block] getRows] {
    set box [$row getBBox]
    dict incr edges [list [$box xMin] [$box xMax]]
  }
  set most [tcl::mathfunc::max {*}[dict values $edges]]
  return [dict keys [dict filter $edges script {- rows} { expr {2 * $rows > $most} }]]
}

# OpenROAD puts a buffer anywhere on its wire. This moves those on a tile into the nearest channel.
proc move_off_tiles {} {
  set channels [channels]
  set turn 0
  foreach instance [[ord::get_db_block] getInsts] {
    if {[$instance isFixed]} { continue }
    lassign [$instance getLocation] x y
    set least Inf
    foreach channel $channels {
      lassign $channel left right
      set distance [expr {max($left - $x, $x - $right)}]
      if {$distance < $least} { lassign [list $distance $left $right] least from to }
    }
    if {$least > 0} { $instance setLocation [expr {$from + ($to - $from) * ([incr turn] % 8) / 8}] $y }
  }
}

rename detailed_placement legalize
proc detailed_placement {args} {
  move_off_tiles
  legalize -use_diamond_legalizer {*}$args
}
