module ive_commutator_1 (clock,
    will_cross,
    in_high,
    in_low,
    out_high,
    out_low);
 input clock;
 input will_cross;
 input [27:0] in_high;
 input [27:0] in_low;
 output [27:0] out_high;
 output [27:0] out_low;

 wire n117;
 wire n122;
 wire n126;
 wire n130;
 wire n134;
 wire n138;
 wire n140;
 wire n142;
 wire n152;
 wire n160;
 wire n164;
 wire n166;
 wire n168;
 wire n169;
 wire n171;
 wire n172;
 wire n173;
 wire n175;
 wire n176;
 wire n177;
 wire n178;
 wire n179;
 wire n182;
 wire n184;
 wire n185;
 wire n187;
 wire n190;
 wire n194;
 wire n196;
 wire n197;
 wire n199;
 wire n200;
 wire n202;
 wire n204;
 wire n205;
 wire n206;
 wire n207;
 wire n209;
 wire n213;
 wire n215;
 wire n216;
 wire n217;
 wire n219;
 wire n224;
 wire n226;
 wire n228;
 wire n230;
 wire n232;
 wire n234;
 wire n236;
 wire n238;
 wire n240;
 wire n242;
 wire n244;
 wire n246;
 wire n248;
 wire n250;
 wire n252;
 wire n254;
 wire n256;
 wire n258;
 wire n260;
 wire n262;
 wire n264;
 wire n266;
 wire n268;
 wire n270;
 wire n272;
 wire n274;
 wire n276;
 wire n278;
 wire n281;
 wire n284;
 wire n285;
 wire n286;
 wire n287;
 wire n288;
 wire n289;
 wire n290;
 wire n291;
 wire n292;
 wire n293;
 wire n294;
 wire n295;
 wire n296;
 wire n297;
 wire n298;
 wire n299;
 wire n300;
 wire n301;
 wire n302;
 wire n303;
 wire n304;
 wire n305;
 wire n306;
 wire n307;
 wire n308;
 wire n309;
 wire n310;
 wire n311;
 wire n312;
 wire n313;
 wire n314;
 wire n315;
 wire n316;
 wire n317;
 wire n318;
 wire n319;
 wire n320;
 wire n321;
 wire n322;
 wire n338;
 wire n339;
 wire n340;
 wire n341;
 wire clknet_0_clock;
 wire clknet_3_0__leaf_clock;
 wire clknet_3_1__leaf_clock;
 wire clknet_3_2__leaf_clock;
 wire clknet_3_3__leaf_clock;
 wire clknet_3_4__leaf_clock;
 wire clknet_3_5__leaf_clock;
 wire clknet_3_6__leaf_clock;
 wire clknet_3_7__leaf_clock;

 BUFx10_ASAP7_75t_R clkbuf_0_clock (.A(clock),
    .Y(clknet_0_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_0__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_0__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_1__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_1__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_2__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_2__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_3__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_3__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_4__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_4__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_5__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_5__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_6__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_6__leaf_clock));
 BUFx10_ASAP7_75t_R clkbuf_3_7__f_clock (.A(clknet_0_clock),
    .Y(clknet_3_7__leaf_clock));
 DFFHQNx1_ASAP7_75t_R crossed_q_reg (.CLK(clknet_3_2__leaf_clock),
    .D(will_cross),
    .QN(n117));
 INVx1_ASAP7_75t_R g0 (.A(n338),
    .Y(n284));
 INVx1_ASAP7_75t_R g1 (.A(in_low[22]),
    .Y(n285));
 AOI22xp5_ASAP7_75t_R g10 (.A1(n338),
    .A2(n204),
    .B1(n340),
    .B2(n288),
    .Y(out_high[17]));
 OAI22xp5_ASAP7_75t_R g11 (.A1(n190),
    .A2(n340),
    .B1(n338),
    .B2(in_low[16]),
    .Y(n130));
 INVx1_ASAP7_75t_R g116 (.A(n278),
    .Y(n315));
 INVx1_ASAP7_75t_R g12 (.A(in_low[15]),
    .Y(n289));
 INVx1_ASAP7_75t_R g125 (.A(n244),
    .Y(n316));
 INVx1_ASAP7_75t_R g128 (.A(n240),
    .Y(n317));
 AOI22xp5_ASAP7_75t_R g13 (.A1(n172),
    .A2(n338),
    .B1(n340),
    .B2(n289),
    .Y(out_high[15]));
 INVx1_ASAP7_75t_R g132 (.A(n236),
    .Y(n318));
 INVx1_ASAP7_75t_R g139 (.A(n224),
    .Y(n319));
 OAI22xp5_ASAP7_75t_R g14 (.A1(n178),
    .A2(n340),
    .B1(n338),
    .B2(in_low[14]),
    .Y(n134));
 INVx1_ASAP7_75t_R g143 (.A(n270),
    .Y(n320));
 INVx1_ASAP7_75t_R g147 (.A(n264),
    .Y(n321));
 INVx1_ASAP7_75t_R g149 (.A(n262),
    .Y(n322));
 INVx1_ASAP7_75t_R g15 (.A(in_low[13]),
    .Y(n290));
 INVx1_ASAP7_75t_R g152 (.A(n160),
    .Y(out_high[1]));
 INVx1_ASAP7_75t_R g153 (.A(n152),
    .Y(out_high[5]));
 INVx1_ASAP7_75t_R g154 (.A(n142),
    .Y(out_high[10]));
 INVx1_ASAP7_75t_R g155 (.A(n140),
    .Y(out_high[11]));
 INVx1_ASAP7_75t_R g156 (.A(n138),
    .Y(out_high[12]));
 INVx1_ASAP7_75t_R g157 (.A(n134),
    .Y(out_high[14]));
 INVx1_ASAP7_75t_R g158 (.A(n130),
    .Y(out_high[16]));
 INVx1_ASAP7_75t_R g159 (.A(n126),
    .Y(out_high[18]));
 AOI22xp5_ASAP7_75t_R g16 (.A1(n338),
    .A2(n215),
    .B1(n340),
    .B2(n290),
    .Y(out_high[13]));
 INVx1_ASAP7_75t_R g160 (.A(n122),
    .Y(out_high[20]));
 INVx1_ASAP7_75t_R g161 (.A(n281),
    .Y(out_high[26]));
 INVx1_ASAP7_75t_R g162 (.A(n206),
    .Y(out_low[9]));
 INVx1_ASAP7_75t_R g163 (.A(n176),
    .Y(out_low[22]));
 INVx1_ASAP7_75t_R g164 (.A(n171),
    .Y(out_low[23]));
 INVx1_ASAP7_75t_R g165 (.A(n187),
    .Y(out_low[24]));
 INVx1_ASAP7_75t_R g166 (.A(n173),
    .Y(out_low[25]));
 BUFx4_ASAP7_75t_R g167 (.A(n117),
    .Y(n338));
 BUFx4_ASAP7_75t_R g168 (.A(n117),
    .Y(n339));
 BUFx4_ASAP7_75t_R g169 (.A(n284),
    .Y(n340));
 OAI22xp5_ASAP7_75t_R g17 (.A1(n340),
    .A2(n219),
    .B1(n338),
    .B2(in_low[12]),
    .Y(n138));
 BUFx4_ASAP7_75t_R g170 (.A(n284),
    .Y(n341));
 OAI22xp5_ASAP7_75t_R g18 (.A1(n182),
    .A2(n340),
    .B1(n338),
    .B2(in_low[11]),
    .Y(n140));
 OAI22xp5_ASAP7_75t_R g19 (.A1(n169),
    .A2(n340),
    .B1(n338),
    .B2(in_low[10]),
    .Y(n142));
 AOI22xp5_ASAP7_75t_R g2 (.A1(n338),
    .A2(n213),
    .B1(n340),
    .B2(n285),
    .Y(out_high[22]));
 INVx1_ASAP7_75t_R g20 (.A(in_low[9]),
    .Y(n291));
 AOI22xp5_ASAP7_75t_R g21 (.A1(n338),
    .A2(n200),
    .B1(n340),
    .B2(n291),
    .Y(out_high[9]));
 INVx1_ASAP7_75t_R g22 (.A(in_low[8]),
    .Y(n292));
 AOI22xp5_ASAP7_75t_R g23 (.A1(n166),
    .A2(n338),
    .B1(n340),
    .B2(n292),
    .Y(out_high[8]));
 INVx1_ASAP7_75t_R g24 (.A(in_low[7]),
    .Y(n293));
 AOI22xp5_ASAP7_75t_R g25 (.A1(n175),
    .A2(n338),
    .B1(n340),
    .B2(n293),
    .Y(out_high[7]));
 INVx1_ASAP7_75t_R g26 (.A(in_low[6]),
    .Y(n294));
 AOI22xp5_ASAP7_75t_R g27 (.A1(n184),
    .A2(n338),
    .B1(n340),
    .B2(n294),
    .Y(out_high[6]));
 INVx1_ASAP7_75t_R g28 (.A(n177),
    .Y(n295));
 OAI22xp5_ASAP7_75t_R g29 (.A1(n295),
    .A2(n340),
    .B1(n338),
    .B2(in_low[5]),
    .Y(n152));
 INVx1_ASAP7_75t_R g3 (.A(in_low[21]),
    .Y(n286));
 INVx1_ASAP7_75t_R g30 (.A(in_low[4]),
    .Y(n296));
 AOI22xp5_ASAP7_75t_R g31 (.A1(n338),
    .A2(n199),
    .B1(n340),
    .B2(n296),
    .Y(out_high[4]));
 INVx1_ASAP7_75t_R g32 (.A(in_low[3]),
    .Y(n297));
 AOI22xp5_ASAP7_75t_R g33 (.A1(n338),
    .A2(n202),
    .B1(n340),
    .B2(n297),
    .Y(out_high[3]));
 INVx1_ASAP7_75t_R g34 (.A(in_low[2]),
    .Y(n298));
 AOI22xp5_ASAP7_75t_R g35 (.A1(n168),
    .A2(n338),
    .B1(n340),
    .B2(n298),
    .Y(out_high[2]));
 OAI22xp5_ASAP7_75t_R g36 (.A1(n196),
    .A2(n340),
    .B1(n338),
    .B2(in_low[1]),
    .Y(n160));
 INVx1_ASAP7_75t_R g37 (.A(in_low[0]),
    .Y(n299));
 AOI22xp5_ASAP7_75t_R g38 (.A1(n164),
    .A2(n338),
    .B1(n340),
    .B2(n299),
    .Y(out_high[0]));
 INVx1_ASAP7_75t_R g39 (.A(in_low[27]),
    .Y(n300));
 AOI22xp5_ASAP7_75t_R g4 (.A1(n338),
    .A2(n217),
    .B1(n340),
    .B2(n286),
    .Y(out_high[21]));
 AOI22xp5_ASAP7_75t_R g40 (.A1(n185),
    .A2(n340),
    .B1(n338),
    .B2(n300),
    .Y(n224));
 INVx1_ASAP7_75t_R g41 (.A(n209),
    .Y(n301));
 OAI22xp5_ASAP7_75t_R g42 (.A1(n338),
    .A2(n301),
    .B1(n340),
    .B2(in_low[26]),
    .Y(n226));
 INVx1_ASAP7_75t_R g43 (.A(in_low[25]),
    .Y(n302));
 AOI22xp5_ASAP7_75t_R g44 (.A1(n179),
    .A2(n340),
    .B1(n338),
    .B2(n302),
    .Y(n228));
 INVx1_ASAP7_75t_R g45 (.A(in_low[24]),
    .Y(n303));
 AOI22xp5_ASAP7_75t_R g46 (.A1(n194),
    .A2(n340),
    .B1(n338),
    .B2(n303),
    .Y(n230));
 INVx1_ASAP7_75t_R g47 (.A(in_low[23]),
    .Y(n304));
 AOI22xp5_ASAP7_75t_R g48 (.A1(n340),
    .A2(n197),
    .B1(n338),
    .B2(n304),
    .Y(n232));
 AOI22xp5_ASAP7_75t_R g49 (.A1(n341),
    .A2(n213),
    .B1(n339),
    .B2(n285),
    .Y(n234));
 OAI22xp5_ASAP7_75t_R g5 (.A1(n340),
    .A2(n205),
    .B1(n338),
    .B2(in_low[20]),
    .Y(n122));
 AOI22xp5_ASAP7_75t_R g50 (.A1(n341),
    .A2(n217),
    .B1(n339),
    .B2(n286),
    .Y(n236));
 OAI22xp5_ASAP7_75t_R g51 (.A1(n339),
    .A2(n205),
    .B1(n341),
    .B2(in_low[20]),
    .Y(n238));
 AOI22xp5_ASAP7_75t_R g52 (.A1(n341),
    .A2(n207),
    .B1(n339),
    .B2(n287),
    .Y(n240));
 OAI22xp5_ASAP7_75t_R g53 (.A1(n339),
    .A2(n216),
    .B1(n341),
    .B2(in_low[18]),
    .Y(n242));
 AOI22xp5_ASAP7_75t_R g54 (.A1(n341),
    .A2(n204),
    .B1(n339),
    .B2(n288),
    .Y(n244));
 OAI22xp5_ASAP7_75t_R g55 (.A1(n190),
    .A2(n339),
    .B1(n341),
    .B2(in_low[16]),
    .Y(n246));
 AO22x1_ASAP7_75t_R g56 (.A1(n172),
    .A2(n341),
    .B1(n339),
    .B2(n289),
    .Y(n248));
 OAI22xp5_ASAP7_75t_R g57 (.A1(n178),
    .A2(n339),
    .B1(n341),
    .B2(in_low[14]),
    .Y(n250));
 INVx1_ASAP7_75t_R g58 (.A(n215),
    .Y(n305));
 OAI22xp5_ASAP7_75t_R g59 (.A1(n339),
    .A2(n305),
    .B1(n341),
    .B2(in_low[13]),
    .Y(n252));
 INVx1_ASAP7_75t_R g6 (.A(in_low[19]),
    .Y(n287));
 OAI22xp5_ASAP7_75t_R g60 (.A1(n339),
    .A2(n219),
    .B1(n341),
    .B2(in_low[12]),
    .Y(n254));
 OAI22xp5_ASAP7_75t_R g61 (.A1(n182),
    .A2(n339),
    .B1(n341),
    .B2(in_low[11]),
    .Y(n256));
 OAI22xp5_ASAP7_75t_R g62 (.A1(n169),
    .A2(n339),
    .B1(n341),
    .B2(in_low[10]),
    .Y(n258));
 AOI22xp5_ASAP7_75t_R g63 (.A1(n341),
    .A2(n200),
    .B1(n339),
    .B2(n291),
    .Y(n260));
 AOI22xp5_ASAP7_75t_R g64 (.A1(n166),
    .A2(n341),
    .B1(n339),
    .B2(n292),
    .Y(n262));
 AOI22xp5_ASAP7_75t_R g65 (.A1(n175),
    .A2(n341),
    .B1(n339),
    .B2(n293),
    .Y(n264));
 AO22x1_ASAP7_75t_R g66 (.A1(n184),
    .A2(n341),
    .B1(n339),
    .B2(n294),
    .Y(n266));
 OAI22xp5_ASAP7_75t_R g67 (.A1(n295),
    .A2(n339),
    .B1(n341),
    .B2(in_low[5]),
    .Y(n268));
 AOI22xp5_ASAP7_75t_R g68 (.A1(n341),
    .A2(n199),
    .B1(n339),
    .B2(n296),
    .Y(n270));
 INVx1_ASAP7_75t_R g69 (.A(n202),
    .Y(n306));
 AOI22xp5_ASAP7_75t_R g7 (.A1(n338),
    .A2(n207),
    .B1(n340),
    .B2(n287),
    .Y(out_high[19]));
 OAI22xp5_ASAP7_75t_R g70 (.A1(n339),
    .A2(n306),
    .B1(n341),
    .B2(in_low[3]),
    .Y(n272));
 AO22x1_ASAP7_75t_R g71 (.A1(n168),
    .A2(n341),
    .B1(n339),
    .B2(n298),
    .Y(n274));
 OAI22xp5_ASAP7_75t_R g72 (.A1(n196),
    .A2(n339),
    .B1(n341),
    .B2(in_low[1]),
    .Y(n276));
 AOI22xp5_ASAP7_75t_R g73 (.A1(n164),
    .A2(n341),
    .B1(n339),
    .B2(n299),
    .Y(n278));
 AOI22xp5_ASAP7_75t_R g74 (.A1(n185),
    .A2(n339),
    .B1(n341),
    .B2(n300),
    .Y(out_high[27]));
 OAI22xp5_ASAP7_75t_R g75 (.A1(n341),
    .A2(n301),
    .B1(n339),
    .B2(in_low[26]),
    .Y(n281));
 AOI22xp5_ASAP7_75t_R g76 (.A1(n179),
    .A2(n339),
    .B1(n341),
    .B2(n302),
    .Y(out_high[25]));
 AOI22xp5_ASAP7_75t_R g77 (.A1(n194),
    .A2(n339),
    .B1(n341),
    .B2(n303),
    .Y(out_high[24]));
 AOI22xp5_ASAP7_75t_R g78 (.A1(n339),
    .A2(n197),
    .B1(n341),
    .B2(n304),
    .Y(out_high[23]));
 OAI22xp5_ASAP7_75t_R g8 (.A1(n340),
    .A2(n216),
    .B1(n338),
    .B2(in_low[18]),
    .Y(n126));
 INVx1_ASAP7_75t_R g81 (.A(in_high[10]),
    .Y(n307));
 INVx1_ASAP7_75t_R g83 (.A(in_high[11]),
    .Y(n308));
 INVx1_ASAP7_75t_R g85 (.A(in_high[12]),
    .Y(n309));
 INVx1_ASAP7_75t_R g88 (.A(in_high[14]),
    .Y(n310));
 INVx1_ASAP7_75t_R g9 (.A(in_low[17]),
    .Y(n288));
 INVx1_ASAP7_75t_R g91 (.A(in_high[16]),
    .Y(n311));
 INVx1_ASAP7_75t_R g94 (.A(in_high[18]),
    .Y(n312));
 INVx1_ASAP7_75t_R g97 (.A(in_high[1]),
    .Y(n313));
 INVx1_ASAP7_75t_R g99 (.A(in_high[20]),
    .Y(n314));
 DFFHQNx1_ASAP7_75t_R high_q_0_reg (.CLK(clknet_3_4__leaf_clock),
    .D(in_high[0]),
    .QN(n164));
 DFFHQNx1_ASAP7_75t_R high_q_10_reg (.CLK(clknet_3_3__leaf_clock),
    .D(n307),
    .QN(n169));
 DFFHQNx1_ASAP7_75t_R high_q_11_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n308),
    .QN(n182));
 DFFHQNx1_ASAP7_75t_R high_q_12_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n309),
    .QN(n219));
 DFFHQNx1_ASAP7_75t_R high_q_13_reg (.CLK(clknet_3_2__leaf_clock),
    .D(in_high[13]),
    .QN(n215));
 DFFHQNx1_ASAP7_75t_R high_q_14_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n310),
    .QN(n178));
 DFFHQNx1_ASAP7_75t_R high_q_15_reg (.CLK(clknet_3_6__leaf_clock),
    .D(in_high[15]),
    .QN(n172));
 DFFHQNx1_ASAP7_75t_R high_q_16_reg (.CLK(clknet_3_2__leaf_clock),
    .D(n311),
    .QN(n190));
 DFFHQNx1_ASAP7_75t_R high_q_17_reg (.CLK(clknet_3_6__leaf_clock),
    .D(in_high[17]),
    .QN(n204));
 DFFHQNx1_ASAP7_75t_R high_q_18_reg (.CLK(clknet_3_4__leaf_clock),
    .D(n312),
    .QN(n216));
 DFFHQNx1_ASAP7_75t_R high_q_19_reg (.CLK(clknet_3_3__leaf_clock),
    .D(in_high[19]),
    .QN(n207));
 DFFHQNx1_ASAP7_75t_R high_q_1_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n313),
    .QN(n196));
 DFFHQNx1_ASAP7_75t_R high_q_20_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n314),
    .QN(n205));
 DFFHQNx1_ASAP7_75t_R high_q_21_reg (.CLK(clknet_3_2__leaf_clock),
    .D(in_high[21]),
    .QN(n217));
 DFFHQNx1_ASAP7_75t_R high_q_22_reg (.CLK(clknet_3_6__leaf_clock),
    .D(in_high[22]),
    .QN(n213));
 DFFHQNx1_ASAP7_75t_R high_q_23_reg (.CLK(clknet_3_6__leaf_clock),
    .D(in_high[23]),
    .QN(n197));
 DFFHQNx1_ASAP7_75t_R high_q_24_reg (.CLK(clknet_3_5__leaf_clock),
    .D(in_high[24]),
    .QN(n194));
 DFFHQNx1_ASAP7_75t_R high_q_25_reg (.CLK(clknet_3_5__leaf_clock),
    .D(in_high[25]),
    .QN(n179));
 DFFHQNx1_ASAP7_75t_R high_q_26_reg (.CLK(clknet_3_1__leaf_clock),
    .D(in_high[26]),
    .QN(n209));
 DFFHQNx1_ASAP7_75t_R high_q_27_reg (.CLK(clknet_3_1__leaf_clock),
    .D(in_high[27]),
    .QN(n185));
 DFFHQNx1_ASAP7_75t_R high_q_2_reg (.CLK(clknet_3_1__leaf_clock),
    .D(in_high[2]),
    .QN(n168));
 DFFHQNx1_ASAP7_75t_R high_q_3_reg (.CLK(clknet_3_2__leaf_clock),
    .D(in_high[3]),
    .QN(n202));
 DFFHQNx1_ASAP7_75t_R high_q_4_reg (.CLK(clknet_3_3__leaf_clock),
    .D(in_high[4]),
    .QN(n199));
 DFFHQNx1_ASAP7_75t_R high_q_5_reg (.CLK(clknet_3_1__leaf_clock),
    .D(in_high[5]),
    .QN(n177));
 DFFHQNx1_ASAP7_75t_R high_q_6_reg (.CLK(clknet_3_3__leaf_clock),
    .D(in_high[6]),
    .QN(n184));
 DFFHQNx1_ASAP7_75t_R high_q_7_reg (.CLK(clknet_3_4__leaf_clock),
    .D(in_high[7]),
    .QN(n175));
 DFFHQNx1_ASAP7_75t_R high_q_8_reg (.CLK(clknet_3_4__leaf_clock),
    .D(in_high[8]),
    .QN(n166));
 DFFHQNx1_ASAP7_75t_R high_q_9_reg (.CLK(clknet_3_7__leaf_clock),
    .D(in_high[9]),
    .QN(n200));
 DFFHQNx1_ASAP7_75t_R low_q_0_reg (.CLK(clknet_3_5__leaf_clock),
    .D(n315),
    .QN(out_low[0]));
 DFFHQNx1_ASAP7_75t_R low_q_10_reg (.CLK(clknet_3_3__leaf_clock),
    .D(n258),
    .QN(out_low[10]));
 DFFHQNx1_ASAP7_75t_R low_q_11_reg (.CLK(clknet_3_2__leaf_clock),
    .D(n256),
    .QN(out_low[11]));
 DFFHQNx1_ASAP7_75t_R low_q_12_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n254),
    .QN(out_low[12]));
 DFFHQNx1_ASAP7_75t_R low_q_13_reg (.CLK(clknet_3_2__leaf_clock),
    .D(n252),
    .QN(out_low[13]));
 DFFHQNx1_ASAP7_75t_R low_q_14_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n250),
    .QN(out_low[14]));
 DFFHQNx1_ASAP7_75t_R low_q_15_reg (.CLK(clknet_3_7__leaf_clock),
    .D(n248),
    .QN(out_low[15]));
 DFFHQNx1_ASAP7_75t_R low_q_16_reg (.CLK(clknet_3_2__leaf_clock),
    .D(n246),
    .QN(out_low[16]));
 DFFHQNx1_ASAP7_75t_R low_q_17_reg (.CLK(clknet_3_7__leaf_clock),
    .D(n316),
    .QN(out_low[17]));
 DFFHQNx1_ASAP7_75t_R low_q_18_reg (.CLK(clknet_3_4__leaf_clock),
    .D(n242),
    .QN(out_low[18]));
 DFFHQNx1_ASAP7_75t_R low_q_19_reg (.CLK(clknet_3_3__leaf_clock),
    .D(n317),
    .QN(out_low[19]));
 DFFHQNx1_ASAP7_75t_R low_q_1_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n276),
    .QN(out_low[1]));
 DFFHQNx1_ASAP7_75t_R low_q_20_reg (.CLK(clknet_3_0__leaf_clock),
    .D(n238),
    .QN(out_low[20]));
 DFFHQNx1_ASAP7_75t_R low_q_21_reg (.CLK(clknet_3_2__leaf_clock),
    .D(n318),
    .QN(out_low[21]));
 DFFHQNx1_ASAP7_75t_R low_q_22_reg (.CLK(clknet_3_7__leaf_clock),
    .D(n234),
    .QN(n176));
 DFFHQNx1_ASAP7_75t_R low_q_23_reg (.CLK(clknet_3_6__leaf_clock),
    .D(n232),
    .QN(n171));
 DFFHQNx1_ASAP7_75t_R low_q_24_reg (.CLK(clknet_3_5__leaf_clock),
    .D(n230),
    .QN(n187));
 DFFHQNx1_ASAP7_75t_R low_q_25_reg (.CLK(clknet_3_5__leaf_clock),
    .D(n228),
    .QN(n173));
 DFFHQNx1_ASAP7_75t_R low_q_26_reg (.CLK(clknet_3_1__leaf_clock),
    .D(n226),
    .QN(out_low[26]));
 DFFHQNx1_ASAP7_75t_R low_q_27_reg (.CLK(clknet_3_1__leaf_clock),
    .D(n319),
    .QN(out_low[27]));
 DFFHQNx1_ASAP7_75t_R low_q_2_reg (.CLK(clknet_3_4__leaf_clock),
    .D(n274),
    .QN(out_low[2]));
 DFFHQNx1_ASAP7_75t_R low_q_3_reg (.CLK(clknet_3_3__leaf_clock),
    .D(n272),
    .QN(out_low[3]));
 DFFHQNx1_ASAP7_75t_R low_q_4_reg (.CLK(clknet_3_6__leaf_clock),
    .D(n320),
    .QN(out_low[4]));
 DFFHQNx1_ASAP7_75t_R low_q_5_reg (.CLK(clknet_3_1__leaf_clock),
    .D(n268),
    .QN(out_low[5]));
 DFFHQNx1_ASAP7_75t_R low_q_6_reg (.CLK(clknet_3_7__leaf_clock),
    .D(n266),
    .QN(out_low[6]));
 DFFHQNx1_ASAP7_75t_R low_q_7_reg (.CLK(clknet_3_5__leaf_clock),
    .D(n321),
    .QN(out_low[7]));
 DFFHQNx1_ASAP7_75t_R low_q_8_reg (.CLK(clknet_3_5__leaf_clock),
    .D(n322),
    .QN(out_low[8]));
 DFFHQNx1_ASAP7_75t_R low_q_9_reg (.CLK(clknet_3_7__leaf_clock),
    .D(n260),
    .QN(n206));
endmodule
