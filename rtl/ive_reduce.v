// y = t / 2^30 mod q, two cycles later, by shifts and adds.
//
// It takes any 56-bit t, one a cycle.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_reduce (
  // The clock.
  input  wire clock,
  // Selects q.
  input  wire [1:0] prime,
  // The number to reduce.
  input  wire [55:0] t,
  // A residue.
  output wire [27:0] y,
  // The prime of y.
  output wire [1:0] y_prime
);
  // The primes q.
  localparam [27:0] PRIMES_0 = 28'h8008001;
  localparam [27:0] PRIMES_1 = 28'h8020001;
  localparam [27:0] PRIMES_2 = 28'h8200001;
  localparam [27:0] PRIMES_3 = 28'h8400001;

  // Bits 15 to 29 of t*2^k, for each prime.
  wire [14:0] raised_0;
  wire [14:0] raised_1;
  wire [14:0] raised_2;
  wire [14:0] raised_3;
  // Bits 15 and up of (t*2^k mod R) + (t*2^27 mod R).
  wire [15:0] surplus;
  wire [15:0] m_high;
  // m*2^k/R, for each prime.
  wire [21:0] lowered_0;
  wire [21:0] lowered_1;
  wire [21:0] lowered_2;
  wire [21:0] lowered_3;
  // In (-q, 2^26).
  wire [28:0] quotient;
  reg [1:0] first_prime_q;
  reg [25:0] t_high_q;
  // m/8, which is also m*2^27/R.
  reg [26:0] m_eighth_q;
  // The two carries out of the low 30 bits of m*q, inverted.
  reg [1:0] carries_n_q;
  reg [27:0] result_q;
  reg [1:0] second_prime_q;

  reg [14:0] raised_chosen;
  reg [21:0] lowered_chosen;
  reg [27:0] primes_chosen;

  assign y = result_q;
  assign y_prime = second_prime_q;
  assign raised_0 = t[14:0];
  assign raised_1 = {t[12:0], 2'd0};
  assign raised_2 = {t[8:0], 6'd0};
  assign raised_3 = {t[7:0], 7'd0};
  assign surplus = {1'b0, raised_chosen} + {1'b0, t[2:0], 12'd0};
  assign m_high = {1'b0, t[29:15]} - {1'b0, surplus[14:0]};
  assign lowered_0 = {7'd0, m_eighth_q[26:12]};
  assign lowered_1 = {5'd0, m_eighth_q[26:10]};
  assign lowered_2 = {1'b0, m_eighth_q[26:6]};
  assign lowered_3 = m_eighth_q[26:5];
  assign quotient = {3'd0, t_high_q} + ~{2'd0, m_eighth_q} + ~{7'd0, lowered_chosen} + {28'd0,
      carries_n_q[0]} + {28'd0, carries_n_q[1]};

  always @(*) case (prime)
    2'd0: raised_chosen = raised_0;
    2'd1: raised_chosen = raised_1;
    2'd2: raised_chosen = raised_2;
    default: raised_chosen = raised_3;
  endcase
  always @(*) case (first_prime_q)
    2'd0: lowered_chosen = lowered_0;
    2'd1: lowered_chosen = lowered_1;
    2'd2: lowered_chosen = lowered_2;
    default: lowered_chosen = lowered_3;
  endcase
  always @(*) case (first_prime_q)
    2'd0: primes_chosen = PRIMES_0;
    2'd1: primes_chosen = PRIMES_1;
    2'd2: primes_chosen = PRIMES_2;
    default: primes_chosen = PRIMES_3;
  endcase

  always @(posedge clock) first_prime_q <= prime;
  always @(posedge clock) t_high_q <= t[55:30];
  always @(posedge clock) m_eighth_q <= {m_high[14:0], t[14:3]};
  always @(posedge clock) carries_n_q <= ~{surplus[15], m_high[15]};
  always @(posedge clock) result_q <= quotient[28] ? (quotient[27:0] + primes_chosen) :
      quotient[27:0];
  always @(posedge clock) second_prime_q <= first_prime_q;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
