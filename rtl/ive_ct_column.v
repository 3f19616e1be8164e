// One NTT stage, or one column of the systolic array. Row 0 is the top.
//
// Every stage of butterflies is wired alike (*constant geometry*), so all are one module.
// Cooley-Tukey row r takes lanes r and r + E/2 and gives lanes 2r and 2r + 1, and Gentleman-Sande
// is its mirror.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_column (
  // The clock.
  input  wire clock,
  // GEMM mode, MODE_LEAD cycles ahead.
  input  wire will_gemm,
  // NTT mode: selects the prime q.
  input  wire [1:0] ntt_prime,
  // NTT mode: a beat from the stage before. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] ntt_in,
  // NTT mode: each row's factor, times R and recoded. 32 lanes of 28 bits, lane 0 lowest.
  input  wire [895:0] twiddles,
  // NTT mode: the beat for the next stage. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] ntt_out,
  // GEMM mode, from the left: each row's prime, and whether its operands start or end a sum. 32
  // lanes of 4 bits, lane 0 lowest. Fields: prime[1:0], first[2], last[3].
  input  wire [127:0] tokens_in,
  // GEMM mode, from the left: each row's database word. 32 lanes of 28 bits, lane 0 lowest.
  input  wire [895:0] db_in,
  // GEMM mode: the query word that enters the top row.
  input  wire [27:0] query,
  // To the right: tokens_in, a cycle later. 32 lanes of 4 bits, lane 0 lowest. Fields: prime[1:0],
  // first[2], last[3].
  output wire [127:0] tokens_out,
  // To the right: each row's first operand. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] db_out,
  // GEMM mode: the finished sums, as they leave the bottom row.
  output wire [27:0] result
);
  reg gemm_q;
  wire [55:0] cells_0_ntt_out;
  wire [3:0] cells_0_token_out;
  wire [27:0] cells_0_db_out;
  wire [27:0] cells_0_query_out;
  wire [27:0] cells_0_drain_out;
  wire [55:0] cells_1_ntt_out;
  wire [3:0] cells_1_token_out;
  wire [27:0] cells_1_db_out;
  wire [27:0] cells_1_query_out;
  wire [27:0] cells_1_drain_out;
  wire [55:0] cells_2_ntt_out;
  wire [3:0] cells_2_token_out;
  wire [27:0] cells_2_db_out;
  wire [27:0] cells_2_query_out;
  wire [27:0] cells_2_drain_out;
  wire [55:0] cells_3_ntt_out;
  wire [3:0] cells_3_token_out;
  wire [27:0] cells_3_db_out;
  wire [27:0] cells_3_query_out;
  wire [27:0] cells_3_drain_out;
  wire [55:0] cells_4_ntt_out;
  wire [3:0] cells_4_token_out;
  wire [27:0] cells_4_db_out;
  wire [27:0] cells_4_query_out;
  wire [27:0] cells_4_drain_out;
  wire [55:0] cells_5_ntt_out;
  wire [3:0] cells_5_token_out;
  wire [27:0] cells_5_db_out;
  wire [27:0] cells_5_query_out;
  wire [27:0] cells_5_drain_out;
  wire [55:0] cells_6_ntt_out;
  wire [3:0] cells_6_token_out;
  wire [27:0] cells_6_db_out;
  wire [27:0] cells_6_query_out;
  wire [27:0] cells_6_drain_out;
  wire [55:0] cells_7_ntt_out;
  wire [3:0] cells_7_token_out;
  wire [27:0] cells_7_db_out;
  wire [27:0] cells_7_query_out;
  wire [27:0] cells_7_drain_out;
  wire [55:0] cells_8_ntt_out;
  wire [3:0] cells_8_token_out;
  wire [27:0] cells_8_db_out;
  wire [27:0] cells_8_query_out;
  wire [27:0] cells_8_drain_out;
  wire [55:0] cells_9_ntt_out;
  wire [3:0] cells_9_token_out;
  wire [27:0] cells_9_db_out;
  wire [27:0] cells_9_query_out;
  wire [27:0] cells_9_drain_out;
  wire [55:0] cells_10_ntt_out;
  wire [3:0] cells_10_token_out;
  wire [27:0] cells_10_db_out;
  wire [27:0] cells_10_query_out;
  wire [27:0] cells_10_drain_out;
  wire [55:0] cells_11_ntt_out;
  wire [3:0] cells_11_token_out;
  wire [27:0] cells_11_db_out;
  wire [27:0] cells_11_query_out;
  wire [27:0] cells_11_drain_out;
  wire [55:0] cells_12_ntt_out;
  wire [3:0] cells_12_token_out;
  wire [27:0] cells_12_db_out;
  wire [27:0] cells_12_query_out;
  wire [27:0] cells_12_drain_out;
  wire [55:0] cells_13_ntt_out;
  wire [3:0] cells_13_token_out;
  wire [27:0] cells_13_db_out;
  wire [27:0] cells_13_query_out;
  wire [27:0] cells_13_drain_out;
  wire [55:0] cells_14_ntt_out;
  wire [3:0] cells_14_token_out;
  wire [27:0] cells_14_db_out;
  wire [27:0] cells_14_query_out;
  wire [27:0] cells_14_drain_out;
  wire [55:0] cells_15_ntt_out;
  wire [3:0] cells_15_token_out;
  wire [27:0] cells_15_db_out;
  wire [27:0] cells_15_query_out;
  wire [27:0] cells_15_drain_out;
  wire [55:0] cells_16_ntt_out;
  wire [3:0] cells_16_token_out;
  wire [27:0] cells_16_db_out;
  wire [27:0] cells_16_query_out;
  wire [27:0] cells_16_drain_out;
  wire [55:0] cells_17_ntt_out;
  wire [3:0] cells_17_token_out;
  wire [27:0] cells_17_db_out;
  wire [27:0] cells_17_query_out;
  wire [27:0] cells_17_drain_out;
  wire [55:0] cells_18_ntt_out;
  wire [3:0] cells_18_token_out;
  wire [27:0] cells_18_db_out;
  wire [27:0] cells_18_query_out;
  wire [27:0] cells_18_drain_out;
  wire [55:0] cells_19_ntt_out;
  wire [3:0] cells_19_token_out;
  wire [27:0] cells_19_db_out;
  wire [27:0] cells_19_query_out;
  wire [27:0] cells_19_drain_out;
  wire [55:0] cells_20_ntt_out;
  wire [3:0] cells_20_token_out;
  wire [27:0] cells_20_db_out;
  wire [27:0] cells_20_query_out;
  wire [27:0] cells_20_drain_out;
  wire [55:0] cells_21_ntt_out;
  wire [3:0] cells_21_token_out;
  wire [27:0] cells_21_db_out;
  wire [27:0] cells_21_query_out;
  wire [27:0] cells_21_drain_out;
  wire [55:0] cells_22_ntt_out;
  wire [3:0] cells_22_token_out;
  wire [27:0] cells_22_db_out;
  wire [27:0] cells_22_query_out;
  wire [27:0] cells_22_drain_out;
  wire [55:0] cells_23_ntt_out;
  wire [3:0] cells_23_token_out;
  wire [27:0] cells_23_db_out;
  wire [27:0] cells_23_query_out;
  wire [27:0] cells_23_drain_out;
  wire [55:0] cells_24_ntt_out;
  wire [3:0] cells_24_token_out;
  wire [27:0] cells_24_db_out;
  wire [27:0] cells_24_query_out;
  wire [27:0] cells_24_drain_out;
  wire [55:0] cells_25_ntt_out;
  wire [3:0] cells_25_token_out;
  wire [27:0] cells_25_db_out;
  wire [27:0] cells_25_query_out;
  wire [27:0] cells_25_drain_out;
  wire [55:0] cells_26_ntt_out;
  wire [3:0] cells_26_token_out;
  wire [27:0] cells_26_db_out;
  wire [27:0] cells_26_query_out;
  wire [27:0] cells_26_drain_out;
  wire [55:0] cells_27_ntt_out;
  wire [3:0] cells_27_token_out;
  wire [27:0] cells_27_db_out;
  wire [27:0] cells_27_query_out;
  wire [27:0] cells_27_drain_out;
  wire [55:0] cells_28_ntt_out;
  wire [3:0] cells_28_token_out;
  wire [27:0] cells_28_db_out;
  wire [27:0] cells_28_query_out;
  wire [27:0] cells_28_drain_out;
  wire [55:0] cells_29_ntt_out;
  wire [3:0] cells_29_token_out;
  wire [27:0] cells_29_db_out;
  wire [27:0] cells_29_query_out;
  wire [27:0] cells_29_drain_out;
  wire [55:0] cells_30_ntt_out;
  wire [3:0] cells_30_token_out;
  wire [27:0] cells_30_db_out;
  wire [27:0] cells_30_query_out;
  wire [27:0] cells_30_drain_out;
  wire [55:0] cells_31_ntt_out;
  wire [3:0] cells_31_token_out;
  wire [27:0] cells_31_db_out;
  wire [27:0] cells_31_query_out_unused;

  assign ntt_out = {cells_31_ntt_out, cells_30_ntt_out, cells_29_ntt_out, cells_28_ntt_out,
      cells_27_ntt_out, cells_26_ntt_out, cells_25_ntt_out, cells_24_ntt_out, cells_23_ntt_out,
      cells_22_ntt_out, cells_21_ntt_out, cells_20_ntt_out, cells_19_ntt_out, cells_18_ntt_out,
      cells_17_ntt_out, cells_16_ntt_out, cells_15_ntt_out, cells_14_ntt_out, cells_13_ntt_out,
      cells_12_ntt_out, cells_11_ntt_out, cells_10_ntt_out, cells_9_ntt_out, cells_8_ntt_out,
      cells_7_ntt_out, cells_6_ntt_out, cells_5_ntt_out, cells_4_ntt_out, cells_3_ntt_out,
      cells_2_ntt_out, cells_1_ntt_out, cells_0_ntt_out};
  assign tokens_out = {cells_31_token_out, cells_30_token_out, cells_29_token_out,
      cells_28_token_out, cells_27_token_out, cells_26_token_out, cells_25_token_out,
      cells_24_token_out, cells_23_token_out, cells_22_token_out, cells_21_token_out,
      cells_20_token_out, cells_19_token_out, cells_18_token_out, cells_17_token_out,
      cells_16_token_out, cells_15_token_out, cells_14_token_out, cells_13_token_out,
      cells_12_token_out, cells_11_token_out, cells_10_token_out, cells_9_token_out,
      cells_8_token_out, cells_7_token_out, cells_6_token_out, cells_5_token_out, cells_4_token_out,
      cells_3_token_out, cells_2_token_out, cells_1_token_out, cells_0_token_out};
  assign db_out = {cells_31_db_out, cells_30_db_out, cells_29_db_out, cells_28_db_out,
      cells_27_db_out, cells_26_db_out, cells_25_db_out, cells_24_db_out, cells_23_db_out,
      cells_22_db_out, cells_21_db_out, cells_20_db_out, cells_19_db_out, cells_18_db_out,
      cells_17_db_out, cells_16_db_out, cells_15_db_out, cells_14_db_out, cells_13_db_out,
      cells_12_db_out, cells_11_db_out, cells_10_db_out, cells_9_db_out, cells_8_db_out,
      cells_7_db_out, cells_6_db_out, cells_5_db_out, cells_4_db_out, cells_3_db_out,
      cells_2_db_out, cells_1_db_out, cells_0_db_out};

  always @(posedge clock) gemm_q <= will_gemm;

  ive_ct_cell cells_0 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[923:896], ntt_in[27:0]}),
    .twiddle(twiddles[27:0]),
    .ntt_out(cells_0_ntt_out),
    .token_in(tokens_in[3:0]),
    .db_in(db_in[27:0]),
    .query_in(query),
    .drain_in(28'd0),
    .token_out(cells_0_token_out),
    .db_out(cells_0_db_out),
    .query_out(cells_0_query_out),
    .drain_out(cells_0_drain_out)
  );
  ive_ct_cell cells_1 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[951:924], ntt_in[55:28]}),
    .twiddle(twiddles[55:28]),
    .ntt_out(cells_1_ntt_out),
    .token_in(tokens_in[7:4]),
    .db_in(db_in[55:28]),
    .query_in(cells_0_query_out),
    .drain_in(cells_0_drain_out),
    .token_out(cells_1_token_out),
    .db_out(cells_1_db_out),
    .query_out(cells_1_query_out),
    .drain_out(cells_1_drain_out)
  );
  ive_ct_cell cells_2 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[979:952], ntt_in[83:56]}),
    .twiddle(twiddles[83:56]),
    .ntt_out(cells_2_ntt_out),
    .token_in(tokens_in[11:8]),
    .db_in(db_in[83:56]),
    .query_in(cells_1_query_out),
    .drain_in(cells_1_drain_out),
    .token_out(cells_2_token_out),
    .db_out(cells_2_db_out),
    .query_out(cells_2_query_out),
    .drain_out(cells_2_drain_out)
  );
  ive_ct_cell cells_3 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1007:980], ntt_in[111:84]}),
    .twiddle(twiddles[111:84]),
    .ntt_out(cells_3_ntt_out),
    .token_in(tokens_in[15:12]),
    .db_in(db_in[111:84]),
    .query_in(cells_2_query_out),
    .drain_in(cells_2_drain_out),
    .token_out(cells_3_token_out),
    .db_out(cells_3_db_out),
    .query_out(cells_3_query_out),
    .drain_out(cells_3_drain_out)
  );
  ive_ct_cell cells_4 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1035:1008], ntt_in[139:112]}),
    .twiddle(twiddles[139:112]),
    .ntt_out(cells_4_ntt_out),
    .token_in(tokens_in[19:16]),
    .db_in(db_in[139:112]),
    .query_in(cells_3_query_out),
    .drain_in(cells_3_drain_out),
    .token_out(cells_4_token_out),
    .db_out(cells_4_db_out),
    .query_out(cells_4_query_out),
    .drain_out(cells_4_drain_out)
  );
  ive_ct_cell cells_5 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1063:1036], ntt_in[167:140]}),
    .twiddle(twiddles[167:140]),
    .ntt_out(cells_5_ntt_out),
    .token_in(tokens_in[23:20]),
    .db_in(db_in[167:140]),
    .query_in(cells_4_query_out),
    .drain_in(cells_4_drain_out),
    .token_out(cells_5_token_out),
    .db_out(cells_5_db_out),
    .query_out(cells_5_query_out),
    .drain_out(cells_5_drain_out)
  );
  ive_ct_cell cells_6 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1091:1064], ntt_in[195:168]}),
    .twiddle(twiddles[195:168]),
    .ntt_out(cells_6_ntt_out),
    .token_in(tokens_in[27:24]),
    .db_in(db_in[195:168]),
    .query_in(cells_5_query_out),
    .drain_in(cells_5_drain_out),
    .token_out(cells_6_token_out),
    .db_out(cells_6_db_out),
    .query_out(cells_6_query_out),
    .drain_out(cells_6_drain_out)
  );
  ive_ct_cell cells_7 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1119:1092], ntt_in[223:196]}),
    .twiddle(twiddles[223:196]),
    .ntt_out(cells_7_ntt_out),
    .token_in(tokens_in[31:28]),
    .db_in(db_in[223:196]),
    .query_in(cells_6_query_out),
    .drain_in(cells_6_drain_out),
    .token_out(cells_7_token_out),
    .db_out(cells_7_db_out),
    .query_out(cells_7_query_out),
    .drain_out(cells_7_drain_out)
  );
  ive_ct_cell cells_8 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1147:1120], ntt_in[251:224]}),
    .twiddle(twiddles[251:224]),
    .ntt_out(cells_8_ntt_out),
    .token_in(tokens_in[35:32]),
    .db_in(db_in[251:224]),
    .query_in(cells_7_query_out),
    .drain_in(cells_7_drain_out),
    .token_out(cells_8_token_out),
    .db_out(cells_8_db_out),
    .query_out(cells_8_query_out),
    .drain_out(cells_8_drain_out)
  );
  ive_ct_cell cells_9 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1175:1148], ntt_in[279:252]}),
    .twiddle(twiddles[279:252]),
    .ntt_out(cells_9_ntt_out),
    .token_in(tokens_in[39:36]),
    .db_in(db_in[279:252]),
    .query_in(cells_8_query_out),
    .drain_in(cells_8_drain_out),
    .token_out(cells_9_token_out),
    .db_out(cells_9_db_out),
    .query_out(cells_9_query_out),
    .drain_out(cells_9_drain_out)
  );
  ive_ct_cell cells_10 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1203:1176], ntt_in[307:280]}),
    .twiddle(twiddles[307:280]),
    .ntt_out(cells_10_ntt_out),
    .token_in(tokens_in[43:40]),
    .db_in(db_in[307:280]),
    .query_in(cells_9_query_out),
    .drain_in(cells_9_drain_out),
    .token_out(cells_10_token_out),
    .db_out(cells_10_db_out),
    .query_out(cells_10_query_out),
    .drain_out(cells_10_drain_out)
  );
  ive_ct_cell cells_11 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1231:1204], ntt_in[335:308]}),
    .twiddle(twiddles[335:308]),
    .ntt_out(cells_11_ntt_out),
    .token_in(tokens_in[47:44]),
    .db_in(db_in[335:308]),
    .query_in(cells_10_query_out),
    .drain_in(cells_10_drain_out),
    .token_out(cells_11_token_out),
    .db_out(cells_11_db_out),
    .query_out(cells_11_query_out),
    .drain_out(cells_11_drain_out)
  );
  ive_ct_cell cells_12 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1259:1232], ntt_in[363:336]}),
    .twiddle(twiddles[363:336]),
    .ntt_out(cells_12_ntt_out),
    .token_in(tokens_in[51:48]),
    .db_in(db_in[363:336]),
    .query_in(cells_11_query_out),
    .drain_in(cells_11_drain_out),
    .token_out(cells_12_token_out),
    .db_out(cells_12_db_out),
    .query_out(cells_12_query_out),
    .drain_out(cells_12_drain_out)
  );
  ive_ct_cell cells_13 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1287:1260], ntt_in[391:364]}),
    .twiddle(twiddles[391:364]),
    .ntt_out(cells_13_ntt_out),
    .token_in(tokens_in[55:52]),
    .db_in(db_in[391:364]),
    .query_in(cells_12_query_out),
    .drain_in(cells_12_drain_out),
    .token_out(cells_13_token_out),
    .db_out(cells_13_db_out),
    .query_out(cells_13_query_out),
    .drain_out(cells_13_drain_out)
  );
  ive_ct_cell cells_14 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1315:1288], ntt_in[419:392]}),
    .twiddle(twiddles[419:392]),
    .ntt_out(cells_14_ntt_out),
    .token_in(tokens_in[59:56]),
    .db_in(db_in[419:392]),
    .query_in(cells_13_query_out),
    .drain_in(cells_13_drain_out),
    .token_out(cells_14_token_out),
    .db_out(cells_14_db_out),
    .query_out(cells_14_query_out),
    .drain_out(cells_14_drain_out)
  );
  ive_ct_cell cells_15 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1343:1316], ntt_in[447:420]}),
    .twiddle(twiddles[447:420]),
    .ntt_out(cells_15_ntt_out),
    .token_in(tokens_in[63:60]),
    .db_in(db_in[447:420]),
    .query_in(cells_14_query_out),
    .drain_in(cells_14_drain_out),
    .token_out(cells_15_token_out),
    .db_out(cells_15_db_out),
    .query_out(cells_15_query_out),
    .drain_out(cells_15_drain_out)
  );
  ive_ct_cell cells_16 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1371:1344], ntt_in[475:448]}),
    .twiddle(twiddles[475:448]),
    .ntt_out(cells_16_ntt_out),
    .token_in(tokens_in[67:64]),
    .db_in(db_in[475:448]),
    .query_in(cells_15_query_out),
    .drain_in(cells_15_drain_out),
    .token_out(cells_16_token_out),
    .db_out(cells_16_db_out),
    .query_out(cells_16_query_out),
    .drain_out(cells_16_drain_out)
  );
  ive_ct_cell cells_17 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1399:1372], ntt_in[503:476]}),
    .twiddle(twiddles[503:476]),
    .ntt_out(cells_17_ntt_out),
    .token_in(tokens_in[71:68]),
    .db_in(db_in[503:476]),
    .query_in(cells_16_query_out),
    .drain_in(cells_16_drain_out),
    .token_out(cells_17_token_out),
    .db_out(cells_17_db_out),
    .query_out(cells_17_query_out),
    .drain_out(cells_17_drain_out)
  );
  ive_ct_cell cells_18 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1427:1400], ntt_in[531:504]}),
    .twiddle(twiddles[531:504]),
    .ntt_out(cells_18_ntt_out),
    .token_in(tokens_in[75:72]),
    .db_in(db_in[531:504]),
    .query_in(cells_17_query_out),
    .drain_in(cells_17_drain_out),
    .token_out(cells_18_token_out),
    .db_out(cells_18_db_out),
    .query_out(cells_18_query_out),
    .drain_out(cells_18_drain_out)
  );
  ive_ct_cell cells_19 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1455:1428], ntt_in[559:532]}),
    .twiddle(twiddles[559:532]),
    .ntt_out(cells_19_ntt_out),
    .token_in(tokens_in[79:76]),
    .db_in(db_in[559:532]),
    .query_in(cells_18_query_out),
    .drain_in(cells_18_drain_out),
    .token_out(cells_19_token_out),
    .db_out(cells_19_db_out),
    .query_out(cells_19_query_out),
    .drain_out(cells_19_drain_out)
  );
  ive_ct_cell cells_20 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1483:1456], ntt_in[587:560]}),
    .twiddle(twiddles[587:560]),
    .ntt_out(cells_20_ntt_out),
    .token_in(tokens_in[83:80]),
    .db_in(db_in[587:560]),
    .query_in(cells_19_query_out),
    .drain_in(cells_19_drain_out),
    .token_out(cells_20_token_out),
    .db_out(cells_20_db_out),
    .query_out(cells_20_query_out),
    .drain_out(cells_20_drain_out)
  );
  ive_ct_cell cells_21 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1511:1484], ntt_in[615:588]}),
    .twiddle(twiddles[615:588]),
    .ntt_out(cells_21_ntt_out),
    .token_in(tokens_in[87:84]),
    .db_in(db_in[615:588]),
    .query_in(cells_20_query_out),
    .drain_in(cells_20_drain_out),
    .token_out(cells_21_token_out),
    .db_out(cells_21_db_out),
    .query_out(cells_21_query_out),
    .drain_out(cells_21_drain_out)
  );
  ive_ct_cell cells_22 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1539:1512], ntt_in[643:616]}),
    .twiddle(twiddles[643:616]),
    .ntt_out(cells_22_ntt_out),
    .token_in(tokens_in[91:88]),
    .db_in(db_in[643:616]),
    .query_in(cells_21_query_out),
    .drain_in(cells_21_drain_out),
    .token_out(cells_22_token_out),
    .db_out(cells_22_db_out),
    .query_out(cells_22_query_out),
    .drain_out(cells_22_drain_out)
  );
  ive_ct_cell cells_23 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1567:1540], ntt_in[671:644]}),
    .twiddle(twiddles[671:644]),
    .ntt_out(cells_23_ntt_out),
    .token_in(tokens_in[95:92]),
    .db_in(db_in[671:644]),
    .query_in(cells_22_query_out),
    .drain_in(cells_22_drain_out),
    .token_out(cells_23_token_out),
    .db_out(cells_23_db_out),
    .query_out(cells_23_query_out),
    .drain_out(cells_23_drain_out)
  );
  ive_ct_cell cells_24 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1595:1568], ntt_in[699:672]}),
    .twiddle(twiddles[699:672]),
    .ntt_out(cells_24_ntt_out),
    .token_in(tokens_in[99:96]),
    .db_in(db_in[699:672]),
    .query_in(cells_23_query_out),
    .drain_in(cells_23_drain_out),
    .token_out(cells_24_token_out),
    .db_out(cells_24_db_out),
    .query_out(cells_24_query_out),
    .drain_out(cells_24_drain_out)
  );
  ive_ct_cell cells_25 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1623:1596], ntt_in[727:700]}),
    .twiddle(twiddles[727:700]),
    .ntt_out(cells_25_ntt_out),
    .token_in(tokens_in[103:100]),
    .db_in(db_in[727:700]),
    .query_in(cells_24_query_out),
    .drain_in(cells_24_drain_out),
    .token_out(cells_25_token_out),
    .db_out(cells_25_db_out),
    .query_out(cells_25_query_out),
    .drain_out(cells_25_drain_out)
  );
  ive_ct_cell cells_26 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1651:1624], ntt_in[755:728]}),
    .twiddle(twiddles[755:728]),
    .ntt_out(cells_26_ntt_out),
    .token_in(tokens_in[107:104]),
    .db_in(db_in[755:728]),
    .query_in(cells_25_query_out),
    .drain_in(cells_25_drain_out),
    .token_out(cells_26_token_out),
    .db_out(cells_26_db_out),
    .query_out(cells_26_query_out),
    .drain_out(cells_26_drain_out)
  );
  ive_ct_cell cells_27 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1679:1652], ntt_in[783:756]}),
    .twiddle(twiddles[783:756]),
    .ntt_out(cells_27_ntt_out),
    .token_in(tokens_in[111:108]),
    .db_in(db_in[783:756]),
    .query_in(cells_26_query_out),
    .drain_in(cells_26_drain_out),
    .token_out(cells_27_token_out),
    .db_out(cells_27_db_out),
    .query_out(cells_27_query_out),
    .drain_out(cells_27_drain_out)
  );
  ive_ct_cell cells_28 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1707:1680], ntt_in[811:784]}),
    .twiddle(twiddles[811:784]),
    .ntt_out(cells_28_ntt_out),
    .token_in(tokens_in[115:112]),
    .db_in(db_in[811:784]),
    .query_in(cells_27_query_out),
    .drain_in(cells_27_drain_out),
    .token_out(cells_28_token_out),
    .db_out(cells_28_db_out),
    .query_out(cells_28_query_out),
    .drain_out(cells_28_drain_out)
  );
  ive_ct_cell cells_29 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1735:1708], ntt_in[839:812]}),
    .twiddle(twiddles[839:812]),
    .ntt_out(cells_29_ntt_out),
    .token_in(tokens_in[119:116]),
    .db_in(db_in[839:812]),
    .query_in(cells_28_query_out),
    .drain_in(cells_28_drain_out),
    .token_out(cells_29_token_out),
    .db_out(cells_29_db_out),
    .query_out(cells_29_query_out),
    .drain_out(cells_29_drain_out)
  );
  ive_ct_cell cells_30 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1763:1736], ntt_in[867:840]}),
    .twiddle(twiddles[867:840]),
    .ntt_out(cells_30_ntt_out),
    .token_in(tokens_in[123:120]),
    .db_in(db_in[867:840]),
    .query_in(cells_29_query_out),
    .drain_in(cells_29_drain_out),
    .token_out(cells_30_token_out),
    .db_out(cells_30_db_out),
    .query_out(cells_30_query_out),
    .drain_out(cells_30_drain_out)
  );
  ive_ct_cell cells_31 (
    .clock(clock),
    .will_gemm(gemm_q),
    .ntt_prime(ntt_prime),
    .ntt_in({ntt_in[1791:1764], ntt_in[895:868]}),
    .twiddle(twiddles[895:868]),
    .ntt_out(cells_31_ntt_out),
    .token_in(tokens_in[127:124]),
    .db_in(db_in[895:868]),
    .query_in(cells_30_query_out),
    .drain_in(cells_30_drain_out),
    .token_out(cells_31_token_out),
    .db_out(cells_31_db_out),
    .query_out(cells_31_query_out_unused),
    .drain_out(result)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
