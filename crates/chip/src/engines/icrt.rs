//! The engine of the iCRTU.

use ive_config::{PRIME_COUNT, SHORT_LIMBS};
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::{Geometry, Queue, field};

use super::loops::Loops;
use crate::control::{Fields, LimbField};
use crate::memory::Request;
use crate::stages::optional_vector;
use crate::{InstructionWord, Number, Timing, number};

/// What goes to the iCRTU with a vector of residues.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct IcrtStep {
    valid: Bit,
    base_bits: Bits<5>,
    length: Bits<4>,
    centred: Bit,
}

/// The engine.
///
/// It takes ℓ steps for each beat: the first four read its residues, and each later writes one digit.
///
/// With variable limbs a beat takes `Geometry::digit_period` steps, and may have only three residues.
#[derive(Clone, LogicBlock)]
pub(crate) struct IcrtEngine {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The instruction at the head of this engine's queue.
    pub(crate) head: Signal<In, InstructionWord>,
    /// The head could launch in this cycle.
    pub(crate) willing: Signal<Out, Bit>,
    /// The head launches.
    pub(crate) launch: Signal<In, Bit>,
    /// The oldest launched instruction is done.
    pub(crate) finished: Signal<Out, Bit>,
    /// A request to read a row of the residue bank.
    pub(crate) read: Signal<Out, Request>,
    /// That row.
    pub(crate) read_data: Bus<In>,
    /// To the iCRTU: a beat is offered.
    pub(crate) valid: Signal<Out, Bit>,
    /// The bits in a digit.
    pub(crate) base_bits: Signal<Out, Bits<5>>,
    /// The count of digits.
    pub(crate) length: Signal<Out, Bits<4>>,
    /// Digits are signed.
    pub(crate) centred: Signal<Out, Bit>,
    /// The vector has no residues for the first prime.
    pub(crate) short: Bus<Out, Bit>,
    /// It takes a step. With fixed limbs every step gives a digit, so those are counted instead.
    pub(crate) busy: Bus<Out, Bit>,
    /// The beat.
    pub(crate) residues: Bus<Out>,
    /// A vector of digits from the iCRTU.
    pub(crate) digits: Bus<In>,
    /// For each bank of digits, a request to write a row.
    pub(crate) writes: Vec<Signal<Out, Request>>,
    /// The digits, on both sides of that row.
    pub(crate) write_data: Bus<Out>,
    lanes: Param,
    primes: Constant<Number>,
    lanes_log: Constant<Number>,
    now: Fields,
    loops: Loops,
    limbs: Vec<LimbField>,
    is_short: Vec<Delay<Bit>>,
    /// By length: the steps of a short beat. A long one has one more.
    short_period: Vec<Constant<Number>>,
    /// The prime that is read, and the digit that is written.
    places: Vec<Signal<Local, Bits<4>>>,
    step: ResetDelay<IcrtStep>,
    digit: Narrow<Local, 32>,
    write: ResetDelay<Request>,
    bank: Delay<Bit>,
    /// With stages: the residues at the iCRTU's inputs.
    entering: Vec<Delay<Lanes>>,
}

impl IcrtEngine {
    pub(crate) fn new(geometry: &Geometry, timing: &Timing) -> Self {
        let variable: usize = geometry.has_variable_limbs.into();
        let period = |length: usize| number(geometry.digit_period(SHORT_LIMBS, length));
        build!(Self {
            short: Bus::new(variable),
            busy: Bus::new(variable.max(timing.entry())),
            entering: optional_vector(geometry.lanes, timing.entry()),
            limbs: LimbField::for_chip(geometry),
            is_short: vec![Delay::new(Timing::READ); variable],
            short_period: (0..=field::length.max() as usize).map(period).collect(),
            places: vec![Signal::default(); 2 * variable],
            name: Name::new("icrt_engine", "Feeds the iCRTU from the residue bank, and stores its digits."),
            read_data: Bus::new(geometry.row_words()),
            residues: Bus::new(geometry.lanes),
            digits: Bus::new(geometry.lanes),
            writes: vec![Signal::default(); 2],
            write_data: Bus::new(geometry.row_words()),
            lanes: Param::new(geometry.lanes),
            primes: number(PRIME_COUNT),
            lanes_log: number(clog2(geometry.lanes)),
            loops: Loops::new(timing, Queue::Icrt),
            step: ResetDelay::new(Timing::READ),
            digit: Narrow::with_bits(clog2(Geometry::BANK_DIGITS)),
            write: ResetDelay::new(timing.digit_write),
            bank: Delay::new(timing.digit_write);
            clock, reset, head, willing, launch, finished, read, valid, base_bits, length, centred, now
        })
    }
}

impl Logic for IcrtEngine {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, loops, step, write, bank);
        self.loops.reset.next = self.reset.val();
        self.step.reset.next = self.reset.val();
        self.write.reset.next = self.reset.val();
        self.loops.head.next = self.head.val();
        self.loops.launch.next = self.launch.val();
        self.willing.next = self.loops.free.val();
        self.finished.next = self.loops.finished.val();
        self.now.word.next = self.loops.word.val();
        self.loops.inner_count.next = self.now.length.val();
        self.loops.outer_count.next = self.lanes.val().to_bits();

        self.step.d.next.valid =
            self.loops.active.val() && self.loops.inner.val() < self.primes.val();
        self.step.d.next.base_bits = self.now.base_bits.val().get_bits::<5>(0);
        self.step.d.next.length = self.now.length.val().get_bits::<4>(0);
        self.step.d.next.centred = self.now.centred.val();
        self.read.next.sides = 0.into();
        self.read.next.skipped = 0.into();
        self.read.next.row = (self.loops.inner.val() << self.lanes_log.val()
            | self.loops.outer.val())
        .get_bits::<16>(0);
        if self.step.d.val().valid {
            self.read.next.sides = bits::<2>(1) << self.now.side.val();
        }
        self.valid.next = self.step.q.val().valid;
        self.base_bits.next = self.step.q.val().base_bits;
        self.length.next = self.step.q.val().length;
        self.centred.next = self.step.q.val().centred;

        self.digit.next = self.now.first.val() + self.loops.inner.val();
        self.write.d.next.sides = 0.into();
        self.write.d.next.skipped = 0.into();
        self.write.d.next.row = (self.digit.val() >> 1 << self.lanes_log.val()
            | self.loops.outer.val())
        .get_bits::<16>(0);
        if self.loops.active.val() {
            self.write.d.next.sides = bits::<2>(1) << (self.digit.val() & 1);
        }
        for v in 0..self.limbs.len() {
            self.limbs[v].word.next = self.loops.word.val();
            self.is_short[v].clock.next = self.clock.val();
            self.is_short[v].d.next = self.limbs[v].is_short.val();
            self.busy[v].next = self.loops.active.val();
            self.short[v].next = self.is_short[v].q.val();
            self.loops.inner_count.next = self.short_period[self.now.length.val().index()].val()
                + !self.limbs[v].is_short.val();

            // A short beat starts at prime 1, so its digits come a step sooner than a long one's.
            self.places[0].next =
                self.loops.inner.val().get_bits::<4>(0) + self.limbs[v].is_short.val();
            self.places[1].next = self.places[0].val() - 1;
            self.step.d.next.valid = self.loops.active.val()
                && self.places[0].val() < self.primes.val().get_bits::<4>(0);
            self.read.next.row = self.places[0].val().get_bits::<16>(0) << self.lanes_log.val()
                | self.loops.outer.val().get_bits::<16>(0);
            self.digit.next = self.now.first.val() + self.places[1].val().get_bits::<32>(0);
            self.write.d.next.row = (self.digit.val() >> 1 << self.lanes_log.val()
                | self.loops.outer.val())
            .get_bits::<16>(0);
            self.write.d.next.sides = 0.into();
            if self.loops.active.val()
                && self.places[1].val() < self.now.length.val().get_bits::<4>(0)
            {
                self.write.d.next.sides = bits::<2>(1) << (self.digit.val() & 1);
            }
        }
        self.bank.d.next = self.now.bank.val().any();
        for bank in 0..2 {
            self.writes[bank].next = self.write.q.val();
        }
        if self.bank.q.val() {
            self.writes[0].next.sides = 0.into();
        } else {
            self.writes[1].next.sides = 0.into();
        }
        for l in 0..self.lanes.val() {
            self.residues[l].next =
                self.read_data[l].val() | self.read_data[self.lanes.val() + l].val();
            self.write_data[l].next = self.digits[l].val();
            self.write_data[self.lanes.val() + l].next = self.digits[l].val();
        }
        for s in 0..self.entering.len() {
            self.busy[s].next = self.loops.active.val();
            self.entering[s].clock.next = self.clock.val();
            for l in 0..self.lanes.val() {
                self.entering[s].d[l].next =
                    self.read_data[l].val() | self.read_data[self.lanes.val() + l].val();
            }
            self.residues.next = self.entering[s].q.val();
        }
    }
}
