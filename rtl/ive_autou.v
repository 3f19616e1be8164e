// Automorphism unit: X becomes X^r, in NTT form, for any odd r.
//
// A polynomial is E consecutive beats; any gap, or none, may follow it.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_autou (
  // The clock.
  input  wire clock,
  // Synchronous, active high. Drops all work in flight.
  input  wire reset,
  // A beat is offered.
  input  wire in_valid,
  // The odd exponent r, below 2N. It is read with the last beat.
  input  wire [12:0] in_r,
  // Words of a polynomial in NTT form. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A beat of a result is given.
  output wire out_valid,
  // It is the polynomial's last.
  output wire out_last,
  // Words of the result. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  wire beats_out_valid;
  wire beats_out_last;
  wire [5:0] beats_out_stride;
  wire [5:0] beats_out_offset;
  wire [1791:0] beats_out_data;
  reg [1:0] valid_line;
  wire valid_q = valid_line[1:1];
  reg [1:0] last_line;
  wire last_q = last_line[1:1];

  assign out_valid = valid_q;
  assign out_last = last_q;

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
    .out_data(out_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
