// Writes a tile's results as they drain.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gemm_results (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Where the results go, given with a tile's last step. Fields: valid[0], row[16:1],
  // width_log[19:17], segment[21:20].
  input  wire [21:0] destination,
  // Each array's row of results. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] results_0,
  // The same, number 1.
  input  wire [447:0] results_1,
  // A request to write a segment of the register file. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] write,
  // The results, repeated in every segment. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] write_data
);
  localparam DESTINATION_ROW = 1;
  localparam DESTINATION_SEGMENT = 20;
  localparam DESTINATION_VALID = 0;
  localparam DESTINATION_WIDTH_LOG = 17;
  localparam REQUEST_ROW = 6;
  localparam REQUEST_SIDES = 0;
  localparam REQUEST_SKIPPED = 2;

  reg [1363:0] draining_line;
  wire [21:0] draining_q = draining_line[1363:1342];
  reg [21:0] request_q;
  reg [4:0] rows_left_q;
  reg [1791:0] pads_0_line;
  wire [447:0] pads_0_q = pads_0_line[1791:1344];
  reg [1791:0] pads_1_line;
  wire [447:0] pads_1_q = pads_1_line[1791:1344];

  wire request_d_term0 = (|request_q[REQUEST_SIDES +: 2]) & (|rows_left_q);

  assign write = request_q;
  assign write_data = {pads_1_q, pads_1_q, pads_1_q, pads_1_q, pads_0_q, pads_0_q, pads_0_q,
      pads_0_q};

  always @(posedge clock) if (reset) draining_line <= 1364'd0; else draining_line <=
      {draining_line[1341:0], destination};
  always @(posedge clock) if (reset) request_q <= 22'd0; else request_q <=
      draining_q[DESTINATION_VALID] ? {draining_q[DESTINATION_ROW +: 16], ~(4'd1 <<
      draining_q[DESTINATION_SEGMENT +: 2]), 2'd3} : {request_d_term0 ? (request_q[REQUEST_ROW +:
      16] + 16'd1) : request_q[REQUEST_ROW +: 16], request_q[REQUEST_SKIPPED +: 4], request_d_term0
      ? request_q[REQUEST_SIDES +: 2] : 2'd0};
  always @(posedge clock) rows_left_q <= draining_q[DESTINATION_VALID] ? ~(5'd31 <<
      draining_q[DESTINATION_WIDTH_LOG +: 3]) : request_d_term0 ? (rows_left_q - 5'd1) :
      rows_left_q;
  always @(posedge clock) pads_0_line <= {pads_0_line[1343:0], results_0};
  always @(posedge clock) pads_1_line <= {pads_1_line[1343:0], results_1};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
