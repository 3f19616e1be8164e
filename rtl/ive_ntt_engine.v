// Feeds the two sysNTTUs, for transforms and for GEMM tiles.
//
// Side 0 goes to one sysNTTU and side 1 to the other, in step.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ntt_engine (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The sequencer's count of time slots.
  input  wire [2:0] phase,
  // The instruction at the head of this engine's queue.
  input  wire [127:0] head,
  // Everything launched from this queue is done.
  input  wire idle,
  // The head could launch in this cycle.
  output wire willing,
  // The head launches.
  input  wire launch,
  // The oldest launched instruction is done.
  output wire finished,
  // A request to read a row of the register file. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] read,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] read_data,
  // For each bank of digits, a request to read a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] digit_reads_0,
  // The same, number 1.
  output wire [21:0] digit_reads_1,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] digits,
  // A request to read a row of the database buffer. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] db_read,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] db_row,
  // A request to write the residue bank, with the row that the sysNTTUs give in the same cycle.
  // Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] residue_write,
  // To both sysNTTUs: a beat of a polynomial is offered.
  output wire ntt_valid,
  // Its transform is an inverse.
  output wire ntt_inverse,
  // Its result is to be scaled.
  output wire ntt_scale,
  // Its prime.
  output wire [1:0] ntt_prime,
  // The beat: one side for each sysNTTU. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] ntt_row,
  // To both sysNTTUs: a beat of a tile is offered.
  output wire gemm_valid,
  // It is the tile's last.
  output wire gemm_last,
  // Its prime.
  output wire [1:0] gemm_prime,
  // Its database words. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] gemm_db,
  // Its query words, for each sysNTTU. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] gemm_queries_0,
  // The same, number 1.
  output wire [447:0] gemm_queries_1
);
  localparam GEMM_STEP_VALID = 0;
  localparam GEMM_STEP_WORD = 12;
  localparam [31:0] LANES = 32'd64;
  localparam NTT_STEP_INVERSE = 1;
  localparam NTT_STEP_PRIME = 3;
  localparam NTT_STEP_SCALE = 2;
  localparam NTT_STEP_VALID = 0;
  localparam [4:0] OPCODE_DIGIT_MAC = 5'd8;
  localparam [4:0] OPCODE_DIGIT_NTT = 5'd7;
  localparam [4:0] OPCODE_GEMM = 5'd14;
  localparam [4:0] OPCODE_NTT = 5'd4;
  localparam [4:0] OPCODE_RESIDUES = 5'd5;
  localparam [31:0] PRIMES = 32'd4;
  // The first segment of each term.
  localparam [3:0] SEGMENTS = 4'd1;
  localparam [31:0] STEP_WORDS = 32'd1;
  localparam [31:0] TILE_WIDTH = 32'd32;

  wire is_gemm;
  wire is_digits;
  wire [31:0] offset;
  wire [5:0] lane;
  wire [4:0] next_up_op;
  wire [7:0] next_up_dst_unused;
  wire [7:0] next_up_src_unused;
  wire [7:0] next_up_k0_unused;
  wire [7:0] next_up_k1_unused;
  wire [7:0] next_up_addend_unused;
  wire next_up_add_a_unused;
  wire next_up_add_b_unused;
  wire next_up_inverse_unused;
  wire next_up_scale_unused;
  wire next_up_bank_unused;
  wire [2:0] next_up_pair_unused;
  wire next_up_single_unused;
  wire next_up_side_unused;
  wire next_up_dst_side_unused;
  wire [12:0] next_up_exponent_unused;
  wire [4:0] next_up_base_bits_unused;
  wire [3:0] next_up_length_unused;
  wire next_up_centred_unused;
  wire [3:0] next_up_first_unused;
  wire [15:0] next_up_row;
  wire [15:0] next_up_count;
  wire [31:0] next_up_memory_unused;
  wire [3:0] next_up_stride_log_unused;
  wire [15:0] next_up_pitch_unused;
  wire [15:0] next_up_result_unused;
  wire [16:0] next_up_db;
  wire [5:0] next_up_lane_unused;
  wire [2:0] next_up_slices_log;
  wire [2:0] next_up_slice_lanes_log_unused;
  wire [2:0] next_up_width_log_unused;
  wire [1:0] next_up_segment_unused;
  wire [1:0] next_up_prime_unused;
  wire [4:0] now_op;
  wire [7:0] now_dst_unused;
  wire [7:0] now_src;
  wire [7:0] now_k0_unused;
  wire [7:0] now_k1_unused;
  wire [7:0] now_addend_unused;
  wire now_add_a_unused;
  wire now_add_b_unused;
  wire now_inverse;
  wire now_scale;
  wire now_bank;
  wire [2:0] now_pair;
  wire now_single;
  wire now_side_unused;
  wire now_dst_side_unused;
  wire [12:0] now_exponent_unused;
  wire [4:0] now_base_bits_unused;
  wire [3:0] now_length_unused;
  wire now_centred_unused;
  wire [3:0] now_first_unused;
  wire [15:0] now_row;
  wire [15:0] now_count;
  wire [31:0] now_memory_unused;
  wire [3:0] now_stride_log_unused;
  wire [15:0] now_pitch_unused;
  wire [15:0] now_result_unused;
  wire [16:0] now_db_unused;
  wire [5:0] now_lane;
  wire [2:0] now_slices_log;
  wire [2:0] now_slice_lanes_log;
  wire [2:0] now_width_log;
  wire [1:0] now_segment_unused;
  wire [1:0] now_prime;
  wire [127:0] loops_word;
  wire loops_active;
  wire [15:0] loops_inner;
  wire [15:0] loops_outer;
  wire loops_ends_inner_unused;
  wire loops_is_last;
  wire loops_free;
  reg [16:0] db_word_q;
  reg starts_tile_q;
  reg [14:0] transform_line;
  wire [4:0] transform_q = transform_line[14:10];
  reg [2639:0] residues_line;
  wire [21:0] residues_q = residues_line[2639:2618];
  wire [19:0] feed_step;

  wire [21:0] digit_reads_0_term0 = {{7'd0, now_pair, 6'd0} | loops_inner, 4'd0, now_single ? 2'd1 :
      2'd3};
  wire [31:0] lane_term0 = {16'd0, loops_outer} << now_slice_lanes_log;
  wire [31:0] db_word_d_term0 = STEP_WORDS << now_width_log;

  assign willing = (next_up_op == OPCODE_GEMM) ? (loops_free & (phase == next_up_row[2:0]) & (idle |
      (is_gemm & (TILE_WIDTH <= ({16'd0, next_up_count} << next_up_slices_log))))) : loops_free &
      (phase == 3'd0) & (idle | ~is_gemm);
  assign read = {is_gemm ? (now_row + loops_inner) : {now_src, 8'd0} | offset[15:0], is_gemm ?
      ~(SEGMENTS << lane[5:4]) : 4'd0, (loops_active & ~is_digits) ? 2'd3 : 2'd0};
  assign digit_reads_0 = (loops_active & is_digits) ? ((now_bank == 1'b0) ? digit_reads_0_term0 :
      {{7'd0, now_pair, 6'd0} | loops_inner, 6'd0}) : {{7'd0, now_pair, 6'd0} | loops_inner, 6'd0};
  assign digit_reads_1 = (loops_active & is_digits) ? ((now_bank == 1'b1) ? digit_reads_0_term0 :
      {{7'd0, now_pair, 6'd0} | loops_inner, 6'd0}) : {{7'd0, now_pair, 6'd0} | loops_inner, 6'd0};
  assign db_read = {6'd0, db_word_q[16:7], (feed_step[GEMM_STEP_VALID] & (starts_tile_q |
      ~(|feed_step[GEMM_STEP_WORD +: 8]))) ? 6'd3 : 6'd0};
  assign residue_write = residues_q;
  assign ntt_valid = transform_q[NTT_STEP_VALID];
  assign ntt_inverse = transform_q[NTT_STEP_INVERSE];
  assign ntt_scale = transform_q[NTT_STEP_SCALE];
  assign ntt_prime = transform_q[NTT_STEP_PRIME +: 2];
  assign ntt_row = read_data | digits;
  assign is_gemm = now_op == OPCODE_GEMM;
  assign is_digits = (now_op == OPCODE_DIGIT_NTT) | (now_op == OPCODE_DIGIT_MAC);
  assign offset = {10'd0, loops_outer, 6'd0} | {16'd0, loops_inner};
  assign lane = now_lane + lane_term0[5:0];
  assign feed_step = {db_word_q[7:0] & 8'd127, 2'd0, lane, now_prime, loops_is_last, loops_active &
      is_gemm};

  always @(posedge clock) db_word_q <= launch ? next_up_db : feed_step[GEMM_STEP_VALID] ? (db_word_q
      + db_word_d_term0[16:0]) : db_word_q;
  always @(posedge clock) starts_tile_q <= launch;
  always @(posedge clock) if (reset) transform_line <= 15'd0; else transform_line <=
      {transform_line[9:0], {loops_outer[1:0], now_scale | (now_op != OPCODE_NTT), now_inverse |
      (now_op == OPCODE_RESIDUES), loops_active & ~is_gemm}};
  always @(posedge clock) if (reset) residues_line <= 2640'd0; else residues_line <=
      {residues_line[2617:0], (loops_active & (now_op == OPCODE_RESIDUES)) ? {offset[15:0], 6'd3} :
      22'd0};

  ive_fields next_up (
    .word(head),
    .op(next_up_op),
    .dst(next_up_dst_unused),
    .src(next_up_src_unused),
    .k0(next_up_k0_unused),
    .k1(next_up_k1_unused),
    .addend(next_up_addend_unused),
    .add_a(next_up_add_a_unused),
    .add_b(next_up_add_b_unused),
    .inverse(next_up_inverse_unused),
    .scale(next_up_scale_unused),
    .bank(next_up_bank_unused),
    .pair(next_up_pair_unused),
    .single(next_up_single_unused),
    .side(next_up_side_unused),
    .dst_side(next_up_dst_side_unused),
    .exponent(next_up_exponent_unused),
    .base_bits(next_up_base_bits_unused),
    .length(next_up_length_unused),
    .centred(next_up_centred_unused),
    .first(next_up_first_unused),
    .row(next_up_row),
    .count(next_up_count),
    .memory(next_up_memory_unused),
    .stride_log(next_up_stride_log_unused),
    .pitch(next_up_pitch_unused),
    .result(next_up_result_unused),
    .db(next_up_db),
    .lane(next_up_lane_unused),
    .slices_log(next_up_slices_log),
    .slice_lanes_log(next_up_slice_lanes_log_unused),
    .width_log(next_up_width_log_unused),
    .segment(next_up_segment_unused),
    .prime(next_up_prime_unused)
  );
  ive_fields now (
    .word(loops_word),
    .op(now_op),
    .dst(now_dst_unused),
    .src(now_src),
    .k0(now_k0_unused),
    .k1(now_k1_unused),
    .addend(now_addend_unused),
    .add_a(now_add_a_unused),
    .add_b(now_add_b_unused),
    .inverse(now_inverse),
    .scale(now_scale),
    .bank(now_bank),
    .pair(now_pair),
    .single(now_single),
    .side(now_side_unused),
    .dst_side(now_dst_side_unused),
    .exponent(now_exponent_unused),
    .base_bits(now_base_bits_unused),
    .length(now_length_unused),
    .centred(now_centred_unused),
    .first(now_first_unused),
    .row(now_row),
    .count(now_count),
    .memory(now_memory_unused),
    .stride_log(now_stride_log_unused),
    .pitch(now_pitch_unused),
    .result(now_result_unused),
    .db(now_db_unused),
    .lane(now_lane),
    .slices_log(now_slices_log),
    .slice_lanes_log(now_slice_lanes_log),
    .width_log(now_width_log),
    .segment(now_segment_unused),
    .prime(now_prime)
  );
  ive_ntt_loops loops (
    .clock(clock),
    .reset(reset),
    .launch(launch),
    .head(head),
    .word(loops_word),
    .inner_count(is_gemm ? {16'd0, now_count} : LANES),
    .outer_count(is_gemm ? (32'd1 << now_slices_log) : PRIMES),
    .active(loops_active),
    .inner(loops_inner),
    .outer(loops_outer),
    .ends_inner(loops_ends_inner_unused),
    .is_last(loops_is_last),
    .free(loops_free),
    .finished(finished)
  );
  ive_gemm_feed feed (
    .clock(clock),
    .reset(reset),
    .step(feed_step),
    .query_row(read_data),
    .db_row(db_row),
    .valid(gemm_valid),
    .last(gemm_last),
    .prime(gemm_prime),
    .db(gemm_db),
    .queries_0(gemm_queries_0),
    .queries_1(gemm_queries_1)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
