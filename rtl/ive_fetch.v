// Reads the program ahead, and hands out its words.
// Generated from RustHDL. Change the Rust, not this file.
module ive_fetch (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The program's first byte.
  input  wire [47:0] program_address,
  // Instructions in the program.
  input  wire [31:0] program_length,
  // It has room for more of the program.
  output wire wants_burst,
  // The burst that would bring that. Fields: beat[41:0], beats[48:42].
  output wire [48:0] burst,
  // The memory port takes the burst.
  input  wire burst_taken,
  // A beat of the program arrives.
  input  wire has_beat,
  // That beat: four instructions. Fields: data[511:0], failed[512].
  input  wire [512:0] beat,
  // The next instruction is here.
  output wire has_word,
  // That instruction.
  output reg  [127:0] word,
  // Memory answered the word's fetch with an error.
  output wire failed,
  // The word is taken.
  input  wire word_taken,
  // No beat is on its way.
  output wire idle
);
  localparam [30:0] BURST_BEATS = 31'd4;
  localparam [31:0] MOST_AHEAD = 32'd12;
  localparam READ_BEAT_DATA = 0;
  localparam READ_BEAT_FAILED = 512;

  wire [511:0] words;
  wire [1:0] position;
  // Beats asked for, beats arrived, and words handed out.
  reg [30:0] requested_q;
  reg [30:0] arrived_q;
  reg [31:0] handed_q;
  wire beats_has_room_unused;
  wire beats_has_value;
  wire [512:0] beats_head;

  assign wants_burst = ({requested_q, 2'd0} < {1'b0, program_length}) & ((({1'b0, requested_q} -
      {2'd0, handed_q[31:2]}) & 32'd255) <= MOST_AHEAD);
  assign burst = {7'd4, {program_address[47:8], 2'd0} + {11'd0, requested_q}};
  assign has_word = beats_has_value & (handed_q != program_length);
  assign failed = beats_head[READ_BEAT_FAILED];
  assign idle = arrived_q == requested_q;
  assign words = beats_head[READ_BEAT_DATA +: 512];
  assign position = handed_q[1:0];

  always @(*) case (position)
    2'd0: word = words[127:0];
    2'd1: word = words[255:128];
    2'd2: word = words[383:256];
    default: word = words[511:384];
  endcase

  always @(posedge clock) if (reset) requested_q <= 31'd0; else requested_q <= burst_taken ?
      (requested_q + BURST_BEATS) : requested_q;
  always @(posedge clock) if (reset) arrived_q <= 31'd0; else arrived_q <= arrived_q + {30'd0,
      has_beat};
  always @(posedge clock) if (reset) handed_q <= 32'd0; else handed_q <= handed_q + {31'd0,
      word_taken};

  ive_fifo_16x513 beats (
    .clock(clock),
    .reset(reset),
    .has_room(beats_has_room_unused),
    .push(has_beat),
    .tail(beat),
    .has_value(beats_has_value),
    .pop(word_taken & (&position)),
    .head(beats_head)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
