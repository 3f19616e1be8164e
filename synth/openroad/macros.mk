
# The SRAM macros come without layouts.
export ADDITIONAL_LEFS = $(addprefix $(HERE),$(addsuffix .lef,$macros))
export ADDITIONAL_LIBS = $(addprefix $(HERE),$(addsuffix .lib,$macros))
export GDS_ALLOW_EMPTY = srambank_.*
export MACRO_PLACE_HALO = 2 2
