//! Modular addition and subtraction.

use ive_hdl::prelude::*;

use crate::{Prime, prime_table};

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
    primes: Vec<Constant<Bits<29>>>,
    sum: Signal<Local, Bits<29>>,
    excess: Signal<Local, Bits<29>>,
}

impl Default for ModAdd {
    fn default() -> Self {
        Self {
            name: Name::new("mod_add", "y = a + b mod q, for a and b below q."),
            prime: Signal::default(),
            a: Signal::default(),
            b: Signal::default(),
            y: Signal::default(),
            primes: prime_table(),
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
    primes: Vec<Constant<Word>>,
    difference: Signal<Local, Bits<29>>,
}

impl Default for ModSub {
    fn default() -> Self {
        Self {
            name: Name::new("mod_sub", "y = a - b mod q, for a and b below q."),
            prime: Signal::default(),
            a: Signal::default(),
            b: Signal::default(),
            y: Signal::default(),
            primes: prime_table(),
            difference: Signal::default(),
        }
    }
}

impl Logic for ModSub {
    #[hdl_gen]
    fn update(&mut self) {
        self.difference.next = bit_cast::<29, 28>(self.a.val()) - bit_cast::<29, 28>(self.b.val());
        self.y.next = self.difference.val().get_bits::<28>(0);
        // Adding q does not wait for the sign, so its carries run beside the subtraction's.
        if self.difference.val().get_bit(28) {
            self.y.next = self.difference.val().get_bits::<28>(0)
                + self.primes[self.prime.val().index()].val();
        }
    }
}
