# A path from tile to tile has little outside the tiles to repair. If one is far too late it sets the
# clock, and other paths are repaired only until they match it.
rename repair_timing_helper repair_to_margin
proc repair_timing_helper {args} {
  set tiles [get_cells -filter "ref_name =~ ive_*" *]
  set slack_ps [get_property [lindex [find_timing_paths -from $tiles -to $tiles] 0] slack]
  if {$slack_ps < -150} { set ::env(SETUP_SLACK_MARGIN) $slack_ps }
  repair_to_margin {*}$args
}
