// Reads the program ahead, and hands out its words.
// Generated from RustHDL. Change the Rust, not this file.
module ive_fetch (
  input  wire clock,
  input  wire reset,
  input  wire halt,
  input  wire [47:0] program_address,
  input  wire [31:0] program_length,
  output wire wants_burst,
  output wire [48:0] burst,
  input  wire burst_taken,
  input  wire has_beat,
  input  wire [512:0] beat,
  output wire has_word,
  output wire [127:0] word,
  output wire failed,
  input  wire word_taken,
  output wire idle
);
  wire [511:0] words;
  wire [1:0] position;
  reg [30:0] requested_q;
  reg [30:0] arrived_q;
  reg [31:0] handed_q;
  wire beats_has_room_unused;
  wire beats_has_value;
  wire [512:0] beats_head;

  assign wants_burst = ~halt & ({requested_q, 2'd0} < {1'b0, program_length}) & ((({1'b0,
      requested_q} - {2'd0, handed_q[31:2]}) & 32'd255) <= 32'd12);
  assign burst = {7'd4, {program_address[47:8], 2'd0} + {11'd0, requested_q}};
  assign has_word = beats_has_value & (handed_q != program_length);
  assign word = position[1] ? (position[0] ? words[511:384] : words[383:256]) : position[0] ?
      words[255:128] : words[127:0];
  assign failed = beats_head[512];
  assign idle = arrived_q == requested_q;
  assign words = beats_head[511:0];
  assign position = handed_q[1:0];

  always @(posedge clock) if (reset) requested_q <= 31'd0; else requested_q <= burst_taken ?
      (requested_q + 31'd4) : requested_q;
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
