// The twiddle of each row of one butterfly column.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_twiddles_4 (
  // The clock.
  input  wire clock,
  // The transform of the beat that enters the column. Fields: prime[1:0], inverse[2].
  input  wire [2:0] transform,
  // Its prime.
  output wire [1:0] prime,
  // Each row's twiddle, times R and recoded. 32 lanes of 28 bits, lane 0 lowest.
  output wire [895:0] words,
  // transform, as that beat leaves the column. Fields: prime[1:0], inverse[2].
  output wire [2:0] later
);
  localparam TRANSFORM_PRIME = 0;

  wire [447:0] rom_data;
  reg [11:0] beside_line;
  wire [2:0] beside_q = beside_line[11:9];

  assign prime = transform[TRANSFORM_PRIME +: 2];
  assign words = {rom_data, rom_data};
  assign later = beside_q;

  always @(posedge clock) beside_line <= {beside_line[8:0], transform};

  ive_ct_twiddles_4_rom rom (
    .address(transform),
    .data(rom_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
