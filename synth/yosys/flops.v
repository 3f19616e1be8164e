// The library's flip-flop inverts.
module \$_DFF_P_ (input C, D, output Q);
  wire q_n;
  DFFHQNx1_ASAP7_75t_R _TECHMAP_REPLACE_ (.CLK(C), .D(D), .QN(q_n));
  assign Q = ~q_n;
endmodule
