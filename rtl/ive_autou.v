// Automorphism unit: X becomes X^r, in NTT form, for any odd r.
// Generated from RustHDL. Change the Rust, not this file.
module ive_autou (
  input  wire clock,
  input  wire reset,
  input  wire in_valid,
  input  wire [12:0] in_r,
  input  wire [1791:0] in_data,
  output wire out_valid,
  output wire out_last,
  output wire [1791:0] out_data
);
  wire beats_out_valid;
  wire beats_out_last;
  wire [5:0] beats_out_stride;
  wire [5:0] beats_out_offset;
  wire [1791:0] beats_out_data;
  wire [1791:0] lanes_out_data;
  reg [1:0] valid_line;
  wire valid_q = valid_line[1:1];
  reg [1:0] last_line;
  wire last_q = last_line[1:1];

  assign out_valid = valid_q;
  assign out_last = last_q;
  assign out_data = lanes_out_data;

  always @(posedge clock) if (reset) valid_line <= 2'd0; else valid_line <= {valid_line[0:0],
      beats_out_valid};
  always @(posedge clock) last_line <= {last_line[0:0], beats_out_last};

  ive_beat_reorder beats (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_r(in_r),
    .in_data(in_data),
    .out_valid(beats_out_valid),
    .out_last(beats_out_last),
    .out_stride(beats_out_stride),
    .out_offset(beats_out_offset),
    .out_data(beats_out_data)
  );
  ive_lane_map lanes (
    .clock(clock),
    .stride(beats_out_stride),
    .offset(beats_out_offset),
    .in_data(beats_out_data),
    .out_data(lanes_out_data)
  );
endmodule
