// Holds instructions until their waits are over.
// Generated from RustHDL. Change the Rust, not this file.
module ive_instruction_queue (
  input  wire clock,
  input  wire reset,
  output wire has_room,
  input  wire push,
  input  wire [165:0] entry,
  input  wire [191:0] needs,
  input  wire [191:0] all_done,
  output wire cleared,
  output wire [127:0] word,
  output wire [31:0] pc,
  output wire [5:0] queues,
  output wire is_empty,
  input  wire launch,
  input  wire finished,
  output wire idle,
  output wire [31:0] given,
  output wire [31:0] done
);
  wire may_start;
  wire entries_has_room;
  wire entries_has_value;
  wire [165:0] entries_head;
  wire waits_has_room_unused;
  wire waits_has_value_unused;
  wire [191:0] waits_head;
  reg is_cleared_q;
  reg [31:0] given_count_q;
  reg [7:0] launched_count_q;
  reg [31:0] done_count_q;

  assign has_room = entries_has_room;
  assign cleared = is_cleared_q;
  assign word = entries_head[127:0];
  assign pc = entries_head[159:128];
  assign queues = entries_head[165:160];
  assign is_empty = ~entries_has_value;
  assign idle = launched_count_q == done_count_q[7:0];
  assign given = given_count_q;
  assign done = done_count_q;
  assign may_start = entries_has_value & (waits_head[31:0] <= all_done[31:0]) & (waits_head[63:32]
      <= all_done[63:32]) & (waits_head[95:64] <= all_done[95:64]) & (waits_head[127:96] <=
      all_done[127:96]) & (waits_head[159:128] <= all_done[159:128]) & (waits_head[191:160] <=
      all_done[191:160]);

  always @(posedge clock) if (reset) is_cleared_q <= 1'd0; else is_cleared_q <= may_start & ~launch;
  always @(posedge clock) if (reset) given_count_q <= 32'd0; else given_count_q <= given_count_q +
      {31'd0, push};
  always @(posedge clock) if (reset) launched_count_q <= 8'd0; else launched_count_q <=
      launched_count_q + {7'd0, launch};
  always @(posedge clock) if (reset) done_count_q <= 32'd0; else done_count_q <= done_count_q +
      {31'd0, finished};

  ive_fifo_16x166 entries (
    .clock(clock),
    .reset(reset),
    .has_room(entries_has_room),
    .push(push),
    .tail(entry),
    .has_value(entries_has_value),
    .pop(launch),
    .head(entries_head)
  );
  ive_fifo_16x192 waits (
    .clock(clock),
    .reset(reset),
    .has_room(waits_has_room_unused),
    .push(push),
    .tail(needs),
    .has_value(waits_has_value_unused),
    .pop(launch),
    .head(waits_head)
  );
endmodule
