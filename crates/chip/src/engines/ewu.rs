//! The engine of the EWU.

use ive_config::{Config, PRIME_COUNT};
use ive_ewu::EwuOp;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::{Geometry, Queue};
use ive_modarith::Prime;

use super::gemm_results::GemmResults;
use super::limb_walk::LimbWalk;
use super::loops::Loops;
use crate::control::{Fields, Opcode};
use crate::memory::Request;
use crate::stages::optional;
use crate::{InstructionWord, Number, Timing, number};

/// x, k0, k1 and the addend.
const OPERANDS: usize = 4;

/// One step, as it waits for the sysNTTUs' latency.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct EwuStep {
    valid: Bit,
    op: EwuOp,
    prime: Prime,
    /// x comes straight from the sysNTTUs.
    forwarded: Bit,
}

/// The engine. It reads the operands, each in its own time slot, and brings them level at the EWU.
///
/// It runs one NTT latency behind its launch, whatever the instruction. So when it launches with
/// the sysNTTUs, their results and its operands meet, and never pass through the register file.
#[derive(Clone, LogicBlock)]
pub(crate) struct EwuEngine {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The sequencer's count of time slots.
    pub(crate) phase: Signal<In, Bits<3>>,
    /// The instruction at the head of this engine's queue.
    pub(crate) head: Signal<In, InstructionWord>,
    /// Everything launched from this queue is done.
    pub(crate) idle: Signal<In, Bit>,
    /// The head could launch in this cycle.
    pub(crate) willing: Signal<Out, Bit>,
    /// The head launches.
    pub(crate) launch: Signal<In, Bit>,
    /// The oldest launched instruction is done.
    pub(crate) finished: Signal<Out, Bit>,
    /// Requests to the register file for x, k0, k1 and the addend.
    pub(crate) reads: Vec<Signal<Out, Request>>,
    /// The rows that those asked for.
    pub(crate) read_data: Vec<Bus<In>>,
    /// What the two sysNTTUs give, as one row.
    pub(crate) transformed: Bus<In>,
    /// To the EWU: a beat is offered.
    pub(crate) valid: Signal<Out, Bit>,
    /// Its operation.
    pub(crate) op: Signal<Out, EwuOp>,
    /// Its prime.
    pub(crate) prime: Signal<Out, Prime>,
    /// Its rows: x, k0, k1 and the addend.
    pub(crate) operands: Vec<Bus<Out>>,
    /// The EWU's two results, as one row.
    pub(crate) results: Bus<In>,
    /// Each sysNTTU's row of GEMM results.
    pub(crate) drained: Vec<Bus<In>>,
    /// A request to write a row of the register file.
    pub(crate) write: Signal<Out, Request>,
    /// That row.
    pub(crate) write_data: Bus<Out>,
    lanes: Constant<Number>,
    primes: Constant<Number>,
    lanes_log: Constant<Number>,
    next_up: Fields,
    now: Fields,
    loops: Loops,
    walk: Vec<LimbWalk>,
    is_gemm: Signal<Local, Bit>,
    /// The operands, then the result.
    registers: Vec<Signal<Local, Number>>,
    sides: Vec<Signal<Local, Bits<2>>>,
    request: Signal<Local, Request>,
    requests: Vec<ResetDelay<Request>>,
    step: ResetDelay<EwuStep>,
    skews: Vec<Delay<Lanes>>,
    pad: Delay<Lanes>,
    tile: GemmResults,
    /// With stages: whether x is forwarded, and whether a tile is written, on their way to the lanes.
    far_forwarded: Vec<Delay<Bit>>,
    far_tile: Vec<Delay<Bit>>,
    /// With stages: the operands at the EWU's inputs.
    entering: Vec<Delay<Lanes>>,
}

impl EwuEngine {
    pub(crate) fn new(config: &Config, timing: &Timing) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let (words, tile): (usize, GemmResults) =
            (geometry.row_words(), GemmResults::new(config, timing));
        let times = timing.ewu_reads.into_iter().chain([timing.ewu_write]);
        build!(Self {
            name: Name::new("ewu_engine", "Feeds the EWU, and writes its results and the GEMM's."),
            reads: vec![Signal::default(); OPERANDS],
            read_data: vec![Bus::new(words); OPERANDS],
            transformed: Bus::new(words),
            operands: vec![Bus::new(words); OPERANDS],
            results: Bus::new(words),
            drained: tile.results.clone(),
            write_data: Bus::new(words),
            lanes: number(geometry.lanes),
            primes: number(PRIME_COUNT),
            lanes_log: number(clog2(geometry.lanes)),
            loops: Loops::new(timing, Queue::Ewu),
            walk: LimbWalk::for_engine(&geometry, Queue::Ewu, OPERANDS + 1),
            registers: vec![Signal::default(); OPERANDS + 1],
            sides: vec![Signal::default(); OPERANDS + 1],
            requests: times.map(ResetDelay::new).collect(),
            step: ResetDelay::new(timing.ntt_out),
            skews: timing.ewu_reads.map(|read| Delay::vector(words, timing.ewu_skew(read))).into(),
            pad: Delay::vector(words, timing.ewu_pad()),
            far_forwarded: optional(timing.stages, Delay::new),
            far_tile: optional(timing.stages, Delay::new),
            entering: vec![Delay::vector(words, 1); OPERANDS * timing.entry()],
            tile;
            clock, reset, phase, head, idle, willing, launch, finished, valid, op, prime, write,
            next_up, now, is_gemm, request
        })
    }
}

impl Logic for EwuEngine {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, loops, step, pad, tile);
        self.loops.reset.next = self.reset.val();
        self.step.reset.next = self.reset.val();
        self.tile.reset.next = self.reset.val();
        self.next_up.word.next = self.head.val();
        self.loops.head.next = self.head.val();
        self.loops.launch.next = self.launch.val();
        self.finished.next = self.loops.finished.val();
        self.now.word.next = self.loops.word.val();
        self.is_gemm.next = self.now.op.val() == Opcode::Gemm;

        // A tile's results reach the write port sooner than the EWU's, so the two do not overlap.
        if self.next_up.op.val() == Opcode::Gemm {
            self.willing.next = self.loops.free.val() && (self.idle.val() || self.is_gemm.val());
        } else {
            self.willing.next = self.loops.free.val()
                && self.phase.val() == 0
                && (self.idle.val() || !self.is_gemm.val());
        }
        self.loops.inner_count.next = self.lanes.val();
        self.loops.outer_count.next = self.primes.val();
        if self.is_gemm.val() {
            self.loops.inner_count.next = self.now.count.val();
            self.loops.outer_count.next = bits::<32>(1) << self.now.slices_log.val();
        }

        self.step.d.next.valid = self.loops.active.val() && !self.is_gemm.val();
        self.step.d.next.prime = self.loops.outer.val().get_bits::<2>(0);
        self.step.d.next.forwarded = self.now.op.val() == Opcode::DigitMac;
        self.registers[0].next = self.now.src.val();
        self.registers[1].next = self.now.k0.val();
        self.registers[2].next = self.now.k1.val();
        self.registers[3].next = self.now.addend.val();
        self.registers[4].next = self.now.dst.val();
        for i in 0..self.sides.len() {
            self.sides[i].next = 3.into();
        }
        self.sides[3].next =
            bits::<2>(0).replace_bit(0, self.now.add_a.val()).replace_bit(1, self.now.add_b.val());
        if self.now.op.val() == Opcode::Add || self.now.op.val() == Opcode::Sub {
            self.step.d.next.op = EwuOp::Add;
            if self.now.op.val() == Opcode::Sub {
                self.step.d.next.op = EwuOp::Subtract;
            }
            self.sides[1].next = 0.into();
            self.sides[2].next = 0.into();
        } else if self.now.op.val() == Opcode::MulAdd || self.now.single.val() {
            self.step.d.next.op = EwuOp::MultiplyAdd;
            self.sides[0].next = 1.into();
            self.sides[2].next = 0.into();
        } else {
            self.step.d.next.op = EwuOp::Matrix;
        }
        if self.now.op.val() == Opcode::DigitMac {
            self.sides[0].next = 0.into();
        }
        for v in 0..self.walk.len() {
            self.walk[v].word.next = self.loops.word.val();
            self.walk[v].limb.next = self.loops.outer.val().get_bits::<2>(0);
            self.walk[v].beat.next = self.loops.inner.val();
            for i in 0..self.registers.len() {
                self.walk[v].registers[i].next = self.registers[i].val().get_bits::<8>(0);
            }
            self.step.d.next.prime = self.walk[v].prime.val();
            if !self.is_gemm.val() {
                self.loops.outer_count.next = self.walk[v].count.val();
            }
            if self.walk[v].is_switch.val() {
                self.step.d.next.forwarded = true;
                self.sides[0].next = 0.into();
            }
        }
        for i in 0..self.requests.len() {
            self.request.next.sides = 0.into();
            self.request.next.skipped = 0.into();
            self.request.next.row = 0.into();
            if self.loops.active.val() && !self.is_gemm.val() && self.sides[i].val().any() {
                self.request.next.sides = self.sides[i].val();
                self.request.next.row = ((self.registers[i].val() << 2
                    | self.loops.outer.val() & 3)
                    << self.lanes_log.val()
                    | self.loops.inner.val() & (self.lanes.val() - 1))
                    .get_bits::<16>(0);
                for v in 0..self.walk.len() {
                    self.request.next.row = self.walk[v].rows[i].val();
                }
            }
            self.requests[i].clock.next = self.clock.val();
            self.requests[i].reset.next = self.reset.val();
            self.requests[i].d.next = self.request.val();
        }

        for i in 0..OPERANDS {
            self.reads[i].next = self.requests[i].q.val();
            self.skews[i].clock.next = self.clock.val();
            self.skews[i].d.next = self.read_data[i].val();
            self.operands[i].next = self.skews[i].q.val();
        }
        if self.step.q.val().forwarded {
            self.operands[0].next = self.transformed.val();
        }
        self.valid.next = self.step.q.val().valid;
        self.op.next = self.step.q.val().op;
        self.prime.next = self.step.q.val().prime;

        self.tile.destination.next.valid = self.loops.is_last.val() && self.is_gemm.val();
        self.tile.destination.next.row = self.now.result.val().get_bits::<16>(0);
        self.tile.destination.next.width_log = self.now.width_log.val().get_bits::<3>(0);
        self.tile.destination.next.segment = self.now.segment.val().get_bits::<2>(0);
        for side in 0..2 {
            self.tile.results[side].next = self.drained[side].val();
        }
        self.pad.d.next = self.results.val();
        self.write.next = self.requests[4].q.val();
        self.write_data.next = self.pad.q.val();
        if self.tile.write.val().sides.any() {
            self.write.next = self.tile.write.val();
            self.write_data.next = self.tile.write_data.val();
        }

        for i in 0..self.entering.len() {
            self.entering[i].clock.next = self.clock.val();
            self.entering[i].d.next = self.skews[i].q.val();
            self.operands[i].next = self.entering[i].q.val();
        }
        for s in 0..self.far_tile.len() {
            self.far_forwarded[s].clock.next = self.clock.val();
            self.far_forwarded[s].d.next = self.step.q.val().forwarded;
            if self.far_forwarded[s].q.val() {
                self.entering[0].d.next = self.transformed.val();
            }
            self.far_tile[s].clock.next = self.clock.val();
            self.far_tile[s].d.next = self.tile.write.val().sides.any();
            self.write_data.next = self.pad.q.val();
            if self.far_tile[s].q.val() {
                self.write_data.next = self.tile.write_data.val();
            }
        }
    }
}
