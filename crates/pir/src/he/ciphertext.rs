//! BFV ciphertexts and their linear operations.

use std::ops::{Add, Mul, Sub};

use ive_config::Config;

use crate::{Error, Ntt, Poly};

/// A pair of polynomials whose phase b − a·s is the scaled message plus noise.
///
/// References add and subtract, and multiply by a plaintext polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ciphertext {
    /// The mask.
    pub a: Poly<Ntt>,
    /// The body.
    pub b: Poly<Ntt>,
}

impl Ciphertext {
    /// Both sides [switched](Poly::to_short). It has the same message, and the rounding as more noise.
    pub(crate) fn to_short(&self) -> Self {
        Self { a: self.a.to_short(), b: self.b.to_short() }
    }

    /// Refuses one of another ring degree, which the error calls `what`.
    pub(crate) fn check(&self, config: &Config, what: &'static str) -> Result<(), Error> {
        let check =
            |p: &Poly<Ntt>| Error::check_shape(what, config.degree() as u64, p.ring().degree());
        check(&self.a).and(check(&self.b))
    }
}

impl Add for &Ciphertext {
    type Output = Ciphertext;

    fn add(self, other: Self) -> Ciphertext {
        Ciphertext { a: &self.a + &other.a, b: &self.b + &other.b }
    }
}

impl Sub for &Ciphertext {
    type Output = Ciphertext;

    fn sub(self, other: Self) -> Ciphertext {
        Ciphertext { a: &self.a - &other.a, b: &self.b - &other.b }
    }
}

impl Mul<&Poly<Ntt>> for &Ciphertext {
    type Output = Ciphertext;

    fn mul(self, plain: &Poly<Ntt>) -> Ciphertext {
        Ciphertext { a: &self.a * plain, b: &self.b * plain }
    }
}
