// Element-wise unit. in_op: 0 y = c + x; 1 y = c - x; 2 y_i = c_i + k_i0*x0/2^30; 3 y_i = c_i +
// (k_i0*x0 + k_i1*x1)/2^30.
//
// It takes a beat every cycle, each with its own operation and prime.
//
// Products carry the factor R^-1, for R = 2^30. Inside, every operation is the matrix product: a
// sum or a difference puts R or -R on the diagonal, which multiplies by 1 or -1.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ewu (
  // The clock.
  input  wire clock,
  // Synchronous, active high. Drops all work in flight.
  input  wire reset,
  // A beat is offered.
  input  wire in_valid,
  // The operation. Values: 0 Add, 1 Subtract, 2 MultiplyAdd, 3 Matrix.
  input  wire [1:0] in_op,
  // Selects q.
  input  wire [1:0] in_prime,
  // The first operand. Like every vector here, it holds a residue modulo q in each lane. 64 lanes
  // of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_x0,
  // The second operand. A multiply-add does not use it. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_x1,
  // Multiplies in_x0 for out_y0. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_k00,
  // Multiplies in_x1 for out_y0. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_k01,
  // Multiplies in_x0 for out_y1. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_k10,
  // Multiplies in_x1 for out_y1. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_k11,
  // The addend of out_y0. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_c0,
  // The addend of out_y1. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_c1,
  // A beat of results is given.
  output wire out_valid,
  // The first result. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_y0,
  // The second result. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_y1
);
  localparam [1:0] EWU_OP_ADD = 2'd0;
  localparam [1:0] EWU_OP_MATRIX = 2'd3;
  localparam [1:0] EWU_OP_MULTIPLY_ADD = 2'd2;
  localparam [1:0] EWU_OP_SUBTRACT = 2'd1;
  // -R mod q for each prime, which multiplies by -1.
  localparam [27:0] MINUS_ONE_0 = 28'h40008;
  localparam [27:0] MINUS_ONE_1 = 28'h100008;
  localparam [27:0] MINUS_ONE_2 = 28'h1000008;
  localparam [27:0] MINUS_ONE_3 = 28'h2000008;
  // R mod q for each prime, which multiplies by 1.
  localparam [27:0] ONE_0 = 28'h7fc7ff9;
  localparam [27:0] ONE_1 = 28'h7f1fff9;
  localparam [27:0] ONE_2 = 28'h71ffff9;
  localparam [27:0] ONE_3 = 28'h63ffff9;

  wire [1:0] uses_x;
  wire [1:0] uses_column;
  wire [27:0] diagonal;
  reg [4:0] valid_line;
  wire valid_q = valid_line[4:4];
  wire [55:0] lanes_0_y;
  wire [55:0] lanes_1_y;
  wire [55:0] lanes_2_y;
  wire [55:0] lanes_3_y;
  wire [55:0] lanes_4_y;
  wire [55:0] lanes_5_y;
  wire [55:0] lanes_6_y;
  wire [55:0] lanes_7_y;
  wire [55:0] lanes_8_y;
  wire [55:0] lanes_9_y;
  wire [55:0] lanes_10_y;
  wire [55:0] lanes_11_y;
  wire [55:0] lanes_12_y;
  wire [55:0] lanes_13_y;
  wire [55:0] lanes_14_y;
  wire [55:0] lanes_15_y;
  wire [55:0] lanes_16_y;
  wire [55:0] lanes_17_y;
  wire [55:0] lanes_18_y;
  wire [55:0] lanes_19_y;
  wire [55:0] lanes_20_y;
  wire [55:0] lanes_21_y;
  wire [55:0] lanes_22_y;
  wire [55:0] lanes_23_y;
  wire [55:0] lanes_24_y;
  wire [55:0] lanes_25_y;
  wire [55:0] lanes_26_y;
  wire [55:0] lanes_27_y;
  wire [55:0] lanes_28_y;
  wire [55:0] lanes_29_y;
  wire [55:0] lanes_30_y;
  wire [55:0] lanes_31_y;
  wire [55:0] lanes_32_y;
  wire [55:0] lanes_33_y;
  wire [55:0] lanes_34_y;
  wire [55:0] lanes_35_y;
  wire [55:0] lanes_36_y;
  wire [55:0] lanes_37_y;
  wire [55:0] lanes_38_y;
  wire [55:0] lanes_39_y;
  wire [55:0] lanes_40_y;
  wire [55:0] lanes_41_y;
  wire [55:0] lanes_42_y;
  wire [55:0] lanes_43_y;
  wire [55:0] lanes_44_y;
  wire [55:0] lanes_45_y;
  wire [55:0] lanes_46_y;
  wire [55:0] lanes_47_y;
  wire [55:0] lanes_48_y;
  wire [55:0] lanes_49_y;
  wire [55:0] lanes_50_y;
  wire [55:0] lanes_51_y;
  wire [55:0] lanes_52_y;
  wire [55:0] lanes_53_y;
  wire [55:0] lanes_54_y;
  wire [55:0] lanes_55_y;
  wire [55:0] lanes_56_y;
  wire [55:0] lanes_57_y;
  wire [55:0] lanes_58_y;
  wire [55:0] lanes_59_y;
  wire [55:0] lanes_60_y;
  wire [55:0] lanes_61_y;
  wire [55:0] lanes_62_y;
  wire [55:0] lanes_63_y;

  reg [27:0] one_chosen;
  reg [27:0] minus_one_chosen;

  assign out_valid = valid_q;
  assign out_y0 = {lanes_63_y[27:0], lanes_62_y[27:0], lanes_61_y[27:0], lanes_60_y[27:0],
      lanes_59_y[27:0], lanes_58_y[27:0], lanes_57_y[27:0], lanes_56_y[27:0], lanes_55_y[27:0],
      lanes_54_y[27:0], lanes_53_y[27:0], lanes_52_y[27:0], lanes_51_y[27:0], lanes_50_y[27:0],
      lanes_49_y[27:0], lanes_48_y[27:0], lanes_47_y[27:0], lanes_46_y[27:0], lanes_45_y[27:0],
      lanes_44_y[27:0], lanes_43_y[27:0], lanes_42_y[27:0], lanes_41_y[27:0], lanes_40_y[27:0],
      lanes_39_y[27:0], lanes_38_y[27:0], lanes_37_y[27:0], lanes_36_y[27:0], lanes_35_y[27:0],
      lanes_34_y[27:0], lanes_33_y[27:0], lanes_32_y[27:0], lanes_31_y[27:0], lanes_30_y[27:0],
      lanes_29_y[27:0], lanes_28_y[27:0], lanes_27_y[27:0], lanes_26_y[27:0], lanes_25_y[27:0],
      lanes_24_y[27:0], lanes_23_y[27:0], lanes_22_y[27:0], lanes_21_y[27:0], lanes_20_y[27:0],
      lanes_19_y[27:0], lanes_18_y[27:0], lanes_17_y[27:0], lanes_16_y[27:0], lanes_15_y[27:0],
      lanes_14_y[27:0], lanes_13_y[27:0], lanes_12_y[27:0], lanes_11_y[27:0], lanes_10_y[27:0],
      lanes_9_y[27:0], lanes_8_y[27:0], lanes_7_y[27:0], lanes_6_y[27:0], lanes_5_y[27:0],
      lanes_4_y[27:0], lanes_3_y[27:0], lanes_2_y[27:0], lanes_1_y[27:0], lanes_0_y[27:0]};
  assign out_y1 = {lanes_63_y[55:28], lanes_62_y[55:28], lanes_61_y[55:28], lanes_60_y[55:28],
      lanes_59_y[55:28], lanes_58_y[55:28], lanes_57_y[55:28], lanes_56_y[55:28], lanes_55_y[55:28],
      lanes_54_y[55:28], lanes_53_y[55:28], lanes_52_y[55:28], lanes_51_y[55:28], lanes_50_y[55:28],
      lanes_49_y[55:28], lanes_48_y[55:28], lanes_47_y[55:28], lanes_46_y[55:28], lanes_45_y[55:28],
      lanes_44_y[55:28], lanes_43_y[55:28], lanes_42_y[55:28], lanes_41_y[55:28], lanes_40_y[55:28],
      lanes_39_y[55:28], lanes_38_y[55:28], lanes_37_y[55:28], lanes_36_y[55:28], lanes_35_y[55:28],
      lanes_34_y[55:28], lanes_33_y[55:28], lanes_32_y[55:28], lanes_31_y[55:28], lanes_30_y[55:28],
      lanes_29_y[55:28], lanes_28_y[55:28], lanes_27_y[55:28], lanes_26_y[55:28], lanes_25_y[55:28],
      lanes_24_y[55:28], lanes_23_y[55:28], lanes_22_y[55:28], lanes_21_y[55:28], lanes_20_y[55:28],
      lanes_19_y[55:28], lanes_18_y[55:28], lanes_17_y[55:28], lanes_16_y[55:28], lanes_15_y[55:28],
      lanes_14_y[55:28], lanes_13_y[55:28], lanes_12_y[55:28], lanes_11_y[55:28], lanes_10_y[55:28],
      lanes_9_y[55:28], lanes_8_y[55:28], lanes_7_y[55:28], lanes_6_y[55:28], lanes_5_y[55:28],
      lanes_4_y[55:28], lanes_3_y[55:28], lanes_2_y[55:28], lanes_1_y[55:28], lanes_0_y[55:28]};
  assign uses_x = in_valid ? {in_op != EWU_OP_MULTIPLY_ADD, 1'b1} : 2'd0;
  assign uses_column = in_valid ? ((in_op == EWU_OP_ADD) ? 2'd0 : (in_op == EWU_OP_SUBTRACT) ? 2'd0
      : {in_op == EWU_OP_MATRIX, 1'b1}) : 2'd0;
  assign diagonal = in_valid ? ((in_op == EWU_OP_ADD) ? one_chosen : (in_op == EWU_OP_SUBTRACT) ?
      minus_one_chosen : 28'd0) : 28'd0;

  always @(*) case (in_prime)
    2'd0: one_chosen = ONE_0;
    2'd1: one_chosen = ONE_1;
    2'd2: one_chosen = ONE_2;
    default: one_chosen = ONE_3;
  endcase
  always @(*) case (in_prime)
    2'd0: minus_one_chosen = MINUS_ONE_0;
    2'd1: minus_one_chosen = MINUS_ONE_1;
    2'd2: minus_one_chosen = MINUS_ONE_2;
    default: minus_one_chosen = MINUS_ONE_3;
  endcase

  always @(posedge clock) if (reset) valid_line <= 5'd0; else valid_line <= {valid_line[3:0],
      in_valid};

  ive_ewu_lane lanes_0 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[27:0], in_x0[27:0]}),
    .k({in_k11[27:0], in_k10[27:0], in_k01[27:0], in_k00[27:0]}),
    .c({in_c1[27:0], in_c0[27:0]}),
    .y(lanes_0_y)
  );
  ive_ewu_lane lanes_1 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[55:28], in_x0[55:28]}),
    .k({in_k11[55:28], in_k10[55:28], in_k01[55:28], in_k00[55:28]}),
    .c({in_c1[55:28], in_c0[55:28]}),
    .y(lanes_1_y)
  );
  ive_ewu_lane lanes_2 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[83:56], in_x0[83:56]}),
    .k({in_k11[83:56], in_k10[83:56], in_k01[83:56], in_k00[83:56]}),
    .c({in_c1[83:56], in_c0[83:56]}),
    .y(lanes_2_y)
  );
  ive_ewu_lane lanes_3 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[111:84], in_x0[111:84]}),
    .k({in_k11[111:84], in_k10[111:84], in_k01[111:84], in_k00[111:84]}),
    .c({in_c1[111:84], in_c0[111:84]}),
    .y(lanes_3_y)
  );
  ive_ewu_lane lanes_4 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[139:112], in_x0[139:112]}),
    .k({in_k11[139:112], in_k10[139:112], in_k01[139:112], in_k00[139:112]}),
    .c({in_c1[139:112], in_c0[139:112]}),
    .y(lanes_4_y)
  );
  ive_ewu_lane lanes_5 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[167:140], in_x0[167:140]}),
    .k({in_k11[167:140], in_k10[167:140], in_k01[167:140], in_k00[167:140]}),
    .c({in_c1[167:140], in_c0[167:140]}),
    .y(lanes_5_y)
  );
  ive_ewu_lane lanes_6 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[195:168], in_x0[195:168]}),
    .k({in_k11[195:168], in_k10[195:168], in_k01[195:168], in_k00[195:168]}),
    .c({in_c1[195:168], in_c0[195:168]}),
    .y(lanes_6_y)
  );
  ive_ewu_lane lanes_7 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[223:196], in_x0[223:196]}),
    .k({in_k11[223:196], in_k10[223:196], in_k01[223:196], in_k00[223:196]}),
    .c({in_c1[223:196], in_c0[223:196]}),
    .y(lanes_7_y)
  );
  ive_ewu_lane lanes_8 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[251:224], in_x0[251:224]}),
    .k({in_k11[251:224], in_k10[251:224], in_k01[251:224], in_k00[251:224]}),
    .c({in_c1[251:224], in_c0[251:224]}),
    .y(lanes_8_y)
  );
  ive_ewu_lane lanes_9 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[279:252], in_x0[279:252]}),
    .k({in_k11[279:252], in_k10[279:252], in_k01[279:252], in_k00[279:252]}),
    .c({in_c1[279:252], in_c0[279:252]}),
    .y(lanes_9_y)
  );
  ive_ewu_lane lanes_10 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[307:280], in_x0[307:280]}),
    .k({in_k11[307:280], in_k10[307:280], in_k01[307:280], in_k00[307:280]}),
    .c({in_c1[307:280], in_c0[307:280]}),
    .y(lanes_10_y)
  );
  ive_ewu_lane lanes_11 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[335:308], in_x0[335:308]}),
    .k({in_k11[335:308], in_k10[335:308], in_k01[335:308], in_k00[335:308]}),
    .c({in_c1[335:308], in_c0[335:308]}),
    .y(lanes_11_y)
  );
  ive_ewu_lane lanes_12 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[363:336], in_x0[363:336]}),
    .k({in_k11[363:336], in_k10[363:336], in_k01[363:336], in_k00[363:336]}),
    .c({in_c1[363:336], in_c0[363:336]}),
    .y(lanes_12_y)
  );
  ive_ewu_lane lanes_13 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[391:364], in_x0[391:364]}),
    .k({in_k11[391:364], in_k10[391:364], in_k01[391:364], in_k00[391:364]}),
    .c({in_c1[391:364], in_c0[391:364]}),
    .y(lanes_13_y)
  );
  ive_ewu_lane lanes_14 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[419:392], in_x0[419:392]}),
    .k({in_k11[419:392], in_k10[419:392], in_k01[419:392], in_k00[419:392]}),
    .c({in_c1[419:392], in_c0[419:392]}),
    .y(lanes_14_y)
  );
  ive_ewu_lane lanes_15 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[447:420], in_x0[447:420]}),
    .k({in_k11[447:420], in_k10[447:420], in_k01[447:420], in_k00[447:420]}),
    .c({in_c1[447:420], in_c0[447:420]}),
    .y(lanes_15_y)
  );
  ive_ewu_lane lanes_16 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[475:448], in_x0[475:448]}),
    .k({in_k11[475:448], in_k10[475:448], in_k01[475:448], in_k00[475:448]}),
    .c({in_c1[475:448], in_c0[475:448]}),
    .y(lanes_16_y)
  );
  ive_ewu_lane lanes_17 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[503:476], in_x0[503:476]}),
    .k({in_k11[503:476], in_k10[503:476], in_k01[503:476], in_k00[503:476]}),
    .c({in_c1[503:476], in_c0[503:476]}),
    .y(lanes_17_y)
  );
  ive_ewu_lane lanes_18 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[531:504], in_x0[531:504]}),
    .k({in_k11[531:504], in_k10[531:504], in_k01[531:504], in_k00[531:504]}),
    .c({in_c1[531:504], in_c0[531:504]}),
    .y(lanes_18_y)
  );
  ive_ewu_lane lanes_19 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[559:532], in_x0[559:532]}),
    .k({in_k11[559:532], in_k10[559:532], in_k01[559:532], in_k00[559:532]}),
    .c({in_c1[559:532], in_c0[559:532]}),
    .y(lanes_19_y)
  );
  ive_ewu_lane lanes_20 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[587:560], in_x0[587:560]}),
    .k({in_k11[587:560], in_k10[587:560], in_k01[587:560], in_k00[587:560]}),
    .c({in_c1[587:560], in_c0[587:560]}),
    .y(lanes_20_y)
  );
  ive_ewu_lane lanes_21 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[615:588], in_x0[615:588]}),
    .k({in_k11[615:588], in_k10[615:588], in_k01[615:588], in_k00[615:588]}),
    .c({in_c1[615:588], in_c0[615:588]}),
    .y(lanes_21_y)
  );
  ive_ewu_lane lanes_22 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[643:616], in_x0[643:616]}),
    .k({in_k11[643:616], in_k10[643:616], in_k01[643:616], in_k00[643:616]}),
    .c({in_c1[643:616], in_c0[643:616]}),
    .y(lanes_22_y)
  );
  ive_ewu_lane lanes_23 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[671:644], in_x0[671:644]}),
    .k({in_k11[671:644], in_k10[671:644], in_k01[671:644], in_k00[671:644]}),
    .c({in_c1[671:644], in_c0[671:644]}),
    .y(lanes_23_y)
  );
  ive_ewu_lane lanes_24 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[699:672], in_x0[699:672]}),
    .k({in_k11[699:672], in_k10[699:672], in_k01[699:672], in_k00[699:672]}),
    .c({in_c1[699:672], in_c0[699:672]}),
    .y(lanes_24_y)
  );
  ive_ewu_lane lanes_25 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[727:700], in_x0[727:700]}),
    .k({in_k11[727:700], in_k10[727:700], in_k01[727:700], in_k00[727:700]}),
    .c({in_c1[727:700], in_c0[727:700]}),
    .y(lanes_25_y)
  );
  ive_ewu_lane lanes_26 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[755:728], in_x0[755:728]}),
    .k({in_k11[755:728], in_k10[755:728], in_k01[755:728], in_k00[755:728]}),
    .c({in_c1[755:728], in_c0[755:728]}),
    .y(lanes_26_y)
  );
  ive_ewu_lane lanes_27 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[783:756], in_x0[783:756]}),
    .k({in_k11[783:756], in_k10[783:756], in_k01[783:756], in_k00[783:756]}),
    .c({in_c1[783:756], in_c0[783:756]}),
    .y(lanes_27_y)
  );
  ive_ewu_lane lanes_28 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[811:784], in_x0[811:784]}),
    .k({in_k11[811:784], in_k10[811:784], in_k01[811:784], in_k00[811:784]}),
    .c({in_c1[811:784], in_c0[811:784]}),
    .y(lanes_28_y)
  );
  ive_ewu_lane lanes_29 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[839:812], in_x0[839:812]}),
    .k({in_k11[839:812], in_k10[839:812], in_k01[839:812], in_k00[839:812]}),
    .c({in_c1[839:812], in_c0[839:812]}),
    .y(lanes_29_y)
  );
  ive_ewu_lane lanes_30 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[867:840], in_x0[867:840]}),
    .k({in_k11[867:840], in_k10[867:840], in_k01[867:840], in_k00[867:840]}),
    .c({in_c1[867:840], in_c0[867:840]}),
    .y(lanes_30_y)
  );
  ive_ewu_lane lanes_31 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[895:868], in_x0[895:868]}),
    .k({in_k11[895:868], in_k10[895:868], in_k01[895:868], in_k00[895:868]}),
    .c({in_c1[895:868], in_c0[895:868]}),
    .y(lanes_31_y)
  );
  ive_ewu_lane lanes_32 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[923:896], in_x0[923:896]}),
    .k({in_k11[923:896], in_k10[923:896], in_k01[923:896], in_k00[923:896]}),
    .c({in_c1[923:896], in_c0[923:896]}),
    .y(lanes_32_y)
  );
  ive_ewu_lane lanes_33 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[951:924], in_x0[951:924]}),
    .k({in_k11[951:924], in_k10[951:924], in_k01[951:924], in_k00[951:924]}),
    .c({in_c1[951:924], in_c0[951:924]}),
    .y(lanes_33_y)
  );
  ive_ewu_lane lanes_34 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[979:952], in_x0[979:952]}),
    .k({in_k11[979:952], in_k10[979:952], in_k01[979:952], in_k00[979:952]}),
    .c({in_c1[979:952], in_c0[979:952]}),
    .y(lanes_34_y)
  );
  ive_ewu_lane lanes_35 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1007:980], in_x0[1007:980]}),
    .k({in_k11[1007:980], in_k10[1007:980], in_k01[1007:980], in_k00[1007:980]}),
    .c({in_c1[1007:980], in_c0[1007:980]}),
    .y(lanes_35_y)
  );
  ive_ewu_lane lanes_36 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1035:1008], in_x0[1035:1008]}),
    .k({in_k11[1035:1008], in_k10[1035:1008], in_k01[1035:1008], in_k00[1035:1008]}),
    .c({in_c1[1035:1008], in_c0[1035:1008]}),
    .y(lanes_36_y)
  );
  ive_ewu_lane lanes_37 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1063:1036], in_x0[1063:1036]}),
    .k({in_k11[1063:1036], in_k10[1063:1036], in_k01[1063:1036], in_k00[1063:1036]}),
    .c({in_c1[1063:1036], in_c0[1063:1036]}),
    .y(lanes_37_y)
  );
  ive_ewu_lane lanes_38 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1091:1064], in_x0[1091:1064]}),
    .k({in_k11[1091:1064], in_k10[1091:1064], in_k01[1091:1064], in_k00[1091:1064]}),
    .c({in_c1[1091:1064], in_c0[1091:1064]}),
    .y(lanes_38_y)
  );
  ive_ewu_lane lanes_39 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1119:1092], in_x0[1119:1092]}),
    .k({in_k11[1119:1092], in_k10[1119:1092], in_k01[1119:1092], in_k00[1119:1092]}),
    .c({in_c1[1119:1092], in_c0[1119:1092]}),
    .y(lanes_39_y)
  );
  ive_ewu_lane lanes_40 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1147:1120], in_x0[1147:1120]}),
    .k({in_k11[1147:1120], in_k10[1147:1120], in_k01[1147:1120], in_k00[1147:1120]}),
    .c({in_c1[1147:1120], in_c0[1147:1120]}),
    .y(lanes_40_y)
  );
  ive_ewu_lane lanes_41 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1175:1148], in_x0[1175:1148]}),
    .k({in_k11[1175:1148], in_k10[1175:1148], in_k01[1175:1148], in_k00[1175:1148]}),
    .c({in_c1[1175:1148], in_c0[1175:1148]}),
    .y(lanes_41_y)
  );
  ive_ewu_lane lanes_42 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1203:1176], in_x0[1203:1176]}),
    .k({in_k11[1203:1176], in_k10[1203:1176], in_k01[1203:1176], in_k00[1203:1176]}),
    .c({in_c1[1203:1176], in_c0[1203:1176]}),
    .y(lanes_42_y)
  );
  ive_ewu_lane lanes_43 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1231:1204], in_x0[1231:1204]}),
    .k({in_k11[1231:1204], in_k10[1231:1204], in_k01[1231:1204], in_k00[1231:1204]}),
    .c({in_c1[1231:1204], in_c0[1231:1204]}),
    .y(lanes_43_y)
  );
  ive_ewu_lane lanes_44 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1259:1232], in_x0[1259:1232]}),
    .k({in_k11[1259:1232], in_k10[1259:1232], in_k01[1259:1232], in_k00[1259:1232]}),
    .c({in_c1[1259:1232], in_c0[1259:1232]}),
    .y(lanes_44_y)
  );
  ive_ewu_lane lanes_45 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1287:1260], in_x0[1287:1260]}),
    .k({in_k11[1287:1260], in_k10[1287:1260], in_k01[1287:1260], in_k00[1287:1260]}),
    .c({in_c1[1287:1260], in_c0[1287:1260]}),
    .y(lanes_45_y)
  );
  ive_ewu_lane lanes_46 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1315:1288], in_x0[1315:1288]}),
    .k({in_k11[1315:1288], in_k10[1315:1288], in_k01[1315:1288], in_k00[1315:1288]}),
    .c({in_c1[1315:1288], in_c0[1315:1288]}),
    .y(lanes_46_y)
  );
  ive_ewu_lane lanes_47 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1343:1316], in_x0[1343:1316]}),
    .k({in_k11[1343:1316], in_k10[1343:1316], in_k01[1343:1316], in_k00[1343:1316]}),
    .c({in_c1[1343:1316], in_c0[1343:1316]}),
    .y(lanes_47_y)
  );
  ive_ewu_lane lanes_48 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1371:1344], in_x0[1371:1344]}),
    .k({in_k11[1371:1344], in_k10[1371:1344], in_k01[1371:1344], in_k00[1371:1344]}),
    .c({in_c1[1371:1344], in_c0[1371:1344]}),
    .y(lanes_48_y)
  );
  ive_ewu_lane lanes_49 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1399:1372], in_x0[1399:1372]}),
    .k({in_k11[1399:1372], in_k10[1399:1372], in_k01[1399:1372], in_k00[1399:1372]}),
    .c({in_c1[1399:1372], in_c0[1399:1372]}),
    .y(lanes_49_y)
  );
  ive_ewu_lane lanes_50 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1427:1400], in_x0[1427:1400]}),
    .k({in_k11[1427:1400], in_k10[1427:1400], in_k01[1427:1400], in_k00[1427:1400]}),
    .c({in_c1[1427:1400], in_c0[1427:1400]}),
    .y(lanes_50_y)
  );
  ive_ewu_lane lanes_51 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1455:1428], in_x0[1455:1428]}),
    .k({in_k11[1455:1428], in_k10[1455:1428], in_k01[1455:1428], in_k00[1455:1428]}),
    .c({in_c1[1455:1428], in_c0[1455:1428]}),
    .y(lanes_51_y)
  );
  ive_ewu_lane lanes_52 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1483:1456], in_x0[1483:1456]}),
    .k({in_k11[1483:1456], in_k10[1483:1456], in_k01[1483:1456], in_k00[1483:1456]}),
    .c({in_c1[1483:1456], in_c0[1483:1456]}),
    .y(lanes_52_y)
  );
  ive_ewu_lane lanes_53 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1511:1484], in_x0[1511:1484]}),
    .k({in_k11[1511:1484], in_k10[1511:1484], in_k01[1511:1484], in_k00[1511:1484]}),
    .c({in_c1[1511:1484], in_c0[1511:1484]}),
    .y(lanes_53_y)
  );
  ive_ewu_lane lanes_54 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1539:1512], in_x0[1539:1512]}),
    .k({in_k11[1539:1512], in_k10[1539:1512], in_k01[1539:1512], in_k00[1539:1512]}),
    .c({in_c1[1539:1512], in_c0[1539:1512]}),
    .y(lanes_54_y)
  );
  ive_ewu_lane lanes_55 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1567:1540], in_x0[1567:1540]}),
    .k({in_k11[1567:1540], in_k10[1567:1540], in_k01[1567:1540], in_k00[1567:1540]}),
    .c({in_c1[1567:1540], in_c0[1567:1540]}),
    .y(lanes_55_y)
  );
  ive_ewu_lane lanes_56 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1595:1568], in_x0[1595:1568]}),
    .k({in_k11[1595:1568], in_k10[1595:1568], in_k01[1595:1568], in_k00[1595:1568]}),
    .c({in_c1[1595:1568], in_c0[1595:1568]}),
    .y(lanes_56_y)
  );
  ive_ewu_lane lanes_57 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1623:1596], in_x0[1623:1596]}),
    .k({in_k11[1623:1596], in_k10[1623:1596], in_k01[1623:1596], in_k00[1623:1596]}),
    .c({in_c1[1623:1596], in_c0[1623:1596]}),
    .y(lanes_57_y)
  );
  ive_ewu_lane lanes_58 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1651:1624], in_x0[1651:1624]}),
    .k({in_k11[1651:1624], in_k10[1651:1624], in_k01[1651:1624], in_k00[1651:1624]}),
    .c({in_c1[1651:1624], in_c0[1651:1624]}),
    .y(lanes_58_y)
  );
  ive_ewu_lane lanes_59 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1679:1652], in_x0[1679:1652]}),
    .k({in_k11[1679:1652], in_k10[1679:1652], in_k01[1679:1652], in_k00[1679:1652]}),
    .c({in_c1[1679:1652], in_c0[1679:1652]}),
    .y(lanes_59_y)
  );
  ive_ewu_lane lanes_60 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1707:1680], in_x0[1707:1680]}),
    .k({in_k11[1707:1680], in_k10[1707:1680], in_k01[1707:1680], in_k00[1707:1680]}),
    .c({in_c1[1707:1680], in_c0[1707:1680]}),
    .y(lanes_60_y)
  );
  ive_ewu_lane lanes_61 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1735:1708], in_x0[1735:1708]}),
    .k({in_k11[1735:1708], in_k10[1735:1708], in_k01[1735:1708], in_k00[1735:1708]}),
    .c({in_c1[1735:1708], in_c0[1735:1708]}),
    .y(lanes_61_y)
  );
  ive_ewu_lane lanes_62 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1763:1736], in_x0[1763:1736]}),
    .k({in_k11[1763:1736], in_k10[1763:1736], in_k01[1763:1736], in_k00[1763:1736]}),
    .c({in_c1[1763:1736], in_c0[1763:1736]}),
    .y(lanes_62_y)
  );
  ive_ewu_lane lanes_63 (
    .clock(clock),
    .prime(in_prime),
    .uses_x(uses_x),
    .uses_column(uses_column),
    .diagonal(diagonal),
    .x({in_x1[1791:1764], in_x0[1791:1764]}),
    .k({in_k11[1791:1764], in_k10[1791:1764], in_k01[1791:1764], in_k00[1791:1764]}),
    .c({in_c1[1791:1764], in_c0[1791:1764]}),
    .y(lanes_63_y)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
