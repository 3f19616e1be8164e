// Residues for the iCRTU, and two banks of its digits.
//
// A bank of residues and two of digits, so the iCRTU fills one while the sysNTTUs read the other.
//
// A program's waits keep a bank's reader and its writer apart, so no write is refused.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_buffer (
  input  wire clock,
  // Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] residue_write,
  // 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] residue_write_data,
  // Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] residue_read,
  // 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] residue_read_data,
  // Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] digit_writes_0,
  input  wire [21:0] digit_writes_1,
  // 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] digit_write_data,
  // Fields: sides[1:0], skipped[5:2], row[21:6].
  input  wire [21:0] digit_reads_0,
  input  wire [21:0] digit_reads_1,
  // 128 lanes of 28 bits, lane 0 lowest.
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
