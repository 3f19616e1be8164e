// NTT: x becomes w*x. GEMM: accumulates db * query.
// Generated from RustHDL. Change the Rust, not this file.
module ive_twist_cell (
  input  wire clock,
  input  wire will_gemm,
  input  wire [1:0] ntt_prime,
  input  wire [27:0] ntt_in,
  input  wire [27:0] twiddle,
  output wire [27:0] ntt_out,
  input  wire [3:0] token_in,
  input  wire [27:0] db_in,
  input  wire [27:0] query_in,
  input  wire [27:0] drain_in,
  output wire [3:0] token_out,
  output wire [27:0] db_out,
  output wire [27:0] query_out,
  output wire [27:0] drain_out
);
  wire in_gemm;
  reg gemm_q;
  reg [3:0] token_q;
  reg [27:0] a_q;
  reg [27:0] b_q;
  reg [1:0] will_start_line;
  wire will_start_q = will_start_line[1:1];
  reg [2:0] finished_line;
  wire finished_q = finished_line[2:2];
  wire [27:0] mul_y;
  wire [1:0] mul_y_prime;
  wire [27:0] add_y;
  reg [27:0] accumulator_q;
  reg [55:0] drain_line;
  wire [27:0] drain_q = drain_line[55:28];
  wire [27:0] spare_q_unused;

  assign ntt_out = mul_y;
  assign token_out = token_q;
  assign db_out = a_q;
  assign query_out = b_q;
  assign drain_out = drain_q;
  assign in_gemm = gemm_q;

  always @(posedge clock) gemm_q <= will_gemm;
  always @(posedge clock) token_q <= {token_in[3:2], in_gemm ? token_in[1:0] : ntt_prime};
  always @(posedge clock) a_q <= in_gemm ? db_in : ntt_in;
  always @(posedge clock) b_q <= in_gemm ? query_in : twiddle;
  always @(posedge clock) will_start_line <= {will_start_line[0:0], token_q[2]};
  always @(posedge clock) finished_line <= {finished_line[1:0], token_q[3]};
  always @(posedge clock) accumulator_q <= will_start_q ? 28'd0 : add_y;
  always @(posedge clock) drain_line <= {drain_line[27:0], finished_q ? add_y : drain_in};
  assign spare_q_unused = drain_q;

  ive_mod_mul_1 mul (
    .clock(clock),
    .prime(token_q[1:0]),
    .a(a_q),
    .b(b_q),
    .y(mul_y),
    .y_prime(mul_y_prime)
  );
  ive_mod_add add (
    .prime(mul_y_prime),
    .a(accumulator_q),
    .b(mul_y),
    .y(add_y)
  );
endmodule
