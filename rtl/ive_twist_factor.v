// One lane's twist factor: a seed, or the next term.
// Generated from RustHDL. Change the Rust, not this file.
module ive_twist_factor (
  input  wire seeding,
  input  wire advancing,
  input  wire [27:0] seed,
  input  wire [27:0] advanced,
  output wire [27:0] factor,
  output wire [27:0] recoded
);
  wire [27:0] recoder_y;

  assign factor = seeding ? seed : advancing ? advanced : 28'd0;
  assign recoded = recoder_y;

  ive_recode recoder (
    .x(factor),
    .y(recoder_y)
  );
endmodule
