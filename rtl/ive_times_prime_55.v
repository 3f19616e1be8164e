// y = x * (2^27 + 2^k + 1), a cycle later; select picks k.
// Generated from RustHDL. Change the Rust, not this file.
module ive_times_prime_55 (
  // The clock.
  input  wire clock,
  // Selects q.
  input  wire [1:0] select,
  // The number to multiply.
  input  wire [27:0] x,
  // The product.
  output wire [54:0] y
);
  wire [54:0] shifted_0;
  wire [54:0] shifted_1;
  wire [54:0] shifted_2;
  wire [54:0] shifted_3;
  reg [54:0] product_q;

  reg [54:0] shifted_chosen;

  assign y = product_q;
  assign shifted_0 = {10'd0, x, 17'd0};
  assign shifted_1 = {12'd0, x, 15'd0};
  assign shifted_2 = {5'd0, x, 22'd0};
  assign shifted_3 = {6'd0, x, 21'd0};

  always @(*) case (select)
    2'd0: shifted_chosen = shifted_0;
    2'd1: shifted_chosen = shifted_1;
    2'd2: shifted_chosen = shifted_2;
    default: shifted_chosen = shifted_3;
  endcase

  always @(posedge clock) product_q <= {x, 27'd0} + shifted_chosen + {27'd0, x};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
