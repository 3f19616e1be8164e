// The twiddle of each row of one butterfly column.
// Generated from RustHDL. Change the Rust, not this file.
module ive_ct_twiddles_0 (
  input  wire clock,
  input  wire [2:0] transform,
  output wire [1:0] prime,
  output wire [895:0] words,
  output wire [2:0] later
);
  wire [27:0] rom_data;
  reg [11:0] beside_line;
  wire [2:0] beside_q = beside_line[11:9];

  assign prime = transform[1:0];
  assign words = {rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data,
      rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data,
      rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data, rom_data,
      rom_data, rom_data, rom_data, rom_data, rom_data, rom_data};
  assign later = beside_q;

  always @(posedge clock) beside_line <= {beside_line[8:0], transform};

  ive_ct_twiddles_0_rom rom (
    .address(transform),
    .data(rom_data)
  );
endmodule
