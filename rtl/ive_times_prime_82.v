// y = x * (2^27 + 2^k + 1), a cycle later; select picks k.
// Generated from RustHDL. Change the Rust, not this file.
module ive_times_prime_82 (
  // The clock.
  input  wire clock,
  // Selects q.
  input  wire select,
  // The number to multiply.
  input  wire [54:0] x,
  // The product.
  output wire [81:0] y
);
  wire [81:0] shifted_0;
  wire [81:0] shifted_1;
  reg [81:0] product_q;

  assign y = product_q;
  assign shifted_0 = {6'd0, x, 21'd0};
  assign shifted_1 = {12'd0, x, 15'd0};

  always @(posedge clock) product_q <= {x, 27'd0} + (select ? shifted_1 : shifted_0) + {27'd0, x};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
