//! The whole unit: E cells and their one controller.

use ive_config::{Config, Gadget, LimbCount, PRIME_BITS, PRIME_COUNT, SHORT_LIMBS};
use ive_hdl::Sleep;
use ive_hdl::prelude::*;

use crate::cell::Cell;
use crate::digits::{Base, Extract};
use crate::rebuild::{Rebuild, SumStep};
use crate::rounding::Rounding;
use crate::rounding_cell::{RoundingCell, RoundingControl};

/// The inverse Chinese remainder theorem unit: rebuilds coefficients and cuts them into ℓ digits.
///
/// A vector of coefficients comes as four beats: its residues for primes 0 to 3, each already
/// multiplied by (Q/q)^-1, where q is that prime and Q the product of all four. Its digits leave on
/// consecutive cycles, lowest first, so the unit takes a vector every ℓ cycles. That is twice as fast
/// as a core's two sysNTTUs can transform each digit under each prime.
///
/// With variable limbs it also takes a *short* vector, which leaves out prime 0, and can round away a
/// coefficient's low bits. The base, the count and the sign of the digits must then come with every
/// beat, and the pause after a vector is ℓ − 2 cycles, or one if that is more.
#[derive(Clone, LogicBlock)]
pub struct ICrtu {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high. Drops all work in flight.
    pub reset: Signal<In, Bit>,
    /// A beat can be taken. Low for ℓ − 4 cycles after each fourth beat.
    pub in_ready: Signal<Out, Bit>,
    /// A beat is offered.
    pub in_valid: Signal<In, Bit>,
    /// log2 of the digits' base z, 14 to 22. Like the two below, it is read with the fourth beat.
    pub in_base_bits: Signal<In, Bits<5>>,
    /// The digit count ℓ, 5 to 8.
    pub in_length: Signal<In, Bits<4>>,
    /// Digits are in \[−z/2, z/2), not \[0, z).
    pub in_signed: Signal<In, Bit>,
    /// With a vector's first beat: it is short. Only a unit of variable limbs has this port.
    pub in_short: Bus<In, Bit>,
    /// Residues for one prime q, times (Q/q)^-1.
    pub in_data: Bus<In>,
    /// A vector of digits is given.
    pub out_valid: Signal<Out, Bit>,
    /// They are the highest digits.
    pub out_last: Signal<Out, Bit>,
    /// Digits, in two's complement.
    pub out_data: Bus<Out>,
    sleep: Vec<Sleep>,
    own_clock: Signal<Local, Clock>,
    least_bits: Param,
    beats: Constant<Bits<4>>,
    /// The digits that are cut while a short vector comes in.
    hidden_digits: Constant<Bits<4>>,
    taken: Signal<Local, Bit>,
    is_fourth: Signal<Local, Bit>,
    prime: ResetDelay<Bits<PRIME_BITS>>,
    pause: ResetDelay<Bits<3>>,
    was_fourth: ResetDelay<Bit>,
    steps: ResetDelay<SumStep>,
    bases: Delay<Base>,
    lengths: Delay<Bits<4>>,
    base: Delay<Base>,
    digits_left: ResetDelay<Bits<4>>,
    valid: ResetDelay<Bit>,
    last: Delay<Bit>,
    cells: Vec<Shared<Cell>>,
    /// The prime of the beat that is offered.
    offered: Vec<Signal<Local, Bits<PRIME_BITS>>>,
    control: Vec<RoundingControl>,
    rounding_cells: Vec<Shared<RoundingCell>>,
}

/// Cycles from the fourth beat until the controller tells the cells to finish.
const FINISH: usize = 1 + Rebuild::ARRIVAL - Cell::LEAD;

impl ICrtu {
    /// Cycles from a vector's fourth beat to its first digits, with fixed limbs.
    pub const LATENCY: usize = FINISH + Cell::LEAD + Extract::LATENCY;

    /// Cycles from a vector's last beat to its first digits.
    pub fn latency(config: &Config) -> usize {
        let can_round: bool = config.chip().limbs == LimbCount::Variable;
        if can_round { FINISH + Cell::LEAD + Rounding::LATENCY } else { Self::LATENCY }
    }

    /// The unit for this configuration.
    pub fn new(config: &Config) -> Self {
        Self::piece(config, config.chip().lanes)
    }

    /// Some `lanes` of it, with a controller of their own.
    #[doc(hidden)]
    pub fn piece(config: &Config, lanes: usize) -> Self {
        let variable: usize = usize::from(config.chip().limbs == LimbCount::Variable);
        let summary: &str = "Inverse CRT and gadget decomposition: four beats of scaled residues \
                             in, one beat for each digit out.";
        Self {
            name: Name::new("icrtu", summary),
            clock: Signal::default(),
            reset: Signal::default(),
            in_ready: Signal::default(),
            in_valid: Signal::default(),
            in_base_bits: Signal::default(),
            in_length: Signal::default(),
            in_signed: Signal::default(),
            in_short: Bus::new(variable),
            in_data: Bus::new(lanes),
            out_valid: Signal::default(),
            out_last: Signal::default(),
            out_data: Bus::new(lanes),
            sleep: Sleep::for_chip(
                config.chip(),
                Self::latency(config) + Gadget::LENGTHS.end() - 1,
            ),
            own_clock: Signal::default(),
            least_bits: Param::new(*Gadget::BASE_BITS.start()),
            beats: Constant::new(PRIME_COUNT.to_bits()),
            hidden_digits: Constant::new((SHORT_LIMBS - 1).to_bits()),
            taken: Signal::default(),
            is_fourth: Signal::default(),
            prime: ResetDelay::default(),
            pause: ResetDelay::default(),
            was_fourth: ResetDelay::default(),
            steps: ResetDelay::new(Rebuild::ARRIVAL - Cell::LEAD),
            bases: Delay::new(FINISH),
            lengths: Delay::new(FINISH),
            base: Delay::default(),
            digits_left: ResetDelay::default(),
            valid: ResetDelay::new(Self::LATENCY - FINISH - 1),
            last: Delay::new(Self::LATENCY - FINISH - 1),
            cells: Shared::repeat(Cell::default(), lanes * (1 - variable)),
            offered: vec![Signal::default(); variable],
            control: vec![RoundingControl::new(FINISH); variable],
            rounding_cells: Shared::repeat(RoundingCell::default(), lanes * variable),
        }
    }
}

impl Logic for ICrtu {
    #[hdl_gen]
    fn update(&mut self) {
        self.own_clock.next = self.clock.val();
        for i in 0..self.sleep.len() {
            self.sleep[i].clock.next = self.clock.val();
            self.sleep[i].reset.next = self.reset.val();
            self.sleep[i].active.next = self.in_valid.val();
            self.own_clock.next = self.sleep[i].gated.val();
        }
        dff_setup!(self, own_clock, pause, base, digits_left);
        clock!(self, own_clock, prime, was_fourth, steps, bases, lengths, valid, last);
        self.prime.reset.next = self.reset.val();
        self.pause.reset.next = self.reset.val();
        self.was_fourth.reset.next = self.reset.val();
        self.steps.reset.next = self.reset.val();
        self.digits_left.reset.next = self.reset.val();
        self.valid.reset.next = self.reset.val();

        self.in_ready.next = !self.pause.q.val().any();
        self.taken.next = self.in_valid.val() && self.in_ready.val();
        self.is_fourth.next = self.taken.val() && self.prime.q.val().all();
        self.prime.d.next = self.prime.q.val() + self.taken.val();
        if self.is_fourth.val() {
            self.pause.d.next = (self.in_length.val() - self.beats.val()).get_bits::<3>(0);
        } else if !self.in_ready.val() {
            self.pause.d.next = self.pause.q.val() - 1;
        }

        // There is always a pause after the fourth beat, and the sum is finished in it.
        self.was_fourth.d.next = self.is_fourth.val();
        self.steps.d.next.add = self.taken.val();
        self.steps.d.next.keep = self.taken.val() || self.prime.q.val().any();
        self.steps.d.next.finish = self.was_fourth.q.val();

        self.bases.d.next.extra_bits =
            (self.in_base_bits.val() - self.least_bits.val().to_bits::<5>()).get_bits::<4>(0);
        self.bases.d.next.is_signed = self.in_signed.val();
        self.lengths.d.next = self.in_length.val();
        if self.steps.q.val().finish {
            self.base.d.next = self.bases.q.val();
            self.digits_left.d.next = self.lengths.q.val();
        } else if self.digits_left.q.val().any() {
            self.digits_left.d.next = self.digits_left.q.val() - 1;
        }
        self.valid.d.next = self.digits_left.q.val().any();
        self.last.d.next = self.digits_left.q.val() == 1;
        self.out_valid.next = self.valid.q.val();
        self.out_last.next = self.last.q.val();

        for i in 0..self.cells.len() {
            self.cells[i].clock.next = self.own_clock.val();
            self.cells[i].valid.next = self.taken.val();
            self.cells[i].prime.next = self.prime.q.val();
            self.cells[i].residue.next = self.in_data[i].val();
            self.cells[i].next_step.next = self.steps.q.val();
            self.cells[i].next_base.next = self.base.q.val();
            self.out_data[i].next = self.cells[i].digit.val();
        }

        for v in 0..self.control.len() {
            self.offered[v].next = self.prime.q.val();
            if !self.prime.q.val().any() && self.taken.val() && self.in_short[v].val() {
                self.offered[v].next = 1.into();
            }
            self.prime.d.next = self.offered[v].val() + self.taken.val();
            if self.is_fourth.val() {
                self.pause.d.next = 1.into();
                if self.in_length.val() > self.hidden_digits.val() {
                    self.pause.d.next =
                        (self.in_length.val() - self.hidden_digits.val()).get_bits::<3>(0);
                }
            }
            // One cut more drops the low bits.
            if self.steps.q.val().finish {
                self.digits_left.d.next = self.lengths.q.val() + 1;
            }
            self.control[v].clock.next = self.own_clock.val();
            self.control[v].base_bits.next = self.in_base_bits.val();
            self.control[v].length.next = self.in_length.val();
            self.control[v].starts.next = self.taken.val() && !self.prime.q.val().any();
            self.control[v].finish.next = self.steps.q.val().finish;
            self.control[v].base.next = self.base.q.val();
            self.control[v].cuts_left.next = self.digits_left.q.val();
            self.valid.d.next =
                self.digits_left.q.val().any() && !self.control[v].is_dropping.val();
            for i in 0..self.rounding_cells.len() {
                self.rounding_cells[i].clock.next = self.own_clock.val();
                self.rounding_cells[i].valid.next = self.taken.val();
                self.rounding_cells[i].prime.next = self.offered[v].val();
                self.rounding_cells[i].residue.next = self.in_data[i].val();
                self.rounding_cells[i].next_step.next = self.steps.q.val();
                self.rounding_cells[i].next_centring.next = self.control[v].centring.val();
                self.rounding_cells[i].next_cut.next = self.control[v].cut.val();
                self.out_data[i].next = self.rounding_cells[i].digit.val();
            }
        }
    }
}
