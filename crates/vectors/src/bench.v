@MARK@
// Holds @TOP@ to @VECTORS@, which has each port's value in each cycle:
//
//   iverilog -g2005 -y . -o bench.vvp @TOP@_bench.v && vvp bench.vvp
//
// Valid and ready bits are compared in every cycle after the first reset, and the other outputs whenever
// they are valid. An X or a Z matches nothing. The first difference ends the run with status 1.
// +vectors=FILE reads the vectors from elsewhere.
module @TOP@_bench;
  localparam CYCLES = @CYCLES@, NUMBER_BITS = @NUMBER_BITS@, PORT_BITS = @PORT_BITS@;

  reg [NUMBER_BITS+PORT_BITS-1:0] lines [0:CYCLES-1], line;
  reg [8*1024-1:0] file;
  reg clock = 0;
  integer cycle;

  wire [NUMBER_BITS-1:0] number = line[PORT_BITS +: NUMBER_BITS];
@WIRES@

  @TOP@ unit (
    .clock(clock)@PINS@
  );

@GATE@  task compare;
    begin
@CHECKS@
    end
  endtask

  initial begin
    if (!$value$plusargs("vectors=%s", file)) file = "@VECTORS@";
    $readmemh(file, lines);
    for (cycle = 0; cycle < CYCLES; cycle = cycle + 1) begin
      // Inputs change as the clock falls, and outputs are read just before it rises.
      line = lines[cycle];
      #4;
      if (number !== cycle[NUMBER_BITS-1:0] || ^line === 1'bx)
        $fatal(1, "FAIL: %0s lacks cycle %0d; run the bench in its folder, or write both again with gen-rtl --bench",
               file, cycle);
      if (cycle > 0) compare;
      #1 clock = 1;
      #5 clock = 0;
    end
    $display("PASS: @TOP@ gave what is due in all %0d cycles", CYCLES);
    $finish;
  end
endmodule
