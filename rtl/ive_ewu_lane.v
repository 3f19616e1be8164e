// y = c + k * x / 2^30 mod q, for a 2x2 matrix k.
//
// Entries that are not in use count as zero.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ewu_lane (
  // The clock.
  input  wire clock,
  // Selects q.
  input  wire [1:0] prime,
  // For each word of x: it is in use.
  input  wire [1:0] uses_x,
  // For each column of k: it is in use.
  input  wire [1:0] uses_column,
  // Stands on the diagonal when no column of k is in use, and is zero otherwise.
  input  wire [27:0] diagonal,
  // The vector. 2 lanes of 28 bits, lane 0 lowest.
  input  wire [55:0] x,
  // The matrix, row by row. 4 lanes of 28 bits, lane 0 lowest.
  input  wire [111:0] k,
  // The addends. 2 lanes of 28 bits, lane 0 lowest.
  input  wire [55:0] c,
  // The results. 2 lanes of 28 bits, lane 0 lowest.
  output wire [55:0] y
);
  wire [27:0] entry;
  wire [27:0] recoders_0_y;
  wire [27:0] recoders_1_y;
  reg [1:0] operand_prime_q;
  wire [55:0] vector_d;
  reg [55:0] vector_q;
  wire [55:0] rows_0_d;
  reg [55:0] rows_0_q;
  wire [55:0] rows_1_d;
  reg [55:0] rows_1_q;
  reg [223:0] addends_line;
  wire [55:0] addends_q = addends_line[223:168];
  wire [27:0] multipliers_0_y;
  wire [1:0] multipliers_0_y_prime;
  wire [27:0] multipliers_1_y;
  wire [1:0] multipliers_1_y_prime;
  wire [27:0] adders_0_y;
  wire [27:0] adders_1_y;
  reg [55:0] result_q;

  assign y = result_q;
  assign entry = (uses_column[1] ? k[111:84] : 28'd0) | diagonal;
  assign vector_d[27:0] = uses_x[0] ? recoders_0_y : 28'd0;
  assign vector_d[55:28] = uses_x[1] ? recoders_1_y : 28'd0;
  assign rows_0_d[27:0] = (uses_column[0] ? k[27:0] : 28'd0) | diagonal;
  assign rows_0_d[55:28] = uses_column[1] ? k[55:28] : 28'd0;
  assign rows_1_d[27:0] = uses_column[0] ? k[83:56] : 28'd0;
  assign rows_1_d[55:28] = entry;

  always @(posedge clock) operand_prime_q <= prime;
  always @(posedge clock) vector_q <= vector_d;
  always @(posedge clock) rows_0_q <= rows_0_d;
  always @(posedge clock) rows_1_q <= rows_1_d;
  always @(posedge clock) addends_line <= {addends_line[167:0], c};
  always @(posedge clock) result_q <= {adders_1_y, adders_0_y};

  ive_recode recoders_0 (
    .x(x[27:0]),
    .y(recoders_0_y)
  );
  ive_recode recoders_1 (
    .x(x[55:28]),
    .y(recoders_1_y)
  );
  ive_mod_mul_2 multipliers_0 (
    .clock(clock),
    .prime(operand_prime_q),
    .a(rows_0_q),
    .b(vector_q),
    .y(multipliers_0_y),
    .y_prime(multipliers_0_y_prime)
  );
  ive_mod_mul_2 multipliers_1 (
    .clock(clock),
    .prime(operand_prime_q),
    .a(rows_1_q),
    .b(vector_q),
    .y(multipliers_1_y),
    .y_prime(multipliers_1_y_prime)
  );
  ive_mod_add adders_0 (
    .prime(multipliers_0_y_prime),
    .a(addends_q[27:0]),
    .b(multipliers_0_y),
    .y(adders_0_y)
  );
  ive_mod_add adders_1 (
    .prime(multipliers_1_y_prime),
    .a(addends_q[55:28]),
    .b(multipliers_1_y),
    .y(adders_1_y)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
