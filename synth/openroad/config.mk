# $top for OpenROAD-flow-scripts. Run it with `./openroad.sh PATH/TO/OpenROAD-flow-scripts`.
HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))

export PLATFORM = asap7
export DESIGN_NAME = $top
export SDC_FILE = $(HERE)layout.sdc
export CORNER = TC
export ASAP7_USE_VT = RVT

# The flow starts from the netlist that the figures describe. To have it synthesize the RTL
# itself, add `SYNTH_NETLIST_FILES=` to the command.
export SYNTH_NETLIST_FILES = $(HERE)netlist.v
export VERILOG_FILES = $(addprefix $(HERE),$rtl)
export SYNTH_HIERARCHICAL = 1
ifeq ($(SYNTH_NETLIST_FILES),)
$(warning warning: OpenROAD-flow-scripts will map the RTL itself, without the full adders, \
  polarities and sizes of `ive synth`. Expect up to twice the area of netlist.v, and other figures \
  than the published ones)
endif

# The platform bans the fractional sizes, which are half of the netlist and route cleanly. Only
# the cells that `ive synth` leaves out are banned.
override DONT_USE_CELLS = $unused
export DONT_USE_CELLS

# The netlist is sized and buffered for its ports and its fan-out already.
export DONT_BUFFER_PORTS = 1
export GPL_TIMING_DRIVEN = 0
export GPL_ROUTABILITY_DRIVEN = 0

# `ive pnr` measures the last stage alone.
export SKIP_REPORT_METRICS = 1
export PRE_GLOBAL_ROUTE_TCL = $(HERE)tcl/before_global_route.tcl

# Left to choose, the clock tree takes the library's largest buffer for every leaf.
export CTS_ARGS = -sink_clustering_enable -repair_clock_nets -dont_use_dummy_load \
  -buf_list BUFx10_ASAP7_75t_R -root_buf BUFx10_ASAP7_75t_R

# Timing is repaired once the ports' clock has the tree's latency.
export SKIP_CTS_REPAIR_TIMING = 1
export POST_CTS_TCL = $(HERE)tcl/after_clock_tree.tcl
export SETUP_SLACK_MARGIN = 8
export HOLD_SLACK_MARGIN = 5
export OPT_POST_GRT_WNS = 0
export POST_GLOBAL_ROUTE_TCL = $(HERE)tcl/after_global_route.tcl
export FASTROUTE_TCL = $(HERE)tcl/layers.tcl

