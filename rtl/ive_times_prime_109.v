// y = x * (2^27 + 2^k + 1), a cycle later; select picks k.
// Generated from RustHDL. Change the Rust, not this file.
module ive_times_prime_109 (
  // The clock.
  input  wire clock,
  // Selects q.
  input  wire select,
  // The number to multiply.
  input  wire [81:0] x,
  // The product.
  output wire [108:0] y
);
  wire [108:0] shifted_0;
  wire [108:0] shifted_1;
  reg [108:0] product_q;

  assign y = product_q;
  assign shifted_0 = {5'd0, x, 22'd0};
  assign shifted_1 = {10'd0, x, 17'd0};

  always @(posedge clock) product_q <= {x, 27'd0} + (select ? shifted_1 : shifted_0) + {27'd0, x};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
