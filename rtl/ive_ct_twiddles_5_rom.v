// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_twiddles_5_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] data
);
  reg [895:0] words;

  always @(*) case (address)
    3'd0: words = {28'h8f5d6d1, 28'h6302c7c, 28'h6bc2e9f, 28'h7da9494, 28'hbaefb29, 28'h8ff9e0b,
      28'h987ceda, 28'h649e7b6, 28'hbd724eb, 28'h810bcd9, 28'h7af032f, 28'h6916e4e, 28'hd1de355,
      28'h6671c50, 28'hb9043c3, 28'h77fa180, 28'h88698d1, 28'hc54dbd4, 28'h646541c, 28'h8c3418b,
      28'h890af70, 28'h92dd6da, 28'h8f51604, 28'h9057060, 28'h971e2ac, 28'hacea407, 28'hb69ffa3,
      28'h686b96d, 28'h9e849f0, 28'hb1a12c5, 28'h96b6ca8, 28'h56c7147};
    3'd1: words = {28'hc5186a6, 28'h61586de, 28'h98083d1, 28'h7910fbf, 28'h8deebe8, 28'hacc2d82,
      28'h854c874, 28'h85fb791, 28'hcf57534, 28'h65d3959, 28'hbb61ff4, 28'h911e40c, 28'hb410c69,
      28'h85103a7, 28'h7f26e5a, 28'hcd3b82f, 28'h7c07fbc, 28'h5939ef9, 28'h79533c1, 28'h9dd214f,
      28'h5bd6a95, 28'hd29e48f, 28'h77c5cf1, 28'hb3fe2fa, 28'h96599ea, 28'h866ba1b, 28'h6887e38,
      28'hae9fd58, 28'h56dab75, 28'h961e2b5, 28'h89f6f7a, 28'h87c34de};
    3'd2: words = {28'hc4227b8, 28'hd6b3fb1, 28'h9a0a0af, 28'h6649556, 28'hc726123, 28'h6a105af,
      28'hb6141db, 28'h5bfe8e1, 28'hbc12a8f, 28'hab47cdd, 28'h67772e0, 28'hcb4f754, 28'h65fc369,
      28'h70a08c7, 28'h66a4fae, 28'h70e6660, 28'h605ec6b, 28'h9e1fb2d, 28'h86156d8, 28'ha74abd9,
      28'h92e8517, 28'hb5aec03, 28'h8f046a7, 28'h7343363, 28'h84e1eab, 28'hd12d7bd, 28'hb8246e6,
      28'hd1ca6e7, 28'h9052cdc, 28'h5726022, 28'h9c1e447, 28'hb7dd5c7};
    3'd3: words = {28'h570307b, 28'h7c95f95, 28'hbf08bd1, 28'ha31a513, 28'h8e7861f, 28'h8d67019,
      28'hc946b89, 28'hac4c2c1, 28'ha3a5f53, 28'ha85fb1d, 28'hcfd4739, 28'h8cdca21, 28'hcfb3abd,
      28'hc40af0d, 28'h67f56be, 28'h8598784, 28'ha5291d5, 28'hc1e9113, 28'ha316f13, 28'h86fc78c,
      28'ha4a93fd, 28'h55c9062, 28'h6e6d3f6, 28'h9d53890, 28'h8c9450d, 28'h87eb234, 28'h82da6a6,
      28'hb0a8f3a, 28'h9a697d0, 28'hc12632e, 28'hc337666, 28'h60ae297};
    3'd4: words = {28'hb5a8b64, 28'hbb67b6f, 28'h6360ac4, 28'h7b006ba, 28'h576ce04, 28'hd28077f,
      28'h7ee2a4c, 28'h5d6da9e, 28'hb6818d8, 28'h86f4b56, 28'h7514083, 28'hc0d56f5, 28'hb595845,
      28'h85568f8, 28'hb8702d2, 28'h83b5893, 28'h9f6a882, 28'ha4b44ad, 28'h69b992c, 28'ha24da7d,
      28'h568e03e, 28'h5898a27, 28'h5a5b6b9, 28'h8390bef, 28'hcd5885e, 28'hb97f270, 28'h9133c3b,
      28'h6d5a64d, 28'hc354832, 28'hc2f4822, 28'h6596691, 28'hd51d54e};
    3'd5: words = {28'h915d17e, 28'h5f6564a, 28'h9cf3d1b, 28'hca775c8, 28'h6f403ab, 28'h89e5e7e,
      28'h781290b, 28'h925ead0, 28'hc261632, 28'h71126b8, 28'h93532f3, 28'h6b752b7, 28'hcfa8c43,
      28'h624f78b, 28'h7dc4eff, 28'h8624f34, 28'ha711348, 28'h91d93a5, 28'haaf4fd9, 28'hcb28650,
      28'h67746ef, 28'h75c9fe1, 28'haeecfe5, 28'h731cb0f, 28'ha4a613c, 28'h97db0a3, 28'h95f2157,
      28'hbf362ad, 28'h96e5d75, 28'h66a55cf, 28'h6e2df17, 28'hd47554e};
    3'd6: words = {28'hd51b311, 28'ha210081, 28'h841c282, 28'hb8167d5, 28'h5d6118a, 28'hc415290,
      28'hbee9975, 28'h5fc685e, 28'h99778b1, 28'h57d91ae, 28'h5f644dd, 28'h995c613, 28'hbcd6378,
      28'hb1c7634, 28'h695a6f3, 28'h9582f88, 28'habdbb05, 28'ha544407, 28'h8682db3, 28'hcd37a88,
      28'hcf63ed8, 28'h598b748, 28'hd5f2880, 28'h7ea0084, 28'h5d09873, 28'ha362f32, 28'hbbd54ac,
      28'h559a724, 28'hd71f53c, 28'h6cb82a1, 28'hb735d3e, 28'hc75554e};
    3'd7: words = {28'hb0850b7, 28'h817d647, 28'h8c6e5c0, 28'h58c1a37, 28'ha2bcb04, 28'h82e0958,
      28'hbded1b5, 28'h96c12a8, 28'h5d7cb53, 28'h9a54308, 28'h84ee180, 28'h7cb5f68, 28'h9d33c14,
      28'h73f178b, 28'hbfa15eb, 28'h694cd5c, 28'h8b5b506, 28'h8b7666c, 28'hd03d31e, 28'h82b384e,
      28'haeaea8e, 28'h704b681, 28'hc031ae4, 28'hce70571, 28'hb1e9b22, 28'hc3f54f7, 28'h70c5aa5,
      28'h6a1d09a, 28'h8c4605e, 28'hc919522, 28'had32c33, 28'hb95554e};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
