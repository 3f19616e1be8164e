// y = a + b mod q, for a and b below q.
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_add (
  input  wire [1:0] prime,
  input  wire [27:0] a,
  input  wire [27:0] b,
  output wire [27:0] y
);
  wire [28:0] sum;
  wire [28:0] excess;

  assign y = excess[28] ? sum[27:0] : excess[27:0];
  assign sum = {1'b0, a} + {1'b0, b};
  assign excess = sum - (prime[1] ? (prime[0] ? 29'h8400001 : 29'h8200001) : prime[0] ? 29'h8020001
      : 29'h8008001);
endmodule
