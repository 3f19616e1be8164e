//! Ciphertexts at a small modulus, for the way back to the client.

use ive_config::MODULUS;

use crate::{Ciphertext, Ntt, Poly};

/// Low bits of a coefficient that rounding ignores, so that 48 more fit above it in a word.
const IGNORED_BITS: usize = 30;

/// The coefficients of a ciphertext, scaled from Q to 2^`bits`.
pub struct Switched {
    /// The width of a coefficient.
    pub bits: usize,
    /// The mask.
    pub a: Vec<u64>,
    /// The body.
    pub b: Vec<u64>,
}

impl Switched {
    /// `bits` is at most 48.
    pub fn new(ciphertext: &Ciphertext, bits: usize) -> Self {
        let modulus: u128 = MODULUS >> IGNORED_BITS;
        let round = |c: u128| ((c >> IGNORED_BITS << bits) + modulus / 2) / modulus % (1 << bits);
        let switch = |poly: &Poly<Ntt>| -> Vec<u64> {
            poly.clone().into_coeff().coefficients().map(|c: u128| round(c) as u64).collect()
        };
        Self { bits, a: switch(&ciphertext.a), b: switch(&ciphertext.b) }
    }
}
