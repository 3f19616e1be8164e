// First in, first out. Push only with room; pop only a value.
// Generated from RustHDL. Change the Rust, not this file.
module ive_fifo_2x3584 (
  input  wire clock,
  input  wire reset,
  output wire has_room,
  input  wire push,
  input  wire [3583:0] tail,
  output wire has_value,
  input  wire pop,
  output wire [3583:0] head
);
  reg [1:0] count_q;
  reg newest_q;
  reg oldest_q;
  reg [3583:0] slots_0_q;
  reg [3583:0] slots_1_q;

  assign has_room = count_q != 2'd2;
  assign has_value = |count_q;
  assign head = oldest_q ? slots_1_q : slots_0_q;

  always @(posedge clock) if (reset) count_q <= 2'd0; else count_q <= (push & ~pop) ? (count_q +
      2'd1) : (pop & ~push) ? (count_q - 2'd1) : count_q;
  always @(posedge clock) if (reset) newest_q <= 1'd0; else newest_q <= newest_q + push;
  always @(posedge clock) if (reset) oldest_q <= 1'd0; else oldest_q <= oldest_q + pop;
  always @(posedge clock) slots_0_q <= (push & (newest_q == 1'b0)) ? tail : slots_0_q;
  always @(posedge clock) slots_1_q <= (push & (newest_q == 1'b1)) ? tail : slots_1_q;
endmodule
