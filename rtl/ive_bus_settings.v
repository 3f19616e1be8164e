// Gives one core's bursts their base and their AxPROT.
//
// It also marks each burst with the chip's PROTECTION.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_bus_settings (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The host writes one of this core's registers.
  input  wire writes,
  // Which word of them.
  input  wire [4:0] write_index,
  // Ones in the bytes that are written.
  input  wire [31:0] write_mask,
  // Zero outside the mask.
  input  wire [31:0] write_value,
  // The word that the host reads.
  input  wire [4:0] probe_index,
  // Its value if it is a part of the base, or else zero.
  output wire [31:0] probe_value,
  // The base is not on a 4 KB boundary, so a burst could cross one.
  output wire is_misaligned,
  // The PROTECTION register.
  input  wire [2:0] protection,
  // The read on the bus is of instructions.
  input  wire is_fetch,
  // AXI's ARPROT, for the bus.
  output wire [2:0] arprot,
  // AXI's AWPROT, for the bus.
  output wire [2:0] awprot,
  // The core's read address.
  input  wire [47:0] core_araddr,
  // The core's write address.
  input  wire [47:0] core_awaddr,
  // The read address with the base added.
  output wire [47:0] araddr,
  // The write address with the base added.
  output wire [47:0] awaddr
);
  wire [35:0] page;
  // The low and the high word.
  reg [31:0] halves_0_q;
  reg [15:0] halves_1_q;

  assign probe_value = (probe_index == 5'd25) ? {16'd0, halves_1_q} : (probe_index == 5'd24) ?
      halves_0_q : 32'd0;
  assign is_misaligned = |halves_0_q[11:0];
  assign arprot = {protection[2] & is_fetch, protection[1:0]};
  assign awprot = {1'b0, protection[1:0]};
  assign araddr = {core_araddr[47:12] + page, core_araddr[11:0]};
  assign awaddr = {core_awaddr[47:12] + page, core_awaddr[11:0]};
  assign page = {halves_1_q, halves_0_q[31:12]};

  always @(posedge clock) if (reset) halves_0_q <= 32'd0; else halves_0_q <= (writes & (write_index
      == 5'd24)) ? ((halves_0_q & ~write_mask) | write_value) : halves_0_q;
  always @(posedge clock) if (reset) halves_1_q <= 16'd0; else halves_1_q <= (writes & (write_index
      == 5'd25)) ? ((halves_1_q & ~write_mask[15:0]) | write_value[15:0]) : halves_1_q;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
