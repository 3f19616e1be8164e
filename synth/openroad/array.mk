# The wires between columns run over the tiles, on the upper metals.
export MAX_ROUTING_LAYER = M9
export PDN_TCL = $(PLATFORM_DIR)/openRoad/pdn/BLOCKS_grid_strategy.tcl
export IO_PLACER_H = M4 M6

# Synthesis buffers with no knowledge of distance, so here the placer does it afresh.
export REMOVE_ABC_BUFFERS = 1
export SLEW_MARGIN = 40
