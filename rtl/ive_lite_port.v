// An AXI4-Lite slave: one write and one read at a time.
//
// Every response is OKAY.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_lite_port (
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
  // The host writes a register in this cycle.
  output wire writes,
  // Its byte address.
  output wire [15:0] write_address,
  // Ones in the bytes that are written.
  output reg  [31:0] write_mask,
  // Zero outside the mask.
  output wire [31:0] write_value,
  // The byte address of the register that the host reads.
  output wire [15:0] read_address,
  // That register's value, once it has been looked up.
  input  wire [31:0] read_value
);
  reg taking_q;
  reg responding_q;
  reg reading_q;
  reg [15:0] address_q;
  wire looking_up_d;
  reg [2:0] looking_up_line;
  wire looking_up_q = looking_up_line[2:2];
  reg answering_q;
  reg [31:0] answer_q;

  wire [31:0] write_mask_term0 = axi_wstrb[1] ? ((axi_wstrb[0] ? 32'd255 : 32'd0) | 32'hff00) :
      axi_wstrb[0] ? 32'd255 : 32'd0;
  reg [31:0] write_mask_term1;

  assign axi_awready = taking_q;
  assign axi_wready = taking_q;
  assign axi_bresp = 2'd0;
  assign axi_bvalid = responding_q;
  assign axi_arready = ~reading_q;
  assign axi_rdata = answer_q;
  assign axi_rresp = 2'd0;
  assign axi_rvalid = answering_q;
  assign writes = taking_q;
  assign write_address = {axi_awaddr[15:2], 2'd0};
  assign write_value = axi_wdata & write_mask;
  assign read_address = address_q;
  assign looking_up_d = axi_arvalid & ~reading_q;

  always @(*) case (axi_wstrb[2:0])
    3'd0: write_mask_term1 = 32'd0;
    3'd1: write_mask_term1 = 32'd255;
    3'd2, 3'd3: write_mask_term1 = (axi_wstrb[0] ? 32'd255 : 32'd0) | 32'hff00;
    default: write_mask_term1 = write_mask_term0 | 32'hff0000;
  endcase
  always @(*) case (axi_wstrb)
    4'd0: write_mask = 32'd0;
    4'd1: write_mask = 32'd255;
    4'd2, 4'd3: write_mask = (axi_wstrb[0] ? 32'd255 : 32'd0) | 32'hff00;
    4'd4, 4'd5, 4'd6, 4'd7: write_mask = write_mask_term0 | 32'hff0000;
    default: write_mask = write_mask_term1 | 32'hff000000;
  endcase

  always @(posedge clock) if (reset) taking_q <= 1'd0; else taking_q <= axi_awvalid & axi_wvalid &
      ~taking_q & ~responding_q;
  always @(posedge clock) if (reset) responding_q <= 1'd0; else responding_q <= taking_q |
      (responding_q & ~axi_bready);
  always @(posedge clock) if (reset) reading_q <= 1'd0; else reading_q <= looking_up_d | (reading_q
      & ~(answering_q & axi_rready));
  always @(posedge clock) address_q <= looking_up_d ? {axi_araddr[15:2], 2'd0} : address_q;
  always @(posedge clock) if (reset) looking_up_line <= 3'd0; else looking_up_line <=
      {looking_up_line[1:0], looking_up_d};
  always @(posedge clock) if (reset) answering_q <= 1'd0; else answering_q <= looking_up_q |
      (answering_q & ~axi_rready);
  always @(posedge clock) if (reset) answer_q <= 32'd0; else answer_q <= looking_up_q ? read_value :
      answer_q;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
