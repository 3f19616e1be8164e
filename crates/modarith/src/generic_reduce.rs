//! Word-level Montgomery reduction for any prime q = h·2^15 + 1: what the special primes save.
//!
//! Since q ≡ 1 modulo 2^15, subtracting q times the low word of t clears that word. So each of two
//! steps takes t to (t div 2^15) − (t mod 2^15)·h, with a 15×13-bit multiplier.

use ive_config::PRIMES;
use ive_hdl::prelude::*;

use crate::carry_save::CarrySaveTree;
use crate::partial_products::PartialProducts;
use crate::product::Wide;
use crate::{MONTGOMERY_BITS, Prime, recode};

const STEP_BITS: usize = MONTGOMERY_BITS / 2;

/// The base-4 digits of h.
const ROWS: usize = (Word::BITS - STEP_BITS).div_ceil(2);

/// A prime as the reducer takes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct Modulus {
    high: Bits<13>,
    recoded: Bits<14>,
}

impl Modulus {
    fn new(q: u32) -> Self {
        let high: u32 = q >> STEP_BITS;
        Self {
            high: high.to_bits(),
            recoded: ((high + recode::OFFSET) % (1 << (2 * ROWS))).to_bits(),
        }
    }
}

/// Has the ports and the latency of `Reduce`. It looks up the prime, and gives it to an [`AnyPrime`].
#[derive(Clone, LogicBlock)]
pub(crate) struct GenericReduce {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Selects q.
    pub(crate) prime: Signal<In, Prime>,
    /// The number to reduce.
    pub(crate) t: Signal<In, Wide>,
    /// The result.
    pub(crate) y: Signal<Out, Word>,
    /// The prime of `y`.
    pub(crate) y_prime: Signal<Out, Prime>,
    /// The h of each prime h·2^15 + 1.
    highs: Vec<Constant<Bits<13>>>,
    /// h, recoded.
    recoded: Vec<Constant<Bits<14>>>,
    first_prime: Delay<Prime>,
    second_prime: Delay<Prime>,
    any: AnyPrime,
}

impl Default for GenericReduce {
    fn default() -> Self {
        Self {
            name: Name::new("reduce_by_table", "y = t / 2^30 mod q, two cycles later."),
            clock: Signal::default(),
            prime: Signal::default(),
            t: Signal::default(),
            y: Signal::default(),
            y_prime: Signal::default(),
            highs: PRIMES.map(|q: u32| Constant::new(Modulus::new(q).high)).into(),
            recoded: PRIMES.map(|q: u32| Constant::new(Modulus::new(q).recoded)).into(),
            first_prime: Delay::default(),
            second_prime: Delay::default(),
            any: AnyPrime::default(),
        }
    }
}

impl Logic for GenericReduce {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, first_prime, second_prime, any);
        self.first_prime.d.next = self.prime.val();
        self.second_prime.d.next = self.first_prime.q.val();
        self.any.t.next = self.t.val();
        self.any.first_recoded.next = self.recoded[self.prime.val().index()].val();
        self.any.second.next.recoded = self.recoded[self.first_prime.q.val().index()].val();
        self.any.second.next.high = self.highs[self.first_prime.q.val().index()].val();
        self.y.next = self.any.y.val();
        self.y_prime.next = self.second_prime.q.val();
    }
}

/// `y` = `t`·R^-1 mod q for any 56-bit `t` and any such q above 2^26, two cycles later.
///
/// Synthesis maps it apart from the table, so the zeros in our primes save it no gate.
#[derive(Clone, LogicBlock)]
struct AnyPrime {
    name: Name,
    clock: Signal<In, Clock>,
    /// The number to reduce.
    t: Signal<In, Wide>,
    /// The prime of `t`.
    first_recoded: Signal<In, Bits<14>>,
    /// The prime of the last cycle's `t`.
    second: Signal<In, Modulus>,
    /// The result.
    y: Signal<Out, Word>,
    steps: Vec<Step>,
    /// In two's complement.
    halfway: Delay<Wide>,
    q: Signal<Local, Word>,
    result: Delay<Word>,
}

impl Default for AnyPrime {
    fn default() -> Self {
        let halfway_bits: usize = Wide::BITS - STEP_BITS + 1;
        Self {
            name: Name::new("reduce_generic", "y = t / 2^30 mod q, for any q = h * 2^15 + 1."),
            clock: Signal::default(),
            t: Signal::default(),
            first_recoded: Signal::default(),
            second: Signal::default(),
            y: Signal::default(),
            steps: [halfway_bits, Word::BITS + 1].map(Step::new).into(),
            halfway: Delay::narrow(halfway_bits, 1),
            q: Signal::default(),
            result: Delay::default(),
        }
    }
}

impl Logic for AnyPrime {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, halfway, result);
        self.steps[0].t.next = self.t.val();
        self.steps[0].recoded.next = self.first_recoded.val();
        self.halfway.d.next = self.steps[0].y.val();

        self.steps[1].t.next = self.halfway.q.val();
        if self.halfway.q.val().get_bit(41) {
            self.steps[1].t.next = self.halfway.q.val().replace_bit(42, true).replace_bit(43, true);
        }
        self.steps[1].recoded.next = self.second.val().recoded;
        self.q.next = bit_cast::<28, 13>(self.second.val().high) << 15 | 1;
        self.result.d.next = self.steps[1].y.val().get_bits::<28>(0);
        if self.steps[1].y.val().get_bit(28) {
            self.result.d.next = self.steps[1].y.val().get_bits::<28>(0) + self.q.val();
        }
        self.y.next = self.result.q.val();
    }
}

/// The low bits of (`t` div 2^15) − (`t` mod 2^15)·h, in the same cycle.
#[derive(Clone, LogicBlock)]
struct Step {
    name: Name,
    /// The number to reduce.
    t: Signal<In, Wide>,
    /// h, recoded.
    recoded: Signal<In, Bits<14>>,
    /// The result.
    y: Narrow<Out, 56>,
    partials: PartialProducts,
    tree: CarrySaveTree,
}

impl Step {
    fn new(bits: usize) -> Self {
        Self {
            name: Name::new(format!("montgomery_step_{bits}"), "y = t / 2^15 - (t mod 2^15) * h."),
            t: Signal::default(),
            recoded: Signal::default(),
            y: Narrow::with_bits(bits),
            partials: PartialProducts::new(STEP_BITS, ROWS),
            tree: CarrySaveTree::new(ROWS + 1),
        }
    }
}

impl Logic for Step {
    #[hdl_gen]
    fn update(&mut self) {
        self.partials.a.next = bit_cast::<28, 15>(self.t.val().get_bits::<15>(0));
        self.partials.b.next = bit_cast::<28, 14>(self.recoded.val());
        for row in 0..ROWS {
            self.tree.rows[row + 1].next = self.partials.rows[row].val();
        }
        // x − p is !(!x + p).
        self.tree.rows[0].next = !(self.t.val() >> 15);
        self.y.next = !(self.tree.sum.val() + self.tree.carry.val());
    }
}

#[cfg(test)]
mod tests {
    use ive_hdl::tick;

    use super::*;
    use crate::to_montgomery;

    #[test]
    fn it_serves_moduli_that_are_not_special() {
        let mut any = AnyPrime::default();
        for high in [0x0801, 0x0aaa, 0x1555, 0x1b6d, 0x1fff] {
            let q: u32 = high << STEP_BITS | 1;
            (any.first_recoded.next, any.second.next) = (Modulus::new(q).recoded, Modulus::new(q));
            let spread = (0..24u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 8);
            for t in spread.chain([0x7fff, 0x3fff_ffff, (1 << 56) - 1]) {
                any.t.next = t.into();
                (0..2).for_each(|_| tick(&mut any, |any| &mut any.clock));
                let y = any.y.val().to_u32();
                assert!(y < q && u64::from(to_montgomery(y, q)) == t % u64::from(q), "{t} mod {q}");
            }
        }
    }
}
