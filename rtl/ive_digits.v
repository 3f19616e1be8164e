// Cuts a coefficient into digits, lowest first, one a cycle.
// Generated from RustHDL. Change the Rust, not this file.
module ive_digits (
  input  wire clock,
  input  wire load,
  input  wire [108:0] coefficient,
  input  wire [4:0] base,
  output wire [27:0] digit
);
  wire [27:0] above;
  wire [27:0] low;
  reg [108:0] rest_q;
  reg carry_q;
  reg [27:0] cut_q;

  wire [111:0] term0 = {17'd0, rest_q[108:14]} >> base[3:0];

  assign digit = cut_q;
  assign above = 28'hfffc000 << base[3:0];
  assign low = ({6'd0, rest_q[21:0]} & ~above) + {27'd0, carry_q};

  always @(posedge clock) rest_q <= load ? coefficient : term0[108:0];
  always @(posedge clock) carry_q <= load ? 1'b0 : base[4] & (|(low & {1'b0, above[27:1]}));
  always @(posedge clock) cut_q <= base[4] ? ((|(low & ~above & {1'b0, above[27:1]})) ? (low |
      above) : low & ~above) : low & ~above;
endmodule
