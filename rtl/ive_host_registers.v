// The AXI4-Lite registers; manifest.json has the map.
//
// An address with no register reads as zero. The settings ignore writes during a run.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_host_registers (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The host's port, under AXI4-Lite's names.
  input  wire [15:0] axi_awaddr,
  input  wire [2:0] axi_awprot,
  input  wire axi_awvalid,
  output wire axi_awready,
  input  wire [31:0] axi_wdata,
  input  wire [3:0] axi_wstrb,
  input  wire axi_wvalid,
  output wire axi_wready,
  output wire [1:0] axi_bresp,
  output wire axi_bvalid,
  input  wire axi_bready,
  input  wire [15:0] axi_araddr,
  input  wire [2:0] axi_arprot,
  input  wire axi_arvalid,
  output wire axi_arready,
  output wire [31:0] axi_rdata,
  output wire [1:0] axi_rresp,
  output wire axi_rvalid,
  input  wire axi_rready,
  // A run is done, and its interrupt is enabled.
  output wire irq,
  // The host asks for a run.
  output wire start,
  // The host asks to abort the run.
  output wire cancel,
  // The program's first byte.
  output wire [47:0] program_address,
  // Instructions in the program.
  output wire [31:0] program_length,
  // Rows of memory that transfers may reach.
  output wire [31:0] memory_rows,
  // The PROTECTION register.
  output wire [2:0] protection,
  // For each core: the host writes one of its registers, and no run goes on.
  output wire [31:0] core_writes,
  // Which word of the core's registers.
  output wire [4:0] write_index,
  // Ones in the bytes that are written.
  output wire [31:0] write_mask,
  // Zero outside the mask.
  output wire [31:0] write_value,
  // A run goes on.
  input  wire busy,
  // The run ends in this cycle.
  input  wire ends,
  // The length of the present run, or of the last.
  input  wire [47:0] cycles,
  // Why the run faulted, or zero.
  input  wire [2:0] fault_cause,
  // The first core that faulted.
  input  wire [5:0] fault_core,
  // The instruction at which it did.
  input  wire [31:0] fault_pc,
  // The word of a core's registers that the host reads.
  output wire [4:0] probe_index,
  // That word, from each core. 32 lanes of 32 bits, lane 0 lowest.
  input  wire [1023:0] probe_values
);
  localparam [31:0] ABORT_BIT = 32'd2;
  localparam [31:0] BUSY_BIT = 32'd1;
  localparam [31:0] DONE_BIT = 32'd2;
  localparam [31:0] FAULTED_BIT = 32'd4;
  // The values of the registers that never change, such as the chip's identity and sizes.
  localparam [31:0] FIXED_0 = 32'h455649;
  localparam [31:0] FIXED_1 = 32'd1;
  localparam [31:0] FIXED_2 = 32'd64;
  localparam [31:0] FIXED_3 = 32'd32;
  localparam [31:0] FIXED_4 = 32'd36;
  localparam [31:0] START_BIT = 32'd1;

  wire [13:0] written;
  reg [31:0] status;
  wire [31:0] words_0;
  wire [31:0] words_1;
  wire [31:0] words_2;
  wire [31:0] words_3;
  wire [31:0] words_4;
  wire [31:0] words_5;
  wire [31:0] words_6;
  wire [31:0] words_7;
  wire [31:0] words_8;
  wire [31:0] words_10;
  wire [31:0] words_11;
  wire [31:0] words_13;
  wire [31:0] words_16;
  wire [31:0] words_17;
  wire [31:0] words_19;
  wire [31:0] words_20;
  wire [31:0] words_21;
  wire [31:0] words_22;
  wire [31:0] words_23;
  wire [31:0] words_24;
  wire [31:0] words_25;
  wire [31:0] words_26;
  wire [31:0] words_27;
  wire [31:0] words_28;
  wire [31:0] words_29;
  wire [31:0] words_30;
  wire [31:0] words_31;
  wire [8:0] block;
  wire port_writes;
  wire [15:0] port_write_address;
  wire [15:0] port_read_address;
  reg [31:0] settings_0_q;
  reg [15:0] settings_1_q;
  reg [31:0] settings_2_q;
  reg [31:0] settings_3_q;
  reg [2:0] settings_4_q;
  wire done_d;
  reg done_q;
  wire enabled_d;
  reg enabled_q;
  reg interrupt_q;
  reg [31:0] value_d;
  reg [31:0] value_q;

  wire [31:0] status_term0 = done_q ? ((busy ? BUSY_BIT : 32'd0) | DONE_BIT) : busy ? BUSY_BIT :
      32'd0;
  reg [31:0] value_d_term0;

  assign irq = interrupt_q;
  assign start = port_writes & ((written == 14'd8) & (|(write_value & START_BIT)));
  assign cancel = port_writes & ((written == 14'd8) & (|(write_value & ABORT_BIT)));
  assign program_address = {settings_1_q, settings_0_q};
  assign program_length = settings_2_q;
  assign memory_rows = settings_3_q;
  assign protection = settings_4_q;
  assign core_writes[0] = port_writes & ~busy & (written[13:5] == 9'd64);
  assign core_writes[1] = port_writes & ~busy & (written[13:5] == 9'd65);
  assign core_writes[2] = port_writes & ~busy & (written[13:5] == 9'd66);
  assign core_writes[3] = port_writes & ~busy & (written[13:5] == 9'd67);
  assign core_writes[4] = port_writes & ~busy & (written[13:5] == 9'd68);
  assign core_writes[5] = port_writes & ~busy & (written[13:5] == 9'd69);
  assign core_writes[6] = port_writes & ~busy & (written[13:5] == 9'd70);
  assign core_writes[7] = port_writes & ~busy & (written[13:5] == 9'd71);
  assign core_writes[8] = port_writes & ~busy & (written[13:5] == 9'd72);
  assign core_writes[9] = port_writes & ~busy & (written[13:5] == 9'd73);
  assign core_writes[10] = port_writes & ~busy & (written[13:5] == 9'd74);
  assign core_writes[11] = port_writes & ~busy & (written[13:5] == 9'd75);
  assign core_writes[12] = port_writes & ~busy & (written[13:5] == 9'd76);
  assign core_writes[13] = port_writes & ~busy & (written[13:5] == 9'd77);
  assign core_writes[14] = port_writes & ~busy & (written[13:5] == 9'd78);
  assign core_writes[15] = port_writes & ~busy & (written[13:5] == 9'd79);
  assign core_writes[16] = port_writes & ~busy & (written[13:5] == 9'd80);
  assign core_writes[17] = port_writes & ~busy & (written[13:5] == 9'd81);
  assign core_writes[18] = port_writes & ~busy & (written[13:5] == 9'd82);
  assign core_writes[19] = port_writes & ~busy & (written[13:5] == 9'd83);
  assign core_writes[20] = port_writes & ~busy & (written[13:5] == 9'd84);
  assign core_writes[21] = port_writes & ~busy & (written[13:5] == 9'd85);
  assign core_writes[22] = port_writes & ~busy & (written[13:5] == 9'd86);
  assign core_writes[23] = port_writes & ~busy & (written[13:5] == 9'd87);
  assign core_writes[24] = port_writes & ~busy & (written[13:5] == 9'd88);
  assign core_writes[25] = port_writes & ~busy & (written[13:5] == 9'd89);
  assign core_writes[26] = port_writes & ~busy & (written[13:5] == 9'd90);
  assign core_writes[27] = port_writes & ~busy & (written[13:5] == 9'd91);
  assign core_writes[28] = port_writes & ~busy & (written[13:5] == 9'd92);
  assign core_writes[29] = port_writes & ~busy & (written[13:5] == 9'd93);
  assign core_writes[30] = port_writes & ~busy & (written[13:5] == 9'd94);
  assign core_writes[31] = port_writes & ~busy & (written[13:5] == 9'd95);
  assign write_index = written[4:0];
  assign written = port_write_address[15:2];
  assign words_0 = FIXED_0;
  assign words_1 = FIXED_1;
  assign words_2 = FIXED_2;
  assign words_3 = FIXED_3;
  assign words_4 = FIXED_4;
  assign words_5 = FIXED_1;
  assign words_6 = FIXED_1;
  assign words_7 = 32'd0;
  assign words_8 = 32'd0;
  assign words_10 = {31'd0, enabled_q};
  assign words_11 = {29'd0, settings_4_q};
  assign words_13 = {16'd0, settings_1_q};
  assign words_16 = {29'd0, fault_cause};
  assign words_17 = {26'd0, fault_core};
  assign words_19 = 32'd0;
  assign words_20 = cycles[31:0];
  assign words_21 = {16'd0, cycles[47:32]};
  assign words_22 = 32'd0;
  assign words_23 = 32'd0;
  assign words_24 = 32'd0;
  assign words_25 = 32'd0;
  assign words_26 = 32'd0;
  assign words_27 = 32'd0;
  assign words_28 = 32'd0;
  assign words_29 = 32'd0;
  assign words_30 = 32'd0;
  assign words_31 = 32'd0;
  assign probe_index = port_read_address[6:2];
  assign block = port_read_address[15:7];
  assign done_d = ends | (start ? 1'b0 : port_writes ? (((written == 14'd9) & (|(write_value &
      DONE_BIT))) ? 1'b0 : done_q) : done_q);
  assign enabled_d = port_writes ? (((written == 14'd10) & write_mask[0]) ? write_value[0] :
      enabled_q) : enabled_q;

  always @(*)
    if (|fault_cause) status = status_term0 | FAULTED_BIT;
    else if (done_q) status = (busy ? BUSY_BIT : 32'd0) | DONE_BIT;
    else if (busy) status = BUSY_BIT;
    else status = 32'd0;
  always @(*) case (probe_index)
    5'd0: value_d_term0 = words_0;
    5'd1: value_d_term0 = words_1;
    5'd2: value_d_term0 = words_2;
    5'd3: value_d_term0 = words_3;
    5'd4: value_d_term0 = words_4;
    5'd5: value_d_term0 = words_5;
    5'd6: value_d_term0 = words_6;
    5'd7: value_d_term0 = words_7;
    5'd8: value_d_term0 = words_8;
    5'd9: value_d_term0 = status;
    5'd10: value_d_term0 = words_10;
    5'd11: value_d_term0 = words_11;
    5'd12: value_d_term0 = settings_0_q;
    5'd13: value_d_term0 = words_13;
    5'd14: value_d_term0 = settings_2_q;
    5'd15: value_d_term0 = settings_3_q;
    5'd16: value_d_term0 = words_16;
    5'd17: value_d_term0 = words_17;
    5'd18: value_d_term0 = fault_pc;
    5'd19: value_d_term0 = words_19;
    5'd20: value_d_term0 = words_20;
    5'd21: value_d_term0 = words_21;
    5'd22: value_d_term0 = words_22;
    5'd23: value_d_term0 = words_23;
    5'd24: value_d_term0 = words_24;
    5'd25: value_d_term0 = words_25;
    5'd26: value_d_term0 = words_26;
    5'd27: value_d_term0 = words_27;
    5'd28: value_d_term0 = words_28;
    5'd29: value_d_term0 = words_29;
    5'd30: value_d_term0 = words_30;
    default: value_d_term0 = words_31;
  endcase
  always @(*) case (block)
    9'd0: value_d = value_d_term0;
    9'd64: value_d = probe_values[31:0];
    9'd65: value_d = probe_values[63:32];
    9'd66: value_d = probe_values[95:64];
    9'd67: value_d = probe_values[127:96];
    9'd68: value_d = probe_values[159:128];
    9'd69: value_d = probe_values[191:160];
    9'd70: value_d = probe_values[223:192];
    9'd71: value_d = probe_values[255:224];
    9'd72: value_d = probe_values[287:256];
    9'd73: value_d = probe_values[319:288];
    9'd74: value_d = probe_values[351:320];
    9'd75: value_d = probe_values[383:352];
    9'd76: value_d = probe_values[415:384];
    9'd77: value_d = probe_values[447:416];
    9'd78: value_d = probe_values[479:448];
    9'd79: value_d = probe_values[511:480];
    9'd80: value_d = probe_values[543:512];
    9'd81: value_d = probe_values[575:544];
    9'd82: value_d = probe_values[607:576];
    9'd83: value_d = probe_values[639:608];
    9'd84: value_d = probe_values[671:640];
    9'd85: value_d = probe_values[703:672];
    9'd86: value_d = probe_values[735:704];
    9'd87: value_d = probe_values[767:736];
    9'd88: value_d = probe_values[799:768];
    9'd89: value_d = probe_values[831:800];
    9'd90: value_d = probe_values[863:832];
    9'd91: value_d = probe_values[895:864];
    9'd92: value_d = probe_values[927:896];
    9'd93: value_d = probe_values[959:928];
    9'd94: value_d = probe_values[991:960];
    9'd95: value_d = probe_values[1023:992];
    default: value_d = 32'd0;
  endcase

  always @(posedge clock) if (reset) settings_0_q <= 32'd0; else settings_0_q <= (port_writes &
      ~busy & (written == 14'd12)) ? ((settings_0_q & ~write_mask) | write_value) : settings_0_q;
  always @(posedge clock) if (reset) settings_1_q <= 16'd0; else settings_1_q <= (port_writes &
      ~busy & (written == 14'd13)) ? ((settings_1_q & ~write_mask[15:0]) | write_value[15:0]) :
      settings_1_q;
  always @(posedge clock) if (reset) settings_2_q <= 32'd0; else settings_2_q <= (port_writes &
      ~busy & (written == 14'd14)) ? ((settings_2_q & ~write_mask) | write_value) : settings_2_q;
  always @(posedge clock) if (reset) settings_3_q <= 32'd0; else settings_3_q <= (port_writes &
      ~busy & (written == 14'd15)) ? ((settings_3_q & ~write_mask) | write_value) : settings_3_q;
  always @(posedge clock) if (reset) settings_4_q <= 3'd0; else settings_4_q <= (port_writes & ~busy
      & (written == 14'd11)) ? ((settings_4_q & ~write_mask[2:0]) | write_value[2:0]) :
      settings_4_q;
  always @(posedge clock) if (reset) done_q <= 1'd0; else done_q <= done_d;
  always @(posedge clock) if (reset) enabled_q <= 1'd0; else enabled_q <= enabled_d;
  always @(posedge clock) if (reset) interrupt_q <= 1'd0; else interrupt_q <= done_d & enabled_d;
  always @(posedge clock) value_q <= value_d;

  ive_lite_port port (
    .clock(clock),
    .reset(reset),
    .axi_awaddr(axi_awaddr),
    .axi_awprot(axi_awprot),
    .axi_awvalid(axi_awvalid),
    .axi_awready(axi_awready),
    .axi_wdata(axi_wdata),
    .axi_wstrb(axi_wstrb),
    .axi_wvalid(axi_wvalid),
    .axi_wready(axi_wready),
    .axi_bresp(axi_bresp),
    .axi_bvalid(axi_bvalid),
    .axi_bready(axi_bready),
    .axi_araddr(axi_araddr),
    .axi_arprot(axi_arprot),
    .axi_arvalid(axi_arvalid),
    .axi_arready(axi_arready),
    .axi_rdata(axi_rdata),
    .axi_rresp(axi_rresp),
    .axi_rvalid(axi_rvalid),
    .axi_rready(axi_rready),
    .writes(port_writes),
    .write_address(port_write_address),
    .write_mask(write_mask),
    .write_value(write_value),
    .read_address(port_read_address),
    .read_value(value_q)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
