// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gs_twiddles_5_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] data
);
  reg [895:0] words;

  always @(*) case (address)
    3'd0: words = {28'ha6fd218, 28'h72427d9, 28'ha55c1b3, 28'h751d266, 28'h69dd3b6, 28'hb59ea28,
      28'ha3bdf55, 28'h74311d3, 28'hcd4500d, 28'habd005f, 28'h583232c, 28'hd345ca7, 28'hafb23f1,
      28'hc751fe7, 28'h6f4af3c, 28'h7509f47, 28'ha721ebc, 28'hd0573f2, 28'hd21a084, 28'hd424a6d,
      28'h886502e, 28'hc0f917f, 28'h85fe5fe, 28'h8b48229, 28'hbd5845e, 28'h997ee70, 28'h713383b,
      28'h5d5a24d, 28'h67be289, 28'h675e279, 28'hc51c41a, 28'hd51d54e};
    3'd1: words = {28'ha4a5b77, 28'had05bac, 28'hc87b320, 28'h5b21e68, 28'hbf557f4, 28'h97777b8,
      28'hb9b83f3, 28'h6869479, 28'h986bfdb, 28'hb2b81a0, 28'ha0e4c2d, 28'hbb8a700, 28'h60534e3,
      28'h8dd6d90, 28'hcb65461, 28'h996d92d, 28'hb7adf9c, 28'h7bddac6, 28'hb500aca, 28'hc3563bc,
      28'h5fa245b, 28'h7fd5ad2, 28'h98f1706, 28'h83b9763, 28'h6b947fe, 28'h94d8954, 28'h92efa08,
      28'h862496f, 28'hc4254dc, 28'h93e4d36, 28'hbc9cb94, 28'hd47554e};
    3'd2: words = {28'h9727b23, 28'hc3503b8, 28'h7ae3477, 28'h6fd4733, 28'h934e498, 28'hcd465ce,
      28'hd4d18fd, 28'h93331fa, 28'hcce424d, 28'h6dc1136, 28'h689581b, 28'hcf49921, 28'h74942d6,
      28'ha88e829, 28'h8a9aa2a, 28'h578f79a, 28'hae0aa27, 28'h56b822b, 28'hd31f363, 28'h5d46bd3,
      28'h5f73023, 28'ha627cf8, 28'h87666a4, 28'h80cefa6, 28'hd710387, 28'h70d55ff, 28'h8947b79,
      28'hcfa1238, 28'hbff280a, 28'h558b56f, 28'h7574d6d, 28'hc75554e};
    3'd3: words = {28'hc55dd4f, 28'h6f094c0, 28'hbab9320, 28'h9176e97, 28'hb1f4b43, 28'ha9bc92b,
      28'h94567a3, 28'hd12df58, 28'h97e9803, 28'h70bd8f6, 28'habca153, 28'h8bedfa7, 28'hd5e9074,
      28'ha23c4eb, 28'had2d464, 28'h7e259f4, 28'h603a53a, 28'h6e78fc7, 28'hbe5f42a, 28'h7ffc01d,
      28'habf725d, 28'h5e6d78d, 28'ha33443f, 28'ha34f5a5, 28'hc48da11, 28'hbde5006, 28'h6ab55b4,
      28'h7cc0f89, 28'h6591589, 28'ha264a4d, 28'h8177e78, 28'hb95554e};
    3'd4: words = {28'hd3eb964, 28'h93fbe03, 28'h79117e6, 28'h8c2e0bb, 28'hc24713e, 28'h7412b08,
      28'h7dc86a4, 28'h93947ff, 28'h9a5ba4b, 28'h9b614a7, 28'h97d53d1, 28'ha1a7b3b, 28'h9e7e920,
      28'hc64d68f, 28'h6564ed7, 28'ha2491da, 28'hb2b892b, 28'h71ae6e8, 28'hc440e5b, 28'h58d4756,
      28'hc19bc5d, 28'hafc277c, 28'ha9a6dd2, 28'h6d405c0, 28'hc6142f5, 28'h9235bd1, 28'h9ab8ca0,
      28'h6fc2f82, 28'had09617, 28'hbeefc0c, 28'hc7afe2f, 28'h9b553da};
    3'd5: words = {28'ha3075cd, 28'ha0d3b31, 28'h94ac7f6, 28'hd3eff36, 28'h7c2ad53, 28'hc242c73,
      28'ha45f090, 28'h94710c1, 28'h76cc7b1, 28'hb304dba, 28'h582c61c, 28'hcef4016, 28'h8cf895c,
      28'hb1776ea, 28'hd190bb2, 28'haec2aef, 28'h5d8f27c, 28'haba3c51, 28'ha5ba704, 28'h76b9e42,
      28'h99ac69f, 28'h6f68ab7, 28'hc4f7152, 28'h5b73577, 28'ha4cf31a, 28'ha57e237, 28'h7e07d29,
      28'h9cdbec3, 28'hb1b9aec, 28'h92c26da, 28'hc9723cd, 28'h65b2405};
    3'd6: words = {28'h74cd4e4, 28'h908c664, 28'hd584a89, 28'h9c57dcf, 28'h5ae03c4, 28'h74863c5,
      28'h5b7d2ee, 28'ha7c8c00, 28'hb967748, 28'h9da6404, 28'h76fbea8, 28'h99c2594, 28'h855fed2,
      28'ha6953d3, 28'h8e8af7e, 28'hcc4be40, 28'hbbc444b, 28'hc605afd, 28'hbc0a1e4, 28'hc6ae742,
      28'h615b357, 28'hc5337cb, 28'h8162dce, 28'h709801c, 28'hd0ac1ca, 28'h76968d0, 28'hc29a4fc,
      28'h6584988, 28'hc661555, 28'h92a09fc, 28'h55f6afa, 28'h68882f3};
    3'd7: words = {28'hcdfc814, 28'h6b73445, 28'h6d8477d, 28'h94412db, 28'h7e01b71, 28'habd0405,
      28'ha6bf877, 28'ha21659e, 28'h915721b, 28'hc03d6b5, 28'hd8e1a49, 28'h8a016ae, 28'ha7ae31f,
      28'h8b93b98, 28'h6cc1998, 28'h89818d6, 28'ha912327, 28'hc6b53ed, 28'h6a9fb9e, 28'h5ef6fee,
      28'ha1ce08a, 28'h5ed6372, 28'h864af8e, 28'h8b04b58, 28'h825e7ea, 28'h6563f22, 28'ha143a92,
      28'ha03248c, 28'h8b90598, 28'h6fa1eda, 28'hb214b16, 28'hd7a7a30};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
