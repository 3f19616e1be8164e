// Twiddles by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_twiddles_3_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 8 lanes of 28 bits, lane 0 lowest.
  output wire [223:0] data
);
  reg [223:0] words;

  always @(*) case (address)
    3'd0: words = {28'ha721ebc, 28'hd0573f2, 28'hd21a084, 28'hd424a6d, 28'h886502e, 28'hc0f917f,
      28'h85fe5fe, 28'h8b48229};
    3'd1: words = {28'hb7adf9c, 28'h7bddac6, 28'hb500aca, 28'hc3563bc, 28'h5fa245b, 28'h7fd5ad2,
      28'h98f1706, 28'h83b9763};
    3'd2: words = {28'hae0aa27, 28'h56b822b, 28'hd31f363, 28'h5d46bd3, 28'h5f73023, 28'ha627cf8,
      28'h87666a4, 28'h80cefa6};
    3'd3: words = {28'h603a53a, 28'h6e78fc7, 28'hbe5f42a, 28'h7ffc01d, 28'habf725d, 28'h5e6d78d,
      28'ha33443f, 28'ha34f5a5};
    3'd4: words = {28'hcd5885e, 28'hb97f270, 28'h9133c3b, 28'h6d5a64d, 28'hc354832, 28'hc2f4822,
      28'h6596691, 28'hd51d54e};
    3'd5: words = {28'ha4a613c, 28'h97db0a3, 28'h95f2157, 28'hbf362ad, 28'h96e5d75, 28'h66a55cf,
      28'h6e2df17, 28'hd47554e};
    3'd6: words = {28'h5d09873, 28'ha362f32, 28'hbbd54ac, 28'h559a724, 28'hd71f53c, 28'h6cb82a1,
      28'hb735d3e, 28'hc75554e};
    3'd7: words = {28'hb1e9b22, 28'hc3f54f7, 28'h70c5aa5, 28'h6a1d09a, 28'h8c4605e, 28'hc919522,
      28'had32c33, 28'hb95554e};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
