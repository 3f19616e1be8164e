// Generates each lane's twist factor, beat by beat.
//
// At beat t, lane l needs psi^(t(2l+1)) going forward and N^-1*psi^(-l(2t+1)) going back: a
// geometric sequence in t. The first SEEDS terms come from a table. A column of cells multiplies
// each term by steps and returns it as advanced just when it is due, that many beats later.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_twist_factors (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // A beat will come in the next cycle.
  input  wire will_be_valid,
  // The beat's result is to be scaled.
  input  wire scale,
  // The beat's transform. Fields: prime[1:0], inverse[2].
  input  wire [2:0] transform,
  // What the multipliers have made of earlier factors and their ratios. 64 lanes of 28 bits, lane 0
  // lowest.
  input  wire [1791:0] advanced,
  // The factors, times R. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] factors,
  // The same, recoded, and lead cycles later. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] recoded,
  // Each lane's ratio between factors four beats apart, times R and recoded. 64 lanes of 28 bits,
  // lane 0 lowest.
  output wire [1791:0] steps,
  // The beat's prime.
  output wire [1:0] prime
);
  localparam TRANSFORM_PRIME = 0;

  reg [5:0] beat_q;
  reg [1:0] seed_q;
  wire seeding_d;
  reg seeding_q;
  wire advancing_d;
  reg advancing_q;
  wire [1791:0] seed_rom_data;
  wire [27:0] lanes_0_factor;
  wire [27:0] lanes_0_recoded;
  wire [27:0] lanes_1_factor;
  wire [27:0] lanes_1_recoded;
  wire [27:0] lanes_2_factor;
  wire [27:0] lanes_2_recoded;
  wire [27:0] lanes_3_factor;
  wire [27:0] lanes_3_recoded;
  wire [27:0] lanes_4_factor;
  wire [27:0] lanes_4_recoded;
  wire [27:0] lanes_5_factor;
  wire [27:0] lanes_5_recoded;
  wire [27:0] lanes_6_factor;
  wire [27:0] lanes_6_recoded;
  wire [27:0] lanes_7_factor;
  wire [27:0] lanes_7_recoded;
  wire [27:0] lanes_8_factor;
  wire [27:0] lanes_8_recoded;
  wire [27:0] lanes_9_factor;
  wire [27:0] lanes_9_recoded;
  wire [27:0] lanes_10_factor;
  wire [27:0] lanes_10_recoded;
  wire [27:0] lanes_11_factor;
  wire [27:0] lanes_11_recoded;
  wire [27:0] lanes_12_factor;
  wire [27:0] lanes_12_recoded;
  wire [27:0] lanes_13_factor;
  wire [27:0] lanes_13_recoded;
  wire [27:0] lanes_14_factor;
  wire [27:0] lanes_14_recoded;
  wire [27:0] lanes_15_factor;
  wire [27:0] lanes_15_recoded;
  wire [27:0] lanes_16_factor;
  wire [27:0] lanes_16_recoded;
  wire [27:0] lanes_17_factor;
  wire [27:0] lanes_17_recoded;
  wire [27:0] lanes_18_factor;
  wire [27:0] lanes_18_recoded;
  wire [27:0] lanes_19_factor;
  wire [27:0] lanes_19_recoded;
  wire [27:0] lanes_20_factor;
  wire [27:0] lanes_20_recoded;
  wire [27:0] lanes_21_factor;
  wire [27:0] lanes_21_recoded;
  wire [27:0] lanes_22_factor;
  wire [27:0] lanes_22_recoded;
  wire [27:0] lanes_23_factor;
  wire [27:0] lanes_23_recoded;
  wire [27:0] lanes_24_factor;
  wire [27:0] lanes_24_recoded;
  wire [27:0] lanes_25_factor;
  wire [27:0] lanes_25_recoded;
  wire [27:0] lanes_26_factor;
  wire [27:0] lanes_26_recoded;
  wire [27:0] lanes_27_factor;
  wire [27:0] lanes_27_recoded;
  wire [27:0] lanes_28_factor;
  wire [27:0] lanes_28_recoded;
  wire [27:0] lanes_29_factor;
  wire [27:0] lanes_29_recoded;
  wire [27:0] lanes_30_factor;
  wire [27:0] lanes_30_recoded;
  wire [27:0] lanes_31_factor;
  wire [27:0] lanes_31_recoded;
  wire [27:0] lanes_32_factor;
  wire [27:0] lanes_32_recoded;
  wire [27:0] lanes_33_factor;
  wire [27:0] lanes_33_recoded;
  wire [27:0] lanes_34_factor;
  wire [27:0] lanes_34_recoded;
  wire [27:0] lanes_35_factor;
  wire [27:0] lanes_35_recoded;
  wire [27:0] lanes_36_factor;
  wire [27:0] lanes_36_recoded;
  wire [27:0] lanes_37_factor;
  wire [27:0] lanes_37_recoded;
  wire [27:0] lanes_38_factor;
  wire [27:0] lanes_38_recoded;
  wire [27:0] lanes_39_factor;
  wire [27:0] lanes_39_recoded;
  wire [27:0] lanes_40_factor;
  wire [27:0] lanes_40_recoded;
  wire [27:0] lanes_41_factor;
  wire [27:0] lanes_41_recoded;
  wire [27:0] lanes_42_factor;
  wire [27:0] lanes_42_recoded;
  wire [27:0] lanes_43_factor;
  wire [27:0] lanes_43_recoded;
  wire [27:0] lanes_44_factor;
  wire [27:0] lanes_44_recoded;
  wire [27:0] lanes_45_factor;
  wire [27:0] lanes_45_recoded;
  wire [27:0] lanes_46_factor;
  wire [27:0] lanes_46_recoded;
  wire [27:0] lanes_47_factor;
  wire [27:0] lanes_47_recoded;
  wire [27:0] lanes_48_factor;
  wire [27:0] lanes_48_recoded;
  wire [27:0] lanes_49_factor;
  wire [27:0] lanes_49_recoded;
  wire [27:0] lanes_50_factor;
  wire [27:0] lanes_50_recoded;
  wire [27:0] lanes_51_factor;
  wire [27:0] lanes_51_recoded;
  wire [27:0] lanes_52_factor;
  wire [27:0] lanes_52_recoded;
  wire [27:0] lanes_53_factor;
  wire [27:0] lanes_53_recoded;
  wire [27:0] lanes_54_factor;
  wire [27:0] lanes_54_recoded;
  wire [27:0] lanes_55_factor;
  wire [27:0] lanes_55_recoded;
  wire [27:0] lanes_56_factor;
  wire [27:0] lanes_56_recoded;
  wire [27:0] lanes_57_factor;
  wire [27:0] lanes_57_recoded;
  wire [27:0] lanes_58_factor;
  wire [27:0] lanes_58_recoded;
  wire [27:0] lanes_59_factor;
  wire [27:0] lanes_59_recoded;
  wire [27:0] lanes_60_factor;
  wire [27:0] lanes_60_recoded;
  wire [27:0] lanes_61_factor;
  wire [27:0] lanes_61_recoded;
  wire [27:0] lanes_62_factor;
  wire [27:0] lanes_62_recoded;
  wire [27:0] lanes_63_factor;
  wire [27:0] lanes_63_recoded;

  assign factors = {lanes_63_factor, lanes_62_factor, lanes_61_factor, lanes_60_factor,
      lanes_59_factor, lanes_58_factor, lanes_57_factor, lanes_56_factor, lanes_55_factor,
      lanes_54_factor, lanes_53_factor, lanes_52_factor, lanes_51_factor, lanes_50_factor,
      lanes_49_factor, lanes_48_factor, lanes_47_factor, lanes_46_factor, lanes_45_factor,
      lanes_44_factor, lanes_43_factor, lanes_42_factor, lanes_41_factor, lanes_40_factor,
      lanes_39_factor, lanes_38_factor, lanes_37_factor, lanes_36_factor, lanes_35_factor,
      lanes_34_factor, lanes_33_factor, lanes_32_factor, lanes_31_factor, lanes_30_factor,
      lanes_29_factor, lanes_28_factor, lanes_27_factor, lanes_26_factor, lanes_25_factor,
      lanes_24_factor, lanes_23_factor, lanes_22_factor, lanes_21_factor, lanes_20_factor,
      lanes_19_factor, lanes_18_factor, lanes_17_factor, lanes_16_factor, lanes_15_factor,
      lanes_14_factor, lanes_13_factor, lanes_12_factor, lanes_11_factor, lanes_10_factor,
      lanes_9_factor, lanes_8_factor, lanes_7_factor, lanes_6_factor, lanes_5_factor,
      lanes_4_factor, lanes_3_factor, lanes_2_factor, lanes_1_factor, lanes_0_factor};
  assign recoded = {lanes_63_recoded, lanes_62_recoded, lanes_61_recoded, lanes_60_recoded,
      lanes_59_recoded, lanes_58_recoded, lanes_57_recoded, lanes_56_recoded, lanes_55_recoded,
      lanes_54_recoded, lanes_53_recoded, lanes_52_recoded, lanes_51_recoded, lanes_50_recoded,
      lanes_49_recoded, lanes_48_recoded, lanes_47_recoded, lanes_46_recoded, lanes_45_recoded,
      lanes_44_recoded, lanes_43_recoded, lanes_42_recoded, lanes_41_recoded, lanes_40_recoded,
      lanes_39_recoded, lanes_38_recoded, lanes_37_recoded, lanes_36_recoded, lanes_35_recoded,
      lanes_34_recoded, lanes_33_recoded, lanes_32_recoded, lanes_31_recoded, lanes_30_recoded,
      lanes_29_recoded, lanes_28_recoded, lanes_27_recoded, lanes_26_recoded, lanes_25_recoded,
      lanes_24_recoded, lanes_23_recoded, lanes_22_recoded, lanes_21_recoded, lanes_20_recoded,
      lanes_19_recoded, lanes_18_recoded, lanes_17_recoded, lanes_16_recoded, lanes_15_recoded,
      lanes_14_recoded, lanes_13_recoded, lanes_12_recoded, lanes_11_recoded, lanes_10_recoded,
      lanes_9_recoded, lanes_8_recoded, lanes_7_recoded, lanes_6_recoded, lanes_5_recoded,
      lanes_4_recoded, lanes_3_recoded, lanes_2_recoded, lanes_1_recoded, lanes_0_recoded};
  assign prime = transform[TRANSFORM_PRIME +: 2];
  assign seeding_d = will_be_valid & ~advancing_d;
  assign advancing_d = 6'd4 <= beat_q;

  always @(posedge clock) if (reset) beat_q <= 6'd0; else beat_q <= beat_q + {5'd0, will_be_valid};
  always @(posedge clock) seed_q <= seeding_d ? beat_q[1:0] : 2'd0;
  always @(posedge clock) seeding_q <= seeding_d;
  always @(posedge clock) advancing_q <= advancing_d;

  ive_twist_seed_rom seed_rom (
    .address({scale, transform, seed_q}),
    .data(seed_rom_data)
  );
  ive_twist_step_rom step_rom (
    .address(transform),
    .data(steps)
  );
  ive_twist_factor lanes_0 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[27:0]),
    .advanced(advanced[27:0]),
    .factor(lanes_0_factor),
    .recoded(lanes_0_recoded)
  );
  ive_twist_factor lanes_1 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[55:28]),
    .advanced(advanced[55:28]),
    .factor(lanes_1_factor),
    .recoded(lanes_1_recoded)
  );
  ive_twist_factor lanes_2 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[83:56]),
    .advanced(advanced[83:56]),
    .factor(lanes_2_factor),
    .recoded(lanes_2_recoded)
  );
  ive_twist_factor lanes_3 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[111:84]),
    .advanced(advanced[111:84]),
    .factor(lanes_3_factor),
    .recoded(lanes_3_recoded)
  );
  ive_twist_factor lanes_4 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[139:112]),
    .advanced(advanced[139:112]),
    .factor(lanes_4_factor),
    .recoded(lanes_4_recoded)
  );
  ive_twist_factor lanes_5 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[167:140]),
    .advanced(advanced[167:140]),
    .factor(lanes_5_factor),
    .recoded(lanes_5_recoded)
  );
  ive_twist_factor lanes_6 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[195:168]),
    .advanced(advanced[195:168]),
    .factor(lanes_6_factor),
    .recoded(lanes_6_recoded)
  );
  ive_twist_factor lanes_7 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[223:196]),
    .advanced(advanced[223:196]),
    .factor(lanes_7_factor),
    .recoded(lanes_7_recoded)
  );
  ive_twist_factor lanes_8 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[251:224]),
    .advanced(advanced[251:224]),
    .factor(lanes_8_factor),
    .recoded(lanes_8_recoded)
  );
  ive_twist_factor lanes_9 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[279:252]),
    .advanced(advanced[279:252]),
    .factor(lanes_9_factor),
    .recoded(lanes_9_recoded)
  );
  ive_twist_factor lanes_10 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[307:280]),
    .advanced(advanced[307:280]),
    .factor(lanes_10_factor),
    .recoded(lanes_10_recoded)
  );
  ive_twist_factor lanes_11 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[335:308]),
    .advanced(advanced[335:308]),
    .factor(lanes_11_factor),
    .recoded(lanes_11_recoded)
  );
  ive_twist_factor lanes_12 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[363:336]),
    .advanced(advanced[363:336]),
    .factor(lanes_12_factor),
    .recoded(lanes_12_recoded)
  );
  ive_twist_factor lanes_13 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[391:364]),
    .advanced(advanced[391:364]),
    .factor(lanes_13_factor),
    .recoded(lanes_13_recoded)
  );
  ive_twist_factor lanes_14 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[419:392]),
    .advanced(advanced[419:392]),
    .factor(lanes_14_factor),
    .recoded(lanes_14_recoded)
  );
  ive_twist_factor lanes_15 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[447:420]),
    .advanced(advanced[447:420]),
    .factor(lanes_15_factor),
    .recoded(lanes_15_recoded)
  );
  ive_twist_factor lanes_16 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[475:448]),
    .advanced(advanced[475:448]),
    .factor(lanes_16_factor),
    .recoded(lanes_16_recoded)
  );
  ive_twist_factor lanes_17 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[503:476]),
    .advanced(advanced[503:476]),
    .factor(lanes_17_factor),
    .recoded(lanes_17_recoded)
  );
  ive_twist_factor lanes_18 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[531:504]),
    .advanced(advanced[531:504]),
    .factor(lanes_18_factor),
    .recoded(lanes_18_recoded)
  );
  ive_twist_factor lanes_19 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[559:532]),
    .advanced(advanced[559:532]),
    .factor(lanes_19_factor),
    .recoded(lanes_19_recoded)
  );
  ive_twist_factor lanes_20 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[587:560]),
    .advanced(advanced[587:560]),
    .factor(lanes_20_factor),
    .recoded(lanes_20_recoded)
  );
  ive_twist_factor lanes_21 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[615:588]),
    .advanced(advanced[615:588]),
    .factor(lanes_21_factor),
    .recoded(lanes_21_recoded)
  );
  ive_twist_factor lanes_22 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[643:616]),
    .advanced(advanced[643:616]),
    .factor(lanes_22_factor),
    .recoded(lanes_22_recoded)
  );
  ive_twist_factor lanes_23 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[671:644]),
    .advanced(advanced[671:644]),
    .factor(lanes_23_factor),
    .recoded(lanes_23_recoded)
  );
  ive_twist_factor lanes_24 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[699:672]),
    .advanced(advanced[699:672]),
    .factor(lanes_24_factor),
    .recoded(lanes_24_recoded)
  );
  ive_twist_factor lanes_25 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[727:700]),
    .advanced(advanced[727:700]),
    .factor(lanes_25_factor),
    .recoded(lanes_25_recoded)
  );
  ive_twist_factor lanes_26 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[755:728]),
    .advanced(advanced[755:728]),
    .factor(lanes_26_factor),
    .recoded(lanes_26_recoded)
  );
  ive_twist_factor lanes_27 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[783:756]),
    .advanced(advanced[783:756]),
    .factor(lanes_27_factor),
    .recoded(lanes_27_recoded)
  );
  ive_twist_factor lanes_28 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[811:784]),
    .advanced(advanced[811:784]),
    .factor(lanes_28_factor),
    .recoded(lanes_28_recoded)
  );
  ive_twist_factor lanes_29 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[839:812]),
    .advanced(advanced[839:812]),
    .factor(lanes_29_factor),
    .recoded(lanes_29_recoded)
  );
  ive_twist_factor lanes_30 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[867:840]),
    .advanced(advanced[867:840]),
    .factor(lanes_30_factor),
    .recoded(lanes_30_recoded)
  );
  ive_twist_factor lanes_31 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[895:868]),
    .advanced(advanced[895:868]),
    .factor(lanes_31_factor),
    .recoded(lanes_31_recoded)
  );
  ive_twist_factor lanes_32 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[923:896]),
    .advanced(advanced[923:896]),
    .factor(lanes_32_factor),
    .recoded(lanes_32_recoded)
  );
  ive_twist_factor lanes_33 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[951:924]),
    .advanced(advanced[951:924]),
    .factor(lanes_33_factor),
    .recoded(lanes_33_recoded)
  );
  ive_twist_factor lanes_34 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[979:952]),
    .advanced(advanced[979:952]),
    .factor(lanes_34_factor),
    .recoded(lanes_34_recoded)
  );
  ive_twist_factor lanes_35 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1007:980]),
    .advanced(advanced[1007:980]),
    .factor(lanes_35_factor),
    .recoded(lanes_35_recoded)
  );
  ive_twist_factor lanes_36 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1035:1008]),
    .advanced(advanced[1035:1008]),
    .factor(lanes_36_factor),
    .recoded(lanes_36_recoded)
  );
  ive_twist_factor lanes_37 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1063:1036]),
    .advanced(advanced[1063:1036]),
    .factor(lanes_37_factor),
    .recoded(lanes_37_recoded)
  );
  ive_twist_factor lanes_38 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1091:1064]),
    .advanced(advanced[1091:1064]),
    .factor(lanes_38_factor),
    .recoded(lanes_38_recoded)
  );
  ive_twist_factor lanes_39 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1119:1092]),
    .advanced(advanced[1119:1092]),
    .factor(lanes_39_factor),
    .recoded(lanes_39_recoded)
  );
  ive_twist_factor lanes_40 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1147:1120]),
    .advanced(advanced[1147:1120]),
    .factor(lanes_40_factor),
    .recoded(lanes_40_recoded)
  );
  ive_twist_factor lanes_41 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1175:1148]),
    .advanced(advanced[1175:1148]),
    .factor(lanes_41_factor),
    .recoded(lanes_41_recoded)
  );
  ive_twist_factor lanes_42 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1203:1176]),
    .advanced(advanced[1203:1176]),
    .factor(lanes_42_factor),
    .recoded(lanes_42_recoded)
  );
  ive_twist_factor lanes_43 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1231:1204]),
    .advanced(advanced[1231:1204]),
    .factor(lanes_43_factor),
    .recoded(lanes_43_recoded)
  );
  ive_twist_factor lanes_44 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1259:1232]),
    .advanced(advanced[1259:1232]),
    .factor(lanes_44_factor),
    .recoded(lanes_44_recoded)
  );
  ive_twist_factor lanes_45 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1287:1260]),
    .advanced(advanced[1287:1260]),
    .factor(lanes_45_factor),
    .recoded(lanes_45_recoded)
  );
  ive_twist_factor lanes_46 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1315:1288]),
    .advanced(advanced[1315:1288]),
    .factor(lanes_46_factor),
    .recoded(lanes_46_recoded)
  );
  ive_twist_factor lanes_47 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1343:1316]),
    .advanced(advanced[1343:1316]),
    .factor(lanes_47_factor),
    .recoded(lanes_47_recoded)
  );
  ive_twist_factor lanes_48 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1371:1344]),
    .advanced(advanced[1371:1344]),
    .factor(lanes_48_factor),
    .recoded(lanes_48_recoded)
  );
  ive_twist_factor lanes_49 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1399:1372]),
    .advanced(advanced[1399:1372]),
    .factor(lanes_49_factor),
    .recoded(lanes_49_recoded)
  );
  ive_twist_factor lanes_50 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1427:1400]),
    .advanced(advanced[1427:1400]),
    .factor(lanes_50_factor),
    .recoded(lanes_50_recoded)
  );
  ive_twist_factor lanes_51 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1455:1428]),
    .advanced(advanced[1455:1428]),
    .factor(lanes_51_factor),
    .recoded(lanes_51_recoded)
  );
  ive_twist_factor lanes_52 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1483:1456]),
    .advanced(advanced[1483:1456]),
    .factor(lanes_52_factor),
    .recoded(lanes_52_recoded)
  );
  ive_twist_factor lanes_53 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1511:1484]),
    .advanced(advanced[1511:1484]),
    .factor(lanes_53_factor),
    .recoded(lanes_53_recoded)
  );
  ive_twist_factor lanes_54 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1539:1512]),
    .advanced(advanced[1539:1512]),
    .factor(lanes_54_factor),
    .recoded(lanes_54_recoded)
  );
  ive_twist_factor lanes_55 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1567:1540]),
    .advanced(advanced[1567:1540]),
    .factor(lanes_55_factor),
    .recoded(lanes_55_recoded)
  );
  ive_twist_factor lanes_56 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1595:1568]),
    .advanced(advanced[1595:1568]),
    .factor(lanes_56_factor),
    .recoded(lanes_56_recoded)
  );
  ive_twist_factor lanes_57 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1623:1596]),
    .advanced(advanced[1623:1596]),
    .factor(lanes_57_factor),
    .recoded(lanes_57_recoded)
  );
  ive_twist_factor lanes_58 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1651:1624]),
    .advanced(advanced[1651:1624]),
    .factor(lanes_58_factor),
    .recoded(lanes_58_recoded)
  );
  ive_twist_factor lanes_59 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1679:1652]),
    .advanced(advanced[1679:1652]),
    .factor(lanes_59_factor),
    .recoded(lanes_59_recoded)
  );
  ive_twist_factor lanes_60 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1707:1680]),
    .advanced(advanced[1707:1680]),
    .factor(lanes_60_factor),
    .recoded(lanes_60_recoded)
  );
  ive_twist_factor lanes_61 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1735:1708]),
    .advanced(advanced[1735:1708]),
    .factor(lanes_61_factor),
    .recoded(lanes_61_recoded)
  );
  ive_twist_factor lanes_62 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1763:1736]),
    .advanced(advanced[1763:1736]),
    .factor(lanes_62_factor),
    .recoded(lanes_62_recoded)
  );
  ive_twist_factor lanes_63 (
    .seeding(seeding_q),
    .advancing(advancing_q),
    .seed(seed_rom_data[1791:1764]),
    .advanced(advanced[1791:1764]),
    .factor(lanes_63_factor),
    .recoded(lanes_63_recoded)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
