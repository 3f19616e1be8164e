// A request as a bank, an address and a set of slices.
// Generated from RustHDL. Change the Rust, not this file.
module ive_bank_port (
  // A read or a write of a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] request,
  // The row's bank.
  output wire [2:0] bank,
  // The row's address in that bank.
  output wire [12:0] address,
  // A bit for each slice that the request uses.
  output wire [7:0] slices
);
  localparam REQUEST_ROW = 6;
  localparam REQUEST_SIDES = 0;
  localparam REQUEST_SKIPPED = 2;

  assign bank = request[REQUEST_ROW +: 3];
  assign address = request[REQUEST_ROW + 3 +: 13];
  assign slices = {request[REQUEST_SIDES + 1] & ~request[REQUEST_SKIPPED + 3], request[REQUEST_SIDES
      + 1] & ~request[REQUEST_SKIPPED + 2], request[REQUEST_SIDES + 1] & ~request[REQUEST_SKIPPED +
      1], request[REQUEST_SIDES + 1] & ~request[REQUEST_SKIPPED], request[REQUEST_SIDES] &
      ~request[REQUEST_SKIPPED + 3], request[REQUEST_SIDES] & ~request[REQUEST_SKIPPED + 2],
      request[REQUEST_SIDES] & ~request[REQUEST_SKIPPED + 1], request[REQUEST_SIDES] &
      ~request[REQUEST_SKIPPED]};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
