// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_twiddles_2_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 4 lanes of 28 bits, lane 0 lowest.
  output wire [111:0] data
);
  reg [111:0] words;

  always @(*) case (address)
    3'd0: words = {28'hbd5845e, 28'h997ee70, 28'h713383b, 28'h5d5a24d};
    3'd1: words = {28'h6b947fe, 28'h94d8954, 28'h92efa08, 28'h862496f};
    3'd2: words = {28'hd710387, 28'h70d55ff, 28'h8947b79, 28'hcfa1238};
    3'd3: words = {28'hc48da11, 28'hbde5006, 28'h6ab55b4, 28'h7cc0f89};
    3'd4: words = {28'hc354832, 28'hc2f4822, 28'h6596691, 28'hd51d54e};
    3'd5: words = {28'h96e5d75, 28'h66a55cf, 28'h6e2df17, 28'hd47554e};
    3'd6: words = {28'hd71f53c, 28'h6cb82a1, 28'hb735d3e, 28'hc75554e};
    3'd7: words = {28'h8c4605e, 28'hc919522, 28'had32c33, 28'hb95554e};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
