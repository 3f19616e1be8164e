// Radix-4 rows that sum to a * b; b is recoded.
// Generated from RustHDL. Change the Rust, not this file.
module ive_partial_products_28x28 (
  // The first factor.
  input  wire [27:0] a,
  // The second factor, recoded.
  input  wire [27:0] b,
  // A multiple of a for each base-4 digit of b, in its place.
  output wire [55:0] rows_0,
  // The same, number 1.
  output wire [55:0] rows_1,
  // The same, number 2.
  output wire [55:0] rows_2,
  // The same, number 3.
  output wire [55:0] rows_3,
  // The same, number 4.
  output wire [55:0] rows_4,
  // The same, number 5.
  output wire [55:0] rows_5,
  // The same, number 6.
  output wire [55:0] rows_6,
  // The same, number 7.
  output wire [55:0] rows_7,
  // The same, number 8.
  output wire [55:0] rows_8,
  // The same, number 9.
  output wire [55:0] rows_9,
  // The same, number 10.
  output wire [55:0] rows_10,
  // The same, number 11.
  output wire [55:0] rows_11,
  // The same, number 12.
  output wire [55:0] rows_12,
  // The same, number 13.
  output wire [55:0] rows_13
);
  wire negative_0;
  wire negative_1;
  wire negative_2;
  wire negative_3;
  wire negative_4;
  wire negative_5;
  wire negative_6;
  wire negative_7;
  wire negative_8;
  wire negative_9;
  wire negative_10;
  wire negative_11;
  wire negative_12;
  wire negative_13;
  wire [55:0] row;
  wire [28:0] multiples_0_y;
  wire [28:0] multiples_1_y;
  wire [28:0] multiples_2_y;
  wire [28:0] multiples_3_y;
  wire [28:0] multiples_4_y;
  wire [28:0] multiples_5_y;
  wire [28:0] multiples_6_y;
  wire [28:0] multiples_7_y;
  wire [28:0] multiples_8_y;
  wire [28:0] multiples_9_y;
  wire [28:0] multiples_10_y;
  wire [28:0] multiples_11_y;
  wire [28:0] multiples_12_y;
  wire [28:0] multiples_13_y;

  assign rows_0 = {24'd0, ~negative_0, negative_0, negative_0, multiples_0_y};
  assign rows_1 = {24'd1, ~negative_1, multiples_1_y, 1'b0, negative_0};
  assign rows_2 = {22'd1, ~negative_2, multiples_2_y, 1'b0, negative_1, 2'd0};
  assign rows_3 = {20'd1, ~negative_3, multiples_3_y, 1'b0, negative_2, 4'd0};
  assign rows_4 = {18'd1, ~negative_4, multiples_4_y, 1'b0, negative_3, 6'd0};
  assign rows_5 = {16'd1, ~negative_5, multiples_5_y, 1'b0, negative_4, 8'd0};
  assign rows_6 = {14'd1, ~negative_6, multiples_6_y, 1'b0, negative_5, 10'd0};
  assign rows_7 = {12'd1, ~negative_7, multiples_7_y, 1'b0, negative_6, 12'd0};
  assign rows_8 = {10'd1, ~negative_8, multiples_8_y, 1'b0, negative_7, 14'd0};
  assign rows_9 = {8'd1, ~negative_9, multiples_9_y, 1'b0, negative_8, 16'd0};
  assign rows_10 = {6'd1, ~negative_10, multiples_10_y, 1'b0, negative_9, 18'd0};
  assign rows_11 = {4'd1, ~negative_11, multiples_11_y, 1'b0, negative_10, 20'd0};
  assign rows_12 = {2'd1, ~negative_12, multiples_12_y, 1'b0, negative_11, 22'd0};
  assign rows_13 = {row[55:25], negative_12, row[23:0]};
  assign negative_0 = b[1:0] == 2'd0;
  assign negative_1 = b[3:2] == 2'd0;
  assign negative_2 = b[5:4] == 2'd0;
  assign negative_3 = b[7:6] == 2'd0;
  assign negative_4 = b[9:8] == 2'd0;
  assign negative_5 = b[11:10] == 2'd0;
  assign negative_6 = b[13:12] == 2'd0;
  assign negative_7 = b[15:14] == 2'd0;
  assign negative_8 = b[17:16] == 2'd0;
  assign negative_9 = b[19:18] == 2'd0;
  assign negative_10 = b[21:20] == 2'd0;
  assign negative_11 = b[23:22] == 2'd0;
  assign negative_12 = b[25:24] == 2'd0;
  assign negative_13 = 1'b0;
  assign row = {~negative_13, multiples_13_y, 26'd0};

  ive_multiple multiples_0 (
    .a(a),
    .minus_one(negative_0),
    .one(b[1:0] == 2'd2),
    .two(b[1:0] == 2'd3),
    .y(multiples_0_y)
  );
  ive_multiple multiples_1 (
    .a(a),
    .minus_one(negative_1),
    .one(b[3:2] == 2'd2),
    .two(b[3:2] == 2'd3),
    .y(multiples_1_y)
  );
  ive_multiple multiples_2 (
    .a(a),
    .minus_one(negative_2),
    .one(b[5:4] == 2'd2),
    .two(b[5:4] == 2'd3),
    .y(multiples_2_y)
  );
  ive_multiple multiples_3 (
    .a(a),
    .minus_one(negative_3),
    .one(b[7:6] == 2'd2),
    .two(b[7:6] == 2'd3),
    .y(multiples_3_y)
  );
  ive_multiple multiples_4 (
    .a(a),
    .minus_one(negative_4),
    .one(b[9:8] == 2'd2),
    .two(b[9:8] == 2'd3),
    .y(multiples_4_y)
  );
  ive_multiple multiples_5 (
    .a(a),
    .minus_one(negative_5),
    .one(b[11:10] == 2'd2),
    .two(b[11:10] == 2'd3),
    .y(multiples_5_y)
  );
  ive_multiple multiples_6 (
    .a(a),
    .minus_one(negative_6),
    .one(b[13:12] == 2'd2),
    .two(b[13:12] == 2'd3),
    .y(multiples_6_y)
  );
  ive_multiple multiples_7 (
    .a(a),
    .minus_one(negative_7),
    .one(b[15:14] == 2'd2),
    .two(b[15:14] == 2'd3),
    .y(multiples_7_y)
  );
  ive_multiple multiples_8 (
    .a(a),
    .minus_one(negative_8),
    .one(b[17:16] == 2'd2),
    .two(b[17:16] == 2'd3),
    .y(multiples_8_y)
  );
  ive_multiple multiples_9 (
    .a(a),
    .minus_one(negative_9),
    .one(b[19:18] == 2'd2),
    .two(b[19:18] == 2'd3),
    .y(multiples_9_y)
  );
  ive_multiple multiples_10 (
    .a(a),
    .minus_one(negative_10),
    .one(b[21:20] == 2'd2),
    .two(b[21:20] == 2'd3),
    .y(multiples_10_y)
  );
  ive_multiple multiples_11 (
    .a(a),
    .minus_one(negative_11),
    .one(b[23:22] == 2'd2),
    .two(b[23:22] == 2'd3),
    .y(multiples_11_y)
  );
  ive_multiple multiples_12 (
    .a(a),
    .minus_one(negative_12),
    .one(b[25:24] == 2'd2),
    .two(b[25:24] == 2'd3),
    .y(multiples_12_y)
  );
  ive_multiple multiples_13 (
    .a(a),
    .minus_one(negative_13),
    .one(b[27:26] == 2'd2),
    .two(b[27:26] == 2'd3),
    .y(multiples_13_y)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
