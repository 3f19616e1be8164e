//! The form in which a multiplier takes its second operand.
//!
//! Adding 1 to every base-4 digit position of a number leaves digits that, read as −1, 0, 1 and 2,
//! spell the number again. That halves the partial products, as Booth's recoding does, with three
//! multiples to choose from and not four. It costs a carry chain, so it is done once, where an
//! operand enters a unit or a constant is stored.

use ive_config::Multiplier;
use ive_hdl::prelude::*;

use crate::{Prime, prime_table};

/// A 1 in every base-4 digit.
pub(crate) const OFFSET: u32 = 0x555_5555;

/// `value` as the `b` operand of a [`ModMul`](crate::ModMul) of this `form`.
pub fn recode(value: u32, form: Multiplier) -> u32 {
    if form == Multiplier::Tree { value + OFFSET } else { value }
}

/// [`recode`] in hardware, in the same cycle.
#[derive(Clone, LogicBlock)]
pub struct Recode {
    name: Name,
    /// A residue.
    pub x: Signal<In, Word>,
    /// Its recoded form.
    pub y: Signal<Out, Word>,
    offset: Constant<Word>,
}

impl Recode {
    /// Recodes for multipliers of this `form`.
    pub fn new(form: Multiplier) -> Self {
        Self {
            name: Name::new("recode", "Puts a residue in the form of a multiplier's b operand."),
            x: Signal::default(),
            y: Signal::default(),
            offset: Constant::new(recode(0, form).to_bits()),
        }
    }
}

impl Logic for Recode {
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = self.x.val() + self.offset.val();
    }
}

/// `y` = `a` − `b` mod q in the same cycle, where `a` and `y` are recoded and `b` is not.
#[derive(Clone, LogicBlock)]
pub struct RecodedSub {
    name: Name,
    /// Selects q.
    pub prime: Signal<In, Prime>,
    /// A recoded residue.
    pub a: Signal<In, Word>,
    /// A residue.
    pub b: Signal<In, Word>,
    /// The recoded difference.
    pub y: Signal<Out, Word>,
    primes: Vec<Constant<Word>>,
    is_offset: Constant<Bit>,
    zero: Constant<Word>,
    difference: Signal<Local, Bits<29>>,
    is_negative: Signal<Local, Bit>,
}

impl RecodedSub {
    /// For multipliers of this `form`.
    pub fn new(form: Multiplier) -> Self {
        build!(Self {
            name: Name::new("recoded_sub", "y = a - b mod q; a and y are recoded."),
            primes: prime_table(),
            is_offset: Constant::new(recode(0, form) != 0),
            zero: Constant::new(recode(0, form).to_bits());
            prime, a, b, y, difference, is_negative
        })
    }
}

impl Logic for RecodedSub {
    #[hdl_gen]
    fn update(&mut self) {
        self.difference.next = bit_cast::<29, 28>(self.a.val()) - bit_cast::<29, 28>(self.b.val());
        self.y.next = self.difference.val().get_bits::<28>(0);
        self.is_negative.next = self.difference.val().get_bit(28);
        if self.is_offset.val() {
            self.is_negative.next = self.is_negative.val() || self.y.val() < self.zero.val();
        }
        if self.is_negative.val() {
            self.y.next = self.y.val() + self.primes[self.prime.val().index()].val();
        }
    }
}
