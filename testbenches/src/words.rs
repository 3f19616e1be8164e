//! Words as the units see them: their order in a stream, their scale factors, and edge cases.

use ive_config::{PRIME_COUNT, WORD_BITS, pow_mod};
use ive_modarith::{MONTGOMERY_BITS, Primes};
use rand::Rng;

pub(crate) const WORD_MASK: u32 = (1 << WORD_BITS) - 1;

/// How many values [`Field::boundaries`] has. A prime count lets them be crossed pairwise.
pub(crate) const BOUNDARIES: usize = 13;

/// Beat `index` of a polynomial. Word i travels in beat i mod E, lane i div E.
pub(crate) fn beat(words: &[u32], index: usize) -> Vec<u32> {
    words[index..].iter().step_by(words.len().isqrt()).copied().collect()
}

/// The rows of a square matrix, exchanged with its columns.
pub(crate) fn transpose(rows: &[Vec<u32>]) -> Vec<Vec<u32>> {
    (0..rows.len()).map(|column: usize| rows.iter().map(|row| row[column]).collect()).collect()
}

/// The polynomial that travels as these E beats.
pub(crate) fn polynomial(beats: &[Vec<u32>]) -> Vec<u32> {
    transpose(beats).concat()
}

/// A digit in two's complement.
pub(crate) fn signed_word(digit: i32) -> u32 {
    digit as u32 & WORD_MASK
}

/// Schoolbook arithmetic modulo one prime, with the factors that the units' ports carry.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    /// The hardware's prime select.
    pub(crate) prime: usize,
    pub(crate) q: u32,
    /// Montgomery's R, and its inverse.
    pub(crate) r: u32,
    pub(crate) r_inverse: u32,
    /// Q/q, and its inverse.
    pub(crate) cofactor: u32,
    pub(crate) cofactor_inverse: u32,
}

impl Field {
    /// The chip's.
    pub(crate) fn all() -> [Self; PRIME_COUNT] {
        std::array::from_fn(|prime: usize| Self::new(&Primes::default(), prime))
    }

    /// One for each of `primes`.
    pub(crate) fn each(primes: &Primes) -> Vec<Self> {
        (0..primes.moduli().len()).map(|prime: usize| Self::new(primes, prime)).collect()
    }

    fn new(primes: &Primes, prime: usize) -> Self {
        let q: u32 = primes.moduli()[prime];
        let others = primes.moduli().iter().filter(|other| **other != q);
        let cofactor =
            (others.map(|&other| u128::from(other)).product::<u128>() % u128::from(q)) as u32;
        let invert = |x: u32| -> u32 { pow_mod(x, u64::from(q) - 2, q) };
        let r: u32 = pow_mod(2, MONTGOMERY_BITS as u64, q);
        Self { prime, q, r, r_inverse: invert(r), cofactor, cofactor_inverse: invert(cofactor) }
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

    /// a·b·R⁻¹.
    pub(crate) fn montgomery(self, a: u32, b: u32) -> u32 {
        self.mul(self.mul(a, b), self.r_inverse)
    }

    pub(crate) fn scale(self, words: &[u32], factor: u32) -> Vec<u32> {
        words.iter().map(|&word: &u32| self.mul(word, factor)).collect()
    }

    /// Residues at the edges of the range, of a Montgomery digit and of the top bit, and ±1 in
    /// Montgomery form.
    pub(crate) fn boundaries(self) -> [u32; BOUNDARIES] {
        let Self { q, r, .. } = self;
        let (digit, top): (u32, u32) = (1 << (MONTGOMERY_BITS / 2), 1 << q.ilog2());
        [0, 1, q - 1, q / 2, q / 2 + 1, top - 1, top, 2, q - 2, digit - 1, digit, r, q - r]
            .map(|word: u32| word % q)
    }

    /// Uniform residues, with one in eight a boundary value.
    pub(crate) fn random(self, count: usize, random: &mut impl Rng) -> Vec<u32> {
        let edges: [u32; BOUNDARIES] = self.boundaries();
        let word = |_| match edges.get(random.random_range(0..8 * BOUNDARIES)) {
            Some(&edge) => edge,
            None => random.random_range(0..self.q),
        };
        (0..count).map(word).collect()
    }
}

/// Words with every bit random, for the units that only move them.
pub(crate) fn random_bits(count: usize, random: &mut impl Rng) -> Vec<u32> {
    (0..count).map(|_| random.random::<u32>() & WORD_MASK).collect()
}

/// Every ordered pair of `values`.
pub(crate) fn pairs(values: &[u32]) -> Vec<[u32; 2]> {
    values.iter().flat_map(|&a: &u32| values.iter().map(move |&b: &u32| [a, b])).collect()
}

/// `cases` in groups of one a lane. The last group is filled up from the start.
pub(crate) fn across_lanes<T: Copy>(cases: &[T], lanes: usize) -> Vec<Vec<T>> {
    let group = |start: usize| (start..start + lanes).map(|i| cases[i % cases.len()]).collect();
    (0..cases.len()).step_by(lanes).map(group).collect()
}
