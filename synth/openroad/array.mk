# The wires between columns run over the tiles, on the upper metals.
export MAX_ROUTING_LAYER = M9
export PDN_TCL = $(PLATFORM_DIR)/openRoad/pdn/BLOCKS_grid_strategy.tcl
export IO_PLACER_H = M4 M6
