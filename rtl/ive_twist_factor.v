// One lane's twist factor: a seed, or the next term.
//
// It is zero between polynomials, so the loop comes to rest.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_twist_factor (
  // The factor comes from the table.
  input  wire seeding,
  // The factor comes from the multiplier.
  input  wire advancing,
  // The table's word.
  input  wire [27:0] seed,
  // What the multipliers have made of earlier factors and their ratios.
  input  wire [27:0] advanced,
  // The factor, times R.
  output wire [27:0] factor,
  // The factor as the twister's multiplier takes it.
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
