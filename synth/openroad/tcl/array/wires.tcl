# Until they are routed, wires are estimated on the metal that most of them take over the tiles.
source $::env(PLATFORM_DIR)/setRC.tcl
set_wire_rc -signal -layer M7
set_wire_rc -clock -layer M7
