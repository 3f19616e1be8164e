# Leaves timing alone until the nets to the tiles are placed and buffered.
proc repair_timing_helper {args} {}
