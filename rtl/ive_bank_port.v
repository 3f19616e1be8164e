// A request as a bank, an address and a set of slices.
// Generated from RustHDL. Change the Rust, not this file.
module ive_bank_port (
  input  wire [21:0] request,
  output wire [2:0] bank,
  output wire [12:0] address,
  output wire [7:0] slices
);
  assign bank = request[8:6];
  assign address = request[21:9];
  assign slices = {request[1] & ~request[5], request[1] & ~request[4], request[1] & ~request[3],
      request[1] & ~request[2], request[0] & ~request[5], request[0] & ~request[4], request[0] &
      ~request[3], request[0] & ~request[2]};
endmodule
