//! Arithmetic modulo one prime.

use ive_config::{MODULUS, PRIMES, pow_mod, to_montgomery};

/// One of the primes, with the constants that the units have built in.
#[derive(Clone, Copy)]
pub(crate) struct Modulus {
    pub(crate) q: u64,
    pub(crate) r: u64,
    r_inverse: u64,
    pub(crate) cofactor_inverse: u64,
}

impl Modulus {
    pub(crate) fn of(prime: usize) -> Self {
        let q: u32 = PRIMES[prime];
        let invert = |x: u32| -> u64 { pow_mod(x, u64::from(q) - 2, q).into() };
        let (r, cofactor): (u32, u128) = (to_montgomery(1, q), MODULUS / u128::from(q));
        let cofactor_inverse: u64 = invert((cofactor % u128::from(q)) as u32);
        Self { q: q.into(), r: r.into(), r_inverse: invert(r), cofactor_inverse }
    }

    /// `x`·R^-1 mod q.
    pub(crate) fn over_r(self, x: u64) -> u32 {
        (x % self.q * self.r_inverse % self.q) as u32
    }

    /// A residue, or a signed digit as the sysNTTU reads one. Other words have no meaning.
    pub(crate) fn lift(self, word: u32) -> u32 {
        match word >> 26 {
            0 | 1 => word,
            2 => word % self.q as u32,
            _ => word + self.q as u32 - (1 << 28),
        }
    }
}
