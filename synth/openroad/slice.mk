
# Each bit's wires run over its macros, on the upper metals, as the array's run over its tiles.
export MAX_ROUTING_LAYER = M9
export IO_PLACER_H = M4 M6
export LAYER_PARASITICS_FILE = $(HERE)tcl/array/wires.tcl

# Each of these scripts gives its reason.
export IO_CONSTRAINTS = $(HERE)tcl/slice/pins.tcl
export PRE_FLOORPLAN_TCL = $(HERE)tcl/array/floorplan.tcl
export POST_FLOORPLAN_TCL = $(HERE)tcl/slice/controls.tcl
export PRE_DETAIL_PLACE_TCL = $(HERE)tcl/array/channels.tcl
export PRE_CTS_TCL = $(HERE)tcl/slice/clock_tree.tcl
export PRE_GLOBAL_ROUTE_TCL = $(HERE)tcl/slice/before_global_route.tcl

# The placer's settings are the array's, since macros cover most of this die too.
export GLOBAL_PLACEMENT_ARGS = -bin_grid_count 256 -overflow 0.12
export ENABLE_DPO = 0
export SLEW_MARGIN = 20

# The ports pull the cells into the nearest channels, which must keep room for the wires' buffers.
export PLACE_DENSITY = 0.35
