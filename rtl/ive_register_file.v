// 9216 rows in eight interleaved single-port banks.
//
// They have three write ports and seven read ports.
//
// The last write port is for loads and the last read port for stores. They get the banks that the
// others leave idle.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_register_file (
  // The clock.
  input  wire clock,
  // Each write port's request: the EWU's, the AutoU's and the loads'. Fields: sides[1:0],
  // skipped[5:2], row[21:6].
  input  wire [21:0] writes_0,
  // The same, number 1.
  input  wire [21:0] writes_1,
  // The same, number 2.
  input  wire [21:0] writes_2,
  // Each write port's row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] write_data_0,
  // The same, number 1.
  input  wire [3583:0] write_data_1,
  // The same, number 2.
  input  wire [3583:0] write_data_2,
  // Each read port's request: the EWU's four, the sysNTTUs', the AutoU's and the stores'. Fields:
  // sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] reads_0,
  // The same, number 1.
  input  wire [21:0] reads_1,
  // The same, number 2.
  input  wire [21:0] reads_2,
  // The same, number 3.
  input  wire [21:0] reads_3,
  // The same, number 4.
  input  wire [21:0] reads_4,
  // The same, number 5.
  input  wire [21:0] reads_5,
  // The same, number 6.
  input  wire [21:0] reads_6,
  // Each read port's row, after the memory's latency. What was not read is zero. 128 lanes of 28
  // bits, lane 0 lowest.
  output wire [3583:0] read_data_0,
  // The same, number 1.
  output wire [3583:0] read_data_1,
  // The same, number 2.
  output wire [3583:0] read_data_2,
  // The same, number 3.
  output wire [3583:0] read_data_3,
  // The same, number 4.
  output wire [3583:0] read_data_4,
  // The same, number 5.
  output wire [3583:0] read_data_5,
  // The same, number 6.
  output wire [3583:0] read_data_6,
  // The load's write gets its bank.
  output wire load_granted,
  // The store's read gets its bank.
  output wire store_granted
);
  wire [9:0] arbiter_granted;
  wire [29:0] arbiter_port_bank;
  wire [79:0] arbiter_port_slices;
  wire [63:0] arbiter_bank_slices;
  wire [103:0] arbiter_bank_address;
  wire [15:0] arbiter_bank_source;
  wire [447:0] slices_0_read_data_0;
  wire [447:0] slices_0_read_data_1;
  wire [447:0] slices_0_read_data_2;
  wire [447:0] slices_0_read_data_3;
  wire [447:0] slices_0_read_data_4;
  wire [447:0] slices_0_read_data_5;
  wire [447:0] slices_0_read_data_6;
  wire [447:0] slices_1_read_data_0;
  wire [447:0] slices_1_read_data_1;
  wire [447:0] slices_1_read_data_2;
  wire [447:0] slices_1_read_data_3;
  wire [447:0] slices_1_read_data_4;
  wire [447:0] slices_1_read_data_5;
  wire [447:0] slices_1_read_data_6;
  wire [447:0] slices_2_read_data_0;
  wire [447:0] slices_2_read_data_1;
  wire [447:0] slices_2_read_data_2;
  wire [447:0] slices_2_read_data_3;
  wire [447:0] slices_2_read_data_4;
  wire [447:0] slices_2_read_data_5;
  wire [447:0] slices_2_read_data_6;
  wire [447:0] slices_3_read_data_0;
  wire [447:0] slices_3_read_data_1;
  wire [447:0] slices_3_read_data_2;
  wire [447:0] slices_3_read_data_3;
  wire [447:0] slices_3_read_data_4;
  wire [447:0] slices_3_read_data_5;
  wire [447:0] slices_3_read_data_6;
  wire [447:0] slices_4_read_data_0;
  wire [447:0] slices_4_read_data_1;
  wire [447:0] slices_4_read_data_2;
  wire [447:0] slices_4_read_data_3;
  wire [447:0] slices_4_read_data_4;
  wire [447:0] slices_4_read_data_5;
  wire [447:0] slices_4_read_data_6;
  wire [447:0] slices_5_read_data_0;
  wire [447:0] slices_5_read_data_1;
  wire [447:0] slices_5_read_data_2;
  wire [447:0] slices_5_read_data_3;
  wire [447:0] slices_5_read_data_4;
  wire [447:0] slices_5_read_data_5;
  wire [447:0] slices_5_read_data_6;
  wire [447:0] slices_6_read_data_0;
  wire [447:0] slices_6_read_data_1;
  wire [447:0] slices_6_read_data_2;
  wire [447:0] slices_6_read_data_3;
  wire [447:0] slices_6_read_data_4;
  wire [447:0] slices_6_read_data_5;
  wire [447:0] slices_6_read_data_6;
  wire [447:0] slices_7_read_data_0;
  wire [447:0] slices_7_read_data_1;
  wire [447:0] slices_7_read_data_2;
  wire [447:0] slices_7_read_data_3;
  wire [447:0] slices_7_read_data_4;
  wire [447:0] slices_7_read_data_5;
  wire [447:0] slices_7_read_data_6;

  wire [20:0] slices_0_read_bank_term0 = {arbiter_port_bank[29:27], arbiter_port_bank[23:6]};

  assign read_data_0 = {slices_7_read_data_0, slices_6_read_data_0, slices_5_read_data_0,
      slices_4_read_data_0, slices_3_read_data_0, slices_2_read_data_0, slices_1_read_data_0,
      slices_0_read_data_0};
  assign read_data_1 = {slices_7_read_data_1, slices_6_read_data_1, slices_5_read_data_1,
      slices_4_read_data_1, slices_3_read_data_1, slices_2_read_data_1, slices_1_read_data_1,
      slices_0_read_data_1};
  assign read_data_2 = {slices_7_read_data_2, slices_6_read_data_2, slices_5_read_data_2,
      slices_4_read_data_2, slices_3_read_data_2, slices_2_read_data_2, slices_1_read_data_2,
      slices_0_read_data_2};
  assign read_data_3 = {slices_7_read_data_3, slices_6_read_data_3, slices_5_read_data_3,
      slices_4_read_data_3, slices_3_read_data_3, slices_2_read_data_3, slices_1_read_data_3,
      slices_0_read_data_3};
  assign read_data_4 = {slices_7_read_data_4, slices_6_read_data_4, slices_5_read_data_4,
      slices_4_read_data_4, slices_3_read_data_4, slices_2_read_data_4, slices_1_read_data_4,
      slices_0_read_data_4};
  assign read_data_5 = {slices_7_read_data_5, slices_6_read_data_5, slices_5_read_data_5,
      slices_4_read_data_5, slices_3_read_data_5, slices_2_read_data_5, slices_1_read_data_5,
      slices_0_read_data_5};
  assign read_data_6 = {slices_7_read_data_6, slices_6_read_data_6, slices_5_read_data_6,
      slices_4_read_data_6, slices_3_read_data_6, slices_2_read_data_6, slices_1_read_data_6,
      slices_0_read_data_6};
  assign load_granted = arbiter_granted[8];
  assign store_granted = arbiter_granted[9];

  ive_bank_arbiter arbiter (
    .requests_0(writes_0),
    .requests_1(writes_1),
    .requests_2(reads_0),
    .requests_3(reads_1),
    .requests_4(reads_2),
    .requests_5(reads_3),
    .requests_6(reads_4),
    .requests_7(reads_5),
    .requests_8(writes_2),
    .requests_9(reads_6),
    .granted(arbiter_granted),
    .port_bank(arbiter_port_bank),
    .port_slices(arbiter_port_slices),
    .bank_slices(arbiter_bank_slices),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source)
  );
  ive_register_slice slices_0 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[56], arbiter_bank_slices[48], arbiter_bank_slices[40],
      arbiter_bank_slices[32], arbiter_bank_slices[24], arbiter_bank_slices[16],
      arbiter_bank_slices[8], arbiter_bank_slices[0]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[447:0]),
    .write_data_1(write_data_1[447:0]),
    .write_data_2(write_data_2[447:0]),
    .read_enable({arbiter_port_slices[72], arbiter_port_slices[56], arbiter_port_slices[48],
      arbiter_port_slices[40], arbiter_port_slices[32], arbiter_port_slices[24],
      arbiter_port_slices[16]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_0_read_data_0),
    .read_data_1(slices_0_read_data_1),
    .read_data_2(slices_0_read_data_2),
    .read_data_3(slices_0_read_data_3),
    .read_data_4(slices_0_read_data_4),
    .read_data_5(slices_0_read_data_5),
    .read_data_6(slices_0_read_data_6)
  );
  ive_register_slice slices_1 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[57], arbiter_bank_slices[49], arbiter_bank_slices[41],
      arbiter_bank_slices[33], arbiter_bank_slices[25], arbiter_bank_slices[17],
      arbiter_bank_slices[9], arbiter_bank_slices[1]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[895:448]),
    .write_data_1(write_data_1[895:448]),
    .write_data_2(write_data_2[895:448]),
    .read_enable({arbiter_port_slices[73], arbiter_port_slices[57], arbiter_port_slices[49],
      arbiter_port_slices[41], arbiter_port_slices[33], arbiter_port_slices[25],
      arbiter_port_slices[17]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_1_read_data_0),
    .read_data_1(slices_1_read_data_1),
    .read_data_2(slices_1_read_data_2),
    .read_data_3(slices_1_read_data_3),
    .read_data_4(slices_1_read_data_4),
    .read_data_5(slices_1_read_data_5),
    .read_data_6(slices_1_read_data_6)
  );
  ive_register_slice slices_2 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[58], arbiter_bank_slices[50], arbiter_bank_slices[42],
      arbiter_bank_slices[34], arbiter_bank_slices[26], arbiter_bank_slices[18],
      arbiter_bank_slices[10], arbiter_bank_slices[2]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[1343:896]),
    .write_data_1(write_data_1[1343:896]),
    .write_data_2(write_data_2[1343:896]),
    .read_enable({arbiter_port_slices[74], arbiter_port_slices[58], arbiter_port_slices[50],
      arbiter_port_slices[42], arbiter_port_slices[34], arbiter_port_slices[26],
      arbiter_port_slices[18]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_2_read_data_0),
    .read_data_1(slices_2_read_data_1),
    .read_data_2(slices_2_read_data_2),
    .read_data_3(slices_2_read_data_3),
    .read_data_4(slices_2_read_data_4),
    .read_data_5(slices_2_read_data_5),
    .read_data_6(slices_2_read_data_6)
  );
  ive_register_slice slices_3 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[59], arbiter_bank_slices[51], arbiter_bank_slices[43],
      arbiter_bank_slices[35], arbiter_bank_slices[27], arbiter_bank_slices[19],
      arbiter_bank_slices[11], arbiter_bank_slices[3]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[1791:1344]),
    .write_data_1(write_data_1[1791:1344]),
    .write_data_2(write_data_2[1791:1344]),
    .read_enable({arbiter_port_slices[75], arbiter_port_slices[59], arbiter_port_slices[51],
      arbiter_port_slices[43], arbiter_port_slices[35], arbiter_port_slices[27],
      arbiter_port_slices[19]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_3_read_data_0),
    .read_data_1(slices_3_read_data_1),
    .read_data_2(slices_3_read_data_2),
    .read_data_3(slices_3_read_data_3),
    .read_data_4(slices_3_read_data_4),
    .read_data_5(slices_3_read_data_5),
    .read_data_6(slices_3_read_data_6)
  );
  ive_register_slice slices_4 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[60], arbiter_bank_slices[52], arbiter_bank_slices[44],
      arbiter_bank_slices[36], arbiter_bank_slices[28], arbiter_bank_slices[20],
      arbiter_bank_slices[12], arbiter_bank_slices[4]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[2239:1792]),
    .write_data_1(write_data_1[2239:1792]),
    .write_data_2(write_data_2[2239:1792]),
    .read_enable({arbiter_port_slices[76], arbiter_port_slices[60], arbiter_port_slices[52],
      arbiter_port_slices[44], arbiter_port_slices[36], arbiter_port_slices[28],
      arbiter_port_slices[20]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_4_read_data_0),
    .read_data_1(slices_4_read_data_1),
    .read_data_2(slices_4_read_data_2),
    .read_data_3(slices_4_read_data_3),
    .read_data_4(slices_4_read_data_4),
    .read_data_5(slices_4_read_data_5),
    .read_data_6(slices_4_read_data_6)
  );
  ive_register_slice slices_5 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[61], arbiter_bank_slices[53], arbiter_bank_slices[45],
      arbiter_bank_slices[37], arbiter_bank_slices[29], arbiter_bank_slices[21],
      arbiter_bank_slices[13], arbiter_bank_slices[5]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[2687:2240]),
    .write_data_1(write_data_1[2687:2240]),
    .write_data_2(write_data_2[2687:2240]),
    .read_enable({arbiter_port_slices[77], arbiter_port_slices[61], arbiter_port_slices[53],
      arbiter_port_slices[45], arbiter_port_slices[37], arbiter_port_slices[29],
      arbiter_port_slices[21]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_5_read_data_0),
    .read_data_1(slices_5_read_data_1),
    .read_data_2(slices_5_read_data_2),
    .read_data_3(slices_5_read_data_3),
    .read_data_4(slices_5_read_data_4),
    .read_data_5(slices_5_read_data_5),
    .read_data_6(slices_5_read_data_6)
  );
  ive_register_slice slices_6 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[62], arbiter_bank_slices[54], arbiter_bank_slices[46],
      arbiter_bank_slices[38], arbiter_bank_slices[30], arbiter_bank_slices[22],
      arbiter_bank_slices[14], arbiter_bank_slices[6]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[3135:2688]),
    .write_data_1(write_data_1[3135:2688]),
    .write_data_2(write_data_2[3135:2688]),
    .read_enable({arbiter_port_slices[78], arbiter_port_slices[62], arbiter_port_slices[54],
      arbiter_port_slices[46], arbiter_port_slices[38], arbiter_port_slices[30],
      arbiter_port_slices[22]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_6_read_data_0),
    .read_data_1(slices_6_read_data_1),
    .read_data_2(slices_6_read_data_2),
    .read_data_3(slices_6_read_data_3),
    .read_data_4(slices_6_read_data_4),
    .read_data_5(slices_6_read_data_5),
    .read_data_6(slices_6_read_data_6)
  );
  ive_register_slice slices_7 (
    .clock(clock),
    .bank_enable({arbiter_bank_slices[63], arbiter_bank_slices[55], arbiter_bank_slices[47],
      arbiter_bank_slices[39], arbiter_bank_slices[31], arbiter_bank_slices[23],
      arbiter_bank_slices[15], arbiter_bank_slices[7]}),
    .bank_address(arbiter_bank_address),
    .bank_source(arbiter_bank_source),
    .write_data_0(write_data_0[3583:3136]),
    .write_data_1(write_data_1[3583:3136]),
    .write_data_2(write_data_2[3583:3136]),
    .read_enable({arbiter_port_slices[79], arbiter_port_slices[63], arbiter_port_slices[55],
      arbiter_port_slices[47], arbiter_port_slices[39], arbiter_port_slices[31],
      arbiter_port_slices[23]}),
    .read_bank(slices_0_read_bank_term0),
    .read_data_0(slices_7_read_data_0),
    .read_data_1(slices_7_read_data_1),
    .read_data_2(slices_7_read_data_2),
    .read_data_3(slices_7_read_data_3),
    .read_data_4(slices_7_read_data_4),
    .read_data_5(slices_7_read_data_5),
    .read_data_6(slices_7_read_data_6)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
