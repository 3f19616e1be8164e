//! The entrance of the NTT pipeline.

use ive_hdl::prelude::*;
use ive_modarith::{Prime, prime_table};

/// Registers one word as a residue. An idle lane gives zero, which keeps the pipeline still.
///
/// No residue has both top bits set, so such a word is a negative digit, and q is added to it.
#[derive(Clone, LogicBlock)]
pub(crate) struct InputLane {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) valid: Signal<In, Bit>,
    pub(crate) prime: Signal<In, Prime>,
    pub(crate) word: Signal<In, Word>,
    pub(crate) residue: Signal<Out, Word>,
    primes: Vec<Constant<Word>>,
    lift: Signal<Local, Word>,
    held: Delay<Word>,
}

impl InputLane {
    pub(crate) const LATENCY: usize = 1;
}

impl Default for InputLane {
    fn default() -> Self {
        Self {
            name: Name::new("ntt_input", "Registers a residue, or a signed digit as its residue."),
            clock: Signal::default(),
            valid: Signal::default(),
            prime: Signal::default(),
            word: Signal::default(),
            residue: Signal::default(),
            primes: prime_table(),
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
        if self.word.val().get_bits::<2>(26).all() {
            self.lift.next = self.primes[self.prime.val().index()].val();
        }
        self.held.d.next = 0.into();
        if self.valid.val() {
            self.held.d.next = self.word.val() + self.lift.val();
        }
        self.residue.next = self.held.q.val();
    }
}
