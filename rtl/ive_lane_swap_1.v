// Swaps lanes 1 apart.
//
// The controls come a cycle before the data.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_lane_swap_1 (
  // The clock.
  input  wire clock,
  // Bit l swaps, in the next cycle, the pairs whose lanes are l modulo the distance.
  input  wire will_swap,
  // A beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // The beat with its lanes moved. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  reg swap_q;

  assign out_data[27:0] = swap_q ? in_data[55:28] : in_data[27:0];
  assign out_data[55:28] = swap_q ? in_data[27:0] : in_data[55:28];
  assign out_data[83:56] = swap_q ? in_data[111:84] : in_data[83:56];
  assign out_data[111:84] = swap_q ? in_data[83:56] : in_data[111:84];
  assign out_data[139:112] = swap_q ? in_data[167:140] : in_data[139:112];
  assign out_data[167:140] = swap_q ? in_data[139:112] : in_data[167:140];
  assign out_data[195:168] = swap_q ? in_data[223:196] : in_data[195:168];
  assign out_data[223:196] = swap_q ? in_data[195:168] : in_data[223:196];
  assign out_data[251:224] = swap_q ? in_data[279:252] : in_data[251:224];
  assign out_data[279:252] = swap_q ? in_data[251:224] : in_data[279:252];
  assign out_data[307:280] = swap_q ? in_data[335:308] : in_data[307:280];
  assign out_data[335:308] = swap_q ? in_data[307:280] : in_data[335:308];
  assign out_data[363:336] = swap_q ? in_data[391:364] : in_data[363:336];
  assign out_data[391:364] = swap_q ? in_data[363:336] : in_data[391:364];
  assign out_data[419:392] = swap_q ? in_data[447:420] : in_data[419:392];
  assign out_data[447:420] = swap_q ? in_data[419:392] : in_data[447:420];
  assign out_data[475:448] = swap_q ? in_data[503:476] : in_data[475:448];
  assign out_data[503:476] = swap_q ? in_data[475:448] : in_data[503:476];
  assign out_data[531:504] = swap_q ? in_data[559:532] : in_data[531:504];
  assign out_data[559:532] = swap_q ? in_data[531:504] : in_data[559:532];
  assign out_data[587:560] = swap_q ? in_data[615:588] : in_data[587:560];
  assign out_data[615:588] = swap_q ? in_data[587:560] : in_data[615:588];
  assign out_data[643:616] = swap_q ? in_data[671:644] : in_data[643:616];
  assign out_data[671:644] = swap_q ? in_data[643:616] : in_data[671:644];
  assign out_data[699:672] = swap_q ? in_data[727:700] : in_data[699:672];
  assign out_data[727:700] = swap_q ? in_data[699:672] : in_data[727:700];
  assign out_data[755:728] = swap_q ? in_data[783:756] : in_data[755:728];
  assign out_data[783:756] = swap_q ? in_data[755:728] : in_data[783:756];
  assign out_data[811:784] = swap_q ? in_data[839:812] : in_data[811:784];
  assign out_data[839:812] = swap_q ? in_data[811:784] : in_data[839:812];
  assign out_data[867:840] = swap_q ? in_data[895:868] : in_data[867:840];
  assign out_data[895:868] = swap_q ? in_data[867:840] : in_data[895:868];
  assign out_data[923:896] = swap_q ? in_data[951:924] : in_data[923:896];
  assign out_data[951:924] = swap_q ? in_data[923:896] : in_data[951:924];
  assign out_data[979:952] = swap_q ? in_data[1007:980] : in_data[979:952];
  assign out_data[1007:980] = swap_q ? in_data[979:952] : in_data[1007:980];
  assign out_data[1035:1008] = swap_q ? in_data[1063:1036] : in_data[1035:1008];
  assign out_data[1063:1036] = swap_q ? in_data[1035:1008] : in_data[1063:1036];
  assign out_data[1091:1064] = swap_q ? in_data[1119:1092] : in_data[1091:1064];
  assign out_data[1119:1092] = swap_q ? in_data[1091:1064] : in_data[1119:1092];
  assign out_data[1147:1120] = swap_q ? in_data[1175:1148] : in_data[1147:1120];
  assign out_data[1175:1148] = swap_q ? in_data[1147:1120] : in_data[1175:1148];
  assign out_data[1203:1176] = swap_q ? in_data[1231:1204] : in_data[1203:1176];
  assign out_data[1231:1204] = swap_q ? in_data[1203:1176] : in_data[1231:1204];
  assign out_data[1259:1232] = swap_q ? in_data[1287:1260] : in_data[1259:1232];
  assign out_data[1287:1260] = swap_q ? in_data[1259:1232] : in_data[1287:1260];
  assign out_data[1315:1288] = swap_q ? in_data[1343:1316] : in_data[1315:1288];
  assign out_data[1343:1316] = swap_q ? in_data[1315:1288] : in_data[1343:1316];
  assign out_data[1371:1344] = swap_q ? in_data[1399:1372] : in_data[1371:1344];
  assign out_data[1399:1372] = swap_q ? in_data[1371:1344] : in_data[1399:1372];
  assign out_data[1427:1400] = swap_q ? in_data[1455:1428] : in_data[1427:1400];
  assign out_data[1455:1428] = swap_q ? in_data[1427:1400] : in_data[1455:1428];
  assign out_data[1483:1456] = swap_q ? in_data[1511:1484] : in_data[1483:1456];
  assign out_data[1511:1484] = swap_q ? in_data[1483:1456] : in_data[1511:1484];
  assign out_data[1539:1512] = swap_q ? in_data[1567:1540] : in_data[1539:1512];
  assign out_data[1567:1540] = swap_q ? in_data[1539:1512] : in_data[1567:1540];
  assign out_data[1595:1568] = swap_q ? in_data[1623:1596] : in_data[1595:1568];
  assign out_data[1623:1596] = swap_q ? in_data[1595:1568] : in_data[1623:1596];
  assign out_data[1651:1624] = swap_q ? in_data[1679:1652] : in_data[1651:1624];
  assign out_data[1679:1652] = swap_q ? in_data[1651:1624] : in_data[1679:1652];
  assign out_data[1707:1680] = swap_q ? in_data[1735:1708] : in_data[1707:1680];
  assign out_data[1735:1708] = swap_q ? in_data[1707:1680] : in_data[1735:1708];
  assign out_data[1763:1736] = swap_q ? in_data[1791:1764] : in_data[1763:1736];
  assign out_data[1791:1764] = swap_q ? in_data[1763:1736] : in_data[1791:1764];

  always @(posedge clock) swap_q <= will_swap;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
