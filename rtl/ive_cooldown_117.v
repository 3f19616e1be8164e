// Busy for 117 cycles after each active cycle.
// Generated from RustHDL. Change the Rust, not this file.
module ive_cooldown_117 (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Starts the count again.
  input  wire active,
  // The count has not run out.
  output wire busy
);
  reg [6:0] left_q;

  assign busy = |left_q;

  always @(posedge clock) if (reset) left_q <= 7'd0; else left_q <= active ? 7'd117 : busy ? (left_q
      - 7'd1) : left_q;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
