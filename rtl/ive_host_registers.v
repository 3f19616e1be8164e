// The AXI4-Lite registers; manifest.json has the map.
// Generated from RustHDL. Change the Rust, not this file.
module ive_host_registers (
  input  wire clock,
  input  wire reset,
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
  output wire irq,
  output wire start,
  output wire cancel,
  output wire [47:0] program_address,
  output wire [31:0] program_length,
  output wire [31:0] memory_rows,
  input  wire busy,
  input  wire ends,
  input  wire [47:0] cycles,
  input  wire [2:0] fault_cause,
  input  wire [5:0] fault_core,
  input  wire [31:0] fault_pc,
  output wire [4:0] probe_index,
  input  wire [1023:0] probe_values
);
  wire [13:0] written;
  wire [31:0] status;
  wire [31:0] words_0;
  wire [31:0] words_1;
  wire [31:0] words_2;
  wire [31:0] words_3;
  wire [31:0] words_4;
  wire [31:0] words_5;
  wire [31:0] words_6;
  wire [31:0] words_7;
  wire [31:0] words_8;
  wire [31:0] words_9;
  wire [31:0] words_10;
  wire [31:0] words_11;
  wire [31:0] words_12;
  wire [31:0] words_13;
  wire [31:0] words_14;
  wire [31:0] words_15;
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
  wire [4:0] word;
  wire [8:0] block;
  wire port_axi_awready;
  wire port_axi_wready;
  wire [1:0] port_axi_bresp;
  wire port_axi_bvalid;
  wire port_axi_arready;
  wire [31:0] port_axi_rdata;
  wire [1:0] port_axi_rresp;
  wire port_axi_rvalid;
  wire port_writes;
  wire [15:0] port_write_address;
  wire [31:0] port_write_mask;
  wire [31:0] port_write_value;
  wire [15:0] port_read_address;
  reg [31:0] settings_0_q;
  reg [15:0] settings_1_q;
  reg [31:0] settings_2_q;
  reg [31:0] settings_3_q;
  wire done_d;
  reg done_q;
  wire enabled_d;
  reg enabled_q;
  reg interrupt_q;
  reg [31:0] value_q;

  wire [31:0] term0 = done_q ? ((busy ? 32'd1 : 32'd0) | 32'd2) : busy ? 32'd1 : 32'd0;

  assign axi_awready = port_axi_awready;
  assign axi_wready = port_axi_wready;
  assign axi_bresp = port_axi_bresp;
  assign axi_bvalid = port_axi_bvalid;
  assign axi_arready = port_axi_arready;
  assign axi_rdata = port_axi_rdata;
  assign axi_rresp = port_axi_rresp;
  assign axi_rvalid = port_axi_rvalid;
  assign irq = interrupt_q;
  assign start = port_writes & ((written == 14'd8) & (|(port_write_value & 32'd1)));
  assign cancel = port_writes & ((written == 14'd8) & (|(port_write_value & 32'd2)));
  assign program_address = {settings_1_q, settings_0_q};
  assign program_length = settings_2_q;
  assign memory_rows = settings_3_q;
  assign probe_index = word;
  assign written = port_write_address[15:2];
  assign status = (|fault_cause) ? (term0 | 32'd4) : term0;
  assign words_0 = 32'h455649;
  assign words_1 = 32'd1;
  assign words_2 = 32'd64;
  assign words_3 = 32'd32;
  assign words_4 = 32'd36;
  assign words_5 = 32'd1;
  assign words_6 = 32'd0;
  assign words_7 = 32'd0;
  assign words_8 = 32'd0;
  assign words_9 = status;
  assign words_10 = {31'd0, enabled_q};
  assign words_11 = 32'd0;
  assign words_12 = settings_0_q;
  assign words_13 = {16'd0, settings_1_q};
  assign words_14 = settings_2_q;
  assign words_15 = settings_3_q;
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
  assign word = port_read_address[6:2];
  assign block = port_read_address[15:7];
  assign done_d = ends | (start ? 1'b0 : port_writes ? (((written == 14'd9) & (|(port_write_value &
      32'd2))) ? 1'b0 : done_q) : done_q);
  assign enabled_d = port_writes ? (((written == 14'd10) & port_write_mask[0]) ? port_write_value[0]
      : enabled_q) : enabled_q;

  always @(posedge clock) if (reset) settings_0_q <= 32'd0; else settings_0_q <= (port_writes &
      ~busy & (written == 14'd12)) ? ((settings_0_q & ~port_write_mask) | port_write_value) :
      settings_0_q;
  always @(posedge clock) if (reset) settings_1_q <= 16'd0; else settings_1_q <= (port_writes &
      ~busy & (written == 14'd13)) ? ((settings_1_q & ~port_write_mask[15:0]) |
      port_write_value[15:0]) : settings_1_q;
  always @(posedge clock) if (reset) settings_2_q <= 32'd0; else settings_2_q <= (port_writes &
      ~busy & (written == 14'd14)) ? ((settings_2_q & ~port_write_mask) | port_write_value) :
      settings_2_q;
  always @(posedge clock) if (reset) settings_3_q <= 32'd0; else settings_3_q <= (port_writes &
      ~busy & (written == 14'd15)) ? ((settings_3_q & ~port_write_mask) | port_write_value) :
      settings_3_q;
  always @(posedge clock) if (reset) done_q <= 1'd0; else done_q <= done_d;
  always @(posedge clock) if (reset) enabled_q <= 1'd0; else enabled_q <= enabled_d;
  always @(posedge clock) if (reset) interrupt_q <= 1'd0; else interrupt_q <= done_d & enabled_d;
  always @(posedge clock) value_q <= (block == 9'd95) ? probe_values[1023:992] : (block == 9'd94) ?
      probe_values[991:960] : (block == 9'd93) ? probe_values[959:928] : (block == 9'd92) ?
      probe_values[927:896] : (block == 9'd91) ? probe_values[895:864] : (block == 9'd90) ?
      probe_values[863:832] : (block == 9'd89) ? probe_values[831:800] : (block == 9'd88) ?
      probe_values[799:768] : (block == 9'd87) ? probe_values[767:736] : (block == 9'd86) ?
      probe_values[735:704] : (block == 9'd85) ? probe_values[703:672] : (block == 9'd84) ?
      probe_values[671:640] : (block == 9'd83) ? probe_values[639:608] : (block == 9'd82) ?
      probe_values[607:576] : (block == 9'd81) ? probe_values[575:544] : (block == 9'd80) ?
      probe_values[543:512] : (block == 9'd79) ? probe_values[511:480] : (block == 9'd78) ?
      probe_values[479:448] : (block == 9'd77) ? probe_values[447:416] : (block == 9'd76) ?
      probe_values[415:384] : (block == 9'd75) ? probe_values[383:352] : (block == 9'd74) ?
      probe_values[351:320] : (block == 9'd73) ? probe_values[319:288] : (block == 9'd72) ?
      probe_values[287:256] : (block == 9'd71) ? probe_values[255:224] : (block == 9'd70) ?
      probe_values[223:192] : (block == 9'd69) ? probe_values[191:160] : (block == 9'd68) ?
      probe_values[159:128] : (block == 9'd67) ? probe_values[127:96] : (block == 9'd66) ?
      probe_values[95:64] : (block == 9'd65) ? probe_values[63:32] : (block == 9'd64) ?
      probe_values[31:0] : (block == 9'd0) ? (word[4] ? (word[3] ? (word[2] ? (word[1] ? (word[0] ?
      words_31 : words_30) : word[0] ? words_29 : words_28) : word[1] ? (word[0] ? words_27 :
      words_26) : word[0] ? words_25 : words_24) : word[2] ? (word[1] ? (word[0] ? words_23 :
      words_22) : word[0] ? words_21 : words_20) : word[1] ? (word[0] ? words_19 : fault_pc) :
      word[0] ? words_17 : words_16) : word[3] ? (word[2] ? (word[1] ? (word[0] ? words_15 :
      words_14) : word[0] ? words_13 : words_12) : word[1] ? (word[0] ? words_11 : words_10) :
      word[0] ? words_9 : words_8) : word[2] ? (word[1] ? (word[0] ? words_7 : words_6) : word[0] ?
      words_5 : words_4) : word[1] ? (word[0] ? words_3 : words_2) : word[0] ? words_1 : words_0) :
      32'd0;

  ive_lite_port port (
    .clock(clock),
    .reset(reset),
    .axi_awaddr(axi_awaddr),
    .axi_awprot(axi_awprot),
    .axi_awvalid(axi_awvalid),
    .axi_awready(port_axi_awready),
    .axi_wdata(axi_wdata),
    .axi_wstrb(axi_wstrb),
    .axi_wvalid(axi_wvalid),
    .axi_wready(port_axi_wready),
    .axi_bresp(port_axi_bresp),
    .axi_bvalid(port_axi_bvalid),
    .axi_bready(axi_bready),
    .axi_araddr(axi_araddr),
    .axi_arprot(axi_arprot),
    .axi_arvalid(axi_arvalid),
    .axi_arready(port_axi_arready),
    .axi_rdata(port_axi_rdata),
    .axi_rresp(port_axi_rresp),
    .axi_rvalid(port_axi_rvalid),
    .axi_rready(axi_rready),
    .writes(port_writes),
    .write_address(port_write_address),
    .write_mask(port_write_mask),
    .write_value(port_write_value),
    .read_address(port_read_address),
    .read_value(value_q)
  );
endmodule
