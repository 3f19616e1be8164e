// Cuts Yosys's rows of full adders into bits.
(* techmap_celltype = "$fa" *)
module _80_row (A, B, C, X, Y);
  parameter WIDTH = 1;
  input [WIDTH-1:0] A, B, C;
  output [WIDTH-1:0] X, Y;

  wire [WIDTH-1:0] carry_n, sum_n;
  genvar i;
  for (i = 0; i < WIDTH; i = i + 1) begin : bits
    FAx1_ASAP7_75t_R adder (.A(A[i]), .B(B[i]), .CI(C[i]), .CON(carry_n[i]), .SN(sum_n[i]));
  end
  assign {X, Y} = ~{carry_n, sum_n};
endmodule

// A full adder with a constant input is smaller as plain logic.
(* techmap_celltype = "FAx1_ASAP7_75t_R" *)
module fold_adder (input A, B, CI, output CON, SN);
  parameter _TECHMAP_CONSTMSK_A_ = 0, _TECHMAP_CONSTMSK_B_ = 0, _TECHMAP_CONSTMSK_CI_ = 0;
  wire _TECHMAP_FAIL_ = !(_TECHMAP_CONSTMSK_A_ || _TECHMAP_CONSTMSK_B_ || _TECHMAP_CONSTMSK_CI_);
  assign CON = ~(A & B | A & CI | B & CI), SN = ~(A ^ B ^ CI);
endmodule
