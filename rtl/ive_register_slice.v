// Some lanes of every bank, and their crossbar.
// Generated from RustHDL. Change the Rust, not this file.
module ive_register_slice (
  // The clock.
  input  wire clock,
  // For each bank: it is read or written.
  input  wire [7:0] bank_enable,
  // For each bank: the address in it. 8 lanes of 13 bits, lane 0 lowest.
  input  wire [103:0] bank_address,
  // For each bank: 0 to read, or 1 + the write port. 8 lanes of 2 bits, lane 0 lowest.
  input  wire [15:0] bank_source,
  // Each write port's lanes of this slice. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] write_data_0,
  // The same, number 1.
  input  wire [447:0] write_data_1,
  // The same, number 2.
  input  wire [447:0] write_data_2,
  // For each read port: it reads this slice.
  input  wire [6:0] read_enable,
  // For each read port: its bank. 7 lanes of 3 bits, lane 0 lowest.
  input  wire [20:0] read_bank,
  // Each read port's lanes of this slice, or zeros. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] read_data_0,
  // The same, number 1.
  output wire [447:0] read_data_1,
  // The same, number 2.
  output wire [447:0] read_data_2,
  // The same, number 3.
  output wire [447:0] read_data_3,
  // The same, number 4.
  output wire [447:0] read_data_4,
  // The same, number 5.
  output wire [447:0] read_data_5,
  // The same, number 6.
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

  reg [447:0] banks_chosen;
  reg [447:0] read_1_d_term0;
  reg [447:0] read_2_d_term0;
  reg [447:0] read_3_d_term0;
  reg [447:0] read_4_d_term0;
  reg [447:0] read_5_d_term0;
  reg [447:0] read_6_d_term0;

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
    3'd0: banks_chosen = banks_0_read_data;
    3'd1: banks_chosen = banks_1_read_data;
    3'd2: banks_chosen = banks_2_read_data;
    3'd3: banks_chosen = banks_3_read_data;
    3'd4: banks_chosen = banks_4_read_data;
    3'd5: banks_chosen = banks_5_read_data;
    3'd6: banks_chosen = banks_6_read_data;
    default: banks_chosen = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[5:3])
    3'd0: read_1_d_term0 = banks_0_read_data;
    3'd1: read_1_d_term0 = banks_1_read_data;
    3'd2: read_1_d_term0 = banks_2_read_data;
    3'd3: read_1_d_term0 = banks_3_read_data;
    3'd4: read_1_d_term0 = banks_4_read_data;
    3'd5: read_1_d_term0 = banks_5_read_data;
    3'd6: read_1_d_term0 = banks_6_read_data;
    default: read_1_d_term0 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[8:6])
    3'd0: read_2_d_term0 = banks_0_read_data;
    3'd1: read_2_d_term0 = banks_1_read_data;
    3'd2: read_2_d_term0 = banks_2_read_data;
    3'd3: read_2_d_term0 = banks_3_read_data;
    3'd4: read_2_d_term0 = banks_4_read_data;
    3'd5: read_2_d_term0 = banks_5_read_data;
    3'd6: read_2_d_term0 = banks_6_read_data;
    default: read_2_d_term0 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[11:9])
    3'd0: read_3_d_term0 = banks_0_read_data;
    3'd1: read_3_d_term0 = banks_1_read_data;
    3'd2: read_3_d_term0 = banks_2_read_data;
    3'd3: read_3_d_term0 = banks_3_read_data;
    3'd4: read_3_d_term0 = banks_4_read_data;
    3'd5: read_3_d_term0 = banks_5_read_data;
    3'd6: read_3_d_term0 = banks_6_read_data;
    default: read_3_d_term0 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[14:12])
    3'd0: read_4_d_term0 = banks_0_read_data;
    3'd1: read_4_d_term0 = banks_1_read_data;
    3'd2: read_4_d_term0 = banks_2_read_data;
    3'd3: read_4_d_term0 = banks_3_read_data;
    3'd4: read_4_d_term0 = banks_4_read_data;
    3'd5: read_4_d_term0 = banks_5_read_data;
    3'd6: read_4_d_term0 = banks_6_read_data;
    default: read_4_d_term0 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[17:15])
    3'd0: read_5_d_term0 = banks_0_read_data;
    3'd1: read_5_d_term0 = banks_1_read_data;
    3'd2: read_5_d_term0 = banks_2_read_data;
    3'd3: read_5_d_term0 = banks_3_read_data;
    3'd4: read_5_d_term0 = banks_4_read_data;
    3'd5: read_5_d_term0 = banks_5_read_data;
    3'd6: read_5_d_term0 = banks_6_read_data;
    default: read_5_d_term0 = banks_7_read_data;
  endcase
  always @(*) case (from_bank_q[20:18])
    3'd0: read_6_d_term0 = banks_0_read_data;
    3'd1: read_6_d_term0 = banks_1_read_data;
    3'd2: read_6_d_term0 = banks_2_read_data;
    3'd3: read_6_d_term0 = banks_3_read_data;
    3'd4: read_6_d_term0 = banks_4_read_data;
    3'd5: read_6_d_term0 = banks_5_read_data;
    3'd6: read_6_d_term0 = banks_6_read_data;
    default: read_6_d_term0 = banks_7_read_data;
  endcase

  always @(posedge clock) enable_q <= bank_enable;
  always @(posedge clock) address_q <= bank_address;
  always @(posedge clock) source_q <= bank_source;
  always @(posedge clock) written_0_q <= write_data_0;
  always @(posedge clock) written_1_q <= write_data_1;
  always @(posedge clock) written_2_q <= write_data_2;
  always @(posedge clock) reading_line <= {reading_line[6:0], read_enable};
  always @(posedge clock) from_bank_line <= {from_bank_line[20:0], read_bank};
  always @(posedge clock) read_0_q <= reading_q[0] ? banks_chosen : 448'd0;
  always @(posedge clock) read_1_q <= reading_q[1] ? read_1_d_term0 : 448'd0;
  always @(posedge clock) read_2_q <= reading_q[2] ? read_2_d_term0 : 448'd0;
  always @(posedge clock) read_3_q <= reading_q[3] ? read_3_d_term0 : 448'd0;
  always @(posedge clock) read_4_q <= reading_q[4] ? read_4_d_term0 : 448'd0;
  always @(posedge clock) read_5_q <= reading_q[5] ? read_5_d_term0 : 448'd0;
  always @(posedge clock) read_6_q <= reading_q[6] ? read_6_d_term0 : 448'd0;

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
