// First in, first out. Push only with room; pop only a value.
// Generated from RustHDL. Change the Rust, not this file.
module ive_fifo_4x7 (
  input  wire clock,
  input  wire reset,
  output wire has_room,
  input  wire push,
  input  wire [6:0] tail,
  output wire has_value,
  input  wire pop,
  output wire [6:0] head
);
  reg [2:0] count_q;
  reg [1:0] newest_q;
  reg [1:0] oldest_q;
  reg [6:0] slots_0_q;
  reg [6:0] slots_1_q;
  reg [6:0] slots_2_q;
  reg [6:0] slots_3_q;

  assign has_room = count_q != 3'd4;
  assign has_value = |count_q;
  assign head = oldest_q[1] ? (oldest_q[0] ? slots_3_q : slots_2_q) : oldest_q[0] ? slots_1_q :
      slots_0_q;

  always @(posedge clock) if (reset) count_q <= 3'd0; else count_q <= (push & ~pop) ? (count_q +
      3'd1) : (pop & ~push) ? (count_q - 3'd1) : count_q;
  always @(posedge clock) if (reset) newest_q <= 2'd0; else newest_q <= newest_q + {1'b0, push};
  always @(posedge clock) if (reset) oldest_q <= 2'd0; else oldest_q <= oldest_q + {1'b0, pop};
  always @(posedge clock) slots_0_q <= (push & (newest_q == 2'd0)) ? tail : slots_0_q;
  always @(posedge clock) slots_1_q <= (push & (newest_q == 2'd1)) ? tail : slots_1_q;
  always @(posedge clock) slots_2_q <= (push & (newest_q == 2'd2)) ? tail : slots_2_q;
  always @(posedge clock) slots_3_q <= (push & (newest_q == 2'd3)) ? tail : slots_3_q;
endmodule
