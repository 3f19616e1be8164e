//! The source of randomness, and the three distributions drawn from it.

use std::sync::LazyLock;

use ive_config::PRIMES;
use rand::{Rng, RngCore, SeedableRng};
use rand_chacha::ChaCha20Rng;
use zeroize::Zeroizing;

use crate::{Coeff, Error, Ntt, Poly, Ring};

/// The standard deviation of fresh noise.
pub(crate) const SIGMA: f64 = 3.2;

/// Entry i is 2^63 · Pr(|e| > i) for the discrete Gaussian; it reaches zero before i = 32.
static TAILS: LazyLock<[u64; 32]> = LazyLock::new(|| {
    let tail = |from: usize| -> f64 {
        (from..64).rev().map(|x: usize| (-0.5 * (x as f64 / SIGMA).powi(2)).exp()).sum()
    };
    std::array::from_fn(|i| (2f64.powi(64) * tail(i + 1) / (1.0 + 2.0 * tail(1))) as u64)
});

/// A ChaCha20 stream for keys and encryption.
pub struct Randomness(ChaCha20Rng);

impl Randomness {
    /// A stream keyed by the operating system.
    pub fn from_os() -> Result<Self, Error> {
        ChaCha20Rng::try_from_os_rng().map(Self).map_err(|error| Error::Entropy(error.to_string()))
    }

    /// A repeatable stream, for tests only: whoever guesses the seed has the secret key.
    pub fn insecure_from_seed(seed: u64) -> Self {
        Self(ChaCha20Rng::seed_from_u64(seed))
    }

    /// An independent stream keyed by this one, such as for another client.
    pub fn fork(&mut self) -> Self {
        Self(ChaCha20Rng::from_rng(&mut self.0))
    }

    pub(super) fn uniform(&mut self, ring: &Ring) -> Poly<Ntt> {
        Poly::from_fn(ring, |prime: usize, _| self.0.random_range(0..PRIMES[prime]))
    }

    pub(super) fn ternary(&mut self, ring: &Ring) -> Poly<Coeff> {
        small(ring, || self.0.random_range(-1..=1))
    }

    pub(super) fn gaussian(&mut self, ring: &Ring) -> Poly<Coeff> {
        let tails: &[u64] = &*TAILS;
        small(ring, || {
            let bits: u64 = self.0.next_u64();
            let magnitude: i64 = tails.iter().map(|&tail: &u64| i64::from(bits >> 1 < tail)).sum();
            magnitude * (1 - 2 * (bits & 1) as i64)
        })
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
    }
}
