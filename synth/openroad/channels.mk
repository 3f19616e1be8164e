
# Macros cover most of this die, with the cells in channels between them. The wires run over the
# macros, on the upper metals.
export MAX_ROUTING_LAYER = M9
export IO_PLACER_H = M4 M6
export LAYER_PARASITICS_FILE = $(HERE)tcl/array/wires.tcl
export PRE_FLOORPLAN_TCL = $(HERE)tcl/array/floorplan.tcl
export PRE_DETAIL_PLACE_TCL = $(HERE)tcl/array/channels.tcl
export SLEW_MARGIN = 20

# The placer diverges if its bins are as small as the cells.
export GLOBAL_PLACEMENT_ARGS = -bin_grid_count 256 -overflow 0.12
export ENABLE_DPO = 0
