//! Operands as the protocol makes them: ciphertexts under a key, and a database of text.
//!
//! The protocol has nothing modulo other primes, so a unit that is built for them gets uniform residues,
//! which is what a ciphertext's look like.

use gen_rtl::Primes;
use ive_config::{Config, pow_mod};
use ive_modarith::MONTGOMERY_BITS;
use ive_pir::{Coeff, Ntt, Poly, Randomness, Ring, SecretKey};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::Design;

/// The database, repeated as often as needed.
const TEXT: &str = include_str!("text.txt");

pub(super) struct Operands {
    pub(super) ring: &'static Ring,
    key: SecretKey,
    randomness: Randomness,
    /// Coefficients of the text that have been used.
    read: usize,
    /// The primes, if they are not the chip's, and the source of their residues.
    other: Option<(Primes, ChaCha8Rng)>,
}

impl Operands {
    pub(super) fn new(design: &Design) -> Self {
        let config: &Config = &design.config;
        let other =
            design.other_primes().map(|primes| (primes.clone(), ChaCha8Rng::seed_from_u64(0)));
        let mut randomness: Randomness = Randomness::insecure_from_seed(0);
        let key: SecretKey = SecretKey::generate(config, &mut randomness);
        Self { ring: Ring::of(config), key, randomness, read: 0, other }
    }

    /// The residues modulo one prime of a polynomial that `make` gives.
    pub(super) fn limb(&mut self, prime: usize, make: fn(&mut Self) -> Poly<Ntt>) -> Vec<u32> {
        let Some((primes, random)) = &mut self.other else {
            return make(self).limb(prime).to_vec();
        };
        (0..self.ring.degree()).map(|_| random.random_range(0..primes.moduli()[prime])).collect()
    }

    /// The coefficients of a limb that is in NTT form.
    pub(super) fn coefficients(&self, prime: usize, mut limb: Vec<u32>) -> Vec<u32> {
        match &self.other {
            Some((primes, _)) => limb = primes.interpolate(prime, &limb),
            None => self.ring.inverse(prime, &mut limb),
        }
        limb
    }

    /// The body of a fresh ciphertext.
    pub(super) fn ciphertext(&mut self) -> Poly<Ntt> {
        let message: Vec<u32> = self.text();
        self.key.encrypt(&message, &mut self.randomness).b
    }

    /// A polynomial of the database.
    pub(super) fn plaintext(&mut self) -> Poly<Ntt> {
        let centred: Vec<i64> =
            self.text().into_iter().map(|word| i64::from(word as i32)).collect();
        Poly::<Coeff>::from_signed(self.ring, &centred).into_ntt()
    }

    fn text(&mut self) -> Vec<u32> {
        let (words, _): (&[[u8; 4]], _) = TEXT.as_bytes().as_chunks();
        let stream = words.iter().cycle().skip(self.read % words.len());
        self.read += self.ring.degree();
        stream.take(self.ring.degree()).map(|word: &[u8; 4]| u32::from_le_bytes(*word)).collect()
    }
}

/// The beats of a polynomial. Word i travels in beat i mod E, lane i div E.
pub(super) fn beats(words: &[u32]) -> Vec<Vec<u32>> {
    let lanes: usize = words.len().isqrt();
    (0..lanes).map(|beat: usize| words[beat..].iter().step_by(lanes).copied().collect()).collect()
}

/// `value`/`divisor` modulo `q`.
pub(super) fn divide(value: u128, divisor: u128, q: u32) -> u32 {
    let wide: u128 = q.into();
    (value % wide * u128::from(pow_mod((divisor % wide) as u32, u64::from(q) - 2, q)) % wide) as u32
}

/// Σ a·b·R^-1 modulo `q`.
pub(super) fn montgomery_sum(pairs: impl Iterator<Item = (u32, u32)>, q: u32) -> u32 {
    divide(pairs.map(|(a, b)| u128::from(a) * u128::from(b)).sum(), 1 << MONTGOMERY_BITS, q)
}
