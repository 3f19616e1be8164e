//! The digit extraction of one lane, in a unit that can round.

use ive_config::PRIME_COUNT;
use ive_hdl::prelude::*;

use crate::digits::Extract;
use crate::times_prime::{Big, product_bits};

/// What one cycle does with the rest of a coefficient.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Cut {
    /// The bits to shift out.
    pub(crate) bits: Bits<7>,
    /// They are signed, or rounded away, so half of their range or more carries into the rest.
    pub(crate) is_signed: Bit,
    /// They are the top digit of a rounding gadget. It keeps its carry, and the next bit is its sign.
    pub(crate) is_top: Bit,
}

/// Shifts out the bits that are rounded away, and then a digit a cycle, lowest first.
///
/// It is [`Extract`] with a shift of any length, which takes one cycle more.
#[derive(Clone, LogicBlock)]
pub(crate) struct Rounding {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Start on `coefficient`.
    pub(crate) load: Signal<In, Bit>,
    /// Below Q, or for a rounding gadget in two's complement.
    pub(crate) coefficient: Narrow<In, 112>,
    /// The cycle after `load` drops the low bits, and each later one cuts a digit.
    pub(crate) cut: Signal<In, Cut>,
    /// A digit, in two's complement.
    pub(crate) digit: Signal<Out, Word>,
    ones: Constant<Word>,
    rest: Delay<Big>,
    /// The first cut has yet to come.
    is_whole: Delay<Bit>,
    carry: Delay<Bit>,
    /// The rest after the cut, above the highest bit that was cut.
    shifted: Narrow<Local, 112>,
    /// −z: ones above the digit.
    above: Signal<Local, Word>,
    field: Signal<Local, Word>,
    /// The digit's bits with the carry.
    low: Signal<Local, Word>,
    result: Delay<Word>,
}

impl Rounding {
    /// Cycles from `load` to the first digit.
    pub(crate) const LATENCY: usize = Extract::LATENCY + 1;
}

impl Default for Rounding {
    fn default() -> Self {
        let bits: usize = product_bits(PRIME_COUNT);
        build!(Self {
            name: Name::new("rounding", "Rounds a coefficient, and cuts it into digits, one a cycle."),
            coefficient: Narrow::with_bits(bits),
            ones: Constant::new(Word::mask()),
            rest: Delay::narrow(bits, 1),
            shifted: Narrow::with_bits(bits + 1);
            clock, load, cut, digit, is_whole, carry, above, field, low, result
        })
    }
}

impl Logic for Rounding {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, rest, is_whole, carry, result);
        self.above.next = self.ones.val() << self.cut.val().bits.get_bits::<5>(0);
        self.field.next = self.rest.q.val().get_bits::<28>(0) & !self.above.val();
        if self.cut.val().is_top && (self.rest.q.val().get_bits::<28>(0) & self.above.val()).any() {
            self.field.next = self.rest.q.val().get_bits::<28>(0) | self.above.val();
        }
        self.low.next = self.field.val() + self.carry.q.val();
        self.result.d.next = self.low.val();
        self.carry.d.next = false;
        if self.cut.val().is_signed && !self.cut.val().is_top {
            self.carry.d.next = (self.low.val() & self.above.val() >> 1).any();
            self.result.d.next = self.low.val() & !self.above.val();
            if (self.low.val() & !self.above.val() & self.above.val() >> 1).any() {
                self.result.d.next = self.low.val() | self.above.val();
            }
        }

        self.shifted.next = self.rest.q.val() << 1 >> self.cut.val().bits;
        self.rest.d.next = self.shifted.val() >> 1;
        self.is_whole.d.next = self.load.val();
        if self.is_whole.q.val() {
            self.carry.d.next = self.shifted.val().get_bit(0);
        }
        if self.load.val() {
            self.rest.d.next = self.coefficient.val();
        }
        self.digit.next = self.result.q.val();
    }
}
