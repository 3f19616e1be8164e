// y = (the sum over the lanes of a * b) / 2^30 mod q; b is recoded.
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_mul_2 (
  input  wire clock,
  input  wire [1:0] prime,
  input  wire [55:0] a,
  input  wire [55:0] b,
  output wire [27:0] y,
  output wire [1:0] y_prime
);
  wire [55:0] tree_0_y;
  reg [1:0] product_prime_q;
  wire [27:0] reduce_y;
  wire [1:0] reduce_y_prime;

  assign y = reduce_y;
  assign y_prime = reduce_y_prime;

  always @(posedge clock) product_prime_q <= prime;

  ive_product_2 tree_0 (
    .clock(clock),
    .a(a),
    .b(b),
    .y(tree_0_y)
  );
  ive_reduce reduce (
    .clock(clock),
    .prime(product_prime_q),
    .t(tree_0_y),
    .y(reduce_y),
    .y_prime(reduce_y_prime)
  );
endmodule
