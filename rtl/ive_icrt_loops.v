// Steps through an instruction.
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_loops (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Start on head.
  input  wire launch,
  // The next instruction.
  input  wire [127:0] head,
  // The running instruction, or the last that ran; zero before the first.
  output wire [127:0] word,
  // Steps in a round of the running instruction.
  input  wire [31:0] inner_count,
  // Its rounds.
  input  wire [31:0] outer_count,
  // A step is taken in this cycle.
  output wire active,
  // The step's number in its round.
  output wire [15:0] inner,
  // The round's number.
  output wire [15:0] outer,
  // The step is its round's last.
  output wire ends_inner,
  // The step is the instruction's last.
  output wire is_last,
  // A launch now would follow this instruction with no gap.
  output wire free,
  // is_last, once that step's results are written.
  output wire finished
);
  reg [127:0] instruction_q;
  reg running_q;
  reg [15:0] inner_step_q;
  reg [15:0] outer_step_q;
  reg [12:0] finishing_line;
  wire finishing_q = finishing_line[12:12];

  assign word = instruction_q;
  assign active = running_q;
  assign inner = inner_step_q;
  assign outer = outer_step_q;
  assign ends_inner = (inner_step_q + 16'd1) == inner_count[15:0];
  assign is_last = running_q & ends_inner & ((outer_step_q + 16'd1) == outer_count[15:0]);
  assign free = ~running_q | is_last;
  assign finished = finishing_q;

  always @(posedge clock) if (reset) instruction_q <= 128'd0; else instruction_q <= launch ? head :
      instruction_q;
  always @(posedge clock) if (reset) running_q <= 1'd0; else running_q <= launch | ~free;
  always @(posedge clock) inner_step_q <= free ? 16'd0 : ends_inner ? 16'd0 : inner_step_q + 16'd1;
  always @(posedge clock) outer_step_q <= free ? 16'd0 : ends_inner ? (outer_step_q + 16'd1) :
      outer_step_q;
  always @(posedge clock) if (reset) finishing_line <= 13'd0; else finishing_line <=
      {finishing_line[11:0], is_last};
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
