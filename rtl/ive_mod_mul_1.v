// y = (the sum over the lanes of a * b) / 2^30 mod q; b is recoded.
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_mul_1 (
  input  wire clock,
  input  wire [1:0] prime,
  input  wire [27:0] a,
  input  wire [27:0] b,
  output wire [27:0] y,
  output wire [1:0] y_prime
);
  wire [55:0] product;
  wire [54:0] tree_0_y;
  reg [1:0] product_prime_q;
  wire [27:0] special_0_y;
  wire [1:0] special_0_y_prime;

  assign y = special_0_y;
  assign y_prime = special_0_y_prime;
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
    .y(special_0_y),
    .y_prime(special_0_y_prime)
  );
endmodule
