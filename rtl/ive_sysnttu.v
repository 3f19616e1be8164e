// Systolic NTT unit: a 4096-point negacyclic NTT every 64 cycles, or a 32x16 output-stationary GEMM
// array, on the same multipliers.
//
// A *beat* is what a port takes in one cycle, E is the count of lanes, and R is 2^30.
//
// **NTT.** A polynomial is E consecutive beats, word i in beat i mod E and lane i div E. Any gap,
// or none, may follow it, and the next may have another prime or direction.
//
// **GEMM.** A *tile* is one matrix product: any number of beats, with gaps anywhere. Row r of its
// results holds, in column c, the sum of db[r]*query[c]*R^-1 over the beats. The E/2 rows leave
// on consecutive cycles while the next tile computes, so last beats must be E/2 cycles apart or
// more.
//
// **Winograd's array.** A beat has two words for each row, x0 and x1, and for each column, y0 and
// y1. It adds (x0*y0 + x1*y1 + x0*x1)*R^-1. The last term depends on the database alone, so one
// more beat with no queries cancels it. Last beats must be E/2 + 1 cycles apart or more.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_sysnttu (
  // The clock.
  input  wire clock,
  // Synchronous, active high. Drops all work in flight.
  input  wire reset,
  // No GEMM work is in the array, so a polynomial may start.
  output wire ntt_ready,
  // A beat of a polynomial is offered.
  input  wire ntt_in_valid,
  // Go from NTT form to coefficients.
  input  wire ntt_in_inverse,
  // Multiply a forward result by R, as the EWU wants it, or an inverse result by (Q/q)^-1, as the
  // iCRTU does. Q is the product of the primes.
  input  wire ntt_in_scale,
  // Selects q.
  input  wire [1:0] ntt_in_prime,
  // Residues, or two's-complement digits down to -2^26 and -q. A q above 3*2^26 takes no digits. 64
  // lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] ntt_in_data,
  // A beat of a result is given.
  output wire ntt_out_valid,
  // It is the polynomial's last.
  output wire ntt_out_last,
  // Residues. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] ntt_out_data,
  // No polynomial is in the array, so a tile may start.
  output wire gemm_ready,
  // A beat of a tile is offered.
  input  wire gemm_in_valid,
  // It is the tile's last.
  input  wire gemm_in_last,
  // Selects q.
  input  wire [1:0] gemm_in_prime,
  // A database word for each row. Winograd's array takes two, in adjacent lanes. 32 lanes of 28
  // bits, lane 0 lowest.
  input  wire [895:0] gemm_in_db,
  // A query word for each column. Winograd's array takes two, in adjacent lanes. 16 lanes of 28
  // bits, lane 0 lowest.
  input  wire [447:0] gemm_in_query,
  // A row of results is given.
  output wire gemm_out_valid,
  // It is the tile's last.
  output wire gemm_out_last,
  // A residue for each column. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] gemm_out_data
);
  wire [1791:0] columns_0_ntt_out;
  wire [127:0] columns_0_tokens_out;
  wire [895:0] columns_0_db_out;
  wire [27:0] columns_0_result;
  wire [1791:0] columns_1_ntt_out;
  wire [127:0] columns_1_tokens_out;
  wire [895:0] columns_1_db_out;
  wire [27:0] columns_1_result;
  wire [1791:0] columns_2_ntt_out;
  wire [127:0] columns_2_tokens_out;
  wire [895:0] columns_2_db_out;
  wire [27:0] columns_2_result;
  wire [1791:0] columns_3_ntt_out;
  wire [127:0] columns_3_tokens_out;
  wire [895:0] columns_3_db_out;
  wire [27:0] columns_3_result;
  wire [1791:0] columns_4_ntt_out;
  wire [127:0] columns_4_tokens_out;
  wire [895:0] columns_4_db_out;
  wire [27:0] columns_4_result;
  wire [1791:0] columns_5_ntt_out;
  wire [127:0] columns_5_tokens_out;
  wire [895:0] columns_5_db_out;
  wire [27:0] columns_5_result;
  wire [895:0] columns_6_ntt_out;
  wire [127:0] columns_6_tokens_out;
  wire [895:0] columns_6_db_out;
  wire [27:0] columns_6_result;
  wire [895:0] columns_7_ntt_out;
  wire [127:0] columns_7_tokens_out;
  wire [895:0] columns_7_db_out;
  wire [27:0] columns_7_result;
  wire [895:0] columns_8_ntt_out;
  wire [127:0] columns_8_tokens_out;
  wire [895:0] columns_8_db_out;
  wire [27:0] columns_8_result;
  wire [895:0] columns_9_ntt_out;
  wire [127:0] columns_9_tokens_out;
  wire [895:0] columns_9_db_out;
  wire [27:0] columns_9_result;
  wire [1791:0] columns_10_ntt_out;
  wire [127:0] columns_10_tokens_out;
  wire [895:0] columns_10_db_out;
  wire [27:0] columns_10_result;
  wire [1791:0] columns_11_ntt_out;
  wire [127:0] columns_11_tokens_out;
  wire [895:0] columns_11_db_out;
  wire [27:0] columns_11_result;
  wire [1791:0] columns_12_ntt_out;
  wire [127:0] columns_12_tokens_out;
  wire [895:0] columns_12_db_out;
  wire [27:0] columns_12_result;
  wire [1791:0] columns_13_ntt_out;
  wire [127:0] columns_13_tokens_out;
  wire [895:0] columns_13_db_out;
  wire [27:0] columns_13_result;
  wire [1791:0] columns_14_ntt_out;
  wire [127:0] columns_14_tokens_out;
  wire [895:0] columns_14_db_out;
  wire [27:0] columns_14_result;
  wire [127:0] columns_15_tokens_out_unused;
  wire [895:0] columns_15_db_out_unused;
  wire [27:0] columns_15_result;
  wire rim_busy;
  wire [127:0] rim_tokens;
  wire [895:0] rim_db;
  wire [447:0] rim_queries;
  reg leaving_gemm_q;
  wire [27:0] inputs_0_residue;
  wire [27:0] inputs_1_residue;
  wire [27:0] inputs_2_residue;
  wire [27:0] inputs_3_residue;
  wire [27:0] inputs_4_residue;
  wire [27:0] inputs_5_residue;
  wire [27:0] inputs_6_residue;
  wire [27:0] inputs_7_residue;
  wire [27:0] inputs_8_residue;
  wire [27:0] inputs_9_residue;
  wire [27:0] inputs_10_residue;
  wire [27:0] inputs_11_residue;
  wire [27:0] inputs_12_residue;
  wire [27:0] inputs_13_residue;
  wire [27:0] inputs_14_residue;
  wire [27:0] inputs_15_residue;
  wire [27:0] inputs_16_residue;
  wire [27:0] inputs_17_residue;
  wire [27:0] inputs_18_residue;
  wire [27:0] inputs_19_residue;
  wire [27:0] inputs_20_residue;
  wire [27:0] inputs_21_residue;
  wire [27:0] inputs_22_residue;
  wire [27:0] inputs_23_residue;
  wire [27:0] inputs_24_residue;
  wire [27:0] inputs_25_residue;
  wire [27:0] inputs_26_residue;
  wire [27:0] inputs_27_residue;
  wire [27:0] inputs_28_residue;
  wire [27:0] inputs_29_residue;
  wire [27:0] inputs_30_residue;
  wire [27:0] inputs_31_residue;
  wire [27:0] inputs_32_residue;
  wire [27:0] inputs_33_residue;
  wire [27:0] inputs_34_residue;
  wire [27:0] inputs_35_residue;
  wire [27:0] inputs_36_residue;
  wire [27:0] inputs_37_residue;
  wire [27:0] inputs_38_residue;
  wire [27:0] inputs_39_residue;
  wire [27:0] inputs_40_residue;
  wire [27:0] inputs_41_residue;
  wire [27:0] inputs_42_residue;
  wire [27:0] inputs_43_residue;
  wire [27:0] inputs_44_residue;
  wire [27:0] inputs_45_residue;
  wire [27:0] inputs_46_residue;
  wire [27:0] inputs_47_residue;
  wire [27:0] inputs_48_residue;
  wire [27:0] inputs_49_residue;
  wire [27:0] inputs_50_residue;
  wire [27:0] inputs_51_residue;
  wire [27:0] inputs_52_residue;
  wire [27:0] inputs_53_residue;
  wire [27:0] inputs_54_residue;
  wire [27:0] inputs_55_residue;
  wire [27:0] inputs_56_residue;
  wire [27:0] inputs_57_residue;
  wire [27:0] inputs_58_residue;
  wire [27:0] inputs_59_residue;
  wire [27:0] inputs_60_residue;
  wire [27:0] inputs_61_residue;
  wire [27:0] inputs_62_residue;
  wire [27:0] inputs_63_residue;
  reg [2:0] input_transform_q;
  reg [24:0] scale_line;
  wire scale_q = scale_line[24:24];
  wire [1:0] ct_twiddles_0_prime;
  wire [895:0] ct_twiddles_0_words;
  wire [2:0] ct_twiddles_0_later;
  wire [1:0] ct_twiddles_1_prime;
  wire [895:0] ct_twiddles_1_words;
  wire [2:0] ct_twiddles_1_later;
  wire [1:0] ct_twiddles_2_prime;
  wire [895:0] ct_twiddles_2_words;
  wire [2:0] ct_twiddles_2_later;
  wire [1:0] ct_twiddles_3_prime;
  wire [895:0] ct_twiddles_3_words;
  wire [2:0] ct_twiddles_3_later;
  wire [1:0] ct_twiddles_4_prime;
  wire [895:0] ct_twiddles_4_words;
  wire [2:0] ct_twiddles_4_later;
  wire [1:0] ct_twiddles_5_prime;
  wire [895:0] ct_twiddles_5_words;
  wire [2:0] ct_twiddles_5_later;
  wire [1791:0] twist_factors_factors;
  wire [1791:0] twist_factors_recoded;
  wire [1791:0] twist_factors_steps;
  wire [1:0] twist_factors_prime;
  wire [1791:0] transpose_out_data;
  reg [1791:0] transposed_q;
  reg [203:0] transposed_transform_line;
  wire [2:0] transposed_transform_q = transposed_transform_line[203:201];
  wire [1:0] gs_twiddles_0_prime;
  wire [895:0] gs_twiddles_0_words;
  wire [2:0] gs_twiddles_0_later;
  wire [1:0] gs_twiddles_1_prime;
  wire [895:0] gs_twiddles_1_words;
  wire [2:0] gs_twiddles_1_later;
  wire [1:0] gs_twiddles_2_prime;
  wire [895:0] gs_twiddles_2_words;
  wire [2:0] gs_twiddles_2_later;
  wire [1:0] gs_twiddles_3_prime;
  wire [895:0] gs_twiddles_3_words;
  wire [2:0] gs_twiddles_3_later;
  wire [1:0] gs_twiddles_4_prime;
  wire [895:0] gs_twiddles_4_words;
  wire [2:0] gs_twiddles_4_later;
  wire [1:0] gs_twiddles_5_prime;
  wire [895:0] gs_twiddles_5_words;
  wire [2:0] gs_twiddles_5_later_unused;
  reg [23:0] before_twist_line;
  wire before_twist_q = before_twist_line[23:23];
  reg [3:0] before_transpose_line;
  wire before_transpose_q = before_transpose_line[3:3];
  reg twisted_q;
  reg [88:0] valid_line;
  wire valid_q = valid_line[88:88];
  reg [5:0] out_beat_q;
  wire transforming_busy;

  assign ntt_ready = ~rim_busy & ~leaving_gemm_q;
  assign ntt_out_valid = valid_q;
  assign ntt_out_last = out_beat_q == 6'd63;
  assign gemm_ready = ~transforming_busy;

  always @(posedge clock) if (reset) leaving_gemm_q <= 1'd0; else leaving_gemm_q <= rim_busy;
  always @(posedge clock) input_transform_q <= {ntt_in_valid & ntt_in_inverse, ntt_in_valid ?
      ntt_in_prime : 2'd0};
  always @(posedge clock) scale_line <= {scale_line[23:0], ntt_in_valid & ntt_in_scale};
  always @(posedge clock) transposed_q <= transpose_out_data;
  always @(posedge clock) transposed_transform_line <= {transposed_transform_line[200:0],
      ct_twiddles_5_later};
  always @(posedge clock) if (reset) before_twist_line <= 24'd0; else before_twist_line <=
      {before_twist_line[22:0], ntt_in_valid};
  always @(posedge clock) if (reset) before_transpose_line <= 4'd0; else before_transpose_line <=
      {before_transpose_line[2:0], before_twist_q};
  always @(posedge clock) twisted_q <= before_transpose_q;
  always @(posedge clock) if (reset) valid_line <= 89'd0; else valid_line <= {valid_line[87:0],
      before_transpose_q};
  always @(posedge clock) if (reset) out_beat_q <= 6'd0; else out_beat_q <= out_beat_q + {5'd0,
      valid_q};

  // If the arrays are separate, GEMM's columns follow the NTT's.
  ive_ct_column columns_0 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(ct_twiddles_0_prime),
    .ntt_in({inputs_63_residue, inputs_62_residue, inputs_61_residue, inputs_60_residue,
      inputs_59_residue, inputs_58_residue, inputs_57_residue, inputs_56_residue, inputs_55_residue,
      inputs_54_residue, inputs_53_residue, inputs_52_residue, inputs_51_residue, inputs_50_residue,
      inputs_49_residue, inputs_48_residue, inputs_47_residue, inputs_46_residue, inputs_45_residue,
      inputs_44_residue, inputs_43_residue, inputs_42_residue, inputs_41_residue, inputs_40_residue,
      inputs_39_residue, inputs_38_residue, inputs_37_residue, inputs_36_residue, inputs_35_residue,
      inputs_34_residue, inputs_33_residue, inputs_32_residue, inputs_31_residue, inputs_30_residue,
      inputs_29_residue, inputs_28_residue, inputs_27_residue, inputs_26_residue, inputs_25_residue,
      inputs_24_residue, inputs_23_residue, inputs_22_residue, inputs_21_residue, inputs_20_residue,
      inputs_19_residue, inputs_18_residue, inputs_17_residue, inputs_16_residue, inputs_15_residue,
      inputs_14_residue, inputs_13_residue, inputs_12_residue, inputs_11_residue, inputs_10_residue,
      inputs_9_residue, inputs_8_residue, inputs_7_residue, inputs_6_residue, inputs_5_residue,
      inputs_4_residue, inputs_3_residue, inputs_2_residue, inputs_1_residue, inputs_0_residue}),
    .twiddles(ct_twiddles_0_words),
    .ntt_out(columns_0_ntt_out),
    .tokens_in(rim_tokens),
    .db_in(rim_db),
    .query(rim_queries[27:0]),
    .tokens_out(columns_0_tokens_out),
    .db_out(columns_0_db_out),
    .result(columns_0_result)
  );
  ive_ct_column columns_1 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(ct_twiddles_1_prime),
    .ntt_in(columns_0_ntt_out),
    .twiddles(ct_twiddles_1_words),
    .ntt_out(columns_1_ntt_out),
    .tokens_in(columns_0_tokens_out),
    .db_in(columns_0_db_out),
    .query(rim_queries[55:28]),
    .tokens_out(columns_1_tokens_out),
    .db_out(columns_1_db_out),
    .result(columns_1_result)
  );
  ive_ct_column columns_2 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(ct_twiddles_2_prime),
    .ntt_in(columns_1_ntt_out),
    .twiddles(ct_twiddles_2_words),
    .ntt_out(columns_2_ntt_out),
    .tokens_in(columns_1_tokens_out),
    .db_in(columns_1_db_out),
    .query(rim_queries[83:56]),
    .tokens_out(columns_2_tokens_out),
    .db_out(columns_2_db_out),
    .result(columns_2_result)
  );
  ive_ct_column columns_3 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(ct_twiddles_3_prime),
    .ntt_in(columns_2_ntt_out),
    .twiddles(ct_twiddles_3_words),
    .ntt_out(columns_3_ntt_out),
    .tokens_in(columns_2_tokens_out),
    .db_in(columns_2_db_out),
    .query(rim_queries[111:84]),
    .tokens_out(columns_3_tokens_out),
    .db_out(columns_3_db_out),
    .result(columns_3_result)
  );
  ive_ct_column columns_4 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(ct_twiddles_4_prime),
    .ntt_in(columns_3_ntt_out),
    .twiddles(ct_twiddles_4_words),
    .ntt_out(columns_4_ntt_out),
    .tokens_in(columns_3_tokens_out),
    .db_in(columns_3_db_out),
    .query(rim_queries[139:112]),
    .tokens_out(columns_4_tokens_out),
    .db_out(columns_4_db_out),
    .result(columns_4_result)
  );
  ive_ct_column columns_5 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(ct_twiddles_5_prime),
    .ntt_in(columns_4_ntt_out),
    .twiddles(ct_twiddles_5_words),
    .ntt_out(columns_5_ntt_out),
    .tokens_in(columns_4_tokens_out),
    .db_in(columns_4_db_out),
    .query(rim_queries[167:140]),
    .tokens_out(columns_5_tokens_out),
    .db_out(columns_5_db_out),
    .result(columns_5_result)
  );
  ive_twist_column columns_6 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(twist_factors_prime),
    .ntt_in({columns_5_ntt_out[1763:1736], columns_5_ntt_out[867:840], columns_5_ntt_out[1315:1288],
      columns_5_ntt_out[419:392], columns_5_ntt_out[1539:1512], columns_5_ntt_out[643:616],
      columns_5_ntt_out[1091:1064], columns_5_ntt_out[195:168], columns_5_ntt_out[1651:1624],
      columns_5_ntt_out[755:728], columns_5_ntt_out[1203:1176], columns_5_ntt_out[307:280],
      columns_5_ntt_out[1427:1400], columns_5_ntt_out[531:504], columns_5_ntt_out[979:952],
      columns_5_ntt_out[83:56], columns_5_ntt_out[1707:1680], columns_5_ntt_out[811:784],
      columns_5_ntt_out[1259:1232], columns_5_ntt_out[363:336], columns_5_ntt_out[1483:1456],
      columns_5_ntt_out[587:560], columns_5_ntt_out[1035:1008], columns_5_ntt_out[139:112],
      columns_5_ntt_out[1595:1568], columns_5_ntt_out[699:672], columns_5_ntt_out[1147:1120],
      columns_5_ntt_out[251:224], columns_5_ntt_out[1371:1344], columns_5_ntt_out[475:448],
      columns_5_ntt_out[923:896], columns_5_ntt_out[27:0]}),
    .twiddles(twist_factors_recoded[895:0]),
    .ntt_out(columns_6_ntt_out),
    .tokens_in(columns_5_tokens_out),
    .db_in(columns_5_db_out),
    .query(rim_queries[195:168]),
    .tokens_out(columns_6_tokens_out),
    .db_out(columns_6_db_out),
    .result(columns_6_result)
  );
  ive_twist_column columns_7 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(twist_factors_prime),
    .ntt_in({columns_5_ntt_out[1791:1764], columns_5_ntt_out[895:868], columns_5_ntt_out[1343:1316],
      columns_5_ntt_out[447:420], columns_5_ntt_out[1567:1540], columns_5_ntt_out[671:644],
      columns_5_ntt_out[1119:1092], columns_5_ntt_out[223:196], columns_5_ntt_out[1679:1652],
      columns_5_ntt_out[783:756], columns_5_ntt_out[1231:1204], columns_5_ntt_out[335:308],
      columns_5_ntt_out[1455:1428], columns_5_ntt_out[559:532], columns_5_ntt_out[1007:980],
      columns_5_ntt_out[111:84], columns_5_ntt_out[1735:1708], columns_5_ntt_out[839:812],
      columns_5_ntt_out[1287:1260], columns_5_ntt_out[391:364], columns_5_ntt_out[1511:1484],
      columns_5_ntt_out[615:588], columns_5_ntt_out[1063:1036], columns_5_ntt_out[167:140],
      columns_5_ntt_out[1623:1596], columns_5_ntt_out[727:700], columns_5_ntt_out[1175:1148],
      columns_5_ntt_out[279:252], columns_5_ntt_out[1399:1372], columns_5_ntt_out[503:476],
      columns_5_ntt_out[951:924], columns_5_ntt_out[55:28]}),
    .twiddles(twist_factors_recoded[1791:896]),
    .ntt_out(columns_7_ntt_out),
    .tokens_in(columns_6_tokens_out),
    .db_in(columns_6_db_out),
    .query(rim_queries[223:196]),
    .tokens_out(columns_7_tokens_out),
    .db_out(columns_7_db_out),
    .result(columns_7_result)
  );
  ive_twist_column columns_8 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(twist_factors_prime),
    .ntt_in(twist_factors_factors[895:0]),
    .twiddles(twist_factors_steps[895:0]),
    .ntt_out(columns_8_ntt_out),
    .tokens_in(columns_7_tokens_out),
    .db_in(columns_7_db_out),
    .query(rim_queries[251:224]),
    .tokens_out(columns_8_tokens_out),
    .db_out(columns_8_db_out),
    .result(columns_8_result)
  );
  ive_twist_column columns_9 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(twist_factors_prime),
    .ntt_in(twist_factors_factors[1791:896]),
    .twiddles(twist_factors_steps[1791:896]),
    .ntt_out(columns_9_ntt_out),
    .tokens_in(columns_8_tokens_out),
    .db_in(columns_8_db_out),
    .query(rim_queries[279:252]),
    .tokens_out(columns_9_tokens_out),
    .db_out(columns_9_db_out),
    .result(columns_9_result)
  );
  ive_gs_column columns_10 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(gs_twiddles_0_prime),
    .ntt_in({transposed_q[1791:1764], transposed_q[895:868], transposed_q[1343:1316],
      transposed_q[447:420], transposed_q[1567:1540], transposed_q[671:644],
      transposed_q[1119:1092], transposed_q[223:196], transposed_q[1679:1652],
      transposed_q[783:756], transposed_q[1231:1204], transposed_q[335:308],
      transposed_q[1455:1428], transposed_q[559:532], transposed_q[1007:980], transposed_q[111:84],
      transposed_q[1735:1708], transposed_q[839:812], transposed_q[1287:1260],
      transposed_q[391:364], transposed_q[1511:1484], transposed_q[615:588],
      transposed_q[1063:1036], transposed_q[167:140], transposed_q[1623:1596],
      transposed_q[727:700], transposed_q[1175:1148], transposed_q[279:252],
      transposed_q[1399:1372], transposed_q[503:476], transposed_q[951:924], transposed_q[55:28],
      transposed_q[1763:1736], transposed_q[867:840], transposed_q[1315:1288],
      transposed_q[419:392], transposed_q[1539:1512], transposed_q[643:616],
      transposed_q[1091:1064], transposed_q[195:168], transposed_q[1651:1624],
      transposed_q[755:728], transposed_q[1203:1176], transposed_q[307:280],
      transposed_q[1427:1400], transposed_q[531:504], transposed_q[979:952], transposed_q[83:56],
      transposed_q[1707:1680], transposed_q[811:784], transposed_q[1259:1232],
      transposed_q[363:336], transposed_q[1483:1456], transposed_q[587:560],
      transposed_q[1035:1008], transposed_q[139:112], transposed_q[1595:1568],
      transposed_q[699:672], transposed_q[1147:1120], transposed_q[251:224],
      transposed_q[1371:1344], transposed_q[475:448], transposed_q[923:896], transposed_q[27:0]}),
    .twiddles(gs_twiddles_0_words),
    .ntt_out(columns_10_ntt_out),
    .tokens_in(columns_9_tokens_out),
    .db_in(columns_9_db_out),
    .query(rim_queries[307:280]),
    .tokens_out(columns_10_tokens_out),
    .db_out(columns_10_db_out),
    .result(columns_10_result)
  );
  ive_gs_column columns_11 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(gs_twiddles_1_prime),
    .ntt_in(columns_10_ntt_out),
    .twiddles(gs_twiddles_1_words),
    .ntt_out(columns_11_ntt_out),
    .tokens_in(columns_10_tokens_out),
    .db_in(columns_10_db_out),
    .query(rim_queries[335:308]),
    .tokens_out(columns_11_tokens_out),
    .db_out(columns_11_db_out),
    .result(columns_11_result)
  );
  ive_gs_column columns_12 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(gs_twiddles_2_prime),
    .ntt_in(columns_11_ntt_out),
    .twiddles(gs_twiddles_2_words),
    .ntt_out(columns_12_ntt_out),
    .tokens_in(columns_11_tokens_out),
    .db_in(columns_11_db_out),
    .query(rim_queries[363:336]),
    .tokens_out(columns_12_tokens_out),
    .db_out(columns_12_db_out),
    .result(columns_12_result)
  );
  ive_gs_column columns_13 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(gs_twiddles_3_prime),
    .ntt_in(columns_12_ntt_out),
    .twiddles(gs_twiddles_3_words),
    .ntt_out(columns_13_ntt_out),
    .tokens_in(columns_12_tokens_out),
    .db_in(columns_12_db_out),
    .query(rim_queries[391:364]),
    .tokens_out(columns_13_tokens_out),
    .db_out(columns_13_db_out),
    .result(columns_13_result)
  );
  ive_gs_column columns_14 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(gs_twiddles_4_prime),
    .ntt_in(columns_13_ntt_out),
    .twiddles(gs_twiddles_4_words),
    .ntt_out(columns_14_ntt_out),
    .tokens_in(columns_13_tokens_out),
    .db_in(columns_13_db_out),
    .query(rim_queries[419:392]),
    .tokens_out(columns_14_tokens_out),
    .db_out(columns_14_db_out),
    .result(columns_14_result)
  );
  ive_gs_column columns_15 (
    .clock(clock),
    .will_gemm(rim_busy & ~reset),
    .ntt_prime(gs_twiddles_5_prime),
    .ntt_in(columns_14_ntt_out),
    .twiddles(gs_twiddles_5_words),
    .ntt_out(ntt_out_data),
    .tokens_in(columns_14_tokens_out),
    .db_in(columns_14_db_out),
    .query(rim_queries[447:420]),
    .tokens_out(columns_15_tokens_out_unused),
    .db_out(columns_15_db_out_unused),
    .result(columns_15_result)
  );
  ive_gemm_edge rim (
    .clock(clock),
    .reset(reset),
    .in_valid(gemm_in_valid),
    .in_last(gemm_in_last),
    .in_prime(gemm_in_prime),
    .in_db(gemm_in_db),
    .in_query(gemm_in_query),
    .out_valid(gemm_out_valid),
    .out_last(gemm_out_last),
    .out_data(gemm_out_data),
    .busy(rim_busy),
    .tokens(rim_tokens),
    .db(rim_db),
    .queries(rim_queries),
    .results({columns_15_result, columns_14_result, columns_13_result, columns_12_result,
      columns_11_result, columns_10_result, columns_9_result, columns_8_result, columns_7_result,
      columns_6_result, columns_5_result, columns_4_result, columns_3_result, columns_2_result,
      columns_1_result, columns_0_result})
  );
  ive_ntt_input inputs_0 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[27:0]),
    .residue(inputs_0_residue)
  );
  ive_ntt_input inputs_1 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[55:28]),
    .residue(inputs_1_residue)
  );
  ive_ntt_input inputs_2 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[83:56]),
    .residue(inputs_2_residue)
  );
  ive_ntt_input inputs_3 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[111:84]),
    .residue(inputs_3_residue)
  );
  ive_ntt_input inputs_4 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[139:112]),
    .residue(inputs_4_residue)
  );
  ive_ntt_input inputs_5 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[167:140]),
    .residue(inputs_5_residue)
  );
  ive_ntt_input inputs_6 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[195:168]),
    .residue(inputs_6_residue)
  );
  ive_ntt_input inputs_7 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[223:196]),
    .residue(inputs_7_residue)
  );
  ive_ntt_input inputs_8 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[251:224]),
    .residue(inputs_8_residue)
  );
  ive_ntt_input inputs_9 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[279:252]),
    .residue(inputs_9_residue)
  );
  ive_ntt_input inputs_10 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[307:280]),
    .residue(inputs_10_residue)
  );
  ive_ntt_input inputs_11 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[335:308]),
    .residue(inputs_11_residue)
  );
  ive_ntt_input inputs_12 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[363:336]),
    .residue(inputs_12_residue)
  );
  ive_ntt_input inputs_13 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[391:364]),
    .residue(inputs_13_residue)
  );
  ive_ntt_input inputs_14 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[419:392]),
    .residue(inputs_14_residue)
  );
  ive_ntt_input inputs_15 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[447:420]),
    .residue(inputs_15_residue)
  );
  ive_ntt_input inputs_16 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[475:448]),
    .residue(inputs_16_residue)
  );
  ive_ntt_input inputs_17 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[503:476]),
    .residue(inputs_17_residue)
  );
  ive_ntt_input inputs_18 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[531:504]),
    .residue(inputs_18_residue)
  );
  ive_ntt_input inputs_19 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[559:532]),
    .residue(inputs_19_residue)
  );
  ive_ntt_input inputs_20 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[587:560]),
    .residue(inputs_20_residue)
  );
  ive_ntt_input inputs_21 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[615:588]),
    .residue(inputs_21_residue)
  );
  ive_ntt_input inputs_22 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[643:616]),
    .residue(inputs_22_residue)
  );
  ive_ntt_input inputs_23 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[671:644]),
    .residue(inputs_23_residue)
  );
  ive_ntt_input inputs_24 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[699:672]),
    .residue(inputs_24_residue)
  );
  ive_ntt_input inputs_25 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[727:700]),
    .residue(inputs_25_residue)
  );
  ive_ntt_input inputs_26 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[755:728]),
    .residue(inputs_26_residue)
  );
  ive_ntt_input inputs_27 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[783:756]),
    .residue(inputs_27_residue)
  );
  ive_ntt_input inputs_28 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[811:784]),
    .residue(inputs_28_residue)
  );
  ive_ntt_input inputs_29 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[839:812]),
    .residue(inputs_29_residue)
  );
  ive_ntt_input inputs_30 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[867:840]),
    .residue(inputs_30_residue)
  );
  ive_ntt_input inputs_31 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[895:868]),
    .residue(inputs_31_residue)
  );
  ive_ntt_input inputs_32 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[923:896]),
    .residue(inputs_32_residue)
  );
  ive_ntt_input inputs_33 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[951:924]),
    .residue(inputs_33_residue)
  );
  ive_ntt_input inputs_34 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[979:952]),
    .residue(inputs_34_residue)
  );
  ive_ntt_input inputs_35 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1007:980]),
    .residue(inputs_35_residue)
  );
  ive_ntt_input inputs_36 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1035:1008]),
    .residue(inputs_36_residue)
  );
  ive_ntt_input inputs_37 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1063:1036]),
    .residue(inputs_37_residue)
  );
  ive_ntt_input inputs_38 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1091:1064]),
    .residue(inputs_38_residue)
  );
  ive_ntt_input inputs_39 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1119:1092]),
    .residue(inputs_39_residue)
  );
  ive_ntt_input inputs_40 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1147:1120]),
    .residue(inputs_40_residue)
  );
  ive_ntt_input inputs_41 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1175:1148]),
    .residue(inputs_41_residue)
  );
  ive_ntt_input inputs_42 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1203:1176]),
    .residue(inputs_42_residue)
  );
  ive_ntt_input inputs_43 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1231:1204]),
    .residue(inputs_43_residue)
  );
  ive_ntt_input inputs_44 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1259:1232]),
    .residue(inputs_44_residue)
  );
  ive_ntt_input inputs_45 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1287:1260]),
    .residue(inputs_45_residue)
  );
  ive_ntt_input inputs_46 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1315:1288]),
    .residue(inputs_46_residue)
  );
  ive_ntt_input inputs_47 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1343:1316]),
    .residue(inputs_47_residue)
  );
  ive_ntt_input inputs_48 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1371:1344]),
    .residue(inputs_48_residue)
  );
  ive_ntt_input inputs_49 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1399:1372]),
    .residue(inputs_49_residue)
  );
  ive_ntt_input inputs_50 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1427:1400]),
    .residue(inputs_50_residue)
  );
  ive_ntt_input inputs_51 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1455:1428]),
    .residue(inputs_51_residue)
  );
  ive_ntt_input inputs_52 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1483:1456]),
    .residue(inputs_52_residue)
  );
  ive_ntt_input inputs_53 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1511:1484]),
    .residue(inputs_53_residue)
  );
  ive_ntt_input inputs_54 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1539:1512]),
    .residue(inputs_54_residue)
  );
  ive_ntt_input inputs_55 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1567:1540]),
    .residue(inputs_55_residue)
  );
  ive_ntt_input inputs_56 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1595:1568]),
    .residue(inputs_56_residue)
  );
  ive_ntt_input inputs_57 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1623:1596]),
    .residue(inputs_57_residue)
  );
  ive_ntt_input inputs_58 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1651:1624]),
    .residue(inputs_58_residue)
  );
  ive_ntt_input inputs_59 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1679:1652]),
    .residue(inputs_59_residue)
  );
  ive_ntt_input inputs_60 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1707:1680]),
    .residue(inputs_60_residue)
  );
  ive_ntt_input inputs_61 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1735:1708]),
    .residue(inputs_61_residue)
  );
  ive_ntt_input inputs_62 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1763:1736]),
    .residue(inputs_62_residue)
  );
  ive_ntt_input inputs_63 (
    .clock(clock),
    .valid(ntt_in_valid),
    .prime(ntt_in_prime),
    .word(ntt_in_data[1791:1764]),
    .residue(inputs_63_residue)
  );
  ive_ct_twiddles_0 ct_twiddles_0 (
    .clock(clock),
    .transform(input_transform_q),
    .prime(ct_twiddles_0_prime),
    .words(ct_twiddles_0_words),
    .later(ct_twiddles_0_later)
  );
  ive_ct_twiddles_1 ct_twiddles_1 (
    .clock(clock),
    .transform(ct_twiddles_0_later),
    .prime(ct_twiddles_1_prime),
    .words(ct_twiddles_1_words),
    .later(ct_twiddles_1_later)
  );
  ive_ct_twiddles_2 ct_twiddles_2 (
    .clock(clock),
    .transform(ct_twiddles_1_later),
    .prime(ct_twiddles_2_prime),
    .words(ct_twiddles_2_words),
    .later(ct_twiddles_2_later)
  );
  ive_ct_twiddles_3 ct_twiddles_3 (
    .clock(clock),
    .transform(ct_twiddles_2_later),
    .prime(ct_twiddles_3_prime),
    .words(ct_twiddles_3_words),
    .later(ct_twiddles_3_later)
  );
  ive_ct_twiddles_4 ct_twiddles_4 (
    .clock(clock),
    .transform(ct_twiddles_3_later),
    .prime(ct_twiddles_4_prime),
    .words(ct_twiddles_4_words),
    .later(ct_twiddles_4_later)
  );
  ive_ct_twiddles_5 ct_twiddles_5 (
    .clock(clock),
    .transform(ct_twiddles_4_later),
    .prime(ct_twiddles_5_prime),
    .words(ct_twiddles_5_words),
    .later(ct_twiddles_5_later)
  );
  ive_twist_factors twist_factors (
    .clock(clock),
    .reset(reset),
    .will_be_valid(before_twist_q),
    .scale(scale_q),
    .transform(ct_twiddles_5_later),
    .advanced({columns_9_ntt_out, columns_8_ntt_out}),
    .factors(twist_factors_factors),
    .recoded(twist_factors_recoded),
    .steps(twist_factors_steps),
    .prime(twist_factors_prime)
  );
  ive_transpose_64 transpose (
    .clock(clock),
    .reset(reset),
    .in_valid(before_transpose_q),
    .in_data(twisted_q ? {columns_7_ntt_out, columns_6_ntt_out} : 1792'd0),
    .out_data(transpose_out_data)
  );
  ive_gs_twiddles_5 gs_twiddles_0 (
    .clock(clock),
    .transform(transposed_transform_q),
    .prime(gs_twiddles_0_prime),
    .words(gs_twiddles_0_words),
    .later(gs_twiddles_0_later)
  );
  ive_gs_twiddles_4 gs_twiddles_1 (
    .clock(clock),
    .transform(gs_twiddles_0_later),
    .prime(gs_twiddles_1_prime),
    .words(gs_twiddles_1_words),
    .later(gs_twiddles_1_later)
  );
  ive_gs_twiddles_3 gs_twiddles_2 (
    .clock(clock),
    .transform(gs_twiddles_1_later),
    .prime(gs_twiddles_2_prime),
    .words(gs_twiddles_2_words),
    .later(gs_twiddles_2_later)
  );
  ive_gs_twiddles_2 gs_twiddles_3 (
    .clock(clock),
    .transform(gs_twiddles_2_later),
    .prime(gs_twiddles_3_prime),
    .words(gs_twiddles_3_words),
    .later(gs_twiddles_3_later)
  );
  ive_gs_twiddles_1 gs_twiddles_4 (
    .clock(clock),
    .transform(gs_twiddles_3_later),
    .prime(gs_twiddles_4_prime),
    .words(gs_twiddles_4_words),
    .later(gs_twiddles_4_later)
  );
  ive_gs_twiddles_0 gs_twiddles_5 (
    .clock(clock),
    .transform(gs_twiddles_4_later),
    .prime(gs_twiddles_5_prime),
    .words(gs_twiddles_5_words),
    .later(gs_twiddles_5_later_unused)
  );
  ive_cooldown_117 transforming (
    .clock(clock),
    .reset(reset),
    .active(ntt_in_valid),
    .busy(transforming_busy)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
