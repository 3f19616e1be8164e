// The sum over the lanes of a * b, a cycle later.
//
// The register cuts between the tree of full adders and the adder that resolves it.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_product_2 (
  // The clock.
  input  wire clock,
  // The first factor of each product. 2 lanes of 28 bits, lane 0 lowest.
  input  wire [55:0] a,
  // The second factor of each, in the multiplier's form. 2 lanes of 28 bits, lane 0 lowest.
  input  wire [55:0] b,
  // The result.
  output wire [55:0] y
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
  wire [55:0] partials_1_rows_0;
  wire [55:0] partials_1_rows_1;
  wire [55:0] partials_1_rows_2;
  wire [55:0] partials_1_rows_3;
  wire [55:0] partials_1_rows_4;
  wire [55:0] partials_1_rows_5;
  wire [55:0] partials_1_rows_6;
  wire [55:0] partials_1_rows_7;
  wire [55:0] partials_1_rows_8;
  wire [55:0] partials_1_rows_9;
  wire [55:0] partials_1_rows_10;
  wire [55:0] partials_1_rows_11;
  wire [55:0] partials_1_rows_12;
  wire [55:0] partials_1_rows_13;
  wire [55:0] tree_sum;
  wire [55:0] tree_carry;
  reg [55:0] sum_q;
  reg [55:0] carry_q;

  assign y = sum_q + carry_q;

  always @(posedge clock) sum_q <= tree_sum;
  always @(posedge clock) carry_q <= tree_carry;

  ive_partial_products_28x28 partials_0 (
    .a(a[27:0]),
    .b(b[27:0]),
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
  ive_partial_products_28x28 partials_1 (
    .a(a[55:28]),
    .b(b[55:28]),
    .rows_0(partials_1_rows_0),
    .rows_1(partials_1_rows_1),
    .rows_2(partials_1_rows_2),
    .rows_3(partials_1_rows_3),
    .rows_4(partials_1_rows_4),
    .rows_5(partials_1_rows_5),
    .rows_6(partials_1_rows_6),
    .rows_7(partials_1_rows_7),
    .rows_8(partials_1_rows_8),
    .rows_9(partials_1_rows_9),
    .rows_10(partials_1_rows_10),
    .rows_11(partials_1_rows_11),
    .rows_12(partials_1_rows_12),
    .rows_13(partials_1_rows_13)
  );
  ive_carry_save_28 tree (
    .rows_0(partials_0_rows_0),
    .rows_1(partials_1_rows_0),
    .rows_2(partials_0_rows_1),
    .rows_3(partials_1_rows_1),
    .rows_4(partials_0_rows_2),
    .rows_5(partials_1_rows_2),
    .rows_6(partials_0_rows_3),
    .rows_7(partials_1_rows_3),
    .rows_8(partials_0_rows_4),
    .rows_9(partials_1_rows_4),
    .rows_10(partials_0_rows_5),
    .rows_11(partials_1_rows_5),
    .rows_12(partials_0_rows_6),
    .rows_13(partials_1_rows_6),
    .rows_14(partials_0_rows_7),
    .rows_15(partials_1_rows_7),
    .rows_16(partials_0_rows_8),
    .rows_17(partials_1_rows_8),
    .rows_18(partials_0_rows_9),
    .rows_19(partials_1_rows_9),
    .rows_20(partials_0_rows_10),
    .rows_21(partials_1_rows_10),
    .rows_22(partials_0_rows_11),
    .rows_23(partials_1_rows_11),
    .rows_24(partials_0_rows_12),
    .rows_25(partials_1_rows_12),
    .rows_26(partials_0_rows_13),
    .rows_27(partials_1_rows_13),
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
