// One lane: inverse CRT, then gadget digits.
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_cell (
  input  wire clock,
  input  wire valid,
  input  wire [1:0] prime,
  input  wire [27:0] residue,
  input  wire [2:0] next_step,
  input  wire [4:0] next_base,
  output wire [27:0] digit
);
  reg [2:0] step_q;
  reg [4:0] base_q;
  wire [108:0] rebuild_coefficient;
  wire [27:0] extract_digit;

  assign digit = extract_digit;

  always @(posedge clock) step_q <= next_step;
  always @(posedge clock) base_q <= next_base;

  ive_icrt rebuild (
    .clock(clock),
    .valid(valid),
    .prime(prime),
    .residue(residue),
    .step(step_q),
    .coefficient(rebuild_coefficient)
  );
  ive_digits extract (
    .clock(clock),
    .load(step_q[2]),
    .coefficient(rebuild_coefficient),
    .base(base_q),
    .digit(extract_digit)
  );
endmodule
