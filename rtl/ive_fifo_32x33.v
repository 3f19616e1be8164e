// First in, first out. Push only with room; pop only a value.
// Generated from RustHDL. Change the Rust, not this file.
module ive_fifo_32x33 (
  input  wire clock,
  input  wire reset,
  output wire has_room,
  input  wire push,
  input  wire [32:0] tail,
  output wire has_value,
  input  wire pop,
  output wire [32:0] head
);
  reg [5:0] count_q;
  reg [4:0] newest_q;
  reg [4:0] oldest_q;
  reg [32:0] slots_0_q;
  reg [32:0] slots_1_q;
  reg [32:0] slots_2_q;
  reg [32:0] slots_3_q;
  reg [32:0] slots_4_q;
  reg [32:0] slots_5_q;
  reg [32:0] slots_6_q;
  reg [32:0] slots_7_q;
  reg [32:0] slots_8_q;
  reg [32:0] slots_9_q;
  reg [32:0] slots_10_q;
  reg [32:0] slots_11_q;
  reg [32:0] slots_12_q;
  reg [32:0] slots_13_q;
  reg [32:0] slots_14_q;
  reg [32:0] slots_15_q;
  reg [32:0] slots_16_q;
  reg [32:0] slots_17_q;
  reg [32:0] slots_18_q;
  reg [32:0] slots_19_q;
  reg [32:0] slots_20_q;
  reg [32:0] slots_21_q;
  reg [32:0] slots_22_q;
  reg [32:0] slots_23_q;
  reg [32:0] slots_24_q;
  reg [32:0] slots_25_q;
  reg [32:0] slots_26_q;
  reg [32:0] slots_27_q;
  reg [32:0] slots_28_q;
  reg [32:0] slots_29_q;
  reg [32:0] slots_30_q;
  reg [32:0] slots_31_q;

  assign has_room = count_q != 6'd32;
  assign has_value = |count_q;
  assign head = oldest_q[4] ? (oldest_q[3] ? (oldest_q[2] ? (oldest_q[1] ? (oldest_q[0] ? slots_31_q
      : slots_30_q) : oldest_q[0] ? slots_29_q : slots_28_q) : oldest_q[1] ? (oldest_q[0] ?
      slots_27_q : slots_26_q) : oldest_q[0] ? slots_25_q : slots_24_q) : oldest_q[2] ? (oldest_q[1]
      ? (oldest_q[0] ? slots_23_q : slots_22_q) : oldest_q[0] ? slots_21_q : slots_20_q) :
      oldest_q[1] ? (oldest_q[0] ? slots_19_q : slots_18_q) : oldest_q[0] ? slots_17_q : slots_16_q)
      : oldest_q[3] ? (oldest_q[2] ? (oldest_q[1] ? (oldest_q[0] ? slots_15_q : slots_14_q) :
      oldest_q[0] ? slots_13_q : slots_12_q) : oldest_q[1] ? (oldest_q[0] ? slots_11_q : slots_10_q)
      : oldest_q[0] ? slots_9_q : slots_8_q) : oldest_q[2] ? (oldest_q[1] ? (oldest_q[0] ? slots_7_q
      : slots_6_q) : oldest_q[0] ? slots_5_q : slots_4_q) : oldest_q[1] ? (oldest_q[0] ? slots_3_q :
      slots_2_q) : oldest_q[0] ? slots_1_q : slots_0_q;

  always @(posedge clock) if (reset) count_q <= 6'd0; else count_q <= (push & ~pop) ? (count_q +
      6'd1) : (pop & ~push) ? (count_q - 6'd1) : count_q;
  always @(posedge clock) if (reset) newest_q <= 5'd0; else newest_q <= newest_q + {4'd0, push};
  always @(posedge clock) if (reset) oldest_q <= 5'd0; else oldest_q <= oldest_q + {4'd0, pop};
  always @(posedge clock) slots_0_q <= (push & (newest_q == 5'd0)) ? tail : slots_0_q;
  always @(posedge clock) slots_1_q <= (push & (newest_q == 5'd1)) ? tail : slots_1_q;
  always @(posedge clock) slots_2_q <= (push & (newest_q == 5'd2)) ? tail : slots_2_q;
  always @(posedge clock) slots_3_q <= (push & (newest_q == 5'd3)) ? tail : slots_3_q;
  always @(posedge clock) slots_4_q <= (push & (newest_q == 5'd4)) ? tail : slots_4_q;
  always @(posedge clock) slots_5_q <= (push & (newest_q == 5'd5)) ? tail : slots_5_q;
  always @(posedge clock) slots_6_q <= (push & (newest_q == 5'd6)) ? tail : slots_6_q;
  always @(posedge clock) slots_7_q <= (push & (newest_q == 5'd7)) ? tail : slots_7_q;
  always @(posedge clock) slots_8_q <= (push & (newest_q == 5'd8)) ? tail : slots_8_q;
  always @(posedge clock) slots_9_q <= (push & (newest_q == 5'd9)) ? tail : slots_9_q;
  always @(posedge clock) slots_10_q <= (push & (newest_q == 5'd10)) ? tail : slots_10_q;
  always @(posedge clock) slots_11_q <= (push & (newest_q == 5'd11)) ? tail : slots_11_q;
  always @(posedge clock) slots_12_q <= (push & (newest_q == 5'd12)) ? tail : slots_12_q;
  always @(posedge clock) slots_13_q <= (push & (newest_q == 5'd13)) ? tail : slots_13_q;
  always @(posedge clock) slots_14_q <= (push & (newest_q == 5'd14)) ? tail : slots_14_q;
  always @(posedge clock) slots_15_q <= (push & (newest_q == 5'd15)) ? tail : slots_15_q;
  always @(posedge clock) slots_16_q <= (push & (newest_q == 5'd16)) ? tail : slots_16_q;
  always @(posedge clock) slots_17_q <= (push & (newest_q == 5'd17)) ? tail : slots_17_q;
  always @(posedge clock) slots_18_q <= (push & (newest_q == 5'd18)) ? tail : slots_18_q;
  always @(posedge clock) slots_19_q <= (push & (newest_q == 5'd19)) ? tail : slots_19_q;
  always @(posedge clock) slots_20_q <= (push & (newest_q == 5'd20)) ? tail : slots_20_q;
  always @(posedge clock) slots_21_q <= (push & (newest_q == 5'd21)) ? tail : slots_21_q;
  always @(posedge clock) slots_22_q <= (push & (newest_q == 5'd22)) ? tail : slots_22_q;
  always @(posedge clock) slots_23_q <= (push & (newest_q == 5'd23)) ? tail : slots_23_q;
  always @(posedge clock) slots_24_q <= (push & (newest_q == 5'd24)) ? tail : slots_24_q;
  always @(posedge clock) slots_25_q <= (push & (newest_q == 5'd25)) ? tail : slots_25_q;
  always @(posedge clock) slots_26_q <= (push & (newest_q == 5'd26)) ? tail : slots_26_q;
  always @(posedge clock) slots_27_q <= (push & (newest_q == 5'd27)) ? tail : slots_27_q;
  always @(posedge clock) slots_28_q <= (push & (newest_q == 5'd28)) ? tail : slots_28_q;
  always @(posedge clock) slots_29_q <= (push & (newest_q == 5'd29)) ? tail : slots_29_q;
  always @(posedge clock) slots_30_q <= (push & (newest_q == 5'd30)) ? tail : slots_30_q;
  always @(posedge clock) slots_31_q <= (push & (newest_q == 5'd31)) ? tail : slots_31_q;
endmodule
