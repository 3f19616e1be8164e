// Gives each bank to the first port that asks for it.
//
// Ports are in order of priority, with the DMA's two last. The engines' time slots keep the first
// eight apart, so only a load or a store is ever refused, and it asks again.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_bank_arbiter (
  // Each port's request, in order of priority. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] requests_0,
  // The same, number 1.
  input  wire [21:0] requests_1,
  // The same, number 2.
  input  wire [21:0] requests_2,
  // The same, number 3.
  input  wire [21:0] requests_3,
  // The same, number 4.
  input  wire [21:0] requests_4,
  // The same, number 5.
  input  wire [21:0] requests_5,
  // The same, number 6.
  input  wire [21:0] requests_6,
  // The same, number 7.
  input  wire [21:0] requests_7,
  // The same, number 8.
  input  wire [21:0] requests_8,
  // The same, number 9.
  input  wire [21:0] requests_9,
  // For each port: it gets its bank.
  output wire [9:0] granted,
  // For each port: its bank. 10 lanes of 3 bits, lane 0 lowest.
  output wire [29:0] port_bank,
  // For each port: a bit for each slice that it gets. 10 lanes of 8 bits, lane 0 lowest.
  output wire [79:0] port_slices,
  // For each bank: a bit for each slice to enable. 8 lanes of 8 bits, lane 0 lowest.
  output wire [63:0] bank_slices,
  // For each bank: the address in it. 8 lanes of 13 bits, lane 0 lowest.
  output wire [103:0] bank_address,
  // For each bank: 0 to read, or 1 + the write port. 8 lanes of 2 bits, lane 0 lowest.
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

  reg [7:0] bank_slices_term0;
  reg [7:0] bank_slices_term1;
  reg [7:0] bank_slices_term2;
  reg [7:0] bank_slices_term3;
  reg [7:0] bank_slices_term4;
  reg [7:0] bank_slices_term5;
  reg [7:0] bank_slices_term6;
  reg [7:0] bank_slices_term7;
  reg [12:0] bank_address_term0;
  reg [12:0] bank_address_term1;
  reg [12:0] bank_address_term2;
  reg [12:0] bank_address_term3;
  reg [12:0] bank_address_term4;
  reg [12:0] bank_address_term5;
  reg [12:0] bank_address_term6;
  reg [12:0] bank_address_term7;
  reg [1:0] bank_source_term0;
  reg [1:0] bank_source_term1;
  reg [1:0] bank_source_term2;
  reg [1:0] bank_source_term3;
  reg [1:0] bank_source_term4;
  reg [1:0] bank_source_term5;
  reg [1:0] bank_source_term6;
  reg [1:0] bank_source_term7;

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
  assign bank_slices[7:0] = bank_slices_term0;
  assign bank_slices[15:8] = bank_slices_term1;
  assign bank_slices[23:16] = bank_slices_term2;
  assign bank_slices[31:24] = bank_slices_term3;
  assign bank_slices[39:32] = bank_slices_term4;
  assign bank_slices[47:40] = bank_slices_term5;
  assign bank_slices[55:48] = bank_slices_term6;
  assign bank_slices[63:56] = bank_slices_term7;
  assign bank_address[12:0] = bank_address_term0;
  assign bank_address[25:13] = bank_address_term1;
  assign bank_address[38:26] = bank_address_term2;
  assign bank_address[51:39] = bank_address_term3;
  assign bank_address[64:52] = bank_address_term4;
  assign bank_address[77:65] = bank_address_term5;
  assign bank_address[90:78] = bank_address_term6;
  assign bank_address[103:91] = bank_address_term7;
  assign bank_source[1:0] = bank_source_term0;
  assign bank_source[3:2] = bank_source_term1;
  assign bank_source[5:4] = bank_source_term2;
  assign bank_source[7:6] = bank_source_term3;
  assign bank_source[9:8] = bank_source_term4;
  assign bank_source[11:10] = bank_source_term5;
  assign bank_source[13:12] = bank_source_term6;
  assign bank_source[15:14] = bank_source_term7;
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

  always @(*)
    if (wins_9 & (ports_9_bank == 3'd0)) bank_slices_term0 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd0)) bank_slices_term0 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd0)) bank_slices_term0 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd0)) bank_slices_term0 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd0)) bank_slices_term0 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd0)) bank_slices_term0 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd0)) bank_slices_term0 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd0)) bank_slices_term0 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd0)) bank_slices_term0 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd0)) bank_slices_term0 = ports_0_slices;
    else bank_slices_term0 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd1)) bank_slices_term1 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd1)) bank_slices_term1 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd1)) bank_slices_term1 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd1)) bank_slices_term1 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd1)) bank_slices_term1 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd1)) bank_slices_term1 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd1)) bank_slices_term1 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd1)) bank_slices_term1 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd1)) bank_slices_term1 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd1)) bank_slices_term1 = ports_0_slices;
    else bank_slices_term1 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd2)) bank_slices_term2 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd2)) bank_slices_term2 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd2)) bank_slices_term2 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd2)) bank_slices_term2 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd2)) bank_slices_term2 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd2)) bank_slices_term2 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd2)) bank_slices_term2 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd2)) bank_slices_term2 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd2)) bank_slices_term2 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd2)) bank_slices_term2 = ports_0_slices;
    else bank_slices_term2 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd3)) bank_slices_term3 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd3)) bank_slices_term3 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd3)) bank_slices_term3 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd3)) bank_slices_term3 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd3)) bank_slices_term3 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd3)) bank_slices_term3 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd3)) bank_slices_term3 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd3)) bank_slices_term3 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd3)) bank_slices_term3 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd3)) bank_slices_term3 = ports_0_slices;
    else bank_slices_term3 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd4)) bank_slices_term4 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd4)) bank_slices_term4 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd4)) bank_slices_term4 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd4)) bank_slices_term4 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd4)) bank_slices_term4 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd4)) bank_slices_term4 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd4)) bank_slices_term4 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd4)) bank_slices_term4 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd4)) bank_slices_term4 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd4)) bank_slices_term4 = ports_0_slices;
    else bank_slices_term4 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd5)) bank_slices_term5 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd5)) bank_slices_term5 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd5)) bank_slices_term5 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd5)) bank_slices_term5 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd5)) bank_slices_term5 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd5)) bank_slices_term5 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd5)) bank_slices_term5 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd5)) bank_slices_term5 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd5)) bank_slices_term5 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd5)) bank_slices_term5 = ports_0_slices;
    else bank_slices_term5 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd6)) bank_slices_term6 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd6)) bank_slices_term6 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd6)) bank_slices_term6 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd6)) bank_slices_term6 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd6)) bank_slices_term6 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd6)) bank_slices_term6 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd6)) bank_slices_term6 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd6)) bank_slices_term6 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd6)) bank_slices_term6 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd6)) bank_slices_term6 = ports_0_slices;
    else bank_slices_term6 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd7)) bank_slices_term7 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd7)) bank_slices_term7 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd7)) bank_slices_term7 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd7)) bank_slices_term7 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd7)) bank_slices_term7 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd7)) bank_slices_term7 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd7)) bank_slices_term7 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd7)) bank_slices_term7 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd7)) bank_slices_term7 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd7)) bank_slices_term7 = ports_0_slices;
    else bank_slices_term7 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd0)) bank_address_term0 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd0)) bank_address_term0 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd0)) bank_address_term0 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd0)) bank_address_term0 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd0)) bank_address_term0 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd0)) bank_address_term0 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd0)) bank_address_term0 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd0)) bank_address_term0 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd0)) bank_address_term0 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd0)) bank_address_term0 = ports_0_address;
    else bank_address_term0 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd1)) bank_address_term1 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd1)) bank_address_term1 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd1)) bank_address_term1 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd1)) bank_address_term1 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd1)) bank_address_term1 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd1)) bank_address_term1 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd1)) bank_address_term1 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd1)) bank_address_term1 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd1)) bank_address_term1 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd1)) bank_address_term1 = ports_0_address;
    else bank_address_term1 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd2)) bank_address_term2 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd2)) bank_address_term2 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd2)) bank_address_term2 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd2)) bank_address_term2 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd2)) bank_address_term2 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd2)) bank_address_term2 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd2)) bank_address_term2 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd2)) bank_address_term2 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd2)) bank_address_term2 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd2)) bank_address_term2 = ports_0_address;
    else bank_address_term2 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd3)) bank_address_term3 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd3)) bank_address_term3 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd3)) bank_address_term3 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd3)) bank_address_term3 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd3)) bank_address_term3 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd3)) bank_address_term3 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd3)) bank_address_term3 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd3)) bank_address_term3 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd3)) bank_address_term3 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd3)) bank_address_term3 = ports_0_address;
    else bank_address_term3 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd4)) bank_address_term4 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd4)) bank_address_term4 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd4)) bank_address_term4 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd4)) bank_address_term4 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd4)) bank_address_term4 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd4)) bank_address_term4 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd4)) bank_address_term4 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd4)) bank_address_term4 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd4)) bank_address_term4 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd4)) bank_address_term4 = ports_0_address;
    else bank_address_term4 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd5)) bank_address_term5 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd5)) bank_address_term5 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd5)) bank_address_term5 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd5)) bank_address_term5 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd5)) bank_address_term5 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd5)) bank_address_term5 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd5)) bank_address_term5 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd5)) bank_address_term5 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd5)) bank_address_term5 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd5)) bank_address_term5 = ports_0_address;
    else bank_address_term5 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd6)) bank_address_term6 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd6)) bank_address_term6 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd6)) bank_address_term6 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd6)) bank_address_term6 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd6)) bank_address_term6 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd6)) bank_address_term6 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd6)) bank_address_term6 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd6)) bank_address_term6 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd6)) bank_address_term6 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd6)) bank_address_term6 = ports_0_address;
    else bank_address_term6 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd7)) bank_address_term7 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd7)) bank_address_term7 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd7)) bank_address_term7 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd7)) bank_address_term7 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd7)) bank_address_term7 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd7)) bank_address_term7 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd7)) bank_address_term7 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd7)) bank_address_term7 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd7)) bank_address_term7 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd7)) bank_address_term7 = ports_0_address;
    else bank_address_term7 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd0)) bank_source_term0 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd0)) bank_source_term0 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd0)) bank_source_term0 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd0)) bank_source_term0 = 2'd1;
    else bank_source_term0 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd1)) bank_source_term1 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd1)) bank_source_term1 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd1)) bank_source_term1 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd1)) bank_source_term1 = 2'd1;
    else bank_source_term1 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd2)) bank_source_term2 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd2)) bank_source_term2 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd2)) bank_source_term2 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd2)) bank_source_term2 = 2'd1;
    else bank_source_term2 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd3)) bank_source_term3 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd3)) bank_source_term3 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd3)) bank_source_term3 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd3)) bank_source_term3 = 2'd1;
    else bank_source_term3 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd4)) bank_source_term4 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd4)) bank_source_term4 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd4)) bank_source_term4 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd4)) bank_source_term4 = 2'd1;
    else bank_source_term4 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd5)) bank_source_term5 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd5)) bank_source_term5 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd5)) bank_source_term5 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd5)) bank_source_term5 = 2'd1;
    else bank_source_term5 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd6)) bank_source_term6 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd6)) bank_source_term6 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd6)) bank_source_term6 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd6)) bank_source_term6 = 2'd1;
    else bank_source_term6 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd7)) bank_source_term7 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd7)) bank_source_term7 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd7)) bank_source_term7 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd7)) bank_source_term7 = 2'd1;
    else bank_source_term7 = 2'd0;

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

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
