// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gs_twiddles_0_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector.
  output wire [27:0] data
);
  reg [27:0] words;

  always @(*) case (address)
    3'd0: words = {28'hd51d54e};
    3'd1: words = {28'hd47554e};
    3'd2: words = {28'hc75554e};
    3'd3: words = {28'hb95554e};
    3'd4: words = {28'h6596691};
    3'd5: words = {28'h6e2df17};
    3'd6: words = {28'hb735d3e};
    3'd7: words = {28'had32c33};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
