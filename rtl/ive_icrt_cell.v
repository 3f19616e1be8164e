// One lane: inverse CRT, then gadget digits.
//
// It keeps its own copy of the controls, which therefore come LEAD cycles early.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_cell (
  // The clock.
  input  wire clock,
  // A residue is taken.
  input  wire valid,
  // Selects its prime q.
  input  wire [1:0] prime,
  // The residue, times (Q/q)^-1.
  input  wire [27:0] residue,
  // What the running sum will do in the next cycle. Fields: add[0], keep[1], finish[2].
  input  wire [2:0] next_step,
  // The kind of digit to cut in the next cycle. Fields: extra_bits[3:0], is_signed[4].
  input  wire [4:0] next_base,
  // A digit, in two's complement.
  output wire [27:0] digit
);
  localparam SUM_STEP_FINISH = 2;

  reg [2:0] step_q;
  reg [4:0] base_q;
  wire [108:0] rebuild_coefficient;

  always @(posedge clock) step_q <= next_step;
  always @(posedge clock) base_q <= next_base;

  ive_icrt rebuild (
    .clock(clock),
    .valid(valid),
    .prime(prime),
    .residue(residue),
    .step(step_q),
    .coefficient(rebuild_coefficient)
  );
  ive_digits extract (
    .clock(clock),
    .load(step_q[SUM_STEP_FINISH]),
    .coefficient(rebuild_coefficient),
    .base(base_q),
    .digit(digit)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
