// Gives each bank to the first port that asks for it.
// Generated from RustHDL. Change the Rust, not this file.
module ive_bank_arbiter (
  input  wire [21:0] requests_0,
  input  wire [21:0] requests_1,
  input  wire [21:0] requests_2,
  input  wire [21:0] requests_3,
  input  wire [21:0] requests_4,
  input  wire [21:0] requests_5,
  input  wire [21:0] requests_6,
  input  wire [21:0] requests_7,
  input  wire [21:0] requests_8,
  input  wire [21:0] requests_9,
  output wire [9:0] granted,
  output wire [29:0] port_bank,
  output wire [79:0] port_slices,
  output wire [63:0] bank_slices,
  output wire [103:0] bank_address,
  output wire [15:0] bank_source
);
  wire wins_0;
  wire wins_1;
  wire wins_2;
  wire wins_3;
  wire wins_4;
  wire wins_5;
  wire wins_6;
  wire wins_7;
  wire wins_8;
  wire wins_9;
  wire [2:0] ports_0_bank;
  wire [12:0] ports_0_address;
  wire [7:0] ports_0_slices;
  wire [2:0] ports_1_bank;
  wire [12:0] ports_1_address;
  wire [7:0] ports_1_slices;
  wire [2:0] ports_2_bank;
  wire [12:0] ports_2_address;
  wire [7:0] ports_2_slices;
  wire [2:0] ports_3_bank;
  wire [12:0] ports_3_address;
  wire [7:0] ports_3_slices;
  wire [2:0] ports_4_bank;
  wire [12:0] ports_4_address;
  wire [7:0] ports_4_slices;
  wire [2:0] ports_5_bank;
  wire [12:0] ports_5_address;
  wire [7:0] ports_5_slices;
  wire [2:0] ports_6_bank;
  wire [12:0] ports_6_address;
  wire [7:0] ports_6_slices;
  wire [2:0] ports_7_bank;
  wire [12:0] ports_7_address;
  wire [7:0] ports_7_slices;
  wire [2:0] ports_8_bank;
  wire [12:0] ports_8_address;
  wire [7:0] ports_8_slices;
  wire [2:0] ports_9_bank;
  wire [12:0] ports_9_address;
  wire [7:0] ports_9_slices;

  assign granted = {wins_9, wins_8, wins_7, wins_6, wins_5, wins_4, wins_3, wins_2, wins_1, wins_0};
  assign port_bank = {ports_9_bank, ports_8_bank, ports_7_bank, ports_6_bank, ports_5_bank,
      ports_4_bank, ports_3_bank, ports_2_bank, ports_1_bank, ports_0_bank};
  assign port_slices[7:0] = wins_0 ? ports_0_slices : 8'd0;
  assign port_slices[15:8] = wins_1 ? ports_1_slices : 8'd0;
  assign port_slices[23:16] = wins_2 ? ports_2_slices : 8'd0;
  assign port_slices[31:24] = wins_3 ? ports_3_slices : 8'd0;
  assign port_slices[39:32] = wins_4 ? ports_4_slices : 8'd0;
  assign port_slices[47:40] = wins_5 ? ports_5_slices : 8'd0;
  assign port_slices[55:48] = wins_6 ? ports_6_slices : 8'd0;
  assign port_slices[63:56] = wins_7 ? ports_7_slices : 8'd0;
  assign port_slices[71:64] = wins_8 ? ports_8_slices : 8'd0;
  assign port_slices[79:72] = wins_9 ? ports_9_slices : 8'd0;
  assign bank_slices[7:0] = (wins_9 & (ports_9_bank == 3'd0)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd0)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd0)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd0)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd0)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd0)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd0)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd0)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd0)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd0)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[15:8] = (wins_9 & (ports_9_bank == 3'd1)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd1)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd1)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd1)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd1)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd1)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd1)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd1)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd1)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd1)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[23:16] = (wins_9 & (ports_9_bank == 3'd2)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd2)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd2)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd2)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd2)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd2)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd2)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd2)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd2)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd2)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[31:24] = (wins_9 & (ports_9_bank == 3'd3)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd3)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd3)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd3)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd3)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd3)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd3)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd3)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd3)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd3)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[39:32] = (wins_9 & (ports_9_bank == 3'd4)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd4)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd4)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd4)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd4)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd4)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd4)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd4)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd4)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd4)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[47:40] = (wins_9 & (ports_9_bank == 3'd5)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd5)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd5)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd5)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd5)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd5)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd5)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd5)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd5)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd5)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[55:48] = (wins_9 & (ports_9_bank == 3'd6)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd6)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd6)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd6)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd6)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd6)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd6)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd6)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd6)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd6)) ? ports_0_slices
      : 8'd0;
  assign bank_slices[63:56] = (wins_9 & (ports_9_bank == 3'd7)) ? ports_9_slices : (wins_8 &
      (ports_8_bank == 3'd7)) ? ports_8_slices : (wins_7 & (ports_7_bank == 3'd7)) ? ports_7_slices
      : (wins_6 & (ports_6_bank == 3'd7)) ? ports_6_slices : (wins_5 & (ports_5_bank == 3'd7)) ?
      ports_5_slices : (wins_4 & (ports_4_bank == 3'd7)) ? ports_4_slices : (wins_3 & (ports_3_bank
      == 3'd7)) ? ports_3_slices : (wins_2 & (ports_2_bank == 3'd7)) ? ports_2_slices : (wins_1 &
      (ports_1_bank == 3'd7)) ? ports_1_slices : (wins_0 & (ports_0_bank == 3'd7)) ? ports_0_slices
      : 8'd0;
  assign bank_address[12:0] = (wins_9 & (ports_9_bank == 3'd0)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd0)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd0)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd0)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd0)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd0)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd0)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd0)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd0)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd0)) ? ports_0_address : 13'd0;
  assign bank_address[25:13] = (wins_9 & (ports_9_bank == 3'd1)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd1)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd1)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd1)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd1)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd1)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd1)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd1)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd1)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd1)) ? ports_0_address : 13'd0;
  assign bank_address[38:26] = (wins_9 & (ports_9_bank == 3'd2)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd2)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd2)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd2)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd2)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd2)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd2)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd2)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd2)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd2)) ? ports_0_address : 13'd0;
  assign bank_address[51:39] = (wins_9 & (ports_9_bank == 3'd3)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd3)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd3)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd3)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd3)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd3)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd3)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd3)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd3)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd3)) ? ports_0_address : 13'd0;
  assign bank_address[64:52] = (wins_9 & (ports_9_bank == 3'd4)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd4)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd4)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd4)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd4)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd4)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd4)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd4)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd4)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd4)) ? ports_0_address : 13'd0;
  assign bank_address[77:65] = (wins_9 & (ports_9_bank == 3'd5)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd5)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd5)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd5)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd5)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd5)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd5)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd5)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd5)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd5)) ? ports_0_address : 13'd0;
  assign bank_address[90:78] = (wins_9 & (ports_9_bank == 3'd6)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd6)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd6)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd6)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd6)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd6)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd6)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd6)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd6)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd6)) ? ports_0_address : 13'd0;
  assign bank_address[103:91] = (wins_9 & (ports_9_bank == 3'd7)) ? ports_9_address : (wins_8 &
      (ports_8_bank == 3'd7)) ? ports_8_address : (wins_7 & (ports_7_bank == 3'd7)) ?
      ports_7_address : (wins_6 & (ports_6_bank == 3'd7)) ? ports_6_address : (wins_5 &
      (ports_5_bank == 3'd7)) ? ports_5_address : (wins_4 & (ports_4_bank == 3'd7)) ?
      ports_4_address : (wins_3 & (ports_3_bank == 3'd7)) ? ports_3_address : (wins_2 &
      (ports_2_bank == 3'd7)) ? ports_2_address : (wins_1 & (ports_1_bank == 3'd7)) ?
      ports_1_address : (wins_0 & (ports_0_bank == 3'd7)) ? ports_0_address : 13'd0;
  assign bank_source[1:0] = (wins_9 & (ports_9_bank == 3'd0)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd0)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd0)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd0)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd0)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd0)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd0)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd0)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd0)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd0)) ? 2'd1 : 2'd0;
  assign bank_source[3:2] = (wins_9 & (ports_9_bank == 3'd1)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd1)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd1)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd1)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd1)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd1)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd1)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd1)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd1)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd1)) ? 2'd1 : 2'd0;
  assign bank_source[5:4] = (wins_9 & (ports_9_bank == 3'd2)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd2)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd2)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd2)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd2)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd2)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd2)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd2)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd2)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd2)) ? 2'd1 : 2'd0;
  assign bank_source[7:6] = (wins_9 & (ports_9_bank == 3'd3)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd3)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd3)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd3)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd3)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd3)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd3)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd3)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd3)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd3)) ? 2'd1 : 2'd0;
  assign bank_source[9:8] = (wins_9 & (ports_9_bank == 3'd4)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd4)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd4)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd4)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd4)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd4)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd4)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd4)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd4)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd4)) ? 2'd1 : 2'd0;
  assign bank_source[11:10] = (wins_9 & (ports_9_bank == 3'd5)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd5)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd5)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd5)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd5)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd5)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd5)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd5)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd5)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd5)) ? 2'd1 : 2'd0;
  assign bank_source[13:12] = (wins_9 & (ports_9_bank == 3'd6)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd6)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd6)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd6)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd6)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd6)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd6)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd6)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd6)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd6)) ? 2'd1 : 2'd0;
  assign bank_source[15:14] = (wins_9 & (ports_9_bank == 3'd7)) ? 2'd0 : (wins_8 & (ports_8_bank ==
      3'd7)) ? 2'd3 : (wins_7 & (ports_7_bank == 3'd7)) ? 2'd0 : (wins_6 & (ports_6_bank == 3'd7)) ?
      2'd0 : (wins_5 & (ports_5_bank == 3'd7)) ? 2'd0 : (wins_4 & (ports_4_bank == 3'd7)) ? 2'd0 :
      (wins_3 & (ports_3_bank == 3'd7)) ? 2'd0 : (wins_2 & (ports_2_bank == 3'd7)) ? 2'd0 : (wins_1
      & (ports_1_bank == 3'd7)) ? 2'd2 : (wins_0 & (ports_0_bank == 3'd7)) ? 2'd1 : 2'd0;
  assign wins_0 = |ports_0_slices;
  assign wins_1 = |ports_1_slices;
  assign wins_2 = |ports_2_slices;
  assign wins_3 = |ports_3_slices;
  assign wins_4 = |ports_4_slices;
  assign wins_5 = |ports_5_slices;
  assign wins_6 = |ports_6_slices;
  assign wins_7 = |ports_7_slices;
  assign wins_8 = (|ports_8_slices) & ~((|ports_0_slices) & (ports_0_bank == ports_8_bank)) &
      ~((|ports_1_slices) & (ports_1_bank == ports_8_bank)) & ~((|ports_2_slices) & (ports_2_bank ==
      ports_8_bank)) & ~((|ports_3_slices) & (ports_3_bank == ports_8_bank)) & ~((|ports_4_slices) &
      (ports_4_bank == ports_8_bank)) & ~((|ports_5_slices) & (ports_5_bank == ports_8_bank)) &
      ~((|ports_6_slices) & (ports_6_bank == ports_8_bank)) & ~((|ports_7_slices) & (ports_7_bank ==
      ports_8_bank));
  assign wins_9 = (|ports_9_slices) & ~((|ports_0_slices) & (ports_0_bank == ports_9_bank)) &
      ~((|ports_1_slices) & (ports_1_bank == ports_9_bank)) & ~((|ports_2_slices) & (ports_2_bank ==
      ports_9_bank)) & ~((|ports_3_slices) & (ports_3_bank == ports_9_bank)) & ~((|ports_4_slices) &
      (ports_4_bank == ports_9_bank)) & ~((|ports_5_slices) & (ports_5_bank == ports_9_bank)) &
      ~((|ports_6_slices) & (ports_6_bank == ports_9_bank)) & ~((|ports_7_slices) & (ports_7_bank ==
      ports_9_bank)) & ~((|ports_8_slices) & (ports_8_bank == ports_9_bank));

  ive_bank_port ports_0 (
    .request(requests_0),
    .bank(ports_0_bank),
    .address(ports_0_address),
    .slices(ports_0_slices)
  );
  ive_bank_port ports_1 (
    .request(requests_1),
    .bank(ports_1_bank),
    .address(ports_1_address),
    .slices(ports_1_slices)
  );
  ive_bank_port ports_2 (
    .request(requests_2),
    .bank(ports_2_bank),
    .address(ports_2_address),
    .slices(ports_2_slices)
  );
  ive_bank_port ports_3 (
    .request(requests_3),
    .bank(ports_3_bank),
    .address(ports_3_address),
    .slices(ports_3_slices)
  );
  ive_bank_port ports_4 (
    .request(requests_4),
    .bank(ports_4_bank),
    .address(ports_4_address),
    .slices(ports_4_slices)
  );
  ive_bank_port ports_5 (
    .request(requests_5),
    .bank(ports_5_bank),
    .address(ports_5_address),
    .slices(ports_5_slices)
  );
  ive_bank_port ports_6 (
    .request(requests_6),
    .bank(ports_6_bank),
    .address(ports_6_address),
    .slices(ports_6_slices)
  );
  ive_bank_port ports_7 (
    .request(requests_7),
    .bank(ports_7_bank),
    .address(ports_7_address),
    .slices(ports_7_slices)
  );
  ive_bank_port ports_8 (
    .request(requests_8),
    .bank(ports_8_bank),
    .address(ports_8_address),
    .slices(ports_8_slices)
  );
  ive_bank_port ports_9 (
    .request(requests_9),
    .bank(ports_9_bank),
    .address(ports_9_address),
    .slices(ports_9_slices)
  );
endmodule
