// Feeds the iCRTU from the residue bank, and stores its digits.
//
// It takes l steps for each beat: the first four read its residues, and each later writes one
// digit.
//
// With variable limbs a beat takes Geometry::digit_period steps, and may have only three
// residues.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_engine (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The instruction at the head of this engine's queue.
  input  wire [127:0] head,
  // The head could launch in this cycle.
  output wire willing,
  // The head launches.
  input  wire launch,
  // The oldest launched instruction is done.
  output wire finished,
  // A request to read a row of the residue bank. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] read,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] read_data,
  // To the iCRTU: a beat is offered.
  output wire valid,
  // The bits in a digit.
  output wire [4:0] base_bits,
  // The count of digits.
  output wire [3:0] length,
  // Digits are signed.
  output wire centred,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] residues,
  // A vector of digits from the iCRTU. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] digits,
  // For each bank of digits, a request to write a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] writes_0,
  // The same, number 1.
  output wire [21:0] writes_1,
  // The digits, on both sides of that row. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] write_data
);
  localparam ICRT_STEP_BASE_BITS = 1;
  localparam ICRT_STEP_CENTRED = 10;
  localparam ICRT_STEP_LENGTH = 6;
  localparam ICRT_STEP_VALID = 0;
  localparam [15:0] PRIMES = 16'd4;
  localparam REQUEST_ROW = 6;
  localparam REQUEST_SIDES = 0;
  localparam REQUEST_SKIPPED = 2;

  wire [3:0] digit;
  wire [4:0] now_op_unused;
  wire [7:0] now_dst_unused;
  wire [7:0] now_src_unused;
  wire [7:0] now_k0_unused;
  wire [7:0] now_k1_unused;
  wire [7:0] now_addend_unused;
  wire now_add_a_unused;
  wire now_add_b_unused;
  wire now_inverse_unused;
  wire now_scale_unused;
  wire now_bank;
  wire [2:0] now_pair_unused;
  wire now_single_unused;
  wire now_side;
  wire now_dst_side_unused;
  wire [12:0] now_exponent_unused;
  wire [4:0] now_base_bits;
  wire [3:0] now_length;
  wire now_centred;
  wire [3:0] now_first;
  wire [15:0] now_row_unused;
  wire [15:0] now_count_unused;
  wire [31:0] now_memory_unused;
  wire [3:0] now_stride_log_unused;
  wire [15:0] now_pitch_unused;
  wire [15:0] now_result_unused;
  wire [16:0] now_db_unused;
  wire [5:0] now_lane_unused;
  wire [2:0] now_slices_log_unused;
  wire [2:0] now_slice_lanes_log_unused;
  wire [2:0] now_width_log_unused;
  wire [1:0] now_segment_unused;
  wire [1:0] now_prime_unused;
  wire [127:0] loops_word;
  wire loops_active;
  wire [15:0] loops_inner;
  wire [15:0] loops_outer;
  wire loops_ends_inner_unused;
  wire loops_is_last_unused;
  wire [10:0] step_d;
  reg [32:0] step_line;
  wire [10:0] step_q = step_line[32:22];
  reg [285:0] write_line;
  wire [21:0] write_q = write_line[285:264];
  reg [12:0] bank_line;
  wire bank_q = bank_line[12:12];

  wire [19:0] writes_0_term0 = {write_q[REQUEST_ROW +: 16], write_q[REQUEST_SKIPPED +: 4]};

  assign read = {{loops_inner[9:0], 6'd0} | loops_outer, 4'd0, step_d[ICRT_STEP_VALID] ? (2'd1 <<
      now_side) : 2'd0};
  assign valid = step_q[ICRT_STEP_VALID];
  assign base_bits = step_q[ICRT_STEP_BASE_BITS +: 5];
  assign length = step_q[ICRT_STEP_LENGTH +: 4];
  assign centred = step_q[ICRT_STEP_CENTRED];
  assign residues[27:0] = read_data[27:0] | read_data[1819:1792];
  assign residues[55:28] = read_data[55:28] | read_data[1847:1820];
  assign residues[83:56] = read_data[83:56] | read_data[1875:1848];
  assign residues[111:84] = read_data[111:84] | read_data[1903:1876];
  assign residues[139:112] = read_data[139:112] | read_data[1931:1904];
  assign residues[167:140] = read_data[167:140] | read_data[1959:1932];
  assign residues[195:168] = read_data[195:168] | read_data[1987:1960];
  assign residues[223:196] = read_data[223:196] | read_data[2015:1988];
  assign residues[251:224] = read_data[251:224] | read_data[2043:2016];
  assign residues[279:252] = read_data[279:252] | read_data[2071:2044];
  assign residues[307:280] = read_data[307:280] | read_data[2099:2072];
  assign residues[335:308] = read_data[335:308] | read_data[2127:2100];
  assign residues[363:336] = read_data[363:336] | read_data[2155:2128];
  assign residues[391:364] = read_data[391:364] | read_data[2183:2156];
  assign residues[419:392] = read_data[419:392] | read_data[2211:2184];
  assign residues[447:420] = read_data[447:420] | read_data[2239:2212];
  assign residues[475:448] = read_data[475:448] | read_data[2267:2240];
  assign residues[503:476] = read_data[503:476] | read_data[2295:2268];
  assign residues[531:504] = read_data[531:504] | read_data[2323:2296];
  assign residues[559:532] = read_data[559:532] | read_data[2351:2324];
  assign residues[587:560] = read_data[587:560] | read_data[2379:2352];
  assign residues[615:588] = read_data[615:588] | read_data[2407:2380];
  assign residues[643:616] = read_data[643:616] | read_data[2435:2408];
  assign residues[671:644] = read_data[671:644] | read_data[2463:2436];
  assign residues[699:672] = read_data[699:672] | read_data[2491:2464];
  assign residues[727:700] = read_data[727:700] | read_data[2519:2492];
  assign residues[755:728] = read_data[755:728] | read_data[2547:2520];
  assign residues[783:756] = read_data[783:756] | read_data[2575:2548];
  assign residues[811:784] = read_data[811:784] | read_data[2603:2576];
  assign residues[839:812] = read_data[839:812] | read_data[2631:2604];
  assign residues[867:840] = read_data[867:840] | read_data[2659:2632];
  assign residues[895:868] = read_data[895:868] | read_data[2687:2660];
  assign residues[923:896] = read_data[923:896] | read_data[2715:2688];
  assign residues[951:924] = read_data[951:924] | read_data[2743:2716];
  assign residues[979:952] = read_data[979:952] | read_data[2771:2744];
  assign residues[1007:980] = read_data[1007:980] | read_data[2799:2772];
  assign residues[1035:1008] = read_data[1035:1008] | read_data[2827:2800];
  assign residues[1063:1036] = read_data[1063:1036] | read_data[2855:2828];
  assign residues[1091:1064] = read_data[1091:1064] | read_data[2883:2856];
  assign residues[1119:1092] = read_data[1119:1092] | read_data[2911:2884];
  assign residues[1147:1120] = read_data[1147:1120] | read_data[2939:2912];
  assign residues[1175:1148] = read_data[1175:1148] | read_data[2967:2940];
  assign residues[1203:1176] = read_data[1203:1176] | read_data[2995:2968];
  assign residues[1231:1204] = read_data[1231:1204] | read_data[3023:2996];
  assign residues[1259:1232] = read_data[1259:1232] | read_data[3051:3024];
  assign residues[1287:1260] = read_data[1287:1260] | read_data[3079:3052];
  assign residues[1315:1288] = read_data[1315:1288] | read_data[3107:3080];
  assign residues[1343:1316] = read_data[1343:1316] | read_data[3135:3108];
  assign residues[1371:1344] = read_data[1371:1344] | read_data[3163:3136];
  assign residues[1399:1372] = read_data[1399:1372] | read_data[3191:3164];
  assign residues[1427:1400] = read_data[1427:1400] | read_data[3219:3192];
  assign residues[1455:1428] = read_data[1455:1428] | read_data[3247:3220];
  assign residues[1483:1456] = read_data[1483:1456] | read_data[3275:3248];
  assign residues[1511:1484] = read_data[1511:1484] | read_data[3303:3276];
  assign residues[1539:1512] = read_data[1539:1512] | read_data[3331:3304];
  assign residues[1567:1540] = read_data[1567:1540] | read_data[3359:3332];
  assign residues[1595:1568] = read_data[1595:1568] | read_data[3387:3360];
  assign residues[1623:1596] = read_data[1623:1596] | read_data[3415:3388];
  assign residues[1651:1624] = read_data[1651:1624] | read_data[3443:3416];
  assign residues[1679:1652] = read_data[1679:1652] | read_data[3471:3444];
  assign residues[1707:1680] = read_data[1707:1680] | read_data[3499:3472];
  assign residues[1735:1708] = read_data[1735:1708] | read_data[3527:3500];
  assign residues[1763:1736] = read_data[1763:1736] | read_data[3555:3528];
  assign residues[1791:1764] = read_data[1791:1764] | read_data[3583:3556];
  assign writes_0 = {writes_0_term0, bank_q ? 2'd0 : write_q[REQUEST_SIDES +: 2]};
  assign writes_1 = {writes_0_term0, bank_q ? write_q[REQUEST_SIDES +: 2] : 2'd0};
  assign write_data = {digits, digits};
  assign digit = now_first + loops_inner[3:0];
  assign step_d = {now_centred, now_length, now_base_bits, loops_active & (loops_inner < PRIMES)};

  always @(posedge clock) if (reset) step_line <= 33'd0; else step_line <= {step_line[21:0],
      step_d};
  always @(posedge clock) if (reset) write_line <= 286'd0; else write_line <= {write_line[263:0],
      {{7'd0, digit[3:1], 6'd0} | loops_outer, 4'd0, loops_active ? (2'd1 << ({28'd0, digit} &
      32'd1)) : 2'd0}};
  always @(posedge clock) bank_line <= {bank_line[11:0], now_bank};

  ive_fields now (
    .word(loops_word),
    .op(now_op_unused),
    .dst(now_dst_unused),
    .src(now_src_unused),
    .k0(now_k0_unused),
    .k1(now_k1_unused),
    .addend(now_addend_unused),
    .add_a(now_add_a_unused),
    .add_b(now_add_b_unused),
    .inverse(now_inverse_unused),
    .scale(now_scale_unused),
    .bank(now_bank),
    .pair(now_pair_unused),
    .single(now_single_unused),
    .side(now_side),
    .dst_side(now_dst_side_unused),
    .exponent(now_exponent_unused),
    .base_bits(now_base_bits),
    .length(now_length),
    .centred(now_centred),
    .first(now_first),
    .row(now_row_unused),
    .count(now_count_unused),
    .memory(now_memory_unused),
    .stride_log(now_stride_log_unused),
    .pitch(now_pitch_unused),
    .result(now_result_unused),
    .db(now_db_unused),
    .lane(now_lane_unused),
    .slices_log(now_slices_log_unused),
    .slice_lanes_log(now_slice_lanes_log_unused),
    .width_log(now_width_log_unused),
    .segment(now_segment_unused),
    .prime(now_prime_unused)
  );
  ive_icrt_loops loops (
    .clock(clock),
    .reset(reset),
    .launch(launch),
    .head(head),
    .word(loops_word),
    .inner_count({28'd0, now_length}),
    .outer_count(32'd64),
    .active(loops_active),
    .inner(loops_inner),
    .outer(loops_outer),
    .ends_inner(loops_ends_inner_unused),
    .is_last(loops_is_last_unused),
    .free(willing),
    .finished(finished)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
