// DMA from memory to the register file or the database buffer.
//
// It asks for bursts well ahead, across instructions, and writes each row as its beats arrive.
//
// It drops a beat that memory refused, and all after it, so no instruction runs on bad data.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_load (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The instruction at the head of this engine's queue.
  input  wire [127:0] head,
  // Its place in the program.
  input  wire [31:0] head_pc,
  // The head could launch in this cycle.
  output wire willing,
  // The head launches.
  input  wire launch,
  // The oldest launched instruction is done.
  output wire finished,
  // Memory refused a beat, and all the rows before it are written.
  output wire failed,
  // The load that the beat belongs to.
  output wire [31:0] failed_pc,
  // It offers a burst to read.
  output wire wants_burst,
  // That burst. Fields: beat[41:0], beats[48:42].
  output wire [48:0] burst,
  // The memory port takes it.
  input  wire burst_taken,
  // It can take a beat.
  output wire has_room,
  // A beat arrives.
  input  wire has_beat,
  // That beat. Fields: data[511:0], failed[512].
  input  wire [512:0] beat,
  // A request to write a row of the register file. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] write,
  // The same for the database buffer. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] db_write,
  // The row. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] write_data,
  // The row is written in this cycle.
  input  wire granted
);
  localparam BURST_BEATS = 42;
  localparam [9:0] MOST_BEATS = 10'h3c0;
  localparam READ_BEAT_DATA = 0;
  localparam READ_BEAT_FAILED = 512;

  wire [31:0] remaining;
  wire ends_row;
  wire bursts_has_burst;
  wire [31:0] bursts_run_beats_unused;
  wire bursts_is_last_unused;
  wire jobs_has_room;
  wire jobs_has_row_unused;
  wire [15:0] jobs_row;
  wire jobs_is_db;
  reg [9:0] on_their_way_q;
  reg [2:0] position_q;
  reg [511:0] earlier_beats_0_q;
  reg [511:0] earlier_beats_1_q;
  reg [511:0] earlier_beats_2_q;
  reg [511:0] earlier_beats_3_q;
  reg [511:0] earlier_beats_4_q;
  reg [511:0] earlier_beats_5_q;
  wire spoiled_d;
  // A beat has come with an error.
  reg spoiled_q;
  wire [3583:0] repack_y;
  wire rows_has_room;
  wire rows_has_value;

  assign willing = ~bursts_has_burst & jobs_has_room;
  assign failed = spoiled_q & ~rows_has_value;
  assign wants_burst = bursts_has_burst & (on_their_way_q < MOST_BEATS);
  assign has_room = ~ends_row | rows_has_room;
  assign write = {jobs_row, (rows_has_value & jobs_is_db) ? 6'd0 : rows_has_value ? 6'd3 : 6'd0};
  assign db_write = {jobs_row, 4'd0, (rows_has_value & jobs_is_db) ? 2'd3 : 2'd0};
  assign remaining = has_beat ? ({22'd0, on_their_way_q} - 32'd1) : {22'd0, on_their_way_q};
  assign ends_row = position_q == 3'd6;
  assign spoiled_d = spoiled_q | (has_beat & beat[READ_BEAT_FAILED]);

  always @(posedge clock) if (reset) on_their_way_q <= 10'd0; else on_their_way_q <= burst_taken ?
      (remaining[9:0] + {3'd0, burst[BURST_BEATS +: 7]}) : remaining[9:0];
  always @(posedge clock) if (reset) position_q <= 3'd0; else position_q <= (has_beat & ends_row) ?
      3'd0 : has_beat ? (position_q + 3'd1) : position_q;
  always @(posedge clock) earlier_beats_0_q <= (has_beat & (position_q == 3'd0)) ?
      beat[READ_BEAT_DATA +: 512] : earlier_beats_0_q;
  always @(posedge clock) earlier_beats_1_q <= (has_beat & (position_q == 3'd1)) ?
      beat[READ_BEAT_DATA +: 512] : earlier_beats_1_q;
  always @(posedge clock) earlier_beats_2_q <= (has_beat & (position_q == 3'd2)) ?
      beat[READ_BEAT_DATA +: 512] : earlier_beats_2_q;
  always @(posedge clock) earlier_beats_3_q <= (has_beat & (position_q == 3'd3)) ?
      beat[READ_BEAT_DATA +: 512] : earlier_beats_3_q;
  always @(posedge clock) earlier_beats_4_q <= (has_beat & (position_q == 3'd4)) ?
      beat[READ_BEAT_DATA +: 512] : earlier_beats_4_q;
  always @(posedge clock) earlier_beats_5_q <= (has_beat & (position_q == 3'd5)) ?
      beat[READ_BEAT_DATA +: 512] : earlier_beats_5_q;
  always @(posedge clock) if (reset) spoiled_q <= 1'd0; else spoiled_q <= spoiled_d;

  ive_bursts bursts (
    .clock(clock),
    .reset(reset),
    .launch(launch),
    .word(head),
    .has_burst(bursts_has_burst),
    .burst(burst),
    .run_beats(bursts_run_beats_unused),
    .is_last(bursts_is_last_unused),
    .taken(burst_taken)
  );
  ive_transfer_rows jobs (
    .clock(clock),
    .reset(reset),
    .has_room(jobs_has_room),
    .launch(launch),
    .word(head),
    .word_pc(head_pc),
    .has_row(jobs_has_row_unused),
    .row(jobs_row),
    .is_db(jobs_is_db),
    .pc(failed_pc),
    .moved(granted),
    .ended(finished)
  );
  ive_repack_7x512_to_128x28 repack (
    .x({beat[READ_BEAT_DATA +: 512], earlier_beats_5_q, earlier_beats_4_q, earlier_beats_3_q,
      earlier_beats_2_q, earlier_beats_1_q, earlier_beats_0_q}),
    .y(repack_y)
  );
  ive_fifo_2x3584 rows (
    .clock(clock),
    .reset(reset),
    .has_room(rows_has_room),
    .push(has_beat & ends_row & ~spoiled_d),
    .tail(repack_y),
    .has_value(rows_has_value),
    .pop(granted),
    .head(write_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
