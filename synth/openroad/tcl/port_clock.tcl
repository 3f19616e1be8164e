# The registers outside the ports hang on the same clock tree as those inside, so the ports' clock
# gets the middle of this tree's latencies. Without it, outputs fail setup and inputs fail hold.
# Returns the least latency and the most, or nothing if no register is on the clock.
proc follow_clock_tree {} {
  set path $::env(REPORTS_DIR)/clock_latency.rpt
  report_clock_latency -include_internal_latency > $path
  set report [open $path]
  set text [read $report]
  close $report
  if {![regexp -line {^ *([0-9.]+) +([0-9.]+) latency} $text -> least_ps most_ps]} { return }
  puts "The clock reaches its registers after $least_ps to $most_ps ps."
  set_clock_latency [expr {($least_ps + $most_ps) / 2}] [get_clocks ports]
  return [list $least_ps $most_ps]
}
