// Picks each step's database and query words from their rows.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gemm_feed (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The step whose rows are being asked for. Fields: valid[0], last[1], prime[3:2], lane[11:4],
  // word[19:12].
  input  wire [19:0] step,
  // The row of query words that the step asked for, when it arrives. 128 lanes of 28 bits, lane 0
  // lowest.
  input  wire [3583:0] query_row,
  // The same for the database words. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] db_row,
  // To both arrays: a beat of a tile is offered.
  output wire valid,
  // It is the tile's last.
  output wire last,
  // Its prime.
  output wire [1:0] prime,
  // Its database words. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] db,
  // Its query words, for each array. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] queries_0,
  // The same, number 1.
  output wire [447:0] queries_1
);
  localparam GEMM_STEP_LANE = 4;
  localparam GEMM_STEP_LAST = 1;
  localparam GEMM_STEP_PRIME = 2;
  localparam GEMM_STEP_VALID = 0;
  localparam GEMM_STEP_WORD = 12;

  wire [7:0] lane;
  wire [27:0] word;
  reg [59:0] reading_line;
  wire [19:0] reading_q = reading_line[59:40];
  reg [19:0] staged_q;
  wire [895:0] db_window_y;
  reg [895:0] db_stage_q;
  wire [447:0] query_windows_0_x;
  wire [447:0] query_windows_0_y;
  wire [447:0] query_windows_1_x;
  wire [447:0] query_windows_1_y;
  reg [447:0] query_stages_0_q;
  reg [447:0] query_stages_1_q;

  assign valid = staged_q[GEMM_STEP_VALID];
  assign last = staged_q[GEMM_STEP_LAST];
  assign prime = staged_q[GEMM_STEP_PRIME +: 2];
  assign db = db_stage_q;
  assign queries_0 = query_stages_0_q;
  assign queries_1 = query_stages_1_q;
  assign lane = reading_q[GEMM_STEP_LANE +: 8];
  assign word = query_row[2239:2212] | query_row[2687:2660] | query_row[3135:3108] |
      query_row[3583:3556];
  assign query_windows_0_x[27:0] = query_row[27:0] | query_row[475:448] | query_row[923:896] |
      query_row[1371:1344];
  assign query_windows_0_x[55:28] = query_row[55:28] | query_row[503:476] | query_row[951:924] |
      query_row[1399:1372];
  assign query_windows_0_x[83:56] = query_row[83:56] | query_row[531:504] | query_row[979:952] |
      query_row[1427:1400];
  assign query_windows_0_x[111:84] = query_row[111:84] | query_row[559:532] | query_row[1007:980] |
      query_row[1455:1428];
  assign query_windows_0_x[139:112] = query_row[139:112] | query_row[587:560] | query_row[1035:1008]
      | query_row[1483:1456];
  assign query_windows_0_x[167:140] = query_row[167:140] | query_row[615:588] | query_row[1063:1036]
      | query_row[1511:1484];
  assign query_windows_0_x[195:168] = query_row[195:168] | query_row[643:616] | query_row[1091:1064]
      | query_row[1539:1512];
  assign query_windows_0_x[223:196] = query_row[223:196] | query_row[671:644] | query_row[1119:1092]
      | query_row[1567:1540];
  assign query_windows_0_x[251:224] = query_row[251:224] | query_row[699:672] | query_row[1147:1120]
      | query_row[1595:1568];
  assign query_windows_0_x[279:252] = query_row[279:252] | query_row[727:700] | query_row[1175:1148]
      | query_row[1623:1596];
  assign query_windows_0_x[307:280] = query_row[307:280] | query_row[755:728] | query_row[1203:1176]
      | query_row[1651:1624];
  assign query_windows_0_x[335:308] = query_row[335:308] | query_row[783:756] | query_row[1231:1204]
      | query_row[1679:1652];
  assign query_windows_0_x[363:336] = query_row[363:336] | query_row[811:784] | query_row[1259:1232]
      | query_row[1707:1680];
  assign query_windows_0_x[391:364] = query_row[391:364] | query_row[839:812] | query_row[1287:1260]
      | query_row[1735:1708];
  assign query_windows_0_x[419:392] = query_row[419:392] | query_row[867:840] | query_row[1315:1288]
      | query_row[1763:1736];
  assign query_windows_0_x[447:420] = query_row[447:420] | query_row[895:868] | query_row[1343:1316]
      | query_row[1791:1764];
  assign query_windows_1_x[27:0] = query_row[1819:1792] | query_row[2267:2240] |
      query_row[2715:2688] | query_row[3163:3136];
  assign query_windows_1_x[55:28] = query_row[1847:1820] | query_row[2295:2268] |
      query_row[2743:2716] | query_row[3191:3164];
  assign query_windows_1_x[83:56] = query_row[1875:1848] | query_row[2323:2296] |
      query_row[2771:2744] | query_row[3219:3192];
  assign query_windows_1_x[111:84] = query_row[1903:1876] | query_row[2351:2324] |
      query_row[2799:2772] | query_row[3247:3220];
  assign query_windows_1_x[139:112] = query_row[1931:1904] | query_row[2379:2352] |
      query_row[2827:2800] | query_row[3275:3248];
  assign query_windows_1_x[167:140] = query_row[1959:1932] | query_row[2407:2380] |
      query_row[2855:2828] | query_row[3303:3276];
  assign query_windows_1_x[195:168] = query_row[1987:1960] | query_row[2435:2408] |
      query_row[2883:2856] | query_row[3331:3304];
  assign query_windows_1_x[223:196] = query_row[2015:1988] | query_row[2463:2436] |
      query_row[2911:2884] | query_row[3359:3332];
  assign query_windows_1_x[251:224] = query_row[2043:2016] | query_row[2491:2464] |
      query_row[2939:2912] | query_row[3387:3360];
  assign query_windows_1_x[279:252] = query_row[2071:2044] | query_row[2519:2492] |
      query_row[2967:2940] | query_row[3415:3388];
  assign query_windows_1_x[307:280] = query_row[2099:2072] | query_row[2547:2520] |
      query_row[2995:2968] | query_row[3443:3416];
  assign query_windows_1_x[335:308] = query_row[2127:2100] | query_row[2575:2548] |
      query_row[3023:2996] | query_row[3471:3444];
  assign query_windows_1_x[363:336] = query_row[2155:2128] | query_row[2603:2576] |
      query_row[3051:3024] | query_row[3499:3472];
  assign query_windows_1_x[391:364] = query_row[2183:2156] | query_row[2631:2604] |
      query_row[3079:3052] | query_row[3527:3500];
  assign query_windows_1_x[419:392] = query_row[2211:2184] | query_row[2659:2632] |
      query_row[3107:3080] | query_row[3555:3528];
  assign query_windows_1_x[447:420] = word;

  always @(posedge clock) if (reset) reading_line <= 60'd0; else reading_line <=
      {reading_line[39:0], step};
  always @(posedge clock) if (reset) staged_q <= 20'd0; else staged_q <= reading_q;
  always @(posedge clock) db_stage_q <= db_window_y;
  always @(posedge clock) query_stages_0_q <= query_windows_0_y;
  always @(posedge clock) query_stages_1_q <= query_windows_1_y;

  ive_window_32_of_128 db_window (
    .offset(reading_q[GEMM_STEP_WORD +: 7]),
    .x(db_row),
    .y(db_window_y)
  );
  ive_window_16_of_16 query_windows_0 (
    .offset(lane[3:0]),
    .x(query_windows_0_x),
    .y(query_windows_0_y)
  );
  ive_window_16_of_16 query_windows_1 (
    .offset(lane[3:0]),
    .x(query_windows_1_x),
    .y(query_windows_1_y)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
