// First in, first out. Push only with room; pop only a value.
//
// A value pushed in one cycle is at the head in the next at the earliest.
//
// has_room and has_value come from registers alone. Push only when there is room, and pop only
// when there is a value. Two slots are enough to pass a value every cycle.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_fifo_4x3584 (
  // The clock.
  input  wire clock,
  // Synchronous, active high. Empties the queue.
  input  wire reset,
  // A push is allowed.
  output wire has_room,
  // Add tail.
  input  wire push,
  // The value to add. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] tail,
  // head is valid, and a pop is allowed.
  output wire has_value,
  // Drop head.
  input  wire pop,
  // The oldest value. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] head
);
  reg [2:0] count_q;
  reg [1:0] newest_q;
  reg [1:0] oldest_q;
  (* ram_style = "distributed" *) reg [3583:0] slots_words [0:3];
  wire [3583:0] slots_q;

  assign has_room = count_q != 3'd4;
  assign has_value = |count_q;
  assign head = slots_q;

  always @(posedge clock) if (reset) count_q <= 3'd0; else count_q <= (push & ~pop) ? (count_q +
      3'd1) : (pop & ~push) ? (count_q - 3'd1) : count_q;
  always @(posedge clock) if (reset) newest_q <= 2'd0; else newest_q <= newest_q + {1'b0, push};
  always @(posedge clock) if (reset) oldest_q <= 2'd0; else oldest_q <= oldest_q + {1'b0, pop};
  always @(posedge clock) if (push) slots_words[newest_q] <= tail;
  assign slots_q = slots_words[oldest_q];
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
