// Whether an instruction is legal, and its addresses exist.
// Generated from RustHDL. Change the Rust, not this file.
module ive_checker (
  input  wire [127:0] word,
  input  wire [31:0] memory_rows,
  output wire is_legal,
  output wire is_in_range
);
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

  wire [127:0] term0 = opcode[4] ? (opcode[3] ? 128'd0 : opcode[2] ? 128'd0 : opcode[1] ? 128'd0 :
      opcode[0] ? 128'd0 : 128'hffffffffffd000000000000800000000) : opcode[3] ? (opcode[2] ?
      (opcode[1] ? (opcode[0] ? 128'hffffffffffd000000000000800000000 :
      128'hff000000000000000000000800000000) : opcode[0] ? 128'hffffffe0009ffffffff0000800000000 :
      128'hffffffffffffc0000000000800000000) : opcode[1] ? (opcode[0] ?
      128'hffffffffffffc00ff000000800000000 : 128'hffffffffffffc00ffff0000800000000) : opcode[0] ?
      128'hffffffffffffc00ffff0000800000000 : 128'hffffffffffe0c000000ff00800000000) : opcode[2] ?
      (opcode[1] ? (opcode[0] ? 128'hffffffffffe0fffffffff00800000000 :
      128'hfff8001fffdefffffffffff800000000) : opcode[0] ? 128'hfffffffffffffffffff00ff800000000 :
      128'hffffffffffff3ffffff0000800000000) : opcode[1] ? 128'hffffff00000000000000000800000000 :
      opcode[0] ? 128'hffffff00000000000000000800000000 : 128'd0;
  wire term1 = (fields_op == 5'd1) | (fields_op == 5'd2) | (fields_op == 5'd3);

  assign is_legal = (~(|term0) | (|(term0 & word))) ? 1'b0 : term1 ? (|fields_count) : (fields_op ==
      5'd6) ? ((fields_base_bits <= 5'd22) & ((fields_length[3] ? (fields_length[2] ? 32'd23 :
      fields_length[1] ? 32'd23 : fields_length[0] ? 32'd23 : 32'd14) : fields_length[2] ?
      (fields_length[1] ? (fields_length[0] ? 32'd16 : 32'd19) : fields_length[0] ? 32'd22 : 32'd23)
      : 32'd23) <= {27'd0, fields_base_bits})) : (fields_op == 5'd7) | (fields_op == 5'd8) |
      ((fields_op == 5'd13) ? (fields_exponent[0] & ({1'b0, fields_exponent} < 14'h2000)) :
      (fields_op == 5'd14) ? ((|fields_count) & (({16'd0, fields_count} & 32'd7) == 32'd0) &
      ((({16'd0, fields_result} ^ {16'd0, fields_row}) & 32'd7) == 32'd0) & (width < 32'd64) &
      (({15'd0, fields_db} & ~(32'hffffffff << fields_width_log)) == 32'd0) & (({26'd0, fields_lane}
      + (~(32'hffffffff << fields_slices_log) << fields_slice_lanes_log)) < 32'd64) & ({1'b0,
      fields_segment} < 3'd4)) : ((fields_op == 5'd15) | (fields_op == 5'd16)) ? ((|fields_count) &
      (fields_count <= fields_pitch) & (({16'd0, fields_pitch} & 32'd7) == 32'd1)) : 1'b1);
  assign is_in_range = ((opcode[4] ? 1'b0 : opcode[3] & (opcode[2] ? (opcode[1] ? 1'b0 : opcode[0] ?
      1'b0 : 1'b1) : 1'b1)) & ~exists[4]) ? 1'b0 : ((opcode[4] ? 1'b0 : opcode[3] & (opcode[1] ?
      1'b0 : opcode[0] ? 1'b0 : 1'b1)) & ~exists[3]) ? 1'b0 : ((opcode[4] ? 1'b0 : opcode[3] &
      (opcode[2] ? (opcode[1] ? 1'b0 : opcode[0] ? 1'b0 : 1'b1) : opcode[1] ? opcode[0] : opcode[0]
      ? 1'b0 : 1'b1)) & ~exists[2]) ? 1'b0 : ((opcode[4] ? 1'b0 : opcode[3] ? (opcode[2] ?
      (opcode[1] ? 1'b0 : 1'b1) : opcode[1] | opcode[0]) : opcode[2] & (opcode[1] ? 1'b0 : 1'b1)) &
      ~exists[1]) ? 1'b0 : ((opcode[4] ? 1'b0 : opcode[3] ? (opcode[2] ? (opcode[1] ? 1'b0 : 1'b1) :
      1'b1) : opcode[2] & (opcode[1] ? opcode[0] : opcode[0] ? 1'b0 : 1'b1)) & ~exists[0]) ? 1'b0 :
      term1 ? ((row_end <= 32'h2400) & ((fields_op != 5'd2) | (row_end <= 32'h400)) &
      (last_memory_row < {1'b0, memory_rows})) : (fields_op == 5'd6) ? (({28'd0, fields_first} +
      {28'd0, fields_length}) <= 32'd12) : ((fields_op == 5'd7) | (fields_op == 5'd8)) ?
      (fields_pair < 3'd6) : (fields_op == 5'd13) | ((fields_op == 5'd14) ? ((row_end <= 32'h2400) &
      (({16'd0, fields_result} + width) <= 32'h2400) & (({15'd0, fields_db} + ({16'd0, fields_count}
      << fields_slices_log << fields_width_log)) <= 32'h20000)) : ((fields_op == 5'd15) | (fields_op
      == 5'd16)) ? ((row_end + {15'd0, fields_pitch, 1'b0}) <= (32'h2400 + {16'd0, fields_pitch})) :
      1'b1);
  assign opcode = word[4:0];
  assign exists[0] = fields_dst < 8'd36;
  assign exists[1] = fields_src < 8'd36;
  assign exists[2] = fields_k0 < 8'd36;
  assign exists[3] = fields_k1 < 8'd36;
  assign exists[4] = fields_addend < 8'd36;
  assign row_end = {16'd0, fields_row} + {16'd0, fields_count};
  assign width = 32'd1 << fields_width_log;
  assign last_memory_row = {1'b0, fields_memory} + {1'b0, ({16'd0, fields_count} - 32'd1) <<
      fields_stride_log};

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
