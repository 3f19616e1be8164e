//! The NTT of one limb, and automorphisms in its domain.

use std::sync::OnceLock;

use ive_config::{Config, PRIME_COUNT};

use super::{MODULI, Modulus, Transform};

/// The transforms of one ring degree N. NTT form is in natural order: X\[k\] = a(ψ^(2k+1)).
pub struct Ring {
    transforms: [Transform; PRIME_COUNT],
}

impl Ring {
    /// The ring of a configuration. Its tables are built once in a process.
    pub fn of(config: &Config) -> &'static Self {
        Self::of_degree(config.degree())
    }

    pub(super) fn of_degree(degree: usize) -> &'static Self {
        static RINGS: [OnceLock<Ring>; usize::BITS as usize] =
            [const { OnceLock::new() }; usize::BITS as usize];
        let build = || Self { transforms: MODULI.map(|m: Modulus| Transform::new(m, degree)) };
        RINGS[degree.ilog2() as usize].get_or_init(build)
    }

    #[doc(hidden)]
    pub fn transforms(&self) -> &[Transform; PRIME_COUNT] {
        &self.transforms
    }

    /// The degree N.
    pub fn degree(&self) -> usize {
        self.transforms[0].degree()
    }

    /// Takes N canonical residues from coefficient form to NTT form.
    pub fn forward(&self, prime: usize, limb: &mut [u32]) {
        self.transforms[prime].forward(limb);
    }

    /// Takes N canonical residues from NTT form to coefficient form.
    pub fn inverse(&self, prime: usize, limb: &mut [u32]) {
        self.transforms[prime].inverse(limb);
    }

    /// Substitutes X^`r` for X in a limb in NTT form: X′\[k\] = X\[(r·k + (r−1)/2) mod N\].
    ///
    /// # Panics
    /// Unless `r` is odd and below 2N.
    pub fn automorphism(&self, limb: &[u32], r: usize) -> Vec<u32> {
        assert_eq!(limb.len(), self.degree(), "a limb has N words");
        (0..self.degree()).map(self.source(r)).map(|from: usize| limb[from]).collect()
    }

    /// Where each word of that automorphism's result comes from.
    #[doc(hidden)]
    pub fn source(&self, r: usize) -> impl Fn(usize) -> usize + use<> {
        let n: usize = self.degree();
        assert!(r % 2 == 1 && r < 2 * n, "r = {r} must be odd and below {}", 2 * n);
        move |k: usize| (r * k + r / 2) & (n - 1)
    }
}
