// NTT: (x, y) becomes (x + w*y, x - w*y). GEMM: accumulates db * query.
//
// A butterfly or twister in NTT mode, and an output-stationary multiply-accumulator in GEMM mode.
//
// GEMM adds no data register to a butterfly. The multiplier's operand registers pass the database
// and query words on, and the four that keep x level with the product hold the sum and the drain.
//
// In Winograd's array the operands are a = x0 + y1 and b = x1 + y0, for database words x and
// query words y. Both cross the array, and each cell subtracts the *steps* that fall down its
// column: the last column's query words less its own. The butterfly's subtractor does a, and
// spare carries its step.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_cell (
  input  wire clock,
  // GEMM mode, one cycle ahead.
  input  wire will_gemm,
  input  wire [1:0] ntt_prime,
  // 2 lanes of 28 bits, lane 0 lowest.
  input  wire [55:0] ntt_in,
  // w*R, recoded.
  input  wire [27:0] twiddle,
  // 2 lanes of 28 bits, lane 0 lowest.
  output wire [55:0] ntt_out,
  // Fields: prime[1:0], first[2], last[3].
  input  wire [3:0] token_in,
  input  wire [27:0] db_in,
  // Recoded. In Winograd's array it is b's step, and is not.
  input  wire [27:0] query_in,
  input  wire [27:0] drain_in,
  // Fields: prime[1:0], first[2], last[3].
  output wire [3:0] token_out,
  output wire [27:0] db_out,
  output wire [27:0] query_out,
  output wire [27:0] drain_out
);
  localparam TOKEN_FIRST = 2;
  localparam TOKEN_LAST = 3;
  localparam TOKEN_PRIME = 0;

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
  wire [27:0] sub_0_y;
  reg [27:0] accumulator_q;
  reg [55:0] drain_line;
  wire [27:0] drain_q = drain_line[55:28];
  // A butterfly's fourth register for x. A twister has one only for Winograd's sake.
  reg [27:0] spare_q;

  assign ntt_out = {sub_0_y, add_y};
  assign token_out = token_q;
  assign db_out = a_q;
  assign query_out = b_q;
  assign drain_out = drain_q;

  always @(posedge clock) gemm_q <= will_gemm;
  always @(posedge clock) token_q <= {{token_in[TOKEN_LAST], token_in[TOKEN_FIRST]}, gemm_q ?
      token_in[TOKEN_PRIME +: 2] : ntt_prime};
  always @(posedge clock) a_q <= gemm_q ? db_in : ntt_in[55:28];
  always @(posedge clock) b_q <= gemm_q ? query_in : twiddle;
  always @(posedge clock) will_start_line <= {will_start_line[0:0], token_q[TOKEN_FIRST]};
  always @(posedge clock) finished_line <= {finished_line[1:0], token_q[TOKEN_LAST]};
  always @(posedge clock) accumulator_q <= gemm_q ? (will_start_q ? 28'd0 : add_y) : spare_q;
  always @(posedge clock) drain_line <= {drain_line[27:0], gemm_q ? (finished_q ? add_y : drain_in)
      : ntt_in[27:0]};
  always @(posedge clock) spare_q <= drain_q;

  ive_mod_mul_1 mul (
    .clock(clock),
    .prime(token_q[TOKEN_PRIME +: 2]),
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
  ive_mod_sub sub_0 (
    .prime(mul_y_prime),
    .a(accumulator_q),
    .b(mul_y),
    .y(sub_0_y)
  );
endmodule
