// Transposes 2x2 blocks of beats and lanes.
// Generated from RustHDL. Change the Rust, not this file.
module ive_transpose_2 (
  input  wire clock,
  input  wire reset,
  input  wire in_valid,
  input  wire [1791:0] in_data,
  output wire [1791:0] out_data
);
  wire layers_0_out_valid_unused;
  wire [1791:0] layers_0_out_data;

  assign out_data = layers_0_out_data;

  ive_quadrant_swap_1 layers_0 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data),
    .out_valid(layers_0_out_valid_unused),
    .out_data(layers_0_out_data)
  );
endmodule
