// Registers a residue, or a signed digit as its residue.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ntt_input (
  input  wire clock,
  input  wire valid,
  input  wire [1:0] prime,
  input  wire [27:0] word,
  output wire [27:0] residue
);
  wire [27:0] lift;
  reg [27:0] held_q;

  assign residue = held_q;
  assign lift = (&word[27:26]) ? (prime[1] ? (prime[0] ? 28'h8400001 : 28'h8200001) : prime[0] ?
      28'h8020001 : 28'h8008001) : 28'd0;

  always @(posedge clock) held_q <= valid ? (word + lift) : 28'd0;
endmodule
