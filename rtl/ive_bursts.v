// Cuts a transfer into bursts that cross no 4 KB boundary.
//
// A *run* of consecutive beats is the whole transfer if its rows are adjacent, or else one row; a
// burst is the part of a run in one 4 KB page.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_bursts (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Allowed when has_burst is low.
  input  wire launch,
  // The load or the store that launches.
  input  wire [127:0] word,
  // The transfer has a burst left.
  output wire has_burst,
  // The next one. Fields: beat[41:0], beats[48:42].
  output wire [48:0] burst,
  // Beats from the burst's first to the end of its run.
  output wire [31:0] run_beats,
  // The burst is its transfer's last.
  output wire is_last,
  // The burst is taken.
  input  wire taken
);
  localparam [31:0] PAGE_BEATS = 32'd64;
  localparam [31:0] ROW_BEATS = 32'd7;
  localparam [18:0] ROW_BEATS_2 = 19'd7;

  wire [41:0] start;
  wire [31:0] total;
  wire [31:0] to_page_end;
  wire ends_run;
  wire [4:0] fields_op_unused;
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
  wire [15:0] fields_row_unused;
  wire [15:0] fields_count;
  wire [31:0] fields_memory;
  wire [3:0] fields_stride_log;
  wire [15:0] fields_pitch_unused;
  wire [15:0] fields_result_unused;
  wire [16:0] fields_db_unused;
  wire [5:0] fields_lane_unused;
  wire [2:0] fields_slices_log_unused;
  wire [2:0] fields_slice_lanes_log_unused;
  wire [2:0] fields_width_log_unused;
  wire [1:0] fields_segment_unused;
  wire [1:0] fields_prime_unused;
  reg active_q;
  reg [41:0] address_d;
  reg [41:0] address_q;
  reg [41:0] run_start_q;
  reg [18:0] stride_q;
  reg [18:0] beats_left_d;
  reg [18:0] beats_left_q;
  reg [15:0] runs_left_q;

  wire [31:0] stride_d_term0 = ROW_BEATS << fields_stride_log;

  assign has_burst = active_q;
  assign burst = {ends_run ? beats_left_q[6:0] : to_page_end[6:0], address_q};
  assign run_beats = {13'd0, beats_left_q};
  assign is_last = ends_run & ~(|runs_left_q);
  assign start = {7'd0, fields_memory, 3'd0} - {10'd0, fields_memory};
  assign total = {13'd0, fields_count, 3'd0} - {16'd0, fields_count};
  assign to_page_end = PAGE_BEATS - (address_q[31:0] & 32'd63);
  assign ends_run = {13'd0, beats_left_q} <= to_page_end;

  always @(*)
    if (launch) address_d = start;
    else if (taken & ends_run) address_d = run_start_q + {23'd0, stride_q};
    else if (taken) address_d = (address_q | 42'd63) + 42'd1;
    else address_d = address_q;
  always @(*)
    if (launch) beats_left_d = (|fields_stride_log) ? ROW_BEATS_2 : total[18:0];
    else if (taken & ends_run) beats_left_d = ROW_BEATS_2;
    else if (taken) beats_left_d = beats_left_q - to_page_end[18:0];
    else beats_left_d = beats_left_q;

  always @(posedge clock) if (reset) active_q <= 1'd0; else active_q <= launch | ((taken & ends_run)
      ? ~is_last : active_q);
  always @(posedge clock) address_q <= address_d;
  always @(posedge clock) run_start_q <= launch ? start : (taken & ends_run) ? (run_start_q +
      {23'd0, stride_q}) : run_start_q;
  always @(posedge clock) stride_q <= launch ? stride_d_term0[18:0] : stride_q;
  always @(posedge clock) beats_left_q <= beats_left_d;
  always @(posedge clock) runs_left_q <= launch ? ((|fields_stride_log) ? (fields_count - 16'd1) :
      16'd0) : (taken & ends_run) ? (runs_left_q - 16'd1) : runs_left_q;

  ive_fields fields (
    .word(word),
    .op(fields_op_unused),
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
    .row(fields_row_unused),
    .count(fields_count),
    .memory(fields_memory),
    .stride_log(fields_stride_log),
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
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
