// Adds 14 rows into two.
//
// A library's full adder inverts both outputs. An adder works as well on complements, so every
// other level of the tree takes complements, and synthesis cancels the inverters between levels.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_carry_save_14 (
  // The numbers to add.
  input  wire [55:0] rows_0,
  // The same, number 1.
  input  wire [55:0] rows_1,
  // The same, number 2.
  input  wire [55:0] rows_2,
  // The same, number 3.
  input  wire [55:0] rows_3,
  // The same, number 4.
  input  wire [55:0] rows_4,
  // The same, number 5.
  input  wire [55:0] rows_5,
  // The same, number 6.
  input  wire [55:0] rows_6,
  // The same, number 7.
  input  wire [55:0] rows_7,
  // The same, number 8.
  input  wire [55:0] rows_8,
  // The same, number 9.
  input  wire [55:0] rows_9,
  // The same, number 10.
  input  wire [55:0] rows_10,
  // The same, number 11.
  input  wire [55:0] rows_11,
  // The same, number 12.
  input  wire [55:0] rows_12,
  // The same, number 13.
  input  wire [55:0] rows_13,
  // One of the two rows that are left.
  output wire [55:0] sum,
  // The other.
  output wire [55:0] carry
);
  // The input rows, then each adder's sum and carry.
  wire [55:0] node_15;
  wire [55:0] node_17;
  wire [55:0] node_19;
  wire [55:0] node_21;
  wire [55:0] node_22;
  wire [55:0] node_23;
  wire [55:0] node_24;
  wire [55:0] node_25;
  wire [55:0] node_26;
  wire [55:0] node_27;
  wire [55:0] node_29;
  wire [55:0] node_31;
  wire [55:0] node_32;
  wire [55:0] node_33;
  wire [55:0] node_35;
  wire [55:0] adders_0_sum_n;
  wire [55:0] adders_0_carry_n;
  wire [55:0] adders_1_sum_n;
  wire [55:0] adders_1_carry_n;
  wire [55:0] adders_2_sum_n;
  wire [55:0] adders_2_carry_n;
  wire [55:0] adders_3_sum_n;
  wire [55:0] adders_3_carry_n;
  wire [55:0] adders_4_sum_n;
  wire [55:0] adders_4_carry_n;
  wire [55:0] adders_5_sum_n;
  wire [55:0] adders_5_carry_n;
  wire [55:0] adders_6_sum_n;
  wire [55:0] adders_6_carry_n;
  wire [55:0] adders_7_sum_n;
  wire [55:0] adders_7_carry_n;
  wire [55:0] adders_8_sum_n;
  wire [55:0] adders_8_carry_n;
  wire [55:0] adders_9_sum_n;
  wire [55:0] adders_9_carry_n;
  wire [55:0] adders_10_sum_n;
  wire [55:0] adders_10_carry_n;
  wire [55:0] adders_11_sum_n;
  wire [55:0] adders_11_carry_n;

  assign node_15 = {adders_0_carry_n[54:0], 1'b0};
  assign node_17 = {adders_1_carry_n[54:0], 1'b0};
  assign node_19 = {adders_2_carry_n[54:0], 1'b0};
  assign node_21 = {adders_3_carry_n[54:0], 1'b0};
  assign node_22 = ~adders_4_sum_n;
  assign node_23 = {~adders_4_carry_n[54:0], 1'b0};
  assign node_24 = ~adders_5_sum_n;
  assign node_25 = {~adders_5_carry_n[54:0], 1'b0};
  assign node_26 = ~adders_6_sum_n;
  assign node_27 = {~adders_6_carry_n[54:0], 1'b0};
  assign node_29 = {adders_7_carry_n[54:0], 1'b0};
  assign node_31 = {adders_8_carry_n[54:0], 1'b0};
  assign node_32 = ~adders_9_sum_n;
  assign node_33 = {~adders_9_carry_n[54:0], 1'b0};
  assign node_35 = {adders_10_carry_n[54:0], 1'b0};
  assign sum = ~adders_11_sum_n;
  assign carry = {~adders_11_carry_n[54:0], 1'b0};

  ive_full_adders adders_0 (
    .a(~rows_0),
    .b(~rows_1),
    .c(~rows_2),
    .sum_n(adders_0_sum_n),
    .carry_n(adders_0_carry_n)
  );
  ive_full_adders adders_1 (
    .a(~rows_3),
    .b(~rows_4),
    .c(~rows_5),
    .sum_n(adders_1_sum_n),
    .carry_n(adders_1_carry_n)
  );
  ive_full_adders adders_2 (
    .a(~rows_6),
    .b(~rows_7),
    .c(~rows_8),
    .sum_n(adders_2_sum_n),
    .carry_n(adders_2_carry_n)
  );
  ive_full_adders adders_3 (
    .a(~rows_9),
    .b(~rows_10),
    .c(~rows_11),
    .sum_n(adders_3_sum_n),
    .carry_n(adders_3_carry_n)
  );
  ive_full_adders adders_4 (
    .a(adders_0_sum_n),
    .b(node_15),
    .c(adders_1_sum_n),
    .sum_n(adders_4_sum_n),
    .carry_n(adders_4_carry_n)
  );
  ive_full_adders adders_5 (
    .a(node_17),
    .b(adders_2_sum_n),
    .c(node_19),
    .sum_n(adders_5_sum_n),
    .carry_n(adders_5_carry_n)
  );
  ive_full_adders adders_6 (
    .a(adders_3_sum_n),
    .b(node_21),
    .c(rows_12),
    .sum_n(adders_6_sum_n),
    .carry_n(adders_6_carry_n)
  );
  ive_full_adders adders_7 (
    .a(~node_22),
    .b(~node_23),
    .c(~node_24),
    .sum_n(adders_7_sum_n),
    .carry_n(adders_7_carry_n)
  );
  ive_full_adders adders_8 (
    .a(~node_25),
    .b(~node_26),
    .c(~node_27),
    .sum_n(adders_8_sum_n),
    .carry_n(adders_8_carry_n)
  );
  ive_full_adders adders_9 (
    .a(adders_7_sum_n),
    .b(node_29),
    .c(adders_8_sum_n),
    .sum_n(adders_9_sum_n),
    .carry_n(adders_9_carry_n)
  );
  ive_full_adders adders_10 (
    .a(~node_32),
    .b(~node_33),
    .c(~node_31),
    .sum_n(adders_10_sum_n),
    .carry_n(adders_10_carry_n)
  );
  ive_full_adders adders_11 (
    .a(adders_10_sum_n),
    .b(node_35),
    .c(rows_13),
    .sum_n(adders_11_sum_n),
    .carry_n(adders_11_carry_n)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
