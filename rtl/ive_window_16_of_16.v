// The lanes of x from offset up.
// Generated from RustHDL. Change the Rust, not this file.
module ive_window_16_of_16 (
  input  wire [3:0] offset,
  input  wire [447:0] x,
  output wire [447:0] y
);
  wire [447:0] stages_1;
  wire [447:0] stages_2;
  wire [447:0] stages_3;
  wire [447:0] stages_4;

  assign y = stages_4;
  assign stages_1 = offset[3] ? {224'd0, x[447:224]} : x;
  assign stages_2 = offset[2] ? {112'd0, stages_1[447:112]} : stages_1;
  assign stages_3 = offset[1] ? {56'd0, stages_2[447:56]} : stages_2;
  assign stages_4 = offset[0] ? {28'd0, stages_3[447:28]} : stages_3;
endmodule
