//! Arithmetic modulo one prime.

use ive_config::{PRIME_COUNT, PRIMES};

/// A prime with its Barrett constant.
#[derive(Clone, Copy)]
pub(super) struct Modulus {
    pub(super) q: u32,
    reciprocal: u64,
}

pub(super) const MODULI: [Modulus; PRIME_COUNT] =
    [Modulus::new(0), Modulus::new(1), Modulus::new(2), Modulus::new(3)];

/// A constant factor with its Shoup quotient ⌊value · 2^32 / q⌋.
#[derive(Clone, Copy)]
pub(super) struct Factor {
    value: u32,
    quotient: u32,
}

/// Takes `x` from \[0, 2·`bound`) to \[0, `bound`).
#[inline(always)]
pub(super) fn fold(x: u32, bound: u32) -> u32 {
    x.min(x.wrapping_sub(bound))
}

impl Modulus {
    const fn new(prime: usize) -> Self {
        Self { q: PRIMES[prime], reciprocal: u64::MAX / PRIMES[prime] as u64 }
    }

    #[inline(always)]
    pub(super) fn reduce(self, x: u64) -> u32 {
        let quotient: u64 = ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64;
        fold((x as u32).wrapping_sub((quotient as u32).wrapping_mul(self.q)), self.q)
    }

    #[inline(always)]
    pub(super) fn reduce_signed(self, x: i64) -> u32 {
        let magnitude: u32 = self.reduce(x.unsigned_abs());
        if x < 0 { self.sub(0, magnitude) } else { magnitude }
    }

    #[inline(always)]
    pub(super) fn add(self, a: u32, b: u32) -> u32 {
        fold(a + b, self.q)
    }

    #[inline(always)]
    pub(super) fn sub(self, a: u32, b: u32) -> u32 {
        fold(a + self.q - b, self.q)
    }

    #[inline(always)]
    pub(super) fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub(super) fn invert(self, a: u32) -> u32 {
        ive_config::pow_mod(a, u64::from(self.q) - 2, self.q)
    }

    pub(super) fn factor(self, value: u32) -> Factor {
        Factor { value, quotient: ((u64::from(value) << 32) / u64::from(self.q)) as u32 }
    }

    /// Any word times a constant, in \[0, 2q).
    #[inline(always)]
    pub(super) fn mul_lazy(self, x: u32, factor: Factor) -> u32 {
        let quotient: u32 = ((u64::from(x) * u64::from(factor.quotient)) >> 32) as u32;
        x.wrapping_mul(factor.value).wrapping_sub(quotient.wrapping_mul(self.q))
    }
}
