// Swaps the off-diagonal 2x2 quadrants.
// Generated from RustHDL. Change the Rust, not this file.
module ive_quadrant_swap_2 (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // A beat will come, as many cycles later as for the whole transpose.
  input  wire in_valid,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A beat with the quadrants swapped. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  reg [1:0] beat_q;
  wire [27:0] pairs_0_out_low;
  wire [27:0] pairs_0_out_high;
  wire [27:0] pairs_1_out_low;
  wire [27:0] pairs_1_out_high;
  wire [27:0] pairs_2_out_low;
  wire [27:0] pairs_2_out_high;
  wire [27:0] pairs_3_out_low;
  wire [27:0] pairs_3_out_high;
  wire [27:0] pairs_4_out_low;
  wire [27:0] pairs_4_out_high;
  wire [27:0] pairs_5_out_low;
  wire [27:0] pairs_5_out_high;
  wire [27:0] pairs_6_out_low;
  wire [27:0] pairs_6_out_high;
  wire [27:0] pairs_7_out_low;
  wire [27:0] pairs_7_out_high;
  wire [27:0] pairs_8_out_low;
  wire [27:0] pairs_8_out_high;
  wire [27:0] pairs_9_out_low;
  wire [27:0] pairs_9_out_high;
  wire [27:0] pairs_10_out_low;
  wire [27:0] pairs_10_out_high;
  wire [27:0] pairs_11_out_low;
  wire [27:0] pairs_11_out_high;
  wire [27:0] pairs_12_out_low;
  wire [27:0] pairs_12_out_high;
  wire [27:0] pairs_13_out_low;
  wire [27:0] pairs_13_out_high;
  wire [27:0] pairs_14_out_low;
  wire [27:0] pairs_14_out_high;
  wire [27:0] pairs_15_out_low;
  wire [27:0] pairs_15_out_high;
  wire [27:0] pairs_16_out_low;
  wire [27:0] pairs_16_out_high;
  wire [27:0] pairs_17_out_low;
  wire [27:0] pairs_17_out_high;
  wire [27:0] pairs_18_out_low;
  wire [27:0] pairs_18_out_high;
  wire [27:0] pairs_19_out_low;
  wire [27:0] pairs_19_out_high;
  wire [27:0] pairs_20_out_low;
  wire [27:0] pairs_20_out_high;
  wire [27:0] pairs_21_out_low;
  wire [27:0] pairs_21_out_high;
  wire [27:0] pairs_22_out_low;
  wire [27:0] pairs_22_out_high;
  wire [27:0] pairs_23_out_low;
  wire [27:0] pairs_23_out_high;
  wire [27:0] pairs_24_out_low;
  wire [27:0] pairs_24_out_high;
  wire [27:0] pairs_25_out_low;
  wire [27:0] pairs_25_out_high;
  wire [27:0] pairs_26_out_low;
  wire [27:0] pairs_26_out_high;
  wire [27:0] pairs_27_out_low;
  wire [27:0] pairs_27_out_high;
  wire [27:0] pairs_28_out_low;
  wire [27:0] pairs_28_out_high;
  wire [27:0] pairs_29_out_low;
  wire [27:0] pairs_29_out_high;
  wire [27:0] pairs_30_out_low;
  wire [27:0] pairs_30_out_high;
  wire [27:0] pairs_31_out_low;
  wire [27:0] pairs_31_out_high;

  assign out_data = {pairs_31_out_high, pairs_30_out_high, pairs_31_out_low, pairs_30_out_low,
      pairs_29_out_high, pairs_28_out_high, pairs_29_out_low, pairs_28_out_low, pairs_27_out_high,
      pairs_26_out_high, pairs_27_out_low, pairs_26_out_low, pairs_25_out_high, pairs_24_out_high,
      pairs_25_out_low, pairs_24_out_low, pairs_23_out_high, pairs_22_out_high, pairs_23_out_low,
      pairs_22_out_low, pairs_21_out_high, pairs_20_out_high, pairs_21_out_low, pairs_20_out_low,
      pairs_19_out_high, pairs_18_out_high, pairs_19_out_low, pairs_18_out_low, pairs_17_out_high,
      pairs_16_out_high, pairs_17_out_low, pairs_16_out_low, pairs_15_out_high, pairs_14_out_high,
      pairs_15_out_low, pairs_14_out_low, pairs_13_out_high, pairs_12_out_high, pairs_13_out_low,
      pairs_12_out_low, pairs_11_out_high, pairs_10_out_high, pairs_11_out_low, pairs_10_out_low,
      pairs_9_out_high, pairs_8_out_high, pairs_9_out_low, pairs_8_out_low, pairs_7_out_high,
      pairs_6_out_high, pairs_7_out_low, pairs_6_out_low, pairs_5_out_high, pairs_4_out_high,
      pairs_5_out_low, pairs_4_out_low, pairs_3_out_high, pairs_2_out_high, pairs_3_out_low,
      pairs_2_out_low, pairs_1_out_high, pairs_0_out_high, pairs_1_out_low, pairs_0_out_low};

  always @(posedge clock) if (reset) beat_q <= 2'd0; else beat_q <= beat_q + {1'b0, in_valid};

  ive_commutator_2 pairs_0 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[27:0]),
    .in_high(in_data[83:56]),
    .out_low(pairs_0_out_low),
    .out_high(pairs_0_out_high)
  );
  ive_commutator_2 pairs_1 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[55:28]),
    .in_high(in_data[111:84]),
    .out_low(pairs_1_out_low),
    .out_high(pairs_1_out_high)
  );
  ive_commutator_2 pairs_2 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[139:112]),
    .in_high(in_data[195:168]),
    .out_low(pairs_2_out_low),
    .out_high(pairs_2_out_high)
  );
  ive_commutator_2 pairs_3 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[167:140]),
    .in_high(in_data[223:196]),
    .out_low(pairs_3_out_low),
    .out_high(pairs_3_out_high)
  );
  ive_commutator_2 pairs_4 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[251:224]),
    .in_high(in_data[307:280]),
    .out_low(pairs_4_out_low),
    .out_high(pairs_4_out_high)
  );
  ive_commutator_2 pairs_5 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[279:252]),
    .in_high(in_data[335:308]),
    .out_low(pairs_5_out_low),
    .out_high(pairs_5_out_high)
  );
  ive_commutator_2 pairs_6 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[363:336]),
    .in_high(in_data[419:392]),
    .out_low(pairs_6_out_low),
    .out_high(pairs_6_out_high)
  );
  ive_commutator_2 pairs_7 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[391:364]),
    .in_high(in_data[447:420]),
    .out_low(pairs_7_out_low),
    .out_high(pairs_7_out_high)
  );
  ive_commutator_2 pairs_8 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[475:448]),
    .in_high(in_data[531:504]),
    .out_low(pairs_8_out_low),
    .out_high(pairs_8_out_high)
  );
  ive_commutator_2 pairs_9 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[503:476]),
    .in_high(in_data[559:532]),
    .out_low(pairs_9_out_low),
    .out_high(pairs_9_out_high)
  );
  ive_commutator_2 pairs_10 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[587:560]),
    .in_high(in_data[643:616]),
    .out_low(pairs_10_out_low),
    .out_high(pairs_10_out_high)
  );
  ive_commutator_2 pairs_11 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[615:588]),
    .in_high(in_data[671:644]),
    .out_low(pairs_11_out_low),
    .out_high(pairs_11_out_high)
  );
  ive_commutator_2 pairs_12 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[699:672]),
    .in_high(in_data[755:728]),
    .out_low(pairs_12_out_low),
    .out_high(pairs_12_out_high)
  );
  ive_commutator_2 pairs_13 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[727:700]),
    .in_high(in_data[783:756]),
    .out_low(pairs_13_out_low),
    .out_high(pairs_13_out_high)
  );
  ive_commutator_2 pairs_14 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[811:784]),
    .in_high(in_data[867:840]),
    .out_low(pairs_14_out_low),
    .out_high(pairs_14_out_high)
  );
  ive_commutator_2 pairs_15 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[839:812]),
    .in_high(in_data[895:868]),
    .out_low(pairs_15_out_low),
    .out_high(pairs_15_out_high)
  );
  ive_commutator_2 pairs_16 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[923:896]),
    .in_high(in_data[979:952]),
    .out_low(pairs_16_out_low),
    .out_high(pairs_16_out_high)
  );
  ive_commutator_2 pairs_17 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[951:924]),
    .in_high(in_data[1007:980]),
    .out_low(pairs_17_out_low),
    .out_high(pairs_17_out_high)
  );
  ive_commutator_2 pairs_18 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1035:1008]),
    .in_high(in_data[1091:1064]),
    .out_low(pairs_18_out_low),
    .out_high(pairs_18_out_high)
  );
  ive_commutator_2 pairs_19 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1063:1036]),
    .in_high(in_data[1119:1092]),
    .out_low(pairs_19_out_low),
    .out_high(pairs_19_out_high)
  );
  ive_commutator_2 pairs_20 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1147:1120]),
    .in_high(in_data[1203:1176]),
    .out_low(pairs_20_out_low),
    .out_high(pairs_20_out_high)
  );
  ive_commutator_2 pairs_21 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1175:1148]),
    .in_high(in_data[1231:1204]),
    .out_low(pairs_21_out_low),
    .out_high(pairs_21_out_high)
  );
  ive_commutator_2 pairs_22 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1259:1232]),
    .in_high(in_data[1315:1288]),
    .out_low(pairs_22_out_low),
    .out_high(pairs_22_out_high)
  );
  ive_commutator_2 pairs_23 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1287:1260]),
    .in_high(in_data[1343:1316]),
    .out_low(pairs_23_out_low),
    .out_high(pairs_23_out_high)
  );
  ive_commutator_2 pairs_24 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1371:1344]),
    .in_high(in_data[1427:1400]),
    .out_low(pairs_24_out_low),
    .out_high(pairs_24_out_high)
  );
  ive_commutator_2 pairs_25 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1399:1372]),
    .in_high(in_data[1455:1428]),
    .out_low(pairs_25_out_low),
    .out_high(pairs_25_out_high)
  );
  ive_commutator_2 pairs_26 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1483:1456]),
    .in_high(in_data[1539:1512]),
    .out_low(pairs_26_out_low),
    .out_high(pairs_26_out_high)
  );
  ive_commutator_2 pairs_27 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1511:1484]),
    .in_high(in_data[1567:1540]),
    .out_low(pairs_27_out_low),
    .out_high(pairs_27_out_high)
  );
  ive_commutator_2 pairs_28 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1595:1568]),
    .in_high(in_data[1651:1624]),
    .out_low(pairs_28_out_low),
    .out_high(pairs_28_out_high)
  );
  ive_commutator_2 pairs_29 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1623:1596]),
    .in_high(in_data[1679:1652]),
    .out_low(pairs_29_out_low),
    .out_high(pairs_29_out_high)
  );
  ive_commutator_2 pairs_30 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1707:1680]),
    .in_high(in_data[1763:1736]),
    .out_low(pairs_30_out_low),
    .out_high(pairs_30_out_high)
  );
  ive_commutator_2 pairs_31 (
    .clock(clock),
    .will_cross(beat_q[1]),
    .in_low(in_data[1735:1708]),
    .in_high(in_data[1791:1764]),
    .out_low(pairs_31_out_low),
    .out_high(pairs_31_out_high)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
