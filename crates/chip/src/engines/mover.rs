//! The engine of the AutoU and of the core's end of the NoC.

use ive_config::{Config, PRIME_COUNT};
use ive_hdl::prelude::*;
use ive_hdl::{Cooldown, Lanes};
use ive_isa::{Geometry, Queue};

use super::limb_walk::LimbWalk;
use super::loops::Loops;
use super::noc_lanes::NocLanes;
use crate::control::{Fields, Opcode};
use crate::memory::Request;
use crate::stages::{optional, optional_vector};
use crate::{InstructionWord, Number, Timing, number};

/// Moves one side of each row through the AutoU or the NoC, and writes the sysNTTUs' results.
///
/// The NoC needs every core in the same cycle. A core that is ready raises `noc_request`, and
/// launches in its next time slot once `noc_grant` says that all are.
#[derive(Clone, LogicBlock)]
pub(crate) struct MoveEngine {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The sequencer's count of time slots.
    pub(crate) phase: Signal<In, Bits<3>>,
    /// The instruction at the head of this engine's queue.
    pub(crate) head: Signal<In, InstructionWord>,
    /// The head's waits are over.
    pub(crate) cleared: Signal<In, Bit>,
    /// Everything launched from this queue is done.
    pub(crate) idle: Signal<In, Bit>,
    /// The head could launch in this cycle.
    pub(crate) willing: Signal<Out, Bit>,
    /// The head launches.
    pub(crate) launch: Signal<In, Bit>,
    /// The oldest launched instruction is done.
    pub(crate) finished: Signal<Out, Bit>,
    /// A request to read one side of a row of the register file.
    pub(crate) read: Signal<Out, Request>,
    /// That row.
    pub(crate) read_data: Bus<In>,
    /// To the AutoU: a beat is offered.
    pub(crate) auto_valid: Signal<Out, Bit>,
    /// Its exponent r.
    pub(crate) auto_exponent: Signal<Out, Bits<13>>,
    /// The beat.
    pub(crate) auto_data: Bus<Out>,
    /// What the AutoU gives.
    pub(crate) permuted: Bus<In>,
    /// What the two sysNTTUs give, as one row.
    pub(crate) transformed: Bus<In>,
    /// The core is ready for the NoC.
    pub(crate) noc_request: Signal<Out, Bit>,
    /// Every core was ready a cycle ago, or as many as the NoC has stages.
    pub(crate) noc_grant: Signal<In, Bit>,
    /// A beat goes to the NoC.
    pub(crate) noc_valid: Signal<Out, Bit>,
    /// That beat.
    pub(crate) noc_send: Bus<Out>,
    /// What the NoC returns, after its latency.
    pub(crate) noc_receive: Bus<In>,
    /// A request to write a row of the register file.
    pub(crate) write: Signal<Out, Request>,
    /// That row.
    pub(crate) write_data: Bus<Out>,
    lanes: Param,
    primes: Constant<Number>,
    lanes_log: Constant<Number>,
    block_rows: Constant<Number>,
    period: Constant<Number>,
    next_up: Fields,
    now: Fields,
    loops: Loops,
    /// For src and dst.
    walk: Vec<LimbWalk>,
    is_noc: Signal<Local, Bit>,
    noc_is_next: Signal<Local, Bit>,
    request: ResetDelay<Bit>,
    offset: Signal<Local, Number>,
    auto_read: ResetDelay<Request>,
    auto_reading: ResetDelay<Bit>,
    exponent: Delay<Bits<13>>,
    result_write: ResetDelay<Request>,
    along_block: Delay<Number>,
    noc_read: ResetDelay<Request>,
    noc_write: ResetDelay<Request>,
    noc_reading: ResetDelay<Bit>,
    order: NocLanes,
    vector: Bus<Local>,
    auto_pad: Delay<Lanes>,
    ntt_pad: Delay<Lanes>,
    /// With stages: a vector on its way from the lanes, one on its way back, and whether the sysNTTUs'
    /// row is written instead.
    far_read: Vec<Delay<Lanes>>,
    far_written: Vec<Delay<Lanes>>,
    far_transformed: Vec<Delay<Bit>>,
    /// With a slow grant: the last of its registers, and whether it may still answer an earlier request.
    granted: Vec<Delay<Bit>>,
    stale_grant: Vec<Cooldown>,
}

impl MoveEngine {
    pub(crate) fn new(config: &Config, timing: &Timing) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let (lanes, words): (usize, usize) = (geometry.lanes, geometry.row_words());
        build!(Self {
            name: Name::new("move_engine", "Feeds the AutoU and the NoC; writes their results and the NTT's."),
            read_data: Bus::new(words),
            auto_data: Bus::new(lanes),
            permuted: Bus::new(lanes),
            transformed: Bus::new(words),
            noc_send: Bus::new(lanes),
            noc_receive: Bus::new(lanes),
            write_data: Bus::new(words),
            lanes: Param::new(lanes),
            primes: number(PRIME_COUNT),
            lanes_log: number(clog2(lanes)),
            block_rows: number(geometry.block_rows()),
            period: number(timing.noc_period),
            loops: Loops::new(timing, Queue::Move),
            walk: LimbWalk::for_engine(&geometry, Queue::Move, 2),
            auto_read: ResetDelay::new(timing.auto_read),
            auto_reading: ResetDelay::new(timing.far_read()),
            exponent: Delay::new(timing.auto_read + timing.far_read()),
            result_write: ResetDelay::new(timing.move_write),
            along_block: Delay::narrow(16, 1),
            noc_read: ResetDelay::new(timing.noc_read),
            noc_write: ResetDelay::new(timing.noc_write),
            noc_reading: ResetDelay::new(timing.far_read() + Timing::STAGE),
            order: NocLanes::new(config, timing),
            vector: Bus::new(lanes),
            auto_pad: Delay::vector(lanes, timing.auto_pad(config)),
            far_read: optional_vector(lanes, timing.stages),
            far_written: optional_vector(lanes, timing.stages),
            far_transformed: optional(timing.stages, Delay::new),
            granted: optional(config.chip().noc_stages, |_| Delay::default()),
            stale_grant: optional(config.chip().noc_stages, |_| Cooldown::new(timing.grant)),
            ntt_pad: Delay::vector(words, timing.ntt_pad());
            clock, reset, phase, head, cleared, idle, willing, launch, finished, read, auto_valid,
            auto_exponent, noc_request, noc_grant, noc_valid, write, next_up, now, is_noc,
            noc_is_next, request, offset
        })
    }
}

impl Logic for MoveEngine {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, loops, request, auto_read, auto_reading, exponent, result_write);
        clock!(
            self,
            clock,
            along_block,
            noc_read,
            noc_write,
            noc_reading,
            order,
            auto_pad,
            ntt_pad
        );
        self.loops.reset.next = self.reset.val();
        self.request.reset.next = self.reset.val();
        self.auto_read.reset.next = self.reset.val();
        self.auto_reading.reset.next = self.reset.val();
        self.result_write.reset.next = self.reset.val();
        self.noc_read.reset.next = self.reset.val();
        self.noc_write.reset.next = self.reset.val();
        self.noc_reading.reset.next = self.reset.val();
        self.next_up.word.next = self.head.val();
        self.loops.head.next = self.head.val();
        self.loops.launch.next = self.launch.val();
        self.finished.next = self.loops.finished.val();
        self.now.word.next = self.loops.word.val();
        self.is_noc.next =
            self.now.op.val() == Opcode::Scatter || self.now.op.val() == Opcode::Gather;
        self.noc_is_next.next =
            self.next_up.op.val() == Opcode::Scatter || self.next_up.op.val() == Opcode::Gather;

        // The NoC uses the ports at other times than the rest, so the engine empties between them.
        self.request.d.next = self.cleared.val()
            && self.noc_is_next.val()
            && !self.loops.active.val()
            && (self.idle.val() || self.is_noc.val());
        self.noc_request.next = self.request.q.val();
        if self.noc_is_next.val() {
            self.willing.next = self.noc_grant.val()
                && !self.loops.active.val()
                && self.phase.val() == self.next_up.row.val().get_bits::<3>(0);
        } else {
            self.willing.next = self.loops.free.val()
                && self.phase.val() == 0
                && (self.idle.val() || !self.is_noc.val());
        }

        for s in 0..self.stale_grant.len() {
            self.stale_grant[s].clock.next = self.clock.val();
            self.stale_grant[s].reset.next = self.reset.val();
            self.stale_grant[s].active.next = !self.request.q.val();
            self.granted[s].clock.next = self.clock.val();
            self.granted[s].d.next = self.noc_grant.val();
            if self.noc_is_next.val() {
                self.willing.next = self.granted[s].q.val()
                    && !self.stale_grant[s].busy.val()
                    && !self.loops.active.val()
                    && self.phase.val() == self.next_up.row.val().get_bits::<3>(0);
            }
        }

        // An automorphism, or the second half of a transform: E beats of each prime.
        self.loops.inner_count.next = self.lanes.val().to_bits();
        self.loops.outer_count.next = self.primes.val();
        self.offset.next = self.loops.outer.val() << self.lanes_log.val() | self.loops.inner.val();
        self.auto_read.d.next.sides = 0.into();
        self.auto_read.d.next.skipped = 0.into();
        self.auto_read.d.next.row = 0.into();
        self.result_write.d.next.skipped = 0.into();
        self.result_write.d.next.sides = 0.into();
        self.result_write.d.next.row = 0.into();
        self.exponent.d.next = self.now.exponent.val().get_bits::<13>(0);
        if self.loops.active.val() && !self.is_noc.val() {
            self.result_write.d.next.sides = 3.into();
            self.result_write.d.next.row = (self.now.dst.val() << self.lanes_log.val() << 2
                | self.offset.val())
            .get_bits::<16>(0);
            if self.now.op.val() == Opcode::Automorph {
                self.result_write.d.next.sides = bits::<2>(1) << self.now.dst_side.val();
                self.auto_read.d.next.sides = bits::<2>(1) << self.now.side.val();
                self.auto_read.d.next.row = (self.now.src.val() << self.lanes_log.val() << 2
                    | self.offset.val())
                .get_bits::<16>(0);
            }
        }
        for v in 0..self.walk.len() {
            self.walk[v].word.next = self.loops.word.val();
            self.walk[v].limb.next = self.loops.outer.val().get_bits::<2>(0);
            self.walk[v].beat.next = self.loops.inner.val();
            self.walk[v].registers[0].next = self.now.src.val().get_bits::<8>(0);
            self.walk[v].registers[1].next = self.now.dst.val().get_bits::<8>(0);
            self.loops.outer_count.next = self.walk[v].count.val();
            if self.loops.active.val() && !self.is_noc.val() {
                self.result_write.d.next.row = self.walk[v].rows[1].val();
                if self.now.op.val() == Opcode::Automorph {
                    self.auto_read.d.next.row = self.walk[v].rows[0].val();
                }
            }
        }
        self.auto_reading.d.next = self.auto_read.q.val().sides.any();
        self.auto_valid.next = self.auto_reading.q.val();
        self.auto_exponent.next = self.exponent.q.val();

        // The NoC: a block of rows a pitch apart, then a pause to the end of the period.
        if self.is_noc.val() {
            self.loops.inner_count.next = self.period.val();
            self.loops.outer_count.next = self.now.count.val();
        }
        self.along_block.d.next = 0.into();
        if self.loops.active.val() && !self.loops.ends_inner.val() {
            self.along_block.d.next = self.along_block.q.val() + self.now.pitch.val();
        }
        self.noc_read.d.next.sides = 0.into();
        self.noc_read.d.next.skipped = 0.into();
        self.noc_read.d.next.row = 0.into();
        if self.loops.active.val()
            && self.is_noc.val()
            && self.loops.inner.val() < self.block_rows.val()
        {
            self.noc_read.d.next.sides = bits::<2>(1) << self.now.side.val();
            self.noc_read.d.next.row =
                (self.now.row.val() + self.loops.outer.val() + self.along_block.q.val())
                    .get_bits::<16>(0);
        }
        self.noc_write.d.next = self.noc_read.d.val();
        self.noc_reading.d.next = self.noc_read.q.val().sides.any();
        self.noc_valid.next = self.noc_reading.q.val();

        self.read.next = self.auto_read.q.val();
        if self.noc_read.q.val().sides.any() {
            self.read.next = self.noc_read.q.val();
        }
        for l in 0..self.lanes.val() {
            self.auto_data[l].next =
                self.read_data[l].val() | self.read_data[self.lanes.val() + l].val();
        }
        for s in 0..self.far_read.len() {
            self.far_read[s].clock.next = self.clock.val();
            for l in 0..self.lanes.val() {
                self.far_read[s].d[l].next =
                    self.read_data[l].val() | self.read_data[self.lanes.val() + l].val();
            }
            self.auto_data.next = self.far_read[s].q.val();
        }
        self.order.gathers.next = self.now.op.val() == Opcode::Gather;
        self.order.read_data.next = self.auto_data.val();
        self.noc_send.next = self.order.send.val();
        self.order.receive.next = self.noc_receive.val();
        self.auto_pad.d.next = self.permuted.val();
        self.ntt_pad.d.next = self.transformed.val();

        self.write.next = self.result_write.q.val();
        self.vector.next = self.auto_pad.q.val();
        if self.noc_write.q.val().sides.any() {
            self.write.next = self.noc_write.q.val();
            self.vector.next = self.order.write_data.val();
        }
        for l in 0..self.write_data.lanes() {
            self.write_data[l].next = self.vector[l % self.lanes.val()].val();
        }
        if self.result_write.q.val().sides.all() {
            self.write_data.next = self.ntt_pad.q.val();
        }
        for s in 0..self.far_written.len() {
            self.far_written[s].clock.next = self.clock.val();
            self.far_written[s].d.next = self.vector.val();
            self.far_transformed[s].clock.next = self.clock.val();
            self.far_transformed[s].d.next = self.result_write.q.val().sides.all();
            for l in 0..self.write_data.lanes() {
                self.write_data[l].next = self.far_written[s].q[l % self.lanes.val()].val();
            }
            if self.far_transformed[s].q.val() {
                self.write_data.next = self.ntt_pad.q.val();
            }
        }
    }
}
