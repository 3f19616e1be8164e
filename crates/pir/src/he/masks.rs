//! Uniform residues that anyone can make again from a short public seed.

use ive_config::{PRIMES, WORD_BITS};
use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha20Rng;

use crate::{Ntt, Poly, Ring};

/// The key of a stream.
pub type Seed = [u8; 32];

/// Stored keys and queries depend on this stream, so it must never change. It is ChaCha20 with the
/// seed as its key and a zero nonce. A residue is the low 28 bits of the next word that gives one.
pub struct Masks(ChaCha20Rng);

impl Masks {
    /// The stream from its start.
    pub fn new(seed: Seed) -> Self {
        Self(ChaCha20Rng::from_seed(seed))
    }

    pub(crate) fn word(&mut self, prime: usize) -> u32 {
        loop {
            let word: u32 = self.0.next_u32() % (1 << WORD_BITS);
            if word < PRIMES[prime] {
                return word;
            }
        }
    }

    /// The next N residues of each prime.
    pub fn poly(&mut self, ring: &Ring) -> Poly<Ntt> {
        Poly::from_fn(ring, |prime: usize, _| self.word(prime))
    }
}
