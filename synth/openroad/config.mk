# $top for OpenROAD-flow-scripts. Run it with `./openroad.sh PATH/TO/OpenROAD-flow-scripts`.
HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))

export PLATFORM = asap7
export DESIGN_NAME = $top
export SDC_FILE = $(HERE)constraints.sdc
export CORNER = TC
export ASAP7_USE_VT = RVT

# The flow starts from the netlist that the figures describe. To have it synthesize the RTL
# itself, without the cells that its platform bans, add `SYNTH_NETLIST_FILES=` to the command.
export SYNTH_NETLIST_FILES = $(HERE)netlist.v
export VERILOG_FILES = $(addprefix $(HERE),$rtl)
export SYNTH_HIERARCHICAL = 1

# Starting points, not tuned.
export CORE_UTILIZATION = 45
export CORE_ASPECT_RATIO = 1
export CORE_MARGIN = 2
export PLACE_DENSITY = 0.6
