// One core's counters and program counters, for the host.
// Generated from RustHDL. Change the Rust, not this file.
module ive_counters (
  input  wire clock,
  input  wire clear,
  input  wire [7:0] events,
  input  wire [191:0] head_pcs,
  input  wire [31:0] pc,
  input  wire [4:0] index,
  output wire [31:0] value
);
  wire [1023:0] words;
  reg [7:0] happened_q;
  reg [47:0] counts_0_q;
  reg [47:0] counts_1_q;
  reg [47:0] counts_2_q;
  reg [47:0] counts_3_q;
  reg [47:0] counts_4_q;
  reg [47:0] counts_5_q;
  reg [47:0] counts_6_q;
  reg [47:0] counts_7_q;
  reg [31:0] chosen_q;

  assign value = chosen_q;
  assign words = {288'd0, pc, head_pcs, 16'd0, counts_7_q, 16'd0, counts_6_q, 16'd0, counts_5_q,
      16'd0, counts_4_q, 16'd0, counts_3_q, 16'd0, counts_2_q, 16'd0, counts_1_q, 16'd0,
      counts_0_q};

  always @(posedge clock) if (clear) happened_q <= 8'd0; else happened_q <= events;
  always @(posedge clock) if (clear) counts_0_q <= 48'd0; else counts_0_q <= counts_0_q + {47'd0,
      happened_q[0]};
  always @(posedge clock) if (clear) counts_1_q <= 48'd0; else counts_1_q <= counts_1_q + {47'd0,
      happened_q[1]};
  always @(posedge clock) if (clear) counts_2_q <= 48'd0; else counts_2_q <= counts_2_q + {47'd0,
      happened_q[2]};
  always @(posedge clock) if (clear) counts_3_q <= 48'd0; else counts_3_q <= counts_3_q + {47'd0,
      happened_q[3]};
  always @(posedge clock) if (clear) counts_4_q <= 48'd0; else counts_4_q <= counts_4_q + {47'd0,
      happened_q[4]};
  always @(posedge clock) if (clear) counts_5_q <= 48'd0; else counts_5_q <= counts_5_q + {47'd0,
      happened_q[5]};
  always @(posedge clock) if (clear) counts_6_q <= 48'd0; else counts_6_q <= counts_6_q + {47'd0,
      happened_q[6]};
  always @(posedge clock) if (clear) counts_7_q <= 48'd0; else counts_7_q <= counts_7_q + {47'd0,
      happened_q[7]};
  always @(posedge clock) chosen_q <= index[4] ? (index[3] ? (index[2] ? (index[1] ? (index[0] ?
      words[1023:992] : words[991:960]) : index[0] ? words[959:928] : words[927:896]) : index[1] ?
      (index[0] ? words[895:864] : words[863:832]) : index[0] ? words[831:800] : words[799:768]) :
      index[2] ? (index[1] ? (index[0] ? words[767:736] : words[735:704]) : index[0] ?
      words[703:672] : words[671:640]) : index[1] ? (index[0] ? words[639:608] : words[607:576]) :
      index[0] ? words[575:544] : words[543:512]) : index[3] ? (index[2] ? (index[1] ? (index[0] ?
      words[511:480] : words[479:448]) : index[0] ? words[447:416] : words[415:384]) : index[1] ?
      (index[0] ? words[383:352] : words[351:320]) : index[0] ? words[319:288] : words[287:256]) :
      index[2] ? (index[1] ? (index[0] ? words[255:224] : words[223:192]) : index[0] ?
      words[191:160] : words[159:128]) : index[1] ? (index[0] ? words[127:96] : words[95:64]) :
      index[0] ? words[63:32] : words[31:0];
endmodule
