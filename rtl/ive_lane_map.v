// Lane l takes lane stride * l + offset, two cycles later.
//
// Bit j of that index is bit j of l, flipped or not by the bits of l below it. So stage j swaps
// the lanes that differ in bit j, and lanes that agree below bit j share one control.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_lane_map (
  // The clock.
  input  wire clock,
  // An odd number.
  input  wire [5:0] stride,
  // The lane that goes to lane 0.
  input  wire [5:0] offset,
  // A beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // The beat with its lanes moved. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  // Where each lane of the lower half comes from.
  wire [5:0] source_1;
  wire [5:0] source_2;
  wire [5:0] source_3;
  wire [5:0] source_4;
  wire [5:0] source_5;
  wire [5:0] source_6;
  wire [5:0] source_7;
  wire [5:0] source_8;
  wire [5:0] source_9;
  wire [5:0] source_10;
  wire [5:0] source_11;
  wire [5:0] source_12;
  wire [5:0] source_13;
  wire [5:0] source_14;
  wire [5:0] source_15;
  wire [5:0] source_16;
  wire [5:0] source_17;
  wire [5:0] source_18;
  wire [5:0] source_19;
  wire [5:0] source_20;
  wire [5:0] source_21;
  wire [5:0] source_22;
  wire [5:0] source_23;
  wire [5:0] source_24;
  wire [5:0] source_25;
  wire [5:0] source_26;
  wire [5:0] source_27;
  wire [5:0] source_28;
  wire [5:0] source_29;
  wire [5:0] source_30;
  wire [5:0] source_31;
  reg [1791:0] before_q;
  wire [1791:0] stages_0_out_data;
  wire [1791:0] stages_1_out_data;
  wire [1791:0] stages_2_out_data;
  wire [1791:0] stages_3_out_data;
  wire [1791:0] stages_4_out_data;
  wire [1791:0] stages_5_out_data;
  reg [1791:0] after_q;

  assign out_data = after_q;
  assign source_1 = offset + stride;
  assign source_2 = offset + {stride[4:0], 1'b0};
  assign source_3 = source_1 + {stride[4:0], 1'b0};
  assign source_4 = offset + {stride[3:0], 2'd0};
  assign source_5 = source_1 + {stride[3:0], 2'd0};
  assign source_6 = source_2 + {stride[3:0], 2'd0};
  assign source_7 = source_3 + {stride[3:0], 2'd0};
  assign source_8 = offset + {stride[2:0], 3'd0};
  assign source_9 = source_1 + {stride[2:0], 3'd0};
  assign source_10 = source_2 + {stride[2:0], 3'd0};
  assign source_11 = source_3 + {stride[2:0], 3'd0};
  assign source_12 = source_4 + {stride[2:0], 3'd0};
  assign source_13 = source_5 + {stride[2:0], 3'd0};
  assign source_14 = source_6 + {stride[2:0], 3'd0};
  assign source_15 = source_7 + {stride[2:0], 3'd0};
  assign source_16 = offset + {stride[1:0], 4'd0};
  assign source_17 = source_1 + {stride[1:0], 4'd0};
  assign source_18 = source_2 + {stride[1:0], 4'd0};
  assign source_19 = source_3 + {stride[1:0], 4'd0};
  assign source_20 = source_4 + {stride[1:0], 4'd0};
  assign source_21 = source_5 + {stride[1:0], 4'd0};
  assign source_22 = source_6 + {stride[1:0], 4'd0};
  assign source_23 = source_7 + {stride[1:0], 4'd0};
  assign source_24 = source_8 + {stride[1:0], 4'd0};
  assign source_25 = source_9 + {stride[1:0], 4'd0};
  assign source_26 = source_10 + {stride[1:0], 4'd0};
  assign source_27 = source_11 + {stride[1:0], 4'd0};
  assign source_28 = source_12 + {stride[1:0], 4'd0};
  assign source_29 = source_13 + {stride[1:0], 4'd0};
  assign source_30 = source_14 + {stride[1:0], 4'd0};
  assign source_31 = source_15 + {stride[1:0], 4'd0};

  always @(posedge clock) before_q <= in_data;
  always @(posedge clock) after_q <= stages_5_out_data;

  ive_lane_swap_1 stages_0 (
    .clock(clock),
    .will_swap(offset[0]),
    .in_data(before_q),
    .out_data(stages_0_out_data)
  );
  ive_lane_swap_2 stages_1 (
    .clock(clock),
    .will_swap({source_1[1], offset[1]}),
    .in_data(stages_0_out_data),
    .out_data(stages_1_out_data)
  );
  ive_lane_swap_4 stages_2 (
    .clock(clock),
    .will_swap({source_3[2], source_2[2], source_1[2], offset[2]}),
    .in_data(stages_1_out_data),
    .out_data(stages_2_out_data)
  );
  ive_lane_swap_8 stages_3 (
    .clock(clock),
    .will_swap({source_7[3], source_6[3], source_5[3], source_4[3], source_3[3], source_2[3],
      source_1[3], offset[3]}),
    .in_data(stages_2_out_data),
    .out_data(stages_3_out_data)
  );
  ive_lane_swap_16 stages_4 (
    .clock(clock),
    .will_swap({source_15[4], source_14[4], source_13[4], source_12[4], source_11[4], source_10[4],
      source_9[4], source_8[4], source_7[4], source_6[4], source_5[4], source_4[4], source_3[4],
      source_2[4], source_1[4], offset[4]}),
    .in_data(stages_3_out_data),
    .out_data(stages_4_out_data)
  );
  ive_lane_swap_32 stages_5 (
    .clock(clock),
    .will_swap({source_31[5], source_30[5], source_29[5], source_28[5], source_27[5], source_26[5],
      source_25[5], source_24[5], source_23[5], source_22[5], source_21[5], source_20[5],
      source_19[5], source_18[5], source_17[5], source_16[5], source_15[5], source_14[5],
      source_13[5], source_12[5], source_11[5], source_10[5], source_9[5], source_8[5], source_7[5],
      source_6[5], source_5[5], source_4[5], source_3[5], source_2[5], source_1[5], offset[5]}),
    .in_data(stages_4_out_data),
    .out_data(stages_5_out_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
