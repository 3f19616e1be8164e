// The inverse transform of one register.
//
// It has two single-port banks, one for each side, so consecutive vectors alternate between them.
//
// A read takes the banks. A write in the same cycle is refused, and must ask again.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_residue_bank (
  // The clock.
  input  wire clock,
  // A request to write a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] write,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] write_data,
  // The write is taken, since no read is asked for.
  output wire write_granted,
  // A request to read a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] read,
  // That row, after the memory's latency. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] read_data
);
  localparam REQUEST_ROW = 6;
  localparam REQUEST_SIDES = 0;

  reg [21:0] request_q;
  reg writing_q;
  reg [3583:0] written_q;
  wire [1791:0] banks_0_read_data;
  wire [1791:0] banks_1_read_data;
  reg [3:0] reading_line;
  wire [1:0] reading_q = reading_line[3:2];
  reg [1791:0] fetched_0_q;
  reg [1791:0] fetched_1_q;

  assign write_granted = (|write[REQUEST_SIDES +: 2]) & ~(|read[REQUEST_SIDES +: 2]);
  assign read_data = {fetched_1_q, fetched_0_q};

  always @(posedge clock) request_q <= write_granted ? write : read;
  always @(posedge clock) writing_q <= write_granted;
  always @(posedge clock) written_q <= write_granted ? write_data : 3584'd0;
  always @(posedge clock) reading_line <= {reading_line[1:0], read[REQUEST_SIDES +: 2]};
  always @(posedge clock) fetched_0_q <= reading_q[0] ? banks_0_read_data : 1792'd0;
  always @(posedge clock) fetched_1_q <= reading_q[1] ? banks_1_read_data : 1792'd0;

  ive_sram_256x1792 banks_0 (
    .clock(clock),
    .enable(request_q[REQUEST_SIDES]),
    .write(writing_q),
    .address(request_q[REQUEST_ROW +: 8]),
    .write_data(written_q[1791:0]),
    .read_data(banks_0_read_data)
  );
  ive_sram_256x1792 banks_1 (
    .clock(clock),
    .enable(request_q[REQUEST_SIDES + 1]),
    .write(writing_q),
    .address(request_q[REQUEST_ROW +: 8]),
    .write_data(written_q[3583:1792]),
    .read_data(banks_1_read_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
