// After a stop, lets open AXI bursts end and no new one start.
//
// A burst *starts* when its address or its first beat of data is first offered. AXI forbids
// withdrawing an offer, so a burst that has started runs to its end, and after stop no other
// starts.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_brake (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // From the next cycle until a reset, start no burst.
  input  wire stop,
  // The port holds a read's address.
  input  wire has_read,
  // AXI's: the read's address is offered.
  output wire arvalid,
  // AXI's: memory can take it.
  input  wire arready,
  // A read's last beat arrives.
  input  wire read_ends,
  // The port holds a write's address.
  input  wire has_write,
  // AXI's: the write's address is offered.
  output wire awvalid,
  // AXI's: memory can take it.
  input  wire awready,
  // The port holds a beat of data to write.
  input  wire has_data,
  // That beat is its burst's last.
  input  wire is_last,
  // AXI's: the beat is offered.
  output wire wvalid,
  // AXI's: memory can take it.
  input  wire wready,
  // A write's response has arrived.
  input  wire write_ended,
  // The port has stopped, and every burst that started has ended.
  output wire quiet
);
  wire data_is_behind;
  wire write_starts;
  reg stopped_q;
  // The read address was offered in the last cycle, and not taken.
  reg read_waits_q;
  // The same for the write address.
  reg write_waits_q;
  // A burst's data has started, and its last beat has not been taken.
  reg in_burst_q;
  reg read_ended_q;
  reg [10:0] open_reads_q;
  reg [5:0] open_writes_q;
  // Bursts whose data has started, less those whose address has, in two's complement.
  reg [6:0] data_lead_q;

  assign arvalid = has_read & (~stopped_q | read_waits_q);
  assign awvalid = has_write & (~stopped_q | write_waits_q | ((|data_lead_q) & ~data_is_behind));
  assign wvalid = has_data & (~stopped_q | in_burst_q | data_is_behind);
  assign quiet = stopped_q & ~(|open_reads_q) & ~(|open_writes_q) & ~(|data_lead_q);
  assign data_is_behind = data_lead_q[6];
  assign write_starts = awvalid & ~write_waits_q;

  always @(posedge clock) if (reset) stopped_q <= 1'd0; else stopped_q <= stopped_q | stop;
  always @(posedge clock) if (reset) read_waits_q <= 1'd0; else read_waits_q <= arvalid & ~arready;
  always @(posedge clock) if (reset) write_waits_q <= 1'd0; else write_waits_q <= awvalid &
      ~awready;
  always @(posedge clock) if (reset) in_burst_q <= 1'd0; else in_burst_q <= wvalid ? ~(wready &
      is_last) : in_burst_q;
  always @(posedge clock) if (reset) read_ended_q <= 1'd0; else read_ended_q <= read_ends;
  always @(posedge clock) if (reset) open_reads_q <= 11'd0; else open_reads_q <= (open_reads_q +
      {10'd0, arvalid & ~read_waits_q}) - {10'd0, read_ended_q};
  always @(posedge clock) if (reset) open_writes_q <= 6'd0; else open_writes_q <= (open_writes_q +
      {5'd0, write_starts}) - {5'd0, write_ended};
  always @(posedge clock) if (reset) data_lead_q <= 7'd0; else data_lead_q <= (data_lead_q + {6'd0,
      wvalid & ~in_burst_q}) - {6'd0, write_starts};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
