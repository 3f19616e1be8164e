// Inverse CRT and gadget decomposition: four beats of scaled residues in, one beat for each digit
// out.
//
// A vector of coefficients comes as four beats: its residues for primes 0 to 3, each already
// multiplied by (Q/q)^-1, where q is that prime and Q the product of all four. Its digits leave
// on consecutive cycles, lowest first, so the unit takes a vector every l cycles. That is twice
// as fast as a core's two sysNTTUs can transform each digit under each prime.
//
// With variable limbs it also takes a *short* vector, which leaves out prime 0, and can round
// away a coefficient's low bits. The base, the count and the sign of the digits must then come
// with every beat, and the pause after a vector is l - 2 cycles, or one if that is more.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrtu (
  // The clock.
  input  wire clock,
  // Synchronous, active high. Drops all work in flight.
  input  wire reset,
  // A beat can be taken. Low for l - 4 cycles after each fourth beat.
  output wire in_ready,
  // A beat is offered.
  input  wire in_valid,
  // log2 of the digits' base z, 14 to 22. Like the two below, it is read with the fourth beat.
  input  wire [4:0] in_base_bits,
  // The digit count l, 5 to 8.
  input  wire [3:0] in_length,
  // Digits are in [-z/2, z/2), not [0, z).
  input  wire in_signed,
  // Residues for one prime q, times (Q/q)^-1. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A vector of digits is given.
  output wire out_valid,
  // They are the highest digits.
  output wire out_last,
  // Digits, in two's complement. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  localparam [2:0] BEATS = 3'd4;
  localparam SUM_STEP_FINISH = 2;

  wire taken;
  wire is_fourth;
  reg [1:0] prime_q;
  reg [2:0] pause_q;
  reg was_fourth_q;
  reg [8:0] steps_line;
  wire [2:0] steps_q = steps_line[8:6];
  reg [19:0] bases_line;
  wire [4:0] bases_q = bases_line[19:15];
  reg [15:0] lengths_line;
  wire [3:0] lengths_q = lengths_line[15:12];
  reg [4:0] base_q;
  reg [3:0] digits_left_q;
  reg [1:0] valid_line;
  wire valid_q = valid_line[1:1];
  reg [1:0] last_line;
  wire last_q = last_line[1:1];
  wire [27:0] cells_0_digit;
  wire [27:0] cells_1_digit;
  wire [27:0] cells_2_digit;
  wire [27:0] cells_3_digit;
  wire [27:0] cells_4_digit;
  wire [27:0] cells_5_digit;
  wire [27:0] cells_6_digit;
  wire [27:0] cells_7_digit;
  wire [27:0] cells_8_digit;
  wire [27:0] cells_9_digit;
  wire [27:0] cells_10_digit;
  wire [27:0] cells_11_digit;
  wire [27:0] cells_12_digit;
  wire [27:0] cells_13_digit;
  wire [27:0] cells_14_digit;
  wire [27:0] cells_15_digit;
  wire [27:0] cells_16_digit;
  wire [27:0] cells_17_digit;
  wire [27:0] cells_18_digit;
  wire [27:0] cells_19_digit;
  wire [27:0] cells_20_digit;
  wire [27:0] cells_21_digit;
  wire [27:0] cells_22_digit;
  wire [27:0] cells_23_digit;
  wire [27:0] cells_24_digit;
  wire [27:0] cells_25_digit;
  wire [27:0] cells_26_digit;
  wire [27:0] cells_27_digit;
  wire [27:0] cells_28_digit;
  wire [27:0] cells_29_digit;
  wire [27:0] cells_30_digit;
  wire [27:0] cells_31_digit;
  wire [27:0] cells_32_digit;
  wire [27:0] cells_33_digit;
  wire [27:0] cells_34_digit;
  wire [27:0] cells_35_digit;
  wire [27:0] cells_36_digit;
  wire [27:0] cells_37_digit;
  wire [27:0] cells_38_digit;
  wire [27:0] cells_39_digit;
  wire [27:0] cells_40_digit;
  wire [27:0] cells_41_digit;
  wire [27:0] cells_42_digit;
  wire [27:0] cells_43_digit;
  wire [27:0] cells_44_digit;
  wire [27:0] cells_45_digit;
  wire [27:0] cells_46_digit;
  wire [27:0] cells_47_digit;
  wire [27:0] cells_48_digit;
  wire [27:0] cells_49_digit;
  wire [27:0] cells_50_digit;
  wire [27:0] cells_51_digit;
  wire [27:0] cells_52_digit;
  wire [27:0] cells_53_digit;
  wire [27:0] cells_54_digit;
  wire [27:0] cells_55_digit;
  wire [27:0] cells_56_digit;
  wire [27:0] cells_57_digit;
  wire [27:0] cells_58_digit;
  wire [27:0] cells_59_digit;
  wire [27:0] cells_60_digit;
  wire [27:0] cells_61_digit;
  wire [27:0] cells_62_digit;
  wire [27:0] cells_63_digit;

  assign in_ready = ~(|pause_q);
  assign out_valid = valid_q;
  assign out_last = last_q;
  assign out_data = {cells_63_digit, cells_62_digit, cells_61_digit, cells_60_digit, cells_59_digit,
      cells_58_digit, cells_57_digit, cells_56_digit, cells_55_digit, cells_54_digit,
      cells_53_digit, cells_52_digit, cells_51_digit, cells_50_digit, cells_49_digit,
      cells_48_digit, cells_47_digit, cells_46_digit, cells_45_digit, cells_44_digit,
      cells_43_digit, cells_42_digit, cells_41_digit, cells_40_digit, cells_39_digit,
      cells_38_digit, cells_37_digit, cells_36_digit, cells_35_digit, cells_34_digit,
      cells_33_digit, cells_32_digit, cells_31_digit, cells_30_digit, cells_29_digit,
      cells_28_digit, cells_27_digit, cells_26_digit, cells_25_digit, cells_24_digit,
      cells_23_digit, cells_22_digit, cells_21_digit, cells_20_digit, cells_19_digit,
      cells_18_digit, cells_17_digit, cells_16_digit, cells_15_digit, cells_14_digit,
      cells_13_digit, cells_12_digit, cells_11_digit, cells_10_digit, cells_9_digit, cells_8_digit,
      cells_7_digit, cells_6_digit, cells_5_digit, cells_4_digit, cells_3_digit, cells_2_digit,
      cells_1_digit, cells_0_digit};
  assign taken = in_valid & in_ready;
  assign is_fourth = taken & (&prime_q);

  always @(posedge clock) if (reset) prime_q <= 2'd0; else prime_q <= prime_q + {1'b0, taken};
  always @(posedge clock) if (reset) pause_q <= 3'd0; else pause_q <= is_fourth ? (in_length[2:0] -
      BEATS) : in_ready ? pause_q : pause_q - 3'd1;
  always @(posedge clock) if (reset) was_fourth_q <= 1'd0; else was_fourth_q <= is_fourth;
  always @(posedge clock) if (reset) steps_line <= 9'd0; else steps_line <= {steps_line[5:0],
      {was_fourth_q, taken | (|prime_q), taken}};
  always @(posedge clock) bases_line <= {bases_line[14:0], {in_signed, in_base_bits[3:0] - 4'd14}};
  always @(posedge clock) lengths_line <= {lengths_line[11:0], in_length};
  always @(posedge clock) base_q <= steps_q[SUM_STEP_FINISH] ? bases_q : base_q;
  always @(posedge clock) if (reset) digits_left_q <= 4'd0; else digits_left_q <=
      steps_q[SUM_STEP_FINISH] ? lengths_q : (|digits_left_q) ? (digits_left_q - 4'd1) :
      digits_left_q;
  always @(posedge clock) if (reset) valid_line <= 2'd0; else valid_line <= {valid_line[0:0],
      |digits_left_q};
  always @(posedge clock) last_line <= {last_line[0:0], digits_left_q == 4'd1};

  ive_icrt_cell cells_0 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[27:0]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_0_digit)
  );
  ive_icrt_cell cells_1 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[55:28]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_1_digit)
  );
  ive_icrt_cell cells_2 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[83:56]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_2_digit)
  );
  ive_icrt_cell cells_3 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[111:84]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_3_digit)
  );
  ive_icrt_cell cells_4 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[139:112]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_4_digit)
  );
  ive_icrt_cell cells_5 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[167:140]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_5_digit)
  );
  ive_icrt_cell cells_6 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[195:168]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_6_digit)
  );
  ive_icrt_cell cells_7 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[223:196]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_7_digit)
  );
  ive_icrt_cell cells_8 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[251:224]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_8_digit)
  );
  ive_icrt_cell cells_9 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[279:252]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_9_digit)
  );
  ive_icrt_cell cells_10 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[307:280]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_10_digit)
  );
  ive_icrt_cell cells_11 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[335:308]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_11_digit)
  );
  ive_icrt_cell cells_12 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[363:336]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_12_digit)
  );
  ive_icrt_cell cells_13 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[391:364]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_13_digit)
  );
  ive_icrt_cell cells_14 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[419:392]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_14_digit)
  );
  ive_icrt_cell cells_15 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[447:420]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_15_digit)
  );
  ive_icrt_cell cells_16 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[475:448]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_16_digit)
  );
  ive_icrt_cell cells_17 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[503:476]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_17_digit)
  );
  ive_icrt_cell cells_18 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[531:504]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_18_digit)
  );
  ive_icrt_cell cells_19 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[559:532]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_19_digit)
  );
  ive_icrt_cell cells_20 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[587:560]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_20_digit)
  );
  ive_icrt_cell cells_21 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[615:588]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_21_digit)
  );
  ive_icrt_cell cells_22 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[643:616]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_22_digit)
  );
  ive_icrt_cell cells_23 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[671:644]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_23_digit)
  );
  ive_icrt_cell cells_24 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[699:672]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_24_digit)
  );
  ive_icrt_cell cells_25 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[727:700]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_25_digit)
  );
  ive_icrt_cell cells_26 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[755:728]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_26_digit)
  );
  ive_icrt_cell cells_27 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[783:756]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_27_digit)
  );
  ive_icrt_cell cells_28 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[811:784]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_28_digit)
  );
  ive_icrt_cell cells_29 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[839:812]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_29_digit)
  );
  ive_icrt_cell cells_30 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[867:840]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_30_digit)
  );
  ive_icrt_cell cells_31 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[895:868]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_31_digit)
  );
  ive_icrt_cell cells_32 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[923:896]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_32_digit)
  );
  ive_icrt_cell cells_33 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[951:924]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_33_digit)
  );
  ive_icrt_cell cells_34 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[979:952]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_34_digit)
  );
  ive_icrt_cell cells_35 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1007:980]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_35_digit)
  );
  ive_icrt_cell cells_36 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1035:1008]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_36_digit)
  );
  ive_icrt_cell cells_37 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1063:1036]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_37_digit)
  );
  ive_icrt_cell cells_38 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1091:1064]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_38_digit)
  );
  ive_icrt_cell cells_39 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1119:1092]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_39_digit)
  );
  ive_icrt_cell cells_40 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1147:1120]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_40_digit)
  );
  ive_icrt_cell cells_41 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1175:1148]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_41_digit)
  );
  ive_icrt_cell cells_42 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1203:1176]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_42_digit)
  );
  ive_icrt_cell cells_43 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1231:1204]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_43_digit)
  );
  ive_icrt_cell cells_44 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1259:1232]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_44_digit)
  );
  ive_icrt_cell cells_45 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1287:1260]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_45_digit)
  );
  ive_icrt_cell cells_46 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1315:1288]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_46_digit)
  );
  ive_icrt_cell cells_47 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1343:1316]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_47_digit)
  );
  ive_icrt_cell cells_48 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1371:1344]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_48_digit)
  );
  ive_icrt_cell cells_49 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1399:1372]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_49_digit)
  );
  ive_icrt_cell cells_50 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1427:1400]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_50_digit)
  );
  ive_icrt_cell cells_51 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1455:1428]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_51_digit)
  );
  ive_icrt_cell cells_52 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1483:1456]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_52_digit)
  );
  ive_icrt_cell cells_53 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1511:1484]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_53_digit)
  );
  ive_icrt_cell cells_54 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1539:1512]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_54_digit)
  );
  ive_icrt_cell cells_55 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1567:1540]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_55_digit)
  );
  ive_icrt_cell cells_56 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1595:1568]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_56_digit)
  );
  ive_icrt_cell cells_57 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1623:1596]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_57_digit)
  );
  ive_icrt_cell cells_58 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1651:1624]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_58_digit)
  );
  ive_icrt_cell cells_59 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1679:1652]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_59_digit)
  );
  ive_icrt_cell cells_60 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1707:1680]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_60_digit)
  );
  ive_icrt_cell cells_61 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1735:1708]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_61_digit)
  );
  ive_icrt_cell cells_62 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1763:1736]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_62_digit)
  );
  ive_icrt_cell cells_63 (
    .clock(clock),
    .valid(taken),
    .prime(prime_q),
    .residue(in_data[1791:1764]),
    .next_step(steps_q),
    .next_base(base_q),
    .digit(cells_63_digit)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
