// The fields of an instruction word. Wires only.
//
// The fields of a word. It is wires only, and builds its own syntax tree from the table.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_fields (
  input  wire [127:0] word,
  // Values: 0 Unknown, 1 Load, 2 LoadDb, 3 Store, 4 Ntt, 5 Residues, 6 Decompose, 7 DigitNtt, 8
  // DigitMac, 9 Add, 10 Sub, 11 MulAdd, 12 Matrix, 13 Automorph, 14 Gemm, 15 Scatter, 16 Gather.
  output wire [4:0] op,
  output wire [7:0] dst,
  output wire [7:0] src,
  output wire [7:0] k0,
  output wire [7:0] k1,
  output wire [7:0] addend,
  output wire add_a,
  output wire add_b,
  output wire inverse,
  output wire scale,
  output wire bank,
  output wire [2:0] pair,
  output wire single,
  output wire side,
  output wire dst_side,
  output wire [12:0] exponent,
  output wire [4:0] base_bits,
  output wire [3:0] length,
  output wire centred,
  output wire [3:0] first,
  output wire [15:0] row,
  output wire [15:0] count,
  output wire [31:0] memory,
  output wire [3:0] stride_log,
  output wire [15:0] pitch,
  output wire [15:0] result,
  output wire [16:0] db,
  output wire [5:0] lane,
  output wire [2:0] slices_log,
  output wire [2:0] slice_lanes_log,
  output wire [2:0] width_log,
  output wire [1:0] segment,
  output wire [1:0] prime
);
  assign op = word[4:0];
  assign dst = word[43:36];
  assign src = word[51:44];
  assign k0 = word[59:52];
  assign k1 = word[67:60];
  assign addend = word[75:68];
  assign add_a = word[76];
  assign add_b = word[77];
  assign inverse = word[78];
  assign scale = word[79];
  assign bank = word[80];
  assign pair = word[83:81];
  assign single = word[84];
  assign side = word[85];
  assign dst_side = word[86];
  assign exponent = word[100:88];
  assign base_bits = word[105:101];
  assign length = word[109:106];
  assign centred = word[110];
  assign first = word[114:111];
  assign row = word[51:36];
  assign count = word[67:52];
  assign memory = word[99:68];
  assign stride_log = word[103:100];
  assign pitch = word[83:68];
  assign result = word[83:68];
  assign db = word[100:84];
  assign lane = word[106:101];
  assign slices_log = word[109:107];
  assign slice_lanes_log = word[112:110];
  assign width_log = word[115:113];
  assign segment = word[117:116];
  assign prime = word[119:118];
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
