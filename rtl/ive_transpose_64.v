// Transposes 64x64 blocks of beats and lanes.
//
// Within each group of size lanes, the word of beat t and lane l leaves in beat l and lane t.
//
// A block is size consecutive beats, and any gap may follow it. in_valid runs LEAD cycles ahead
// of in_data, which pipelines the fan-out of the swap controls. The latency from in_data is size
// - 1, and out_data is not registered.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_transpose_64 (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // A beat will come in LEAD cycles.
  input  wire in_valid,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A beat of the transposed block. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  wire [1791:0] layers_0_out_data;
  wire [1791:0] layers_1_out_data;
  wire [1791:0] layers_2_out_data;
  wire [1791:0] layers_3_out_data;
  wire [1791:0] layers_4_out_data;
  // The valid bit's way past each layer but the last.
  reg valid_0_q;
  reg [1:0] valid_1_line;
  wire valid_1_q = valid_1_line[1:1];
  reg [3:0] valid_2_line;
  wire valid_2_q = valid_2_line[3:3];
  reg [7:0] valid_3_line;
  wire valid_3_q = valid_3_line[7:7];
  reg [15:0] valid_4_line;
  wire valid_4_q = valid_4_line[15:15];

  always @(posedge clock) if (reset) valid_0_q <= 1'd0; else valid_0_q <= in_valid;
  always @(posedge clock) if (reset) valid_1_line <= 2'd0; else valid_1_line <= {valid_1_line[0:0],
      valid_0_q};
  always @(posedge clock) if (reset) valid_2_line <= 4'd0; else valid_2_line <= {valid_2_line[2:0],
      valid_1_q};
  always @(posedge clock) if (reset) valid_3_line <= 8'd0; else valid_3_line <= {valid_3_line[6:0],
      valid_2_q};
  always @(posedge clock) if (reset) valid_4_line <= 16'd0; else valid_4_line <=
      {valid_4_line[14:0], valid_3_q};

  ive_quadrant_swap_1 layers_0 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data),
    .out_data(layers_0_out_data)
  );
  ive_quadrant_swap_2 layers_1 (
    .clock(clock),
    .reset(reset),
    .in_valid(valid_0_q),
    .in_data(layers_0_out_data),
    .out_data(layers_1_out_data)
  );
  ive_quadrant_swap_4 layers_2 (
    .clock(clock),
    .reset(reset),
    .in_valid(valid_1_q),
    .in_data(layers_1_out_data),
    .out_data(layers_2_out_data)
  );
  ive_quadrant_swap_8 layers_3 (
    .clock(clock),
    .reset(reset),
    .in_valid(valid_2_q),
    .in_data(layers_2_out_data),
    .out_data(layers_3_out_data)
  );
  ive_quadrant_swap_16 layers_4 (
    .clock(clock),
    .reset(reset),
    .in_valid(valid_3_q),
    .in_data(layers_3_out_data),
    .out_data(layers_4_out_data)
  );
  ive_quadrant_swap_32 layers_5 (
    .clock(clock),
    .reset(reset),
    .in_valid(valid_4_q),
    .in_data(layers_4_out_data),
    .out_data(out_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
