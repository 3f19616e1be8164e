//! Operands as the protocol makes them: ciphertexts under a key, and a database of text.

use ive_config::{Config, PRIMES, pow_mod};
use ive_modarith::MONTGOMERY_BITS;
use ive_pir::{Coeff, Ntt, Poly, Randomness, Ring, SecretKey};

/// The database, repeated as often as needed.
const TEXT: &str = include_str!("text.txt");

pub(super) struct Operands {
    pub(super) ring: &'static Ring,
    key: SecretKey,
    randomness: Randomness,
    /// Coefficients of the text that have been used.
    read: usize,
}

impl Operands {
    pub(super) fn new(config: &Config) -> Self {
        let mut randomness: Randomness = Randomness::insecure_from_seed(0);
        let key: SecretKey = SecretKey::generate(config, &mut randomness);
        Self { ring: Ring::of(config), key, randomness, read: 0 }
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

/// `value`/`divisor` modulo a prime.
pub(super) fn divide(value: u128, divisor: u128, prime: usize) -> u32 {
    let (q, wide): (u32, u128) = (PRIMES[prime], PRIMES[prime].into());
    (value % wide * u128::from(pow_mod((divisor % wide) as u32, u64::from(q) - 2, q)) % wide) as u32
}

/// Σ a·b·R^-1 modulo a prime.
pub(super) fn montgomery_sum(pairs: impl Iterator<Item = (u32, u32)>, prime: usize) -> u32 {
    divide(pairs.map(|(a, b)| u128::from(a) * u128::from(b)).sum(), 1 << MONTGOMERY_BITS, prime)
}
