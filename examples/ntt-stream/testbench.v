// Sends the beats of vectors.hex through ntt_stream, with random stalls on both sides.
module testbench;
  parameter LANES = 8;
  parameter POLYNOMIALS = 16;
  localparam BEATS = POLYNOMIALS * LANES;
  localparam WIDTH = 28 * LANES;

  // A digit for the prime, a digit for the direction, the input, and the expected output.
  reg [2*WIDTH+7:0] vectors [0:BEATS-1];
  integer sent = 0, checked = 0, cycle = 0;
  reg clock = 0, reset = 1, offers = 0, out_ready = 0;

  wire [2*WIDTH+7:0] next = vectors[sent];
  wire               in_valid = offers && sent < BEATS;
  wire               in_ready, out_valid;
  wire [WIDTH-1:0]   out_data;

  ntt_stream #(.LANES(LANES)) stream (
    .clock(clock), .reset(reset),
    .in_valid(in_valid), .in_ready(in_ready),
    .in_prime(next[2*WIDTH+4 +: 2]), .in_inverse(next[2*WIDTH]), .in_data(next[WIDTH +: WIDTH]),
    .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data)
  );

  initial $readmemh("vectors.hex", vectors);
  always #1 clock = !clock;

  always @(posedge clock) begin
    cycle     <= cycle + 1;
    reset     <= 0;
    offers    <= (in_valid && !in_ready) || $random % 4 != 0;
    out_ready <= $random % 3 == 0;
    if (!reset) begin
      if (^{in_ready, out_valid} === 1'bx) $fatal(1, "a handshake is X in cycle %0d", cycle);
      if (in_valid && in_ready) sent <= sent + 1;
      if (out_valid && out_ready) begin
        if (out_data !== vectors[checked][WIDTH-1:0] || ^out_data === 1'bx)
          $fatal(1, "beat %0d is %h, not %h", checked, out_data, vectors[checked][WIDTH-1:0]);
        checked <= checked + 1;
      end
    end
    if (checked == BEATS) begin
      $display("PASS: %0d transforms in %0d cycles", POLYNOMIALS, cycle);
      $finish;
    end
    if (cycle > 100 * BEATS) $fatal(1, "only %0d of %0d beats came", checked, BEATS);
  end
endmodule
