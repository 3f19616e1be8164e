// One core: two sysNTTUs, iCRTU, EWU, AutoU, their memories, a sequencer and DMA.
//
// It runs its program while run is high, and its control is held in reset while it is low.
//
// Generated from RustHDL. Change the Rust, not this file.
module ive_core (
  // The clock.
  input  wire clock,
  // Synchronous, active high.
  input  wire reset,
  // Raise it to start. Lower it once stopped is high.
  input  wire run,
  // Launch nothing more, start no burst, and stop when the open ones have ended.
  input  wire cancel,
  // The program's first byte: a multiple of 256, or the run faults. Like the length and the rows,
  // it is steady from a cycle before run.
  input  wire [47:0] program_address,
  // Instructions in the program.
  input  wire [31:0] program_length,
  // Rows of memory that transfers may reach.
  input  wire [31:0] memory_rows,
  // The program has ended or faulted, and nothing is in flight.
  output wire stopped,
  // Why it faulted, or zero.
  output wire [2:0] cause,
  // The instruction that faulted.
  output wire [31:0] fault_pc,
  // A word of the core's registers.
  input  wire [4:0] probe_index,
  // That word, a cycle later.
  output wire [31:0] probe_value,
  // The core is ready for the NoC.
  output wire noc_request,
  // Every core was ready a cycle ago, or as many as the NoC has stages.
  input  wire noc_grant,
  // A beat goes to the NoC.
  output wire noc_valid,
  // The beat. 64 lanes of 28 bits, lane 0 lowest.
  output wire [1791:0] noc_send,
  // What the NoC returns, after its latency. 64 lanes of 28 bits, lane 0 lowest.
  input  wire [1791:0] noc_receive,
  // The core's memory channel, under AXI4's names.
  output wire m_axi_awid,
  output wire [47:0] m_axi_awaddr,
  output wire [7:0] m_axi_awlen,
  output wire [2:0] m_axi_awsize,
  output wire [1:0] m_axi_awburst,
  output wire m_axi_awlock,
  output wire [3:0] m_axi_awcache,
  output wire [2:0] m_axi_awprot,
  output wire m_axi_awvalid,
  input  wire m_axi_awready,
  output wire [511:0] m_axi_wdata,
  output wire [63:0] m_axi_wstrb,
  output wire m_axi_wlast,
  output wire m_axi_wvalid,
  input  wire m_axi_wready,
  input  wire m_axi_bid,
  input  wire [1:0] m_axi_bresp,
  input  wire m_axi_bvalid,
  output wire m_axi_bready,
  output wire m_axi_arid,
  output wire [47:0] m_axi_araddr,
  output wire [7:0] m_axi_arlen,
  output wire [2:0] m_axi_arsize,
  output wire [1:0] m_axi_arburst,
  output wire m_axi_arlock,
  output wire [3:0] m_axi_arcache,
  output wire [2:0] m_axi_arprot,
  output wire m_axi_arvalid,
  input  wire m_axi_arready,
  input  wire m_axi_rid,
  input  wire [511:0] m_axi_rdata,
  input  wire [1:0] m_axi_rresp,
  input  wire m_axi_rlast,
  input  wire m_axi_rvalid,
  output wire m_axi_rready
);
  wire clear;
  wire [3583:0] transformed;
  reg running_q;
  reg aborting_q;
  reg [47:0] address_q;
  reg [31:0] length_q;
  reg [31:0] rows_q;
  // High as a run ends. A lasting reset would hold the units' clock gates open.
  reg clear_units_q;
  wire fetch_wants_burst;
  wire [48:0] fetch_burst;
  wire fetch_has_word;
  wire [127:0] fetch_word;
  wire fetch_failed;
  wire fetch_idle;
  wire sequencer_is_misaligned;
  wire sequencer_word_taken;
  wire [2:0] sequencer_phase;
  wire [127:0] sequencer_heads_0;
  wire [127:0] sequencer_heads_1;
  wire [127:0] sequencer_heads_2;
  wire [127:0] sequencer_heads_3;
  wire [127:0] sequencer_heads_4;
  wire [127:0] sequencer_heads_5;
  wire [191:0] sequencer_head_pcs;
  wire [5:0] sequencer_cleared;
  wire [5:0] sequencer_idle;
  wire [5:0] sequencer_launch;
  wire [31:0] sequencer_pc;
  wire sequencer_halted;
  wire bus_quiet;
  wire bus_fetch_taken;
  wire bus_load_taken;
  wire [512:0] bus_read_beat;
  wire bus_fetch_beat;
  wire bus_load_beat;
  wire bus_burst_has_room;
  wire bus_beat_has_room;
  wire bus_responded;
  wire bus_write_failed;
  wire load_willing;
  wire load_finished;
  wire load_failed;
  wire [31:0] load_failed_pc;
  wire load_wants_burst;
  wire [48:0] load_burst;
  wire load_has_room;
  wire [21:0] load_write;
  wire [21:0] load_db_write;
  wire [3583:0] load_write_data;
  wire store_willing;
  wire store_finished;
  wire store_threatens;
  wire store_overwrites;
  wire store_failed;
  wire [31:0] store_failed_pc;
  wire store_push_burst;
  wire [48:0] store_burst;
  wire store_push_beat;
  wire [512:0] store_beat;
  wire [21:0] store_read;
  wire [3583:0] register_file_read_data_0;
  wire [3583:0] register_file_read_data_1;
  wire [3583:0] register_file_read_data_2;
  wire [3583:0] register_file_read_data_3;
  wire [3583:0] register_file_read_data_4;
  wire [3583:0] register_file_read_data_5;
  wire [3583:0] register_file_read_data_6;
  wire register_file_load_granted;
  wire register_file_store_granted;
  wire [3583:0] icrt_buffer_residue_read_data;
  wire [3583:0] icrt_buffer_digit_read_data;
  wire db_buffer_write_granted;
  wire [3583:0] db_buffer_read_data;
  wire ntt_engine_willing;
  wire ntt_engine_finished;
  wire [21:0] ntt_engine_read;
  wire [21:0] ntt_engine_digit_reads_0;
  wire [21:0] ntt_engine_digit_reads_1;
  wire [21:0] ntt_engine_db_read;
  wire [21:0] ntt_engine_residue_write;
  wire ntt_engine_ntt_valid;
  wire ntt_engine_ntt_inverse;
  wire ntt_engine_ntt_scale;
  wire [1:0] ntt_engine_ntt_prime;
  wire [3583:0] ntt_engine_ntt_row;
  wire ntt_engine_gemm_valid;
  wire ntt_engine_gemm_last;
  wire [1:0] ntt_engine_gemm_prime;
  wire [895:0] ntt_engine_gemm_db;
  wire [447:0] ntt_engine_gemm_queries_0;
  wire [447:0] ntt_engine_gemm_queries_1;
  wire icrt_engine_willing;
  wire icrt_engine_finished;
  wire [21:0] icrt_engine_read;
  wire icrt_engine_valid;
  wire [4:0] icrt_engine_base_bits;
  wire [3:0] icrt_engine_length;
  wire icrt_engine_centred;
  wire [1791:0] icrt_engine_residues;
  wire [21:0] icrt_engine_writes_0;
  wire [21:0] icrt_engine_writes_1;
  wire [3583:0] icrt_engine_write_data;
  wire ewu_engine_willing;
  wire ewu_engine_finished;
  wire [21:0] ewu_engine_reads_0;
  wire [21:0] ewu_engine_reads_1;
  wire [21:0] ewu_engine_reads_2;
  wire [21:0] ewu_engine_reads_3;
  wire ewu_engine_valid;
  wire [1:0] ewu_engine_op;
  wire [1:0] ewu_engine_prime;
  wire [3583:0] ewu_engine_operands_0;
  wire [3583:0] ewu_engine_operands_1;
  wire [3583:0] ewu_engine_operands_2;
  wire [3583:0] ewu_engine_operands_3;
  wire [21:0] ewu_engine_write;
  wire [3583:0] ewu_engine_write_data;
  wire move_engine_willing;
  wire move_engine_finished;
  wire [21:0] move_engine_read;
  wire move_engine_auto_valid;
  wire [12:0] move_engine_auto_exponent;
  wire [1791:0] move_engine_auto_data;
  wire [21:0] move_engine_write;
  wire [3583:0] move_engine_write_data;
  wire sysnttu_0_ntt_ready_unused;
  wire sysnttu_0_ntt_out_valid_unused;
  wire sysnttu_0_ntt_out_last_unused;
  wire [1791:0] sysnttu_0_ntt_out_data;
  wire sysnttu_0_gemm_ready_unused;
  wire sysnttu_0_gemm_out_valid_unused;
  wire sysnttu_0_gemm_out_last_unused;
  wire [447:0] sysnttu_0_gemm_out_data;
  wire sysnttu_1_ntt_ready_unused;
  wire sysnttu_1_ntt_out_valid_unused;
  wire sysnttu_1_ntt_out_last_unused;
  wire [1791:0] sysnttu_1_ntt_out_data;
  wire sysnttu_1_gemm_ready_unused;
  wire sysnttu_1_gemm_out_valid_unused;
  wire sysnttu_1_gemm_out_last_unused;
  wire [447:0] sysnttu_1_gemm_out_data;
  wire icrtu_in_ready_unused;
  wire icrtu_out_valid;
  wire icrtu_out_last_unused;
  wire [1791:0] icrtu_out_data;
  wire ewu_out_valid_unused;
  wire [1791:0] ewu_out_y0;
  wire [1791:0] ewu_out_y1;
  wire autou_out_valid_unused;
  wire autou_out_last_unused;
  wire [1791:0] autou_out_data;

  assign clear = ~running_q;
  assign transformed = {sysnttu_1_ntt_out_data, sysnttu_0_ntt_out_data};
  assign sequencer_is_misaligned = |address_q[7:0];

  always @(posedge clock) if (reset) running_q <= 1'd0; else running_q <= run;
  always @(posedge clock) aborting_q <= cancel;
  always @(posedge clock) address_q <= program_address;
  always @(posedge clock) length_q <= program_length;
  always @(posedge clock) rows_q <= memory_rows;
  always @(posedge clock) clear_units_q <= reset | (running_q & ~run);

  ive_fetch fetch (
    .clock(clock),
    .reset(clear),
    .program_address(address_q),
    .program_length(length_q),
    .wants_burst(fetch_wants_burst),
    .burst(fetch_burst),
    .burst_taken(bus_fetch_taken),
    .has_beat(bus_fetch_beat),
    .beat(bus_read_beat),
    .has_word(fetch_has_word),
    .word(fetch_word),
    .failed(fetch_failed),
    .word_taken(sequencer_word_taken),
    .idle(fetch_idle)
  );
  ive_sequencer sequencer (
    .clock(clock),
    .reset(clear),
    .cancel(aborting_q),
    .is_misaligned(sequencer_is_misaligned),
    .program_length(length_q),
    .memory_rows(rows_q),
    .has_word(fetch_has_word),
    .fetched(fetch_word),
    .fetch_failed(fetch_failed),
    .fetch_idle(fetch_idle),
    .bus_quiet(bus_quiet),
    .word_taken(sequencer_word_taken),
    .phase(sequencer_phase),
    .heads_0(sequencer_heads_0),
    .heads_1(sequencer_heads_1),
    .heads_2(sequencer_heads_2),
    .heads_3(sequencer_heads_3),
    .heads_4(sequencer_heads_4),
    .heads_5(sequencer_heads_5),
    .head_pcs(sequencer_head_pcs),
    .cleared(sequencer_cleared),
    .idle(sequencer_idle),
    .willing({move_engine_willing, ewu_engine_willing, icrt_engine_willing, ntt_engine_willing,
      store_willing, load_willing}),
    .launch(sequencer_launch),
    .finished({move_engine_finished, ewu_engine_finished, icrt_engine_finished, ntt_engine_finished,
      store_finished, load_finished}),
    .transfer_failed({store_failed, load_failed}),
    .transfer_pcs({store_failed_pc, load_failed_pc}),
    .overwrites(store_overwrites),
    .pc(sequencer_pc),
    .halted(sequencer_halted),
    .stopped(stopped),
    .cause(cause),
    .fault_pc(fault_pc)
  );
  ive_counters counters (
    .clock(clock),
    .clear(reset | (run & clear)),
    .running(running_q),
    .events(clear ? 8'd0 : {store_push_beat, bus_fetch_beat | bus_load_beat, noc_valid,
      move_engine_auto_valid, ewu_engine_valid, icrtu_out_valid, ntt_engine_gemm_valid,
      ntt_engine_ntt_valid}),
    .head_pcs(sequencer_head_pcs),
    .pc(sequencer_pc),
    .index(probe_index),
    .value(probe_value)
  );
  ive_bus_port bus (
    .clock(clock),
    .reset(clear | reset),
    .axi_awid(m_axi_awid),
    .axi_awaddr(m_axi_awaddr),
    .axi_awlen(m_axi_awlen),
    .axi_awsize(m_axi_awsize),
    .axi_awburst(m_axi_awburst),
    .axi_awlock(m_axi_awlock),
    .axi_awcache(m_axi_awcache),
    .axi_awprot(m_axi_awprot),
    .axi_awvalid(m_axi_awvalid),
    .axi_awready(m_axi_awready),
    .axi_wdata(m_axi_wdata),
    .axi_wstrb(m_axi_wstrb),
    .axi_wlast(m_axi_wlast),
    .axi_wvalid(m_axi_wvalid),
    .axi_wready(m_axi_wready),
    .axi_bid(m_axi_bid),
    .axi_bresp(m_axi_bresp),
    .axi_bvalid(m_axi_bvalid),
    .axi_bready(m_axi_bready),
    .axi_arid(m_axi_arid),
    .axi_araddr(m_axi_araddr),
    .axi_arlen(m_axi_arlen),
    .axi_arsize(m_axi_arsize),
    .axi_arburst(m_axi_arburst),
    .axi_arlock(m_axi_arlock),
    .axi_arcache(m_axi_arcache),
    .axi_arprot(m_axi_arprot),
    .axi_arvalid(m_axi_arvalid),
    .axi_arready(m_axi_arready),
    .axi_rid(m_axi_rid),
    .axi_rdata(m_axi_rdata),
    .axi_rresp(m_axi_rresp),
    .axi_rlast(m_axi_rlast),
    .axi_rvalid(m_axi_rvalid),
    .axi_rready(m_axi_rready),
    .stop(sequencer_halted | sequencer_is_misaligned | aborting_q | store_threatens),
    .quiet(bus_quiet),
    .fetch_wants(fetch_wants_burst),
    .fetch_burst(fetch_burst),
    .fetch_taken(bus_fetch_taken),
    .load_wants(load_wants_burst),
    .load_burst(load_burst),
    .load_taken(bus_load_taken),
    .read_beat(bus_read_beat),
    .fetch_beat(bus_fetch_beat),
    .load_has_room(load_has_room),
    .load_beat(bus_load_beat),
    .burst_has_room(bus_burst_has_room),
    .push_burst(store_push_burst),
    .store_burst(store_burst),
    .beat_has_room(bus_beat_has_room),
    .push_beat(store_push_beat),
    .write_beat(store_beat),
    .responded(bus_responded),
    .write_failed(bus_write_failed)
  );
  ive_load load (
    .clock(clock),
    .reset(clear),
    .head(sequencer_heads_0),
    .head_pc(sequencer_head_pcs[31:0]),
    .willing(load_willing),
    .launch(sequencer_launch[0]),
    .finished(load_finished),
    .failed(load_failed),
    .failed_pc(load_failed_pc),
    .wants_burst(load_wants_burst),
    .burst(load_burst),
    .burst_taken(bus_load_taken),
    .has_room(load_has_room),
    .has_beat(bus_load_beat),
    .beat(bus_read_beat),
    .write(load_write),
    .db_write(load_db_write),
    .write_data(load_write_data),
    .granted(register_file_load_granted | db_buffer_write_granted)
  );
  ive_store store (
    .clock(clock),
    .reset(clear),
    .head(sequencer_heads_1),
    .head_pc(sequencer_head_pcs[63:32]),
    .willing(store_willing),
    .launch(sequencer_launch[1]),
    .finished(store_finished),
    .program_address(address_q),
    .program_length(length_q),
    .threatens(store_threatens),
    .overwrites(store_overwrites),
    .failed(store_failed),
    .failed_pc(store_failed_pc),
    .burst_has_room(bus_burst_has_room),
    .push_burst(store_push_burst),
    .burst(store_burst),
    .beat_has_room(bus_beat_has_room),
    .push_beat(store_push_beat),
    .beat(store_beat),
    .responded(bus_responded),
    .write_failed(bus_write_failed),
    .read(store_read),
    .granted(register_file_store_granted),
    .read_data(register_file_read_data_6)
  );
  ive_register_file register_file (
    .clock(clock),
    .writes_0(ewu_engine_write),
    .writes_1(move_engine_write),
    .writes_2(load_write),
    .write_data_0(ewu_engine_write_data),
    .write_data_1(move_engine_write_data),
    .write_data_2(load_write_data),
    .reads_0(ewu_engine_reads_0),
    .reads_1(ewu_engine_reads_1),
    .reads_2(ewu_engine_reads_2),
    .reads_3(ewu_engine_reads_3),
    .reads_4(ntt_engine_read),
    .reads_5(move_engine_read),
    .reads_6(store_read),
    .read_data_0(register_file_read_data_0),
    .read_data_1(register_file_read_data_1),
    .read_data_2(register_file_read_data_2),
    .read_data_3(register_file_read_data_3),
    .read_data_4(register_file_read_data_4),
    .read_data_5(register_file_read_data_5),
    .read_data_6(register_file_read_data_6),
    .load_granted(register_file_load_granted),
    .store_granted(register_file_store_granted)
  );
  ive_icrt_buffer icrt_buffer (
    .clock(clock),
    .residue_write(ntt_engine_residue_write),
    .residue_write_data(transformed),
    .residue_read(icrt_engine_read),
    .residue_read_data(icrt_buffer_residue_read_data),
    .digit_writes_0(icrt_engine_writes_0),
    .digit_writes_1(icrt_engine_writes_1),
    .digit_write_data(icrt_engine_write_data),
    .digit_reads_0(ntt_engine_digit_reads_0),
    .digit_reads_1(ntt_engine_digit_reads_1),
    .digit_read_data(icrt_buffer_digit_read_data)
  );
  ive_db_buffer db_buffer (
    .clock(clock),
    .write(load_db_write),
    .write_data(load_write_data),
    .write_granted(db_buffer_write_granted),
    .read(ntt_engine_db_read),
    .read_data(db_buffer_read_data)
  );
  ive_ntt_engine ntt_engine (
    .clock(clock),
    .reset(clear),
    .phase(sequencer_phase),
    .head(sequencer_heads_2),
    .idle(sequencer_idle[2]),
    .willing(ntt_engine_willing),
    .launch(sequencer_launch[2]),
    .finished(ntt_engine_finished),
    .read(ntt_engine_read),
    .read_data(register_file_read_data_4),
    .digit_reads_0(ntt_engine_digit_reads_0),
    .digit_reads_1(ntt_engine_digit_reads_1),
    .digits(icrt_buffer_digit_read_data),
    .db_read(ntt_engine_db_read),
    .db_row(db_buffer_read_data),
    .residue_write(ntt_engine_residue_write),
    .ntt_valid(ntt_engine_ntt_valid),
    .ntt_inverse(ntt_engine_ntt_inverse),
    .ntt_scale(ntt_engine_ntt_scale),
    .ntt_prime(ntt_engine_ntt_prime),
    .ntt_row(ntt_engine_ntt_row),
    .gemm_valid(ntt_engine_gemm_valid),
    .gemm_last(ntt_engine_gemm_last),
    .gemm_prime(ntt_engine_gemm_prime),
    .gemm_db(ntt_engine_gemm_db),
    .gemm_queries_0(ntt_engine_gemm_queries_0),
    .gemm_queries_1(ntt_engine_gemm_queries_1)
  );
  ive_icrt_engine icrt_engine (
    .clock(clock),
    .reset(clear),
    .head(sequencer_heads_3),
    .willing(icrt_engine_willing),
    .launch(sequencer_launch[3]),
    .finished(icrt_engine_finished),
    .read(icrt_engine_read),
    .read_data(icrt_buffer_residue_read_data),
    .valid(icrt_engine_valid),
    .base_bits(icrt_engine_base_bits),
    .length(icrt_engine_length),
    .centred(icrt_engine_centred),
    .residues(icrt_engine_residues),
    .digits(icrtu_out_data),
    .writes_0(icrt_engine_writes_0),
    .writes_1(icrt_engine_writes_1),
    .write_data(icrt_engine_write_data)
  );
  ive_ewu_engine ewu_engine (
    .clock(clock),
    .reset(clear),
    .phase(sequencer_phase),
    .head(sequencer_heads_4),
    .idle(sequencer_idle[4]),
    .willing(ewu_engine_willing),
    .launch(sequencer_launch[4]),
    .finished(ewu_engine_finished),
    .reads_0(ewu_engine_reads_0),
    .reads_1(ewu_engine_reads_1),
    .reads_2(ewu_engine_reads_2),
    .reads_3(ewu_engine_reads_3),
    .read_data_0(register_file_read_data_0),
    .read_data_1(register_file_read_data_1),
    .read_data_2(register_file_read_data_2),
    .read_data_3(register_file_read_data_3),
    .transformed(transformed),
    .valid(ewu_engine_valid),
    .op(ewu_engine_op),
    .prime(ewu_engine_prime),
    .operands_0(ewu_engine_operands_0),
    .operands_1(ewu_engine_operands_1),
    .operands_2(ewu_engine_operands_2),
    .operands_3(ewu_engine_operands_3),
    .results({ewu_out_y1, ewu_out_y0}),
    .drained_0(sysnttu_0_gemm_out_data),
    .drained_1(sysnttu_1_gemm_out_data),
    .write(ewu_engine_write),
    .write_data(ewu_engine_write_data)
  );
  ive_move_engine move_engine (
    .clock(clock),
    .reset(clear),
    .phase(sequencer_phase),
    .head(sequencer_heads_5),
    .cleared(sequencer_cleared[5]),
    .idle(sequencer_idle[5]),
    .willing(move_engine_willing),
    .launch(sequencer_launch[5]),
    .finished(move_engine_finished),
    .read(move_engine_read),
    .read_data(register_file_read_data_5),
    .auto_valid(move_engine_auto_valid),
    .auto_exponent(move_engine_auto_exponent),
    .auto_data(move_engine_auto_data),
    .permuted(autou_out_data),
    .transformed(transformed),
    .noc_request(noc_request),
    .noc_grant(noc_grant),
    .noc_valid(noc_valid),
    .noc_send(noc_send),
    .noc_receive(noc_receive),
    .write(move_engine_write),
    .write_data(move_engine_write_data)
  );
  ive_sysnttu sysnttu_0 (
    .clock(clock),
    .reset(clear_units_q),
    .ntt_ready(sysnttu_0_ntt_ready_unused),
    .ntt_in_valid(ntt_engine_ntt_valid),
    .ntt_in_inverse(ntt_engine_ntt_inverse),
    .ntt_in_scale(ntt_engine_ntt_scale),
    .ntt_in_prime(ntt_engine_ntt_prime),
    .ntt_in_data(ntt_engine_ntt_row[1791:0]),
    .ntt_out_valid(sysnttu_0_ntt_out_valid_unused),
    .ntt_out_last(sysnttu_0_ntt_out_last_unused),
    .ntt_out_data(sysnttu_0_ntt_out_data),
    .gemm_ready(sysnttu_0_gemm_ready_unused),
    .gemm_in_valid(ntt_engine_gemm_valid),
    .gemm_in_last(ntt_engine_gemm_last),
    .gemm_in_prime(ntt_engine_gemm_prime),
    .gemm_in_db(ntt_engine_gemm_db),
    .gemm_in_query(ntt_engine_gemm_queries_0),
    .gemm_out_valid(sysnttu_0_gemm_out_valid_unused),
    .gemm_out_last(sysnttu_0_gemm_out_last_unused),
    .gemm_out_data(sysnttu_0_gemm_out_data)
  );
  ive_sysnttu sysnttu_1 (
    .clock(clock),
    .reset(clear_units_q),
    .ntt_ready(sysnttu_1_ntt_ready_unused),
    .ntt_in_valid(ntt_engine_ntt_valid),
    .ntt_in_inverse(ntt_engine_ntt_inverse),
    .ntt_in_scale(ntt_engine_ntt_scale),
    .ntt_in_prime(ntt_engine_ntt_prime),
    .ntt_in_data(ntt_engine_ntt_row[3583:1792]),
    .ntt_out_valid(sysnttu_1_ntt_out_valid_unused),
    .ntt_out_last(sysnttu_1_ntt_out_last_unused),
    .ntt_out_data(sysnttu_1_ntt_out_data),
    .gemm_ready(sysnttu_1_gemm_ready_unused),
    .gemm_in_valid(ntt_engine_gemm_valid),
    .gemm_in_last(ntt_engine_gemm_last),
    .gemm_in_prime(ntt_engine_gemm_prime),
    .gemm_in_db(ntt_engine_gemm_db),
    .gemm_in_query(ntt_engine_gemm_queries_1),
    .gemm_out_valid(sysnttu_1_gemm_out_valid_unused),
    .gemm_out_last(sysnttu_1_gemm_out_last_unused),
    .gemm_out_data(sysnttu_1_gemm_out_data)
  );
  ive_icrtu icrtu (
    .clock(clock),
    .reset(clear_units_q),
    .in_ready(icrtu_in_ready_unused),
    .in_valid(icrt_engine_valid),
    .in_base_bits(icrt_engine_base_bits),
    .in_length(icrt_engine_length),
    .in_signed(icrt_engine_centred),
    .in_data(icrt_engine_residues),
    .out_valid(icrtu_out_valid),
    .out_last(icrtu_out_last_unused),
    .out_data(icrtu_out_data)
  );
  ive_ewu ewu (
    .clock(clock),
    .reset(clear_units_q),
    .in_valid(ewu_engine_valid),
    .in_op(ewu_engine_op),
    .in_prime(ewu_engine_prime),
    .in_x0(ewu_engine_operands_0[1791:0]),
    .in_x1(ewu_engine_operands_0[3583:1792]),
    .in_k00(ewu_engine_operands_1[1791:0]),
    .in_k01(ewu_engine_operands_2[1791:0]),
    .in_k10(ewu_engine_operands_1[3583:1792]),
    .in_k11(ewu_engine_operands_2[3583:1792]),
    .in_c0(ewu_engine_operands_3[1791:0]),
    .in_c1(ewu_engine_operands_3[3583:1792]),
    .out_valid(ewu_out_valid_unused),
    .out_y0(ewu_out_y0),
    .out_y1(ewu_out_y1)
  );
  ive_autou autou (
    .clock(clock),
    .reset(clear_units_q),
    .in_valid(move_engine_auto_valid),
    .in_r(move_engine_auto_exponent),
    .in_data(move_engine_auto_data),
    .out_valid(autou_out_valid_unused),
    .out_last(autou_out_last_unused),
    .out_data(autou_out_data)
  );
endmodule

// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
