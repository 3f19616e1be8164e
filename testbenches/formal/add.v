// For all a and b below the prime Q, ive_mod_add gives (a + b) mod q.
module add #(parameter PRIME = 0, parameter [63:0] Q = 1) (input [27:0] a, b, output holds);
  wire [27:0] y;
  ive_mod_add unit (.prime(PRIME[1:0]), .a(a), .b(b), .y(y));
  assign holds = a >= Q || b >= Q || (y < Q && (64'd0 + a + b == y || 64'd0 + a + b == y + Q));
endmodule
