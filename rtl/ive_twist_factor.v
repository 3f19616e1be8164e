// One lane's twist factor: a seed, or the next term.
//
// Chooses one lane's factor. It is zero between polynomials, so the loop comes to rest.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_twist_factor (
  input  wire seeding,
  input  wire advancing,
  input  wire [27:0] seed,
  input  wire [27:0] advanced,
  output wire [27:0] factor,
  output wire [27:0] recoded
);
  assign factor = seeding ? seed : advancing ? advanced : 28'd0;

  ive_recode recoder (
    .x(factor),
    .y(recoded)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
