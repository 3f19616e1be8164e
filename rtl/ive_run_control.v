// Starts the cores together, and records the first fault.
// Generated from RustHDL. Change the Rust, not this file.
module ive_run_control (
  input  wire clock,
  input  wire reset,
  input  wire start,
  input  wire host_abort,
  output wire busy,
  output wire ends,
  output wire [47:0] cycles,
  output wire [2:0] fault_cause,
  output wire [5:0] fault_core,
  output wire [31:0] fault_pc,
  output wire run,
  output wire cancel,
  input  wire [31:0] stopped,
  input  wire [95:0] causes,
  input  wire [1023:0] pcs
);
  wire fresh;
  wire every_core;
  reg [1:0] state_q;
  reg all_stopped_q;
  reg [47:0] count_q;
  reg aborting_q;
  reg faulted_q;
  reg [5:0] first_q;
  reg [2:0] cause_q;
  reg [31:0] pc_q;

  assign busy = state_q != 2'd0;
  assign ends = (state_q == 2'd0) ? 1'b0 : (state_q == 2'd1) ? 1'b0 : ~all_stopped_q;
  assign cycles = count_q;
  assign fault_cause = cause_q;
  assign fault_core = first_q;
  assign fault_pc = pc_q;
  assign run = state_q == 2'd1;
  assign cancel = aborting_q;
  assign fresh = reset | (start & ~busy);
  assign every_core = stopped[0] & stopped[1] & stopped[2] & stopped[3] & stopped[4] & stopped[5] &
      stopped[6] & stopped[7] & stopped[8] & stopped[9] & stopped[10] & stopped[11] & stopped[12] &
      stopped[13] & stopped[14] & stopped[15] & stopped[16] & stopped[17] & stopped[18] &
      stopped[19] & stopped[20] & stopped[21] & stopped[22] & stopped[23] & stopped[24] &
      stopped[25] & stopped[26] & stopped[27] & stopped[28] & stopped[29] & stopped[30] &
      stopped[31];

  always @(posedge clock) if (reset) state_q <= 2'd0; else state_q <= (state_q == 2'd0) ? (start ?
      2'd1 : state_q) : (state_q == 2'd1) ? (all_stopped_q ? 2'd2 : state_q) : all_stopped_q ?
      state_q : 2'd0;
  always @(posedge clock) if (reset | ~busy) all_stopped_q <= 1'd0; else all_stopped_q <=
      every_core;
  always @(posedge clock) if (fresh) count_q <= 48'd0; else count_q <= (state_q == 2'd0) ? count_q :
      (state_q == 2'd1) ? (count_q + 48'd1) : count_q;
  always @(posedge clock) if (fresh) aborting_q <= 1'd0; else aborting_q <= (state_q == 2'd0) ?
      aborting_q : (state_q == 2'd1) ? ((~faulted_q & (|causes[2:0])) | ((~faulted_q &
      (|causes[5:3])) | ((~faulted_q & (|causes[8:6])) | ((~faulted_q & (|causes[11:9])) |
      ((~faulted_q & (|causes[14:12])) | ((~faulted_q & (|causes[17:15])) | ((~faulted_q &
      (|causes[20:18])) | ((~faulted_q & (|causes[23:21])) | ((~faulted_q & (|causes[26:24])) |
      ((~faulted_q & (|causes[29:27])) | ((~faulted_q & (|causes[32:30])) | ((~faulted_q &
      (|causes[35:33])) | ((~faulted_q & (|causes[38:36])) | ((~faulted_q & (|causes[41:39])) |
      ((~faulted_q & (|causes[44:42])) | ((~faulted_q & (|causes[47:45])) | ((~faulted_q &
      (|causes[50:48])) | ((~faulted_q & (|causes[53:51])) | ((~faulted_q & (|causes[56:54])) |
      ((~faulted_q & (|causes[59:57])) | ((~faulted_q & (|causes[62:60])) | ((~faulted_q &
      (|causes[65:63])) | ((~faulted_q & (|causes[68:66])) | ((~faulted_q & (|causes[71:69])) |
      ((~faulted_q & (|causes[74:72])) | ((~faulted_q & (|causes[77:75])) | ((~faulted_q &
      (|causes[80:78])) | ((~faulted_q & (|causes[83:81])) | ((~faulted_q & (|causes[86:84])) |
      ((~faulted_q & (|causes[89:87])) | ((~faulted_q & (|causes[92:90])) | ((~faulted_q &
      (|causes[95:93])) | (host_abort | aborting_q))))))))))))))))))))))))))))))))) : aborting_q;
  always @(posedge clock) if (fresh) faulted_q <= 1'd0; else faulted_q <= (state_q == 2'd0) ?
      faulted_q : (state_q == 2'd1) ? ((~faulted_q & (|causes[2:0])) | ((~faulted_q &
      (|causes[5:3])) | ((~faulted_q & (|causes[8:6])) | ((~faulted_q & (|causes[11:9])) |
      ((~faulted_q & (|causes[14:12])) | ((~faulted_q & (|causes[17:15])) | ((~faulted_q &
      (|causes[20:18])) | ((~faulted_q & (|causes[23:21])) | ((~faulted_q & (|causes[26:24])) |
      ((~faulted_q & (|causes[29:27])) | ((~faulted_q & (|causes[32:30])) | ((~faulted_q &
      (|causes[35:33])) | ((~faulted_q & (|causes[38:36])) | ((~faulted_q & (|causes[41:39])) |
      ((~faulted_q & (|causes[44:42])) | ((~faulted_q & (|causes[47:45])) | ((~faulted_q &
      (|causes[50:48])) | ((~faulted_q & (|causes[53:51])) | ((~faulted_q & (|causes[56:54])) |
      ((~faulted_q & (|causes[59:57])) | ((~faulted_q & (|causes[62:60])) | ((~faulted_q &
      (|causes[65:63])) | ((~faulted_q & (|causes[68:66])) | ((~faulted_q & (|causes[71:69])) |
      ((~faulted_q & (|causes[74:72])) | ((~faulted_q & (|causes[77:75])) | ((~faulted_q &
      (|causes[80:78])) | ((~faulted_q & (|causes[83:81])) | ((~faulted_q & (|causes[86:84])) |
      ((~faulted_q & (|causes[89:87])) | ((~faulted_q & (|causes[92:90])) | ((~faulted_q &
      (|causes[95:93])) | faulted_q)))))))))))))))))))))))))))))))) : faulted_q;
  always @(posedge clock) if (fresh) first_q <= 6'd0; else first_q <= (state_q == 2'd0) ? first_q :
      (state_q == 2'd1) ? ((~faulted_q & (|causes[2:0])) ? 6'd0 : (~faulted_q & (|causes[5:3])) ?
      6'd1 : (~faulted_q & (|causes[8:6])) ? 6'd2 : (~faulted_q & (|causes[11:9])) ? 6'd3 :
      (~faulted_q & (|causes[14:12])) ? 6'd4 : (~faulted_q & (|causes[17:15])) ? 6'd5 : (~faulted_q
      & (|causes[20:18])) ? 6'd6 : (~faulted_q & (|causes[23:21])) ? 6'd7 : (~faulted_q &
      (|causes[26:24])) ? 6'd8 : (~faulted_q & (|causes[29:27])) ? 6'd9 : (~faulted_q &
      (|causes[32:30])) ? 6'd10 : (~faulted_q & (|causes[35:33])) ? 6'd11 : (~faulted_q &
      (|causes[38:36])) ? 6'd12 : (~faulted_q & (|causes[41:39])) ? 6'd13 : (~faulted_q &
      (|causes[44:42])) ? 6'd14 : (~faulted_q & (|causes[47:45])) ? 6'd15 : (~faulted_q &
      (|causes[50:48])) ? 6'd16 : (~faulted_q & (|causes[53:51])) ? 6'd17 : (~faulted_q &
      (|causes[56:54])) ? 6'd18 : (~faulted_q & (|causes[59:57])) ? 6'd19 : (~faulted_q &
      (|causes[62:60])) ? 6'd20 : (~faulted_q & (|causes[65:63])) ? 6'd21 : (~faulted_q &
      (|causes[68:66])) ? 6'd22 : (~faulted_q & (|causes[71:69])) ? 6'd23 : (~faulted_q &
      (|causes[74:72])) ? 6'd24 : (~faulted_q & (|causes[77:75])) ? 6'd25 : (~faulted_q &
      (|causes[80:78])) ? 6'd26 : (~faulted_q & (|causes[83:81])) ? 6'd27 : (~faulted_q &
      (|causes[86:84])) ? 6'd28 : (~faulted_q & (|causes[89:87])) ? 6'd29 : (~faulted_q &
      (|causes[92:90])) ? 6'd30 : (~faulted_q & (|causes[95:93])) ? 6'd31 : first_q) : first_q;
  always @(posedge clock) if (fresh) cause_q <= 3'd0; else cause_q <= (faulted_q & ~(|cause_q)) ?
      (first_q[4] ? (first_q[3] ? (first_q[2] ? (first_q[1] ? (first_q[0] ? causes[95:93] :
      causes[92:90]) : first_q[0] ? causes[89:87] : causes[86:84]) : first_q[1] ? (first_q[0] ?
      causes[83:81] : causes[80:78]) : first_q[0] ? causes[77:75] : causes[74:72]) : first_q[2] ?
      (first_q[1] ? (first_q[0] ? causes[71:69] : causes[68:66]) : first_q[0] ? causes[65:63] :
      causes[62:60]) : first_q[1] ? (first_q[0] ? causes[59:57] : causes[56:54]) : first_q[0] ?
      causes[53:51] : causes[50:48]) : first_q[3] ? (first_q[2] ? (first_q[1] ? (first_q[0] ?
      causes[47:45] : causes[44:42]) : first_q[0] ? causes[41:39] : causes[38:36]) : first_q[1] ?
      (first_q[0] ? causes[35:33] : causes[32:30]) : first_q[0] ? causes[29:27] : causes[26:24]) :
      first_q[2] ? (first_q[1] ? (first_q[0] ? causes[23:21] : causes[20:18]) : first_q[0] ?
      causes[17:15] : causes[14:12]) : first_q[1] ? (first_q[0] ? causes[11:9] : causes[8:6]) :
      first_q[0] ? causes[5:3] : causes[2:0]) : cause_q;
  always @(posedge clock) if (fresh) pc_q <= 32'd0; else pc_q <= (faulted_q & ~(|cause_q)) ?
      (first_q[4] ? (first_q[3] ? (first_q[2] ? (first_q[1] ? (first_q[0] ? pcs[1023:992] :
      pcs[991:960]) : first_q[0] ? pcs[959:928] : pcs[927:896]) : first_q[1] ? (first_q[0] ?
      pcs[895:864] : pcs[863:832]) : first_q[0] ? pcs[831:800] : pcs[799:768]) : first_q[2] ?
      (first_q[1] ? (first_q[0] ? pcs[767:736] : pcs[735:704]) : first_q[0] ? pcs[703:672] :
      pcs[671:640]) : first_q[1] ? (first_q[0] ? pcs[639:608] : pcs[607:576]) : first_q[0] ?
      pcs[575:544] : pcs[543:512]) : first_q[3] ? (first_q[2] ? (first_q[1] ? (first_q[0] ?
      pcs[511:480] : pcs[479:448]) : first_q[0] ? pcs[447:416] : pcs[415:384]) : first_q[1] ?
      (first_q[0] ? pcs[383:352] : pcs[351:320]) : first_q[0] ? pcs[319:288] : pcs[287:256]) :
      first_q[2] ? (first_q[1] ? (first_q[0] ? pcs[255:224] : pcs[223:192]) : first_q[0] ?
      pcs[191:160] : pcs[159:128]) : first_q[1] ? (first_q[0] ? pcs[127:96] : pcs[95:64]) :
      first_q[0] ? pcs[63:32] : pcs[31:0]) : pc_q;
endmodule
