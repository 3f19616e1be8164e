// Answers the queries of `ive export --out job` on a chip of two cores, and leaves the dumps that
// `ive import job` reads. It only plays the host and the memories.

// The wires and the memory of core n.
`define MEMORY(n) \
  wire [47:0] awaddr``n, araddr``n; \
  wire [511:0] wdata``n, rdata``n; \
  wire [7:0] arlen``n; \
  wire awvalid``n, awready``n, wlast``n, wvalid``n, wready``n, bvalid``n, bready``n; \
  wire arid``n, arvalid``n, arready``n, rid``n, rlast``n, rvalid``n, rready``n; \
  axi_memory #(IVE_JOB_IMAGE_BEATS) memory``n ( \
    clock, reset, awaddr``n, awvalid``n, awready``n, wdata``n, wlast``n, wvalid``n, wready``n, \
    bvalid``n, bready``n, arid``n, araddr``n, arlen``n, arvalid``n, arready``n, rid``n, rdata``n, \
    rlast``n, rvalid``n, rready``n);

// The chip's ports for that memory. Those that it has no use for are left open.
`define PORTS(n) \
  .m_axi_``n``_awaddr(awaddr``n), .m_axi_``n``_awvalid(awvalid``n), .m_axi_``n``_awready(awready``n), \
  .m_axi_``n``_wdata(wdata``n), .m_axi_``n``_wlast(wlast``n), .m_axi_``n``_wvalid(wvalid``n), \
  .m_axi_``n``_wready(wready``n), .m_axi_``n``_bid(1'b0), .m_axi_``n``_bresp(2'b00), \
  .m_axi_``n``_bvalid(bvalid``n), .m_axi_``n``_bready(bready``n), .m_axi_``n``_arid(arid``n), \
  .m_axi_``n``_araddr(araddr``n), .m_axi_``n``_arlen(arlen``n), .m_axi_``n``_arvalid(arvalid``n), \
  .m_axi_``n``_arready(arready``n), .m_axi_``n``_rid(rid``n), .m_axi_``n``_rdata(rdata``n), \
  .m_axi_``n``_rresp(2'b00), .m_axi_``n``_rlast(rlast``n), .m_axi_``n``_rvalid(rvalid``n), \
  .m_axi_``n``_rready(rready``n)

module testbench;
  `include "job/job.vh"

  // The registers, as in ive_registers.h.
  localparam [15:0] VERSION = 16'h04, LANES = 16'h08, CORES = 16'h0c, REGISTERS = 16'h10,
      TERMS = 16'h14, CONTROL = 16'h20, INTERRUPT_ENABLE = 16'h28, PROGRAM_LOW = 16'h30,
      PROGRAM_HIGH = 16'h34, PROGRAM_LENGTH = 16'h38, MEMORY_ROWS = 16'h3c, FAULT_CAUSE = 16'h40,
      CYCLES_LOW = 16'h50;

  reg clock = 0, reset = 1;
  always #1 clock = !clock;

  reg [15:0] address = 0;
  reg [31:0] value = 0;
  reg writing = 0, reading = 0;
  wire write_taken, read_taken, has_answer, irq;
  wire [31:0] answer;

  `MEMORY(0)
  `MEMORY(1)

  ive_chip chip (
    .clock(clock), .reset(reset), .irq(irq),
    .s_axil_awaddr(address), .s_axil_awprot(3'd0), .s_axil_awvalid(writing),
    .s_axil_awready(write_taken), .s_axil_wdata(value), .s_axil_wstrb(4'hf),
    .s_axil_wvalid(writing), .s_axil_bready(1'b1),
    .s_axil_araddr(address), .s_axil_arprot(3'd0), .s_axil_arvalid(reading),
    .s_axil_arready(read_taken), .s_axil_rdata(answer), .s_axil_rvalid(has_answer),
    .s_axil_rready(1'b1),
    `PORTS(0),
    `PORTS(1)
  );

  // The host acts on falling edges. The chip takes a write's address and data in the same cycle.
  task write(input [15:0] register, input [31:0] new_value);
    begin
      {address, value, writing} = {register, new_value, 1'b1};
      while (!write_taken) @(negedge clock);
      @(negedge clock) writing = 0;
    end
  endtask

  // Leaves the register's value in `value`.
  task read(input [15:0] register);
    begin
      {address, reading} = {register, 1'b1};
      while (!read_taken) @(negedge clock);
      @(negedge clock) reading = 0;
      while (!has_answer) @(negedge clock);
      value = answer;
    end
  endtask

  task check(input [15:0] register, input [31:0] expected);
    begin
      read(register);
      if (value !== expected) $fatal(1, "register 0x%h is %0d, not %0d", register, value, expected);
    end
  endtask

  initial begin
    repeat (2) @(negedge clock);
    reset = 0;
    check(VERSION, IVE_JOB_VERSION);
    check(LANES, IVE_JOB_LANES);
    check(CORES, IVE_JOB_CORES);
    check(REGISTERS, IVE_JOB_REGISTERS);
    check(TERMS, IVE_JOB_TERMS);

    $readmemh("job/core0.hex", memory0.words);
    $readmemh("job/core1.hex", memory1.words);
    write(PROGRAM_LOW, IVE_JOB_PROGRAM_ADDRESS[31:0]);
    write(PROGRAM_HIGH, IVE_JOB_PROGRAM_ADDRESS[63:32]);
    write(PROGRAM_LENGTH, IVE_JOB_PROGRAM_LENGTH);
    write(MEMORY_ROWS, IVE_JOB_MEMORY_ROWS);
    write(INTERRUPT_ENABLE, 1);
    write(CONTROL, 1);
    while (!irq) @(negedge clock);

    check(FAULT_CAUSE, 0);
    $writememh("job/core0.dump.hex", memory0.words);
    $writememh("job/core1.dump.hex", memory1.words);
    read(CYCLES_LOW);
    $display("DONE in %0d cycles", value);
    $finish;
  end
endmodule
