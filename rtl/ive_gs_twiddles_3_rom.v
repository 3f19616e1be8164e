// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gs_twiddles_3_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 8 lanes of 28 bits, lane 0 lowest.
  output wire [223:0] data
);
  reg [223:0] words;

  always @(*) case (address)
    3'd0: words = {28'hbd5845e, 28'h997ee70, 28'h713383b, 28'h5d5a24d, 28'h67be289, 28'h675e279,
      28'hc51c41a, 28'hd51d54e};
    3'd1: words = {28'h6b947fe, 28'h94d8954, 28'h92efa08, 28'h862496f, 28'hc4254dc, 28'h93e4d36,
      28'hbc9cb94, 28'hd47554e};
    3'd2: words = {28'hd710387, 28'h70d55ff, 28'h8947b79, 28'hcfa1238, 28'hbff280a, 28'h558b56f,
      28'h7574d6d, 28'hc75554e};
    3'd3: words = {28'hc48da11, 28'hbde5006, 28'h6ab55b4, 28'h7cc0f89, 28'h6591589, 28'ha264a4d,
      28'h8177e78, 28'hb95554e};
    3'd4: words = {28'h9f6a882, 28'ha4b44ad, 28'h69b992c, 28'ha24da7d, 28'h568e03e, 28'h5898a27,
      28'h5a5b6b9, 28'h8390bef};
    3'd5: words = {28'ha711348, 28'h91d93a5, 28'haaf4fd9, 28'hcb28650, 28'h67746ef, 28'h75c9fe1,
      28'haeecfe5, 28'h731cb0f};
    3'd6: words = {28'habdbb05, 28'ha544407, 28'h8682db3, 28'hcd37a88, 28'hcf63ed8, 28'h598b748,
      28'hd5f2880, 28'h7ea0084};
    3'd7: words = {28'h8b5b506, 28'h8b7666c, 28'hd03d31e, 28'h82b384e, 28'haeaea8e, 28'h704b681,
      28'hc031ae4, 28'hce70571};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
