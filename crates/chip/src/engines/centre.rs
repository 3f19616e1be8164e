//! The first step of dropping a prime from a ciphertext: its residues become signed numbers.

use ive_config::{PRIMES, WORD_BITS};
use ive_hdl::prelude::*;

/// Passes a word on, or with `enable` gives `ive_config::centre_first` of it, as a signed digit.
#[derive(Clone, LogicBlock)]
pub(super) struct Centre {
    name: Name,
    /// Centre the word.
    pub(super) enable: Signal<In, Bit>,
    /// A residue.
    pub(super) x: Signal<In, Word>,
    /// `x`, or `x` less the first prime in two's complement.
    pub(super) y: Signal<Out, Word>,
    /// The first prime's negative, in two's complement.
    minus_prime: Constant<Word>,
    lowered: Signal<Local, Word>,
}

impl Default for Centre {
    fn default() -> Self {
        build!(Self {
            name: Name::new("centre", "A residue of the first prime as a signed word, if enabled."),
            minus_prime: Constant::new(((1u32 << WORD_BITS) - PRIMES[0]).to_bits());
            enable, x, y, lowered
        })
    }
}

impl Logic for Centre {
    #[hdl_gen]
    fn update(&mut self) {
        self.lowered.next = self.x.val() + self.minus_prime.val();
        self.y.next = self.x.val();
        if self.enable.val() && self.lowered.val().get_bits::<2>(26).all() {
            self.y.next = self.lowered.val();
        }
    }
}
