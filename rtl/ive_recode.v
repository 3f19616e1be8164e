// Puts a residue in the form of a multiplier's b operand.
// Generated from RustHDL. Change the Rust, not this file.
module ive_recode (
  // A residue.
  input  wire [27:0] x,
  // Its recoded form.
  output wire [27:0] y
);
  localparam [27:0] OFFSET = 28'h5555555;

  assign y = x + OFFSET;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
