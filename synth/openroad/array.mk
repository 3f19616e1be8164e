
export PDN_TCL = $(PLATFORM_DIR)/openRoad/pdn/BLOCKS_grid_strategy.tcl

# Each of these scripts gives its reason.
export POST_FLOORPLAN_TCL = $(HERE)tcl/array/bands.tcl
export PRE_GLOBAL_PLACE_SKIP_IO_TCL = $(HERE)tcl/array/pins.tcl
export PRE_RESIZE_TCL = $(HERE)tcl/array/buffers.tcl
export PRE_CTS_TCL = $(HERE)tcl/array/clock_tree.tcl
export PRE_GLOBAL_ROUTE_TCL = $(HERE)tcl/array/before_global_route.tcl

# Buffers for the long wires come after placement, and need room.
export PLACE_DENSITY = 0.55
