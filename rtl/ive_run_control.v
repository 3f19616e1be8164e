// Starts the cores together, and records the first fault.
//
// The first fault in any core aborts the others, which might wait for it at the NoC.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_run_control (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The host asks for a run.
  input  wire start,
  // The host asks to abort it.
  input  wire host_abort,
  // A run goes on.
  output wire busy,
  // The run ends in this cycle.
  output wire ends,
  // The length of the present run, or of the last.
  output wire [47:0] cycles,
  // Why the run faulted, or zero.
  output wire [2:0] fault_cause,
  // The first core that faulted.
  output wire [5:0] fault_core,
  // The instruction at which it did.
  output wire [31:0] fault_pc,
  // To every core: run the program.
  output wire run,
  // To every core: abort.
  output wire cancel,
  // From each core: it has stopped.
  input  wire [31:0] stopped,
  // From each core: why it faulted, or zero. 32 lanes of 3 bits, lane 0 lowest.
  input  wire [95:0] causes,
  // From each core: the instruction that faulted. 32 lanes of 32 bits, lane 0 lowest.
  input  wire [1023:0] pcs
);
  localparam [1:0] STATE_ENDING = 2'd2;
  localparam [1:0] STATE_IDLE = 2'd0;
  localparam [1:0] STATE_RUNNING = 2'd1;

  wire fresh;
  wire every_core;
  wire any_fault;
  // The lowest core that has a fault.
  reg [5:0] lowest;
  reg [1:0] state_d;
  reg [1:0] state_q;
  reg all_stopped_q;
  reg [47:0] count_q;
  reg aborting_q;
  reg faulted_q;
  reg [5:0] first_q;
  reg [2:0] cause_q;
  reg [31:0] pc_q;

  reg [2:0] cause_d_term0;
  reg [31:0] pc_d_term0;

  assign busy = state_q != STATE_IDLE;
  assign ends = (state_q == STATE_IDLE) ? 1'b0 : (state_q == STATE_RUNNING) ? 1'b0 : ~all_stopped_q;
  assign cycles = count_q;
  assign fault_cause = cause_q;
  assign fault_core = first_q;
  assign fault_pc = pc_q;
  assign run = state_q == STATE_RUNNING;
  assign cancel = aborting_q;
  assign fresh = reset | (start & ~busy);
  assign every_core = stopped[0] & stopped[1] & stopped[2] & stopped[3] & stopped[4] & stopped[5] &
      stopped[6] & stopped[7] & stopped[8] & stopped[9] & stopped[10] & stopped[11] & stopped[12] &
      stopped[13] & stopped[14] & stopped[15] & stopped[16] & stopped[17] & stopped[18] &
      stopped[19] & stopped[20] & stopped[21] & stopped[22] & stopped[23] & stopped[24] &
      stopped[25] & stopped[26] & stopped[27] & stopped[28] & stopped[29] & stopped[30] &
      stopped[31];
  assign any_fault = (|causes[2:0]) | (|causes[5:3]) | (|causes[8:6]) | (|causes[11:9]) |
      (|causes[14:12]) | (|causes[17:15]) | (|causes[20:18]) | (|causes[23:21]) | (|causes[26:24]) |
      (|causes[29:27]) | (|causes[32:30]) | (|causes[35:33]) | (|causes[38:36]) | (|causes[41:39]) |
      (|causes[44:42]) | (|causes[47:45]) | (|causes[50:48]) | (|causes[53:51]) | (|causes[56:54]) |
      (|causes[59:57]) | (|causes[62:60]) | (|causes[65:63]) | (|causes[68:66]) | (|causes[71:69]) |
      (|causes[74:72]) | (|causes[77:75]) | (|causes[80:78]) | (|causes[83:81]) | (|causes[86:84]) |
      (|causes[89:87]) | (|causes[92:90]) | (|causes[95:93]);

  always @(*)
    if (|causes[2:0]) lowest = 6'd0;
    else if (|causes[5:3]) lowest = 6'd1;
    else if (|causes[8:6]) lowest = 6'd2;
    else if (|causes[11:9]) lowest = 6'd3;
    else if (|causes[14:12]) lowest = 6'd4;
    else if (|causes[17:15]) lowest = 6'd5;
    else if (|causes[20:18]) lowest = 6'd6;
    else if (|causes[23:21]) lowest = 6'd7;
    else if (|causes[26:24]) lowest = 6'd8;
    else if (|causes[29:27]) lowest = 6'd9;
    else if (|causes[32:30]) lowest = 6'd10;
    else if (|causes[35:33]) lowest = 6'd11;
    else if (|causes[38:36]) lowest = 6'd12;
    else if (|causes[41:39]) lowest = 6'd13;
    else if (|causes[44:42]) lowest = 6'd14;
    else if (|causes[47:45]) lowest = 6'd15;
    else if (|causes[50:48]) lowest = 6'd16;
    else if (|causes[53:51]) lowest = 6'd17;
    else if (|causes[56:54]) lowest = 6'd18;
    else if (|causes[59:57]) lowest = 6'd19;
    else if (|causes[62:60]) lowest = 6'd20;
    else if (|causes[65:63]) lowest = 6'd21;
    else if (|causes[68:66]) lowest = 6'd22;
    else if (|causes[71:69]) lowest = 6'd23;
    else if (|causes[74:72]) lowest = 6'd24;
    else if (|causes[77:75]) lowest = 6'd25;
    else if (|causes[80:78]) lowest = 6'd26;
    else if (|causes[83:81]) lowest = 6'd27;
    else if (|causes[86:84]) lowest = 6'd28;
    else if (|causes[89:87]) lowest = 6'd29;
    else if (|causes[92:90]) lowest = 6'd30;
    else if (|causes[95:93]) lowest = 6'd31;
    else lowest = 6'd0;
  always @(*)
    if (state_q == STATE_IDLE) state_d = start ? STATE_RUNNING : state_q;
    else if (state_q == STATE_RUNNING) state_d = all_stopped_q ? STATE_ENDING : state_q;
    else if (all_stopped_q) state_d = state_q;
    else state_d = STATE_IDLE;
  always @(*) case (first_q[4:0])
    5'd0: cause_d_term0 = causes[2:0];
    5'd1: cause_d_term0 = causes[5:3];
    5'd2: cause_d_term0 = causes[8:6];
    5'd3: cause_d_term0 = causes[11:9];
    5'd4: cause_d_term0 = causes[14:12];
    5'd5: cause_d_term0 = causes[17:15];
    5'd6: cause_d_term0 = causes[20:18];
    5'd7: cause_d_term0 = causes[23:21];
    5'd8: cause_d_term0 = causes[26:24];
    5'd9: cause_d_term0 = causes[29:27];
    5'd10: cause_d_term0 = causes[32:30];
    5'd11: cause_d_term0 = causes[35:33];
    5'd12: cause_d_term0 = causes[38:36];
    5'd13: cause_d_term0 = causes[41:39];
    5'd14: cause_d_term0 = causes[44:42];
    5'd15: cause_d_term0 = causes[47:45];
    5'd16: cause_d_term0 = causes[50:48];
    5'd17: cause_d_term0 = causes[53:51];
    5'd18: cause_d_term0 = causes[56:54];
    5'd19: cause_d_term0 = causes[59:57];
    5'd20: cause_d_term0 = causes[62:60];
    5'd21: cause_d_term0 = causes[65:63];
    5'd22: cause_d_term0 = causes[68:66];
    5'd23: cause_d_term0 = causes[71:69];
    5'd24: cause_d_term0 = causes[74:72];
    5'd25: cause_d_term0 = causes[77:75];
    5'd26: cause_d_term0 = causes[80:78];
    5'd27: cause_d_term0 = causes[83:81];
    5'd28: cause_d_term0 = causes[86:84];
    5'd29: cause_d_term0 = causes[89:87];
    5'd30: cause_d_term0 = causes[92:90];
    default: cause_d_term0 = causes[95:93];
  endcase
  always @(*) case (first_q[4:0])
    5'd0: pc_d_term0 = pcs[31:0];
    5'd1: pc_d_term0 = pcs[63:32];
    5'd2: pc_d_term0 = pcs[95:64];
    5'd3: pc_d_term0 = pcs[127:96];
    5'd4: pc_d_term0 = pcs[159:128];
    5'd5: pc_d_term0 = pcs[191:160];
    5'd6: pc_d_term0 = pcs[223:192];
    5'd7: pc_d_term0 = pcs[255:224];
    5'd8: pc_d_term0 = pcs[287:256];
    5'd9: pc_d_term0 = pcs[319:288];
    5'd10: pc_d_term0 = pcs[351:320];
    5'd11: pc_d_term0 = pcs[383:352];
    5'd12: pc_d_term0 = pcs[415:384];
    5'd13: pc_d_term0 = pcs[447:416];
    5'd14: pc_d_term0 = pcs[479:448];
    5'd15: pc_d_term0 = pcs[511:480];
    5'd16: pc_d_term0 = pcs[543:512];
    5'd17: pc_d_term0 = pcs[575:544];
    5'd18: pc_d_term0 = pcs[607:576];
    5'd19: pc_d_term0 = pcs[639:608];
    5'd20: pc_d_term0 = pcs[671:640];
    5'd21: pc_d_term0 = pcs[703:672];
    5'd22: pc_d_term0 = pcs[735:704];
    5'd23: pc_d_term0 = pcs[767:736];
    5'd24: pc_d_term0 = pcs[799:768];
    5'd25: pc_d_term0 = pcs[831:800];
    5'd26: pc_d_term0 = pcs[863:832];
    5'd27: pc_d_term0 = pcs[895:864];
    5'd28: pc_d_term0 = pcs[927:896];
    5'd29: pc_d_term0 = pcs[959:928];
    5'd30: pc_d_term0 = pcs[991:960];
    default: pc_d_term0 = pcs[1023:992];
  endcase

  always @(posedge clock) if (reset) state_q <= 2'd0; else state_q <= state_d;
  always @(posedge clock) if (reset | ~busy) all_stopped_q <= 1'd0; else all_stopped_q <=
      every_core;
  always @(posedge clock) if (fresh) count_q <= 48'd0; else count_q <= (state_q == STATE_IDLE) ?
      count_q : (state_q == STATE_RUNNING) ? (count_q + 48'd1) : count_q;
  always @(posedge clock) if (fresh) aborting_q <= 1'd0; else aborting_q <= (state_q == STATE_IDLE)
      ? aborting_q : (state_q == STATE_RUNNING) ? ((any_fault & ~faulted_q) | (host_abort |
      aborting_q)) : aborting_q;
  always @(posedge clock) if (fresh) faulted_q <= 1'd0; else faulted_q <= (state_q == STATE_IDLE) ?
      faulted_q : (state_q == STATE_RUNNING) ? ((any_fault & ~faulted_q) | faulted_q) : faulted_q;
  always @(posedge clock) if (fresh) first_q <= 6'd0; else first_q <= (state_q == STATE_IDLE) ?
      first_q : (state_q == STATE_RUNNING) ? ((any_fault & ~faulted_q) ? lowest : first_q) :
      first_q;
  always @(posedge clock) if (fresh) cause_q <= 3'd0; else cause_q <= (faulted_q & ~(|cause_q)) ?
      cause_d_term0 : cause_q;
  always @(posedge clock) if (fresh) pc_q <= 32'd0; else pc_q <= (faulted_q & ~(|cause_q)) ?
      pc_d_term0 : pc_q;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
