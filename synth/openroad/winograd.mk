
# Winograd's tiles leave little of a cycle to spare. Each of these scripts gives its reason.
export POST_CTS_TCL = $(HERE)tcl/array/after_clock_tree.tcl
export POST_GLOBAL_ROUTE_TCL = $(HERE)tcl/array/after_global_route.tcl
