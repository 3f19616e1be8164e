// Network-on-chip: transposes the 64x64 matrix that 2 beats from each of 32 cores make.
//
// All cores give a block of E/cores consecutive beats at the same time; any gap, or none, may
// follow it.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_noc (
  // The clock.
  input  wire clock,
  // Synchronous, active high. Drops all work in flight.
  input  wire reset,
  // Every core offers a beat.
  input  wire in_valid,
  // Each core's beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data_0,
  // The same, number 1.
  input  wire [1791:0] in_data_1,
  // The same, number 2.
  input  wire [1791:0] in_data_2,
  // The same, number 3.
  input  wire [1791:0] in_data_3,
  // The same, number 4.
  input  wire [1791:0] in_data_4,
  // The same, number 5.
  input  wire [1791:0] in_data_5,
  // The same, number 6.
  input  wire [1791:0] in_data_6,
  // The same, number 7.
  input  wire [1791:0] in_data_7,
  // The same, number 8.
  input  wire [1791:0] in_data_8,
  // The same, number 9.
  input  wire [1791:0] in_data_9,
  // The same, number 10.
  input  wire [1791:0] in_data_10,
  // The same, number 11.
  input  wire [1791:0] in_data_11,
  // The same, number 12.
  input  wire [1791:0] in_data_12,
  // The same, number 13.
  input  wire [1791:0] in_data_13,
  // The same, number 14.
  input  wire [1791:0] in_data_14,
  // The same, number 15.
  input  wire [1791:0] in_data_15,
  // The same, number 16.
  input  wire [1791:0] in_data_16,
  // The same, number 17.
  input  wire [1791:0] in_data_17,
  // The same, number 18.
  input  wire [1791:0] in_data_18,
  // The same, number 19.
  input  wire [1791:0] in_data_19,
  // The same, number 20.
  input  wire [1791:0] in_data_20,
  // The same, number 21.
  input  wire [1791:0] in_data_21,
  // The same, number 22.
  input  wire [1791:0] in_data_22,
  // The same, number 23.
  input  wire [1791:0] in_data_23,
  // The same, number 24.
  input  wire [1791:0] in_data_24,
  // The same, number 25.
  input  wire [1791:0] in_data_25,
  // The same, number 26.
  input  wire [1791:0] in_data_26,
  // The same, number 27.
  input  wire [1791:0] in_data_27,
  // The same, number 28.
  input  wire [1791:0] in_data_28,
  // The same, number 29.
  input  wire [1791:0] in_data_29,
  // The same, number 30.
  input  wire [1791:0] in_data_30,
  // The same, number 31.
  input  wire [1791:0] in_data_31,
  // Every core is given a beat.
  output wire out_valid,
  // The beat for each core. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data_0,
  // The same, number 1.
  output wire [1791:0] out_data_1,
  // The same, number 2.
  output wire [1791:0] out_data_2,
  // The same, number 3.
  output wire [1791:0] out_data_3,
  // The same, number 4.
  output wire [1791:0] out_data_4,
  // The same, number 5.
  output wire [1791:0] out_data_5,
  // The same, number 6.
  output wire [1791:0] out_data_6,
  // The same, number 7.
  output wire [1791:0] out_data_7,
  // The same, number 8.
  output wire [1791:0] out_data_8,
  // The same, number 9.
  output wire [1791:0] out_data_9,
  // The same, number 10.
  output wire [1791:0] out_data_10,
  // The same, number 11.
  output wire [1791:0] out_data_11,
  // The same, number 12.
  output wire [1791:0] out_data_12,
  // The same, number 13.
  output wire [1791:0] out_data_13,
  // The same, number 14.
  output wire [1791:0] out_data_14,
  // The same, number 15.
  output wire [1791:0] out_data_15,
  // The same, number 16.
  output wire [1791:0] out_data_16,
  // The same, number 17.
  output wire [1791:0] out_data_17,
  // The same, number 18.
  output wire [1791:0] out_data_18,
  // The same, number 19.
  output wire [1791:0] out_data_19,
  // The same, number 20.
  output wire [1791:0] out_data_20,
  // The same, number 21.
  output wire [1791:0] out_data_21,
  // The same, number 22.
  output wire [1791:0] out_data_22,
  // The same, number 23.
  output wire [1791:0] out_data_23,
  // The same, number 24.
  output wire [1791:0] out_data_24,
  // The same, number 25.
  output wire [1791:0] out_data_25,
  // The same, number 26.
  output wire [1791:0] out_data_26,
  // The same, number 27.
  output wire [1791:0] out_data_27,
  // The same, number 28.
  output wire [1791:0] out_data_28,
  // The same, number 29.
  output wire [1791:0] out_data_29,
  // The same, number 30.
  output wire [1791:0] out_data_30,
  // The same, number 31.
  output wire [1791:0] out_data_31
);
  reg [3:0] valid_line;
  wire valid_q = valid_line[3:3];
  wire [1791:0] ports_0_send;
  wire [1791:0] ports_1_send;
  wire [1791:0] ports_2_send;
  wire [1791:0] ports_3_send;
  wire [1791:0] ports_4_send;
  wire [1791:0] ports_5_send;
  wire [1791:0] ports_6_send;
  wire [1791:0] ports_7_send;
  wire [1791:0] ports_8_send;
  wire [1791:0] ports_9_send;
  wire [1791:0] ports_10_send;
  wire [1791:0] ports_11_send;
  wire [1791:0] ports_12_send;
  wire [1791:0] ports_13_send;
  wire [1791:0] ports_14_send;
  wire [1791:0] ports_15_send;
  wire [1791:0] ports_16_send;
  wire [1791:0] ports_17_send;
  wire [1791:0] ports_18_send;
  wire [1791:0] ports_19_send;
  wire [1791:0] ports_20_send;
  wire [1791:0] ports_21_send;
  wire [1791:0] ports_22_send;
  wire [1791:0] ports_23_send;
  wire [1791:0] ports_24_send;
  wire [1791:0] ports_25_send;
  wire [1791:0] ports_26_send;
  wire [1791:0] ports_27_send;
  wire [1791:0] ports_28_send;
  wire [1791:0] ports_29_send;
  wire [1791:0] ports_30_send;
  wire [1791:0] ports_31_send;

  assign out_valid = valid_q;

  always @(posedge clock) if (reset) valid_line <= 4'd0; else valid_line <= {valid_line[2:0],
      in_valid};

  ive_noc_port ports_0 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_0),
    .send(ports_0_send),
    .receive({ports_31_send[55:0], ports_30_send[55:0], ports_29_send[55:0], ports_28_send[55:0],
      ports_27_send[55:0], ports_26_send[55:0], ports_25_send[55:0], ports_24_send[55:0],
      ports_23_send[55:0], ports_22_send[55:0], ports_21_send[55:0], ports_20_send[55:0],
      ports_19_send[55:0], ports_18_send[55:0], ports_17_send[55:0], ports_16_send[55:0],
      ports_15_send[55:0], ports_14_send[55:0], ports_13_send[55:0], ports_12_send[55:0],
      ports_11_send[55:0], ports_10_send[55:0], ports_9_send[55:0], ports_8_send[55:0],
      ports_7_send[55:0], ports_6_send[55:0], ports_5_send[55:0], ports_4_send[55:0],
      ports_3_send[55:0], ports_2_send[55:0], ports_1_send[55:0], ports_0_send[55:0]}),
    .out_data(out_data_0)
  );
  ive_noc_port ports_1 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_1),
    .send(ports_1_send),
    .receive({ports_31_send[111:56], ports_30_send[111:56], ports_29_send[111:56],
      ports_28_send[111:56], ports_27_send[111:56], ports_26_send[111:56], ports_25_send[111:56],
      ports_24_send[111:56], ports_23_send[111:56], ports_22_send[111:56], ports_21_send[111:56],
      ports_20_send[111:56], ports_19_send[111:56], ports_18_send[111:56], ports_17_send[111:56],
      ports_16_send[111:56], ports_15_send[111:56], ports_14_send[111:56], ports_13_send[111:56],
      ports_12_send[111:56], ports_11_send[111:56], ports_10_send[111:56], ports_9_send[111:56],
      ports_8_send[111:56], ports_7_send[111:56], ports_6_send[111:56], ports_5_send[111:56],
      ports_4_send[111:56], ports_3_send[111:56], ports_2_send[111:56], ports_1_send[111:56],
      ports_0_send[111:56]}),
    .out_data(out_data_1)
  );
  ive_noc_port ports_2 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_2),
    .send(ports_2_send),
    .receive({ports_31_send[167:112], ports_30_send[167:112], ports_29_send[167:112],
      ports_28_send[167:112], ports_27_send[167:112], ports_26_send[167:112],
      ports_25_send[167:112], ports_24_send[167:112], ports_23_send[167:112],
      ports_22_send[167:112], ports_21_send[167:112], ports_20_send[167:112],
      ports_19_send[167:112], ports_18_send[167:112], ports_17_send[167:112],
      ports_16_send[167:112], ports_15_send[167:112], ports_14_send[167:112],
      ports_13_send[167:112], ports_12_send[167:112], ports_11_send[167:112],
      ports_10_send[167:112], ports_9_send[167:112], ports_8_send[167:112], ports_7_send[167:112],
      ports_6_send[167:112], ports_5_send[167:112], ports_4_send[167:112], ports_3_send[167:112],
      ports_2_send[167:112], ports_1_send[167:112], ports_0_send[167:112]}),
    .out_data(out_data_2)
  );
  ive_noc_port ports_3 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_3),
    .send(ports_3_send),
    .receive({ports_31_send[223:168], ports_30_send[223:168], ports_29_send[223:168],
      ports_28_send[223:168], ports_27_send[223:168], ports_26_send[223:168],
      ports_25_send[223:168], ports_24_send[223:168], ports_23_send[223:168],
      ports_22_send[223:168], ports_21_send[223:168], ports_20_send[223:168],
      ports_19_send[223:168], ports_18_send[223:168], ports_17_send[223:168],
      ports_16_send[223:168], ports_15_send[223:168], ports_14_send[223:168],
      ports_13_send[223:168], ports_12_send[223:168], ports_11_send[223:168],
      ports_10_send[223:168], ports_9_send[223:168], ports_8_send[223:168], ports_7_send[223:168],
      ports_6_send[223:168], ports_5_send[223:168], ports_4_send[223:168], ports_3_send[223:168],
      ports_2_send[223:168], ports_1_send[223:168], ports_0_send[223:168]}),
    .out_data(out_data_3)
  );
  ive_noc_port ports_4 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_4),
    .send(ports_4_send),
    .receive({ports_31_send[279:224], ports_30_send[279:224], ports_29_send[279:224],
      ports_28_send[279:224], ports_27_send[279:224], ports_26_send[279:224],
      ports_25_send[279:224], ports_24_send[279:224], ports_23_send[279:224],
      ports_22_send[279:224], ports_21_send[279:224], ports_20_send[279:224],
      ports_19_send[279:224], ports_18_send[279:224], ports_17_send[279:224],
      ports_16_send[279:224], ports_15_send[279:224], ports_14_send[279:224],
      ports_13_send[279:224], ports_12_send[279:224], ports_11_send[279:224],
      ports_10_send[279:224], ports_9_send[279:224], ports_8_send[279:224], ports_7_send[279:224],
      ports_6_send[279:224], ports_5_send[279:224], ports_4_send[279:224], ports_3_send[279:224],
      ports_2_send[279:224], ports_1_send[279:224], ports_0_send[279:224]}),
    .out_data(out_data_4)
  );
  ive_noc_port ports_5 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_5),
    .send(ports_5_send),
    .receive({ports_31_send[335:280], ports_30_send[335:280], ports_29_send[335:280],
      ports_28_send[335:280], ports_27_send[335:280], ports_26_send[335:280],
      ports_25_send[335:280], ports_24_send[335:280], ports_23_send[335:280],
      ports_22_send[335:280], ports_21_send[335:280], ports_20_send[335:280],
      ports_19_send[335:280], ports_18_send[335:280], ports_17_send[335:280],
      ports_16_send[335:280], ports_15_send[335:280], ports_14_send[335:280],
      ports_13_send[335:280], ports_12_send[335:280], ports_11_send[335:280],
      ports_10_send[335:280], ports_9_send[335:280], ports_8_send[335:280], ports_7_send[335:280],
      ports_6_send[335:280], ports_5_send[335:280], ports_4_send[335:280], ports_3_send[335:280],
      ports_2_send[335:280], ports_1_send[335:280], ports_0_send[335:280]}),
    .out_data(out_data_5)
  );
  ive_noc_port ports_6 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_6),
    .send(ports_6_send),
    .receive({ports_31_send[391:336], ports_30_send[391:336], ports_29_send[391:336],
      ports_28_send[391:336], ports_27_send[391:336], ports_26_send[391:336],
      ports_25_send[391:336], ports_24_send[391:336], ports_23_send[391:336],
      ports_22_send[391:336], ports_21_send[391:336], ports_20_send[391:336],
      ports_19_send[391:336], ports_18_send[391:336], ports_17_send[391:336],
      ports_16_send[391:336], ports_15_send[391:336], ports_14_send[391:336],
      ports_13_send[391:336], ports_12_send[391:336], ports_11_send[391:336],
      ports_10_send[391:336], ports_9_send[391:336], ports_8_send[391:336], ports_7_send[391:336],
      ports_6_send[391:336], ports_5_send[391:336], ports_4_send[391:336], ports_3_send[391:336],
      ports_2_send[391:336], ports_1_send[391:336], ports_0_send[391:336]}),
    .out_data(out_data_6)
  );
  ive_noc_port ports_7 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_7),
    .send(ports_7_send),
    .receive({ports_31_send[447:392], ports_30_send[447:392], ports_29_send[447:392],
      ports_28_send[447:392], ports_27_send[447:392], ports_26_send[447:392],
      ports_25_send[447:392], ports_24_send[447:392], ports_23_send[447:392],
      ports_22_send[447:392], ports_21_send[447:392], ports_20_send[447:392],
      ports_19_send[447:392], ports_18_send[447:392], ports_17_send[447:392],
      ports_16_send[447:392], ports_15_send[447:392], ports_14_send[447:392],
      ports_13_send[447:392], ports_12_send[447:392], ports_11_send[447:392],
      ports_10_send[447:392], ports_9_send[447:392], ports_8_send[447:392], ports_7_send[447:392],
      ports_6_send[447:392], ports_5_send[447:392], ports_4_send[447:392], ports_3_send[447:392],
      ports_2_send[447:392], ports_1_send[447:392], ports_0_send[447:392]}),
    .out_data(out_data_7)
  );
  ive_noc_port ports_8 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_8),
    .send(ports_8_send),
    .receive({ports_31_send[503:448], ports_30_send[503:448], ports_29_send[503:448],
      ports_28_send[503:448], ports_27_send[503:448], ports_26_send[503:448],
      ports_25_send[503:448], ports_24_send[503:448], ports_23_send[503:448],
      ports_22_send[503:448], ports_21_send[503:448], ports_20_send[503:448],
      ports_19_send[503:448], ports_18_send[503:448], ports_17_send[503:448],
      ports_16_send[503:448], ports_15_send[503:448], ports_14_send[503:448],
      ports_13_send[503:448], ports_12_send[503:448], ports_11_send[503:448],
      ports_10_send[503:448], ports_9_send[503:448], ports_8_send[503:448], ports_7_send[503:448],
      ports_6_send[503:448], ports_5_send[503:448], ports_4_send[503:448], ports_3_send[503:448],
      ports_2_send[503:448], ports_1_send[503:448], ports_0_send[503:448]}),
    .out_data(out_data_8)
  );
  ive_noc_port ports_9 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_9),
    .send(ports_9_send),
    .receive({ports_31_send[559:504], ports_30_send[559:504], ports_29_send[559:504],
      ports_28_send[559:504], ports_27_send[559:504], ports_26_send[559:504],
      ports_25_send[559:504], ports_24_send[559:504], ports_23_send[559:504],
      ports_22_send[559:504], ports_21_send[559:504], ports_20_send[559:504],
      ports_19_send[559:504], ports_18_send[559:504], ports_17_send[559:504],
      ports_16_send[559:504], ports_15_send[559:504], ports_14_send[559:504],
      ports_13_send[559:504], ports_12_send[559:504], ports_11_send[559:504],
      ports_10_send[559:504], ports_9_send[559:504], ports_8_send[559:504], ports_7_send[559:504],
      ports_6_send[559:504], ports_5_send[559:504], ports_4_send[559:504], ports_3_send[559:504],
      ports_2_send[559:504], ports_1_send[559:504], ports_0_send[559:504]}),
    .out_data(out_data_9)
  );
  ive_noc_port ports_10 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_10),
    .send(ports_10_send),
    .receive({ports_31_send[615:560], ports_30_send[615:560], ports_29_send[615:560],
      ports_28_send[615:560], ports_27_send[615:560], ports_26_send[615:560],
      ports_25_send[615:560], ports_24_send[615:560], ports_23_send[615:560],
      ports_22_send[615:560], ports_21_send[615:560], ports_20_send[615:560],
      ports_19_send[615:560], ports_18_send[615:560], ports_17_send[615:560],
      ports_16_send[615:560], ports_15_send[615:560], ports_14_send[615:560],
      ports_13_send[615:560], ports_12_send[615:560], ports_11_send[615:560],
      ports_10_send[615:560], ports_9_send[615:560], ports_8_send[615:560], ports_7_send[615:560],
      ports_6_send[615:560], ports_5_send[615:560], ports_4_send[615:560], ports_3_send[615:560],
      ports_2_send[615:560], ports_1_send[615:560], ports_0_send[615:560]}),
    .out_data(out_data_10)
  );
  ive_noc_port ports_11 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_11),
    .send(ports_11_send),
    .receive({ports_31_send[671:616], ports_30_send[671:616], ports_29_send[671:616],
      ports_28_send[671:616], ports_27_send[671:616], ports_26_send[671:616],
      ports_25_send[671:616], ports_24_send[671:616], ports_23_send[671:616],
      ports_22_send[671:616], ports_21_send[671:616], ports_20_send[671:616],
      ports_19_send[671:616], ports_18_send[671:616], ports_17_send[671:616],
      ports_16_send[671:616], ports_15_send[671:616], ports_14_send[671:616],
      ports_13_send[671:616], ports_12_send[671:616], ports_11_send[671:616],
      ports_10_send[671:616], ports_9_send[671:616], ports_8_send[671:616], ports_7_send[671:616],
      ports_6_send[671:616], ports_5_send[671:616], ports_4_send[671:616], ports_3_send[671:616],
      ports_2_send[671:616], ports_1_send[671:616], ports_0_send[671:616]}),
    .out_data(out_data_11)
  );
  ive_noc_port ports_12 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_12),
    .send(ports_12_send),
    .receive({ports_31_send[727:672], ports_30_send[727:672], ports_29_send[727:672],
      ports_28_send[727:672], ports_27_send[727:672], ports_26_send[727:672],
      ports_25_send[727:672], ports_24_send[727:672], ports_23_send[727:672],
      ports_22_send[727:672], ports_21_send[727:672], ports_20_send[727:672],
      ports_19_send[727:672], ports_18_send[727:672], ports_17_send[727:672],
      ports_16_send[727:672], ports_15_send[727:672], ports_14_send[727:672],
      ports_13_send[727:672], ports_12_send[727:672], ports_11_send[727:672],
      ports_10_send[727:672], ports_9_send[727:672], ports_8_send[727:672], ports_7_send[727:672],
      ports_6_send[727:672], ports_5_send[727:672], ports_4_send[727:672], ports_3_send[727:672],
      ports_2_send[727:672], ports_1_send[727:672], ports_0_send[727:672]}),
    .out_data(out_data_12)
  );
  ive_noc_port ports_13 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_13),
    .send(ports_13_send),
    .receive({ports_31_send[783:728], ports_30_send[783:728], ports_29_send[783:728],
      ports_28_send[783:728], ports_27_send[783:728], ports_26_send[783:728],
      ports_25_send[783:728], ports_24_send[783:728], ports_23_send[783:728],
      ports_22_send[783:728], ports_21_send[783:728], ports_20_send[783:728],
      ports_19_send[783:728], ports_18_send[783:728], ports_17_send[783:728],
      ports_16_send[783:728], ports_15_send[783:728], ports_14_send[783:728],
      ports_13_send[783:728], ports_12_send[783:728], ports_11_send[783:728],
      ports_10_send[783:728], ports_9_send[783:728], ports_8_send[783:728], ports_7_send[783:728],
      ports_6_send[783:728], ports_5_send[783:728], ports_4_send[783:728], ports_3_send[783:728],
      ports_2_send[783:728], ports_1_send[783:728], ports_0_send[783:728]}),
    .out_data(out_data_13)
  );
  ive_noc_port ports_14 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_14),
    .send(ports_14_send),
    .receive({ports_31_send[839:784], ports_30_send[839:784], ports_29_send[839:784],
      ports_28_send[839:784], ports_27_send[839:784], ports_26_send[839:784],
      ports_25_send[839:784], ports_24_send[839:784], ports_23_send[839:784],
      ports_22_send[839:784], ports_21_send[839:784], ports_20_send[839:784],
      ports_19_send[839:784], ports_18_send[839:784], ports_17_send[839:784],
      ports_16_send[839:784], ports_15_send[839:784], ports_14_send[839:784],
      ports_13_send[839:784], ports_12_send[839:784], ports_11_send[839:784],
      ports_10_send[839:784], ports_9_send[839:784], ports_8_send[839:784], ports_7_send[839:784],
      ports_6_send[839:784], ports_5_send[839:784], ports_4_send[839:784], ports_3_send[839:784],
      ports_2_send[839:784], ports_1_send[839:784], ports_0_send[839:784]}),
    .out_data(out_data_14)
  );
  ive_noc_port ports_15 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_15),
    .send(ports_15_send),
    .receive({ports_31_send[895:840], ports_30_send[895:840], ports_29_send[895:840],
      ports_28_send[895:840], ports_27_send[895:840], ports_26_send[895:840],
      ports_25_send[895:840], ports_24_send[895:840], ports_23_send[895:840],
      ports_22_send[895:840], ports_21_send[895:840], ports_20_send[895:840],
      ports_19_send[895:840], ports_18_send[895:840], ports_17_send[895:840],
      ports_16_send[895:840], ports_15_send[895:840], ports_14_send[895:840],
      ports_13_send[895:840], ports_12_send[895:840], ports_11_send[895:840],
      ports_10_send[895:840], ports_9_send[895:840], ports_8_send[895:840], ports_7_send[895:840],
      ports_6_send[895:840], ports_5_send[895:840], ports_4_send[895:840], ports_3_send[895:840],
      ports_2_send[895:840], ports_1_send[895:840], ports_0_send[895:840]}),
    .out_data(out_data_15)
  );
  ive_noc_port ports_16 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_16),
    .send(ports_16_send),
    .receive({ports_31_send[951:896], ports_30_send[951:896], ports_29_send[951:896],
      ports_28_send[951:896], ports_27_send[951:896], ports_26_send[951:896],
      ports_25_send[951:896], ports_24_send[951:896], ports_23_send[951:896],
      ports_22_send[951:896], ports_21_send[951:896], ports_20_send[951:896],
      ports_19_send[951:896], ports_18_send[951:896], ports_17_send[951:896],
      ports_16_send[951:896], ports_15_send[951:896], ports_14_send[951:896],
      ports_13_send[951:896], ports_12_send[951:896], ports_11_send[951:896],
      ports_10_send[951:896], ports_9_send[951:896], ports_8_send[951:896], ports_7_send[951:896],
      ports_6_send[951:896], ports_5_send[951:896], ports_4_send[951:896], ports_3_send[951:896],
      ports_2_send[951:896], ports_1_send[951:896], ports_0_send[951:896]}),
    .out_data(out_data_16)
  );
  ive_noc_port ports_17 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_17),
    .send(ports_17_send),
    .receive({ports_31_send[1007:952], ports_30_send[1007:952], ports_29_send[1007:952],
      ports_28_send[1007:952], ports_27_send[1007:952], ports_26_send[1007:952],
      ports_25_send[1007:952], ports_24_send[1007:952], ports_23_send[1007:952],
      ports_22_send[1007:952], ports_21_send[1007:952], ports_20_send[1007:952],
      ports_19_send[1007:952], ports_18_send[1007:952], ports_17_send[1007:952],
      ports_16_send[1007:952], ports_15_send[1007:952], ports_14_send[1007:952],
      ports_13_send[1007:952], ports_12_send[1007:952], ports_11_send[1007:952],
      ports_10_send[1007:952], ports_9_send[1007:952], ports_8_send[1007:952],
      ports_7_send[1007:952], ports_6_send[1007:952], ports_5_send[1007:952],
      ports_4_send[1007:952], ports_3_send[1007:952], ports_2_send[1007:952],
      ports_1_send[1007:952], ports_0_send[1007:952]}),
    .out_data(out_data_17)
  );
  ive_noc_port ports_18 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_18),
    .send(ports_18_send),
    .receive({ports_31_send[1063:1008], ports_30_send[1063:1008], ports_29_send[1063:1008],
      ports_28_send[1063:1008], ports_27_send[1063:1008], ports_26_send[1063:1008],
      ports_25_send[1063:1008], ports_24_send[1063:1008], ports_23_send[1063:1008],
      ports_22_send[1063:1008], ports_21_send[1063:1008], ports_20_send[1063:1008],
      ports_19_send[1063:1008], ports_18_send[1063:1008], ports_17_send[1063:1008],
      ports_16_send[1063:1008], ports_15_send[1063:1008], ports_14_send[1063:1008],
      ports_13_send[1063:1008], ports_12_send[1063:1008], ports_11_send[1063:1008],
      ports_10_send[1063:1008], ports_9_send[1063:1008], ports_8_send[1063:1008],
      ports_7_send[1063:1008], ports_6_send[1063:1008], ports_5_send[1063:1008],
      ports_4_send[1063:1008], ports_3_send[1063:1008], ports_2_send[1063:1008],
      ports_1_send[1063:1008], ports_0_send[1063:1008]}),
    .out_data(out_data_18)
  );
  ive_noc_port ports_19 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_19),
    .send(ports_19_send),
    .receive({ports_31_send[1119:1064], ports_30_send[1119:1064], ports_29_send[1119:1064],
      ports_28_send[1119:1064], ports_27_send[1119:1064], ports_26_send[1119:1064],
      ports_25_send[1119:1064], ports_24_send[1119:1064], ports_23_send[1119:1064],
      ports_22_send[1119:1064], ports_21_send[1119:1064], ports_20_send[1119:1064],
      ports_19_send[1119:1064], ports_18_send[1119:1064], ports_17_send[1119:1064],
      ports_16_send[1119:1064], ports_15_send[1119:1064], ports_14_send[1119:1064],
      ports_13_send[1119:1064], ports_12_send[1119:1064], ports_11_send[1119:1064],
      ports_10_send[1119:1064], ports_9_send[1119:1064], ports_8_send[1119:1064],
      ports_7_send[1119:1064], ports_6_send[1119:1064], ports_5_send[1119:1064],
      ports_4_send[1119:1064], ports_3_send[1119:1064], ports_2_send[1119:1064],
      ports_1_send[1119:1064], ports_0_send[1119:1064]}),
    .out_data(out_data_19)
  );
  ive_noc_port ports_20 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_20),
    .send(ports_20_send),
    .receive({ports_31_send[1175:1120], ports_30_send[1175:1120], ports_29_send[1175:1120],
      ports_28_send[1175:1120], ports_27_send[1175:1120], ports_26_send[1175:1120],
      ports_25_send[1175:1120], ports_24_send[1175:1120], ports_23_send[1175:1120],
      ports_22_send[1175:1120], ports_21_send[1175:1120], ports_20_send[1175:1120],
      ports_19_send[1175:1120], ports_18_send[1175:1120], ports_17_send[1175:1120],
      ports_16_send[1175:1120], ports_15_send[1175:1120], ports_14_send[1175:1120],
      ports_13_send[1175:1120], ports_12_send[1175:1120], ports_11_send[1175:1120],
      ports_10_send[1175:1120], ports_9_send[1175:1120], ports_8_send[1175:1120],
      ports_7_send[1175:1120], ports_6_send[1175:1120], ports_5_send[1175:1120],
      ports_4_send[1175:1120], ports_3_send[1175:1120], ports_2_send[1175:1120],
      ports_1_send[1175:1120], ports_0_send[1175:1120]}),
    .out_data(out_data_20)
  );
  ive_noc_port ports_21 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_21),
    .send(ports_21_send),
    .receive({ports_31_send[1231:1176], ports_30_send[1231:1176], ports_29_send[1231:1176],
      ports_28_send[1231:1176], ports_27_send[1231:1176], ports_26_send[1231:1176],
      ports_25_send[1231:1176], ports_24_send[1231:1176], ports_23_send[1231:1176],
      ports_22_send[1231:1176], ports_21_send[1231:1176], ports_20_send[1231:1176],
      ports_19_send[1231:1176], ports_18_send[1231:1176], ports_17_send[1231:1176],
      ports_16_send[1231:1176], ports_15_send[1231:1176], ports_14_send[1231:1176],
      ports_13_send[1231:1176], ports_12_send[1231:1176], ports_11_send[1231:1176],
      ports_10_send[1231:1176], ports_9_send[1231:1176], ports_8_send[1231:1176],
      ports_7_send[1231:1176], ports_6_send[1231:1176], ports_5_send[1231:1176],
      ports_4_send[1231:1176], ports_3_send[1231:1176], ports_2_send[1231:1176],
      ports_1_send[1231:1176], ports_0_send[1231:1176]}),
    .out_data(out_data_21)
  );
  ive_noc_port ports_22 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_22),
    .send(ports_22_send),
    .receive({ports_31_send[1287:1232], ports_30_send[1287:1232], ports_29_send[1287:1232],
      ports_28_send[1287:1232], ports_27_send[1287:1232], ports_26_send[1287:1232],
      ports_25_send[1287:1232], ports_24_send[1287:1232], ports_23_send[1287:1232],
      ports_22_send[1287:1232], ports_21_send[1287:1232], ports_20_send[1287:1232],
      ports_19_send[1287:1232], ports_18_send[1287:1232], ports_17_send[1287:1232],
      ports_16_send[1287:1232], ports_15_send[1287:1232], ports_14_send[1287:1232],
      ports_13_send[1287:1232], ports_12_send[1287:1232], ports_11_send[1287:1232],
      ports_10_send[1287:1232], ports_9_send[1287:1232], ports_8_send[1287:1232],
      ports_7_send[1287:1232], ports_6_send[1287:1232], ports_5_send[1287:1232],
      ports_4_send[1287:1232], ports_3_send[1287:1232], ports_2_send[1287:1232],
      ports_1_send[1287:1232], ports_0_send[1287:1232]}),
    .out_data(out_data_22)
  );
  ive_noc_port ports_23 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_23),
    .send(ports_23_send),
    .receive({ports_31_send[1343:1288], ports_30_send[1343:1288], ports_29_send[1343:1288],
      ports_28_send[1343:1288], ports_27_send[1343:1288], ports_26_send[1343:1288],
      ports_25_send[1343:1288], ports_24_send[1343:1288], ports_23_send[1343:1288],
      ports_22_send[1343:1288], ports_21_send[1343:1288], ports_20_send[1343:1288],
      ports_19_send[1343:1288], ports_18_send[1343:1288], ports_17_send[1343:1288],
      ports_16_send[1343:1288], ports_15_send[1343:1288], ports_14_send[1343:1288],
      ports_13_send[1343:1288], ports_12_send[1343:1288], ports_11_send[1343:1288],
      ports_10_send[1343:1288], ports_9_send[1343:1288], ports_8_send[1343:1288],
      ports_7_send[1343:1288], ports_6_send[1343:1288], ports_5_send[1343:1288],
      ports_4_send[1343:1288], ports_3_send[1343:1288], ports_2_send[1343:1288],
      ports_1_send[1343:1288], ports_0_send[1343:1288]}),
    .out_data(out_data_23)
  );
  ive_noc_port ports_24 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_24),
    .send(ports_24_send),
    .receive({ports_31_send[1399:1344], ports_30_send[1399:1344], ports_29_send[1399:1344],
      ports_28_send[1399:1344], ports_27_send[1399:1344], ports_26_send[1399:1344],
      ports_25_send[1399:1344], ports_24_send[1399:1344], ports_23_send[1399:1344],
      ports_22_send[1399:1344], ports_21_send[1399:1344], ports_20_send[1399:1344],
      ports_19_send[1399:1344], ports_18_send[1399:1344], ports_17_send[1399:1344],
      ports_16_send[1399:1344], ports_15_send[1399:1344], ports_14_send[1399:1344],
      ports_13_send[1399:1344], ports_12_send[1399:1344], ports_11_send[1399:1344],
      ports_10_send[1399:1344], ports_9_send[1399:1344], ports_8_send[1399:1344],
      ports_7_send[1399:1344], ports_6_send[1399:1344], ports_5_send[1399:1344],
      ports_4_send[1399:1344], ports_3_send[1399:1344], ports_2_send[1399:1344],
      ports_1_send[1399:1344], ports_0_send[1399:1344]}),
    .out_data(out_data_24)
  );
  ive_noc_port ports_25 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_25),
    .send(ports_25_send),
    .receive({ports_31_send[1455:1400], ports_30_send[1455:1400], ports_29_send[1455:1400],
      ports_28_send[1455:1400], ports_27_send[1455:1400], ports_26_send[1455:1400],
      ports_25_send[1455:1400], ports_24_send[1455:1400], ports_23_send[1455:1400],
      ports_22_send[1455:1400], ports_21_send[1455:1400], ports_20_send[1455:1400],
      ports_19_send[1455:1400], ports_18_send[1455:1400], ports_17_send[1455:1400],
      ports_16_send[1455:1400], ports_15_send[1455:1400], ports_14_send[1455:1400],
      ports_13_send[1455:1400], ports_12_send[1455:1400], ports_11_send[1455:1400],
      ports_10_send[1455:1400], ports_9_send[1455:1400], ports_8_send[1455:1400],
      ports_7_send[1455:1400], ports_6_send[1455:1400], ports_5_send[1455:1400],
      ports_4_send[1455:1400], ports_3_send[1455:1400], ports_2_send[1455:1400],
      ports_1_send[1455:1400], ports_0_send[1455:1400]}),
    .out_data(out_data_25)
  );
  ive_noc_port ports_26 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_26),
    .send(ports_26_send),
    .receive({ports_31_send[1511:1456], ports_30_send[1511:1456], ports_29_send[1511:1456],
      ports_28_send[1511:1456], ports_27_send[1511:1456], ports_26_send[1511:1456],
      ports_25_send[1511:1456], ports_24_send[1511:1456], ports_23_send[1511:1456],
      ports_22_send[1511:1456], ports_21_send[1511:1456], ports_20_send[1511:1456],
      ports_19_send[1511:1456], ports_18_send[1511:1456], ports_17_send[1511:1456],
      ports_16_send[1511:1456], ports_15_send[1511:1456], ports_14_send[1511:1456],
      ports_13_send[1511:1456], ports_12_send[1511:1456], ports_11_send[1511:1456],
      ports_10_send[1511:1456], ports_9_send[1511:1456], ports_8_send[1511:1456],
      ports_7_send[1511:1456], ports_6_send[1511:1456], ports_5_send[1511:1456],
      ports_4_send[1511:1456], ports_3_send[1511:1456], ports_2_send[1511:1456],
      ports_1_send[1511:1456], ports_0_send[1511:1456]}),
    .out_data(out_data_26)
  );
  ive_noc_port ports_27 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_27),
    .send(ports_27_send),
    .receive({ports_31_send[1567:1512], ports_30_send[1567:1512], ports_29_send[1567:1512],
      ports_28_send[1567:1512], ports_27_send[1567:1512], ports_26_send[1567:1512],
      ports_25_send[1567:1512], ports_24_send[1567:1512], ports_23_send[1567:1512],
      ports_22_send[1567:1512], ports_21_send[1567:1512], ports_20_send[1567:1512],
      ports_19_send[1567:1512], ports_18_send[1567:1512], ports_17_send[1567:1512],
      ports_16_send[1567:1512], ports_15_send[1567:1512], ports_14_send[1567:1512],
      ports_13_send[1567:1512], ports_12_send[1567:1512], ports_11_send[1567:1512],
      ports_10_send[1567:1512], ports_9_send[1567:1512], ports_8_send[1567:1512],
      ports_7_send[1567:1512], ports_6_send[1567:1512], ports_5_send[1567:1512],
      ports_4_send[1567:1512], ports_3_send[1567:1512], ports_2_send[1567:1512],
      ports_1_send[1567:1512], ports_0_send[1567:1512]}),
    .out_data(out_data_27)
  );
  ive_noc_port ports_28 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_28),
    .send(ports_28_send),
    .receive({ports_31_send[1623:1568], ports_30_send[1623:1568], ports_29_send[1623:1568],
      ports_28_send[1623:1568], ports_27_send[1623:1568], ports_26_send[1623:1568],
      ports_25_send[1623:1568], ports_24_send[1623:1568], ports_23_send[1623:1568],
      ports_22_send[1623:1568], ports_21_send[1623:1568], ports_20_send[1623:1568],
      ports_19_send[1623:1568], ports_18_send[1623:1568], ports_17_send[1623:1568],
      ports_16_send[1623:1568], ports_15_send[1623:1568], ports_14_send[1623:1568],
      ports_13_send[1623:1568], ports_12_send[1623:1568], ports_11_send[1623:1568],
      ports_10_send[1623:1568], ports_9_send[1623:1568], ports_8_send[1623:1568],
      ports_7_send[1623:1568], ports_6_send[1623:1568], ports_5_send[1623:1568],
      ports_4_send[1623:1568], ports_3_send[1623:1568], ports_2_send[1623:1568],
      ports_1_send[1623:1568], ports_0_send[1623:1568]}),
    .out_data(out_data_28)
  );
  ive_noc_port ports_29 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_29),
    .send(ports_29_send),
    .receive({ports_31_send[1679:1624], ports_30_send[1679:1624], ports_29_send[1679:1624],
      ports_28_send[1679:1624], ports_27_send[1679:1624], ports_26_send[1679:1624],
      ports_25_send[1679:1624], ports_24_send[1679:1624], ports_23_send[1679:1624],
      ports_22_send[1679:1624], ports_21_send[1679:1624], ports_20_send[1679:1624],
      ports_19_send[1679:1624], ports_18_send[1679:1624], ports_17_send[1679:1624],
      ports_16_send[1679:1624], ports_15_send[1679:1624], ports_14_send[1679:1624],
      ports_13_send[1679:1624], ports_12_send[1679:1624], ports_11_send[1679:1624],
      ports_10_send[1679:1624], ports_9_send[1679:1624], ports_8_send[1679:1624],
      ports_7_send[1679:1624], ports_6_send[1679:1624], ports_5_send[1679:1624],
      ports_4_send[1679:1624], ports_3_send[1679:1624], ports_2_send[1679:1624],
      ports_1_send[1679:1624], ports_0_send[1679:1624]}),
    .out_data(out_data_29)
  );
  ive_noc_port ports_30 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_30),
    .send(ports_30_send),
    .receive({ports_31_send[1735:1680], ports_30_send[1735:1680], ports_29_send[1735:1680],
      ports_28_send[1735:1680], ports_27_send[1735:1680], ports_26_send[1735:1680],
      ports_25_send[1735:1680], ports_24_send[1735:1680], ports_23_send[1735:1680],
      ports_22_send[1735:1680], ports_21_send[1735:1680], ports_20_send[1735:1680],
      ports_19_send[1735:1680], ports_18_send[1735:1680], ports_17_send[1735:1680],
      ports_16_send[1735:1680], ports_15_send[1735:1680], ports_14_send[1735:1680],
      ports_13_send[1735:1680], ports_12_send[1735:1680], ports_11_send[1735:1680],
      ports_10_send[1735:1680], ports_9_send[1735:1680], ports_8_send[1735:1680],
      ports_7_send[1735:1680], ports_6_send[1735:1680], ports_5_send[1735:1680],
      ports_4_send[1735:1680], ports_3_send[1735:1680], ports_2_send[1735:1680],
      ports_1_send[1735:1680], ports_0_send[1735:1680]}),
    .out_data(out_data_30)
  );
  ive_noc_port ports_31 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data_31),
    .send(ports_31_send),
    .receive({ports_31_send[1791:1736], ports_30_send[1791:1736], ports_29_send[1791:1736],
      ports_28_send[1791:1736], ports_27_send[1791:1736], ports_26_send[1791:1736],
      ports_25_send[1791:1736], ports_24_send[1791:1736], ports_23_send[1791:1736],
      ports_22_send[1791:1736], ports_21_send[1791:1736], ports_20_send[1791:1736],
      ports_19_send[1791:1736], ports_18_send[1791:1736], ports_17_send[1791:1736],
      ports_16_send[1791:1736], ports_15_send[1791:1736], ports_14_send[1791:1736],
      ports_13_send[1791:1736], ports_12_send[1791:1736], ports_11_send[1791:1736],
      ports_10_send[1791:1736], ports_9_send[1791:1736], ports_8_send[1791:1736],
      ports_7_send[1791:1736], ports_6_send[1791:1736], ports_5_send[1791:1736],
      ports_4_send[1791:1736], ports_3_send[1791:1736], ports_2_send[1791:1736],
      ports_1_send[1791:1736], ports_0_send[1791:1736]}),
    .out_data(out_data_31)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
