// Twist ratios, by {inverse, prime}.
// Generated from RustHDL. Change the Rust, not this file.
module ive_twist_step_rom (
  // Which vector.
  input  wire [2:0] address,
  // The vector. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] data
);
  reg [1791:0] words;

  always @(*) case (address)
    3'd0: words = {28'h82cd7fb, 28'h718a7ca, 28'hc29472c, 28'h8d7125b, 28'hae9b0a1, 28'h5f80a41,
      28'h8c3d095, 28'hbd61a3f, 28'h8a4f006, 28'h8ca5734, 28'ha1d2860, 28'hcef646d, 28'h9e36165,
      28'h8d6a73c, 28'h9a7b307, 28'hb7d0ecc, 28'h65de3bf, 28'ha130595, 28'h60b2271, 28'h7547fe2,
      28'h6f39b6b, 28'h83d8f25, 28'hb9f0d50, 28'h61433f6, 28'h8f61ed1, 28'hc573586, 28'hd2fd4bf,
      28'h808ff93, 28'h7eae6fa, 28'h81310c1, 28'hb5a94c5, 28'hc2390a1, 28'h8fd12d9, 28'h5741d53,
      28'hbd798a2, 28'h8ffd652, 28'h8c0267a, 28'hcc41097, 28'hb0aa31c, 28'ha0eab8b, 28'h9697c41,
      28'h8d14a3c, 28'had6d21d, 28'ha7e7a6e, 28'h61d2f86, 28'hc3253f6, 28'hbf912b0, 28'hbcd9730,
      28'h7d14d1a, 28'h62efa88, 28'h96ae20f, 28'h6c0c3d1, 28'hc2abc02, 28'h86188df, 28'hc378831,
      28'hb908a31, 28'h76b7774, 28'hb9f7c1a, 28'h5ebde38, 28'h7c6a512, 28'hbcd3bf5, 28'hba035c6,
      28'hadf062c, 28'hc8c761f};
    3'd1: words = {28'h7461212, 28'ha92a8a0, 28'h750926c, 28'hbb6426f, 28'h5dc5cf1, 28'ha65fb3a,
      28'hd0201c9, 28'h81fb488, 28'hc1898c7, 28'h8fad472, 28'hbc85a6b, 28'hd4b65fb, 28'hd496147,
      28'h9d9fedd, 28'h5ecdb56, 28'ha4e8b27, 28'had2943f, 28'hb0d72bb, 28'hca65e0d, 28'h884c94b,
      28'h92aed02, 28'h65f0f00, 28'ha644628, 28'ha0b1639, 28'ha3b4bcc, 28'h60d998f, 28'hd0ae70e,
      28'h572ab92, 28'h7d8d1f4, 28'ha9119f5, 28'hb49b2c5, 28'h5c4ae29, 28'hc27077d, 28'h7b9ece6,
      28'h98b626b, 28'h9dac24f, 28'ha5bc87d, 28'hbde5cbb, 28'hce3827b, 28'h902923e, 28'h6479aa0,
      28'ha0dce75, 28'hacc1203, 28'h8d6eca3, 28'haaf0963, 28'h65364c5, 28'h8c2dd3b, 28'hbfcb999,
      28'hcc5ef6d, 28'h92c34ca, 28'h6f89ae2, 28'h960d2fb, 28'haf9fa13, 28'h9117acb, 28'hc684b9e,
      28'h73e0be2, 28'hb190577, 28'hb48299f, 28'h9ba16d7, 28'h6c63a7e, 28'hca7346a, 28'h59311a4,
      28'ha8ae954, 28'hd068f8b};
    3'd2: words = {28'h78748f6, 28'h571c722, 28'h69dfacc, 28'h669fab2, 28'h695fb42, 28'h6a94121,
      28'h92a5ffb, 28'hc5cb552, 28'hb580be2, 28'h82c4208, 28'h97face6, 28'h9b8ece3, 28'hcc79225,
      28'ha11f728, 28'h8968b11, 28'h83f90f8, 28'h839d2e7, 28'h8fbcf5d, 28'hcb0cd96, 28'h93cc37d,
      28'hbbd7e88, 28'h7c05f2b, 28'h86c3b19, 28'h61d8191, 28'h8ba9b17, 28'h5ae9e06, 28'h55eeb62,
      28'ha151c2a, 28'hbffd0cb, 28'h6676427, 28'ha45385f, 28'haa5380b, 28'h6ad6780, 28'h9bbb019,
      28'haa635c5, 28'haa0bc03, 28'h8631ecb, 28'hc73abbd, 28'hab330d9, 28'hc8da213, 28'ha74212e,
      28'h78d4e18, 28'hd583b56, 28'ha08e025, 28'h7cfc400, 28'hb39fb9b, 28'h985399b, 28'ha5858c1,
      28'h626811d, 28'hbfe3215, 28'h9148f2e, 28'h9464b43, 28'h9152425, 28'h6fe5b39, 28'h628374d,
      28'h8dba33b, 28'ha588a04, 28'h6d1e948, 28'h5928040, 28'h62fbdd4, 28'h582376f, 28'h6a9931a,
      28'h7992396, 28'hadedc17};
    3'd3: words = {28'h8974c24, 28'hba777ac, 28'h66dd0af, 28'hd5448af, 28'h6196d82, 28'hc3788b5,
      28'hd286cd4, 28'hd89f532, 28'hd1ee211, 28'ha358696, 28'hae9b59c, 28'h6a1682a, 28'hc6761d8,
      28'hb6a90a7, 28'h8c78626, 28'h817e0df, 28'ha036f7f, 28'hace4acf, 28'h84d37ec, 28'h85d7353,
      28'h82e8b45, 28'hb06405b, 28'hc585470, 28'h5bfe92d, 28'h8de966c, 28'h78f5b06, 28'h87ba934,
      28'h9ecd01c, 28'h75c2fdc, 28'hc677f9b, 28'hbe2cef3, 28'hd18db99, 28'h9d3489b, 28'h69d03cf,
      28'hb766036, 28'h6a4f15a, 28'h683252a, 28'ha9a5af3, 28'h9127292, 28'h65320ae, 28'ha36bd94,
      28'h7f25e9c, 28'hd635612, 28'h60381e8, 28'h9add2d4, 28'ha9f582e, 28'h8c77bfc, 28'hb06806f,
      28'hd41fe37, 28'hcabd566, 28'h6eb553d, 28'h8fec278, 28'h780ef82, 28'ha37d51e, 28'h7f76efc,
      28'hbbeb5fe, 28'h6095d67, 28'h62cd24f, 28'hb7c58fa, 28'hc1a81a2, 28'hb0ec7c8, 28'h7a05fdd,
      28'ha8ba79c, 28'hc278101};
    3'd4: words = {28'h767b415, 28'h6e9fc04, 28'h6168ed2, 28'h751de41, 28'h567d8a8, 28'h65debfb,
      28'hd0e7b21, 28'h93947ff, 28'h55a9aef, 28'h702816c, 28'h789ed78, 28'h87bf4ed, 28'h773012e,
      28'haa74c96, 28'ha1b238f, 28'h5d6da9e, 28'h769974c, 28'hb14c8dd, 28'h9dab935, 28'h7319991,
      28'ha8320f3, 28'hc51fdf4, 28'h585ef54, 28'h6d405c0, 28'h8f4a25b, 28'h614229e, 28'hbdb3e45,
      28'h6c7bdd1, 28'hb0e8ad2, 28'h92fd341, 28'h65347bd, 28'h8390bef, 28'hbc9bd20, 28'hac398d5,
      28'h68ed363, 28'h89f9486, 28'hb4bedc2, 28'hc27c8f1, 28'h73bcb9d, 28'ha2491da, 28'hd3f5793,
      28'h7cc28c0, 28'ha0cfd8f, 28'ha03d35a, 28'h5d8d1e2, 28'h82aa16d, 28'hc7dca70, 28'h83b5893,
      28'h8418a62, 28'ha314244, 28'h572267c, 28'hcfd0b78, 28'h7b7175d, 28'hc67bd73, 28'ha5fe9ea,
      28'h9b553da, 28'h9899605, 28'hbdad8d6, 28'ha99d984, 28'h7fd077c, 28'h9bc6f6f, 28'hb5b9073,
      28'hab33797, 28'hd51d54e};
    3'd5: words = {28'hcf0bcfb, 28'hb54c8bc, 28'h706573e, 28'hd377043, 28'hcd3b25d, 28'h929b8bb,
      28'h6d5c2a9, 28'h94710c1, 28'h768276d, 28'h938e9be, 28'ha18d418, 28'hbb88088, 28'h66ac46e,
      28'h61ee24e, 28'h8783201, 28'h925ead0, 28'hc127714, 28'hc9f666b, 28'h728f35c, 28'h970dda7,
      28'hc1e4608, 28'h9bcae6a, 28'ha53d744, 28'h5b73577, 28'h5592875, 28'h88a47cf, 28'hbbf7bd0,
      28'hbee4b14, 28'h8055e80, 28'hd1d3efa, 28'hc542449, 28'h731cb0f, 28'haa83e63, 28'h97c017d,
      28'h6285d79, 28'h60d7f69, 28'hb06efa1, 28'h64aba69, 28'hbb89f96, 28'haec2aef, 28'hbaabaf6,
      28'h610ad68, 28'ha662447, 28'hc4762e5, 28'h9b1a9f4, 28'h9e49b2d, 28'h769a370, 28'h8624f34,
      28'h72bbc32, 28'h7f05da6, 28'h5efd7a8, 28'h99aaae3, 28'h91bb9b9, 28'hb23c56b, 28'h60f4a07,
      28'h65b2405, 28'hada691b, 28'hb065245, 28'hbc84a4d, 28'h8d4d042, 28'h9b81ede, 28'ha851e0f,
      28'h6ac7100, 28'hd47554e};
    3'd6: words = {28'hbcd2895, 28'hcbe5904, 28'h95e1360, 28'ha075c59, 28'h64b60f7, 28'hb43d02a,
      28'hb0515d6, 28'ha7c8c00, 28'h656a8a9, 28'hc5e6020, 28'hb937f89, 28'hb92a626, 28'h7f0a346,
      28'h93ff8d9, 28'hd71ab59, 28'h5fc685e, 28'h7ebc403, 28'ha87e62a, 28'hd0e0ee2, 28'h56928e0,
      28'h86f9fab, 28'ha4c05ab, 28'hb497583, 28'h709801c, 28'h7dd8798, 28'hc500198, 28'h8217d04,
      28'haba3e60, 28'h5c8579f, 28'h715ee75, 28'h9a713a7, 28'h7ea0084, 28'h625f814, 28'h5903c53,
      28'h755ec30, 28'h68f5593, 28'hbcc2fb4, 28'h6594f74, 28'hd61d2ff, 28'hcc4be40, 28'hcfb3982,
      28'hab2cfb2, 28'hd3ffdd6, 28'h6b41710, 28'h8575ee7, 28'hac5c6a4, 28'ha9ebfe2, 28'h9582f88,
      28'h65b1732, 28'h7de92d3, 28'h74812bb, 28'hc2058ed, 28'hcfc4489, 28'ha426986, 28'ha92317f,
      28'h68882f3, 28'h75d4731, 28'h81c3b82, 28'h8284a1d, 28'h7c53d2d, 28'hbc63a8c, 28'h5ecb3d0,
      28'h7f6d9aa, 28'hc75554e};
    3'd7: words = {28'h58b31f3, 28'hcc27dbd, 28'h8f02972, 28'hc16e7d0, 28'hcda2bca, 28'h682a3eb,
      28'hd92b84f, 28'ha21659e, 28'h8cd5562, 28'h8a5c263, 28'h588da72, 28'hbb7e2d8, 28'h9773b7c,
      28'hcb10b1b, 28'h7dc751c, 28'h96c12a8, 28'h98a7ea6, 28'h60daed3, 28'h9e603e2, 28'ha5ee52a,
      28'hd4c0061, 28'hc4756a5, 28'hca3bdba, 28'h8b04b58, 28'hc2ea138, 28'h55a89c1, 28'h96d71c2,
      28'h672ca5b, 28'hb2f6c2d, 28'ha38aedb, 28'hbc77e49, 28'hce70571, 28'hc85df76, 28'h629711e,
      28'ha7a768f, 28'h5b1e56f, 28'ha198cb7, 28'hd2a4ce5, 28'hd12ff1c, 28'h89818d6, 28'hbacb481,
      28'h819d94f, 28'h87fdbd1, 28'h85a0f5a, 28'hd12515e, 28'hb573664, 28'h5fc4365, 28'h694cd5c,
      28'h6af8bfd, 28'hcd37b70, 28'haf2fca0, 28'hd0278de, 28'h91b0409, 28'hbe74a84, 28'h8c2b0ab,
      28'hd7a7a30, 28'ha3a72eb, 28'h7da46b2, 28'hc50e51d, 28'hb463587, 28'hcec0ec0, 28'h662ae62,
      28'hccf02fd, 28'hb95554e};
  endcase
  assign data = words;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
