# A cell of the sysNTTU is laid out as a tile of the array, with the upper metals left free.
export MAX_ROUTING_LAYER = M5
export MIN_CLK_ROUTING_LAYER = M2
export PDN_TCL = $(HERE)tcl/tile_power.tcl
export IO_CONSTRAINTS = $(HERE)tcl/tile_pins.tcl
