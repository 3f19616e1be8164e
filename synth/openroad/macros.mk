
# The macros come without layouts.
export ADDITIONAL_LEFS = $(addprefix $(HERE),$(addsuffix .lef,$macros))
export ADDITIONAL_LIBS = $(addprefix $(HERE),$(addsuffix .lib,$macros))
export GDS_ALLOW_EMPTY = $names
export MACRO_PLACEMENT_TCL = $(HERE)tcl/macros.tcl
export MACRO_PLACE_HALO = $halo $halo
export MACRO_ROWS_HALO_X = $halo
export MACRO_ROWS_HALO_Y = $halo
