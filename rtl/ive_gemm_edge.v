// Feeds and drains the systolic array.
//
// In Winograd's array, each row and each column has two adjacent lanes of the operand buses.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_gemm_edge (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // A beat of a tile is offered.
  input  wire in_valid,
  // It is the tile's last.
  input  wire in_last,
  // Selects q.
  input  wire [1:0] in_prime,
  // Its database words. 32 lanes of 28 bits, lane 0 lowest.
  input  wire [895:0] in_db,
  // Its query words. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] in_query,
  // A row of results is given.
  output wire out_valid,
  // It is the tile's last.
  output wire out_last,
  // That row. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] out_data,
  // A tile is open, or its results are in the array.
  output wire busy,
  // To the array's left edge: each row's prime, and whether its operands start or end a sum. 32
  // lanes of 4 bits, lane 0 lowest. Fields: prime[1:0], first[2], last[3].
  output wire [127:0] tokens,
  // To the left edge: the database words, skewed. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] db,
  // To the top edge: the query words, skewed. For Winograd's array, their differences. 16 lanes of
  // 28 bits, lane 0 lowest.
  output wire [447:0] queries,
  // From the bottom edge: each column's finished sums. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] results
);
  localparam TOKEN_PRIME = 0;

  reg open_q;
  reg [3:0] token_q;
  reg [7:0] left_edge_0_line;
  wire [3:0] left_edge_0_q = left_edge_0_line[7:4];
  reg [3:0] left_edge_1_q;
  reg [3:0] left_edge_2_q;
  reg [3:0] left_edge_3_q;
  reg [3:0] left_edge_4_q;
  reg [3:0] left_edge_5_q;
  reg [3:0] left_edge_6_q;
  reg [3:0] left_edge_7_q;
  reg [3:0] left_edge_8_q;
  reg [3:0] left_edge_9_q;
  reg [3:0] left_edge_10_q;
  reg [3:0] left_edge_11_q;
  reg [3:0] left_edge_12_q;
  reg [3:0] left_edge_13_q;
  reg [3:0] left_edge_14_q;
  reg [3:0] left_edge_15_q;
  reg [3:0] left_edge_16_q;
  reg [3:0] left_edge_17_q;
  reg [3:0] left_edge_18_q;
  reg [3:0] left_edge_19_q;
  reg [3:0] left_edge_20_q;
  reg [3:0] left_edge_21_q;
  reg [3:0] left_edge_22_q;
  reg [3:0] left_edge_23_q;
  reg [3:0] left_edge_24_q;
  reg [3:0] left_edge_25_q;
  reg [3:0] left_edge_26_q;
  reg [3:0] left_edge_27_q;
  reg [3:0] left_edge_28_q;
  reg [3:0] left_edge_29_q;
  reg [3:0] left_edge_30_q;
  reg [3:0] left_edge_31_q;
  reg [447:0] query_q;
  wire [27:0] recoders_0_y;
  wire [27:0] recoders_1_y;
  wire [27:0] recoders_2_y;
  wire [27:0] recoders_3_y;
  wire [27:0] recoders_4_y;
  wire [27:0] recoders_5_y;
  wire [27:0] recoders_6_y;
  wire [27:0] recoders_7_y;
  wire [27:0] recoders_8_y;
  wire [27:0] recoders_9_y;
  wire [27:0] recoders_10_y;
  wire [27:0] recoders_11_y;
  wire [27:0] recoders_12_y;
  wire [27:0] recoders_13_y;
  wire [27:0] recoders_14_y;
  wire [27:0] recoders_15_y;
  reg [54:0] finished_line;
  wire finished_q = finished_line[54:54];
  reg [4:0] row_q;

  assign out_valid = finished_q | (|row_q);
  assign out_last = row_q == 5'd31;
  assign tokens = {left_edge_31_q, left_edge_30_q, left_edge_29_q, left_edge_28_q, left_edge_27_q,
      left_edge_26_q, left_edge_25_q, left_edge_24_q, left_edge_23_q, left_edge_22_q,
      left_edge_21_q, left_edge_20_q, left_edge_19_q, left_edge_18_q, left_edge_17_q,
      left_edge_16_q, left_edge_15_q, left_edge_14_q, left_edge_13_q, left_edge_12_q,
      left_edge_11_q, left_edge_10_q, left_edge_9_q, left_edge_8_q, left_edge_7_q, left_edge_6_q,
      left_edge_5_q, left_edge_4_q, left_edge_3_q, left_edge_2_q, left_edge_1_q, left_edge_0_q};

  always @(posedge clock) if (reset) open_q <= 1'd0; else open_q <= in_valid ? ~in_last : open_q;
  always @(posedge clock) token_q <= {in_valid & in_last, ~open_q, in_valid ? in_prime :
      token_q[TOKEN_PRIME +: 2]};
  always @(posedge clock) left_edge_0_line <= {left_edge_0_line[3:0], token_q};
  always @(posedge clock) left_edge_1_q <= left_edge_0_q;
  always @(posedge clock) left_edge_2_q <= left_edge_1_q;
  always @(posedge clock) left_edge_3_q <= left_edge_2_q;
  always @(posedge clock) left_edge_4_q <= left_edge_3_q;
  always @(posedge clock) left_edge_5_q <= left_edge_4_q;
  always @(posedge clock) left_edge_6_q <= left_edge_5_q;
  always @(posedge clock) left_edge_7_q <= left_edge_6_q;
  always @(posedge clock) left_edge_8_q <= left_edge_7_q;
  always @(posedge clock) left_edge_9_q <= left_edge_8_q;
  always @(posedge clock) left_edge_10_q <= left_edge_9_q;
  always @(posedge clock) left_edge_11_q <= left_edge_10_q;
  always @(posedge clock) left_edge_12_q <= left_edge_11_q;
  always @(posedge clock) left_edge_13_q <= left_edge_12_q;
  always @(posedge clock) left_edge_14_q <= left_edge_13_q;
  always @(posedge clock) left_edge_15_q <= left_edge_14_q;
  always @(posedge clock) left_edge_16_q <= left_edge_15_q;
  always @(posedge clock) left_edge_17_q <= left_edge_16_q;
  always @(posedge clock) left_edge_18_q <= left_edge_17_q;
  always @(posedge clock) left_edge_19_q <= left_edge_18_q;
  always @(posedge clock) left_edge_20_q <= left_edge_19_q;
  always @(posedge clock) left_edge_21_q <= left_edge_20_q;
  always @(posedge clock) left_edge_22_q <= left_edge_21_q;
  always @(posedge clock) left_edge_23_q <= left_edge_22_q;
  always @(posedge clock) left_edge_24_q <= left_edge_23_q;
  always @(posedge clock) left_edge_25_q <= left_edge_24_q;
  always @(posedge clock) left_edge_26_q <= left_edge_25_q;
  always @(posedge clock) left_edge_27_q <= left_edge_26_q;
  always @(posedge clock) left_edge_28_q <= left_edge_27_q;
  always @(posedge clock) left_edge_29_q <= left_edge_28_q;
  always @(posedge clock) left_edge_30_q <= left_edge_29_q;
  always @(posedge clock) left_edge_31_q <= left_edge_30_q;
  always @(posedge clock) query_q <= in_valid ? in_query : 448'd0;
  always @(posedge clock) if (reset) finished_line <= 55'd0; else finished_line <=
      {finished_line[53:0], in_valid & in_last};
  always @(posedge clock) if (reset) row_q <= 5'd0; else row_q <= row_q + {4'd0, out_valid};

  ive_db_skew db_skew (
    .clock(clock),
    .d(in_valid ? {in_db[27:0], in_db[55:28], in_db[83:56], in_db[111:84], in_db[139:112],
      in_db[167:140], in_db[195:168], in_db[223:196], in_db[251:224], in_db[279:252],
      in_db[307:280], in_db[335:308], in_db[363:336], in_db[391:364], in_db[419:392],
      in_db[447:420], in_db[475:448], in_db[503:476], in_db[531:504], in_db[559:532],
      in_db[587:560], in_db[615:588], in_db[643:616], in_db[671:644], in_db[699:672],
      in_db[727:700], in_db[755:728], in_db[783:756], in_db[811:784], in_db[839:812],
      in_db[867:840], in_db[895:868]} : 896'd0),
    .q(db)
  );
  ive_recode recoders_0 (
    .x(query_q[27:0]),
    .y(recoders_0_y)
  );
  ive_recode recoders_1 (
    .x(query_q[55:28]),
    .y(recoders_1_y)
  );
  ive_recode recoders_2 (
    .x(query_q[83:56]),
    .y(recoders_2_y)
  );
  ive_recode recoders_3 (
    .x(query_q[111:84]),
    .y(recoders_3_y)
  );
  ive_recode recoders_4 (
    .x(query_q[139:112]),
    .y(recoders_4_y)
  );
  ive_recode recoders_5 (
    .x(query_q[167:140]),
    .y(recoders_5_y)
  );
  ive_recode recoders_6 (
    .x(query_q[195:168]),
    .y(recoders_6_y)
  );
  ive_recode recoders_7 (
    .x(query_q[223:196]),
    .y(recoders_7_y)
  );
  ive_recode recoders_8 (
    .x(query_q[251:224]),
    .y(recoders_8_y)
  );
  ive_recode recoders_9 (
    .x(query_q[279:252]),
    .y(recoders_9_y)
  );
  ive_recode recoders_10 (
    .x(query_q[307:280]),
    .y(recoders_10_y)
  );
  ive_recode recoders_11 (
    .x(query_q[335:308]),
    .y(recoders_11_y)
  );
  ive_recode recoders_12 (
    .x(query_q[363:336]),
    .y(recoders_12_y)
  );
  ive_recode recoders_13 (
    .x(query_q[391:364]),
    .y(recoders_13_y)
  );
  ive_recode recoders_14 (
    .x(query_q[419:392]),
    .y(recoders_14_y)
  );
  ive_recode recoders_15 (
    .x(query_q[447:420]),
    .y(recoders_15_y)
  );
  ive_query_skew query_skew (
    .clock(clock),
    .d({recoders_15_y, recoders_14_y, recoders_13_y, recoders_12_y, recoders_11_y, recoders_10_y,
      recoders_9_y, recoders_8_y, recoders_7_y, recoders_6_y, recoders_5_y, recoders_4_y,
      recoders_3_y, recoders_2_y, recoders_1_y, recoders_0_y}),
    .q(queries)
  );
  ive_result_skew result_skew (
    .clock(clock),
    .d(results),
    .q(out_data)
  );
  ive_cooldown_86 draining (
    .clock(clock),
    .reset(reset),
    .active(in_valid | open_q),
    .busy(busy)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
