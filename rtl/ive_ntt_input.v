// Registers a residue, or a signed digit as its residue.
//
// Registers one word as a residue. An idle lane gives zero, which keeps the pipeline still.
//
// A word with both top bits set is a negative digit, and q is added to it, unless q is so large
// that the word may be a residue.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ntt_input (
  input  wire clock,
  input  wire valid,
  input  wire [1:0] prime,
  input  wire [27:0] word,
  output wire [27:0] residue
);
  wire [27:0] lift;
  reg [27:0] held_q;

  reg [27:0] term0;

  assign residue = held_q;
  assign lift = (&word[27:26]) ? term0 : 28'd0;

  always @(*) case (prime)
    2'd0: term0 = 28'h8008001;
    2'd1: term0 = 28'h8020001;
    2'd2: term0 = 28'h8200001;
    default: term0 = 28'h8400001;
  endcase

  always @(posedge clock) held_q <= valid ? (word + lift) : 28'd0;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
