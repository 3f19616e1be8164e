# Synthesis shares logic between the constants of all rows, which would take thousands of wires the
# height of the array. So each band of rows gets its own copy of the gates and registers that it reads.
source [file join [file dirname [info script]] ../copies.tcl]
set BAND_ROWS 4

foreach tile [find_macros] {
  regexp {cells_(\d+)$} [$tile getName] -> row
  foreach pin [$tile getITerms] {
    if {[$pin isInputSignal]} { read_copy $pin [expr {$row / $BAND_ROWS}] }
  }
}
eliminate_dead_logic
