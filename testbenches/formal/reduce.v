// For any 56-bit t, ive_reduce gives t / 2^30 mod Q two cycles later, from any state and whatever
// follows t: y < Q, and y * 2^30 differs from t by a multiple of Q.
module reduce #(parameter PRIME = 0, parameter [63:0] Q = 1) (
  input clock, input [1:0] prime, input [55:0] t, output holds
);
  wire [27:0] y;
  wire [1:0]  y_prime;
  ive_reduce unit (.clock(clock), .prime(prime), .t(t), .y(y), .y_prime(y_prime));

  reg [55:0] t1, t2;
  reg [1:0]  prime1, prime2;
  always @(posedge clock) {t1, t2, prime1, prime2} <= {t, t1, prime, prime1};

  // The multiple is m or m - 2^30. It is only a witness: a wrong m could not prove a wrong y.
  wire [29:0] m = t2[29:0] - t2[29:0] * (Q - 1);
  wire [63:0] left = {y, 30'd0} + m * Q;
  assign holds = prime2 != PRIME ||
                 (y_prime == PRIME && y < Q && (left == t2 || left == t2 + (Q << 30)));
endmodule
