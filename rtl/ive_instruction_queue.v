// Holds instructions until their waits are over.
// Generated from RustHDL. Change the Rust, not this file.
module ive_instruction_queue (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // It can take an instruction.
  output wire has_room,
  // Take entry.
  input  wire push,
  // An instruction, with its place, its queues and its waits. Fields: word[127:0], pc[159:128],
  // queues[165:160], needs[357:166].
  input  wire [357:0] entry,
  // done of every queue. 6 lanes of 32 bits, lane 0 lowest.
  input  wire [191:0] all_done,
  // The head's waits are over. It is low for a cycle after each launch.
  output wire cleared,
  // The instruction at the head.
  output wire [127:0] word,
  // The head's place in the program.
  output wire [31:0] pc,
  // A bit for each queue that the head is in.
  output wire [5:0] queues,
  // There is no head.
  output wire is_empty,
  // The head launches, and leaves the queue.
  input  wire launch,
  // The oldest launched instruction is done.
  input  wire finished,
  // Everything launched is done.
  output wire idle,
  // How many instructions have come in.
  output wire [31:0] given,
  // How many are done.
  output wire [31:0] done
);
  localparam ENTRY_NEEDS = 166;
  localparam ENTRY_PC = 128;
  localparam ENTRY_QUEUES = 160;
  localparam ENTRY_WORD = 0;

  wire [191:0] needs;
  wire may_start;
  wire entries_has_value;
  wire [357:0] entries_head;
  reg is_cleared_q;
  reg [31:0] given_count_q;
  reg [7:0] launched_count_q;
  reg [31:0] done_count_q;

  assign cleared = is_cleared_q;
  assign word = entries_head[ENTRY_WORD +: 128];
  assign pc = entries_head[ENTRY_PC +: 32];
  assign queues = entries_head[ENTRY_QUEUES +: 6];
  assign is_empty = ~entries_has_value;
  assign idle = launched_count_q == done_count_q[7:0];
  assign given = given_count_q;
  assign done = done_count_q;
  assign needs = entries_head[ENTRY_NEEDS +: 192];
  assign may_start = entries_has_value & (needs[31:0] <= all_done[31:0]) & (needs[63:32] <=
      all_done[63:32]) & (needs[95:64] <= all_done[95:64]) & (needs[127:96] <= all_done[127:96]) &
      (needs[159:128] <= all_done[159:128]) & (needs[191:160] <= all_done[191:160]);

  always @(posedge clock) if (reset) is_cleared_q <= 1'd0; else is_cleared_q <= may_start & ~launch;
  always @(posedge clock) if (reset) given_count_q <= 32'd0; else given_count_q <= given_count_q +
      {31'd0, push};
  always @(posedge clock) if (reset) launched_count_q <= 8'd0; else launched_count_q <=
      launched_count_q + {7'd0, launch};
  always @(posedge clock) if (reset) done_count_q <= 32'd0; else done_count_q <= done_count_q +
      {31'd0, finished};

  ive_fifo_16x358 entries (
    .clock(clock),
    .reset(reset),
    .has_room(has_room),
    .push(push),
    .tail(entry),
    .has_value(entries_has_value),
    .pop(launch),
    .head(entries_head)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
