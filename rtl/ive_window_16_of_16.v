// The lanes of x from offset up.
//
// The longest shift comes first, so each stage keeps only the lanes that later ones can reach.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_window_16_of_16 (
  // The first lane to take.
  input  wire [3:0] offset,
  // The lanes to take from. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] x,
  // Those that are taken. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] y
);
  wire [447:0] stages_1;
  wire [447:0] stages_2;
  wire [447:0] stages_3;

  assign stages_1 = offset[3] ? {224'd0, x[447:224]} : x;
  assign stages_2 = offset[2] ? {112'd0, stages_1[447:112]} : stages_1;
  assign stages_3 = offset[1] ? {56'd0, stages_2[447:56]} : stages_2;
  assign y = offset[0] ? {28'd0, stages_3[447:28]} : stages_3;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
