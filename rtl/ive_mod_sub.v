// y = a - b mod q, for a and b below q.
//
// The default works on plain residues. In the recoded form, a and y are recoded and b is not.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_sub (
  // Selects q.
  input  wire [1:0] prime,
  // A residue.
  input  wire [27:0] a,
  // A residue.
  input  wire [27:0] b,
  // The difference.
  output wire [27:0] y
);
  // The primes q.
  localparam [27:0] PRIMES_0 = 28'h8008001;
  localparam [27:0] PRIMES_1 = 28'h8020001;
  localparam [27:0] PRIMES_2 = 28'h8200001;
  localparam [27:0] PRIMES_3 = 28'h8400001;

  wire [28:0] difference;

  reg [27:0] primes_chosen;

  assign y = difference[28] ? (difference[27:0] + primes_chosen) : difference[27:0];
  assign difference = {1'b0, a} - {1'b0, b};

  always @(*) case (prime)
    2'd0: primes_chosen = PRIMES_0;
    2'd1: primes_chosen = PRIMES_1;
    2'd2: primes_chosen = PRIMES_2;
    default: primes_chosen = PRIMES_3;
  endcase
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
