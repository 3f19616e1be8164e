// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_twiddles_4_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] data
);
  reg [447:0] words;

  always @(*) case (address)
    3'd0: words = {28'ha6fd218, 28'h72427d9, 28'ha55c1b3, 28'h751d266, 28'h69dd3b6, 28'hb59ea28,
      28'ha3bdf55, 28'h74311d3, 28'hcd4500d, 28'habd005f, 28'h583232c, 28'hd345ca7, 28'hafb23f1,
      28'hc751fe7, 28'h6f4af3c, 28'h7509f47};
    3'd1: words = {28'ha4a5b77, 28'had05bac, 28'hc87b320, 28'h5b21e68, 28'hbf557f4, 28'h97777b8,
      28'hb9b83f3, 28'h6869479, 28'h986bfdb, 28'hb2b81a0, 28'ha0e4c2d, 28'hbb8a700, 28'h60534e3,
      28'h8dd6d90, 28'hcb65461, 28'h996d92d};
    3'd2: words = {28'h9727b23, 28'hc3503b8, 28'h7ae3477, 28'h6fd4733, 28'h934e498, 28'hcd465ce,
      28'hd4d18fd, 28'h93331fa, 28'hcce424d, 28'h6dc1136, 28'h689581b, 28'hcf49921, 28'h74942d6,
      28'ha88e829, 28'h8a9aa2a, 28'h578f79a};
    3'd3: words = {28'hc55dd4f, 28'h6f094c0, 28'hbab9320, 28'h9176e97, 28'hb1f4b43, 28'ha9bc92b,
      28'h94567a3, 28'hd12df58, 28'h97e9803, 28'h70bd8f6, 28'habca153, 28'h8bedfa7, 28'hd5e9074,
      28'ha23c4eb, 28'had2d464, 28'h7e259f4};
    3'd4: words = {28'h9f6a882, 28'ha4b44ad, 28'h69b992c, 28'ha24da7d, 28'h568e03e, 28'h5898a27,
      28'h5a5b6b9, 28'h8390bef, 28'hcd5885e, 28'hb97f270, 28'h9133c3b, 28'h6d5a64d, 28'hc354832,
      28'hc2f4822, 28'h6596691, 28'hd51d54e};
    3'd5: words = {28'ha711348, 28'h91d93a5, 28'haaf4fd9, 28'hcb28650, 28'h67746ef, 28'h75c9fe1,
      28'haeecfe5, 28'h731cb0f, 28'ha4a613c, 28'h97db0a3, 28'h95f2157, 28'hbf362ad, 28'h96e5d75,
      28'h66a55cf, 28'h6e2df17, 28'hd47554e};
    3'd6: words = {28'habdbb05, 28'ha544407, 28'h8682db3, 28'hcd37a88, 28'hcf63ed8, 28'h598b748,
      28'hd5f2880, 28'h7ea0084, 28'h5d09873, 28'ha362f32, 28'hbbd54ac, 28'h559a724, 28'hd71f53c,
      28'h6cb82a1, 28'hb735d3e, 28'hc75554e};
    3'd7: words = {28'h8b5b506, 28'h8b7666c, 28'hd03d31e, 28'h82b384e, 28'haeaea8e, 28'h704b681,
      28'hc031ae4, 28'hce70571, 28'hb1e9b22, 28'hc3f54f7, 28'h70c5aa5, 28'h6a1d09a, 28'h8c4605e,
      28'hc919522, 28'had32c33, 28'hb95554e};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
