# The wires between columns run over the tiles, on the upper metals.
export MAX_ROUTING_LAYER = M9
export PDN_TCL = $(PLATFORM_DIR)/openRoad/pdn/BLOCKS_grid_strategy.tcl
export IO_PLACER_H = M4 M6

# The tiles' pins are heavier than synthesis expects, so buffers come before any repair of timing.
export PRE_FLOORPLAN_TCL = $(HERE)tcl/array_floorplan.tcl
export SLEW_MARGIN = 30
