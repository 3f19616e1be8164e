
# Each of these scripts gives its reason.
export IO_CONSTRAINTS = $(HERE)tcl/slice/pins.tcl
export POST_FLOORPLAN_TCL = $(HERE)tcl/slice/controls.tcl
export PRE_CTS_TCL = $(HERE)tcl/slice/clock_tree.tcl
export PRE_GLOBAL_ROUTE_TCL = $(HERE)tcl/slice/before_global_route.tcl

# The ports pull the cells into the nearest channels, which must keep room for the wires' buffers.
export PLACE_DENSITY = 0.35
