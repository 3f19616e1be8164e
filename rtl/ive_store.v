// DMA from the register file to memory.
// Generated from RustHDL. Change the Rust, not this file.
module ive_store (
  input  wire clock,
  input  wire reset,
  input  wire [127:0] head,
  input  wire [31:0] head_pc,
  output wire willing,
  input  wire launch,
  output wire finished,
  output wire failed,
  output wire [31:0] failed_pc,
  input  wire burst_has_room,
  output wire push_burst,
  output wire [48:0] burst,
  input  wire beat_has_room,
  output wire push_beat,
  output wire [512:0] beat,
  input  wire responded,
  input  wire write_failed,
  output wire [21:0] read,
  input  wire granted,
  input  wire [3583:0] read_data
);
  wire bursts_has_burst;
  wire [48:0] bursts_burst;
  wire bursts_is_last;
  reg [31:0] bursting_pc_q;
  wire lengths_has_room;
  wire lengths_has_value;
  wire lengths_pop;
  wire [6:0] lengths_head;
  wire awaited_has_room;
  wire awaited_has_value_unused;
  wire [32:0] awaited_head;
  wire jobs_has_room;
  wire jobs_has_row;
  wire [15:0] jobs_row;
  wire jobs_is_db_unused;
  wire [31:0] jobs_pc_unused;
  wire jobs_ended_unused;
  reg [2:0] unsent_q;
  reg [2:0] arriving_line;
  wire arriving_q = arriving_line[2:2];
  wire rows_has_room_unused;
  wire rows_has_value;
  wire rows_pop;
  wire [3583:0] rows_head;
  wire [3583:0] repack_y;
  reg [2:0] position_q;
  reg [6:0] sent_q;

  assign willing = ~bursts_has_burst & jobs_has_room;
  assign finished = responded & awaited_head[0];
  assign failed = responded & write_failed;
  assign failed_pc = awaited_head[32:1];
  assign push_burst = bursts_has_burst & burst_has_room & lengths_has_room & awaited_has_room;
  assign burst = bursts_burst;
  assign push_beat = rows_has_value & lengths_has_value & beat_has_room;
  assign beat = {(sent_q + 7'd1) == lengths_head, position_q[2] ? (position_q[1] ?
      repack_y[3583:3072] : position_q[0] ? repack_y[3071:2560] : repack_y[2559:2048]) :
      position_q[1] ? (position_q[0] ? repack_y[2047:1536] : repack_y[1535:1024]) : position_q[0] ?
      repack_y[1023:512] : repack_y[511:0]};
  assign read = {jobs_row, (jobs_has_row & (unsent_q < 3'd4)) ? 6'd3 : 6'd0};
  assign lengths_pop = push_beat & beat[512];
  assign rows_pop = push_beat & (position_q == 3'd6);

  always @(posedge clock) bursting_pc_q <= launch ? head_pc : bursting_pc_q;
  always @(posedge clock) if (reset) unsent_q <= 3'd0; else unsent_q <= (granted & ~rows_pop) ?
      (unsent_q + 3'd1) : (rows_pop & ~granted) ? (unsent_q - 3'd1) : unsent_q;
  always @(posedge clock) if (reset) arriving_line <= 3'd0; else arriving_line <=
      {arriving_line[1:0], granted};
  always @(posedge clock) if (reset) position_q <= 3'd0; else position_q <= rows_pop ? 3'd0 :
      push_beat ? (position_q + 3'd1) : position_q;
  always @(posedge clock) if (reset) sent_q <= 7'd0; else sent_q <= lengths_pop ? 7'd0 : push_beat ?
      (sent_q + 7'd1) : sent_q;

  ive_bursts bursts (
    .clock(clock),
    .reset(reset),
    .launch(launch),
    .word(head),
    .has_burst(bursts_has_burst),
    .burst(bursts_burst),
    .is_last(bursts_is_last),
    .taken(push_burst)
  );
  ive_fifo_4x7 lengths (
    .clock(clock),
    .reset(reset),
    .has_room(lengths_has_room),
    .push(push_burst),
    .tail(bursts_burst[48:42]),
    .has_value(lengths_has_value),
    .pop(lengths_pop),
    .head(lengths_head)
  );
  ive_fifo_32x33 awaited (
    .clock(clock),
    .reset(reset),
    .has_room(awaited_has_room),
    .push(push_burst),
    .tail({bursting_pc_q, bursts_is_last}),
    .has_value(awaited_has_value_unused),
    .pop(responded),
    .head(awaited_head)
  );
  ive_transfer_rows jobs (
    .clock(clock),
    .reset(reset),
    .has_room(jobs_has_room),
    .launch(launch),
    .word(head),
    .word_pc(head_pc),
    .has_row(jobs_has_row),
    .row(jobs_row),
    .is_db(jobs_is_db_unused),
    .pc(jobs_pc_unused),
    .moved(granted),
    .ended(jobs_ended_unused)
  );
  ive_fifo_4x3584 rows (
    .clock(clock),
    .reset(reset),
    .has_room(rows_has_room_unused),
    .push(arriving_q),
    .tail(read_data),
    .has_value(rows_has_value),
    .pop(rows_pop),
    .head(rows_head)
  );
  ive_repack_128x28_to_7x512 repack (
    .x(rows_head),
    .y(repack_y)
  );
endmodule
