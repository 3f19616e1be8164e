// ~a, 0, a or 2a, by one-hot selects.
// Generated from RustHDL. Change the Rust, not this file.
module ive_multiple (
  input  wire [27:0] a,
  input  wire minus_one,
  input  wire one,
  input  wire two,
  output wire [28:0] y
);
  wire [28:0] term0 = one ? ((minus_one ? ~{1'b0, a} : 29'd0) | {1'b0, a}) : minus_one ? ~{1'b0, a}
      : 29'd0;

  assign y = two ? (term0 | {a, 1'b0}) : term0;
endmodule
