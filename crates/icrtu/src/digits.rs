//! The digit extraction of one lane.

use ive_config::{Gadget, PRIME_COUNT};
use ive_hdl::prelude::*;

use crate::times_prime::{Big, product_bits};

/// The kind of digit to cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Base {
    /// log2 z, less the smallest that it can be.
    pub(crate) extra_bits: Bits<4>,
    pub(crate) is_signed: Bit,
}

/// Cuts a coefficient into digits of base z, lowest first, one a cycle, by mask and shift.
///
/// A signed digit of z/2 or more becomes negative and carries into the next, which gives the digits
/// in \[−z/2, z/2) without a wide addition. Digits are two's complement.
#[derive(Clone, LogicBlock)]
pub(crate) struct Extract {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Start on `coefficient`.
    pub(crate) load: Signal<In, Bit>,
    /// A number below Q.
    pub(crate) coefficient: Narrow<In, 112>,
    /// Steady from the cycle after `load` until the last digit is cut.
    pub(crate) base: Signal<In, Base>,
    /// A digit, in two's complement.
    pub(crate) digit: Signal<Out, Word>,
    least_bits: Param,
    /// −z for the least base.
    least_above: Constant<Word>,
    rest: Delay<Big>,
    carry: Delay<Bit>,
    /// −z: ones above the digit.
    above: Signal<Local, Word>,
    /// The low bits with the carry: 0 to z.
    low: Signal<Local, Word>,
    cut: Delay<Word>,
}

impl Extract {
    /// Cycles from `load` to the first digit.
    pub(crate) const LATENCY: usize = 2;
}

impl Default for Extract {
    fn default() -> Self {
        let bits: usize = product_bits(PRIME_COUNT);
        Self {
            name: Name::new("digits", "Cuts a coefficient into digits, lowest first, one a cycle."),
            clock: Signal::default(),
            load: Signal::default(),
            coefficient: Narrow::with_bits(bits),
            base: Signal::default(),
            digit: Signal::default(),
            least_bits: Param::new(*Gadget::BASE_BITS.start()),
            least_above: Constant::new(Word::mask() << *Gadget::BASE_BITS.start() as u64),
            rest: Delay::narrow(bits, 1),
            carry: Delay::default(),
            above: Signal::default(),
            low: Signal::default(),
            cut: Delay::default(),
        }
    }
}

impl Logic for Extract {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, rest, carry, cut);
        self.above.next = self.least_above.val() << self.base.val().extra_bits;
        self.low.next = (bit_cast::<28, 22>(self.rest.q.val().get_bits::<22>(0))
            & !self.above.val())
            + self.carry.q.val();
        self.cut.d.next = self.low.val() & !self.above.val();
        self.carry.d.next = false;
        if self.base.val().is_signed {
            self.carry.d.next = (self.low.val() & self.above.val() >> 1).any();
            if (self.low.val() & !self.above.val() & self.above.val() >> 1).any() {
                self.cut.d.next = self.low.val() | self.above.val();
            }
        }
        self.rest.d.next =
            self.rest.q.val() >> self.least_bits.val().to_bits::<8>() >> self.base.val().extra_bits;
        if self.load.val() {
            self.rest.d.next = self.coefficient.val();
            self.carry.d.next = false;
        }
        self.digit.next = self.cut.q.val();
    }
}
