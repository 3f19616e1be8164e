// The fields of an instruction word. Wires only.
//
// The block builds its own syntax tree from the table.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_fields (
  // The instruction.
  input  wire [127:0] word,
  // Its operation. Values: 0 Unknown, 1 Load, 2 LoadDb, 3 Store, 4 Ntt, 5 Residues, 6 Decompose, 7
  // DigitNtt, 8 DigitMac, 9 Add, 10 Sub, 11 MulAdd, 12 Matrix, 13 Automorph, 14 Gemm, 15 Scatter,
  // 16 Gather.
  output wire [4:0] op,
  // The register that is written.
  output wire [7:0] dst,
  // The register that is read: x.
  output wire [7:0] src,
  // The register that multiplies side 0 of x.
  output wire [7:0] k0,
  // The register that multiplies side 1 of x.
  output wire [7:0] k1,
  // The register that is added: c.
  output wire [7:0] addend,
  // Add side 0 of addend; otherwise zero.
  output wire add_a,
  // Add side 1 of addend; otherwise zero.
  output wire add_b,
  // Go from NTT form to coefficients.
  output wire inverse,
  // Multiply a forward result by R, or an inverse result by (Q/q)^-1.
  output wire scale,
  // One of the two digit banks.
  output wire bank,
  // Digits 2*pair and 2*pair + 1 of the bank, as sides 0 and 1.
  output wire [2:0] pair,
  // Take zero for the pair's second digit.
  output wire single,
  // The side that is read.
  output wire side,
  // The side that is written.
  output wire dst_side,
  // The odd r of X -> X^r, below 2N.
  output wire [12:0] exponent,
  // The bits in a digit, 14 to 22.
  output wire [4:0] base_bits,
  // The digit count, 5 to 8.
  output wire [3:0] length,
  // Digits are centred on zero.
  output wire centred,
  // Where in the bank digit 0 goes.
  output wire [3:0] first,
  // The first row on chip.
  output wire [15:0] row,
  // How many rows, 1 or more.
  output wire [15:0] count,
  // The first row in memory.
  output wire [31:0] memory,
  // log2 of the distance between rows in memory, 0 to 15.
  output wire [3:0] stride_log,
  // The distance between the rows of a block: 1 more than a multiple of 8.
  output wire [15:0] pitch,
  // The first row of results; equal to row modulo 8.
  output wire [15:0] result,
  // The first word in the database buffer; a multiple of a step's words.
  output wire [16:0] db,
  // The first query lane of the first slice.
  output wire [5:0] lane,
  // log2 of the number of slices: passes over the same rows at other lanes.
  output wire [2:0] slices_log,
  // log2 of the lanes from one slice to the next.
  output wire [2:0] slice_lanes_log,
  // log2 of the tile's width, which is how many rows of results it gives.
  output wire [2:0] width_log,
  // The segment of the result rows that is written.
  output wire [1:0] segment,
  // Which prime.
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
