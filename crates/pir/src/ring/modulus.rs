//! Arithmetic modulo one prime.

use ive_config::{PRIME_COUNT, PRIMES};

/// A prime with its Barrett constant.
#[derive(Clone, Copy)]
pub struct Modulus {
    /// The prime.
    pub q: u32,
    reciprocal: u64,
}

/// The four primes.
pub const MODULI: [Modulus; PRIME_COUNT] = [
    Modulus::new(PRIMES[0]),
    Modulus::new(PRIMES[1]),
    Modulus::new(PRIMES[2]),
    Modulus::new(PRIMES[3]),
];

/// A constant factor with its Shoup quotient ⌊value · 2^32 / q⌋.
#[derive(Clone, Copy)]
pub struct Factor {
    /// The residue.
    pub value: u32,
    /// Its quotient.
    pub quotient: u32,
}

/// Takes `x` from \[0, 2·`bound`) to \[0, `bound`).
#[inline(always)]
pub(super) fn fold(x: u32, bound: u32) -> u32 {
    x.min(x.wrapping_sub(bound))
}

impl Modulus {
    pub(crate) const fn new(q: u32) -> Self {
        Self { q, reciprocal: u64::MAX / q as u64 }
    }

    /// The residue of `x`.
    #[inline(always)]
    pub fn reduce(self, x: u64) -> u32 {
        let quotient: u64 = ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64;
        fold((x as u32).wrapping_sub((quotient as u32).wrapping_mul(self.q)), self.q)
    }

    /// The same for a signed value.
    #[inline(always)]
    pub fn reduce_signed(self, x: i64) -> u32 {
        let magnitude: u32 = self.reduce(x.unsigned_abs());
        if x < 0 { self.sub(0, magnitude) } else { magnitude }
    }

    /// The sum of two residues.
    #[inline(always)]
    pub fn add(self, a: u32, b: u32) -> u32 {
        fold(a.wrapping_add(b), self.q)
    }

    /// Their difference.
    #[inline(always)]
    pub fn sub(self, a: u32, b: u32) -> u32 {
        fold(a.wrapping_add(self.q).wrapping_sub(b), self.q)
    }

    /// Their product.
    #[inline(always)]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    /// The inverse of a residue that is not 0.
    pub fn invert(self, a: u32) -> u32 {
        ive_config::pow_mod(a, u64::from(self.q) - 2, self.q)
    }

    /// A residue, made ready to multiply by.
    pub fn factor(self, value: u32) -> Factor {
        Factor { value, quotient: ((u64::from(value) << 32) / u64::from(self.q)) as u32 }
    }

    /// Any word times a constant, in \[0, 2q).
    #[inline(always)]
    pub(crate) fn mul_lazy(self, x: u32, factor: Factor) -> u32 {
        let quotient: u32 = ((u64::from(x) * u64::from(factor.quotient)) >> 32) as u32;
        x.wrapping_mul(factor.value).wrapping_sub(quotient.wrapping_mul(self.q))
    }
}
