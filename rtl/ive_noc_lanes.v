// Orders the lanes of coefficient-parallel rows.
//
// The NoC gives row s of core c in lane c*B + s. A GEMM wants the cores side by side, in lane
// s*cores + c. So a scatter rewires what it receives, and a gather undoes that before it sends.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_noc_lanes (
  // The clock.
  input  wire clock,
  // The direction of the step in hand.
  input  wire gathers,
  // A vector from the register file. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] read_data,
  // The same a cycle later, in the NoC's order. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] send,
  // A vector from the NoC. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] receive,
  // The same a cycle later, in the register file's order. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] write_data
);
  reg [9:0] sending_gather_line;
  wire sending_gather_q = sending_gather_line[9:9];
  reg [14:0] receiving_gather_line;
  wire receiving_gather_q = receiving_gather_line[14:14];
  wire [1791:0] sent_d;
  reg [1791:0] sent_q;
  wire [1791:0] received_d;
  reg [3583:0] received_line;
  wire [1791:0] received_q = received_line[3583:1792];

  assign send = sent_q;
  assign write_data = received_q;
  assign sent_d[27:0] = read_data[27:0];
  assign sent_d[55:28] = sending_gather_q ? read_data[923:896] : read_data[55:28];
  assign sent_d[83:56] = sending_gather_q ? read_data[55:28] : read_data[83:56];
  assign sent_d[111:84] = sending_gather_q ? read_data[951:924] : read_data[111:84];
  assign sent_d[139:112] = sending_gather_q ? read_data[83:56] : read_data[139:112];
  assign sent_d[167:140] = sending_gather_q ? read_data[979:952] : read_data[167:140];
  assign sent_d[195:168] = sending_gather_q ? read_data[111:84] : read_data[195:168];
  assign sent_d[223:196] = sending_gather_q ? read_data[1007:980] : read_data[223:196];
  assign sent_d[251:224] = sending_gather_q ? read_data[139:112] : read_data[251:224];
  assign sent_d[279:252] = sending_gather_q ? read_data[1035:1008] : read_data[279:252];
  assign sent_d[307:280] = sending_gather_q ? read_data[167:140] : read_data[307:280];
  assign sent_d[335:308] = sending_gather_q ? read_data[1063:1036] : read_data[335:308];
  assign sent_d[363:336] = sending_gather_q ? read_data[195:168] : read_data[363:336];
  assign sent_d[391:364] = sending_gather_q ? read_data[1091:1064] : read_data[391:364];
  assign sent_d[419:392] = sending_gather_q ? read_data[223:196] : read_data[419:392];
  assign sent_d[447:420] = sending_gather_q ? read_data[1119:1092] : read_data[447:420];
  assign sent_d[475:448] = sending_gather_q ? read_data[251:224] : read_data[475:448];
  assign sent_d[503:476] = sending_gather_q ? read_data[1147:1120] : read_data[503:476];
  assign sent_d[531:504] = sending_gather_q ? read_data[279:252] : read_data[531:504];
  assign sent_d[559:532] = sending_gather_q ? read_data[1175:1148] : read_data[559:532];
  assign sent_d[587:560] = sending_gather_q ? read_data[307:280] : read_data[587:560];
  assign sent_d[615:588] = sending_gather_q ? read_data[1203:1176] : read_data[615:588];
  assign sent_d[643:616] = sending_gather_q ? read_data[335:308] : read_data[643:616];
  assign sent_d[671:644] = sending_gather_q ? read_data[1231:1204] : read_data[671:644];
  assign sent_d[699:672] = sending_gather_q ? read_data[363:336] : read_data[699:672];
  assign sent_d[727:700] = sending_gather_q ? read_data[1259:1232] : read_data[727:700];
  assign sent_d[755:728] = sending_gather_q ? read_data[391:364] : read_data[755:728];
  assign sent_d[783:756] = sending_gather_q ? read_data[1287:1260] : read_data[783:756];
  assign sent_d[811:784] = sending_gather_q ? read_data[419:392] : read_data[811:784];
  assign sent_d[839:812] = sending_gather_q ? read_data[1315:1288] : read_data[839:812];
  assign sent_d[867:840] = sending_gather_q ? read_data[447:420] : read_data[867:840];
  assign sent_d[895:868] = sending_gather_q ? read_data[1343:1316] : read_data[895:868];
  assign sent_d[923:896] = sending_gather_q ? read_data[475:448] : read_data[923:896];
  assign sent_d[951:924] = sending_gather_q ? read_data[1371:1344] : read_data[951:924];
  assign sent_d[979:952] = sending_gather_q ? read_data[503:476] : read_data[979:952];
  assign sent_d[1007:980] = sending_gather_q ? read_data[1399:1372] : read_data[1007:980];
  assign sent_d[1035:1008] = sending_gather_q ? read_data[531:504] : read_data[1035:1008];
  assign sent_d[1063:1036] = sending_gather_q ? read_data[1427:1400] : read_data[1063:1036];
  assign sent_d[1091:1064] = sending_gather_q ? read_data[559:532] : read_data[1091:1064];
  assign sent_d[1119:1092] = sending_gather_q ? read_data[1455:1428] : read_data[1119:1092];
  assign sent_d[1147:1120] = sending_gather_q ? read_data[587:560] : read_data[1147:1120];
  assign sent_d[1175:1148] = sending_gather_q ? read_data[1483:1456] : read_data[1175:1148];
  assign sent_d[1203:1176] = sending_gather_q ? read_data[615:588] : read_data[1203:1176];
  assign sent_d[1231:1204] = sending_gather_q ? read_data[1511:1484] : read_data[1231:1204];
  assign sent_d[1259:1232] = sending_gather_q ? read_data[643:616] : read_data[1259:1232];
  assign sent_d[1287:1260] = sending_gather_q ? read_data[1539:1512] : read_data[1287:1260];
  assign sent_d[1315:1288] = sending_gather_q ? read_data[671:644] : read_data[1315:1288];
  assign sent_d[1343:1316] = sending_gather_q ? read_data[1567:1540] : read_data[1343:1316];
  assign sent_d[1371:1344] = sending_gather_q ? read_data[699:672] : read_data[1371:1344];
  assign sent_d[1399:1372] = sending_gather_q ? read_data[1595:1568] : read_data[1399:1372];
  assign sent_d[1427:1400] = sending_gather_q ? read_data[727:700] : read_data[1427:1400];
  assign sent_d[1455:1428] = sending_gather_q ? read_data[1623:1596] : read_data[1455:1428];
  assign sent_d[1483:1456] = sending_gather_q ? read_data[755:728] : read_data[1483:1456];
  assign sent_d[1511:1484] = sending_gather_q ? read_data[1651:1624] : read_data[1511:1484];
  assign sent_d[1539:1512] = sending_gather_q ? read_data[783:756] : read_data[1539:1512];
  assign sent_d[1567:1540] = sending_gather_q ? read_data[1679:1652] : read_data[1567:1540];
  assign sent_d[1595:1568] = sending_gather_q ? read_data[811:784] : read_data[1595:1568];
  assign sent_d[1623:1596] = sending_gather_q ? read_data[1707:1680] : read_data[1623:1596];
  assign sent_d[1651:1624] = sending_gather_q ? read_data[839:812] : read_data[1651:1624];
  assign sent_d[1679:1652] = sending_gather_q ? read_data[1735:1708] : read_data[1679:1652];
  assign sent_d[1707:1680] = sending_gather_q ? read_data[867:840] : read_data[1707:1680];
  assign sent_d[1735:1708] = sending_gather_q ? read_data[1763:1736] : read_data[1735:1708];
  assign sent_d[1763:1736] = sending_gather_q ? read_data[895:868] : read_data[1763:1736];
  assign sent_d[1791:1764] = read_data[1791:1764];
  assign received_d[27:0] = receive[27:0];
  assign received_d[55:28] = receiving_gather_q ? receive[55:28] : receive[83:56];
  assign received_d[83:56] = receiving_gather_q ? receive[83:56] : receive[139:112];
  assign received_d[111:84] = receiving_gather_q ? receive[111:84] : receive[195:168];
  assign received_d[139:112] = receiving_gather_q ? receive[139:112] : receive[251:224];
  assign received_d[167:140] = receiving_gather_q ? receive[167:140] : receive[307:280];
  assign received_d[195:168] = receiving_gather_q ? receive[195:168] : receive[363:336];
  assign received_d[223:196] = receiving_gather_q ? receive[223:196] : receive[419:392];
  assign received_d[251:224] = receiving_gather_q ? receive[251:224] : receive[475:448];
  assign received_d[279:252] = receiving_gather_q ? receive[279:252] : receive[531:504];
  assign received_d[307:280] = receiving_gather_q ? receive[307:280] : receive[587:560];
  assign received_d[335:308] = receiving_gather_q ? receive[335:308] : receive[643:616];
  assign received_d[363:336] = receiving_gather_q ? receive[363:336] : receive[699:672];
  assign received_d[391:364] = receiving_gather_q ? receive[391:364] : receive[755:728];
  assign received_d[419:392] = receiving_gather_q ? receive[419:392] : receive[811:784];
  assign received_d[447:420] = receiving_gather_q ? receive[447:420] : receive[867:840];
  assign received_d[475:448] = receiving_gather_q ? receive[475:448] : receive[923:896];
  assign received_d[503:476] = receiving_gather_q ? receive[503:476] : receive[979:952];
  assign received_d[531:504] = receiving_gather_q ? receive[531:504] : receive[1035:1008];
  assign received_d[559:532] = receiving_gather_q ? receive[559:532] : receive[1091:1064];
  assign received_d[587:560] = receiving_gather_q ? receive[587:560] : receive[1147:1120];
  assign received_d[615:588] = receiving_gather_q ? receive[615:588] : receive[1203:1176];
  assign received_d[643:616] = receiving_gather_q ? receive[643:616] : receive[1259:1232];
  assign received_d[671:644] = receiving_gather_q ? receive[671:644] : receive[1315:1288];
  assign received_d[699:672] = receiving_gather_q ? receive[699:672] : receive[1371:1344];
  assign received_d[727:700] = receiving_gather_q ? receive[727:700] : receive[1427:1400];
  assign received_d[755:728] = receiving_gather_q ? receive[755:728] : receive[1483:1456];
  assign received_d[783:756] = receiving_gather_q ? receive[783:756] : receive[1539:1512];
  assign received_d[811:784] = receiving_gather_q ? receive[811:784] : receive[1595:1568];
  assign received_d[839:812] = receiving_gather_q ? receive[839:812] : receive[1651:1624];
  assign received_d[867:840] = receiving_gather_q ? receive[867:840] : receive[1707:1680];
  assign received_d[895:868] = receiving_gather_q ? receive[895:868] : receive[1763:1736];
  assign received_d[923:896] = receiving_gather_q ? receive[923:896] : receive[55:28];
  assign received_d[951:924] = receiving_gather_q ? receive[951:924] : receive[111:84];
  assign received_d[979:952] = receiving_gather_q ? receive[979:952] : receive[167:140];
  assign received_d[1007:980] = receiving_gather_q ? receive[1007:980] : receive[223:196];
  assign received_d[1035:1008] = receiving_gather_q ? receive[1035:1008] : receive[279:252];
  assign received_d[1063:1036] = receiving_gather_q ? receive[1063:1036] : receive[335:308];
  assign received_d[1091:1064] = receiving_gather_q ? receive[1091:1064] : receive[391:364];
  assign received_d[1119:1092] = receiving_gather_q ? receive[1119:1092] : receive[447:420];
  assign received_d[1147:1120] = receiving_gather_q ? receive[1147:1120] : receive[503:476];
  assign received_d[1175:1148] = receiving_gather_q ? receive[1175:1148] : receive[559:532];
  assign received_d[1203:1176] = receiving_gather_q ? receive[1203:1176] : receive[615:588];
  assign received_d[1231:1204] = receiving_gather_q ? receive[1231:1204] : receive[671:644];
  assign received_d[1259:1232] = receiving_gather_q ? receive[1259:1232] : receive[727:700];
  assign received_d[1287:1260] = receiving_gather_q ? receive[1287:1260] : receive[783:756];
  assign received_d[1315:1288] = receiving_gather_q ? receive[1315:1288] : receive[839:812];
  assign received_d[1343:1316] = receiving_gather_q ? receive[1343:1316] : receive[895:868];
  assign received_d[1371:1344] = receiving_gather_q ? receive[1371:1344] : receive[951:924];
  assign received_d[1399:1372] = receiving_gather_q ? receive[1399:1372] : receive[1007:980];
  assign received_d[1427:1400] = receiving_gather_q ? receive[1427:1400] : receive[1063:1036];
  assign received_d[1455:1428] = receiving_gather_q ? receive[1455:1428] : receive[1119:1092];
  assign received_d[1483:1456] = receiving_gather_q ? receive[1483:1456] : receive[1175:1148];
  assign received_d[1511:1484] = receiving_gather_q ? receive[1511:1484] : receive[1231:1204];
  assign received_d[1539:1512] = receiving_gather_q ? receive[1539:1512] : receive[1287:1260];
  assign received_d[1567:1540] = receiving_gather_q ? receive[1567:1540] : receive[1343:1316];
  assign received_d[1595:1568] = receiving_gather_q ? receive[1595:1568] : receive[1399:1372];
  assign received_d[1623:1596] = receiving_gather_q ? receive[1623:1596] : receive[1455:1428];
  assign received_d[1651:1624] = receiving_gather_q ? receive[1651:1624] : receive[1511:1484];
  assign received_d[1679:1652] = receiving_gather_q ? receive[1679:1652] : receive[1567:1540];
  assign received_d[1707:1680] = receiving_gather_q ? receive[1707:1680] : receive[1623:1596];
  assign received_d[1735:1708] = receiving_gather_q ? receive[1735:1708] : receive[1679:1652];
  assign received_d[1763:1736] = receiving_gather_q ? receive[1763:1736] : receive[1735:1708];
  assign received_d[1791:1764] = receive[1791:1764];

  always @(posedge clock) sending_gather_line <= {sending_gather_line[8:0], gathers};
  always @(posedge clock) receiving_gather_line <= {receiving_gather_line[13:0], gathers};
  always @(posedge clock) sent_q <= sent_d;
  always @(posedge clock) received_line <= {received_line[1791:0], received_d};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
