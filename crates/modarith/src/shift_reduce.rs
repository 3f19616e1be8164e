//! Montgomery reduction for any odd primes, by shifts and adds that follow their digits.
//!
//! The first cycle forms m = t·q^-1 mod R, and the second (t − m·q)/R. That division is exact, so the
//! second keeps only a few *guard* bits below the point. Cutting the rest off each row loses less than
//! one unit of the lowest guard bit, and all those losses together are rounded back up.

use ive_hdl::prelude::*;

use crate::shift_add::{Number, Shape, ShiftAdd, signed_digits};
use crate::{MONTGOMERY_BITS, Prime, Primes};

/// `y` = `t`·R^-1 mod q, one a cycle, two cycles later.
///
/// `t` must be below q·R, as a sum of two products of residues is.
#[derive(Clone, LogicBlock)]
pub(crate) struct ShiftReduce {
    name: Name,
    /// The clock.
    pub(crate) clock: Signal<In, Clock>,
    /// Selects q.
    pub(crate) prime: Signal<In, Prime>,
    /// The number to reduce.
    pub(crate) t: Number<In>,
    /// A residue.
    pub(crate) y: Signal<Out, Word>,
    /// The prime of `y`.
    pub(crate) y_prime: Signal<Out, Prime>,
    dropped: Param,
    guard: Param,
    sign: Param,
    /// The primes q.
    primes: Vec<Constant<Word>>,
    times_inverse: ShiftAdd,
    first_prime: Delay<Prime>,
    /// t·q^-1 mod R.
    m: Delay<Bits<64>>,
    /// t/R, with guard bits.
    t_high: Delay<Bits<64>>,
    times_prime: ShiftAdd,
    /// (t − m·q)/R in two's complement, from −q to q, with guard bits.
    quotient: Number<Local>,
    result: Delay<Word>,
    second_prime: Delay<Prime>,
}

/// q^-1 mod R. Each of Newton's steps doubles the bits that are right, and q itself has three.
fn inverse(q: u32) -> u32 {
    let step = |x: u32, _| x.wrapping_mul(2u32.wrapping_sub(q.wrapping_mul(x)));
    (0..4).fold(q, step) % (1 << MONTGOMERY_BITS)
}

impl ShiftReduce {
    /// For a `t` that is a sum of `terms` products.
    pub(crate) fn new(terms: usize, primes: &Primes) -> Self {
        let (bits, t_bits): (usize, usize) = (primes.bits(), primes.sum_bits(terms));
        let digits = |constant: fn(u32) -> i64, bits: usize| -> Vec<Vec<(bool, usize)>> {
            primes.moduli().iter().map(|&q| signed_digits(constant(q), bits)).collect()
        };
        let inverses = digits(|q| inverse(q).into(), MONTGOMERY_BITS);
        let negatives = digits(|q| -i64::from(q), bits + 1);
        // The rows, their offset and t each lose less than one, so together at most this.
        let loss: usize = negatives.iter().map(Vec::len).fold(0, usize::max) + 1;
        let guard: usize = clog2(loss + 1);
        let (dropped, quotient_bits) = (MONTGOMERY_BITS - guard, guard + bits + 1);
        let x_bits: usize = t_bits.min(MONTGOMERY_BITS);
        build!(Self {
            name: Name::new(
                format!("reduce_{t_bits}"),
                "y = t / 2^30 mod q, two cycles later, by shifts and adds that follow q's digits.",
            ),
            t: Number::with_bits(t_bits),
            dropped: Param::new(dropped),
            guard: Param::new(guard),
            sign: Param::new(guard + bits),
            primes: primes.table(),
            times_inverse: ShiftAdd::new(
                Name::new(format!("times_inverse_{x_bits}"), "y = x / q mod 2^30."),
                &inverses,
                &Shape { x_bits, dropped: 0, y_bits: MONTGOMERY_BITS, bias: 0 },
            ),
            m: Delay::narrow(MONTGOMERY_BITS, 1),
            t_high: Delay::narrow(t_bits.saturating_sub(dropped).max(1), 1),
            times_prime: ShiftAdd::new(
                Name::new("times_minus_prime", format!("y = {loss} - x * q / 2^{dropped}, nearly.")),
                &negatives,
                &Shape {
                    x_bits: MONTGOMERY_BITS,
                    dropped,
                    y_bits: quotient_bits,
                    bias: loss as u64,
                },
            ),
            quotient: Number::with_bits(quotient_bits),
            result: Delay::narrow(bits, 1);
            clock, prime, y, y_prime, first_prime, second_prime
        })
    }
}

impl Logic for ShiftReduce {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, first_prime, m, t_high, result, second_prime);
        self.times_inverse.prime.next = self.prime.val();
        self.times_inverse.x.next = self.t.val();
        self.m.d.next = self.times_inverse.y.val();
        self.t_high.d.next = self.t.val() >> self.dropped.val().to_bits::<8>();
        self.first_prime.d.next = self.prime.val();

        self.times_prime.prime.next = self.first_prime.q.val();
        self.times_prime.x.next = self.m.q.val();
        self.quotient.next = self.times_prime.y.val() + self.t_high.q.val();
        self.result.d.next = self.quotient.val().get_bits::<28>(self.guard.val());
        if self.quotient.val().get_bit(self.sign.val()) {
            self.result.d.next = self.quotient.val().get_bits::<28>(self.guard.val())
                + self.primes[self.first_prime.q.val().index()].val();
        }
        self.second_prime.d.next = self.first_prime.q.val();

        self.y.next = self.result.q.val();
        self.y_prime.next = self.second_prime.q.val();
    }
}
