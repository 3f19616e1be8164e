// y = t / 2^30 mod q, two cycles later, by shifts and adds.
// Generated from RustHDL. Change the Rust, not this file.
module ive_reduce (
  input  wire clock,
  input  wire [1:0] prime,
  input  wire [55:0] t,
  output wire [27:0] y,
  output wire [1:0] y_prime
);
  wire [14:0] raised_0;
  wire [14:0] raised_1;
  wire [14:0] raised_2;
  wire [14:0] raised_3;
  wire [15:0] surplus;
  wire [15:0] m_high;
  wire [21:0] lowered_0;
  wire [21:0] lowered_1;
  wire [21:0] lowered_2;
  wire [21:0] lowered_3;
  wire [28:0] quotient;
  reg [1:0] first_prime_q;
  reg [25:0] t_high_q;
  reg [26:0] m_eighth_q;
  reg [1:0] carries_n_q;
  reg [27:0] result_q;
  reg [1:0] second_prime_q;

  assign y = result_q;
  assign y_prime = second_prime_q;
  assign raised_0 = t[14:0];
  assign raised_1 = {t[12:0], 2'd0};
  assign raised_2 = {t[8:0], 6'd0};
  assign raised_3 = {t[7:0], 7'd0};
  assign surplus = {1'b0, prime[1] ? (prime[0] ? raised_3 : raised_2) : prime[0] ? raised_1 :
      raised_0} + {1'b0, t[2:0], 12'd0};
  assign m_high = {1'b0, t[29:15]} - {1'b0, surplus[14:0]};
  assign lowered_0 = {7'd0, m_eighth_q[26:12]};
  assign lowered_1 = {5'd0, m_eighth_q[26:10]};
  assign lowered_2 = {1'b0, m_eighth_q[26:6]};
  assign lowered_3 = m_eighth_q[26:5];
  assign quotient = {3'd0, t_high_q} + ~{2'd0, m_eighth_q} + ~{7'd0, first_prime_q[1] ?
      (first_prime_q[0] ? lowered_3 : lowered_2) : first_prime_q[0] ? lowered_1 : lowered_0} +
      {28'd0, carries_n_q[0]} + {28'd0, carries_n_q[1]};

  always @(posedge clock) first_prime_q <= prime;
  always @(posedge clock) t_high_q <= t[55:30];
  always @(posedge clock) m_eighth_q <= {m_high[14:0], t[14:3]};
  always @(posedge clock) carries_n_q <= ~{surplus[15], m_high[15]};
  always @(posedge clock) result_q <= quotient[28] ? (quotient[27:0] + (first_prime_q[1] ?
      (first_prime_q[0] ? 28'h8400001 : 28'h8200001) : first_prime_q[0] ? 28'h8020001 :
      28'h8008001)) : quotient[27:0];
  always @(posedge clock) second_prime_q <= first_prime_q;
endmodule
