// Database words on their way to the arrays.
// Generated from RustHDL. Change the Rust, not this file.
module ive_db_buffer (
  input  wire clock,
  input  wire [21:0] write,
  input  wire [3583:0] write_data,
  output wire write_granted,
  input  wire [21:0] read,
  output wire [3583:0] read_data
);
  reg [21:0] request_q;
  reg writing_q;
  reg [3583:0] written_q;
  wire [1791:0] banks_0_read_data;
  wire [1791:0] banks_1_read_data;
  reg [3:0] reading_line;
  wire [1:0] reading_q = reading_line[3:2];
  reg [1791:0] fetched_0_q;
  reg [1791:0] fetched_1_q;

  assign write_granted = (|write[1:0]) & ~(|read[1:0]);
  assign read_data = {fetched_1_q, fetched_0_q};

  always @(posedge clock) request_q <= write_granted ? write : read;
  always @(posedge clock) writing_q <= write_granted;
  always @(posedge clock) written_q <= write_granted ? write_data : 3584'd0;
  always @(posedge clock) reading_line <= {reading_line[1:0], read[1:0]};
  always @(posedge clock) fetched_0_q <= reading_q[0] ? banks_0_read_data : fetched_0_q;
  always @(posedge clock) fetched_1_q <= reading_q[1] ? banks_1_read_data : fetched_1_q;

  ive_sram_1024x1792 banks_0 (
    .clock(clock),
    .enable(request_q[0]),
    .write(writing_q),
    .address(request_q[15:6]),
    .write_data(written_q[1791:0]),
    .read_data(banks_0_read_data)
  );
  ive_sram_1024x1792 banks_1 (
    .clock(clock),
    .enable(request_q[1]),
    .write(writing_q),
    .address(request_q[15:6]),
    .write_data(written_q[3583:1792]),
    .read_data(banks_1_read_data)
  );
endmodule
