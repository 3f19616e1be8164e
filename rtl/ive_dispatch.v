// Checks each instruction and puts it in its queues.
// Generated from RustHDL. Change the Rust, not this file.
module ive_dispatch (
  input  wire clock,
  input  wire reset,
  input  wire [31:0] memory_rows,
  input  wire has_word,
  input  wire [127:0] fetched,
  input  wire fetch_failed,
  output wire word_taken,
  input  wire [5:0] has_room,
  input  wire [191:0] given,
  output wire [5:0] push,
  output wire [127:0] word,
  output wire [31:0] pc,
  output wire [191:0] needs,
  output wire [2:0] refusal
);
  wire [4:0] opcode;
  wire goes;
  wire [31:0] distance;
  reg held_q;
  reg [127:0] instruction_q;
  reg failed_q;
  wire check_is_legal;
  wire check_is_in_range;
  wire checked_d;
  reg checked_q;
  reg [2:0] verdict_q;
  reg [5:0] queues_q;
  reg [31:0] count_q;

  assign word_taken = has_word & ~checked_d;
  assign push = goes ? queues_q : 6'd0;
  assign word = instruction_q;
  assign pc = count_q;
  assign needs[31:0] = ((|instruction_q[9:5]) & ({27'd0, instruction_q[9:5]} <= given[31:0])) ?
      (given[31:0] - ({27'd0, instruction_q[9:5]} - 32'd1)) : 32'd0;
  assign needs[63:32] = ((|instruction_q[14:10]) & ({27'd0, instruction_q[14:10]} <= given[63:32]))
      ? (given[63:32] - ({27'd0, instruction_q[14:10]} - 32'd1)) : 32'd0;
  assign needs[95:64] = ((|instruction_q[19:15]) & ({27'd0, instruction_q[19:15]} <= given[95:64]))
      ? (given[95:64] - ({27'd0, instruction_q[19:15]} - 32'd1)) : 32'd0;
  assign needs[127:96] = ((|instruction_q[24:20]) & ({27'd0, instruction_q[24:20]} <=
      given[127:96])) ? (given[127:96] - ({27'd0, instruction_q[24:20]} - 32'd1)) : 32'd0;
  assign needs[159:128] = ((|instruction_q[29:25]) & ({27'd0, instruction_q[29:25]} <=
      given[159:128])) ? (given[159:128] - ({27'd0, instruction_q[29:25]} - 32'd1)) : 32'd0;
  assign needs[191:160] = ((|distance) & (distance <= given[191:160])) ? (given[191:160] - (distance
      - 32'd1)) : 32'd0;
  assign refusal = checked_q ? verdict_q : 3'd0;
  assign opcode = instruction_q[4:0];
  assign goes = checked_q & ~(|verdict_q) & ~(|(queues_q & ~has_room));
  assign distance = {27'd0, instruction_q[34:30]};
  assign checked_d = held_q & ~goes;

  always @(posedge clock) if (reset) held_q <= 1'd0; else held_q <= has_word | checked_d;
  always @(posedge clock) instruction_q <= word_taken ? fetched : instruction_q;
  always @(posedge clock) failed_q <= word_taken ? fetch_failed : failed_q;
  always @(posedge clock) if (reset) checked_q <= 1'd0; else checked_q <= checked_d;
  always @(posedge clock) verdict_q <= failed_q ? 3'd3 : check_is_legal ? (check_is_in_range ? 3'd0
      : 3'd2) : 3'd1;
  always @(posedge clock) queues_q <= opcode[4] ? (opcode[3] ? 6'd0 : opcode[2] ? 6'd0 : opcode[1] ?
      6'd0 : opcode[0] ? 6'd0 : 6'd32) : opcode[3] ? (opcode[2] ? (opcode[1] ? (opcode[0] ? 6'd32 :
      6'd20) : opcode[0] ? 6'd32 : 6'd16) : opcode[1] ? 6'd16 : opcode[0] ? 6'd16 : 6'd20) :
      opcode[2] ? (opcode[1] ? (opcode[0] ? 6'd36 : 6'd8) : opcode[0] ? 6'd4 : 6'd36) : opcode[1] ?
      (opcode[0] ? 6'd2 : 6'd1) : opcode[0] ? 6'd1 : 6'd0;
  always @(posedge clock) if (reset) count_q <= 32'd0; else count_q <= count_q + {31'd0, goes};

  ive_checker check (
    .word(instruction_q),
    .memory_rows(memory_rows),
    .is_legal(check_is_legal),
    .is_in_range(check_is_in_range)
  );
endmodule
