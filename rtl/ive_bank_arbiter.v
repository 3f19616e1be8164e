// Gives each bank to the first port that asks for it.
//
// Gives each bank to the port that asks for it, in the same cycle.
//
// Ports are in order of priority, with the DMA's two last. The engines' time slots keep the first
// eight apart, so only a load or a store is ever refused, and it asks again.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_bank_arbiter (
  // Fields: sides[1:0], skipped[5:2], row[21:6].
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
  // For each port: its bank, and a bit for each slice that it uses. 10 lanes of 3 bits, lane 0
  // lowest.
  output wire [29:0] port_bank,
  // 10 lanes of 8 bits, lane 0 lowest.
  output wire [79:0] port_slices,
  // For each bank: the slices to enable, the address, and 0 to read or 1 + the write port. 8 lanes
  // of 8 bits, lane 0 lowest.
  output wire [63:0] bank_slices,
  // 8 lanes of 13 bits, lane 0 lowest.
  output wire [103:0] bank_address,
  // 8 lanes of 2 bits, lane 0 lowest.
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

  reg [7:0] term0;
  reg [7:0] term1;
  reg [7:0] term2;
  reg [7:0] term3;
  reg [7:0] term4;
  reg [7:0] term5;
  reg [7:0] term6;
  reg [7:0] term7;
  reg [12:0] term8;
  reg [12:0] term9;
  reg [12:0] term10;
  reg [12:0] term11;
  reg [12:0] term12;
  reg [12:0] term13;
  reg [12:0] term14;
  reg [12:0] term15;
  reg [1:0] term16;
  reg [1:0] term17;
  reg [1:0] term18;
  reg [1:0] term19;
  reg [1:0] term20;
  reg [1:0] term21;
  reg [1:0] term22;
  reg [1:0] term23;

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
  assign bank_slices[7:0] = term0;
  assign bank_slices[15:8] = term1;
  assign bank_slices[23:16] = term2;
  assign bank_slices[31:24] = term3;
  assign bank_slices[39:32] = term4;
  assign bank_slices[47:40] = term5;
  assign bank_slices[55:48] = term6;
  assign bank_slices[63:56] = term7;
  assign bank_address[12:0] = term8;
  assign bank_address[25:13] = term9;
  assign bank_address[38:26] = term10;
  assign bank_address[51:39] = term11;
  assign bank_address[64:52] = term12;
  assign bank_address[77:65] = term13;
  assign bank_address[90:78] = term14;
  assign bank_address[103:91] = term15;
  assign bank_source[1:0] = term16;
  assign bank_source[3:2] = term17;
  assign bank_source[5:4] = term18;
  assign bank_source[7:6] = term19;
  assign bank_source[9:8] = term20;
  assign bank_source[11:10] = term21;
  assign bank_source[13:12] = term22;
  assign bank_source[15:14] = term23;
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
    if (wins_9 & (ports_9_bank == 3'd0)) term0 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd0)) term0 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd0)) term0 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd0)) term0 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd0)) term0 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd0)) term0 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd0)) term0 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd0)) term0 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd0)) term0 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd0)) term0 = ports_0_slices;
    else term0 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd1)) term1 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd1)) term1 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd1)) term1 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd1)) term1 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd1)) term1 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd1)) term1 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd1)) term1 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd1)) term1 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd1)) term1 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd1)) term1 = ports_0_slices;
    else term1 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd2)) term2 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd2)) term2 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd2)) term2 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd2)) term2 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd2)) term2 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd2)) term2 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd2)) term2 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd2)) term2 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd2)) term2 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd2)) term2 = ports_0_slices;
    else term2 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd3)) term3 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd3)) term3 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd3)) term3 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd3)) term3 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd3)) term3 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd3)) term3 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd3)) term3 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd3)) term3 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd3)) term3 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd3)) term3 = ports_0_slices;
    else term3 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd4)) term4 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd4)) term4 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd4)) term4 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd4)) term4 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd4)) term4 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd4)) term4 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd4)) term4 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd4)) term4 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd4)) term4 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd4)) term4 = ports_0_slices;
    else term4 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd5)) term5 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd5)) term5 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd5)) term5 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd5)) term5 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd5)) term5 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd5)) term5 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd5)) term5 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd5)) term5 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd5)) term5 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd5)) term5 = ports_0_slices;
    else term5 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd6)) term6 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd6)) term6 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd6)) term6 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd6)) term6 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd6)) term6 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd6)) term6 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd6)) term6 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd6)) term6 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd6)) term6 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd6)) term6 = ports_0_slices;
    else term6 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd7)) term7 = ports_9_slices;
    else if (wins_8 & (ports_8_bank == 3'd7)) term7 = ports_8_slices;
    else if (wins_7 & (ports_7_bank == 3'd7)) term7 = ports_7_slices;
    else if (wins_6 & (ports_6_bank == 3'd7)) term7 = ports_6_slices;
    else if (wins_5 & (ports_5_bank == 3'd7)) term7 = ports_5_slices;
    else if (wins_4 & (ports_4_bank == 3'd7)) term7 = ports_4_slices;
    else if (wins_3 & (ports_3_bank == 3'd7)) term7 = ports_3_slices;
    else if (wins_2 & (ports_2_bank == 3'd7)) term7 = ports_2_slices;
    else if (wins_1 & (ports_1_bank == 3'd7)) term7 = ports_1_slices;
    else if (wins_0 & (ports_0_bank == 3'd7)) term7 = ports_0_slices;
    else term7 = 8'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd0)) term8 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd0)) term8 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd0)) term8 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd0)) term8 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd0)) term8 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd0)) term8 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd0)) term8 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd0)) term8 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd0)) term8 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd0)) term8 = ports_0_address;
    else term8 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd1)) term9 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd1)) term9 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd1)) term9 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd1)) term9 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd1)) term9 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd1)) term9 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd1)) term9 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd1)) term9 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd1)) term9 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd1)) term9 = ports_0_address;
    else term9 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd2)) term10 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd2)) term10 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd2)) term10 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd2)) term10 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd2)) term10 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd2)) term10 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd2)) term10 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd2)) term10 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd2)) term10 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd2)) term10 = ports_0_address;
    else term10 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd3)) term11 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd3)) term11 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd3)) term11 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd3)) term11 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd3)) term11 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd3)) term11 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd3)) term11 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd3)) term11 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd3)) term11 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd3)) term11 = ports_0_address;
    else term11 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd4)) term12 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd4)) term12 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd4)) term12 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd4)) term12 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd4)) term12 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd4)) term12 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd4)) term12 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd4)) term12 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd4)) term12 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd4)) term12 = ports_0_address;
    else term12 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd5)) term13 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd5)) term13 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd5)) term13 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd5)) term13 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd5)) term13 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd5)) term13 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd5)) term13 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd5)) term13 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd5)) term13 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd5)) term13 = ports_0_address;
    else term13 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd6)) term14 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd6)) term14 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd6)) term14 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd6)) term14 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd6)) term14 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd6)) term14 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd6)) term14 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd6)) term14 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd6)) term14 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd6)) term14 = ports_0_address;
    else term14 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd7)) term15 = ports_9_address;
    else if (wins_8 & (ports_8_bank == 3'd7)) term15 = ports_8_address;
    else if (wins_7 & (ports_7_bank == 3'd7)) term15 = ports_7_address;
    else if (wins_6 & (ports_6_bank == 3'd7)) term15 = ports_6_address;
    else if (wins_5 & (ports_5_bank == 3'd7)) term15 = ports_5_address;
    else if (wins_4 & (ports_4_bank == 3'd7)) term15 = ports_4_address;
    else if (wins_3 & (ports_3_bank == 3'd7)) term15 = ports_3_address;
    else if (wins_2 & (ports_2_bank == 3'd7)) term15 = ports_2_address;
    else if (wins_1 & (ports_1_bank == 3'd7)) term15 = ports_1_address;
    else if (wins_0 & (ports_0_bank == 3'd7)) term15 = ports_0_address;
    else term15 = 13'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd0)) term16 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd0)) term16 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd0)) term16 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd0)) term16 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd0)) term16 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd0)) term16 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd0)) term16 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd0)) term16 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd0)) term16 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd0)) term16 = 2'd1;
    else term16 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd1)) term17 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd1)) term17 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd1)) term17 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd1)) term17 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd1)) term17 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd1)) term17 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd1)) term17 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd1)) term17 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd1)) term17 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd1)) term17 = 2'd1;
    else term17 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd2)) term18 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd2)) term18 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd2)) term18 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd2)) term18 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd2)) term18 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd2)) term18 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd2)) term18 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd2)) term18 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd2)) term18 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd2)) term18 = 2'd1;
    else term18 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd3)) term19 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd3)) term19 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd3)) term19 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd3)) term19 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd3)) term19 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd3)) term19 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd3)) term19 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd3)) term19 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd3)) term19 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd3)) term19 = 2'd1;
    else term19 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd4)) term20 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd4)) term20 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd4)) term20 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd4)) term20 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd4)) term20 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd4)) term20 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd4)) term20 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd4)) term20 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd4)) term20 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd4)) term20 = 2'd1;
    else term20 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd5)) term21 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd5)) term21 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd5)) term21 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd5)) term21 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd5)) term21 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd5)) term21 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd5)) term21 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd5)) term21 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd5)) term21 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd5)) term21 = 2'd1;
    else term21 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd6)) term22 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd6)) term22 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd6)) term22 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd6)) term22 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd6)) term22 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd6)) term22 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd6)) term22 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd6)) term22 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd6)) term22 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd6)) term22 = 2'd1;
    else term22 = 2'd0;
  always @(*)
    if (wins_9 & (ports_9_bank == 3'd7)) term23 = 2'd0;
    else if (wins_8 & (ports_8_bank == 3'd7)) term23 = 2'd3;
    else if (wins_7 & (ports_7_bank == 3'd7)) term23 = 2'd0;
    else if (wins_6 & (ports_6_bank == 3'd7)) term23 = 2'd0;
    else if (wins_5 & (ports_5_bank == 3'd7)) term23 = 2'd0;
    else if (wins_4 & (ports_4_bank == 3'd7)) term23 = 2'd0;
    else if (wins_3 & (ports_3_bank == 3'd7)) term23 = 2'd0;
    else if (wins_2 & (ports_2_bank == 3'd7)) term23 = 2'd0;
    else if (wins_1 & (ports_1_bank == 3'd7)) term23 = 2'd2;
    else if (wins_0 & (ports_0_bank == 3'd7)) term23 = 2'd1;
    else term23 = 2'd0;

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
