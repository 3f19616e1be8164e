// DMA from the register file to memory.
//
// It reads them a few ahead and sends them as beats. A store is done when memory has answered it.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_store (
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
  // The program's first byte.
  input  wire [47:0] program_address,
  // Instructions in the program.
  input  wire [31:0] program_length,
  // burst, or one that follows it with no gap, would overwrite the program. The bus must stop.
  output wire threatens,
  // The same a cycle later: the store at failed_pc is at fault.
  output wire overwrites,
  // Memory refused a burst of the store at failed_pc.
  output wire failed,
  // The place in the program of the store that is at fault.
  output wire [31:0] failed_pc,
  // The memory port can take a burst.
  input  wire burst_has_room,
  // It is given burst.
  output wire push_burst,
  // A burst to write. Fields: beat[41:0], beats[48:42].
  output wire [48:0] burst,
  // The memory port can take a beat.
  input  wire beat_has_room,
  // It is given beat.
  output wire push_beat,
  // A beat to write. Fields: data[511:0], last[512].
  output wire [512:0] beat,
  // Memory has answered the oldest burst.
  input  wire responded,
  // That answer is an error.
  input  wire write_failed,
  // A request to read a row of the register file. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] read,
  // The request is granted.
  input  wire granted,
  // The row, after the register file's latency. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] read_data
);
  localparam AWAITED_ENDS_STORE = 0;
  localparam AWAITED_PC = 1;
  localparam BURST_BEAT = 0;
  localparam BURST_BEATS = 42;
  localparam WRITE_BEAT_LAST = 512;

  wire bursts_has_burst;
  wire [31:0] bursts_run_beats;
  wire bursts_is_last;
  reg [31:0] bursting_pc_q;
  wire guard_overlaps;
  reg threatened_q;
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
  // Rows read, or being read, and not yet sent.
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

  reg [511:0] beat_term0;

  assign willing = ~bursts_has_burst & jobs_has_room;
  assign finished = responded & awaited_head[AWAITED_ENDS_STORE];
  assign threatens = bursts_has_burst & guard_overlaps;
  assign overwrites = threatened_q;
  assign failed = responded & write_failed;
  assign failed_pc = threatened_q ? bursting_pc_q : awaited_head[AWAITED_PC +: 32];
  assign push_burst = bursts_has_burst & burst_has_room & lengths_has_room & awaited_has_room;
  assign push_beat = rows_has_value & lengths_has_value & beat_has_room;
  assign beat = {(sent_q + 7'd1) == lengths_head, beat_term0};
  assign read = {jobs_row, (jobs_has_row & (unsent_q < 3'd4)) ? 6'd3 : 6'd0};
  assign lengths_pop = push_beat & beat[WRITE_BEAT_LAST];
  assign rows_pop = push_beat & (position_q == 3'd6);

  always @(*) case (position_q)
    3'd0: beat_term0 = repack_y[511:0];
    3'd1: beat_term0 = repack_y[1023:512];
    3'd2: beat_term0 = repack_y[1535:1024];
    3'd3: beat_term0 = repack_y[2047:1536];
    3'd4: beat_term0 = repack_y[2559:2048];
    3'd5: beat_term0 = repack_y[3071:2560];
    default: beat_term0 = repack_y[3583:3072];
  endcase

  always @(posedge clock) bursting_pc_q <= launch ? head_pc : bursting_pc_q;
  always @(posedge clock) if (reset) threatened_q <= 1'd0; else threatened_q <= threatens;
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
    .burst(burst),
    .run_beats(bursts_run_beats),
    .is_last(bursts_is_last),
    .taken(push_burst)
  );
  ive_program_guard guard (
    .clock(clock),
    .program_address(program_address),
    .program_length(program_length),
    .first(burst[BURST_BEAT +: 42]),
    .beats(bursts_run_beats),
    .overlaps(guard_overlaps)
  );
  ive_fifo_4x7 lengths (
    .clock(clock),
    .reset(reset),
    .has_room(lengths_has_room),
    .push(push_burst),
    .tail(burst[BURST_BEATS +: 7]),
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

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
