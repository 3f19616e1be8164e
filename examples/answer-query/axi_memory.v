// A memory of 512-bit words behind an AXI4 slave, for simulation. It takes one read and one write
// at a time, and only what ive_chip sends: INCR bursts of whole beats.
module axi_memory #(
  parameter BEATS = 1
) (
  input  wire clock,
  input  wire reset,
  input  wire [47:0] awaddr,
  input  wire awvalid,
  output wire awready,
  input  wire [511:0] wdata,
  input  wire wlast,
  input  wire wvalid,
  output reg  wready,
  output reg  bvalid,
  input  wire bready,
  input  wire arid,
  input  wire [47:0] araddr,
  input  wire [7:0] arlen,
  input  wire arvalid,
  output wire arready,
  output reg  rid,
  output wire [511:0] rdata,
  output wire rlast,
  output reg  rvalid,
  input  wire rready
);
  reg [511:0] words [0:BEATS-1];
  reg [31:0] write_at, read_at;
  reg [7:0] beats_left;

  assign awready = !wready && !bvalid;
  always @(posedge clock) begin
    if (awvalid && awready) {wready, write_at} <= {1'b1, awaddr[37:6]};
    if (wvalid && wready) begin
      words[write_at] <= wdata;
      write_at <= write_at + 1;
      if (wlast) {wready, bvalid} <= 2'b01;
    end
    if (bvalid && bready) bvalid <= 1'b0;
    if (reset) {wready, bvalid} <= 2'b00;
  end

  assign arready = !rvalid;
  assign rdata = words[read_at];
  assign rlast = beats_left == 0;
  always @(posedge clock) begin
    if (arvalid && arready) {rvalid, rid, read_at, beats_left} <= {1'b1, arid, araddr[37:6], arlen};
    if (rvalid && rready) {rvalid, read_at, beats_left} <= {!rlast, read_at + 32'd1, beats_left - 8'd1};
    if (reset) rvalid <= 1'b0;
  end
endmodule
