// Adds 28 rows into two.
//
// A library's full adder inverts both outputs. An adder works as well on complements, so every
// other level of the tree takes complements, and synthesis cancels the inverters between levels.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_carry_save_28 (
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
  // The same, number 14.
  input  wire [55:0] rows_14,
  // The same, number 15.
  input  wire [55:0] rows_15,
  // The same, number 16.
  input  wire [55:0] rows_16,
  // The same, number 17.
  input  wire [55:0] rows_17,
  // The same, number 18.
  input  wire [55:0] rows_18,
  // The same, number 19.
  input  wire [55:0] rows_19,
  // The same, number 20.
  input  wire [55:0] rows_20,
  // The same, number 21.
  input  wire [55:0] rows_21,
  // The same, number 22.
  input  wire [55:0] rows_22,
  // The same, number 23.
  input  wire [55:0] rows_23,
  // The same, number 24.
  input  wire [55:0] rows_24,
  // The same, number 25.
  input  wire [55:0] rows_25,
  // The same, number 26.
  input  wire [55:0] rows_26,
  // The same, number 27.
  input  wire [55:0] rows_27,
  // One of the two rows that are left.
  output wire [55:0] sum,
  // The other.
  output wire [55:0] carry
);
  // The input rows, then each adder's sum and carry.
  wire [55:0] node_29;
  wire [55:0] node_31;
  wire [55:0] node_33;
  wire [55:0] node_35;
  wire [55:0] node_37;
  wire [55:0] node_39;
  wire [55:0] node_41;
  wire [55:0] node_43;
  wire [55:0] node_45;
  wire [55:0] node_46;
  wire [55:0] node_47;
  wire [55:0] node_48;
  wire [55:0] node_49;
  wire [55:0] node_50;
  wire [55:0] node_51;
  wire [55:0] node_52;
  wire [55:0] node_53;
  wire [55:0] node_54;
  wire [55:0] node_55;
  wire [55:0] node_56;
  wire [55:0] node_57;
  wire [55:0] node_59;
  wire [55:0] node_61;
  wire [55:0] node_63;
  wire [55:0] node_65;
  wire [55:0] node_66;
  wire [55:0] node_67;
  wire [55:0] node_68;
  wire [55:0] node_69;
  wire [55:0] node_70;
  wire [55:0] node_71;
  wire [55:0] node_73;
  wire [55:0] node_75;
  wire [55:0] node_76;
  wire [55:0] node_77;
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
  wire [55:0] adders_12_sum_n;
  wire [55:0] adders_12_carry_n;
  wire [55:0] adders_13_sum_n;
  wire [55:0] adders_13_carry_n;
  wire [55:0] adders_14_sum_n;
  wire [55:0] adders_14_carry_n;
  wire [55:0] adders_15_sum_n;
  wire [55:0] adders_15_carry_n;
  wire [55:0] adders_16_sum_n;
  wire [55:0] adders_16_carry_n;
  wire [55:0] adders_17_sum_n;
  wire [55:0] adders_17_carry_n;
  wire [55:0] adders_18_sum_n;
  wire [55:0] adders_18_carry_n;
  wire [55:0] adders_19_sum_n;
  wire [55:0] adders_19_carry_n;
  wire [55:0] adders_20_sum_n;
  wire [55:0] adders_20_carry_n;
  wire [55:0] adders_21_sum_n;
  wire [55:0] adders_21_carry_n;
  wire [55:0] adders_22_sum_n;
  wire [55:0] adders_22_carry_n;
  wire [55:0] adders_23_sum_n;
  wire [55:0] adders_23_carry_n;
  wire [55:0] adders_24_sum_n;
  wire [55:0] adders_24_carry_n;
  wire [55:0] adders_25_carry_n;

  assign node_29 = {adders_0_carry_n[54:0], 1'b0};
  assign node_31 = {adders_1_carry_n[54:0], 1'b0};
  assign node_33 = {adders_2_carry_n[54:0], 1'b0};
  assign node_35 = {adders_3_carry_n[54:0], 1'b0};
  assign node_37 = {adders_4_carry_n[54:0], 1'b0};
  assign node_39 = {adders_5_carry_n[54:0], 1'b0};
  assign node_41 = {adders_6_carry_n[54:0], 1'b0};
  assign node_43 = {adders_7_carry_n[54:0], 1'b0};
  assign node_45 = {adders_8_carry_n[54:0], 1'b0};
  assign node_46 = ~adders_9_sum_n;
  assign node_47 = {~adders_9_carry_n[54:0], 1'b0};
  assign node_48 = ~adders_10_sum_n;
  assign node_49 = {~adders_10_carry_n[54:0], 1'b0};
  assign node_50 = ~adders_11_sum_n;
  assign node_51 = {~adders_11_carry_n[54:0], 1'b0};
  assign node_52 = ~adders_12_sum_n;
  assign node_53 = {~adders_12_carry_n[54:0], 1'b0};
  assign node_54 = ~adders_13_sum_n;
  assign node_55 = {~adders_13_carry_n[54:0], 1'b0};
  assign node_56 = ~adders_14_sum_n;
  assign node_57 = {~adders_14_carry_n[54:0], 1'b0};
  assign node_59 = {adders_15_carry_n[54:0], 1'b0};
  assign node_61 = {adders_16_carry_n[54:0], 1'b0};
  assign node_63 = {adders_17_carry_n[54:0], 1'b0};
  assign node_65 = {adders_18_carry_n[54:0], 1'b0};
  assign node_66 = ~adders_19_sum_n;
  assign node_67 = {~adders_19_carry_n[54:0], 1'b0};
  assign node_68 = ~adders_20_sum_n;
  assign node_69 = {~adders_20_carry_n[54:0], 1'b0};
  assign node_70 = ~adders_21_sum_n;
  assign node_71 = {~adders_21_carry_n[54:0], 1'b0};
  assign node_73 = {adders_22_carry_n[54:0], 1'b0};
  assign node_75 = {adders_23_carry_n[54:0], 1'b0};
  assign node_76 = ~adders_24_sum_n;
  assign node_77 = {~adders_24_carry_n[54:0], 1'b0};
  assign carry = {adders_25_carry_n[54:0], 1'b0};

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
    .a(~rows_12),
    .b(~rows_13),
    .c(~rows_14),
    .sum_n(adders_4_sum_n),
    .carry_n(adders_4_carry_n)
  );
  ive_full_adders adders_5 (
    .a(~rows_15),
    .b(~rows_16),
    .c(~rows_17),
    .sum_n(adders_5_sum_n),
    .carry_n(adders_5_carry_n)
  );
  ive_full_adders adders_6 (
    .a(~rows_18),
    .b(~rows_19),
    .c(~rows_20),
    .sum_n(adders_6_sum_n),
    .carry_n(adders_6_carry_n)
  );
  ive_full_adders adders_7 (
    .a(~rows_21),
    .b(~rows_22),
    .c(~rows_23),
    .sum_n(adders_7_sum_n),
    .carry_n(adders_7_carry_n)
  );
  ive_full_adders adders_8 (
    .a(~rows_24),
    .b(~rows_25),
    .c(~rows_26),
    .sum_n(adders_8_sum_n),
    .carry_n(adders_8_carry_n)
  );
  ive_full_adders adders_9 (
    .a(adders_0_sum_n),
    .b(node_29),
    .c(adders_1_sum_n),
    .sum_n(adders_9_sum_n),
    .carry_n(adders_9_carry_n)
  );
  ive_full_adders adders_10 (
    .a(node_31),
    .b(adders_2_sum_n),
    .c(node_33),
    .sum_n(adders_10_sum_n),
    .carry_n(adders_10_carry_n)
  );
  ive_full_adders adders_11 (
    .a(adders_3_sum_n),
    .b(node_35),
    .c(adders_4_sum_n),
    .sum_n(adders_11_sum_n),
    .carry_n(adders_11_carry_n)
  );
  ive_full_adders adders_12 (
    .a(node_37),
    .b(adders_5_sum_n),
    .c(node_39),
    .sum_n(adders_12_sum_n),
    .carry_n(adders_12_carry_n)
  );
  ive_full_adders adders_13 (
    .a(adders_6_sum_n),
    .b(node_41),
    .c(adders_7_sum_n),
    .sum_n(adders_13_sum_n),
    .carry_n(adders_13_carry_n)
  );
  ive_full_adders adders_14 (
    .a(node_43),
    .b(adders_8_sum_n),
    .c(node_45),
    .sum_n(adders_14_sum_n),
    .carry_n(adders_14_carry_n)
  );
  ive_full_adders adders_15 (
    .a(~node_46),
    .b(~node_47),
    .c(~node_48),
    .sum_n(adders_15_sum_n),
    .carry_n(adders_15_carry_n)
  );
  ive_full_adders adders_16 (
    .a(~node_49),
    .b(~node_50),
    .c(~node_51),
    .sum_n(adders_16_sum_n),
    .carry_n(adders_16_carry_n)
  );
  ive_full_adders adders_17 (
    .a(~node_52),
    .b(~node_53),
    .c(~node_54),
    .sum_n(adders_17_sum_n),
    .carry_n(adders_17_carry_n)
  );
  ive_full_adders adders_18 (
    .a(~node_55),
    .b(~node_56),
    .c(~node_57),
    .sum_n(adders_18_sum_n),
    .carry_n(adders_18_carry_n)
  );
  ive_full_adders adders_19 (
    .a(adders_15_sum_n),
    .b(node_59),
    .c(adders_16_sum_n),
    .sum_n(adders_19_sum_n),
    .carry_n(adders_19_carry_n)
  );
  ive_full_adders adders_20 (
    .a(node_61),
    .b(adders_17_sum_n),
    .c(node_63),
    .sum_n(adders_20_sum_n),
    .carry_n(adders_20_carry_n)
  );
  ive_full_adders adders_21 (
    .a(adders_18_sum_n),
    .b(node_65),
    .c(rows_27),
    .sum_n(adders_21_sum_n),
    .carry_n(adders_21_carry_n)
  );
  ive_full_adders adders_22 (
    .a(~node_66),
    .b(~node_67),
    .c(~node_68),
    .sum_n(adders_22_sum_n),
    .carry_n(adders_22_carry_n)
  );
  ive_full_adders adders_23 (
    .a(~node_69),
    .b(~node_70),
    .c(~node_71),
    .sum_n(adders_23_sum_n),
    .carry_n(adders_23_carry_n)
  );
  ive_full_adders adders_24 (
    .a(adders_22_sum_n),
    .b(node_73),
    .c(adders_23_sum_n),
    .sum_n(adders_24_sum_n),
    .carry_n(adders_24_carry_n)
  );
  ive_full_adders adders_25 (
    .a(~node_76),
    .b(~node_77),
    .c(~node_75),
    .sum_n(sum),
    .carry_n(adders_25_carry_n)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
