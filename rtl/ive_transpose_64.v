// Transposes 64x64 blocks of beats and lanes.
// Generated from RustHDL. Change the Rust, not this file.
module ive_transpose_64 (
  input  wire clock,
  input  wire reset,
  input  wire in_valid,
  input  wire [1791:0] in_data,
  output wire [1791:0] out_data
);
  wire layers_0_out_valid;
  wire [1791:0] layers_0_out_data;
  wire layers_1_out_valid;
  wire [1791:0] layers_1_out_data;
  wire layers_2_out_valid;
  wire [1791:0] layers_2_out_data;
  wire layers_3_out_valid;
  wire [1791:0] layers_3_out_data;
  wire layers_4_out_valid;
  wire [1791:0] layers_4_out_data;
  wire layers_5_out_valid_unused;
  wire [1791:0] layers_5_out_data;

  assign out_data = layers_5_out_data;

  ive_quadrant_swap_1 layers_0 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data),
    .out_valid(layers_0_out_valid),
    .out_data(layers_0_out_data)
  );
  ive_quadrant_swap_2 layers_1 (
    .clock(clock),
    .reset(reset),
    .in_valid(layers_0_out_valid),
    .in_data(layers_0_out_data),
    .out_valid(layers_1_out_valid),
    .out_data(layers_1_out_data)
  );
  ive_quadrant_swap_4 layers_2 (
    .clock(clock),
    .reset(reset),
    .in_valid(layers_1_out_valid),
    .in_data(layers_1_out_data),
    .out_valid(layers_2_out_valid),
    .out_data(layers_2_out_data)
  );
  ive_quadrant_swap_8 layers_3 (
    .clock(clock),
    .reset(reset),
    .in_valid(layers_2_out_valid),
    .in_data(layers_2_out_data),
    .out_valid(layers_3_out_valid),
    .out_data(layers_3_out_data)
  );
  ive_quadrant_swap_16 layers_4 (
    .clock(clock),
    .reset(reset),
    .in_valid(layers_3_out_valid),
    .in_data(layers_3_out_data),
    .out_valid(layers_4_out_valid),
    .out_data(layers_4_out_data)
  );
  ive_quadrant_swap_32 layers_5 (
    .clock(clock),
    .reset(reset),
    .in_valid(layers_4_out_valid),
    .in_data(layers_4_out_data),
    .out_valid(layers_5_out_valid_unused),
    .out_data(layers_5_out_data)
  );
endmodule
