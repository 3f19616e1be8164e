// y = t / 2^30 mod q, two cycles later, by shifts and adds.
//
// y = t*R^-1 mod q for any 56-bit t, one a cycle, LATENCY cycles later.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_reduce (
  input  wire clock,
  input  wire [1:0] prime,
  input  wire [55:0] t,
  output wire [27:0] y,
  output wire [1:0] y_prime
);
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

  reg [14:0] term0;
  reg [21:0] term1;
  reg [27:0] term2;

  assign y = result_q;
  assign y_prime = second_prime_q;
  assign raised_0 = t[14:0];
  assign raised_1 = {t[12:0], 2'd0};
  assign raised_2 = {t[8:0], 6'd0};
  assign raised_3 = {t[7:0], 7'd0};
  assign surplus = {1'b0, term0} + {1'b0, t[2:0], 12'd0};
  assign m_high = {1'b0, t[29:15]} - {1'b0, surplus[14:0]};
  assign lowered_0 = {7'd0, m_eighth_q[26:12]};
  assign lowered_1 = {5'd0, m_eighth_q[26:10]};
  assign lowered_2 = {1'b0, m_eighth_q[26:6]};
  assign lowered_3 = m_eighth_q[26:5];
  assign quotient = {3'd0, t_high_q} + ~{2'd0, m_eighth_q} + ~{7'd0, term1} + {28'd0,
      carries_n_q[0]} + {28'd0, carries_n_q[1]};

  always @(*) case (prime)
    2'd0: term0 = raised_0;
    2'd1: term0 = raised_1;
    2'd2: term0 = raised_2;
    default: term0 = raised_3;
  endcase
  always @(*) case (first_prime_q)
    2'd0: term1 = lowered_0;
    2'd1: term1 = lowered_1;
    2'd2: term1 = lowered_2;
    default: term1 = lowered_3;
  endcase
  always @(*) case (first_prime_q)
    2'd0: term2 = 28'h8008001;
    2'd1: term2 = 28'h8020001;
    2'd2: term2 = 28'h8200001;
    default: term2 = 28'h8400001;
  endcase

  always @(posedge clock) first_prime_q <= prime;
  always @(posedge clock) t_high_q <= t[55:30];
  always @(posedge clock) m_eighth_q <= {m_high[14:0], t[14:3]};
  always @(posedge clock) carries_n_q <= ~{surplus[15], m_high[15]};
  always @(posedge clock) result_q <= quotient[28] ? (quotient[27:0] + term2) : quotient[27:0];
  always @(posedge clock) second_prime_q <= first_prime_q;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
