// One queue for each engine: load, store, ntt, icrt, ewu, move.
//
// It launches the head of each queue when its waits are over and its engine is willing.
//
// A refused instruction is reported once all before it are done. Any other fault is reported at
// once. Nothing more then launches, and the core stops when its units are idle and its bus is
// quiet. A load or a store may be left half done.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_sequencer (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Abort the run.
  input  wire cancel,
  // The program's address is not a multiple of 256.
  input  wire is_misaligned,
  // Instructions in the program.
  input  wire [31:0] program_length,
  // Rows of memory that transfers may reach.
  input  wire [31:0] memory_rows,
  // The next instruction has been fetched.
  input  wire has_word,
  // That instruction.
  input  wire [127:0] fetched,
  // Memory answered its fetch with an error.
  input  wire fetch_failed,
  // No fetch is on its way.
  input  wire fetch_idle,
  // The memory port has stopped, and no burst is open.
  input  wire bus_quiet,
  // The fetched instruction is taken.
  output wire word_taken,
  // Free-running. An engine launches when it equals the bank of the instruction's first row.
  output wire [2:0] phase,
  // For each queue, the instruction at its head.
  output wire [127:0] heads_0,
  // The same, number 1.
  output wire [127:0] heads_1,
  // The same, number 2.
  output wire [127:0] heads_2,
  // The same, number 3.
  output wire [127:0] heads_3,
  // The same, number 4.
  output wire [127:0] heads_4,
  // The same, number 5.
  output wire [127:0] heads_5,
  // For each queue, the head's place in the program. All ones for an empty queue. 6 lanes of 32
  // bits, lane 0 lowest.
  output wire [191:0] head_pcs,
  // For each queue: the head's waits are over.
  output wire [5:0] cleared,
  // For each queue: everything launched is done.
  output wire [5:0] idle,
  // For each queue: its engine could take the head in this cycle.
  input  wire [5:0] willing,
  // For each queue: the head launches.
  output wire [5:0] launch,
  // For each queue: its oldest launched instruction is done.
  input  wire [5:0] finished,
  // Memory refused a load (bit 0) or a store (bit 1).
  input  wire [1:0] transfer_failed,
  // The places in the program of that load and that store. 2 lanes of 32 bits, lane 0 lowest.
  input  wire [63:0] transfer_pcs,
  // The store in transfer_pcs would overwrite the program.
  input  wire overwrites,
  // The place of the next instruction to be queued.
  output wire [31:0] pc,
  // There is a fault, so nothing more launches.
  output wire halted,
  // The program has ended or faulted, and nothing is in flight.
  output wire stopped,
  // Why it faulted, or zero.
  output wire [2:0] cause,
  // The instruction that faulted.
  output wire [31:0] fault_pc
);
  localparam [2:0] ABORTED = 3'd4;
  localparam [2:0] BUS_ERROR = 3'd3;
  localparam [2:0] MISALIGNED = 3'd5;
  localparam [2:0] OVERWRITTEN = 3'd6;

  wire [5:0] room;
  wire [357:0] entry;
  wire [191:0] all_done;
  wire can_0;
  wire can_1;
  wire can_2;
  wire can_3;
  wire can_4;
  wire can_5;
  wire units_idle;
  wire all_queued;
  wire drained;
  wire [5:0] dispatch_push;
  wire [127:0] dispatch_word;
  wire [191:0] dispatch_needs;
  wire [2:0] dispatch_refusal;
  wire queues_0_has_room;
  wire queues_0_cleared;
  wire [31:0] queues_0_pc;
  wire [5:0] queues_0_queues_unused;
  wire queues_0_is_empty;
  wire queues_0_idle;
  wire [31:0] queues_0_given;
  wire [31:0] queues_0_done;
  wire queues_1_has_room;
  wire queues_1_cleared;
  wire [31:0] queues_1_pc;
  wire [5:0] queues_1_queues_unused;
  wire queues_1_is_empty;
  wire queues_1_idle;
  wire [31:0] queues_1_given;
  wire [31:0] queues_1_done;
  wire queues_2_has_room;
  wire queues_2_cleared;
  wire [31:0] queues_2_pc;
  wire [5:0] queues_2_queues;
  wire queues_2_is_empty;
  wire queues_2_idle;
  wire [31:0] queues_2_given;
  wire [31:0] queues_2_done;
  wire queues_3_has_room;
  wire queues_3_cleared;
  wire [31:0] queues_3_pc;
  wire [5:0] queues_3_queues_unused;
  wire queues_3_is_empty;
  wire queues_3_idle;
  wire [31:0] queues_3_given;
  wire [31:0] queues_3_done;
  wire queues_4_has_room;
  wire queues_4_cleared;
  wire [31:0] queues_4_pc;
  wire [5:0] queues_4_queues;
  wire queues_4_is_empty;
  wire queues_4_idle;
  wire [31:0] queues_4_given;
  wire [31:0] queues_4_done;
  wire queues_5_has_room;
  wire queues_5_cleared;
  wire [31:0] queues_5_pc;
  wire [5:0] queues_5_queues;
  wire queues_5_is_empty;
  wire queues_5_idle;
  wire [31:0] queues_5_given;
  wire [31:0] queues_5_done;
  reg [2:0] clock_phase_q;
  reg [2:0] fault_d;
  reg [2:0] fault_q;
  reg [31:0] faulty_d;
  reg [31:0] faulty_q;
  reg has_stopped_q;

  assign phase = clock_phase_q;
  assign head_pcs[31:0] = queues_0_is_empty ? 32'hffffffff : queues_0_pc;
  assign head_pcs[63:32] = queues_1_is_empty ? 32'hffffffff : queues_1_pc;
  assign head_pcs[95:64] = queues_2_is_empty ? 32'hffffffff : queues_2_pc;
  assign head_pcs[127:96] = queues_3_is_empty ? 32'hffffffff : queues_3_pc;
  assign head_pcs[159:128] = queues_4_is_empty ? 32'hffffffff : queues_4_pc;
  assign head_pcs[191:160] = queues_5_is_empty ? 32'hffffffff : queues_5_pc;
  assign cleared = {queues_5_cleared, queues_4_cleared, queues_3_cleared, queues_2_cleared,
      queues_1_cleared, queues_0_cleared};
  assign idle = {queues_5_idle, queues_4_idle, queues_3_idle, queues_2_idle, queues_1_idle,
      queues_0_idle};
  assign launch[0] = can_0;
  assign launch[1] = can_1;
  assign launch[2] = can_2 & (~queues_2_queues[4] | (can_4 & queues_4_queues[2])) &
      (~queues_2_queues[5] | (can_5 & queues_5_queues[2]));
  assign launch[3] = can_3;
  assign launch[4] = can_4 & (~queues_4_queues[2] | (can_2 & queues_2_queues[4]));
  assign launch[5] = can_5 & (~queues_5_queues[2] | (can_2 & queues_2_queues[5]));
  assign halted = |fault_q;
  assign stopped = has_stopped_q;
  assign cause = fault_q;
  assign fault_pc = faulty_q;
  assign room = {queues_5_has_room, queues_4_has_room, queues_3_has_room, queues_2_has_room,
      queues_1_has_room, queues_0_has_room};
  assign entry = {dispatch_needs, dispatch_push, pc, dispatch_word};
  assign all_done = {queues_5_done, queues_4_done, queues_3_done, queues_2_done, queues_1_done,
      queues_0_done};
  assign can_0 = queues_0_cleared & willing[0] & ~halted;
  assign can_1 = queues_1_cleared & willing[1] & ~halted;
  assign can_2 = queues_2_cleared & willing[2] & ~halted;
  assign can_3 = queues_3_cleared & willing[3] & ~halted;
  assign can_4 = queues_4_cleared & willing[4] & ~halted;
  assign can_5 = queues_5_cleared & willing[5] & ~halted;
  assign units_idle = queues_2_idle & queues_3_idle & queues_4_idle & queues_5_idle;
  assign all_queued = pc == program_length;
  assign drained = queues_0_idle & queues_0_is_empty & queues_1_idle & queues_1_is_empty &
      queues_2_idle & queues_2_is_empty & queues_3_idle & queues_3_is_empty & queues_4_idle &
      queues_4_is_empty & queues_5_idle & queues_5_is_empty;

  always @(*)
    if (halted) fault_d = fault_q;
    else if (is_misaligned) fault_d = MISALIGNED;
    else if (transfer_failed[0]) fault_d = BUS_ERROR;
    else if (overwrites) fault_d = OVERWRITTEN;
    else if (transfer_failed[1]) fault_d = BUS_ERROR;
    else if (cancel) fault_d = ABORTED;
    else if (drained) fault_d = dispatch_refusal;
    else fault_d = fault_q;
  always @(*)
    if (halted) faulty_d = faulty_q;
    else if (is_misaligned) faulty_d = all_queued ? faulty_q : pc;
    else if (transfer_failed[0]) faulty_d = transfer_pcs[31:0];
    else if (overwrites) faulty_d = transfer_pcs[63:32];
    else if (transfer_failed[1]) faulty_d = transfer_pcs[63:32];
    else if (all_queued) faulty_d = faulty_q;
    else faulty_d = pc;

  always @(posedge clock) if (reset) clock_phase_q <= 3'd0; else clock_phase_q <= clock_phase_q +
      3'd1;
  always @(posedge clock) if (reset) fault_q <= 3'd0; else fault_q <= fault_d;
  always @(posedge clock) if (reset) faulty_q <= 32'd0; else faulty_q <= faulty_d;
  always @(posedge clock) if (reset) has_stopped_q <= 1'd0; else has_stopped_q <= (halted &
      units_idle & bus_quiet) | (all_queued & drained & fetch_idle);

  ive_dispatch dispatch (
    .clock(clock),
    .reset(reset),
    .memory_rows(memory_rows),
    .has_word(has_word),
    .fetched(fetched),
    .fetch_failed(fetch_failed),
    .word_taken(word_taken),
    .has_room(room),
    .given({queues_5_given, queues_4_given, queues_3_given, queues_2_given, queues_1_given,
      queues_0_given}),
    .push(dispatch_push),
    .word(dispatch_word),
    .pc(pc),
    .needs(dispatch_needs),
    .refusal(dispatch_refusal)
  );
  ive_instruction_queue queues_0 (
    .clock(clock),
    .reset(reset),
    .has_room(queues_0_has_room),
    .push(dispatch_push[0]),
    .entry(entry),
    .all_done(all_done),
    .cleared(queues_0_cleared),
    .word(heads_0),
    .pc(queues_0_pc),
    .queues(queues_0_queues_unused),
    .is_empty(queues_0_is_empty),
    .launch(launch[0]),
    .finished(finished[0]),
    .idle(queues_0_idle),
    .given(queues_0_given),
    .done(queues_0_done)
  );
  ive_instruction_queue queues_1 (
    .clock(clock),
    .reset(reset),
    .has_room(queues_1_has_room),
    .push(dispatch_push[1]),
    .entry(entry),
    .all_done(all_done),
    .cleared(queues_1_cleared),
    .word(heads_1),
    .pc(queues_1_pc),
    .queues(queues_1_queues_unused),
    .is_empty(queues_1_is_empty),
    .launch(launch[1]),
    .finished(finished[1]),
    .idle(queues_1_idle),
    .given(queues_1_given),
    .done(queues_1_done)
  );
  ive_instruction_queue queues_2 (
    .clock(clock),
    .reset(reset),
    .has_room(queues_2_has_room),
    .push(dispatch_push[2]),
    .entry(entry),
    .all_done(all_done),
    .cleared(queues_2_cleared),
    .word(heads_2),
    .pc(queues_2_pc),
    .queues(queues_2_queues),
    .is_empty(queues_2_is_empty),
    .launch(launch[2]),
    .finished(finished[2]),
    .idle(queues_2_idle),
    .given(queues_2_given),
    .done(queues_2_done)
  );
  ive_instruction_queue queues_3 (
    .clock(clock),
    .reset(reset),
    .has_room(queues_3_has_room),
    .push(dispatch_push[3]),
    .entry(entry),
    .all_done(all_done),
    .cleared(queues_3_cleared),
    .word(heads_3),
    .pc(queues_3_pc),
    .queues(queues_3_queues_unused),
    .is_empty(queues_3_is_empty),
    .launch(launch[3]),
    .finished(finished[3]),
    .idle(queues_3_idle),
    .given(queues_3_given),
    .done(queues_3_done)
  );
  ive_instruction_queue queues_4 (
    .clock(clock),
    .reset(reset),
    .has_room(queues_4_has_room),
    .push(dispatch_push[4]),
    .entry(entry),
    .all_done(all_done),
    .cleared(queues_4_cleared),
    .word(heads_4),
    .pc(queues_4_pc),
    .queues(queues_4_queues),
    .is_empty(queues_4_is_empty),
    .launch(launch[4]),
    .finished(finished[4]),
    .idle(queues_4_idle),
    .given(queues_4_given),
    .done(queues_4_done)
  );
  ive_instruction_queue queues_5 (
    .clock(clock),
    .reset(reset),
    .has_room(queues_5_has_room),
    .push(dispatch_push[5]),
    .entry(entry),
    .all_done(all_done),
    .cleared(queues_5_cleared),
    .word(heads_5),
    .pc(queues_5_pc),
    .queues(queues_5_queues),
    .is_empty(queues_5_is_empty),
    .launch(launch[5]),
    .finished(finished[5]),
    .idle(queues_5_idle),
    .given(queues_5_given),
    .done(queues_5_done)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
