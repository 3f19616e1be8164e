// NTT: (x, y) becomes (x + y, w*(x - y)). GEMM: accumulates db * query.
//
// In NTT mode it does one step of a transform. In GEMM mode it sums the products of the database
// words that cross its row and the query words that fall down its column.
//
// GEMM mode adds no data register to a butterfly, because each register has a job in both modes:
//
//              NTT mode (Cooley-Tukey)       GEMM mode
// a            y                             the database word, on its way right
// b            the twiddle factor w          the query word, on its way down
// drain        x, 1 and 2 cycles old         finished sums, on their way down
// spare        x, 3 cycles old
// accumulator  x, 4 cycles old, like w*y     the running sum
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_gs_cell (
  // The clock.
  input  wire clock,
  // The next cycle is in GEMM mode.
  input  wire will_gemm,
  // NTT mode: selects the prime q.
  input  wire [1:0] ntt_prime,
  // NTT mode: x, and for a butterfly y. 2 lanes of 28 bits, lane 0 lowest.
  input  wire [55:0] ntt_in,
  // NTT mode: the factor w, times 2^30 mod q, in the recoded form that the multiplier takes.
  input  wire [27:0] twiddle,
  // NTT mode: what x and y become. 2 lanes of 28 bits, lane 0 lowest.
  output wire [55:0] ntt_out,
  // GEMM mode, from the left: the prime, and whether these operands start or end a sum. Fields:
  // prime[1:0], first[2], last[3].
  input  wire [3:0] token_in,
  // GEMM mode, from the left: a database word.
  input  wire [27:0] db_in,
  // GEMM mode, from above: a query word, in the recoded form that the multiplier takes. Winograd's
  // array sends a plain residue here, which the cell subtracts from b_in.
  input  wire [27:0] query_in,
  // GEMM mode, from above: the finished sums of higher rows.
  input  wire [27:0] drain_in,
  // To the right: token_in, a cycle later. Fields: prime[1:0], first[2], last[3].
  output wire [3:0] token_out,
  // To the right: the multiplier's first operand.
  output wire [27:0] db_out,
  // Downwards: query_in, a cycle later.
  output wire [27:0] query_out,
  // Downwards: this cell's finished sum, and then those from drain_in.
  output wire [27:0] drain_out
);
  localparam TOKEN_FIRST = 2;
  localparam TOKEN_LAST = 3;
  localparam TOKEN_PRIME = 0;

  // The mode: high for GEMM.
  reg gemm_q;
  // The prime and the flags of the operands in a and b.
  reg [3:0] token_q;
  reg [27:0] a_q;
  reg [27:0] b_q;
  // High a cycle before a sum's first product leaves the multiplier.
  reg [1:0] will_start_line;
  wire will_start_q = will_start_line[1:1];
  // High as a sum's last product leaves the multiplier.
  reg [2:0] finished_line;
  wire finished_q = finished_line[2:2];
  wire [27:0] mul_y;
  wire [1:0] mul_y_prime;
  wire [27:0] add_y;
  wire [27:0] sub_0_y;
  reg [27:0] accumulator_q;
  reg [55:0] drain_line;
  wire [27:0] drain_q = drain_line[55:28];
  // One more cycle of delay after drain, in the cells that have a subtractor.
  reg [27:0] spare_q;

  assign ntt_out = {mul_y, spare_q};
  assign token_out = token_q;
  assign db_out = a_q;
  assign query_out = b_q;
  assign drain_out = drain_q;

  always @(posedge clock) gemm_q <= will_gemm;
  always @(posedge clock) token_q <= {{token_in[TOKEN_LAST], token_in[TOKEN_FIRST]}, gemm_q ?
      token_in[TOKEN_PRIME +: 2] : ntt_prime};
  always @(posedge clock) a_q <= gemm_q ? db_in : sub_0_y;
  always @(posedge clock) b_q <= gemm_q ? query_in : twiddle;
  always @(posedge clock) will_start_line <= {will_start_line[0:0], token_q[TOKEN_FIRST]};
  always @(posedge clock) finished_line <= {finished_line[1:0], token_q[TOKEN_LAST]};
  always @(posedge clock) accumulator_q <= gemm_q ? (will_start_q ? 28'd0 : add_y) : add_y;
  always @(posedge clock) drain_line <= {drain_line[27:0], gemm_q ? (finished_q ? add_y : drain_in)
      : accumulator_q};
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
    .prime(gemm_q ? mul_y_prime : ntt_prime),
    .a(gemm_q ? accumulator_q : ntt_in[27:0]),
    .b(gemm_q ? mul_y : ntt_in[55:28]),
    .y(add_y)
  );
  // The subtractor, in the cells that need one.
  ive_mod_sub sub_0 (
    .prime(ntt_prime),
    .a(ntt_in[27:0]),
    .b(ntt_in[55:28]),
    .y(sub_0_y)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
