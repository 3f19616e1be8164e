//! One lane of a unit that can round, and the control that such lanes share.

use ive_config::{Gadget, MODULUS, PRIME_BITS};
use ive_hdl::prelude::*;

use crate::cell::Cell;
use crate::digits::Base;
use crate::rebuild::{Centring, Rebuild, SumStep};
use crate::rounding::{Cut, Rounding};

/// A [`Cell`] that can round. Its controls come as early as that one's.
#[derive(Clone, LogicBlock)]
pub(crate) struct RoundingCell {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A residue is taken.
    pub(crate) valid: Signal<In, Bit>,
    /// Selects its prime q.
    pub(crate) prime: Signal<In, Bits<PRIME_BITS>>,
    /// The residue, times (Q/q)^-1.
    pub(crate) residue: Signal<In, Word>,
    /// What the running sum will do in the next cycle.
    pub(crate) next_step: Signal<In, SumStep>,
    /// How the sum will be moved in the next cycle.
    pub(crate) next_centring: Signal<In, Centring>,
    /// What will be cut in the next cycle.
    pub(crate) next_cut: Signal<In, Cut>,
    /// A digit, in two's complement.
    pub(crate) digit: Signal<Out, Word>,
    step: Delay<SumStep>,
    centring: Delay<Centring>,
    cut: Delay<Cut>,
    rebuild: Rebuild,
    rounding: Rounding,
}

impl Default for RoundingCell {
    fn default() -> Self {
        build!(Self {
            name: Name::new("icrt_cell", "One lane: inverse CRT, rounding, then gadget digits."),
            step: Delay::new(Cell::LEAD),
            centring: Delay::new(Cell::LEAD),
            cut: Delay::new(Cell::LEAD),
            rebuild: Rebuild::new(true);
            clock, valid, prime, residue, next_step, next_centring, next_cut, digit, rounding
        })
    }
}

impl Logic for RoundingCell {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, step, centring, cut, rebuild, rounding);
        self.step.d.next = self.next_step.val();
        self.centring.d.next = self.next_centring.val();
        self.cut.d.next = self.next_cut.val();
        self.rebuild.valid.next = self.valid.val();
        self.rebuild.prime.next = self.prime.val();
        self.rebuild.residue.next = self.residue.val();
        self.rebuild.step.next = self.step.q.val();
        self.rebuild.raise[0].next = self.centring.q.val().raise;
        self.rebuild.lower[0].next = self.centring.q.val().lower;
        self.rounding.load.next = self.step.q.val().finish;
        self.rounding.coefficient.next = self.rebuild.coefficient.val();
        self.rounding.cut.next = self.cut.q.val();
        self.digit.next = self.rounding.digit.val();
    }
}

/// Works out what a gadget drops, and tells the cells when to centre and what to cut.
#[derive(Clone, LogicBlock)]
pub(crate) struct RoundingControl {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// The bits in a digit, for the beat that is offered.
    pub(crate) base_bits: Signal<In, Bits<5>>,
    /// The count of digits, for that beat.
    pub(crate) length: Signal<In, Bits<4>>,
    /// A vector's first beat is taken.
    pub(crate) starts: Signal<In, Bit>,
    /// The cells are told to finish their sums.
    pub(crate) finish: Signal<In, Bit>,
    /// From the cycle after `finish`: the kind of digit.
    pub(crate) base: Signal<In, Base>,
    /// From the cycle after `finish`: the cuts still to come.
    pub(crate) cuts_left: Signal<In, Bits<4>>,
    /// For the cells: how to move their sums.
    pub(crate) centring: Signal<Out, Centring>,
    /// For the cells: what to cut.
    pub(crate) cut: Signal<Out, Cut>,
    /// The cut is the first, which gives no digit.
    pub(crate) is_dropping: Signal<Out, Bit>,
    top_bit: Constant<Bits<9>>,
    least_bits: Constant<Bits<7>>,
    /// ℓ·log2 z, and the same a cycle later.
    product: Signal<Local, Bits<9>>,
    covered: Delay<Bits<9>>,
    /// The bits below those: negative for an exact gadget.
    below: Signal<Local, Bits<9>>,
    started: Delay<Bit>,
    raise: Delay<Bit>,
    due: Delay<Bits<9>>,
    dropping: Delay<Bit>,
    dropped: Delay<Bits<7>>,
    rounds: Delay<Bit>,
}

impl RoundingControl {
    /// For a unit that tells its cells to finish this many cycles after a vector's last beat.
    pub(crate) fn new(finish: usize) -> Self {
        build!(Self {
            name: Name::new("rounding_control", "When the cells centre, and what they cut."),
            top_bit: Constant::new(MODULUS.ilog2().to_bits()),
            least_bits: Constant::new(Gadget::BASE_BITS.start().to_bits()),
            raise: Delay::new(Rebuild::ARRIVAL - Cell::LEAD - 1),
            due: Delay::new(finish - 1);
            clock, base_bits, length, starts, finish, base, cuts_left, centring, cut, is_dropping,
            product, covered, below, started, dropping, dropped, rounds
        })
    }
}

impl Logic for RoundingControl {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, rounds);
        clock!(self, clock, covered, started, raise, due, dropping, dropped);
        self.product.next = 0.into();
        for i in 0..4 {
            if self.length.val().get_bit(i) {
                self.product.next = self.product.val()
                    + (self.base_bits.val().get_bits::<9>(0) << i.to_bits::<8>());
            }
        }
        self.covered.d.next = self.product.val();
        self.below.next = self.top_bit.val() - self.covered.q.val();
        self.started.d.next = self.starts.val();
        self.raise.d.next = self.started.q.val() && !self.below.val().get_bit(8);
        self.due.d.next = self.below.val();
        self.centring.next.raise = self.raise.q.val();
        self.centring.next.lower = self.finish.val() && !self.due.q.val().get_bit(8);

        self.dropping.d.next = self.finish.val();
        self.dropped.d.next = 0.into();
        if self.centring.val().lower {
            self.dropped.d.next = self.due.q.val().get_bits::<7>(0);
        }
        if self.finish.val() {
            self.rounds.d.next = self.centring.val().lower;
        }
        self.is_dropping.next = self.dropping.q.val();
        self.cut.next.bits = self.least_bits.val() + bit_cast::<7, 4>(self.base.val().extra_bits);
        if self.dropping.q.val() {
            self.cut.next.bits = self.dropped.q.val();
        }
        self.cut.next.is_signed = self.base.val().is_signed;
        self.cut.next.is_top = self.rounds.q.val() && self.cuts_left.val() == 1;
    }
}
