// First in, first out. Push only with room; pop only a value.
// Generated from RustHDL. Change the Rust, not this file.
module ive_fifo_16x65_registered (
  input  wire clock,
  input  wire reset,
  output wire has_room,
  input  wire push,
  input  wire [64:0] tail,
  output wire has_value,
  input  wire pop,
  output wire [64:0] head
);
  reg [4:0] count_q;
  reg [3:0] newest_q;
  reg [3:0] oldest_q;
  reg [64:0] slots_0_q;
  reg [64:0] slots_1_q;
  reg [64:0] slots_2_q;
  reg [64:0] slots_3_q;
  reg [64:0] slots_4_q;
  reg [64:0] slots_5_q;
  reg [64:0] slots_6_q;
  reg [64:0] slots_7_q;
  reg [64:0] slots_8_q;
  reg [64:0] slots_9_q;
  reg [64:0] slots_10_q;
  reg [64:0] slots_11_q;
  reg [64:0] slots_12_q;
  reg [64:0] slots_13_q;
  reg [64:0] slots_14_q;
  reg [64:0] slots_15_q;
  reg [64:0] front_0_q;

  assign has_room = count_q != 5'd16;
  assign has_value = |count_q;
  assign head = front_0_q;

  always @(posedge clock) if (reset) count_q <= 5'd0; else count_q <= (push & ~pop) ? (count_q +
      5'd1) : (pop & ~push) ? (count_q - 5'd1) : count_q;
  always @(posedge clock) if (reset) newest_q <= 4'd0; else newest_q <= newest_q + {3'd0, push};
  always @(posedge clock) if (reset) oldest_q <= 4'd0; else oldest_q <= oldest_q + {3'd0, pop};
  always @(posedge clock) slots_0_q <= (push & (newest_q == 4'd1)) ? tail : slots_0_q;
  always @(posedge clock) slots_1_q <= (push & (newest_q == 4'd2)) ? tail : slots_1_q;
  always @(posedge clock) slots_2_q <= (push & (newest_q == 4'd3)) ? tail : slots_2_q;
  always @(posedge clock) slots_3_q <= (push & (newest_q == 4'd4)) ? tail : slots_3_q;
  always @(posedge clock) slots_4_q <= (push & (newest_q == 4'd5)) ? tail : slots_4_q;
  always @(posedge clock) slots_5_q <= (push & (newest_q == 4'd6)) ? tail : slots_5_q;
  always @(posedge clock) slots_6_q <= (push & (newest_q == 4'd7)) ? tail : slots_6_q;
  always @(posedge clock) slots_7_q <= (push & (newest_q == 4'd8)) ? tail : slots_7_q;
  always @(posedge clock) slots_8_q <= (push & (newest_q == 4'd9)) ? tail : slots_8_q;
  always @(posedge clock) slots_9_q <= (push & (newest_q == 4'd10)) ? tail : slots_9_q;
  always @(posedge clock) slots_10_q <= (push & (newest_q == 4'd11)) ? tail : slots_10_q;
  always @(posedge clock) slots_11_q <= (push & (newest_q == 4'd12)) ? tail : slots_11_q;
  always @(posedge clock) slots_12_q <= (push & (newest_q == 4'd13)) ? tail : slots_12_q;
  always @(posedge clock) slots_13_q <= (push & (newest_q == 4'd14)) ? tail : slots_13_q;
  always @(posedge clock) slots_14_q <= (push & (newest_q == 4'd15)) ? tail : slots_14_q;
  always @(posedge clock) slots_15_q <= (push & (newest_q == 4'd0)) ? tail : slots_15_q;
  always @(posedge clock) front_0_q <= (has_value & ~pop) ? front_0_q : (5'd1 < count_q) ?
      (oldest_q[3] ? (oldest_q[2] ? (oldest_q[1] ? (oldest_q[0] ? slots_15_q : slots_14_q) :
      oldest_q[0] ? slots_13_q : slots_12_q) : oldest_q[1] ? (oldest_q[0] ? slots_11_q : slots_10_q)
      : oldest_q[0] ? slots_9_q : slots_8_q) : oldest_q[2] ? (oldest_q[1] ? (oldest_q[0] ? slots_7_q
      : slots_6_q) : oldest_q[0] ? slots_5_q : slots_4_q) : oldest_q[1] ? (oldest_q[0] ? slots_3_q :
      slots_2_q) : oldest_q[0] ? slots_1_q : slots_0_q) : tail;
endmodule
