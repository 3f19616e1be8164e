// Sums y * (Q/q) mod Q over four residues y, one a cycle.
//
// Q/q is three sparse primes, so three shift-and-add stages multiply by it: first by the other
// prime of q's pair, then by the two primes of the other pair. The sum stays in [-Q, Q), by
// subtracting Q with each term unless it is already negative, so one adder does everything.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt (
  // The clock.
  input  wire clock,
  // A residue is taken.
  input  wire valid,
  // Selects its prime q.
  input  wire [1:0] prime,
  // The residue, times (Q/q)^-1.
  input  wire [27:0] residue,
  // For the residue of ARRIVAL cycles ago. Fields: add[0], keep[1], finish[2].
  input  wire [2:0] step,
  // The coefficient, in the cycle of step.finish.
  output wire [108:0] coefficient
);
  localparam [109:0] MINUS_MODULUS = 110'h2f38c314ad90da16bb0edf9d7fff;
  // Q, the product of the primes.
  localparam [109:0] MODULUS = 110'h10c73ceb526f25e944f120628001;
  localparam SUM_STEP_ADD = 0;
  localparam SUM_STEP_FINISH = 2;
  localparam SUM_STEP_KEEP = 1;

  wire [109:0] adjustment;
  wire [109:0] total;
  reg [27:0] held_q;
  reg [1:0] held_prime_q;
  reg pair_0_q;
  reg pair_1_q;
  wire [54:0] partner_y;
  wire [81:0] others_0_y;
  wire [108:0] others_1_y;
  reg [109:0] sum_q;

  assign coefficient = total[108:0];
  assign adjustment = sum_q[109] ? (step[SUM_STEP_FINISH] ? MODULUS : 110'd0) : step[SUM_STEP_ADD] ?
      MINUS_MODULUS : 110'd0;
  assign total = sum_q + {1'b0, others_1_y} + adjustment;

  always @(posedge clock) held_q <= valid ? residue : 28'd0;
  always @(posedge clock) held_prime_q <= prime;
  always @(posedge clock) pair_0_q <= held_prime_q[1];
  always @(posedge clock) pair_1_q <= pair_0_q;
  always @(posedge clock) sum_q <= step[SUM_STEP_KEEP] ? total : 110'd0;

  ive_times_prime_55 partner (
    .clock(clock),
    .select(held_prime_q),
    .x(held_q),
    .y(partner_y)
  );
  ive_times_prime_82 others_0 (
    .clock(clock),
    .select(pair_0_q),
    .x(partner_y),
    .y(others_0_y)
  );
  ive_times_prime_109 others_1 (
    .clock(clock),
    .select(pair_1_q),
    .x(others_0_y),
    .y(others_1_y)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
