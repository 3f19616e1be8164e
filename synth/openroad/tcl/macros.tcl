# Fixes each macro where `ive` has planned it: an instance, and its corner in nanometres.
set block [ord::get_db_block]
foreach {name x y} {
$places} {
  set instance [$block findInst $name]
  # One whose outputs no one reads has been removed.
  if {$instance eq "NULL"} { continue }
  $instance setOrient R0
  $instance setLocation $x $y
  $instance setPlacementStatus LOCKED
}
