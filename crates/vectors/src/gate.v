`ifndef IVE_PORTS_ONLY
  // Verilog takes a change from 0 to X for an edge, so an unknown gate would show at no port.
  always @(unit.sleep_0_gated)
    if (cycle > 0 && ^unit.sleep_0_gated === 1'bx)
      $fatal(1, "FAIL in cycle %0d (line %h): the gated clock is unknown", cycle, number);
`endif

