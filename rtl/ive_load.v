// DMA from memory to the register file or the database buffer.
// Generated from RustHDL. Change the Rust, not this file.
module ive_load (
  input  wire clock,
  input  wire reset,
  input  wire [127:0] head,
  input  wire [31:0] head_pc,
  output wire willing,
  input  wire launch,
  output wire finished,
  output wire failed,
  output wire [31:0] failed_pc,
  output wire wants_burst,
  output wire [48:0] burst,
  input  wire burst_taken,
  output wire has_room,
  input  wire has_beat,
  input  wire [512:0] beat,
  output wire [21:0] write,
  output wire [21:0] db_write,
  output wire [3583:0] write_data,
  input  wire granted
);
  wire [31:0] remaining;
  wire ends_row;
  wire bursts_has_burst;
  wire [48:0] bursts_burst;
  wire bursts_is_last_unused;
  wire jobs_has_room;
  wire jobs_has_row_unused;
  wire [15:0] jobs_row;
  wire jobs_is_db;
  wire [31:0] jobs_pc;
  wire jobs_ended;
  reg [9:0] on_their_way_q;
  reg [2:0] position_q;
  reg [511:0] earlier_beats_0_q;
  reg [511:0] earlier_beats_1_q;
  reg [511:0] earlier_beats_2_q;
  reg [511:0] earlier_beats_3_q;
  reg [511:0] earlier_beats_4_q;
  reg [511:0] earlier_beats_5_q;
  reg earlier_failed_q;
  wire [3583:0] repack_y;
  wire rows_has_room;
  wire rows_push;
  wire rows_has_value;
  wire [3583:0] rows_head;
  wire row_failed_has_room_unused;
  wire row_failed_tail;
  wire row_failed_has_value_unused;
  wire row_failed_head;

  assign willing = ~bursts_has_burst & jobs_has_room;
  assign finished = jobs_ended;
  assign failed = rows_has_value & row_failed_head;
  assign failed_pc = jobs_pc;
  assign wants_burst = bursts_has_burst & (on_their_way_q < 10'h3c0);
  assign burst = bursts_burst;
  assign has_room = ~ends_row | rows_has_room;
  assign write = {jobs_row, (rows_has_value & jobs_is_db) ? 6'd0 : rows_has_value ? 6'd3 : 6'd0};
  assign db_write = {jobs_row, 4'd0, (rows_has_value & jobs_is_db) ? 2'd3 : 2'd0};
  assign write_data = rows_head;
  assign remaining = has_beat ? ({22'd0, on_their_way_q} - 32'd1) : {22'd0, on_their_way_q};
  assign ends_row = position_q == 3'd6;
  assign rows_push = has_beat & ends_row;
  assign row_failed_tail = earlier_failed_q | beat[512];

  always @(posedge clock) if (reset) on_their_way_q <= 10'd0; else on_their_way_q <= burst_taken ?
      (remaining[9:0] + {3'd0, bursts_burst[48:42]}) : remaining[9:0];
  always @(posedge clock) if (reset) position_q <= 3'd0; else position_q <= rows_push ? 3'd0 :
      has_beat ? (position_q + 3'd1) : position_q;
  always @(posedge clock) earlier_beats_0_q <= (has_beat & (position_q == 3'd0)) ? beat[511:0] :
      earlier_beats_0_q;
  always @(posedge clock) earlier_beats_1_q <= (has_beat & (position_q == 3'd1)) ? beat[511:0] :
      earlier_beats_1_q;
  always @(posedge clock) earlier_beats_2_q <= (has_beat & (position_q == 3'd2)) ? beat[511:0] :
      earlier_beats_2_q;
  always @(posedge clock) earlier_beats_3_q <= (has_beat & (position_q == 3'd3)) ? beat[511:0] :
      earlier_beats_3_q;
  always @(posedge clock) earlier_beats_4_q <= (has_beat & (position_q == 3'd4)) ? beat[511:0] :
      earlier_beats_4_q;
  always @(posedge clock) earlier_beats_5_q <= (has_beat & (position_q == 3'd5)) ? beat[511:0] :
      earlier_beats_5_q;
  always @(posedge clock) if (reset) earlier_failed_q <= 1'd0; else earlier_failed_q <= rows_push ?
      1'b0 : has_beat ? row_failed_tail : earlier_failed_q;

  ive_bursts bursts (
    .clock(clock),
    .reset(reset),
    .launch(launch),
    .word(head),
    .has_burst(bursts_has_burst),
    .burst(bursts_burst),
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
    .pc(jobs_pc),
    .moved(granted),
    .ended(jobs_ended)
  );
  ive_repack_7x512_to_128x28 repack (
    .x({beat[511:0], earlier_beats_5_q, earlier_beats_4_q, earlier_beats_3_q, earlier_beats_2_q,
      earlier_beats_1_q, earlier_beats_0_q}),
    .y(repack_y)
  );
  ive_fifo_2x3584 rows (
    .clock(clock),
    .reset(reset),
    .has_room(rows_has_room),
    .push(rows_push),
    .tail(repack_y),
    .has_value(rows_has_value),
    .pop(granted),
    .head(rows_head)
  );
  ive_fifo_2x1 row_failed (
    .clock(clock),
    .reset(reset),
    .has_room(row_failed_has_room_unused),
    .push(rows_push),
    .tail(row_failed_tail),
    .has_value(row_failed_has_value_unused),
    .pop(granted),
    .head(row_failed_head)
  );
endmodule
