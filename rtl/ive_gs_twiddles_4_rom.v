// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_gs_twiddles_4_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 16 lanes of 28 bits, lane 0 lowest.
  output wire [447:0] data
);
  reg [447:0] words;

  always @(*) case (address)
    3'd0: words = {28'ha721ebc, 28'hd0573f2, 28'hd21a084, 28'hd424a6d, 28'h886502e, 28'hc0f917f,
      28'h85fe5fe, 28'h8b48229, 28'hbd5845e, 28'h997ee70, 28'h713383b, 28'h5d5a24d, 28'h67be289,
      28'h675e279, 28'hc51c41a, 28'hd51d54e};
    3'd1: words = {28'hb7adf9c, 28'h7bddac6, 28'hb500aca, 28'hc3563bc, 28'h5fa245b, 28'h7fd5ad2,
      28'h98f1706, 28'h83b9763, 28'h6b947fe, 28'h94d8954, 28'h92efa08, 28'h862496f, 28'hc4254dc,
      28'h93e4d36, 28'hbc9cb94, 28'hd47554e};
    3'd2: words = {28'hae0aa27, 28'h56b822b, 28'hd31f363, 28'h5d46bd3, 28'h5f73023, 28'ha627cf8,
      28'h87666a4, 28'h80cefa6, 28'hd710387, 28'h70d55ff, 28'h8947b79, 28'hcfa1238, 28'hbff280a,
      28'h558b56f, 28'h7574d6d, 28'hc75554e};
    3'd3: words = {28'h603a53a, 28'h6e78fc7, 28'hbe5f42a, 28'h7ffc01d, 28'habf725d, 28'h5e6d78d,
      28'ha33443f, 28'ha34f5a5, 28'hc48da11, 28'hbde5006, 28'h6ab55b4, 28'h7cc0f89, 28'h6591589,
      28'ha264a4d, 28'h8177e78, 28'hb95554e};
    3'd4: words = {28'hb5a8b64, 28'hbb67b6f, 28'h6360ac4, 28'h7b006ba, 28'h576ce04, 28'hd28077f,
      28'h7ee2a4c, 28'h5d6da9e, 28'hb6818d8, 28'h86f4b56, 28'h7514083, 28'hc0d56f5, 28'hb595845,
      28'h85568f8, 28'hb8702d2, 28'h83b5893};
    3'd5: words = {28'h915d17e, 28'h5f6564a, 28'h9cf3d1b, 28'hca775c8, 28'h6f403ab, 28'h89e5e7e,
      28'h781290b, 28'h925ead0, 28'hc261632, 28'h71126b8, 28'h93532f3, 28'h6b752b7, 28'hcfa8c43,
      28'h624f78b, 28'h7dc4eff, 28'h8624f34};
    3'd6: words = {28'hd51b311, 28'ha210081, 28'h841c282, 28'hb8167d5, 28'h5d6118a, 28'hc415290,
      28'hbee9975, 28'h5fc685e, 28'h99778b1, 28'h57d91ae, 28'h5f644dd, 28'h995c613, 28'hbcd6378,
      28'hb1c7634, 28'h695a6f3, 28'h9582f88};
    3'd7: words = {28'hb0850b7, 28'h817d647, 28'h8c6e5c0, 28'h58c1a37, 28'ha2bcb04, 28'h82e0958,
      28'hbded1b5, 28'h96c12a8, 28'h5d7cb53, 28'h9a54308, 28'h84ee180, 28'h7cb5f68, 28'h9d33c14,
      28'h73f178b, 28'hbfa15eb, 28'h694cd5c};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
