// A 512-bit AXI4 master, with a register slice on each channel.
//
// No path runs from a bus input to a bus output.
//
// Fetches go before loads, and have an ID of their own, so memory may answer them out of order.
// An error on a load or a store stops the port at once, as stop does.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_bus_port (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The memory channel, under AXI4's names.
  output wire axi_awid,
  output wire [47:0] axi_awaddr,
  output wire [7:0] axi_awlen,
  output wire [2:0] axi_awsize,
  output wire [1:0] axi_awburst,
  output wire axi_awlock,
  output wire [3:0] axi_awcache,
  output wire [2:0] axi_awprot,
  output wire axi_awvalid,
  input  wire axi_awready,
  output wire [511:0] axi_wdata,
  output wire [63:0] axi_wstrb,
  output wire axi_wlast,
  output wire axi_wvalid,
  input  wire axi_wready,
  input  wire axi_bid,
  input  wire [1:0] axi_bresp,
  input  wire axi_bvalid,
  output wire axi_bready,
  output wire axi_arid,
  output wire [47:0] axi_araddr,
  output wire [7:0] axi_arlen,
  output wire [2:0] axi_arsize,
  output wire [1:0] axi_arburst,
  output wire axi_arlock,
  output wire [3:0] axi_arcache,
  output wire [2:0] axi_arprot,
  output wire axi_arvalid,
  input  wire axi_arready,
  input  wire axi_rid,
  input  wire [511:0] axi_rdata,
  input  wire [1:0] axi_rresp,
  input  wire axi_rlast,
  input  wire axi_rvalid,
  output wire axi_rready,
  // From the next cycle until a reset, start no burst.
  input  wire stop,
  // The port has stopped, and no burst is open.
  output wire quiet,
  // Instruction fetch offers a burst to read.
  input  wire fetch_wants,
  // That burst. Fields: beat[41:0], beats[48:42].
  input  wire [48:0] fetch_burst,
  // It is taken.
  output wire fetch_taken,
  // The load engine offers a burst to read.
  input  wire load_wants,
  // That burst. Fields: beat[41:0], beats[48:42].
  input  wire [48:0] load_burst,
  // It is taken.
  output wire load_taken,
  // The oldest beat that was read. Fields: data[511:0], failed[512].
  output wire [512:0] read_beat,
  // That beat goes to instruction fetch.
  output wire fetch_beat,
  // The load engine can take a beat.
  input  wire load_has_room,
  // That beat goes to the load engine.
  output wire load_beat,
  // The port can take a burst to write.
  output wire burst_has_room,
  // Take store_burst.
  input  wire push_burst,
  // A burst to write. Fields: beat[41:0], beats[48:42].
  input  wire [48:0] store_burst,
  // The port can take a beat to write.
  output wire beat_has_room,
  // Take write_beat.
  input  wire push_beat,
  // A beat to write. Fields: data[511:0], last[512].
  input  wire [512:0] write_beat,
  // Memory has answered the oldest burst that was written.
  output wire responded,
  // That answer is an error.
  output wire write_failed
);
  localparam ARRIVAL_BEAT_DATA = 0;
  localparam ARRIVAL_BEAT_FAILED = 512;
  localparam ARRIVAL_IS_FETCH = 513;
  localparam BURST_BEAT = 0;
  localparam BURST_BEATS = 42;
  localparam READ_BEAT_FAILED = 512;
  localparam READ_BURST_BEAT = 0;
  localparam READ_BURST_BEATS = 42;
  localparam READ_IS_FETCH = 49;
  localparam WRITE_BEAT_DATA = 0;
  localparam WRITE_BEAT_LAST = 512;

  wire [48:0] next_read;
  wire [512:0] arriving;
  wire reads_has_room;
  wire reads_has_value;
  wire [49:0] reads_head;
  wire arrivals_push;
  wire arrivals_has_value;
  wire [513:0] arrivals_head;
  wire writes_has_value;
  wire [48:0] writes_head;
  wire departures_has_value;
  wire [512:0] departures_head;
  reg response_q;
  wire response_failed_d;
  reg response_failed_q;

  assign axi_awid = 1'b0;
  assign axi_awaddr = axi_awvalid ? {writes_head[BURST_BEAT +: 42], 6'd0} : 48'd0;
  assign axi_awlen = axi_awvalid ? {1'b0, writes_head[BURST_BEATS +: 7] - 7'd1} : 8'd0;
  assign axi_awsize = 3'd6;
  assign axi_awburst = 2'd1;
  assign axi_awlock = 1'b0;
  assign axi_awcache = 4'd2;
  assign axi_awprot = 3'd0;
  assign axi_wdata = axi_wvalid ? departures_head[WRITE_BEAT_DATA +: 512] : 512'd0;
  assign axi_wstrb = 64'hffffffffffffffff;
  assign axi_wlast = ~axi_wvalid ? 1'b0 : departures_head[WRITE_BEAT_LAST];
  assign axi_bready = 1'b1;
  assign axi_arid = ~axi_arvalid ? 1'b0 : reads_head[READ_IS_FETCH];
  assign axi_araddr = axi_arvalid ? {next_read[BURST_BEAT +: 42], 6'd0} : 48'd0;
  assign axi_arlen = axi_arvalid ? {1'b0, next_read[BURST_BEATS +: 7] - 7'd1} : 8'd0;
  assign axi_arsize = 3'd6;
  assign axi_arburst = 2'd1;
  assign axi_arlock = 1'b0;
  assign axi_arcache = 4'd2;
  assign axi_arprot = 3'd0;
  assign fetch_taken = reads_has_room & fetch_wants;
  assign load_taken = reads_has_room & load_wants & ~fetch_wants;
  assign read_beat = {arrivals_head[ARRIVAL_BEAT_FAILED], arrivals_head[ARRIVAL_BEAT_DATA +: 512]};
  assign fetch_beat = arrivals_has_value & arrivals_head[ARRIVAL_IS_FETCH];
  assign load_beat = arrivals_has_value & ~arrivals_head[ARRIVAL_IS_FETCH] & load_has_room;
  assign responded = response_q;
  assign write_failed = response_failed_q;
  assign next_read = {reads_head[READ_BURST_BEATS +: 7], reads_head[READ_BURST_BEAT +: 42]};
  assign arriving = {axi_rresp[1], axi_rdata};
  assign arrivals_push = axi_rready & axi_rvalid;
  assign response_failed_d = axi_bresp[1];

  always @(posedge clock) if (reset) response_q <= 1'd0; else response_q <= axi_bvalid;
  always @(posedge clock) response_failed_q <= response_failed_d;

  ive_brake brake (
    .clock(clock),
    .reset(reset),
    .stop(stop | (axi_bvalid & response_failed_d) | (arrivals_push & arriving[READ_BEAT_FAILED] &
      ~axi_rid)),
    .has_read(reads_has_value),
    .arvalid(axi_arvalid),
    .arready(axi_arready),
    .read_ends(arrivals_push & axi_rlast),
    .has_write(writes_has_value),
    .awvalid(axi_awvalid),
    .awready(axi_awready),
    .has_data(departures_has_value),
    .is_last(departures_head[WRITE_BEAT_LAST]),
    .wvalid(axi_wvalid),
    .wready(axi_wready),
    .write_ended(response_q),
    .quiet(quiet)
  );
  ive_fifo_2x50 reads (
    .clock(clock),
    .reset(reset),
    .has_room(reads_has_room),
    .push(fetch_taken | load_taken),
    .tail({fetch_wants, fetch_wants ? fetch_burst : load_burst}),
    .has_value(reads_has_value),
    .pop(axi_arvalid & axi_arready),
    .head(reads_head)
  );
  ive_fifo_2x514 arrivals (
    .clock(clock),
    .reset(reset),
    .has_room(axi_rready),
    .push(arrivals_push),
    .tail({axi_rid, arriving}),
    .has_value(arrivals_has_value),
    .pop(fetch_beat | load_beat),
    .head(arrivals_head)
  );
  ive_fifo_2x49 writes (
    .clock(clock),
    .reset(reset),
    .has_room(burst_has_room),
    .push(push_burst),
    .tail(store_burst),
    .has_value(writes_has_value),
    .pop(axi_awvalid & axi_awready),
    .head(writes_head)
  );
  ive_fifo_2x513 departures (
    .clock(clock),
    .reset(reset),
    .has_room(beat_has_room),
    .push(push_beat),
    .tail(write_beat),
    .has_value(departures_has_value),
    .pop(axi_wvalid & axi_wready),
    .head(departures_head)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
