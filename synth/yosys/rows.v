// The modules that the RTL writes with the library's cells in mind: the clock gate, and the rows of
// a multiplier.

module ive_clock_gate (input clock, enable, output gated);
  ICGx1_ASAP7_75t_R gate (.CLK(clock), .ENA(enable), .SE(1'b0), .GCLK(gated));
endmodule

module ive_full_adders (input [55:0] a, b, c, output [55:0] sum_n, carry_n);
  wire [55:0] sum, carry;
  \$fa #(.WIDTH(56)) adders (.A(a), .B(b), .C(c), .X(carry), .Y(sum));
  assign {sum_n, carry_n} = ~{sum, carry};
endmodule

module ive_multiple (input [27:0] a, input minus_one, one, two, output [28:0] y);
  wire [27:1] y_n;
  genvar i;
  for (i = 1; i < 28; i = i + 1) begin : bits
    AOI222xp33_ASAP7_75t_R select (
      .A1(~a[i]), .A2(minus_one), .B1(a[i]), .B2(one), .C1(a[i-1]), .C2(two), .Y(y_n[i])
    );
  end
  assign y = {minus_one | two & a[27], ~y_n, minus_one & ~a[0] | one & a[0]};
endmodule
