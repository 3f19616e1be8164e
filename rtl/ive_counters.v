// One core's counters and program counters, for the host.
//
// All of them keep their last values after the run.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_counters (
  // The clock.
  input  wire clock,
  // A run starts: count from zero.
  input  wire clear,
  // The run goes on, so head_pcs and pc are meaningful.
  input  wire running,
  // One for each of COUNTERS.
  input  wire [7:0] events,
  // For each queue, its head's place in the program. 6 lanes of 32 bits, lane 0 lowest.
  input  wire [191:0] head_pcs,
  // The place of the next instruction to be queued.
  input  wire [31:0] pc,
  // A word of the core's registers.
  input  wire [4:0] index,
  // LATENCY cycles after index.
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
  wire [191:0] heads_d;
  // The complements of head_pcs, so that a reset makes every queue read as empty.
  reg [191:0] heads_q;
  reg [31:0] next_pc_q;
  reg [31:0] chosen_d;
  reg [31:0] chosen_q;

  assign value = chosen_q;
  assign words = {288'd0, next_pc_q, ~heads_q[191:160], ~heads_q[159:128], ~heads_q[127:96],
      ~heads_q[95:64], ~heads_q[63:32], ~heads_q[31:0], 16'd0, counts_7_q, 16'd0, counts_6_q, 16'd0,
      counts_5_q, 16'd0, counts_4_q, 16'd0, counts_3_q, 16'd0, counts_2_q, 16'd0, counts_1_q, 16'd0,
      counts_0_q};
  assign heads_d[31:0] = running ? ~head_pcs[31:0] : heads_q[31:0];
  assign heads_d[63:32] = running ? ~head_pcs[63:32] : heads_q[63:32];
  assign heads_d[95:64] = running ? ~head_pcs[95:64] : heads_q[95:64];
  assign heads_d[127:96] = running ? ~head_pcs[127:96] : heads_q[127:96];
  assign heads_d[159:128] = running ? ~head_pcs[159:128] : heads_q[159:128];
  assign heads_d[191:160] = running ? ~head_pcs[191:160] : heads_q[191:160];

  always @(*) case (index)
    5'd0: chosen_d = words[31:0];
    5'd1: chosen_d = words[63:32];
    5'd2: chosen_d = words[95:64];
    5'd3: chosen_d = words[127:96];
    5'd4: chosen_d = words[159:128];
    5'd5: chosen_d = words[191:160];
    5'd6: chosen_d = words[223:192];
    5'd7: chosen_d = words[255:224];
    5'd8: chosen_d = words[287:256];
    5'd9: chosen_d = words[319:288];
    5'd10: chosen_d = words[351:320];
    5'd11: chosen_d = words[383:352];
    5'd12: chosen_d = words[415:384];
    5'd13: chosen_d = words[447:416];
    5'd14: chosen_d = words[479:448];
    5'd15: chosen_d = words[511:480];
    5'd16: chosen_d = words[543:512];
    5'd17: chosen_d = words[575:544];
    5'd18: chosen_d = words[607:576];
    5'd19: chosen_d = words[639:608];
    5'd20: chosen_d = words[671:640];
    5'd21: chosen_d = words[703:672];
    5'd22: chosen_d = words[735:704];
    5'd23: chosen_d = words[767:736];
    5'd24: chosen_d = words[799:768];
    5'd25: chosen_d = words[831:800];
    5'd26: chosen_d = words[863:832];
    5'd27: chosen_d = words[895:864];
    5'd28: chosen_d = words[927:896];
    5'd29: chosen_d = words[959:928];
    5'd30: chosen_d = words[991:960];
    default: chosen_d = words[1023:992];
  endcase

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
  always @(posedge clock) if (clear) heads_q <= 192'd0; else heads_q <= heads_d;
  always @(posedge clock) if (clear) next_pc_q <= 32'd0; else next_pc_q <= running ? pc : next_pc_q;
  always @(posedge clock) chosen_q <= chosen_d;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
