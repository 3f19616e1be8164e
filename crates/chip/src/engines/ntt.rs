//! The engine of the two sysNTTUs.

use ive_config::{Config, PRIME_COUNT};
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::{Geometry, Queue};
use ive_modarith::Prime;

use super::centre::Centre;
use super::gemm_feed::GemmFeed;
use super::limb_walk::LimbWalk;
use super::loops::Loops;
use crate::control::{Fields, Opcode};
use crate::memory::Request;
use crate::stages::optional_vector;
use crate::{InstructionWord, Number, Timing, number};

/// One step of a transform.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct NttStep {
    valid: Bit,
    inverse: Bit,
    scale: Bit,
    prime: Prime,
}

/// The engine, for transforms and for tiles. Side 0 goes to one sysNTTU and side 1 to the other, in step.
#[derive(Clone, LogicBlock)]
pub(crate) struct NttEngine {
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
    /// A request to read a row of the register file.
    pub(crate) read: Signal<Out, Request>,
    /// That row.
    pub(crate) read_data: Bus<In>,
    /// For each bank of digits, a request to read a row.
    pub(crate) digit_reads: Vec<Signal<Out, Request>>,
    /// That row.
    pub(crate) digits: Bus<In>,
    /// A request to read a row of the database buffer.
    pub(crate) db_read: Signal<Out, Request>,
    /// That row.
    pub(crate) db_row: Bus<In>,
    /// A request to write the residue bank, with the row that the sysNTTUs give in the same cycle.
    pub(crate) residue_write: Signal<Out, Request>,
    /// To both sysNTTUs: a beat of a polynomial is offered.
    pub(crate) ntt_valid: Signal<Out, Bit>,
    /// Its transform is an inverse.
    pub(crate) ntt_inverse: Signal<Out, Bit>,
    /// Its result is to be scaled.
    pub(crate) ntt_scale: Signal<Out, Bit>,
    /// Its prime.
    pub(crate) ntt_prime: Signal<Out, Prime>,
    /// The beat: one side for each sysNTTU.
    pub(crate) ntt_row: Bus<Out>,
    /// To both sysNTTUs: a beat of a tile is offered.
    pub(crate) gemm_valid: Signal<Out, Bit>,
    /// It is the tile's last.
    pub(crate) gemm_last: Signal<Out, Bit>,
    /// Its prime.
    pub(crate) gemm_prime: Signal<Out, Prime>,
    /// Its database words.
    pub(crate) gemm_db: Bus<Out>,
    /// Its query words, for each sysNTTU.
    pub(crate) gemm_queries: Vec<Bus<Out>>,
    lanes: Constant<Number>,
    primes: Constant<Number>,
    tile_width: Constant<Number>,
    lanes_log: Constant<Number>,
    segment_log: Constant<Number>,
    step_words: Constant<Number>,
    /// The first segment of each term.
    segments: Constant<Bits<4>>,
    next_up: Fields,
    now: Fields,
    loops: Loops,
    walk: Vec<LimbWalk>,
    /// The row that has been read is a modulus switch's.
    switching: Vec<Delay<Bit>>,
    centres: Vec<Shared<Centre>>,
    is_gemm: Signal<Local, Bit>,
    is_digits: Signal<Local, Bit>,
    offset: Signal<Local, Number>,
    digit_read: Signal<Local, Request>,
    lane: Narrow<Local, 32>,
    db_word: Delay<Number>,
    starts_tile: Delay<Bit>,
    /// In Winograd's array: this is a tile's extra step, which reads no queries.
    closes_tile: Vec<ResetDelay<Bit>>,
    transform: ResetDelay<NttStep>,
    residues: ResetDelay<Request>,
    feed: GemmFeed,
    /// With stages: a row beside its memory, then on its way to the arrays, then at their inputs.
    fetched: Vec<Delay<Lanes>>,
    far_row: Vec<Delay<Lanes>>,
    entering: Vec<Delay<Lanes>>,
    far_db_row: Vec<Delay<Lanes>>,
}

impl NttEngine {
    pub(crate) fn new(config: &Config, timing: &Timing) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let (words, feed): (usize, GemmFeed) =
            (geometry.row_words(), GemmFeed::new(config, timing));
        let variable: usize = geometry.has_variable_limbs.into();
        build!(Self {
            name: Name::new("ntt_engine", "Feeds the two sysNTTUs, for transforms and for GEMM tiles."),
            read_data: Bus::new(words),
            digit_reads: vec![Signal::default(); 2],
            digits: Bus::new(words),
            db_row: Bus::new(words),
            ntt_row: Bus::new(words),
            gemm_db: feed.db.clone(),
            gemm_queries: feed.queries.clone(),
            lanes: number(geometry.lanes),
            primes: number(PRIME_COUNT),
            tile_width: number(geometry.tile_width()),
            lanes_log: number(clog2(geometry.lanes)),
            segment_log: number(clog2(geometry.segment_lanes())),
            step_words: number(geometry.terms),
            segments: Constant::new((1u64 | 1 << (geometry.segments() / geometry.terms % geometry.segments())).into()),
            closes_tile: vec![ResetDelay::default(); geometry.tile_steps(0)],
            loops: Loops::new(timing, Queue::Ntt),
            walk: LimbWalk::for_engine(&geometry, Queue::Ntt, 1),
            switching: vec![Delay::new(Timing::READ + timing.stages + timing.entry()); variable],
            centres: Shared::repeat(Centre::default(), variable * words),
            lane: Narrow::with_bits(clog2(geometry.lanes)),
            db_word: Delay::narrow(clog2(geometry.db_rows() * words), 1),
            transform: ResetDelay::new(Timing::READ),
            residues: ResetDelay::new(timing.ntt_out),
            fetched: optional_vector(words, timing.entry()),
            far_row: vec![Delay::vector(words, timing.stages - timing.entry()); timing.entry()],
            entering: optional_vector(words, timing.entry()),
            far_db_row: optional_vector(words, timing.stages),
            feed;
            clock, reset, phase, head, idle, willing, launch, finished, read, db_read,
            residue_write, ntt_valid, ntt_inverse, ntt_scale, ntt_prime, gemm_valid, gemm_last,
            gemm_prime, next_up, now, is_gemm, is_digits, offset, digit_read, starts_tile
        })
    }
}

impl Logic for NttEngine {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, db_word);
        clock!(self, clock, loops, starts_tile, transform, residues, feed);
        self.loops.reset.next = self.reset.val();
        self.transform.reset.next = self.reset.val();
        self.residues.reset.next = self.reset.val();
        self.feed.reset.next = self.reset.val();
        self.next_up.word.next = self.head.val();
        self.loops.head.next = self.head.val();
        self.loops.launch.next = self.launch.val();
        self.finished.next = self.loops.finished.val();
        self.now.word.next = self.loops.word.val();
        self.is_gemm.next = self.now.op.val() == Opcode::Gemm;
        self.is_digits.next =
            self.now.op.val() == Opcode::DigitNtt || self.now.op.val() == Opcode::DigitMac;

        // The array empties between modes, and before a tile too short to let the last one drain.
        if self.next_up.op.val() == Opcode::Gemm {
            self.willing.next = self.loops.free.val()
                && self.phase.val() == self.next_up.row.val().get_bits::<3>(0)
                && (self.idle.val()
                    || self.is_gemm.val()
                        && self.next_up.count.val() << self.next_up.slices_log.val()
                            >= self.tile_width.val());
        } else {
            self.willing.next = self.loops.free.val()
                && self.phase.val() == 0
                && (self.idle.val() || !self.is_gemm.val());
        }

        // A transform: E beats of each prime.
        self.loops.inner_count.next = self.lanes.val();
        self.loops.outer_count.next = self.primes.val();
        self.offset.next = self.loops.outer.val() << self.lanes_log.val() | self.loops.inner.val();
        self.read.next.sides = 0.into();
        self.read.next.skipped = 0.into();
        self.read.next.row =
            (self.now.src.val() << self.lanes_log.val() << 2 | self.offset.val()).get_bits::<16>(0);
        self.digit_read.next = self.read.val();
        self.digit_read.next.row = (self.now.pair.val() << self.lanes_log.val()
            | self.loops.inner.val())
        .get_bits::<16>(0);
        if self.loops.active.val() && !self.is_digits.val() {
            self.read.next.sides = 3.into();
        }
        for bank in 0..2 {
            self.digit_reads[bank].next = self.digit_read.val();
        }
        if self.loops.active.val() && self.is_digits.val() {
            self.digit_read.next.sides = 3.into();
            if self.now.single.val() {
                self.digit_read.next.sides = 1.into();
            }
            for bank in 0..2 {
                if self.now.bank.val().index() == bank {
                    self.digit_reads[bank].next = self.digit_read.val();
                }
            }
        }
        self.transform.d.next.valid = self.loops.active.val() && !self.is_gemm.val();
        self.transform.d.next.inverse =
            self.now.inverse.val() || self.now.op.val() == Opcode::Residues;
        self.transform.d.next.scale = self.now.scale.val() || self.now.op.val() != Opcode::Ntt;
        self.transform.d.next.prime = self.loops.outer.val().get_bits::<2>(0);
        self.ntt_valid.next = self.transform.q.val().valid;
        self.ntt_inverse.next = self.transform.q.val().inverse;
        self.ntt_scale.next = self.transform.q.val().scale;
        self.ntt_prime.next = self.transform.q.val().prime;
        self.ntt_row.next = self.read_data.val() | self.digits.val();
        self.residues.d.next.sides = 0.into();
        self.residues.d.next.skipped = 0.into();
        self.residues.d.next.row = 0.into();
        if self.loops.active.val() && self.now.op.val() == Opcode::Residues {
            self.residues.d.next.sides = 3.into();
            self.residues.d.next.row = self.offset.val().get_bits::<16>(0);
        }
        self.residue_write.next = self.residues.q.val();
        for v in 0..self.walk.len() {
            self.walk[v].word.next = self.loops.word.val();
            self.walk[v].limb.next = self.loops.outer.val().get_bits::<2>(0);
            self.walk[v].beat.next = self.loops.inner.val();
            self.walk[v].registers[0].next = self.now.src.val().get_bits::<8>(0);
            self.loops.outer_count.next = self.walk[v].count.val();
            self.transform.d.next.prime = self.walk[v].prime.val();
            self.read.next.row = self.walk[v].rows[0].val();
            if self.loops.active.val() && self.now.op.val() == Opcode::Residues {
                self.residues.d.next.row = self.walk[v].prime.val().get_bits::<16>(0)
                    << self.lanes_log.val()
                    | self.loops.inner.val().get_bits::<16>(0);
            }
            // A modulus switch reads the first limb again for each other prime.
            if self.walk[v].is_switch.val() {
                self.transform.d.next.scale = false;
                self.read.next.row = (self.now.src.val() << self.lanes_log.val() << 2
                    | self.loops.inner.val())
                .get_bits::<16>(0);
            }
            self.switching[v].clock.next = self.clock.val();
            self.switching[v].d.next = self.walk[v].is_switch.val();
            for l in 0..self.centres.len() {
                self.centres[l].enable.next = self.switching[v].q.val();
                self.centres[l].x.next = self.read_data[l].val();
                self.ntt_row[l].next = self.centres[l].y.val() | self.digits[l].val();
            }
        }

        // A tile: the query rows once for each slice, and the database words straight through.
        self.lane.next =
            self.now.lane.val() + (self.loops.outer.val() << self.now.slice_lanes_log.val());
        if self.is_gemm.val() {
            self.loops.inner_count.next = self.now.count.val();
            self.loops.outer_count.next = bits::<32>(1) << self.now.slices_log.val();
            self.read.next.row = (self.now.row.val() + self.loops.inner.val()).get_bits::<16>(0);
            self.read.next.skipped =
                !(self.segments.val() << (self.lane.val() >> self.segment_log.val()));
        }
        for i in 0..self.closes_tile.len() {
            self.closes_tile[i].clock.next = self.clock.val();
            self.closes_tile[i].reset.next = self.reset.val();
            self.closes_tile[i].d.next = self.is_gemm.val()
                && self.loops.active.val()
                && self.loops.ends_inner.val()
                && self.loops.outer.val() == !(!bits::<32>(0) << self.now.slices_log.val());
            // The loops go round once more, for that one step.
            if self.closes_tile[i].q.val() {
                self.loops.inner_count.next = 1.into();
                self.read.next.skipped = 15.into();
            }
            if self.is_gemm.val() {
                self.loops.outer_count.next = (bits::<32>(1) << self.now.slices_log.val()) + 1;
            }
        }
        self.feed.step.next.valid = self.loops.active.val() && self.is_gemm.val();
        self.feed.step.next.last = self.loops.is_last.val();
        self.feed.step.next.prime = self.now.prime.val().get_bits::<2>(0);
        self.feed.step.next.lane = self.lane.val().get_bits::<8>(0);
        self.feed.step.next.word =
            (self.db_word.q.val() & ((self.lanes.val() << 1) - 1)).get_bits::<8>(0);
        self.starts_tile.d.next = self.launch.val();
        if self.launch.val() {
            self.db_word.d.next = self.next_up.db.val();
        } else if self.feed.step.val().valid {
            self.db_word.d.next =
                self.db_word.q.val() + (self.step_words.val() << self.now.width_log.val());
        }
        self.db_read.next.sides = 0.into();
        self.db_read.next.skipped = 0.into();
        self.db_read.next.row =
            (self.db_word.q.val() >> self.lanes_log.val() >> 1).get_bits::<16>(0);
        if self.feed.step.val().valid
            && (self.starts_tile.q.val() || !self.feed.step.val().word.any())
        {
            self.db_read.next.sides = 3.into();
        }
        self.feed.query_row.next = self.read_data.val();
        self.feed.db_row.next = self.db_row.val();
        // Queries share the transforms' wires as far as the arrays.
        for s in 0..self.fetched.len() {
            self.fetched[s].clock.next = self.clock.val();
            self.far_row[s].clock.next = self.clock.val();
            self.entering[s].clock.next = self.clock.val();
            self.far_db_row[s].clock.next = self.clock.val();
            self.fetched[s].d.next = self.read_data.val() | self.digits.val();
            self.far_row[s].d.next = self.fetched[s].q.val();
            for l in 0..self.centres.len() {
                self.centres[l].x.next = self.fetched[s].q[l].val();
                self.far_row[s].d[l].next = self.centres[l].y.val();
            }
            self.entering[s].d.next = self.far_row[s].q.val();
            self.ntt_row.next = self.entering[s].q.val();
            self.feed.query_row.next = self.far_row[s].q.val();
            self.far_db_row[s].d.next = self.db_row.val();
            self.feed.db_row.next = self.far_db_row[s].q.val();
        }
        self.gemm_valid.next = self.feed.valid.val();
        self.gemm_last.next = self.feed.last.val();
        self.gemm_prime.next = self.feed.prime.val();
        self.gemm_db.next = self.feed.db.val();
        for side in 0..2 {
            self.gemm_queries[side].next = self.feed.queries[side].val();
        }
    }
}
