// Transposes 2x2 blocks of beats and lanes.
//
// Within each group of size lanes, the word of beat t and lane l leaves in beat l and lane t.
//
// A block is size consecutive beats, and any gap may follow it. in_valid runs LEAD cycles ahead
// of in_data, which pipelines the fan-out of the swap controls. The latency from in_data is size
// - 1, and out_data is not registered.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_transpose_2 (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // A beat will come in LEAD cycles.
  input  wire in_valid,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] in_data,
  // A beat of the transposed block. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] out_data
);
  ive_quadrant_swap_1 layers_0 (
    .clock(clock),
    .reset(reset),
    .in_valid(in_valid),
    .in_data(in_data),
    .out_data(out_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
