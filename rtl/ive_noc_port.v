// One core's local transpose and wire registers.
// Generated from RustHDL. Change the Rust, not this file.
module ive_noc_port (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The core offers a beat.
  input  wire in_valid,
  // That beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A beat of the transposed block: a group of lanes for each core. 64 lanes of 28 bits, lane 0
  // lowest.
  output wire [1791:0] send,
  // A group of lanes from each core. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] receive,
  // The beat for this core. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  reg [1791:0] entering_q;
  wire [1791:0] transpose_out_data;
  reg [1791:0] sent_q;
  reg [1791:0] received_q;

  assign send = sent_q;
  assign out_data = received_q;

  always @(posedge clock) entering_q <= in_data;
  always @(posedge clock) sent_q <= transpose_out_data;
  always @(posedge clock) received_q <= receive;

  ive_transpose_2 transpose (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(entering_q),
    .out_data(transpose_out_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
