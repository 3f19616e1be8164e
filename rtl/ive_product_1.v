// The sum over the lanes of a * b, a cycle later.
//
// The register cuts between the tree of full adders and the adder that resolves it.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_product_1 (
  // The clock.
  input  wire clock,
  // The first factor of each product.
  input  wire [27:0] a,
  // The second factor of each, in the multiplier's form.
  input  wire [27:0] b,
  // The result.
  output wire [54:0] y
);
  wire [55:0] partials_0_rows_0;
  wire [55:0] partials_0_rows_1;
  wire [55:0] partials_0_rows_2;
  wire [55:0] partials_0_rows_3;
  wire [55:0] partials_0_rows_4;
  wire [55:0] partials_0_rows_5;
  wire [55:0] partials_0_rows_6;
  wire [55:0] partials_0_rows_7;
  wire [55:0] partials_0_rows_8;
  wire [55:0] partials_0_rows_9;
  wire [55:0] partials_0_rows_10;
  wire [55:0] partials_0_rows_11;
  wire [55:0] partials_0_rows_12;
  wire [55:0] partials_0_rows_13;
  wire [55:0] tree_sum;
  wire [55:0] tree_carry;
  reg [54:0] sum_q;
  reg [54:0] carry_q;

  assign y = sum_q + carry_q;

  always @(posedge clock) sum_q <= tree_sum[54:0];
  always @(posedge clock) carry_q <= tree_carry[54:0];

  ive_partial_products_28x28 partials_0 (
    .a(a),
    .b(b),
    .rows_0(partials_0_rows_0),
    .rows_1(partials_0_rows_1),
    .rows_2(partials_0_rows_2),
    .rows_3(partials_0_rows_3),
    .rows_4(partials_0_rows_4),
    .rows_5(partials_0_rows_5),
    .rows_6(partials_0_rows_6),
    .rows_7(partials_0_rows_7),
    .rows_8(partials_0_rows_8),
    .rows_9(partials_0_rows_9),
    .rows_10(partials_0_rows_10),
    .rows_11(partials_0_rows_11),
    .rows_12(partials_0_rows_12),
    .rows_13(partials_0_rows_13)
  );
  ive_carry_save_14 tree (
    .rows_0(partials_0_rows_0),
    .rows_1(partials_0_rows_1),
    .rows_2(partials_0_rows_2),
    .rows_3(partials_0_rows_3),
    .rows_4(partials_0_rows_4),
    .rows_5(partials_0_rows_5),
    .rows_6(partials_0_rows_6),
    .rows_7(partials_0_rows_7),
    .rows_8(partials_0_rows_8),
    .rows_9(partials_0_rows_9),
    .rows_10(partials_0_rows_10),
    .rows_11(partials_0_rows_11),
    .rows_12(partials_0_rows_12),
    .rows_13(partials_0_rows_13),
    .sum(tree_sum),
    .carry(tree_carry)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
