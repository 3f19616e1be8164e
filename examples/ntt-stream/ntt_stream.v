// The sysNTTU as a block with ready/valid streams on both sides.
//
// The unit takes a polynomial as LANES consecutive beats and cannot be stalled. So this gathers a
// whole polynomial before it starts one, and starts one only when the output queue has room for it.
module ntt_stream #(
  parameter LANES = 8,
  // The array's columns: 2 * log2(LANES) + 4. Its GEMM ports are only tied off here.
  parameter COLUMNS = 2 * $clog2(LANES) + 4,
  // Beats that may be in the unit or waiting to leave: a power of two. 8 polynomials keep it busy.
  parameter DEPTH = 8 * LANES
) (
  input  wire                clock,
  input  wire                reset,
  input  wire                in_valid,
  output wire                in_ready,
  input  wire [1:0]          in_prime,
  input  wire                in_inverse,
  input  wire [28*LANES-1:0] in_data,
  output wire                out_valid,
  input  wire                out_ready,
  output wire [28*LANES-1:0] out_data
);
  localparam BITS = $clog2(DEPTH);
  localparam [BITS:0] POLYNOMIAL = LANES;
  localparam [BITS:0] CAPACITY = DEPTH;

  // Four counts of beats, each with one bit more than an address, follow each other around.
  reg  [BITS:0] taken, started, finished, given;
  reg  [28*LANES+2:0] inputs  [0:DEPTH-1];
  reg  [28*LANES-1:0] outputs [0:DEPTH-1];

  wire                ntt_ready, result_valid;
  wire [28*LANES-1:0] result;
  wire [28*LANES+2:0] beat = inputs[started[BITS-1:0]];
  wire is_under_way = started % POLYNOMIAL != 0;
  wire is_gathered  = taken - started >= POLYNOMIAL;
  wire has_room     = started - given <= CAPACITY - POLYNOMIAL;
  wire feeds        = !reset && (is_under_way || (is_gathered && has_room && ntt_ready));

  assign in_ready  = taken - started != CAPACITY;
  assign out_valid = finished != given;
  assign out_data  = outputs[given[BITS-1:0]];

  always @(posedge clock) begin
    if (in_valid && in_ready) begin
      inputs[taken[BITS-1:0]] <= {in_prime, in_inverse, in_data};
      taken <= taken + 1;
    end
    if (feeds) started <= started + 1;
    if (result_valid) begin
      outputs[finished[BITS-1:0]] <= result;
      finished <= finished + 1;
    end
    if (out_valid && out_ready) given <= given + 1;
    if (reset) {taken, started, finished, given} <= 0;
  end

  ive_sysnttu unit (
    .clock          (clock),
    .reset          (reset),
    .ntt_ready      (ntt_ready),
    .ntt_in_valid   (feeds),
    .ntt_in_prime   (beat[28*LANES+1 +: 2]),
    .ntt_in_inverse (beat[28*LANES]),
    .ntt_in_scale   (1'b0),
    .ntt_in_data    (beat[28*LANES-1:0]),
    .ntt_out_valid  (result_valid),
    .ntt_out_last   (),
    .ntt_out_data   (result),
    .gemm_ready     (),
    .gemm_in_valid  (1'b0),
    .gemm_in_last   (1'b0),
    .gemm_in_prime  (2'd0),
    .gemm_in_db     ({14*LANES{1'b0}}),
    .gemm_in_query  ({28*COLUMNS{1'b0}}),
    .gemm_out_valid (),
    .gemm_out_last  (),
    .gemm_out_data  ()
  );
endmodule
