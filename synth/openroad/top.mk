# A core, or its top level. It comes placed, in netlist.def, and tcl/top has the first script that runs on it.
export ADDITIONAL_LEFS = $(wildcard $(HERE)macros/*.lef)
export ADDITIONAL_LIBS = $(wildcard $(HERE)macros/*.lib $(HERE)macros/$(CORNER)/*.lib)
export MAX_ROUTING_LAYER = M9
export LAYER_PARASITICS_FILE = $(HERE)tcl/array/wires.tcl
export TOP_DEF = $(HERE)netlist.def
export SETUP_SLACK_MARGIN = 3
export HOLD_SLACK_MARGIN = 3
