//! Subs and the external product: matrices of ciphertexts, applied to gadget digits.

use ive_config::{Digits, Gadget, PRIME_COUNT};

use crate::ring::ProductSum;
use crate::{Ciphertext, Ntt, Poly, Ring};

/// The key of Subs for one exponent r.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evk {
    pub(crate) r: usize,
    pub(crate) gadget: Gadget,
    pub(crate) digits: Digits,
    pub(crate) rows: Vec<Ciphertext>,
}

impl Evk {
    /// The exponent in X → X^r.
    pub fn r(&self) -> usize {
        self.r
    }

    /// The decomposition that it expects.
    pub fn gadget(&self) -> Gadget {
        self.gadget
    }

    /// ℓ ciphertexts. Row k has the phase −s(X^r)·z^k and multiplies digit k of a(X^r). Here and in
    /// [`Rgsw`], z^k stands for digit k's [weight](Gadget::weight_bits).
    pub fn rows(&self) -> &[Ciphertext] {
        &self.rows
    }

    /// Subs(`input`, r) = evk · Dcp(a(X^r)) + (0, b(X^r)), which encrypts the message at X^r.
    pub fn subs(&self, input: &Ciphertext) -> Ciphertext {
        let digits: Vec<Poly<Ntt>> = dcp(input.a.automorphism(self.r), self.gadget, self.digits);
        let Ciphertext { a, b } = inner_product(&self.rows, &digits);
        Ciphertext { a, b: &b + &input.b.automorphism(self.r) }
    }
}

/// An RGSW ciphertext of a small polynomial m.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rgsw {
    pub(crate) gadget: Gadget,
    pub(crate) digits: Digits,
    pub(crate) rows: Vec<Ciphertext>,
}

impl Rgsw {
    /// The decomposition that it expects.
    pub fn gadget(&self) -> Gadget {
        self.gadget
    }

    /// 2ℓ ciphertexts. Row k has the phase −s·m·z^k and multiplies digit k of a; row ℓ + k has the
    /// phase m·z^k and multiplies digit k of b.
    pub fn rows(&self) -> &[Ciphertext] {
        &self.rows
    }

    /// The rows times (Dcp(a), Dcp(b)), which encrypts m times the message of `input`.
    pub fn external_product(&self, input: &Ciphertext) -> Ciphertext {
        let mut digits: Vec<Poly<Ntt>> = dcp(input.a.clone(), self.gadget, self.digits);
        digits.extend(dcp(input.b.clone(), self.gadget, self.digits));
        inner_product(&self.rows, &digits)
    }
}

fn dcp(poly: Poly<Ntt>, gadget: Gadget, digits: Digits) -> Vec<Poly<Ntt>> {
    poly.into_coeff().decompose(gadget, digits).into_iter().map(Poly::into_ntt).collect()
}

fn inner_product(rows: &[Ciphertext], digits: &[Poly<Ntt>]) -> Ciphertext {
    let ring: &Ring = digits[0].ring();
    let column = |half: fn(&Ciphertext) -> &Poly<Ntt>| -> Poly<Ntt> {
        let mut out: Poly<Ntt> = Poly::zero(ring);
        for prime in 0..PRIME_COUNT {
            let mut sum: ProductSum = ProductSum::new(prime, ring.degree());
            for (row, digit) in rows.iter().zip(digits) {
                sum.add(half(row).limb(prime), digit.limb(prime));
            }
            sum.store(out.limb_mut(prime));
        }
        out
    };
    Ciphertext { a: column(|row| &row.a), b: column(|row| &row.b) }
}
