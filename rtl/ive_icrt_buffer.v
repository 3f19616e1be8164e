// Residues for the iCRTU, and two banks of its digits.
//
// The iCRTU fills one of those while the sysNTTUs read the other.
//
// A program's waits keep a bank's reader and its writer apart, so no write is refused.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_buffer (
  // The clock.
  input  wire clock,
  // A request to write a row of residues. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] residue_write,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] residue_write_data,
  // A request to read a row of residues. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] residue_read,
  // That row, after the memory's latency. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] residue_read_data,
  // For each bank of digits, a request to write a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] digit_writes_0,
  // The same, number 1.
  input  wire [21:0] digit_writes_1,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] digit_write_data,
  // For each bank of digits, a request to read a row. Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] digit_reads_0,
  // The same, number 1.
  input  wire [21:0] digit_reads_1,
  // That row, after the memory's latency. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] digit_read_data
);
  wire residues_write_granted_unused;
  wire digits_0_write_granted_unused;
  wire [3583:0] digits_0_read_data;
  wire digits_1_write_granted_unused;
  wire [3583:0] digits_1_read_data;

  assign digit_read_data = digits_0_read_data | digits_1_read_data;

  ive_residue_bank residues (
    .clock(clock),
    .write(residue_write),
    .write_data(residue_write_data),
    .write_granted(residues_write_granted_unused),
    .read(residue_read),
    .read_data(residue_read_data)
  );
  ive_digit_bank digits_0 (
    .clock(clock),
    .write(digit_writes_0),
    .write_data(digit_write_data),
    .write_granted(digits_0_write_granted_unused),
    .read(digit_reads_0),
    .read_data(digits_0_read_data)
  );
  ive_digit_bank digits_1 (
    .clock(clock),
    .write(digit_writes_1),
    .write_data(digit_write_data),
    .write_granted(digits_1_write_granted_unused),
    .read(digit_reads_1),
    .read_data(digits_1_read_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
