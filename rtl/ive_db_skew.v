// Delays each row's database word one cycle more.
// Generated from RustHDL. Change the Rust, not this file.
module ive_db_skew (
  // The clock.
  input  wire clock,
  // The words. 32 lanes of 28 bits, lane 0 lowest.
  input  wire [895:0] d,
  // The same, each after its lane's delay. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] q
);
  reg [83:0] lane_0_line;
  wire [27:0] lane_0_q = lane_0_line[83:56];
  reg [111:0] lane_1_line;
  wire [27:0] lane_1_q = lane_1_line[111:84];
  reg [139:0] lane_2_line;
  wire [27:0] lane_2_q = lane_2_line[139:112];
  reg [167:0] lane_3_line;
  wire [27:0] lane_3_q = lane_3_line[167:140];
  reg [195:0] lane_4_line;
  wire [27:0] lane_4_q = lane_4_line[195:168];
  reg [223:0] lane_5_line;
  wire [27:0] lane_5_q = lane_5_line[223:196];
  reg [251:0] lane_6_line;
  wire [27:0] lane_6_q = lane_6_line[251:224];
  reg [279:0] lane_7_line;
  wire [27:0] lane_7_q = lane_7_line[279:252];
  reg [307:0] lane_8_line;
  wire [27:0] lane_8_q = lane_8_line[307:280];
  reg [335:0] lane_9_line;
  wire [27:0] lane_9_q = lane_9_line[335:308];
  reg [363:0] lane_10_line;
  wire [27:0] lane_10_q = lane_10_line[363:336];
  reg [391:0] lane_11_line;
  wire [27:0] lane_11_q = lane_11_line[391:364];
  reg [419:0] lane_12_line;
  wire [27:0] lane_12_q = lane_12_line[419:392];
  reg [447:0] lane_13_line;
  wire [27:0] lane_13_q = lane_13_line[447:420];
  reg [475:0] lane_14_line;
  wire [27:0] lane_14_q = lane_14_line[475:448];
  reg [503:0] lane_15_line;
  wire [27:0] lane_15_q = lane_15_line[503:476];
  reg [531:0] lane_16_line;
  wire [27:0] lane_16_q = lane_16_line[531:504];
  reg [559:0] lane_17_line;
  wire [27:0] lane_17_q = lane_17_line[559:532];
  reg [587:0] lane_18_line;
  wire [27:0] lane_18_q = lane_18_line[587:560];
  reg [615:0] lane_19_line;
  wire [27:0] lane_19_q = lane_19_line[615:588];
  reg [643:0] lane_20_line;
  wire [27:0] lane_20_q = lane_20_line[643:616];
  reg [671:0] lane_21_line;
  wire [27:0] lane_21_q = lane_21_line[671:644];
  reg [699:0] lane_22_line;
  wire [27:0] lane_22_q = lane_22_line[699:672];
  reg [727:0] lane_23_line;
  wire [27:0] lane_23_q = lane_23_line[727:700];
  reg [755:0] lane_24_line;
  wire [27:0] lane_24_q = lane_24_line[755:728];
  reg [783:0] lane_25_line;
  wire [27:0] lane_25_q = lane_25_line[783:756];
  reg [811:0] lane_26_line;
  wire [27:0] lane_26_q = lane_26_line[811:784];
  reg [839:0] lane_27_line;
  wire [27:0] lane_27_q = lane_27_line[839:812];
  reg [867:0] lane_28_line;
  wire [27:0] lane_28_q = lane_28_line[867:840];
  reg [895:0] lane_29_line;
  wire [27:0] lane_29_q = lane_29_line[895:868];
  reg [923:0] lane_30_line;
  wire [27:0] lane_30_q = lane_30_line[923:896];
  reg [951:0] lane_31_line;
  wire [27:0] lane_31_q = lane_31_line[951:924];

  assign q = {lane_31_q, lane_30_q, lane_29_q, lane_28_q, lane_27_q, lane_26_q, lane_25_q,
      lane_24_q, lane_23_q, lane_22_q, lane_21_q, lane_20_q, lane_19_q, lane_18_q, lane_17_q,
      lane_16_q, lane_15_q, lane_14_q, lane_13_q, lane_12_q, lane_11_q, lane_10_q, lane_9_q,
      lane_8_q, lane_7_q, lane_6_q, lane_5_q, lane_4_q, lane_3_q, lane_2_q, lane_1_q, lane_0_q};

  always @(posedge clock) lane_0_line <= {lane_0_line[55:0], d[27:0]};
  always @(posedge clock) lane_1_line <= {lane_1_line[83:0], d[55:28]};
  always @(posedge clock) lane_2_line <= {lane_2_line[111:0], d[83:56]};
  always @(posedge clock) lane_3_line <= {lane_3_line[139:0], d[111:84]};
  always @(posedge clock) lane_4_line <= {lane_4_line[167:0], d[139:112]};
  always @(posedge clock) lane_5_line <= {lane_5_line[195:0], d[167:140]};
  always @(posedge clock) lane_6_line <= {lane_6_line[223:0], d[195:168]};
  always @(posedge clock) lane_7_line <= {lane_7_line[251:0], d[223:196]};
  always @(posedge clock) lane_8_line <= {lane_8_line[279:0], d[251:224]};
  always @(posedge clock) lane_9_line <= {lane_9_line[307:0], d[279:252]};
  always @(posedge clock) lane_10_line <= {lane_10_line[335:0], d[307:280]};
  always @(posedge clock) lane_11_line <= {lane_11_line[363:0], d[335:308]};
  always @(posedge clock) lane_12_line <= {lane_12_line[391:0], d[363:336]};
  always @(posedge clock) lane_13_line <= {lane_13_line[419:0], d[391:364]};
  always @(posedge clock) lane_14_line <= {lane_14_line[447:0], d[419:392]};
  always @(posedge clock) lane_15_line <= {lane_15_line[475:0], d[447:420]};
  always @(posedge clock) lane_16_line <= {lane_16_line[503:0], d[475:448]};
  always @(posedge clock) lane_17_line <= {lane_17_line[531:0], d[503:476]};
  always @(posedge clock) lane_18_line <= {lane_18_line[559:0], d[531:504]};
  always @(posedge clock) lane_19_line <= {lane_19_line[587:0], d[559:532]};
  always @(posedge clock) lane_20_line <= {lane_20_line[615:0], d[587:560]};
  always @(posedge clock) lane_21_line <= {lane_21_line[643:0], d[615:588]};
  always @(posedge clock) lane_22_line <= {lane_22_line[671:0], d[643:616]};
  always @(posedge clock) lane_23_line <= {lane_23_line[699:0], d[671:644]};
  always @(posedge clock) lane_24_line <= {lane_24_line[727:0], d[699:672]};
  always @(posedge clock) lane_25_line <= {lane_25_line[755:0], d[727:700]};
  always @(posedge clock) lane_26_line <= {lane_26_line[783:0], d[755:728]};
  always @(posedge clock) lane_27_line <= {lane_27_line[811:0], d[783:756]};
  always @(posedge clock) lane_28_line <= {lane_28_line[839:0], d[811:784]};
  always @(posedge clock) lane_29_line <= {lane_29_line[867:0], d[839:812]};
  always @(posedge clock) lane_30_line <= {lane_30_line[895:0], d[867:840]};
  always @(posedge clock) lane_31_line <= {lane_31_line[923:0], d[895:868]};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
