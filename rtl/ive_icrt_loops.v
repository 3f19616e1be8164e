// Steps through an instruction.
//
// Holds the running instruction, and counts inner_count steps outer_count times.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_icrt_loops (
  input  wire clock,
  input  wire reset,
  input  wire launch,
  input  wire [127:0] head,
  // The running instruction, or the last that ran; zero before the first.
  output wire [127:0] word,
  input  wire [31:0] inner_count,
  input  wire [31:0] outer_count,
  output wire active,
  output wire [15:0] inner,
  output wire [15:0] outer,
  output wire ends_inner,
  output wire is_last,
  // A launch now would follow this instruction with no gap.
  output wire free,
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
