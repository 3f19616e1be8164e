// Single-port memory. Data follows a read by one cycle.
//
// read_data holds the vector in the cycle after a read and is undefined at other times. It prints
// as a behavioural module, ive_sram_<depth>x<bits>, which synthesis replaces with macros.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_sram_1024x1792 (
  // The clock.
  input  wire clock,
  // Access the memory in this cycle.
  input  wire enable,
  // The access is a write.
  input  wire write,
  // Which vector.
  input  wire [9:0] address,
  // The vector to write. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] write_data,
  // The vector that was read. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] read_data
);
  reg [1791:0] vectors [0:1023];
  reg [1791:0] fetched;

  always @(posedge clock) if (enable && write) vectors[address] <= write_data;
  always @(posedge clock) if (enable && !write) fetched <= vectors[address];
  assign read_data = fetched;
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
