// Cuts a coefficient into digits, lowest first, one a cycle.
//
// A signed digit of z/2 or more becomes negative and carries into the next, which gives the
// digits in [-z/2, z/2) without a wide addition. Digits are two's complement.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_digits (
  // The clock.
  input  wire clock,
  // Start on coefficient.
  input  wire load,
  // A number below Q.
  input  wire [108:0] coefficient,
  // Steady from the cycle after load until the last digit is cut. Fields: extra_bits[3:0],
  // is_signed[4].
  input  wire [4:0] base,
  // A digit, in two's complement.
  output wire [27:0] digit
);
  localparam BASE_EXTRA_BITS = 0;
  localparam BASE_IS_SIGNED = 4;
  // -z for the least base.
  localparam [27:0] LEAST_ABOVE = 28'hfffc000;

  // -z: ones above the digit.
  wire [27:0] above;
  // The low bits with the carry: 0 to z.
  wire [27:0] low;
  reg [108:0] rest_q;
  reg carry_q;
  reg [27:0] cut_q;

  wire [111:0] rest_d_term0 = {17'd0, rest_q[108:14]} >> base[BASE_EXTRA_BITS +: 4];

  assign digit = cut_q;
  assign above = LEAST_ABOVE << base[BASE_EXTRA_BITS +: 4];
  assign low = ({6'd0, rest_q[21:0]} & ~above) + {27'd0, carry_q};

  always @(posedge clock) rest_q <= load ? coefficient : rest_d_term0[108:0];
  always @(posedge clock) carry_q <= load ? 1'b0 : base[BASE_IS_SIGNED] & (|(low & {1'b0,
      above[27:1]}));
  always @(posedge clock) cut_q <= base[BASE_IS_SIGNED] ? ((|(low & ~above & {1'b0, above[27:1]})) ?
      (low | above) : low & ~above) : low & ~above;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
