// y = a - b mod q, for a and b below q.
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_sub (
  input  wire [1:0] prime,
  input  wire [27:0] a,
  input  wire [27:0] b,
  output wire [27:0] y
);
  wire [28:0] difference;

  assign y = difference[28] ? (difference[27:0] + (prime[1] ? (prime[0] ? 28'h8400001 : 28'h8200001)
      : prime[0] ? 28'h8020001 : 28'h8008001)) : difference[27:0];
  assign difference = {1'b0, a} - {1'b0, b};
endmodule
