//! The source of randomness, and the three distributions drawn from it.

use std::f64::consts::{FRAC_2_PI, LN_2};
use std::sync::LazyLock;

use ive_config::PRIMES;
use rand::rngs::OsRng;
use rand::{Rng, RngCore, SeedableRng, TryRngCore};
use rand_chacha::ChaCha20Rng;
use zeroize::Zeroizing;

use super::{Masks, Seed};
use crate::{Coeff, Error, Ntt, Poly, Ring};

/// The standard deviation of fresh noise.
pub(crate) const SIGMA: f64 = 3.2;

/// The variance of a coefficient of the ternary secret.
pub(crate) const SECRET_VARIANCE: f64 = 2.0 / 3.0;

/// How many standard deviations of noise a margin of zero bits stands for.
pub(crate) const DEVIATIONS: f64 = 6.0;

/// log2 of a bound on the chance that any of `count` Gaussians is beyond `deviations` of its own.
/// One's chance is under √(2/π)·e^(−z²/2)/z, which is within 3% from z = 6 up.
pub(crate) fn log2_tail(deviations: f64, count: usize) -> f64 {
    let factor: f64 = count as f64 * FRAC_2_PI.sqrt() / deviations;
    (factor.log2() - deviations * deviations / 2.0 / LN_2).min(0.0)
}

/// Entry i is 2^63 · Pr(|e| > i) for the discrete Gaussian; it reaches zero before i = 32.
static TAILS: LazyLock<[u64; 32]> = LazyLock::new(|| {
    let tail = |from: usize| -> f64 {
        (from..64).rev().map(|x: usize| (-0.5 * (x as f64 / SIGMA).powi(2)).exp()).sum()
    };
    std::array::from_fn(|i| (2f64.powi(64) * tail(i + 1) / (1.0 + 2.0 * tail(1))) as u64)
});

/// A ChaCha20 stream for keys and encryption. It is wiped when dropped.
pub struct Randomness {
    /// It could make a secret key again, so it stays in one place.
    stream: Box<ChaCha20Rng>,
    /// Where the masks of ciphertexts come from, while they are to have a public seed.
    masks: Option<Masks>,
}

impl Randomness {
    fn new(key: &Seed) -> Self {
        Self { stream: Box::new(ChaCha20Rng::from_seed(*key)), masks: None }
    }

    /// A stream keyed by the operating system.
    pub fn from_os() -> Result<Self, Error> {
        let mut key: Zeroizing<Seed> = Zeroizing::default();
        OsRng.try_fill_bytes(&mut *key).map_err(|error| Error::Entropy(error.to_string()))?;
        Ok(Self::new(&key))
    }

    /// A repeatable stream, for tests only: whoever guesses the seed has the secret key.
    pub fn insecure_from_seed(seed: u64) -> Self {
        Self::new(&ChaCha20Rng::seed_from_u64(seed).get_seed())
    }

    /// An independent stream keyed by this one, such as for another client.
    pub fn fork(&mut self) -> Self {
        Self::new(&Zeroizing::new(self.seed()))
    }

    #[doc(hidden)]
    pub fn seed(&mut self) -> Seed {
        let mut seed: Seed = Seed::default();
        self.stream.fill_bytes(&mut seed);
        seed
    }

    /// Runs `encrypt` so that the masks of its ciphertexts, in order, follow from the seed returned.
    #[doc(hidden)]
    pub fn with_seeded_masks<T>(&mut self, encrypt: impl FnOnce(&mut Self) -> T) -> (Seed, T) {
        let seed: Seed = self.seed();
        self.masks = Some(Masks::new(seed));
        let result: T = encrypt(self);
        self.masks = None;
        (seed, result)
    }

    pub(crate) fn residue(&mut self, prime: usize) -> u32 {
        self.stream.random_range(0..PRIMES[prime])
    }

    /// One sample of the discrete Gaussian.
    pub(crate) fn noise(&mut self) -> i64 {
        let bits: u64 = self.stream.next_u64();
        let magnitude: i64 = TAILS.iter().map(|&tail: &u64| i64::from(bits >> 1 < tail)).sum();
        magnitude * (1 - 2 * (bits & 1) as i64)
    }

    pub(super) fn uniform(&mut self, ring: &Ring) -> Poly<Ntt> {
        match &mut self.masks {
            Some(masks) => masks.poly(ring),
            None => Poly::from_fn(ring, |prime: usize, _| self.residue(prime)),
        }
    }

    pub(super) fn ternary(&mut self, ring: &Ring) -> Poly<Coeff> {
        small(ring, || self.stream.random_range(-1..=1))
    }

    pub(super) fn gaussian(&mut self, ring: &Ring) -> Poly<Coeff> {
        small(ring, || self.noise())
    }
}

impl Drop for Randomness {
    fn drop(&mut self) {
        *self.stream = ChaCha20Rng::from_seed(Seed::default());
        std::hint::black_box(&self.stream);
    }
}

fn small(ring: &Ring, draw: impl FnMut() -> i64) -> Poly<Coeff> {
    let values: Zeroizing<Vec<i64>> =
        Zeroizing::new(std::iter::repeat_with(draw).take(ring.degree()).collect());
    Poly::from_signed(ring, &values)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tail_bounds_the_tables_values() {
        for (deviations, chance) in [(6.0, 1.9732e-9f64), (8.0, 1.2442e-15)] {
            let excess = log2_tail(deviations, 4096) - (4096.0 * chance).log2();
            assert!((0.0..0.05).contains(&excess), "{excess}");
        }
        assert_eq!(log2_tail(1.0, 4096), 0.0);
    }

    #[test]
    fn the_distributions_have_their_moments() {
        let ring = Ring::of(&ive_config::Config::load("paper", &[""; 0]).unwrap());
        let mut randomness = Randomness::insecure_from_seed(0);
        let q = f64::from(PRIMES[0]);
        let mut check = |variance: f64, draw: &dyn Fn(&mut Randomness) -> Vec<u32>| {
            let words = (0..16).flat_map(|_| draw(&mut randomness)).map(f64::from);
            let values: Vec<_> =
                words.map(|w| (w - q * (w / q).round()) / variance.sqrt()).collect();
            let moment = |power| values.iter().map(|v| v.powi(power)).sum::<f64>() / 65_536.0;
            assert!(moment(1).abs() < 0.02 && (moment(2) - 1.0).abs() < 0.02, "{variance}");
        };
        check(SIGMA * SIGMA, &|r| r.gaussian(ring).limb(0).to_vec());
        check(2.0 / 3.0, &|r| r.ternary(ring).limb(0).to_vec());
        check(q * q / 12.0, &|r| r.uniform(ring).limb(0).to_vec());
        check(q * q / 12.0, &|r| r.with_seeded_masks(|r| r.uniform(ring)).1.limb(0).to_vec());
    }
}
