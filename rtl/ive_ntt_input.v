// Registers a residue, or a signed digit as its residue.
//
// An idle lane gives zero, which keeps the pipeline still.
//
// A word with both top bits set is a negative digit, and q is added to it, unless q is so large
// that the word may be a residue.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_ntt_input (
  // The clock.
  input  wire clock,
  // A word is offered.
  input  wire valid,
  // Selects q.
  input  wire [1:0] prime,
  // A residue, or a negative digit in two's complement.
  input  wire [27:0] word,
  // The word's residue, a cycle later.
  output wire [27:0] residue
);
  // The primes q.
  localparam [27:0] PRIMES_0 = 28'h8008001;
  localparam [27:0] PRIMES_1 = 28'h8020001;
  localparam [27:0] PRIMES_2 = 28'h8200001;
  localparam [27:0] PRIMES_3 = 28'h8400001;

  wire [27:0] lift;
  reg [27:0] held_q;

  reg [27:0] primes_chosen;

  assign residue = held_q;
  assign lift = (&word[27:26]) ? primes_chosen : 28'd0;

  always @(*) case (prime)
    2'd0: primes_chosen = PRIMES_0;
    2'd1: primes_chosen = PRIMES_1;
    2'd2: primes_chosen = PRIMES_2;
    default: primes_chosen = PRIMES_3;
  endcase

  always @(posedge clock) held_q <= valid ? (word + lift) : 28'd0;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
