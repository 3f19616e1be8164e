// One full adder for each bit, with inverted outputs.
//
// Synthesis maps this module to the library's cell.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_full_adders (
  // One bit for each adder.
  input  wire [55:0] a,
  // A second bit for each.
  input  wire [55:0] b,
  // A third.
  input  wire [55:0] c,
  // Each adder's sum, inverted.
  output wire [55:0] sum_n,
  // Each adder's carry, inverted and not yet shifted.
  output wire [55:0] carry_n
);
  assign sum_n = ~(a ^ b ^ c);
  assign carry_n = ~((a & b) | (c & (a ^ b)));
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
