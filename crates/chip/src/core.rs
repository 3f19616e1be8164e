//! One core: nothing but its parts and the wires between them.

use ive_autou::AutoU;
use ive_config::Config;
use ive_ewu::Ewu;
use ive_hdl::Copies;
use ive_hdl::prelude::*;
use ive_icrtu::ICrtu;
use ive_isa::{Geometry, Queue};
use ive_sysnttu::SysNttu;

use crate::axi::AxiMaster;
use crate::control::{CauseCode, Counters, Fetch, Sequencer};
use crate::dma::{BusPort, Load, Store};
use crate::engines::{EwuEngine, IcrtEngine, MoveEngine, NttEngine};
use crate::memory::{Buffer, IcrtBuffer, RegisterFile};
use crate::stages::UnitStages;
use crate::{Number, Timing};

/// The lanes in each piece of the EWU and of the iCRTU, in a core with stages.
const PIECE_LANES: usize = 8;

/// A core. It runs its program while `run` is high, and its control is held in reset while it is low.
#[derive(Clone, LogicBlock)]
pub struct Core {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// Raise it to start. Lower it once `stopped` is high.
    pub run: Signal<In, Bit>,
    /// Launch nothing more, start no burst, and stop when the open ones have ended.
    pub cancel: Signal<In, Bit>,
    /// The program's first byte: a multiple of 256, or the run faults. Like the length and the rows,
    /// it is steady from a cycle before `run`.
    pub program_address: Signal<In, Bits<48>>,
    /// Instructions in the program.
    pub program_length: Signal<In, Number>,
    /// Rows of memory that transfers may reach.
    pub memory_rows: Signal<In, Number>,
    /// The program has ended or faulted, and nothing is in flight.
    pub stopped: Signal<Out, Bit>,
    /// Why it faulted, or zero.
    pub cause: Signal<Out, CauseCode>,
    /// The instruction that faulted.
    pub fault_pc: Signal<Out, Number>,
    /// A word of the core's registers.
    pub probe_index: Signal<In, Bits<5>>,
    /// That word, a cycle later.
    pub probe_value: Signal<Out, Number>,
    /// The core is ready for the NoC.
    pub noc_request: Signal<Out, Bit>,
    /// Every core was ready a cycle ago, or as many as the NoC has stages.
    pub noc_grant: Signal<In, Bit>,
    /// A beat goes to the NoC.
    pub noc_valid: Signal<Out, Bit>,
    /// The beat.
    pub noc_send: Bus<Out>,
    /// What the NoC returns, after its latency.
    pub noc_receive: Bus<In>,
    /// The core's memory channel, under AXI4's names.
    pub m_axi: AxiMaster,
    lanes: Param,
    // The pieces of the EWU and of the iCRTU, and the lanes in each.
    pieces: Param,
    width: Param,
    load_queue: Param,
    store_queue: Param,
    ntt_queue: Param,
    icrt_queue: Param,
    ewu_queue: Param,
    move_queue: Param,
    running: ResetDelay<Bit>,
    aborting: Delay<Bit>,
    address: Delay<Bits<48>>,
    length: Delay<Number>,
    rows: Delay<Number>,
    clear: Signal<Local, Bit>,
    /// High as a run ends. A lasting reset would hold the units' clock gates open.
    clear_units: Delay<Bit>,
    transformed: Bus<Local>,
    fetch: Fetch,
    sequencer: Sequencer,
    counters: Counters,
    bus: BusPort,
    load: Load,
    store: Store,
    register_file: RegisterFile,
    icrt_buffer: IcrtBuffer,
    db_buffer: Buffer,
    ntt_engine: NttEngine,
    icrt_engine: IcrtEngine,
    ewu_engine: EwuEngine,
    move_engine: MoveEngine,
    sysnttu: Vec<Shared<SysNttu>>,
    icrtu: Copies<ICrtu>,
    ewu: Copies<Ewu>,
    autou: AutoU,
    far: UnitStages,
}

impl Core {
    /// The core for this configuration.
    pub fn new(config: &Config) -> Self {
        let (geometry, timing): (Geometry, Timing) = (Geometry::of(config), Timing::of(config));
        let lanes: usize = geometry.lanes;
        let width: usize = if timing.stages > 0 { PIECE_LANES } else { lanes };
        let db_name: Name = Name::new("db_buffer", "Database words on their way to the arrays.");
        let summary: &str =
            "One core: two sysNTTUs, iCRTU, EWU, AutoU, their memories, a sequencer and DMA.";
        build!(Self {
            name: Name::new("core", summary),
            noc_send: Bus::new(lanes),
            noc_receive: Bus::new(lanes),
            lanes: Param::new(lanes),
            pieces: Param::new(lanes / width),
            width: Param::new(width),
            load_queue: Param::new(Queue::Load as usize),
            store_queue: Param::new(Queue::Store as usize),
            ntt_queue: Param::new(Queue::Ntt as usize),
            icrt_queue: Param::new(Queue::Icrt as usize),
            ewu_queue: Param::new(Queue::Ewu as usize),
            move_queue: Param::new(Queue::Move as usize),
            transformed: Bus::new(geometry.row_words()),
            sequencer: Sequencer::new(&geometry, &timing),
            load: Load::new(&geometry, &timing),
            store: Store::new(&geometry, &timing),
            register_file: RegisterFile::new(&geometry, timing.stages),
            icrt_buffer: IcrtBuffer::new(&geometry, timing.stages),
            db_buffer: Buffer::new(db_name, geometry.db_rows(), lanes, true, timing.stages),
            ntt_engine: NttEngine::new(config, &timing),
            icrt_engine: IcrtEngine::new(&geometry, &timing),
            ewu_engine: EwuEngine::new(config, &timing),
            move_engine: MoveEngine::new(config, &timing),
            sysnttu: Shared::repeat(SysNttu::new(config), 2),
            icrtu: Copies::new(ICrtu::piece(config, width), lanes / width),
            ewu: Copies::new(Ewu::piece(config, width), lanes / width),
            far: UnitStages::new(&timing, geometry.row_words(), geometry.has_variable_limbs.into()),
            autou: AutoU::new(config);
            clock, reset, run, cancel, program_address, program_length, memory_rows, stopped, cause,
            fault_pc, probe_index, probe_value, noc_request, noc_grant, noc_valid, m_axi, running,
            aborting, address, length, rows, clear, clear_units, fetch, counters, bus
        })
    }
}

impl Logic for Core {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, running, aborting, address, length, rows, fetch, sequencer, counters);
        clock!(self, clock, bus, load, store, register_file, icrt_buffer, db_buffer);
        clock!(self, clock, ntt_engine, icrt_engine, ewu_engine, move_engine, autou);
        self.running.reset.next = self.reset.val();
        self.running.d.next = self.run.val();
        self.aborting.d.next = self.cancel.val();
        self.address.d.next = self.program_address.val();
        self.length.d.next = self.program_length.val();
        self.rows.d.next = self.memory_rows.val();
        self.clear.next = !self.running.q.val();
        self.clear_units.clock.next = self.clock.val();
        self.clear_units.d.next = self.reset.val() || self.running.q.val() && !self.run.val();
        self.fetch.reset.next = self.clear.val();
        self.sequencer.reset.next = self.clear.val();
        self.load.reset.next = self.clear.val();
        self.store.reset.next = self.clear.val();
        self.ntt_engine.reset.next = self.clear.val();
        self.icrt_engine.reset.next = self.clear.val();
        self.ewu_engine.reset.next = self.clear.val();
        self.move_engine.reset.next = self.clear.val();
        self.autou.reset.next = self.clear_units.q.val();
        // AXI wants its valid signals low from the first edge of a reset.
        self.bus.reset.next = self.clear.val() || self.reset.val();
        AxiMaster::link(&mut self.m_axi, &mut self.bus.axi);

        // Control.
        self.sequencer.is_misaligned.next = self.address.q.val().get_bits::<8>(0).any();
        self.bus.stop.next = self.sequencer.halted.val()
            || self.sequencer.is_misaligned.val()
            || self.aborting.q.val()
            || self.store.threatens.val();
        self.sequencer.bus_quiet.next = self.bus.quiet.val();
        self.fetch.program_address.next = self.address.q.val();
        self.fetch.program_length.next = self.length.q.val();
        self.bus.fetch_wants.next = self.fetch.wants_burst.val();
        self.bus.fetch_burst.next = self.fetch.burst.val();
        self.fetch.burst_taken.next = self.bus.fetch_taken.val();
        self.fetch.has_beat.next = self.bus.fetch_beat.val();
        self.fetch.beat.next = self.bus.read_beat.val();
        self.fetch.word_taken.next = self.sequencer.word_taken.val();
        self.sequencer.cancel.next = self.aborting.q.val();
        self.sequencer.program_length.next = self.length.q.val();
        self.sequencer.memory_rows.next = self.rows.q.val();
        self.sequencer.has_word.next = self.fetch.has_word.val();
        self.sequencer.fetched.next = self.fetch.word.val();
        self.sequencer.fetch_failed.next = self.fetch.failed.val();
        self.sequencer.fetch_idle.next = self.fetch.idle.val();
        self.stopped.next = self.sequencer.stopped.val();
        self.cause.next = self.sequencer.cause.val();
        self.fault_pc.next = self.sequencer.fault_pc.val();

        // Loads.
        self.load.head.next = self.sequencer.heads[self.load_queue.val()].val();
        self.load.head_pc.next = self.sequencer.head_pcs[self.load_queue.val()].val();
        self.load.launch.next = self.sequencer.launch[self.load_queue.val()].val();
        self.sequencer.willing[self.load_queue.val()].next = self.load.willing.val();
        self.sequencer.finished[self.load_queue.val()].next = self.load.finished.val();
        self.sequencer.transfer_failed[0].next = self.load.failed.val();
        self.sequencer.transfer_pcs[0].next = self.load.failed_pc.val();
        self.bus.load_wants.next = self.load.wants_burst.val();
        self.bus.load_burst.next = self.load.burst.val();
        self.bus.load_has_room.next = self.load.has_room.val();
        self.load.burst_taken.next = self.bus.load_taken.val();
        self.load.has_beat.next = self.bus.load_beat.val();
        self.load.beat.next = self.bus.read_beat.val();
        self.register_file.writes[2].next = self.load.write.val();
        self.register_file.write_data[2].next = self.load.write_data.val();
        self.db_buffer.write.next = self.load.db_write.val();
        self.db_buffer.write_data.next = self.load.write_data.val();
        self.load.granted.next =
            self.register_file.load_granted.val() || self.db_buffer.write_granted.val();

        // Stores.
        self.store.head.next = self.sequencer.heads[self.store_queue.val()].val();
        self.store.head_pc.next = self.sequencer.head_pcs[self.store_queue.val()].val();
        self.store.launch.next = self.sequencer.launch[self.store_queue.val()].val();
        self.sequencer.willing[self.store_queue.val()].next = self.store.willing.val();
        self.sequencer.finished[self.store_queue.val()].next = self.store.finished.val();
        self.sequencer.transfer_failed[1].next = self.store.failed.val();
        self.sequencer.transfer_pcs[1].next = self.store.failed_pc.val();
        self.sequencer.overwrites.next = self.store.overwrites.val();
        self.store.program_address.next = self.address.q.val();
        self.store.program_length.next = self.length.q.val();
        self.store.burst_has_room.next = self.bus.burst_has_room.val();
        self.store.beat_has_room.next = self.bus.beat_has_room.val();
        self.store.responded.next = self.bus.responded.val();
        self.store.write_failed.next = self.bus.write_failed.val();
        self.bus.push_burst.next = self.store.push_burst.val();
        self.bus.store_burst.next = self.store.burst.val();
        self.bus.push_beat.next = self.store.push_beat.val();
        self.bus.write_beat.next = self.store.beat.val();
        self.register_file.reads[6].next = self.store.read.val();
        self.store.read_data.next = self.register_file.read_data[6].val();
        self.store.granted.next = self.register_file.store_granted.val();

        // The sysNTTUs.
        self.ntt_engine.phase.next = self.sequencer.phase.val();
        self.ntt_engine.head.next = self.sequencer.heads[self.ntt_queue.val()].val();
        self.ntt_engine.idle.next = self.sequencer.idle[self.ntt_queue.val()].val();
        self.ntt_engine.launch.next = self.sequencer.launch[self.ntt_queue.val()].val();
        self.sequencer.willing[self.ntt_queue.val()].next = self.ntt_engine.willing.val();
        self.sequencer.finished[self.ntt_queue.val()].next = self.ntt_engine.finished.val();
        self.register_file.reads[4].next = self.ntt_engine.read.val();
        self.ntt_engine.read_data.next = self.register_file.read_data[4].val();
        self.ntt_engine.digits.next = self.icrt_buffer.digit_read_data.val();
        self.db_buffer.read.next = self.ntt_engine.db_read.val();
        self.ntt_engine.db_row.next = self.db_buffer.read_data.val();
        for side in 0..2 {
            self.sysnttu[side].clock.next = self.clock.val();
            self.sysnttu[side].reset.next = self.clear_units.q.val();
            self.sysnttu[side].ntt_in_valid.next = self.ntt_engine.ntt_valid.val();
            self.sysnttu[side].ntt_in_inverse.next = self.ntt_engine.ntt_inverse.val();
            self.sysnttu[side].ntt_in_scale.next = self.ntt_engine.ntt_scale.val();
            self.sysnttu[side].ntt_in_prime.next = self.ntt_engine.ntt_prime.val();
            for l in 0..self.lanes.val() {
                self.sysnttu[side].ntt_in_data[l].next =
                    self.ntt_engine.ntt_row[side * self.lanes.val() + l].val();
                self.transformed[side * self.lanes.val() + l].next =
                    self.sysnttu[side].ntt_out_data[l].val();
            }
            self.sysnttu[side].gemm_in_valid.next = self.ntt_engine.gemm_valid.val();
            self.sysnttu[side].gemm_in_last.next = self.ntt_engine.gemm_last.val();
            self.sysnttu[side].gemm_in_prime.next = self.ntt_engine.gemm_prime.val();
            self.sysnttu[side].gemm_in_db.next = self.ntt_engine.gemm_db.val();
            self.sysnttu[side].gemm_in_query.next = self.ntt_engine.gemm_queries[side].val();
            self.ewu_engine.drained[side].next = self.sysnttu[side].gemm_out_data.val();
        }
        self.far.arrays_command.next.clear = self.clear_units.q.val();
        self.far.arrays_command.next.ntt_valid = self.ntt_engine.ntt_valid.val();
        self.far.arrays_command.next.ntt_inverse = self.ntt_engine.ntt_inverse.val();
        self.far.arrays_command.next.ntt_scale = self.ntt_engine.ntt_scale.val();
        self.far.arrays_command.next.ntt_prime = self.ntt_engine.ntt_prime.val();
        self.far.arrays_command.next.gemm_valid = self.ntt_engine.gemm_valid.val();
        self.far.arrays_command.next.gemm_last = self.ntt_engine.gemm_last.val();
        self.far.arrays_command.next.gemm_prime = self.ntt_engine.gemm_prime.val();
        self.far.late_arrays_command.next = self.far.arrays_command.val();
        for s in 0..self.far.to_arrays.len() {
            self.far.to_arrays[s].clock.next = self.clock.val();
            self.far.to_arrays[s].d.next = self.far.arrays_command.val();
            self.far.late_arrays_command.next = self.far.to_arrays[s].q.val();
            self.far.from_arrays[s].clock.next = self.clock.val();
            for side in 0..2 {
                self.sysnttu[side].reset.next = self.far.late_arrays_command.val().clear;
                self.sysnttu[side].ntt_in_valid.next = self.far.late_arrays_command.val().ntt_valid;
                self.sysnttu[side].ntt_in_inverse.next =
                    self.far.late_arrays_command.val().ntt_inverse;
                self.sysnttu[side].ntt_in_scale.next = self.far.late_arrays_command.val().ntt_scale;
                self.sysnttu[side].ntt_in_prime.next = self.far.late_arrays_command.val().ntt_prime;
                self.sysnttu[side].gemm_in_valid.next =
                    self.far.late_arrays_command.val().gemm_valid;
                self.sysnttu[side].gemm_in_last.next = self.far.late_arrays_command.val().gemm_last;
                self.sysnttu[side].gemm_in_prime.next =
                    self.far.late_arrays_command.val().gemm_prime;
                for l in 0..self.lanes.val() {
                    self.far.from_arrays[s].d[side * self.lanes.val() + l].next =
                        self.sysnttu[side].ntt_out_data[l].val();
                }
            }
            self.transformed.next = self.far.from_arrays[s].q.val();
        }
        self.icrt_buffer.residue_write.next = self.ntt_engine.residue_write.val();
        self.icrt_buffer.residue_write_data.next = self.transformed.val();

        // The iCRTU.
        self.icrt_engine.head.next = self.sequencer.heads[self.icrt_queue.val()].val();
        self.icrt_engine.launch.next = self.sequencer.launch[self.icrt_queue.val()].val();
        self.sequencer.willing[self.icrt_queue.val()].next = self.icrt_engine.willing.val();
        self.sequencer.finished[self.icrt_queue.val()].next = self.icrt_engine.finished.val();
        self.icrt_buffer.residue_read.next = self.icrt_engine.read.val();
        self.icrt_engine.read_data.next = self.icrt_buffer.residue_read_data.val();
        for p in 0..self.pieces.val() {
            self.icrtu[p].clock.next = self.clock.val();
            self.icrtu[p].reset.next = self.clear_units.q.val();
            self.icrtu[p].in_valid.next = self.icrt_engine.valid.val();
            self.icrtu[p].in_base_bits.next = self.icrt_engine.base_bits.val();
            self.icrtu[p].in_length.next = self.icrt_engine.length.val();
            self.icrtu[p].in_signed.next = self.icrt_engine.centred.val();
            for v in 0..self.icrt_engine.short.lanes() {
                self.icrtu[p].in_short[v].next = self.icrt_engine.short[v].val();
            }
            for l in 0..self.width.val() {
                self.icrtu[p].in_data[l].next =
                    self.icrt_engine.residues[p * self.width.val() + l].val();
                self.icrt_engine.digits[p * self.width.val() + l].next =
                    self.icrtu[p].out_data[l].val();
            }
        }
        self.far.icrtu_command.next.clear = self.clear_units.q.val();
        self.far.icrtu_command.next.valid = self.icrt_engine.valid.val();
        self.far.icrtu_command.next.base_bits = self.icrt_engine.base_bits.val();
        self.far.icrtu_command.next.length = self.icrt_engine.length.val();
        self.far.icrtu_command.next.centred = self.icrt_engine.centred.val();
        self.far.late_icrtu_command.next = self.far.icrtu_command.val();
        for s in 0..self.far.to_icrtu.len() {
            self.far.to_icrtu[s].clock.next = self.clock.val();
            self.far.to_icrtu[s].d.next = self.far.icrtu_command.val();
            self.far.late_icrtu_command.next = self.far.to_icrtu[s].q.val();
            for p in 0..self.pieces.val() {
                self.icrtu[p].reset.next = self.far.late_icrtu_command.val().clear;
                self.icrtu[p].in_valid.next = self.far.late_icrtu_command.val().valid;
                self.icrtu[p].in_base_bits.next = self.far.late_icrtu_command.val().base_bits;
                self.icrtu[p].in_length.next = self.far.late_icrtu_command.val().length;
                self.icrtu[p].in_signed.next = self.far.late_icrtu_command.val().centred;
            }
        }
        for s in 0..self.far.to_icrtu_short.len() {
            self.far.to_icrtu_short[s].clock.next = self.clock.val();
            self.far.to_icrtu_short[s].d.next = self.icrt_engine.short.val();
            for p in 0..self.pieces.val() {
                self.icrtu[p].in_short.next = self.far.to_icrtu_short[s].q.val();
            }
        }
        self.icrt_buffer.digit_write_data.next = self.icrt_engine.write_data.val();
        for bank in 0..2 {
            self.icrt_buffer.digit_writes[bank].next = self.icrt_engine.writes[bank].val();
            self.icrt_buffer.digit_reads[bank].next = self.ntt_engine.digit_reads[bank].val();
        }

        // The EWU.
        self.ewu_engine.phase.next = self.sequencer.phase.val();
        self.ewu_engine.head.next = self.sequencer.heads[self.ewu_queue.val()].val();
        self.ewu_engine.idle.next = self.sequencer.idle[self.ewu_queue.val()].val();
        self.ewu_engine.launch.next = self.sequencer.launch[self.ewu_queue.val()].val();
        self.sequencer.willing[self.ewu_queue.val()].next = self.ewu_engine.willing.val();
        self.sequencer.finished[self.ewu_queue.val()].next = self.ewu_engine.finished.val();
        for i in 0..4 {
            self.register_file.reads[i].next = self.ewu_engine.reads[i].val();
            self.ewu_engine.read_data[i].next = self.register_file.read_data[i].val();
        }
        self.ewu_engine.transformed.next = self.transformed.val();
        for p in 0..self.pieces.val() {
            self.ewu[p].clock.next = self.clock.val();
            self.ewu[p].reset.next = self.clear_units.q.val();
            self.ewu[p].in_valid.next = self.ewu_engine.valid.val();
            self.ewu[p].in_op.next = self.ewu_engine.op.val();
            self.ewu[p].in_prime.next = self.ewu_engine.prime.val();
            for l in 0..self.width.val() {
                self.ewu[p].in_x0[l].next =
                    self.ewu_engine.operands[0][p * self.width.val() + l].val();
                self.ewu[p].in_x1[l].next =
                    self.ewu_engine.operands[0][self.lanes.val() + p * self.width.val() + l].val();
                self.ewu[p].in_k00[l].next =
                    self.ewu_engine.operands[1][p * self.width.val() + l].val();
                self.ewu[p].in_k10[l].next =
                    self.ewu_engine.operands[1][self.lanes.val() + p * self.width.val() + l].val();
                self.ewu[p].in_k01[l].next =
                    self.ewu_engine.operands[2][p * self.width.val() + l].val();
                self.ewu[p].in_k11[l].next =
                    self.ewu_engine.operands[2][self.lanes.val() + p * self.width.val() + l].val();
                self.ewu[p].in_c0[l].next =
                    self.ewu_engine.operands[3][p * self.width.val() + l].val();
                self.ewu[p].in_c1[l].next =
                    self.ewu_engine.operands[3][self.lanes.val() + p * self.width.val() + l].val();
                self.ewu_engine.results[p * self.width.val() + l].next =
                    self.ewu[p].out_y0[l].val();
                self.ewu_engine.results[self.lanes.val() + p * self.width.val() + l].next =
                    self.ewu[p].out_y1[l].val();
            }
        }
        self.far.ewu_command.next.clear = self.clear_units.q.val();
        self.far.ewu_command.next.valid = self.ewu_engine.valid.val();
        self.far.ewu_command.next.op = self.ewu_engine.op.val();
        self.far.ewu_command.next.prime = self.ewu_engine.prime.val();
        self.far.late_ewu_command.next = self.far.ewu_command.val();
        for s in 0..self.far.to_ewu.len() {
            self.far.to_ewu[s].clock.next = self.clock.val();
            self.far.to_ewu[s].d.next = self.far.ewu_command.val();
            self.far.late_ewu_command.next = self.far.to_ewu[s].q.val();
            for p in 0..self.pieces.val() {
                self.ewu[p].reset.next = self.far.late_ewu_command.val().clear;
                self.ewu[p].in_valid.next = self.far.late_ewu_command.val().valid;
                self.ewu[p].in_op.next = self.far.late_ewu_command.val().op;
                self.ewu[p].in_prime.next = self.far.late_ewu_command.val().prime;
            }
        }
        self.register_file.writes[0].next = self.ewu_engine.write.val();
        self.register_file.write_data[0].next = self.ewu_engine.write_data.val();

        // The AutoU and the NoC.
        self.move_engine.phase.next = self.sequencer.phase.val();
        self.move_engine.head.next = self.sequencer.heads[self.move_queue.val()].val();
        self.move_engine.cleared.next = self.sequencer.cleared[self.move_queue.val()].val();
        self.move_engine.idle.next = self.sequencer.idle[self.move_queue.val()].val();
        self.move_engine.launch.next = self.sequencer.launch[self.move_queue.val()].val();
        self.sequencer.willing[self.move_queue.val()].next = self.move_engine.willing.val();
        self.sequencer.finished[self.move_queue.val()].next = self.move_engine.finished.val();
        self.register_file.reads[5].next = self.move_engine.read.val();
        self.move_engine.read_data.next = self.register_file.read_data[5].val();
        self.autou.in_valid.next = self.move_engine.auto_valid.val();
        self.autou.in_r.next = self.move_engine.auto_exponent.val();
        self.autou.in_data.next = self.move_engine.auto_data.val();
        self.move_engine.permuted.next = self.autou.out_data.val();
        self.move_engine.transformed.next = self.transformed.val();
        self.noc_request.next = self.move_engine.noc_request.val();
        self.move_engine.noc_grant.next = self.noc_grant.val();
        self.noc_valid.next = self.move_engine.noc_valid.val();
        self.noc_send.next = self.move_engine.noc_send.val();
        self.move_engine.noc_receive.next = self.noc_receive.val();
        self.register_file.writes[1].next = self.move_engine.write.val();
        self.register_file.write_data[1].next = self.move_engine.write_data.val();

        // The counters, in the order of `registers::COUNTERS`. They outlast the run.
        self.counters.clear.next = self.reset.val() || self.run.val() && self.clear.val();
        self.counters.events[0].next = self.ntt_engine.ntt_valid.val();
        self.counters.events[1].next = self.ntt_engine.gemm_valid.val();
        self.counters.events[2].next = self.icrtu[0].out_valid.val();
        for v in 0..self.icrt_engine.busy.lanes() {
            self.counters.events[2].next = self.icrt_engine.busy[v].val();
        }
        self.counters.events[3].next = self.ewu_engine.valid.val();
        self.counters.events[4].next = self.move_engine.auto_valid.val();
        self.counters.events[5].next = self.move_engine.noc_valid.val();
        self.counters.events[6].next = self.bus.fetch_beat.val() || self.bus.load_beat.val();
        self.counters.events[7].next = self.store.push_beat.val();
        if self.clear.val() {
            self.counters.events.next = 0.into();
        }
        self.counters.running.next = self.running.q.val();
        self.counters.head_pcs.next = self.sequencer.head_pcs.val();
        self.counters.pc.next = self.sequencer.pc.val();
        self.counters.index.next = self.probe_index.val();
        self.probe_value.next = self.counters.value.val();
    }
}
