// Names each row of each launched transfer in turn.
// Generated from RustHDL. Change the Rust, not this file.
module ive_transfer_rows (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // It can take another transfer.
  output wire has_room,
  // A transfer launches.
  input  wire launch,
  // That transfer.
  input  wire [127:0] word,
  // Its place in the program.
  input  wire [31:0] word_pc,
  // Some transfer has a row left to move.
  output wire has_row,
  // The next such row.
  output wire [15:0] row,
  // That row is in the database buffer.
  output wire is_db,
  // The place in the program of the row's transfer.
  output wire [31:0] pc,
  // The row moves in this cycle.
  input  wire moved,
  // The row that moved was its transfer's last.
  output wire ended
);
  localparam JOB_FIRST = 0;
  localparam JOB_IS_DB = 32;
  localparam JOB_LAST_INDEX = 16;
  localparam JOB_PC = 33;
  localparam [4:0] OPCODE_LOAD_DB = 5'd2;

  wire [4:0] fields_op;
  wire [7:0] fields_dst_unused;
  wire [7:0] fields_src_unused;
  wire [7:0] fields_k0_unused;
  wire [7:0] fields_k1_unused;
  wire [7:0] fields_addend_unused;
  wire fields_add_a_unused;
  wire fields_add_b_unused;
  wire fields_inverse_unused;
  wire fields_scale_unused;
  wire fields_bank_unused;
  wire [2:0] fields_pair_unused;
  wire fields_single_unused;
  wire fields_side_unused;
  wire fields_dst_side_unused;
  wire [12:0] fields_exponent_unused;
  wire [4:0] fields_base_bits_unused;
  wire [3:0] fields_length_unused;
  wire fields_centred_unused;
  wire [3:0] fields_first_unused;
  wire [15:0] fields_row;
  wire [15:0] fields_count;
  wire [31:0] fields_memory_unused;
  wire [3:0] fields_stride_log_unused;
  wire [15:0] fields_pitch_unused;
  wire [15:0] fields_result_unused;
  wire [16:0] fields_db_unused;
  wire [5:0] fields_lane_unused;
  wire [2:0] fields_slices_log_unused;
  wire [2:0] fields_slice_lanes_log_unused;
  wire [2:0] fields_width_log_unused;
  wire [1:0] fields_segment_unused;
  wire [1:0] fields_prime_unused;
  wire [64:0] jobs_head;
  reg [15:0] index_q;

  assign row = jobs_head[JOB_FIRST +: 16] + index_q;
  assign is_db = jobs_head[JOB_IS_DB];
  assign pc = jobs_head[JOB_PC +: 32];
  assign ended = moved & (index_q == jobs_head[JOB_LAST_INDEX +: 16]);

  always @(posedge clock) if (reset) index_q <= 16'd0; else index_q <= ended ? 16'd0 : moved ?
      (index_q + 16'd1) : index_q;

  ive_fields fields (
    .word(word),
    .op(fields_op),
    .dst(fields_dst_unused),
    .src(fields_src_unused),
    .k0(fields_k0_unused),
    .k1(fields_k1_unused),
    .addend(fields_addend_unused),
    .add_a(fields_add_a_unused),
    .add_b(fields_add_b_unused),
    .inverse(fields_inverse_unused),
    .scale(fields_scale_unused),
    .bank(fields_bank_unused),
    .pair(fields_pair_unused),
    .single(fields_single_unused),
    .side(fields_side_unused),
    .dst_side(fields_dst_side_unused),
    .exponent(fields_exponent_unused),
    .base_bits(fields_base_bits_unused),
    .length(fields_length_unused),
    .centred(fields_centred_unused),
    .first(fields_first_unused),
    .row(fields_row),
    .count(fields_count),
    .memory(fields_memory_unused),
    .stride_log(fields_stride_log_unused),
    .pitch(fields_pitch_unused),
    .result(fields_result_unused),
    .db(fields_db_unused),
    .lane(fields_lane_unused),
    .slices_log(fields_slices_log_unused),
    .slice_lanes_log(fields_slice_lanes_log_unused),
    .width_log(fields_width_log_unused),
    .segment(fields_segment_unused),
    .prime(fields_prime_unused)
  );
  ive_fifo_16x65_registered jobs (
    .clock(clock),
    .reset(reset),
    .has_room(has_room),
    .push(launch),
    .tail({word_pc, fields_op == OPCODE_LOAD_DB, fields_count - 16'd1, fields_row}),
    .has_value(has_row),
    .pop(ended),
    .head(jobs_head)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
