// Whether consecutive beats overlap the program.
// Generated from RustHDL. Change the Rust, not this file.
module ive_program_guard (
  // The clock.
  input  wire clock,
  // In bytes. Like the length, it is steady during a run.
  input  wire [47:0] program_address,
  // In instructions.
  input  wire [31:0] program_length,
  // The first beat's byte address, over 64.
  input  wire [41:0] first,
  // How many beats there are.
  input  wire [31:0] beats,
  // In the same cycle.
  output wire overlaps
);
  // The byte address after the last instruction, over 16.
  reg [43:0] end_q;

  assign overlaps = ({first, 2'd0} < end_q) & (program_address[47:6] < (first + {10'd0, beats}));

  always @(posedge clock) end_q <= program_address[47:4] + {12'd0, program_length};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
