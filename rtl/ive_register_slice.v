// Some lanes of every bank, and their crossbar.
// Generated from RustHDL. Change the Rust, not this file.
module ive_register_slice (
  input  wire clock,
  input  wire [7:0] bank_enable,
  input  wire [103:0] bank_address,
  input  wire [15:0] bank_source,
  input  wire [447:0] write_data_0,
  input  wire [447:0] write_data_1,
  input  wire [447:0] write_data_2,
  input  wire [6:0] read_enable,
  input  wire [20:0] read_bank,
  output wire [447:0] read_data_0,
  output wire [447:0] read_data_1,
  output wire [447:0] read_data_2,
  output wire [447:0] read_data_3,
  output wire [447:0] read_data_4,
  output wire [447:0] read_data_5,
  output wire [447:0] read_data_6
);
  reg [7:0] enable_q;
  reg [103:0] address_q;
  reg [15:0] source_q;
  reg [447:0] written_0_q;
  reg [447:0] written_1_q;
  reg [447:0] written_2_q;
  wire [447:0] banks_0_read_data;
  wire [447:0] banks_1_read_data;
  wire [447:0] banks_2_read_data;
  wire [447:0] banks_3_read_data;
  wire [447:0] banks_4_read_data;
  wire [447:0] banks_5_read_data;
  wire [447:0] banks_6_read_data;
  wire [447:0] banks_7_read_data;
  reg [13:0] reading_line;
  wire [6:0] reading_q = reading_line[13:7];
  reg [41:0] from_bank_line;
  wire [20:0] from_bank_q = from_bank_line[41:21];
  reg [447:0] read_0_q;
  reg [447:0] read_1_q;
  reg [447:0] read_2_q;
  reg [447:0] read_3_q;
  reg [447:0] read_4_q;
  reg [447:0] read_5_q;
  reg [447:0] read_6_q;

  assign read_data_0 = read_0_q;
  assign read_data_1 = read_1_q;
  assign read_data_2 = read_2_q;
  assign read_data_3 = read_3_q;
  assign read_data_4 = read_4_q;
  assign read_data_5 = read_5_q;
  assign read_data_6 = read_6_q;

  always @(posedge clock) enable_q <= bank_enable;
  always @(posedge clock) address_q <= bank_address;
  always @(posedge clock) source_q <= bank_source;
  always @(posedge clock) written_0_q <= write_data_0;
  always @(posedge clock) written_1_q <= write_data_1;
  always @(posedge clock) written_2_q <= write_data_2;
  always @(posedge clock) reading_line <= {reading_line[6:0], read_enable};
  always @(posedge clock) from_bank_line <= {from_bank_line[20:0], read_bank};
  always @(posedge clock) read_0_q <= reading_q[0] ? (from_bank_q[2] ? (from_bank_q[1] ?
      (from_bank_q[0] ? banks_7_read_data : banks_6_read_data) : from_bank_q[0] ? banks_5_read_data
      : banks_4_read_data) : from_bank_q[1] ? (from_bank_q[0] ? banks_3_read_data :
      banks_2_read_data) : from_bank_q[0] ? banks_1_read_data : banks_0_read_data) : 448'd0;
  always @(posedge clock) read_1_q <= reading_q[1] ? (from_bank_q[5] ? (from_bank_q[4] ?
      (from_bank_q[3] ? banks_7_read_data : banks_6_read_data) : from_bank_q[3] ? banks_5_read_data
      : banks_4_read_data) : from_bank_q[4] ? (from_bank_q[3] ? banks_3_read_data :
      banks_2_read_data) : from_bank_q[3] ? banks_1_read_data : banks_0_read_data) : 448'd0;
  always @(posedge clock) read_2_q <= reading_q[2] ? (from_bank_q[8] ? (from_bank_q[7] ?
      (from_bank_q[6] ? banks_7_read_data : banks_6_read_data) : from_bank_q[6] ? banks_5_read_data
      : banks_4_read_data) : from_bank_q[7] ? (from_bank_q[6] ? banks_3_read_data :
      banks_2_read_data) : from_bank_q[6] ? banks_1_read_data : banks_0_read_data) : 448'd0;
  always @(posedge clock) read_3_q <= reading_q[3] ? (from_bank_q[11] ? (from_bank_q[10] ?
      (from_bank_q[9] ? banks_7_read_data : banks_6_read_data) : from_bank_q[9] ? banks_5_read_data
      : banks_4_read_data) : from_bank_q[10] ? (from_bank_q[9] ? banks_3_read_data :
      banks_2_read_data) : from_bank_q[9] ? banks_1_read_data : banks_0_read_data) : 448'd0;
  always @(posedge clock) read_4_q <= reading_q[4] ? (from_bank_q[14] ? (from_bank_q[13] ?
      (from_bank_q[12] ? banks_7_read_data : banks_6_read_data) : from_bank_q[12] ?
      banks_5_read_data : banks_4_read_data) : from_bank_q[13] ? (from_bank_q[12] ?
      banks_3_read_data : banks_2_read_data) : from_bank_q[12] ? banks_1_read_data :
      banks_0_read_data) : 448'd0;
  always @(posedge clock) read_5_q <= reading_q[5] ? (from_bank_q[17] ? (from_bank_q[16] ?
      (from_bank_q[15] ? banks_7_read_data : banks_6_read_data) : from_bank_q[15] ?
      banks_5_read_data : banks_4_read_data) : from_bank_q[16] ? (from_bank_q[15] ?
      banks_3_read_data : banks_2_read_data) : from_bank_q[15] ? banks_1_read_data :
      banks_0_read_data) : 448'd0;
  always @(posedge clock) read_6_q <= reading_q[6] ? (from_bank_q[20] ? (from_bank_q[19] ?
      (from_bank_q[18] ? banks_7_read_data : banks_6_read_data) : from_bank_q[18] ?
      banks_5_read_data : banks_4_read_data) : from_bank_q[19] ? (from_bank_q[18] ?
      banks_3_read_data : banks_2_read_data) : from_bank_q[18] ? banks_1_read_data :
      banks_0_read_data) : 448'd0;

  ive_sram_1152x448 banks_0 (
    .clock(clock),
    .enable(enable_q[0]),
    .write(|source_q[1:0]),
    .address(address_q[10:0]),
    .write_data((source_q[1:0] == 2'd3) ? written_2_q : (source_q[1:0] == 2'd2) ? written_1_q :
      (source_q[1:0] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_0_read_data)
  );
  ive_sram_1152x448 banks_1 (
    .clock(clock),
    .enable(enable_q[1]),
    .write(|source_q[3:2]),
    .address(address_q[23:13]),
    .write_data((source_q[3:2] == 2'd3) ? written_2_q : (source_q[3:2] == 2'd2) ? written_1_q :
      (source_q[3:2] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_1_read_data)
  );
  ive_sram_1152x448 banks_2 (
    .clock(clock),
    .enable(enable_q[2]),
    .write(|source_q[5:4]),
    .address(address_q[36:26]),
    .write_data((source_q[5:4] == 2'd3) ? written_2_q : (source_q[5:4] == 2'd2) ? written_1_q :
      (source_q[5:4] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_2_read_data)
  );
  ive_sram_1152x448 banks_3 (
    .clock(clock),
    .enable(enable_q[3]),
    .write(|source_q[7:6]),
    .address(address_q[49:39]),
    .write_data((source_q[7:6] == 2'd3) ? written_2_q : (source_q[7:6] == 2'd2) ? written_1_q :
      (source_q[7:6] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_3_read_data)
  );
  ive_sram_1152x448 banks_4 (
    .clock(clock),
    .enable(enable_q[4]),
    .write(|source_q[9:8]),
    .address(address_q[62:52]),
    .write_data((source_q[9:8] == 2'd3) ? written_2_q : (source_q[9:8] == 2'd2) ? written_1_q :
      (source_q[9:8] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_4_read_data)
  );
  ive_sram_1152x448 banks_5 (
    .clock(clock),
    .enable(enable_q[5]),
    .write(|source_q[11:10]),
    .address(address_q[75:65]),
    .write_data((source_q[11:10] == 2'd3) ? written_2_q : (source_q[11:10] == 2'd2) ? written_1_q :
      (source_q[11:10] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_5_read_data)
  );
  ive_sram_1152x448 banks_6 (
    .clock(clock),
    .enable(enable_q[6]),
    .write(|source_q[13:12]),
    .address(address_q[88:78]),
    .write_data((source_q[13:12] == 2'd3) ? written_2_q : (source_q[13:12] == 2'd2) ? written_1_q :
      (source_q[13:12] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_6_read_data)
  );
  ive_sram_1152x448 banks_7 (
    .clock(clock),
    .enable(enable_q[7]),
    .write(|source_q[15:14]),
    .address(address_q[101:91]),
    .write_data((source_q[15:14] == 2'd3) ? written_2_q : (source_q[15:14] == 2'd2) ? written_1_q :
      (source_q[15:14] == 2'd1) ? written_0_q : 448'd0),
    .read_data(banks_7_read_data)
  );
endmodule
