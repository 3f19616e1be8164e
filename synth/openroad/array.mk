# The wires between columns run over the tiles, on the upper metals.
export MAX_ROUTING_LAYER = M9
export PDN_TCL = $(PLATFORM_DIR)/openRoad/pdn/BLOCKS_grid_strategy.tcl
export IO_PLACER_H = M4 M6
export LAYER_PARASITICS_FILE = $(HERE)tcl/array/wires.tcl

# Each of these scripts gives its reason.
export PRE_FLOORPLAN_TCL = $(HERE)tcl/array/floorplan.tcl
export POST_FLOORPLAN_TCL = $(HERE)tcl/array/bands.tcl
export PRE_GLOBAL_PLACE_SKIP_IO_TCL = $(HERE)tcl/array/pins.tcl
export PRE_RESIZE_TCL = $(HERE)tcl/array/buffers.tcl
export PRE_DETAIL_PLACE_TCL = $(HERE)tcl/array/channels.tcl
export PRE_CTS_TCL = $(HERE)tcl/array/clock_tree.tcl
export PRE_GLOBAL_ROUTE_TCL = $(HERE)tcl/array/before_global_route.tcl

# The tiles cover most of the die, and the placer diverges if its bins are as small as the cells.
export GLOBAL_PLACEMENT_ARGS = -bin_grid_count 256 -overflow 0.12
export ENABLE_DPO = 0

# Buffers for the long wires come after placement, and need room.
export PLACE_DENSITY = 0.55
export SLEW_MARGIN = 20
