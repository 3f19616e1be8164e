// Single-port memory. Data follows a read by one cycle.
// Generated from RustHDL. Change the Rust, not this file.
module ive_sram_1152x448 (
  input  wire clock,
  input  wire enable,
  input  wire write,
  input  wire [10:0] address,
  input  wire [447:0] write_data,
  output wire [447:0] read_data
);
  reg [447:0] vectors [0:1151];
  reg [447:0] fetched;

  always @(posedge clock) if (enable && write) vectors[address] <= write_data;
  always @(posedge clock) if (enable && !write) fetched <= vectors[address];
  assign read_data = fetched;
endmodule
