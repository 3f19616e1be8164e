// The lanes of x from offset up.
//
// The longest shift comes first, so each stage keeps only the lanes that later ones can reach.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_window_32_of_128 (
  // The first lane to take.
  input  wire [6:0] offset,
  // The lanes to take from. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] x,
  // Those that are taken. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] y
);
  wire [2659:0] stages_1;
  wire [1763:0] stages_2;
  wire [1315:0] stages_3;
  wire [1091:0] stages_4;
  wire [979:0] stages_5;
  wire [923:0] stages_6;

  assign stages_1 = offset[6] ? {868'd0, x[3583:1792]} : x[2659:0];
  assign stages_2 = offset[5] ? stages_1[2659:896] : stages_1[1763:0];
  assign stages_3 = offset[4] ? stages_2[1763:448] : stages_2[1315:0];
  assign stages_4 = offset[3] ? stages_3[1315:224] : stages_3[1091:0];
  assign stages_5 = offset[2] ? stages_4[1091:112] : stages_4[979:0];
  assign stages_6 = offset[1] ? stages_5[979:56] : stages_5[923:0];
  assign y = offset[0] ? stages_6[923:28] : stages_6[895:0];
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
