// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gs_twiddles_2_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 4 lanes of 28 bits, lane 0 lowest.
  output wire [111:0] data
);
  reg [111:0] words;

  always @(*) case (address)
    3'd0: words = {28'h67be289, 28'h675e279, 28'hc51c41a, 28'hd51d54e};
    3'd1: words = {28'hc4254dc, 28'h93e4d36, 28'hbc9cb94, 28'hd47554e};
    3'd2: words = {28'hbff280a, 28'h558b56f, 28'h7574d6d, 28'hc75554e};
    3'd3: words = {28'h6591589, 28'ha264a4d, 28'h8177e78, 28'hb95554e};
    3'd4: words = {28'hcd5885e, 28'hb97f270, 28'h9133c3b, 28'h6d5a64d};
    3'd5: words = {28'ha4a613c, 28'h97db0a3, 28'h95f2157, 28'hbf362ad};
    3'd6: words = {28'h5d09873, 28'ha362f32, 28'hbbd54ac, 28'h559a724};
    3'd7: words = {28'hb1e9b22, 28'hc3f54f7, 28'h70c5aa5, 28'h6a1d09a};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
