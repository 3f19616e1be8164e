// Single-port memory. Data follows a read by one cycle.
// Generated from RustHDL. Change the Rust, not this file.
module ive_sram_1024x1792 (
  input  wire clock,
  input  wire enable,
  input  wire write,
  input  wire [9:0] address,
  input  wire [1791:0] write_data,
  output wire [1791:0] read_data
);
  reg [1791:0] vectors [0:1023];
  reg [1791:0] fetched;

  always @(posedge clock) if (enable && write) vectors[address] <= write_data;
  always @(posedge clock) if (enable && !write) fetched <= vectors[address];
  assign read_data = fetched;
endmodule
