// Whether an instruction is legal, and its addresses exist.
// Generated from RustHDL. Change the Rust, not this file.
module ive_checker (
  // The instruction.
  input  wire [127:0] word,
  // Rows of memory that transfers may reach.
  input  wire [31:0] memory_rows,
  // Its opcode and its fields are allowed.
  output reg  is_legal,
  // Every register and row that it names exists.
  output reg  is_in_range
);
  localparam [31:0] DB_ROWS = 32'h400;
  // In Winograd's array, pairs of words.
  localparam [31:0] DB_WORDS = 32'h20000;
  localparam [31:0] DIGITS = 32'd12;
  localparam [13:0] EXPONENTS = 14'h2000;
  localparam [31:0] LANES = 32'd64;
  localparam [4:0] LARGEST_BASE = 5'd22;
  // By length: the smallest base that covers Q, or one that is too large.
  localparam [31:0] LEAST_BASE_0 = 32'd23;
  localparam [31:0] LEAST_BASE_5 = 32'd22;
  localparam [31:0] LEAST_BASE_6 = 32'd19;
  localparam [31:0] LEAST_BASE_7 = 32'd16;
  localparam [31:0] LEAST_BASE_8 = 32'd14;
  localparam [4:0] OPCODE_AUTOMORPH = 5'd13;
  localparam [4:0] OPCODE_DECOMPOSE = 5'd6;
  localparam [4:0] OPCODE_DIGIT_MAC = 5'd8;
  localparam [4:0] OPCODE_DIGIT_NTT = 5'd7;
  localparam [4:0] OPCODE_GATHER = 5'd16;
  localparam [4:0] OPCODE_GEMM = 5'd14;
  localparam [4:0] OPCODE_LOAD = 5'd1;
  localparam [4:0] OPCODE_LOAD_DB = 5'd2;
  localparam [4:0] OPCODE_SCATTER = 5'd15;
  localparam [4:0] OPCODE_STORE = 5'd3;
  localparam [7:0] REGISTERS = 8'd36;
  // By opcode: the bits that must be zero.
  localparam [127:0] RESERVED_0 = 128'd0;
  localparam [127:0] RESERVED_1 = 128'hffffff00000000000000000800000000;
  localparam [127:0] RESERVED_4 = 128'hffffffffffff3ffffff0000800000000;
  localparam [127:0] RESERVED_5 = 128'hfffffffffffffffffff00ff800000000;
  localparam [127:0] RESERVED_6 = 128'hfff8001fffdefffffffffff800000000;
  localparam [127:0] RESERVED_7 = 128'hffffffffffe0fffffffff00800000000;
  localparam [127:0] RESERVED_8 = 128'hffffffffffe0c000000ff00800000000;
  localparam [127:0] RESERVED_9 = 128'hffffffffffffc00ffff0000800000000;
  localparam [127:0] RESERVED_11 = 128'hffffffffffffc00ff000000800000000;
  localparam [127:0] RESERVED_12 = 128'hffffffffffffc0000000000800000000;
  localparam [127:0] RESERVED_13 = 128'hffffffe0009ffffffff0000800000000;
  localparam [127:0] RESERVED_14 = 128'hff000000000000000000000800000000;
  localparam [127:0] RESERVED_15 = 128'hffffffffffd000000000000800000000;
  localparam [31:0] ROWS = 32'h2400;
  localparam [2:0] SEGMENTS = 3'd4;
  localparam [31:0] TERM_LANES = 32'd64;

  wire [4:0] opcode;
  wire [4:0] exists;
  wire [31:0] row_end;
  wire [31:0] width;
  wire [32:0] last_memory_row;
  wire [4:0] fields_op;
  wire [7:0] fields_dst;
  wire [7:0] fields_src;
  wire [7:0] fields_k0;
  wire [7:0] fields_k1;
  wire [7:0] fields_addend;
  wire fields_add_a_unused;
  wire fields_add_b_unused;
  wire fields_inverse_unused;
  wire fields_scale_unused;
  wire fields_bank_unused;
  wire [2:0] fields_pair;
  wire fields_single_unused;
  wire fields_side_unused;
  wire fields_dst_side_unused;
  wire [12:0] fields_exponent;
  wire [4:0] fields_base_bits;
  wire [3:0] fields_length;
  wire fields_centred_unused;
  wire [3:0] fields_first;
  wire [15:0] fields_row;
  wire [15:0] fields_count;
  wire [31:0] fields_memory;
  wire [3:0] fields_stride_log;
  wire [15:0] fields_pitch;
  wire [15:0] fields_result;
  wire [16:0] fields_db;
  wire [5:0] fields_lane;
  wire [2:0] fields_slices_log;
  wire [2:0] fields_slice_lanes_log;
  wire [2:0] fields_width_log;
  wire [1:0] fields_segment;
  wire [1:0] fields_prime_unused;

  reg [127:0] reserved_chosen;
  wire is_legal_term0 = (fields_op == OPCODE_LOAD) | (fields_op == OPCODE_LOAD_DB) | (fields_op ==
      OPCODE_STORE);
  reg [31:0] least_base_chosen;
  wire is_legal_term1 = (fields_op == OPCODE_DIGIT_NTT) | (fields_op == OPCODE_DIGIT_MAC);
  reg is_legal_term2;
  wire is_legal_term3 = (fields_op == OPCODE_SCATTER) | (fields_op == OPCODE_GATHER);
  reg [4:0] is_in_range_term0;
  reg [1:0] is_in_range_term1;
  reg [2:0] is_in_range_term2;
  reg [3:0] is_in_range_term3;

  assign opcode = word[4:0];
  assign exists[0] = fields_dst < REGISTERS;
  assign exists[1] = fields_src < REGISTERS;
  assign exists[2] = fields_k0 < REGISTERS;
  assign exists[3] = fields_k1 < REGISTERS;
  assign exists[4] = fields_addend < REGISTERS;
  assign row_end = {16'd0, fields_row} + {16'd0, fields_count};
  assign width = 32'd1 << fields_width_log;
  assign last_memory_row = {1'b0, fields_memory} + {1'b0, ({16'd0, fields_count} - 32'd1) <<
      fields_stride_log};

  always @(*) case (opcode)
    5'd1, 5'd2, 5'd3: reserved_chosen = RESERVED_1;
    5'd4: reserved_chosen = RESERVED_4;
    5'd5: reserved_chosen = RESERVED_5;
    5'd6: reserved_chosen = RESERVED_6;
    5'd7: reserved_chosen = RESERVED_7;
    5'd8: reserved_chosen = RESERVED_8;
    5'd9, 5'd10: reserved_chosen = RESERVED_9;
    5'd11: reserved_chosen = RESERVED_11;
    5'd12: reserved_chosen = RESERVED_12;
    5'd13: reserved_chosen = RESERVED_13;
    5'd14: reserved_chosen = RESERVED_14;
    5'd15, 5'd16: reserved_chosen = RESERVED_15;
    default: reserved_chosen = RESERVED_0;
  endcase
  always @(*) case (fields_length)
    4'd5: least_base_chosen = LEAST_BASE_5;
    4'd6: least_base_chosen = LEAST_BASE_6;
    4'd7: least_base_chosen = LEAST_BASE_7;
    4'd8: least_base_chosen = LEAST_BASE_8;
    default: least_base_chosen = LEAST_BASE_0;
  endcase
  always @(*)
    if (fields_op == OPCODE_AUTOMORPH) is_legal_term2 = fields_exponent[0] & ({1'b0,
      fields_exponent} < EXPONENTS);
    else if (fields_op == OPCODE_GEMM) is_legal_term2 = (|fields_count) & (({16'd0, fields_count} &
      32'd7) == 32'd0) & ((({16'd0, fields_result} ^ {16'd0, fields_row}) & 32'd7) == 32'd0) &
      (width < LANES) & (({15'd0, fields_db} & ~(32'hffffffff << fields_width_log)) == 32'd0) &
      (({26'd0, fields_lane} + (~(32'hffffffff << fields_slices_log) << fields_slice_lanes_log)) <
      TERM_LANES) & ({1'b0, fields_segment} < SEGMENTS);
    else if (is_legal_term3) is_legal_term2 = (|fields_count) & (fields_count <= fields_pitch) &
      (({16'd0, fields_pitch} & 32'd7) == 32'd1);
    else is_legal_term2 = 1'b1;
  always @(*)
    if (~(|reserved_chosen) | (|(reserved_chosen & word))) is_legal = 1'b0;
    else if (is_legal_term0) is_legal = |fields_count;
    else if (fields_op == OPCODE_DECOMPOSE) is_legal = (fields_base_bits <= LARGEST_BASE) &
      (least_base_chosen <= {27'd0, fields_base_bits});
    else is_legal = is_legal_term1 | is_legal_term2;
  always @(*) case (opcode)
    5'd4, 5'd13: is_in_range_term0 = 5'd3;
    5'd5: is_in_range_term0 = 5'd2;
    5'd7: is_in_range_term0 = 5'd1;
    5'd8: is_in_range_term0 = 5'd29;
    5'd9, 5'd10: is_in_range_term0 = 5'd19;
    5'd11: is_in_range_term0 = 5'd23;
    5'd12: is_in_range_term0 = 5'd31;
    default: is_in_range_term0 = 5'd0;
  endcase
  always @(*) case (opcode)
    5'd8, 5'd12: is_in_range_term1 = 2'd3;
    5'd9, 5'd10, 5'd11: is_in_range_term1 = 2'd2;
    default: is_in_range_term1 = 2'd0;
  endcase
  always @(*) case (opcode)
    5'd8, 5'd12: is_in_range_term2 = 3'd7;
    5'd9, 5'd10: is_in_range_term2 = 3'd4;
    5'd11: is_in_range_term2 = 3'd5;
    default: is_in_range_term2 = 3'd0;
  endcase
  always @(*) case (opcode)
    5'd4, 5'd5, 5'd13: is_in_range_term3 = 4'd1;
    5'd8: is_in_range_term3 = 4'd14;
    5'd9, 5'd10: is_in_range_term3 = 4'd9;
    5'd11: is_in_range_term3 = 4'd11;
    5'd12: is_in_range_term3 = 4'd15;
    default: is_in_range_term3 = 4'd0;
  endcase
  always @(*)
    if (is_in_range_term0[4] & ~exists[4]) is_in_range = 1'b0;
    else if (is_in_range_term1[0] & ~exists[3]) is_in_range = 1'b0;
    else if (is_in_range_term2[0] & ~exists[2]) is_in_range = 1'b0;
    else if (is_in_range_term3[0] & ~exists[1]) is_in_range = 1'b0;
    else if (is_in_range_term0[0] & ~exists[0]) is_in_range = 1'b0;
    else if (is_legal_term0) is_in_range = (row_end <= ROWS) & ((fields_op != OPCODE_LOAD_DB) |
      (row_end <= DB_ROWS)) & (last_memory_row < {1'b0, memory_rows});
    else if (fields_op == OPCODE_DECOMPOSE) is_in_range = ({28'd0, fields_first} + {28'd0,
      fields_length}) <= DIGITS;
    else if (is_legal_term1) is_in_range = fields_pair < 3'd6;
    else is_in_range = (fields_op == OPCODE_AUTOMORPH) | ((fields_op == OPCODE_GEMM) ? ((row_end <=
      ROWS) & (({16'd0, fields_result} + width) <= ROWS) & (({15'd0, fields_db} + ({16'd0,
      fields_count} << fields_slices_log << fields_width_log)) <= DB_WORDS)) : is_legal_term3 ?
      ((row_end + {15'd0, fields_pitch, 1'b0}) <= (ROWS + {16'd0, fields_pitch})) : 1'b1);

  ive_fields fields (
    .word(word),
    .op(fields_op),
    .dst(fields_dst),
    .src(fields_src),
    .k0(fields_k0),
    .k1(fields_k1),
    .addend(fields_addend),
    .add_a(fields_add_a_unused),
    .add_b(fields_add_b_unused),
    .inverse(fields_inverse_unused),
    .scale(fields_scale_unused),
    .bank(fields_bank_unused),
    .pair(fields_pair),
    .single(fields_single_unused),
    .side(fields_side_unused),
    .dst_side(fields_dst_side_unused),
    .exponent(fields_exponent),
    .base_bits(fields_base_bits),
    .length(fields_length),
    .centred(fields_centred_unused),
    .first(fields_first),
    .row(fields_row),
    .count(fields_count),
    .memory(fields_memory),
    .stride_log(fields_stride_log),
    .pitch(fields_pitch),
    .result(fields_result),
    .db(fields_db),
    .lane(fields_lane),
    .slices_log(fields_slices_log),
    .slice_lanes_log(fields_slice_lanes_log),
    .width_log(fields_width_log),
    .segment(fields_segment),
    .prime(fields_prime_unused)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
