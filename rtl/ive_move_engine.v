// Feeds the AutoU and the NoC; writes their results and the NTT's.
//
// The NoC needs every core in the same cycle. A core that is ready raises noc_request, and
// launches in its next time slot once noc_grant says that all are.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_move_engine (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // The sequencer's count of time slots.
  input  wire [2:0] phase,
  // The instruction at the head of this engine's queue.
  input  wire [127:0] head,
  // The head's waits are over.
  input  wire cleared,
  // Everything launched from this queue is done.
  input  wire idle,
  // The head could launch in this cycle.
  output wire willing,
  // The head launches.
  input  wire launch,
  // The oldest launched instruction is done.
  output wire finished,
  // A request to read one side of a row of the register file. Fields: sides[1:0], skipped[5:2],
  // row[21:6].
  output wire [21:0] read,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] read_data,
  // To the AutoU: a beat is offered.
  output wire auto_valid,
  // Its exponent r.
  output wire [12:0] auto_exponent,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] auto_data,
  // What the AutoU gives. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] permuted,
  // What the two sysNTTUs give, as one row. 128 lanes of 28 bits, lane 0 lowest.
  input  wire [3583:0] transformed,
  // The core is ready for the NoC.
  output wire noc_request,
  // Every core was ready a cycle ago, or as many as the NoC has stages.
  input  wire noc_grant,
  // A beat goes to the NoC.
  output wire noc_valid,
  // That beat. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] noc_send,
  // What the NoC returns, after its latency. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] noc_receive,
  // A request to write a row of the register file. Fields: sides[1:0], skipped[5:2], row[21:6].
  output wire [21:0] write,
  // That row. 128 lanes of 28 bits, lane 0 lowest.
  output wire [3583:0] write_data
);
  localparam [15:0] BLOCK_ROWS = 16'd2;
  localparam [4:0] OPCODE_AUTOMORPH = 5'd13;
  localparam [4:0] OPCODE_GATHER = 5'd16;
  localparam [4:0] OPCODE_SCATTER = 5'd15;
  localparam [31:0] PERIOD = 32'd9;
  localparam [31:0] PRIMES = 32'd4;
  localparam REQUEST_SIDES = 0;

  wire is_noc;
  wire noc_is_next;
  wire [31:0] offset;
  wire [1791:0] vector;
  wire [4:0] next_up_op;
  wire [7:0] next_up_dst_unused;
  wire [7:0] next_up_src_unused;
  wire [7:0] next_up_k0_unused;
  wire [7:0] next_up_k1_unused;
  wire [7:0] next_up_addend_unused;
  wire next_up_add_a_unused;
  wire next_up_add_b_unused;
  wire next_up_inverse_unused;
  wire next_up_scale_unused;
  wire next_up_bank_unused;
  wire [2:0] next_up_pair_unused;
  wire next_up_single_unused;
  wire next_up_side_unused;
  wire next_up_dst_side_unused;
  wire [12:0] next_up_exponent_unused;
  wire [4:0] next_up_base_bits_unused;
  wire [3:0] next_up_length_unused;
  wire next_up_centred_unused;
  wire [3:0] next_up_first_unused;
  wire [15:0] next_up_row;
  wire [15:0] next_up_count_unused;
  wire [31:0] next_up_memory_unused;
  wire [3:0] next_up_stride_log_unused;
  wire [15:0] next_up_pitch_unused;
  wire [15:0] next_up_result_unused;
  wire [16:0] next_up_db_unused;
  wire [5:0] next_up_lane_unused;
  wire [2:0] next_up_slices_log_unused;
  wire [2:0] next_up_slice_lanes_log_unused;
  wire [2:0] next_up_width_log_unused;
  wire [1:0] next_up_segment_unused;
  wire [1:0] next_up_prime_unused;
  wire [4:0] now_op;
  wire [7:0] now_dst;
  wire [7:0] now_src;
  wire [7:0] now_k0_unused;
  wire [7:0] now_k1_unused;
  wire [7:0] now_addend_unused;
  wire now_add_a_unused;
  wire now_add_b_unused;
  wire now_inverse_unused;
  wire now_scale_unused;
  wire now_bank_unused;
  wire [2:0] now_pair_unused;
  wire now_single_unused;
  wire now_side;
  wire now_dst_side;
  wire [12:0] now_exponent;
  wire [4:0] now_base_bits_unused;
  wire [3:0] now_length_unused;
  wire now_centred_unused;
  wire [3:0] now_first_unused;
  wire [15:0] now_row;
  wire [15:0] now_count;
  wire [31:0] now_memory_unused;
  wire [3:0] now_stride_log_unused;
  wire [15:0] now_pitch;
  wire [15:0] now_result_unused;
  wire [16:0] now_db_unused;
  wire [5:0] now_lane_unused;
  wire [2:0] now_slices_log_unused;
  wire [2:0] now_slice_lanes_log_unused;
  wire [2:0] now_width_log_unused;
  wire [1:0] now_segment_unused;
  wire [1:0] now_prime_unused;
  wire [127:0] loops_word;
  wire loops_active;
  wire [15:0] loops_inner;
  wire [15:0] loops_outer;
  wire loops_ends_inner;
  wire loops_is_last_unused;
  wire loops_free;
  reg request_q;
  reg [1033:0] auto_read_line;
  wire [21:0] auto_read_q = auto_read_line[1033:1012];
  reg [2:0] auto_reading_line;
  wire auto_reading_q = auto_reading_line[2:2];
  reg [649:0] exponent_line;
  wire [12:0] exponent_q = exponent_line[649:637];
  reg [2661:0] result_write_line;
  wire [21:0] result_write_q = result_write_line[2661:2640];
  reg [15:0] along_block_q;
  wire [21:0] noc_read_d;
  reg [153:0] noc_read_line;
  wire [21:0] noc_read_q = noc_read_line[153:132];
  reg [373:0] noc_write_line;
  wire [21:0] noc_write_q = noc_write_line[373:352];
  reg [3:0] noc_reading_line;
  wire noc_reading_q = noc_reading_line[3:3];
  wire [1791:0] order_write_data;
  reg [7167:0] auto_pad_line;
  wire [1791:0] auto_pad_q = auto_pad_line[7167:5376];
  reg [3583:0] ntt_pad_q;

  assign willing = noc_is_next ? (noc_grant & ~loops_active & (phase == next_up_row[2:0])) :
      loops_free & (phase == 3'd0) & (idle | ~is_noc);
  assign read = (|noc_read_q[REQUEST_SIDES +: 2]) ? noc_read_q : auto_read_q;
  assign auto_valid = auto_reading_q;
  assign auto_exponent = exponent_q;
  assign auto_data[27:0] = read_data[27:0] | read_data[1819:1792];
  assign auto_data[55:28] = read_data[55:28] | read_data[1847:1820];
  assign auto_data[83:56] = read_data[83:56] | read_data[1875:1848];
  assign auto_data[111:84] = read_data[111:84] | read_data[1903:1876];
  assign auto_data[139:112] = read_data[139:112] | read_data[1931:1904];
  assign auto_data[167:140] = read_data[167:140] | read_data[1959:1932];
  assign auto_data[195:168] = read_data[195:168] | read_data[1987:1960];
  assign auto_data[223:196] = read_data[223:196] | read_data[2015:1988];
  assign auto_data[251:224] = read_data[251:224] | read_data[2043:2016];
  assign auto_data[279:252] = read_data[279:252] | read_data[2071:2044];
  assign auto_data[307:280] = read_data[307:280] | read_data[2099:2072];
  assign auto_data[335:308] = read_data[335:308] | read_data[2127:2100];
  assign auto_data[363:336] = read_data[363:336] | read_data[2155:2128];
  assign auto_data[391:364] = read_data[391:364] | read_data[2183:2156];
  assign auto_data[419:392] = read_data[419:392] | read_data[2211:2184];
  assign auto_data[447:420] = read_data[447:420] | read_data[2239:2212];
  assign auto_data[475:448] = read_data[475:448] | read_data[2267:2240];
  assign auto_data[503:476] = read_data[503:476] | read_data[2295:2268];
  assign auto_data[531:504] = read_data[531:504] | read_data[2323:2296];
  assign auto_data[559:532] = read_data[559:532] | read_data[2351:2324];
  assign auto_data[587:560] = read_data[587:560] | read_data[2379:2352];
  assign auto_data[615:588] = read_data[615:588] | read_data[2407:2380];
  assign auto_data[643:616] = read_data[643:616] | read_data[2435:2408];
  assign auto_data[671:644] = read_data[671:644] | read_data[2463:2436];
  assign auto_data[699:672] = read_data[699:672] | read_data[2491:2464];
  assign auto_data[727:700] = read_data[727:700] | read_data[2519:2492];
  assign auto_data[755:728] = read_data[755:728] | read_data[2547:2520];
  assign auto_data[783:756] = read_data[783:756] | read_data[2575:2548];
  assign auto_data[811:784] = read_data[811:784] | read_data[2603:2576];
  assign auto_data[839:812] = read_data[839:812] | read_data[2631:2604];
  assign auto_data[867:840] = read_data[867:840] | read_data[2659:2632];
  assign auto_data[895:868] = read_data[895:868] | read_data[2687:2660];
  assign auto_data[923:896] = read_data[923:896] | read_data[2715:2688];
  assign auto_data[951:924] = read_data[951:924] | read_data[2743:2716];
  assign auto_data[979:952] = read_data[979:952] | read_data[2771:2744];
  assign auto_data[1007:980] = read_data[1007:980] | read_data[2799:2772];
  assign auto_data[1035:1008] = read_data[1035:1008] | read_data[2827:2800];
  assign auto_data[1063:1036] = read_data[1063:1036] | read_data[2855:2828];
  assign auto_data[1091:1064] = read_data[1091:1064] | read_data[2883:2856];
  assign auto_data[1119:1092] = read_data[1119:1092] | read_data[2911:2884];
  assign auto_data[1147:1120] = read_data[1147:1120] | read_data[2939:2912];
  assign auto_data[1175:1148] = read_data[1175:1148] | read_data[2967:2940];
  assign auto_data[1203:1176] = read_data[1203:1176] | read_data[2995:2968];
  assign auto_data[1231:1204] = read_data[1231:1204] | read_data[3023:2996];
  assign auto_data[1259:1232] = read_data[1259:1232] | read_data[3051:3024];
  assign auto_data[1287:1260] = read_data[1287:1260] | read_data[3079:3052];
  assign auto_data[1315:1288] = read_data[1315:1288] | read_data[3107:3080];
  assign auto_data[1343:1316] = read_data[1343:1316] | read_data[3135:3108];
  assign auto_data[1371:1344] = read_data[1371:1344] | read_data[3163:3136];
  assign auto_data[1399:1372] = read_data[1399:1372] | read_data[3191:3164];
  assign auto_data[1427:1400] = read_data[1427:1400] | read_data[3219:3192];
  assign auto_data[1455:1428] = read_data[1455:1428] | read_data[3247:3220];
  assign auto_data[1483:1456] = read_data[1483:1456] | read_data[3275:3248];
  assign auto_data[1511:1484] = read_data[1511:1484] | read_data[3303:3276];
  assign auto_data[1539:1512] = read_data[1539:1512] | read_data[3331:3304];
  assign auto_data[1567:1540] = read_data[1567:1540] | read_data[3359:3332];
  assign auto_data[1595:1568] = read_data[1595:1568] | read_data[3387:3360];
  assign auto_data[1623:1596] = read_data[1623:1596] | read_data[3415:3388];
  assign auto_data[1651:1624] = read_data[1651:1624] | read_data[3443:3416];
  assign auto_data[1679:1652] = read_data[1679:1652] | read_data[3471:3444];
  assign auto_data[1707:1680] = read_data[1707:1680] | read_data[3499:3472];
  assign auto_data[1735:1708] = read_data[1735:1708] | read_data[3527:3500];
  assign auto_data[1763:1736] = read_data[1763:1736] | read_data[3555:3528];
  assign auto_data[1791:1764] = read_data[1791:1764] | read_data[3583:3556];
  assign noc_request = request_q;
  assign noc_valid = noc_reading_q;
  assign write = (|noc_write_q[REQUEST_SIDES +: 2]) ? noc_write_q : result_write_q;
  assign write_data = (&result_write_q[REQUEST_SIDES +: 2]) ? ntt_pad_q : {vector, vector};
  assign is_noc = (now_op == OPCODE_SCATTER) | (now_op == OPCODE_GATHER);
  assign noc_is_next = (next_up_op == OPCODE_SCATTER) | (next_up_op == OPCODE_GATHER);
  assign offset = {10'd0, loops_outer, 6'd0} | {16'd0, loops_inner};
  assign vector = (|noc_write_q[REQUEST_SIDES +: 2]) ? order_write_data : auto_pad_q;
  assign noc_read_d = (loops_active & is_noc & (loops_inner < BLOCK_ROWS)) ? {now_row + loops_outer
      + along_block_q, 4'd0, 2'd1 << now_side} : 22'd0;

  always @(posedge clock) if (reset) request_q <= 1'd0; else request_q <= cleared & noc_is_next &
      ~loops_active & (idle | is_noc);
  always @(posedge clock) if (reset) auto_read_line <= 1034'd0; else auto_read_line <=
      {auto_read_line[1011:0], (loops_active & ~is_noc) ? ((now_op == OPCODE_AUTOMORPH) ? {{now_src,
      8'd0} | offset[15:0], 4'd0, 2'd1 << now_side} : 22'd0) : 22'd0};
  always @(posedge clock) if (reset) auto_reading_line <= 3'd0; else auto_reading_line <=
      {auto_reading_line[1:0], |auto_read_q[REQUEST_SIDES +: 2]};
  always @(posedge clock) exponent_line <= {exponent_line[636:0], now_exponent};
  always @(posedge clock) if (reset) result_write_line <= 2662'd0; else result_write_line <=
      {result_write_line[2639:0], (loops_active & ~is_noc) ? {{now_dst, 8'd0} | offset[15:0], 4'd0,
      (now_op == OPCODE_AUTOMORPH) ? (2'd1 << now_dst_side) : 2'd3} : 22'd0};
  always @(posedge clock) along_block_q <= (loops_active & ~loops_ends_inner) ? (along_block_q +
      now_pitch) : 16'd0;
  always @(posedge clock) if (reset) noc_read_line <= 154'd0; else noc_read_line <=
      {noc_read_line[131:0], noc_read_d};
  always @(posedge clock) if (reset) noc_write_line <= 374'd0; else noc_write_line <=
      {noc_write_line[351:0], noc_read_d};
  always @(posedge clock) if (reset) noc_reading_line <= 4'd0; else noc_reading_line <=
      {noc_reading_line[2:0], |noc_read_q[REQUEST_SIDES +: 2]};
  always @(posedge clock) auto_pad_line <= {auto_pad_line[5375:0], permuted};
  always @(posedge clock) ntt_pad_q <= transformed;

  ive_fields next_up (
    .word(head),
    .op(next_up_op),
    .dst(next_up_dst_unused),
    .src(next_up_src_unused),
    .k0(next_up_k0_unused),
    .k1(next_up_k1_unused),
    .addend(next_up_addend_unused),
    .add_a(next_up_add_a_unused),
    .add_b(next_up_add_b_unused),
    .inverse(next_up_inverse_unused),
    .scale(next_up_scale_unused),
    .bank(next_up_bank_unused),
    .pair(next_up_pair_unused),
    .single(next_up_single_unused),
    .side(next_up_side_unused),
    .dst_side(next_up_dst_side_unused),
    .exponent(next_up_exponent_unused),
    .base_bits(next_up_base_bits_unused),
    .length(next_up_length_unused),
    .centred(next_up_centred_unused),
    .first(next_up_first_unused),
    .row(next_up_row),
    .count(next_up_count_unused),
    .memory(next_up_memory_unused),
    .stride_log(next_up_stride_log_unused),
    .pitch(next_up_pitch_unused),
    .result(next_up_result_unused),
    .db(next_up_db_unused),
    .lane(next_up_lane_unused),
    .slices_log(next_up_slices_log_unused),
    .slice_lanes_log(next_up_slice_lanes_log_unused),
    .width_log(next_up_width_log_unused),
    .segment(next_up_segment_unused),
    .prime(next_up_prime_unused)
  );
  ive_fields now (
    .word(loops_word),
    .op(now_op),
    .dst(now_dst),
    .src(now_src),
    .k0(now_k0_unused),
    .k1(now_k1_unused),
    .addend(now_addend_unused),
    .add_a(now_add_a_unused),
    .add_b(now_add_b_unused),
    .inverse(now_inverse_unused),
    .scale(now_scale_unused),
    .bank(now_bank_unused),
    .pair(now_pair_unused),
    .single(now_single_unused),
    .side(now_side),
    .dst_side(now_dst_side),
    .exponent(now_exponent),
    .base_bits(now_base_bits_unused),
    .length(now_length_unused),
    .centred(now_centred_unused),
    .first(now_first_unused),
    .row(now_row),
    .count(now_count),
    .memory(now_memory_unused),
    .stride_log(now_stride_log_unused),
    .pitch(now_pitch),
    .result(now_result_unused),
    .db(now_db_unused),
    .lane(now_lane_unused),
    .slices_log(now_slices_log_unused),
    .slice_lanes_log(now_slice_lanes_log_unused),
    .width_log(now_width_log_unused),
    .segment(now_segment_unused),
    .prime(now_prime_unused)
  );
  ive_move_loops loops (
    .clock(clock),
    .reset(reset),
    .launch(launch),
    .head(head),
    .word(loops_word),
    .inner_count(is_noc ? PERIOD : 32'd64),
    .outer_count(is_noc ? {16'd0, now_count} : PRIMES),
    .active(loops_active),
    .inner(loops_inner),
    .outer(loops_outer),
    .ends_inner(loops_ends_inner),
    .is_last(loops_is_last_unused),
    .free(loops_free),
    .finished(finished)
  );
  ive_noc_lanes order (
    .clock(clock),
    .gathers(now_op == OPCODE_GATHER),
    .read_data(auto_data),
    .send(noc_send),
    .receive(noc_receive),
    .write_data(order_write_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
