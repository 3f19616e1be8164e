// Wires only.
// Generated from RustHDL. Change the Rust, not this file.
module ive_repack_128x28_to_7x512 (
  input  wire [3583:0] x,
  output wire [3583:0] y
);
  assign y = x;
endmodule
