// ~a, 0, a or 2a, by one-hot selects.
// Generated from RustHDL. Change the Rust, not this file.
module ive_multiple (
  // The first factor.
  input  wire [27:0] a,
  // The digit is -1.
  input  wire minus_one,
  // The digit is 1.
  input  wire one,
  // The digit is 2.
  input  wire two,
  // The multiple. For -1 it is one short.
  output reg  [28:0] y
);
  wire [28:0] y_term0 = one ? ((minus_one ? ~{1'b0, a} : 29'd0) | {1'b0, a}) : minus_one ? ~{1'b0,
      a} : 29'd0;

  always @(*)
    if (two) y = y_term0 | {a, 1'b0};
    else if (one) y = (minus_one ? ~{1'b0, a} : 29'd0) | {1'b0, a};
    else if (minus_one) y = ~{1'b0, a};
    else y = 29'd0;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
