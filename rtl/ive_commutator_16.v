// Trades words between two lanes, 16 beats apart.
// Generated from RustHDL. Change the Rust, not this file.
module ive_commutator_16 (
  // The clock.
  input  wire clock,
  // The lanes cross over in the next cycle.
  input  wire will_cross,
  // The lower lane's word.
  input  wire [27:0] in_low,
  // The higher lane's word.
  input  wire [27:0] in_high,
  // The lower lane's result.
  output wire [27:0] out_low,
  // The higher lane's result.
  output wire [27:0] out_high
);
  reg crossed_q;
  reg [447:0] high_line;
  wire [27:0] high_q = high_line[447:420];
  reg [447:0] low_line;
  wire [27:0] low_q = low_line[447:420];

  assign out_low = low_q;
  assign out_high = crossed_q ? in_low : high_q;

  always @(posedge clock) crossed_q <= will_cross;
  always @(posedge clock) high_line <= {high_line[419:0], in_high};
  always @(posedge clock) low_line <= {low_line[419:0], crossed_q ? high_q : in_low};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
