//! Multiplication by one of the special primes: two shifts and two adds.

use ive_config::{PRIME_SHIFTS, PRIMES};
use ive_hdl::prelude::*;

/// Room for any integer of the iCRT.
pub(crate) type Big = Bits<112>;

/// `y` = `x`·q, a cycle later, where `select` picks q from the primes that the stage was built for.
#[derive(Clone, LogicBlock)]
pub(crate) struct TimesPrime {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Selects q.
    pub(crate) select: Narrow<In, 2>,
    /// The number to multiply.
    pub(crate) x: Narrow<In, 112>,
    /// The product.
    pub(crate) y: Narrow<Out, 112>,
    k: Vec<Param>,
    shifted: Vec<Narrow<Local, 112>>,
    product: Delay<Big>,
}

/// The width of a product of `count` different primes.
pub(crate) fn product_bits(count: usize) -> usize {
    let largest: u128 = PRIMES.iter().rev().take(count).map(|q: &u32| u128::from(*q)).product();
    largest.ilog2() as usize + 1
}

impl TimesPrime {
    pub(crate) const LATENCY: usize = 1;

    /// A stage whose `x` is below a product of `factors` primes. `choices` index [`PRIMES`].
    pub(crate) fn new(factors: usize, choices: &[usize]) -> Self {
        let bits: usize = product_bits(factors + 1);
        let summary: &str = "y = x * (2^27 + 2^k + 1), a cycle later; select picks k.";
        Self {
            name: Name::new(format!("times_prime_{bits}"), summary),
            clock: Signal::default(),
            select: Narrow::with_bits(clog2(choices.len())),
            x: Narrow::with_bits(product_bits(factors)),
            y: Narrow::with_bits(bits),
            k: Param::table(choices.len(), |i: usize| PRIME_SHIFTS[choices[i]]),
            shifted: vec![Narrow::with_bits(bits); choices.len()],
            product: Delay::narrow(bits, Self::LATENCY),
        }
    }
}

impl Logic for TimesPrime {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, product);
        for i in 0..self.k.len() {
            self.shifted[i].next = self.x.val() << self.k[i].val().to_bits::<8>();
        }
        self.product.d.next =
            (self.x.val() << 27) + self.shifted[self.select.val().index()].val() + self.x.val();
        self.y.next = self.product.q.val();
    }
}
