// Brings a row of results level again.
// Generated from RustHDL. Change the Rust, not this file.
module ive_result_skew (
  // The clock.
  input  wire clock,
  // The words. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] d,
  // The same, each after its lane's delay. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] q
);
  reg [419:0] lane_0_line;
  wire [27:0] lane_0_q = lane_0_line[419:392];
  reg [391:0] lane_1_line;
  wire [27:0] lane_1_q = lane_1_line[391:364];
  reg [363:0] lane_2_line;
  wire [27:0] lane_2_q = lane_2_line[363:336];
  reg [335:0] lane_3_line;
  wire [27:0] lane_3_q = lane_3_line[335:308];
  reg [307:0] lane_4_line;
  wire [27:0] lane_4_q = lane_4_line[307:280];
  reg [279:0] lane_5_line;
  wire [27:0] lane_5_q = lane_5_line[279:252];
  reg [251:0] lane_6_line;
  wire [27:0] lane_6_q = lane_6_line[251:224];
  reg [223:0] lane_7_line;
  wire [27:0] lane_7_q = lane_7_line[223:196];
  reg [195:0] lane_8_line;
  wire [27:0] lane_8_q = lane_8_line[195:168];
  reg [167:0] lane_9_line;
  wire [27:0] lane_9_q = lane_9_line[167:140];
  reg [139:0] lane_10_line;
  wire [27:0] lane_10_q = lane_10_line[139:112];
  reg [111:0] lane_11_line;
  wire [27:0] lane_11_q = lane_11_line[111:84];
  reg [83:0] lane_12_line;
  wire [27:0] lane_12_q = lane_12_line[83:56];
  reg [55:0] lane_13_line;
  wire [27:0] lane_13_q = lane_13_line[55:28];
  reg [27:0] lane_14_q;
  wire [27:0] lane_15_q;

  assign q = {lane_15_q, lane_14_q, lane_13_q, lane_12_q, lane_11_q, lane_10_q, lane_9_q, lane_8_q,
      lane_7_q, lane_6_q, lane_5_q, lane_4_q, lane_3_q, lane_2_q, lane_1_q, lane_0_q};

  always @(posedge clock) lane_0_line <= {lane_0_line[391:0], d[27:0]};
  always @(posedge clock) lane_1_line <= {lane_1_line[363:0], d[55:28]};
  always @(posedge clock) lane_2_line <= {lane_2_line[335:0], d[83:56]};
  always @(posedge clock) lane_3_line <= {lane_3_line[307:0], d[111:84]};
  always @(posedge clock) lane_4_line <= {lane_4_line[279:0], d[139:112]};
  always @(posedge clock) lane_5_line <= {lane_5_line[251:0], d[167:140]};
  always @(posedge clock) lane_6_line <= {lane_6_line[223:0], d[195:168]};
  always @(posedge clock) lane_7_line <= {lane_7_line[195:0], d[223:196]};
  always @(posedge clock) lane_8_line <= {lane_8_line[167:0], d[251:224]};
  always @(posedge clock) lane_9_line <= {lane_9_line[139:0], d[279:252]};
  always @(posedge clock) lane_10_line <= {lane_10_line[111:0], d[307:280]};
  always @(posedge clock) lane_11_line <= {lane_11_line[83:0], d[335:308]};
  always @(posedge clock) lane_12_line <= {lane_12_line[55:0], d[363:336]};
  always @(posedge clock) lane_13_line <= {lane_13_line[27:0], d[391:364]};
  always @(posedge clock) lane_14_q <= d[419:392];
  assign lane_15_q = d[447:420];
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
