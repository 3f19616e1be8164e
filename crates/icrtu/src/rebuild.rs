//! The inverse CRT of one lane.

use ive_config::{MODULUS, PRIME_BITS, PRIME_COUNT};
use ive_hdl::prelude::*;

use crate::times_prime::{Big, TimesPrime, product_bits};

/// What the running sum does with one beat of the input. With every flag low it adds nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct SumStep {
    /// A term arrives.
    pub(crate) add: Bit,
    /// More terms will come, so keep the sum.
    pub(crate) keep: Bit,
    /// The sum is whole: bring it into \[0, Q).
    pub(crate) finish: Bit,
}

/// How a beat moves the sum for a gadget that rounds, which takes it in (−Q/2, Q/2).
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Centring {
    /// The first term arrives: add ⌊Q/2⌋.
    pub(crate) raise: Bit,
    /// The sum is whole: take that off again.
    pub(crate) lower: Bit,
}

// The three stages pair the primes off.
const _: () = assert!(PRIME_COUNT == 4);

/// Σ y·(Q/q) mod Q over four residues y that come one after another.
///
/// Q/q is three sparse primes, so three shift-and-add stages multiply by it: first by the other
/// prime of q's pair, then by the two primes of the other pair. The sum stays in \[−Q, Q), by
/// subtracting Q with each term unless it is already negative, so one adder does everything.
#[derive(Clone, LogicBlock)]
pub(crate) struct Rebuild {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A residue is taken.
    pub(crate) valid: Signal<In, Bit>,
    /// Selects its prime q.
    pub(crate) prime: Signal<In, Bits<PRIME_BITS>>,
    /// The residue, times (Q/q)^-1.
    pub(crate) residue: Signal<In, Word>,
    /// For the residue of [`Self::ARRIVAL`] cycles ago.
    pub(crate) step: Signal<In, SumStep>,
    /// With `step`, in a unit that can round: the first term arrives, so add half of Q.
    pub(crate) raise: Bus<In, Bit>,
    /// With `step`, in such a unit: the sum is whole, so take that off again.
    pub(crate) lower: Bus<In, Bit>,
    /// The coefficient, in the cycle of `step.finish`.
    pub(crate) coefficient: Narrow<Out, 112>,
    /// Q, the product of the primes.
    modulus: Constant<Big>,
    minus_modulus: Constant<Big>,
    /// Half of Q less Q, Q less that half, and that half's negative. The half is rounded down.
    halves: Vec<Constant<Big>>,
    sign: Param,
    held: Delay<Word>,
    held_prime: Delay<Bits<PRIME_BITS>>,
    pair: Vec<Delay<Bit>>,
    partner: TimesPrime,
    others: Vec<TimesPrime>,
    adjustment: Narrow<Local, 112>,
    total: Narrow<Local, 112>,
    sum: Delay<Big>,
}

impl Rebuild {
    /// Cycles from a residue to its term at the adder.
    pub(crate) const ARRIVAL: usize = 1 + (PRIME_COUNT - 1) * TimesPrime::LATENCY;

    pub(crate) fn new(can_round: bool) -> Self {
        let bits: usize = product_bits(PRIME_COUNT);
        let minus = |value: u128| -> Big { Big::default() - value.to_bits::<112>() };
        let (half, rest): (u128, u128) = (MODULUS / 2, MODULUS - MODULUS / 2);
        let partners: [usize; PRIME_COUNT] = std::array::from_fn(|prime: usize| prime ^ 1);
        // Stage i multiplies by prime i of the pair that q is not in.
        let other = |i: usize| TimesPrime::new(2 + i, &[0, 1].map(|pair| 2 * (pair ^ 1) + i));
        Self {
            name: Name::new("icrt", "Sums y * (Q/q) mod Q over four residues y, one a cycle."),
            clock: Signal::default(),
            valid: Signal::default(),
            prime: Signal::default(),
            residue: Signal::default(),
            step: Signal::default(),
            raise: Bus::new(can_round.into()),
            lower: Bus::new(can_round.into()),
            coefficient: Narrow::with_bits(bits),
            modulus: Constant::new(MODULUS.to_bits()),
            minus_modulus: Constant::new(minus(MODULUS)),
            halves: [minus(rest), rest.to_bits(), minus(half)].map(Constant::new).into(),
            sign: Param::new(bits),
            held: Delay::default(),
            held_prime: Delay::default(),
            pair: vec![Delay::new(TimesPrime::LATENCY); 2],
            partner: TimesPrime::new(1, &partners),
            others: vec![other(0), other(1)],
            adjustment: Narrow::with_bits(bits + 1),
            total: Narrow::with_bits(bits + 1),
            sum: Delay::narrow(bits + 1, 1),
        }
    }
}

impl Logic for Rebuild {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, held, held_prime, partner, sum);
        self.held.d.next = 0.into();
        if self.valid.val() {
            self.held.d.next = self.residue.val();
        }
        self.held_prime.d.next = self.prime.val();
        self.partner.select.next = self.held_prime.q.val();
        self.partner.x.next = bit_cast::<112, 28>(self.held.q.val());
        self.pair[0].d.next = self.held_prime.q.val().get_bit(1);
        self.pair[1].d.next = self.pair[0].q.val();
        self.others[0].x.next = self.partner.y.val();
        self.others[1].x.next = self.others[0].y.val();
        for i in 0..2 {
            self.pair[i].clock.next = self.clock.val();
            self.others[i].clock.next = self.clock.val();
            self.others[i].select.next = 0.into();
            if self.pair[i].q.val() {
                self.others[i].select.next = 1.into();
            }
        }

        self.adjustment.next = 0.into();
        if self.sum.q.val().get_bit(self.sign.val()) {
            if self.step.val().finish {
                self.adjustment.next = self.modulus.val();
            }
        } else if self.step.val().add {
            self.adjustment.next = self.minus_modulus.val();
        }
        for i in 0..self.raise.lanes() {
            if self.raise[i].val() {
                self.adjustment.next = self.halves[0].val();
            } else if self.lower[i].val() {
                self.adjustment.next = self.halves[2].val();
                if self.sum.q.val().get_bit(self.sign.val()) {
                    self.adjustment.next = self.halves[1].val();
                }
            }
        }
        self.total.next = self.sum.q.val() + self.others[1].y.val() + self.adjustment.val();
        self.sum.d.next = 0.into();
        if self.step.val().keep {
            self.sum.d.next = self.total.val();
        }
        self.coefficient.next = self.total.val();
    }
}
