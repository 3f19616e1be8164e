// Wires only.
// Generated from RustHDL. Change the Rust, not this file.
module ive_repack_128x28_to_7x512 (
  // Lanes of FROM bits. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] x,
  // Lanes of TO bits. 7 lanes of 512 bits, lane 0 lowest.
  output wire [3583:0] y
);
  assign y = x;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
