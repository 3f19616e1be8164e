// y = a + b mod q, for a and b below q.
// Generated from RustHDL. Change the Rust, not this file.
module ive_mod_add (
  // Selects q.
  input  wire [1:0] prime,
  // A residue.
  input  wire [27:0] a,
  // A residue.
  input  wire [27:0] b,
  // The sum.
  output wire [27:0] y
);
  // The primes q.
  localparam [28:0] PRIMES_0 = 29'h8008001;
  localparam [28:0] PRIMES_1 = 29'h8020001;
  localparam [28:0] PRIMES_2 = 29'h8200001;
  localparam [28:0] PRIMES_3 = 29'h8400001;

  wire [28:0] sum;
  wire [28:0] excess;

  reg [28:0] primes_chosen;

  assign y = excess[28] ? sum[27:0] : excess[27:0];
  assign sum = {1'b0, a} + {1'b0, b};
  assign excess = sum - primes_chosen;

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
