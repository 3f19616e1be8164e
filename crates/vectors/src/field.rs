//! Schoolbook arithmetic modulo one of a unit's primes.

use ive_config::{MONTGOMERY_BITS, WORD_BITS, pow_mod};
use ive_modarith::Primes;
use rand::Rng;

/// How many values [`Field::edges`] has. A prime count lets them be crossed pairwise.
pub(crate) const EDGES: usize = 11;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    /// What the port `prime` has for it.
    pub(crate) index: u32,
    pub(crate) q: u32,
    /// Montgomery's R, and its inverse.
    pub(crate) r: u32,
    r_inverse: u32,
    /// Q/q, where Q is the product of all the unit's primes.
    pub(crate) cofactor: u32,
}

impl Field {
    pub(crate) fn all(primes: &Primes) -> Vec<Self> {
        let of = |(index, &q): (u32, &u32)| {
            let r: u32 = pow_mod(2, MONTGOMERY_BITS as u64, q);
            let own = Self { index, q, r, r_inverse: 0, cofactor: 0 };
            let others = primes.moduli().iter().filter(|other| **other != q);
            let cofactor: u32 = others.fold(1, |product, other| own.mul(product, *other));
            Self { r_inverse: own.invert(r), cofactor, ..own }
        };
        (0..).zip(primes.moduli()).map(of).collect()
    }

    pub(crate) fn add(self, a: u32, b: u32) -> u32 {
        (a + b) % self.q
    }

    pub(crate) fn sub(self, a: u32, b: u32) -> u32 {
        (a + self.q - b) % self.q
    }

    pub(crate) fn mul(self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.q)) as u32
    }

    pub(crate) fn invert(self, a: u32) -> u32 {
        pow_mod(a, u64::from(self.q) - 2, self.q)
    }

    /// a·b·R⁻¹.
    pub(crate) fn montgomery(self, a: u32, b: u32) -> u32 {
        self.mul(self.mul(a, b), self.r_inverse)
    }

    /// Residues at the edges of the range and of the top bit, and ±1 in Montgomery form.
    pub(crate) fn edges(self) -> [u32; EDGES] {
        let (Self { q, r, .. }, top) = (self, 1 << self.q.ilog2());
        [0, 1, q - 1, q / 2, q / 2 + 1, top - 1, top, 2, q - 2, r, q - r]
    }

    /// Residues, of which one in `odds` is an edge, and the rest uniform.
    pub(crate) fn random(self, count: usize, odds: usize, random: &mut impl Rng) -> Vec<u32> {
        let edges: [u32; EDGES] = self.edges();
        let word = |_| match edges.get(random.random_range(0..odds * EDGES)) {
            Some(&edge) => edge,
            None => random.random_range(0..self.q),
        };
        (0..count).map(word).collect()
    }
}

/// The word that has this number in two's complement.
pub(crate) fn word(number: i32) -> u32 {
    number as u32 & ((1 << WORD_BITS) - 1)
}

/// Words with every bit random, for the units that only move them.
pub(crate) fn random_words(count: usize, random: &mut impl Rng) -> Vec<u32> {
    (0..count).map(|_| word(random.random())).collect()
}

/// Beat `index` of a polynomial. Word i travels in beat i mod E, lane i div E.
pub(crate) fn beat(words: &[u32], index: usize) -> Vec<u32> {
    words[index..].iter().step_by(words.len().isqrt()).copied().collect()
}
