// A 512-bit AXI4 master, with a register slice on each channel.
// Generated from RustHDL. Change the Rust, not this file.
module ive_bus_port (
  input  wire clock,
  input  wire reset,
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
  input  wire fetch_wants,
  input  wire [48:0] fetch_burst,
  output wire fetch_taken,
  input  wire load_wants,
  input  wire [48:0] load_burst,
  output wire load_taken,
  output wire [512:0] read_beat,
  output wire fetch_beat,
  input  wire load_has_room,
  output wire load_beat,
  output wire burst_has_room,
  input  wire push_burst,
  input  wire [48:0] store_burst,
  output wire beat_has_room,
  input  wire push_beat,
  input  wire [512:0] write_beat,
  output wire responded,
  output wire write_failed
);
  wire reads_has_room;
  wire reads_push;
  wire reads_has_value;
  wire reads_pop;
  wire [48:0] reads_head;
  wire read_ids_has_room_unused;
  wire read_ids_has_value_unused;
  wire read_ids_head;
  wire arrivals_has_room;
  wire arrivals_push;
  wire arrivals_has_value;
  wire arrivals_pop;
  wire [512:0] arrivals_head;
  wire arrival_ids_has_room_unused;
  wire arrival_ids_has_value_unused;
  wire arrival_ids_head;
  wire writes_has_room;
  wire writes_has_value;
  wire [48:0] writes_head;
  wire departures_has_room;
  wire departures_has_value;
  wire [512:0] departures_head;
  reg response_q;
  reg response_failed_q;

  assign axi_awid = 1'b0;
  assign axi_awaddr = writes_has_value ? {writes_head[41:0], 6'd0} : 48'd0;
  assign axi_awlen = writes_has_value ? {1'b0, writes_head[48:42] - 7'd1} : 8'd0;
  assign axi_awsize = 3'd6;
  assign axi_awburst = 2'd1;
  assign axi_awlock = 1'b0;
  assign axi_awcache = 4'd2;
  assign axi_awprot = 3'd0;
  assign axi_awvalid = writes_has_value;
  assign axi_wdata = departures_has_value ? departures_head[511:0] : 512'd0;
  assign axi_wstrb = 64'hffffffffffffffff;
  assign axi_wlast = ~departures_has_value ? 1'b0 : departures_head[512];
  assign axi_wvalid = departures_has_value;
  assign axi_bready = 1'b1;
  assign axi_arid = ~reads_has_value ? 1'b0 : read_ids_head;
  assign axi_araddr = reads_has_value ? {reads_head[41:0], 6'd0} : 48'd0;
  assign axi_arlen = reads_has_value ? {1'b0, reads_head[48:42] - 7'd1} : 8'd0;
  assign axi_arsize = 3'd6;
  assign axi_arburst = 2'd1;
  assign axi_arlock = 1'b0;
  assign axi_arcache = 4'd2;
  assign axi_arprot = 3'd0;
  assign axi_arvalid = reads_has_value;
  assign axi_rready = arrivals_has_room;
  assign fetch_taken = reads_has_room & fetch_wants;
  assign load_taken = reads_has_room & load_wants & ~fetch_wants;
  assign read_beat = arrivals_head;
  assign fetch_beat = arrivals_has_value & arrival_ids_head;
  assign load_beat = arrivals_has_value & ~arrival_ids_head & load_has_room;
  assign burst_has_room = writes_has_room;
  assign beat_has_room = departures_has_room;
  assign responded = response_q;
  assign write_failed = response_failed_q;
  assign reads_push = fetch_taken | load_taken;
  assign reads_pop = reads_has_value & axi_arready;
  assign arrivals_push = arrivals_has_room & axi_rvalid;
  assign arrivals_pop = fetch_beat | load_beat;

  always @(posedge clock) if (reset) response_q <= 1'd0; else response_q <= axi_bvalid;
  always @(posedge clock) response_failed_q <= axi_bresp[1];

  ive_fifo_2x49 reads (
    .clock(clock),
    .reset(reset),
    .has_room(reads_has_room),
    .push(reads_push),
    .tail(fetch_wants ? fetch_burst : load_burst),
    .has_value(reads_has_value),
    .pop(reads_pop),
    .head(reads_head)
  );
  ive_fifo_2x1 read_ids (
    .clock(clock),
    .reset(reset),
    .has_room(read_ids_has_room_unused),
    .push(reads_push),
    .tail(fetch_wants),
    .has_value(read_ids_has_value_unused),
    .pop(reads_pop),
    .head(read_ids_head)
  );
  ive_fifo_2x513 arrivals (
    .clock(clock),
    .reset(reset),
    .has_room(arrivals_has_room),
    .push(arrivals_push),
    .tail({axi_rresp[1], axi_rdata}),
    .has_value(arrivals_has_value),
    .pop(arrivals_pop),
    .head(arrivals_head)
  );
  ive_fifo_2x1 arrival_ids (
    .clock(clock),
    .reset(reset),
    .has_room(arrival_ids_has_room_unused),
    .push(arrivals_push),
    .tail(axi_rid),
    .has_value(arrival_ids_has_value_unused),
    .pop(arrivals_pop),
    .head(arrival_ids_head)
  );
  ive_fifo_2x49 writes (
    .clock(clock),
    .reset(reset),
    .has_room(writes_has_room),
    .push(push_burst),
    .tail(store_burst),
    .has_value(writes_has_value),
    .pop(writes_has_value & axi_awready),
    .head(writes_head)
  );
  ive_fifo_2x513 departures (
    .clock(clock),
    .reset(reset),
    .has_room(departures_has_room),
    .push(push_beat),
    .tail(write_beat),
    .has_value(departures_has_value),
    .pop(departures_has_value & axi_wready),
    .head(departures_head)
  );
endmodule
