export PDN_TCL = $(HERE)tcl/memory_power.tcl
export PRE_CTS_TCL = $(HERE)tcl/memory_clocks.tcl
