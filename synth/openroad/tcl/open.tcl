# Opens the layout as the last stage left it, with its wires' resistance and capacitance.
# IVE_STAGE names the stage, and IVE_FILES is the folder that `ive pnr` reads and writes.
source $::env(SCRIPTS_DIR)/load.tcl
set stage $::env(IVE_STAGE)
set files $::env(IVE_FILES)
load_design {*}[dict get {
  floorplan {2_floorplan.odb 2_floorplan.sdc}
  place {3_place.odb 3_place.sdc}
  cts {4_cts.odb 4_cts.sdc}
  global-route {5_1_grt.odb 5_1_grt.sdc}
  route {5_2_route.odb 5_1_grt.sdc}
} $stage]
set block [ord::get_db_block]

# An activity file cannot name an instance that has a slash in its name.
foreach instance [$block getInsts] {
  if {[regsub -all / [$instance getName] __ name]} { $instance rename $name }
}

# The netlist that OpenROAD writes joins an input to its net only if the two have one name.
foreach terminal [$block getBTerms] {
  set net [$terminal getNet]
  if {[$terminal getIoType] eq "INPUT" && [$net getName] ne [$terminal getName]} { $net rename [$terminal getName] }
}

switch $stage {
  place - cts { estimate_parasitics -placement }
  global-route {
    grt::have_routes
    estimate_parasitics -global_routing
  }
  route {
    define_process_corner -ext_model_index 0 X
    extract_parasitics -ext_model_file $::env(RCX_RULES)
    write_spef $files/layout.spef
    read_spef $files/layout.spef
  }
}

proc write_file {name text} {
  set file [open $::files/$name w]
  puts $file $text
  close $file
}

# A JSON object of numbers.
proc write_figures {name figures} {
  write_file $name "{\n[join [lmap {key value} $figures {format {  "%s": %s} $key $value}] ",\n"]\n}"
}
