// Some lanes of every bank, and their crossbar.
//
// A few lanes of all eight banks, with their crossbar and their own copy of the controls.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_register_slice (
  input  wire clock,
  input  wire [7:0] bank_enable,
  // 8 lanes of 13 bits, lane 0 lowest.
  input  wire [103:0] bank_address,
  // 0 to read, or 1 + the write port. 8 lanes of 2 bits, lane 0 lowest.
  input  wire [15:0] bank_source,
  // 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] write_data_0,
  input  wire [447:0] write_data_1,
  input  wire [447:0] write_data_2,
  input  wire [6:0] read_enable,
  // 7 lanes of 3 bits, lane 0 lowest.
  input  wire [20:0] read_bank,
  // 16 lanes of 28 bits, lane 0 lowest.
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
  reg [447:0] banks_0_write_data;
  wire [447:0] banks_0_read_data;
  reg [447:0] banks_1_write_data;
  wire [447:0] banks_1_read_data;
  reg [447:0] banks_2_write_data;
  wire [447:0] banks_2_read_data;
  reg [447:0] banks_3_write_data;
  wire [447:0] banks_3_read_data;
  reg [447:0] banks_4_write_data;
  wire [447:0] banks_4_read_data;
  reg [447:0] banks_5_write_data;
  wire [447:0] banks_5_read_data;
  reg [447:0] banks_6_write_data;
  wire [447:0] banks_6_read_data;
  reg [447:0] banks_7_write_data;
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

  reg [447:0] term8;
  reg [447:0] term9;
  reg [447:0] term10;
  reg [447:0] term11;
  reg [447:0] term12;
  reg [447:0] term13;
  reg [447:0] term14;

  assign read_data_0 = read_0_q;
  assign read_data_1 = read_1_q;
  assign read_data_2 = read_2_q;
  assign read_data_3 = read_3_q;
  assign read_data_4 = read_4_q;
  assign read_data_5 = read_5_q;
  assign read_data_6 = read_6_q;

  always @(*) case (source_q[1:0])
    2'd1: banks_0_write_data = written_0_q;
    2'd2: banks_0_write_data = written_1_q;
    2'd3: banks_0_write_data = written_2_q;
    default: banks_0_write_data = 448'd0;
  endcase
  always @(*) case (source_q[3:2])
    2'd1: banks_1_write_data = written_0_q;
    2'd2: banks_1_write_data = written_1_q;
    2'd3: banks_1_write_data = written_2_q;
    default: banks_1_write_data = 448'd0;
  endcase
  always @(*) case (source_q[5:4])
    2'd1: banks_2_write_data = written_0_q;
    2'd2: banks_2_write_data = written_1_q;
    2'd3: banks_2_write_data = written_2_q;
    default: banks_2_write_data = 448'd0;
  endcase
  always @(*) case (source_q[7:6])
    2'd1: banks_3_write_data = written_0_q;
    2'd2: banks_3_write_data = written_1_q;
    2'd3: banks_3_write_data = written_2_q;
    default: banks_3_write_data = 448'd0;
  endcase
  always @(*) case (source_q[9:8])
    2'd1: banks_4_write_data = written_0_q;
    2'd2: banks_4_write_data = written_1_q;
    2'd3: banks_4_write_data = written_2_q;
    default: banks_4_write_data = 448'd0;
  endcase
  always @(*) case (source_q[11:10])
    2'd1: banks_5_write_data = written_0_q;
    2'd2: banks_5_write_data = written_1_q;
    2'd3: banks_5_write_data = written_2_q;
    default: banks_5_write_data = 448'd0;
  endcase
  always @(*) case (source_q[13:12])
    2'd1: banks_6_write_data = written_0_q;
    2'd2: banks_6_write_data = written_1_q;
    2'd3: banks_6_write_data = written_2_q;
    default: banks_6_write_data = 448'd0;
  endcase
  always @(*) case (source_q[15:14])
    2'd1: banks_7_write_data = written_0_q;
    2'd2: banks_7_write_data = written_1_q;
    2'd3: banks_7_write_data = written_2_q;
    default: banks_7_write_data = 448'd0;
  endcase
  always @(*) case (from_bank_q[2:0])
    3'd0: term8 = banks_0_read_data;
    3'd1: term8 = banks_1_read_data;
    3'd2: term8 = banks_2_read_data;
    3'd3: term8 = banks_3_read_data;
    3'd4: term8 = banks_4_read_data;
    3'd5: term8 = banks_5_read_data;
    3'd6: term8 = banks_6_read_data;
    default: term8 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[5:3])
    3'd0: term9 = banks_0_read_data;
    3'd1: term9 = banks_1_read_data;
    3'd2: term9 = banks_2_read_data;
    3'd3: term9 = banks_3_read_data;
    3'd4: term9 = banks_4_read_data;
    3'd5: term9 = banks_5_read_data;
    3'd6: term9 = banks_6_read_data;
    default: term9 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[8:6])
    3'd0: term10 = banks_0_read_data;
    3'd1: term10 = banks_1_read_data;
    3'd2: term10 = banks_2_read_data;
    3'd3: term10 = banks_3_read_data;
    3'd4: term10 = banks_4_read_data;
    3'd5: term10 = banks_5_read_data;
    3'd6: term10 = banks_6_read_data;
    default: term10 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[11:9])
    3'd0: term11 = banks_0_read_data;
    3'd1: term11 = banks_1_read_data;
    3'd2: term11 = banks_2_read_data;
    3'd3: term11 = banks_3_read_data;
    3'd4: term11 = banks_4_read_data;
    3'd5: term11 = banks_5_read_data;
    3'd6: term11 = banks_6_read_data;
    default: term11 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[14:12])
    3'd0: term12 = banks_0_read_data;
    3'd1: term12 = banks_1_read_data;
    3'd2: term12 = banks_2_read_data;
    3'd3: term12 = banks_3_read_data;
    3'd4: term12 = banks_4_read_data;
    3'd5: term12 = banks_5_read_data;
    3'd6: term12 = banks_6_read_data;
    default: term12 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[17:15])
    3'd0: term13 = banks_0_read_data;
    3'd1: term13 = banks_1_read_data;
    3'd2: term13 = banks_2_read_data;
    3'd3: term13 = banks_3_read_data;
    3'd4: term13 = banks_4_read_data;
    3'd5: term13 = banks_5_read_data;
    3'd6: term13 = banks_6_read_data;
    default: term13 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[20:18])
    3'd0: term14 = banks_0_read_data;
    3'd1: term14 = banks_1_read_data;
    3'd2: term14 = banks_2_read_data;
    3'd3: term14 = banks_3_read_data;
    3'd4: term14 = banks_4_read_data;
    3'd5: term14 = banks_5_read_data;
    3'd6: term14 = banks_6_read_data;
    default: term14 = banks_7_read_data;
  endcase

  always @(posedge clock) enable_q <= bank_enable;
  always @(posedge clock) address_q <= bank_address;
  always @(posedge clock) source_q <= bank_source;
  always @(posedge clock) written_0_q <= write_data_0;
  always @(posedge clock) written_1_q <= write_data_1;
  always @(posedge clock) written_2_q <= write_data_2;
  always @(posedge clock) reading_line <= {reading_line[6:0], read_enable};
  always @(posedge clock) from_bank_line <= {from_bank_line[20:0], read_bank};
  always @(posedge clock) read_0_q <= reading_q[0] ? term8 : 448'd0;
  always @(posedge clock) read_1_q <= reading_q[1] ? term9 : 448'd0;
  always @(posedge clock) read_2_q <= reading_q[2] ? term10 : 448'd0;
  always @(posedge clock) read_3_q <= reading_q[3] ? term11 : 448'd0;
  always @(posedge clock) read_4_q <= reading_q[4] ? term12 : 448'd0;
  always @(posedge clock) read_5_q <= reading_q[5] ? term13 : 448'd0;
  always @(posedge clock) read_6_q <= reading_q[6] ? term14 : 448'd0;

  ive_sram_1152x448 banks_0 (
    .clock(clock),
    .enable(enable_q[0]),
    .write(|source_q[1:0]),
    .address(address_q[10:0]),
    .write_data(banks_0_write_data),
    .read_data(banks_0_read_data)
  );
  ive_sram_1152x448 banks_1 (
    .clock(clock),
    .enable(enable_q[1]),
    .write(|source_q[3:2]),
    .address(address_q[23:13]),
    .write_data(banks_1_write_data),
    .read_data(banks_1_read_data)
  );
  ive_sram_1152x448 banks_2 (
    .clock(clock),
    .enable(enable_q[2]),
    .write(|source_q[5:4]),
    .address(address_q[36:26]),
    .write_data(banks_2_write_data),
    .read_data(banks_2_read_data)
  );
  ive_sram_1152x448 banks_3 (
    .clock(clock),
    .enable(enable_q[3]),
    .write(|source_q[7:6]),
    .address(address_q[49:39]),
    .write_data(banks_3_write_data),
    .read_data(banks_3_read_data)
  );
  ive_sram_1152x448 banks_4 (
    .clock(clock),
    .enable(enable_q[4]),
    .write(|source_q[9:8]),
    .address(address_q[62:52]),
    .write_data(banks_4_write_data),
    .read_data(banks_4_read_data)
  );
  ive_sram_1152x448 banks_5 (
    .clock(clock),
    .enable(enable_q[5]),
    .write(|source_q[11:10]),
    .address(address_q[75:65]),
    .write_data(banks_5_write_data),
    .read_data(banks_5_read_data)
  );
  ive_sram_1152x448 banks_6 (
    .clock(clock),
    .enable(enable_q[6]),
    .write(|source_q[13:12]),
    .address(address_q[88:78]),
    .write_data(banks_6_write_data),
    .read_data(banks_6_read_data)
  );
  ive_sram_1152x448 banks_7 (
    .clock(clock),
    .enable(enable_q[7]),
    .write(|source_q[15:14]),
    .address(address_q[101:91]),
    .write_data(banks_7_write_data),
    .read_data(banks_7_read_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
