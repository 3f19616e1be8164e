// Writes a tile's results as they drain.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gemm_results (
  input  wire clock,
  input  wire reset,
  input  wire [21:0] destination,
  input  wire [447:0] results_0,
  input  wire [447:0] results_1,
  output wire [21:0] write,
  output wire [3583:0] write_data
);
  reg [1363:0] draining_line;
  wire [21:0] draining_q = draining_line[1363:1342];
  reg [21:0] request_q;
  reg [4:0] rows_left_q;
  reg [1791:0] pads_0_line;
  wire [447:0] pads_0_q = pads_0_line[1791:1344];
  reg [1791:0] pads_1_line;
  wire [447:0] pads_1_q = pads_1_line[1791:1344];

  assign write = request_q;
  assign write_data = {pads_1_q, pads_1_q, pads_1_q, pads_1_q, pads_0_q, pads_0_q, pads_0_q,
      pads_0_q};

  always @(posedge clock) if (reset) draining_line <= 1364'd0; else draining_line <=
      {draining_line[1341:0], destination};
  always @(posedge clock) if (reset) request_q <= 22'd0; else request_q <= draining_q[0] ?
      {draining_q[16:1], ~(4'd1 << draining_q[21:20]), 2'd3} : {((|request_q[1:0]) & (|rows_left_q))
      ? (request_q[21:6] + 16'd1) : request_q[21:6], request_q[5:2], ((|request_q[1:0]) &
      (|rows_left_q)) ? request_q[1:0] : 2'd0};
  always @(posedge clock) rows_left_q <= draining_q[0] ? ~(5'd31 << draining_q[19:17]) :
      ((|request_q[1:0]) & (|rows_left_q)) ? (rows_left_q - 5'd1) : rows_left_q;
  always @(posedge clock) pads_0_line <= {pads_0_line[1343:0], results_0};
  always @(posedge clock) pads_1_line <= {pads_1_line[1343:0], results_1};
endmodule
