// Puts a residue in the form of a multiplier's b operand.
// Generated from RustHDL. Change the Rust, not this file.
module ive_recode (
  input  wire [27:0] x,
  output wire [27:0] y
);
  assign y = x + 28'h5555555;
endmodule
