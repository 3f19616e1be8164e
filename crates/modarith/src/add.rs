//! Modular addition and subtraction.

use ive_config::Multiplier;
use ive_hdl::prelude::*;

use crate::{Prime, Primes, recode};

/// `y` = `a` + `b` mod q, in the same cycle.
#[derive(Clone, LogicBlock)]
pub struct ModAdd {
    name: Name,
    /// Selects q.
    pub prime: Signal<In, Prime>,
    /// A residue.
    pub a: Signal<In, Word>,
    /// A residue.
    pub b: Signal<In, Word>,
    /// The sum.
    pub y: Signal<Out, Word>,
    /// The primes q.
    primes: Vec<Constant<Bits<29>>>,
    sum: Signal<Local, Bits<29>>,
    excess: Signal<Local, Bits<29>>,
}

impl Default for ModAdd {
    fn default() -> Self {
        Self::for_primes(&Primes::default())
    }
}

impl ModAdd {
    /// The adder for these primes.
    pub fn for_primes(primes: &Primes) -> Self {
        Self {
            name: Name::new("mod_add", "y = a + b mod q, for a and b below q."),
            prime: Signal::default(),
            a: Signal::default(),
            b: Signal::default(),
            y: Signal::default(),
            primes: primes.table(),
            sum: Signal::default(),
            excess: Signal::default(),
        }
    }
}

impl Logic for ModAdd {
    #[hdl_gen]
    fn update(&mut self) {
        self.sum.next = bit_cast::<29, 28>(self.a.val()) + bit_cast::<29, 28>(self.b.val());
        self.excess.next = self.sum.val() - self.primes[self.prime.val().index()].val();
        if self.excess.val().get_bit(28) {
            self.y.next = self.sum.val().get_bits::<28>(0);
        } else {
            self.y.next = self.excess.val().get_bits::<28>(0);
        }
    }
}

/// `y` = `a` − `b` mod q, in the same cycle.
///
/// The default works on plain residues. In the recoded form, `a` and `y` are recoded and `b` is not.
#[derive(Clone, LogicBlock)]
pub struct ModSub {
    name: Name,
    /// Selects q.
    pub prime: Signal<In, Prime>,
    /// A residue.
    pub a: Signal<In, Word>,
    /// A residue.
    pub b: Signal<In, Word>,
    /// The difference.
    pub y: Signal<Out, Word>,
    /// The primes q.
    primes: Vec<Constant<Word>>,
    /// 1 in the recoded form, and 0 in the plain one.
    recoded: Param,
    /// Recoding adds a constant, and this is it: what `y` is when the difference is zero.
    zero: Constant<Word>,
    is_offset: Constant<Bit>,
    difference: Signal<Local, Bits<29>>,
    is_negative: Signal<Local, Bit>,
}

impl Default for ModSub {
    fn default() -> Self {
        Self::for_primes(&Primes::default())
    }
}

impl ModSub {
    /// The recoded form: `a` and `y` are [recoded](crate::recode()) for multipliers of this `form`.
    pub fn new(form: Multiplier) -> Self {
        Self::recoded(form, &Primes::default())
    }

    /// The plain form for these primes.
    pub fn for_primes(primes: &Primes) -> Self {
        build!(Self {
            name: Name::new("mod_sub", "y = a - b mod q, for a and b below q."),
            primes: primes.table(),
            recoded: Param::new(0),
            zero: Constant::new(0.into()),
            is_offset: Constant::new(false);
            prime, a, b, y, difference, is_negative
        })
    }

    /// The recoded form for these primes.
    pub fn recoded(form: Multiplier, primes: &Primes) -> Self {
        let zero: u32 = recode(0, primes.recoding(form));
        Self {
            name: Name::new("recoded_sub", "y = a - b mod q; a and y are recoded."),
            recoded: Param::new(1),
            zero: Constant::new(zero.to_bits()),
            is_offset: Constant::new(zero != 0),
            ..Self::for_primes(primes)
        }
    }
}

impl Logic for ModSub {
    #[hdl_gen]
    fn update(&mut self) {
        self.difference.next = bit_cast::<29, 28>(self.a.val()) - bit_cast::<29, 28>(self.b.val());
        self.y.next = self.difference.val().get_bits::<28>(0);
        // A plain difference is negative if it borrows. A recoded one also is if it is below `zero`.
        self.is_negative.next = self.difference.val().get_bit(28);
        if self.is_offset.val() {
            self.is_negative.next = self.is_negative.val() || self.y.val() < self.zero.val();
        }
        // Adding q does not wait for the sign, so its carries run beside the subtraction's.
        if (self.recoded.val() == 1 && self.is_negative.val())
            || (self.recoded.val() == 0 && self.difference.val().get_bit(28))
        {
            self.y.next = self.y.val() + self.primes[self.prime.val().index()].val();
        }
    }
}
