// Wires only.
// Generated from RustHDL. Change the Rust, not this file.
module ive_repack_7x512_to_128x28 (
  input  wire [3583:0] x,
  output wire [3583:0] y
);
  assign y = x;
endmodule
