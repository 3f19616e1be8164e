// Feeds the EWU, and writes its results and the GEMM's.
//
// It reads the operands, each in its own time slot, and brings them level at the EWU.
//
// It runs one NTT latency behind its launch, whatever the instruction. So when it launches with
// the sysNTTUs, their results and its operands meet, and never pass through the register file.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ewu_engine (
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
  // Requests to the register file for x, k0, k1 and the addend. Fields: sides[1:0], skipped[5:2],
  // row[21:6].
  output wire [21:0] reads_0,
  // The same, number 1.
  output wire [21:0] reads_1,
  // The same, number 2.
  output wire [21:0] reads_2,
  // The same, number 3.
  output wire [21:0] reads_3,
  // The rows that those asked for. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] read_data_0,
  // The same, number 1.
  input  wire [3583:0] read_data_1,
  // The same, number 2.
  input  wire [3583:0] read_data_2,
  // The same, number 3.
  input  wire [3583:0] read_data_3,
  // What the two sysNTTUs give, as one row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] transformed,
  // To the EWU: a beat is offered.
  output wire valid,
  // Its operation. Values: 0 Add, 1 Subtract, 2 MultiplyAdd, 3 Matrix.
  output wire [1:0] op,
  // Its prime.
  output wire [1:0] prime,
  // Its rows: x, k0, k1 and the addend. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] operands_0,
  // The same, number 1.
  output wire [3583:0] operands_1,
  // The same, number 2.
  output wire [3583:0] operands_2,
  // The same, number 3.
  output wire [3583:0] operands_3,
  // The EWU's two results, as one row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] results,
  // Each sysNTTU's row of GEMM results. 16 lanes of 28 bits, lane 0 lowest.
  input  wire [447:0] drained_0,
  // The same, number 1.
  input  wire [447:0] drained_1,
  // A request to write a row of the register file. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] write,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] write_data
);
  localparam [1:0] EWU_OP_ADD = 2'd0;
  localparam [1:0] EWU_OP_MATRIX = 2'd3;
  localparam [1:0] EWU_OP_MULTIPLY_ADD = 2'd2;
  localparam [1:0] EWU_OP_SUBTRACT = 2'd1;
  localparam EWU_STEP_FORWARDED = 5;
  localparam EWU_STEP_OP = 1;
  localparam EWU_STEP_PRIME = 3;
  localparam EWU_STEP_VALID = 0;
  localparam [31:0] LANES = 32'd64;
  localparam [4:0] OPCODE_ADD = 5'd9;
  localparam [4:0] OPCODE_DIGIT_MAC = 5'd8;
  localparam [4:0] OPCODE_GEMM = 5'd14;
  localparam [4:0] OPCODE_MUL_ADD = 5'd11;
  localparam [4:0] OPCODE_SUB = 5'd10;
  localparam [31:0] PRIMES = 32'd4;
  localparam REQUEST_SIDES = 0;

  wire is_gemm;
  // The operands, then the result.
  wire [31:0] registers_0;
  wire [31:0] registers_1;
  wire [31:0] registers_2;
  wire [31:0] registers_3;
  wire [31:0] registers_4;
  reg [1:0] sides_0;
  wire [1:0] sides_1;
  wire [1:0] sides_2;
  wire [1:0] sides_3;
  wire [1:0] sides_4;
  wire [21:0] request;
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
  wire [15:0] next_up_row_unused;
  wire [15:0] next_up_count_unused;
  wire [31:0] next_up_memory_unused;
  wire [3:0] next_up_stride_log_unused;
  wire [15:0] next_up_pitch_unused;
  wire [15:0] next_up_result_unused;
  wire [16:0] next_up_db_unused;
  wire [5:0] next_up_lane_unused;
  wire [2:0] next_up_slices_log_unused;
  wire [2:0] next_up_slice_lanes_log_unused;
  wire [2:0] next_up_width_log_unused;
  wire [1:0] next_up_segment_unused;
  wire [1:0] next_up_prime_unused;
  wire [4:0] now_op;
  wire [7:0] now_dst;
  wire [7:0] now_src;
  wire [7:0] now_k0;
  wire [7:0] now_k1;
  wire [7:0] now_addend;
  wire now_add_a;
  wire now_add_b;
  wire now_inverse_unused;
  wire now_scale_unused;
  wire now_bank_unused;
  wire [2:0] now_pair_unused;
  wire now_single;
  wire now_side_unused;
  wire now_dst_side_unused;
  wire [12:0] now_exponent_unused;
  wire [4:0] now_base_bits_unused;
  wire [3:0] now_length_unused;
  wire now_centred_unused;
  wire [3:0] now_first_unused;
  wire [15:0] now_row_unused;
  wire [15:0] now_count;
  wire [31:0] now_memory_unused;
  wire [3:0] now_stride_log_unused;
  wire [15:0] now_pitch_unused;
  wire [15:0] now_result;
  wire [16:0] now_db_unused;
  wire [5:0] now_lane_unused;
  wire [2:0] now_slices_log;
  wire [2:0] now_slice_lanes_log_unused;
  wire [2:0] now_width_log;
  wire [1:0] now_segment;
  wire [1:0] now_prime_unused;
  wire [127:0] loops_word;
  wire loops_active;
  wire [15:0] loops_inner;
  wire [15:0] loops_outer;
  wire loops_ends_inner_unused;
  wire loops_is_last;
  wire loops_free;
  reg [2573:0] requests_0_line;
  wire [21:0] requests_0_q = requests_0_line[2573:2552];
  reg [2551:0] requests_1_line;
  wire [21:0] requests_1_q = requests_1_line[2551:2530];
  reg [2529:0] requests_2_line;
  wire [21:0] requests_2_q = requests_2_line[2529:2508];
  reg [2507:0] requests_3_line;
  wire [21:0] requests_3_q = requests_3_line[2507:2486];
  reg [2771:0] requests_4_line;
  wire [21:0] requests_4_q = requests_4_line[2771:2750];
  reg [719:0] step_line;
  wire [5:0] step_q = step_line[719:714];
  wire [3583:0] skews_0_q;
  reg [3583:0] skews_1_q;
  reg [7167:0] skews_2_line;
  wire [3583:0] skews_2_q = skews_2_line[7167:3584];
  reg [10751:0] skews_3_line;
  wire [3583:0] skews_3_q = skews_3_line[10751:7168];
  reg [3583:0] pad_q;
  wire [21:0] tile_write;
  wire [3583:0] tile_write_data;

  assign willing = (next_up_op == OPCODE_GEMM) ? (loops_free & (idle | is_gemm)) : loops_free &
      (phase == 3'd0) & (idle | ~is_gemm);
  assign reads_0 = requests_0_q;
  assign reads_1 = requests_1_q;
  assign reads_2 = requests_2_q;
  assign reads_3 = requests_3_q;
  assign valid = step_q[EWU_STEP_VALID];
  assign op = step_q[EWU_STEP_OP +: 2];
  assign prime = step_q[EWU_STEP_PRIME +: 2];
  assign operands_0 = step_q[EWU_STEP_FORWARDED] ? transformed : skews_0_q;
  assign operands_1 = skews_1_q;
  assign operands_2 = skews_2_q;
  assign operands_3 = skews_3_q;
  assign write = (|tile_write[REQUEST_SIDES +: 2]) ? tile_write : requests_4_q;
  assign write_data = (|tile_write[REQUEST_SIDES +: 2]) ? tile_write_data : pad_q;
  assign is_gemm = now_op == OPCODE_GEMM;
  assign registers_0 = {24'd0, now_src};
  assign registers_1 = {24'd0, now_k0};
  assign registers_2 = {24'd0, now_k1};
  assign registers_3 = {24'd0, now_addend};
  assign registers_4 = {24'd0, now_dst};
  assign sides_1 = ((now_op == OPCODE_ADD) | (now_op == OPCODE_SUB)) ? 2'd0 : 2'd3;
  assign sides_2 = ((now_op == OPCODE_ADD) | (now_op == OPCODE_SUB)) ? 2'd0 : ((now_op ==
      OPCODE_MUL_ADD) | now_single) ? 2'd0 : 2'd3;
  assign sides_3 = {now_add_b, now_add_a};
  assign sides_4 = 2'd3;
  assign request = (loops_active & ~is_gemm & (|sides_4)) ? {registers_4[7:0], loops_outer[1:0],
      loops_inner[5:0], 4'd0, sides_4} : 22'd0;

  always @(*)
    if (now_op == OPCODE_DIGIT_MAC) sides_0 = 2'd0;
    else if ((now_op == OPCODE_ADD) | (now_op == OPCODE_SUB)) sides_0 = 2'd3;
    else if ((now_op == OPCODE_MUL_ADD) | now_single) sides_0 = 2'd1;
    else sides_0 = 2'd3;

  always @(posedge clock) if (reset) requests_0_line <= 2574'd0; else requests_0_line <=
      {requests_0_line[2551:0], (loops_active & ~is_gemm & (|sides_0)) ? {registers_0[7:0],
      loops_outer[1:0], loops_inner[5:0], 4'd0, sides_0} : 22'd0};
  always @(posedge clock) if (reset) requests_1_line <= 2552'd0; else requests_1_line <=
      {requests_1_line[2529:0], (loops_active & ~is_gemm & (|sides_1)) ? {registers_1[7:0],
      loops_outer[1:0], loops_inner[5:0], 4'd0, sides_1} : 22'd0};
  always @(posedge clock) if (reset) requests_2_line <= 2530'd0; else requests_2_line <=
      {requests_2_line[2507:0], (loops_active & ~is_gemm & (|sides_2)) ? {registers_2[7:0],
      loops_outer[1:0], loops_inner[5:0], 4'd0, sides_2} : 22'd0};
  always @(posedge clock) if (reset) requests_3_line <= 2508'd0; else requests_3_line <=
      {requests_3_line[2485:0], (loops_active & ~is_gemm & (|sides_3)) ? {registers_3[7:0],
      loops_outer[1:0], loops_inner[5:0], 4'd0, sides_3} : 22'd0};
  always @(posedge clock) if (reset) requests_4_line <= 2772'd0; else requests_4_line <=
      {requests_4_line[2749:0], request};
  always @(posedge clock) if (reset) step_line <= 720'd0; else step_line <= {step_line[713:0],
      {now_op == OPCODE_DIGIT_MAC, loops_outer[1:0], ((now_op == OPCODE_ADD) | (now_op ==
      OPCODE_SUB)) ? ((now_op == OPCODE_SUB) ? EWU_OP_SUBTRACT : EWU_OP_ADD) : ((now_op ==
      OPCODE_MUL_ADD) | now_single) ? EWU_OP_MULTIPLY_ADD : EWU_OP_MATRIX, loops_active &
      ~is_gemm}};
  assign skews_0_q = read_data_0;
  always @(posedge clock) skews_1_q <= read_data_1;
  always @(posedge clock) skews_2_line <= {skews_2_line[3583:0], read_data_2};
  always @(posedge clock) skews_3_line <= {skews_3_line[7167:0], read_data_3};
  always @(posedge clock) pad_q <= results;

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
    .row(next_up_row_unused),
    .count(next_up_count_unused),
    .memory(next_up_memory_unused),
    .stride_log(next_up_stride_log_unused),
    .pitch(next_up_pitch_unused),
    .result(next_up_result_unused),
    .db(next_up_db_unused),
    .lane(next_up_lane_unused),
    .slices_log(next_up_slices_log_unused),
    .slice_lanes_log(next_up_slice_lanes_log_unused),
    .width_log(next_up_width_log_unused),
    .segment(next_up_segment_unused),
    .prime(next_up_prime_unused)
  );
  ive_fields now (
    .word(loops_word),
    .op(now_op),
    .dst(now_dst),
    .src(now_src),
    .k0(now_k0),
    .k1(now_k1),
    .addend(now_addend),
    .add_a(now_add_a),
    .add_b(now_add_b),
    .inverse(now_inverse_unused),
    .scale(now_scale_unused),
    .bank(now_bank_unused),
    .pair(now_pair_unused),
    .single(now_single),
    .side(now_side_unused),
    .dst_side(now_dst_side_unused),
    .exponent(now_exponent_unused),
    .base_bits(now_base_bits_unused),
    .length(now_length_unused),
    .centred(now_centred_unused),
    .first(now_first_unused),
    .row(now_row_unused),
    .count(now_count),
    .memory(now_memory_unused),
    .stride_log(now_stride_log_unused),
    .pitch(now_pitch_unused),
    .result(now_result),
    .db(now_db_unused),
    .lane(now_lane_unused),
    .slices_log(now_slices_log),
    .slice_lanes_log(now_slice_lanes_log_unused),
    .width_log(now_width_log),
    .segment(now_segment),
    .prime(now_prime_unused)
  );
  ive_ewu_loops loops (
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
  ive_gemm_results tile (
    .clock(clock),
    .reset(reset),
    .destination({now_segment, now_width_log, now_result, loops_is_last & is_gemm}),
    .results_0(drained_0),
    .results_1(drained_1),
    .write(tile_write),
    .write_data(tile_write_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
