// Checks each instruction and puts it in its queues.
//
// It holds one instruction, checks it for a cycle, and queues it when all its queues have room:
// one every two cycles at most. A refused instruction stays, and nothing after it is queued.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_dispatch (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Rows of memory that transfers may reach.
  input  wire [31:0] memory_rows,
  // The next instruction has been fetched.
  input  wire has_word,
  // That instruction.
  input  wire [127:0] fetched,
  // Memory answered its fetch with an error.
  input  wire fetch_failed,
  // The fetched instruction is taken.
  output wire word_taken,
  // A bit for each queue that can take an instruction.
  input  wire [5:0] has_room,
  // How many instructions each queue has been given. 6 lanes of 32 bits, lane 0 lowest.
  input  wire [191:0] given,
  // A bit for each queue that takes word in this cycle.
  output wire [5:0] push,
  // The instruction that is held.
  output wire [127:0] word,
  // Its place in the program.
  output wire [31:0] pc,
  // How many instructions each queue must have done before this one starts.
  output wire [191:0] needs,
  // Why the instruction at pc is refused, or zero.
  output wire [2:0] refusal
);
  localparam [2:0] BUS_ERROR = 3'd3;
  localparam [2:0] ILLEGAL = 3'd1;
  localparam [2:0] OUT_OF_RANGE = 3'd2;

  wire [4:0] opcode;
  wire goes;
  wire [31:0] distance;
  wire [31:0] need;
  reg held_q;
  reg [127:0] instruction_q;
  reg failed_q;
  wire check_is_legal;
  wire check_is_in_range;
  wire checked_d;
  reg checked_q;
  reg [2:0] verdict_q;
  reg [5:0] queues_d;
  reg [5:0] queues_q;
  reg [31:0] count_q;

  assign word_taken = has_word & ~checked_d;
  assign push = goes ? queues_q : 6'd0;
  assign word = instruction_q;
  assign pc = count_q;
  assign needs = {need, ((|instruction_q[29:25]) & ({27'd0, instruction_q[29:25]} <=
      given[159:128])) ? (given[159:128] - ({27'd0, instruction_q[29:25]} - 32'd1)) : 32'd0,
      ((|instruction_q[24:20]) & ({27'd0, instruction_q[24:20]} <= given[127:96])) ? (given[127:96]
      - ({27'd0, instruction_q[24:20]} - 32'd1)) : 32'd0, ((|instruction_q[19:15]) & ({27'd0,
      instruction_q[19:15]} <= given[95:64])) ? (given[95:64] - ({27'd0, instruction_q[19:15]} -
      32'd1)) : 32'd0, ((|instruction_q[14:10]) & ({27'd0, instruction_q[14:10]} <= given[63:32])) ?
      (given[63:32] - ({27'd0, instruction_q[14:10]} - 32'd1)) : 32'd0, ((|instruction_q[9:5]) &
      ({27'd0, instruction_q[9:5]} <= given[31:0])) ? (given[31:0] - ({27'd0, instruction_q[9:5]} -
      32'd1)) : 32'd0};
  assign refusal = checked_q ? verdict_q : 3'd0;
  assign opcode = instruction_q[4:0];
  assign goes = checked_q & ~(|verdict_q) & ~(|(queues_q & ~has_room));
  assign distance = {27'd0, instruction_q[34:30]};
  assign need = ((|distance) & (distance <= given[191:160])) ? (given[191:160] - (distance - 32'd1))
      : 32'd0;
  assign checked_d = held_q & ~goes;

  always @(*) case (opcode)
    5'd1, 5'd2: queues_d = 6'd1;
    5'd3: queues_d = 6'd2;
    5'd4, 5'd7: queues_d = 6'd36;
    5'd5: queues_d = 6'd4;
    5'd6: queues_d = 6'd8;
    5'd8, 5'd14: queues_d = 6'd20;
    5'd9, 5'd10, 5'd11, 5'd12: queues_d = 6'd16;
    5'd13, 5'd15, 5'd16: queues_d = 6'd32;
    default: queues_d = 6'd0;
  endcase

  always @(posedge clock) if (reset) held_q <= 1'd0; else held_q <= has_word | checked_d;
  always @(posedge clock) instruction_q <= word_taken ? fetched : instruction_q;
  always @(posedge clock) failed_q <= word_taken ? fetch_failed : failed_q;
  always @(posedge clock) if (reset) checked_q <= 1'd0; else checked_q <= checked_d;
  always @(posedge clock) verdict_q <= failed_q ? BUS_ERROR : check_is_legal ? (check_is_in_range ?
      3'd0 : OUT_OF_RANGE) : ILLEGAL;
  always @(posedge clock) queues_q <= queues_d;
  always @(posedge clock) if (reset) count_q <= 32'd0; else count_q <= count_q + {31'd0, goes};

  ive_checker check (
    .word(instruction_q),
    .memory_rows(memory_rows),
    .is_legal(check_is_legal),
    .is_in_range(check_is_in_range)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
