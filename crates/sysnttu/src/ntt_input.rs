//! The entrance of the NTT pipeline.

use ive_hdl::prelude::*;
use ive_modarith::{Prime, Primes};

/// Registers one word as a residue. An idle lane gives zero, which keeps the pipeline still.
///
/// A word with both top bits set is a negative digit, and q is added to it, unless q is so large that
/// the word may be a residue.
#[derive(Clone, LogicBlock)]
pub(crate) struct InputLane {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A word is offered.
    pub(crate) valid: Signal<In, Bit>,
    /// Selects q.
    pub(crate) prime: Signal<In, Prime>,
    /// A residue, or a negative digit in two's complement.
    pub(crate) word: Signal<In, Word>,
    /// The word's residue, a cycle later.
    pub(crate) residue: Signal<Out, Word>,
    /// The primes q.
    primes: Vec<Constant<Word>>,
    /// The selects of the primes that are that large, and whether any is not.
    large: Vec<Param>,
    takes_digits: Param,
    lift: Signal<Local, Word>,
    held: Delay<Word>,
}

impl InputLane {
    pub(crate) const LATENCY: usize = 1;

    pub(crate) fn new(primes: &Primes) -> Self {
        let count: usize = primes.moduli().len();
        let large: Vec<Param> =
            (0..count).filter(|&prime| primes.least_digit(prime) == 0).map(Param::new).collect();
        Self {
            name: Name::new("ntt_input", "Registers a residue, or a signed digit as its residue."),
            clock: Signal::default(),
            valid: Signal::default(),
            prime: Signal::default(),
            word: Signal::default(),
            residue: Signal::default(),
            primes: primes.table(),
            takes_digits: Param::new(usize::from(large.len() < count)),
            large,
            lift: Signal::default(),
            held: Delay::new(Self::LATENCY),
        }
    }
}

impl Logic for InputLane {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, held);
        self.lift.next = 0.into();
        if self.takes_digits.val() == 1 && self.word.val().get_bits::<2>(26).all() {
            self.lift.next = self.primes[self.prime.val().index()].val();
        }
        for i in 0..self.large.len() {
            if self.prime.val() == self.large[i].val().to_bits::<2>() {
                self.lift.next = 0.into();
            }
        }
        self.held.d.next = 0.into();
        if self.valid.val() {
            self.held.d.next = self.word.val() + self.lift.val();
        }
        self.residue.next = self.held.q.val();
    }
}
