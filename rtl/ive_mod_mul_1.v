// y = (the sum over the lanes of a * b) / 2^30 mod q; b is recoded.
//
// Its first cycle has no time to spare, so drive a and b straight from registers. y is a
// register.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_mul_1 (
  // The clock.
  input  wire clock,
  // Selects q.
  input  wire [1:0] prime,
  // Residues.
  input  wire [27:0] a,
  // Residues, recoded.
  input  wire [27:0] b,
  // The result.
  output wire [27:0] y,
  // The prime of y.
  output wire [1:0] y_prime
);
  wire [55:0] product;
  wire [54:0] tree_0_y;
  reg [1:0] product_prime_q;

  assign product = {1'b0, tree_0_y};

  always @(posedge clock) product_prime_q <= prime;

  ive_product_1 tree_0 (
    .clock(clock),
    .a(a),
    .b(b),
    .y(tree_0_y)
  );
  ive_reduce special_0 (
    .clock(clock),
    .prime(product_prime_q),
    .t(product),
    .y(y),
    .y_prime(y_prime)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
