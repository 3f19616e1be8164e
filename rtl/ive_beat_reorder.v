// Puts the beats in the order of an automorphism.
//
// It writes each polynomial to one of two single-port banks and, while the next fills the other,
// reads it back in the order of its automorphism.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_beat_reorder (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // A beat is offered.
  input  wire in_valid,
  // The odd exponent r. It is read with the last beat.
  input  wire [12:0] in_r,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A beat is given.
  output wire out_valid,
  // It is the polynomial's last.
  output wire out_last,
  // The stride of the beat's lane map: r mod E.
  output wire [5:0] out_stride,
  // The offset of the beat's lane map.
  output wire [5:0] out_offset,
  // The beat, with its lanes yet to be mapped. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  localparam [5:0] LAST_BEAT = 6'd63;

  wire filled;
  reg [5:0] write_beat_q;
  reg write_bank_q;
  reg reading_q;
  reg [5:0] read_beat_q;
  reg [11:0] r_q;
  // Which input word belongs in lane 0 of the beat being read.
  reg [11:0] source_q;
  wire banks_0_write;
  wire [1791:0] banks_0_read_data;
  wire banks_1_write;
  wire [1791:0] banks_1_read_data;
  reg valid_q;
  wire last_d;
  reg last_q;
  reg filling_bank_q;
  reg [5:0] stride_q;
  reg [5:0] offset_q;

  assign out_valid = valid_q;
  assign out_last = last_q;
  assign out_stride = stride_q;
  assign out_offset = offset_q;
  assign out_data = filling_bank_q ? banks_0_read_data : banks_1_read_data;
  assign filled = write_beat_q == LAST_BEAT;
  assign banks_0_write = write_bank_q == 1'b0;
  assign banks_1_write = write_bank_q == 1'b1;
  assign last_d = read_beat_q == LAST_BEAT;

  always @(posedge clock) if (reset) write_beat_q <= 6'd0; else write_beat_q <= write_beat_q +
      {5'd0, in_valid};
  always @(posedge clock) if (reset) write_bank_q <= 1'd0; else write_bank_q <= write_bank_q ^
      filled;
  always @(posedge clock) if (reset) reading_q <= 1'd0; else reading_q <= filled | (reading_q &
      ~last_d);
  always @(posedge clock) if (reset) read_beat_q <= 6'd0; else read_beat_q <= read_beat_q + {5'd0,
      reading_q};
  always @(posedge clock) r_q <= filled ? in_r[11:0] : r_q;
  always @(posedge clock) source_q <= filled ? in_r[12:1] : reading_q ? (source_q + r_q) : source_q;
  always @(posedge clock) if (reset) valid_q <= 1'd0; else valid_q <= reading_q;
  always @(posedge clock) last_q <= last_d;
  always @(posedge clock) filling_bank_q <= write_bank_q;
  always @(posedge clock) stride_q <= r_q[5:0];
  always @(posedge clock) offset_q <= source_q[11:6];

  ive_sram_64x1792 banks_0 (
    .clock(clock),
    .enable(banks_0_write ? in_valid : reading_q),
    .write(banks_0_write),
    .address(banks_0_write ? write_beat_q : source_q[5:0]),
    .write_data(in_data),
    .read_data(banks_0_read_data)
  );
  ive_sram_64x1792 banks_1 (
    .clock(clock),
    .enable(banks_1_write ? in_valid : reading_q),
    .write(banks_1_write),
    .address(banks_1_write ? write_beat_q : source_q[5:0]),
    .write_data(in_data),
    .read_data(banks_1_read_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
