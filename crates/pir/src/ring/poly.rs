//! Polynomials in RNS, typed by their form.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Add, Mul, Neg, Sub};

use ive_config::{PRIME_COUNT, PRIMES, centre_first};
use zeroize::Zeroize;

use super::modulus::{MODULI, Modulus};
use super::{Ring, icrt};
use crate::Error;

/// Marks a [`Poly`] whose words are coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coeff {}

/// Marks a [`Poly`] whose words are values, X\[k\] = a(ψ^(2k+1)).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ntt {}

/// A polynomial modulo Q and X^N + 1: one limb of N canonical residues for each prime.
///
/// References add, subtract and negate in either form, and multiply in NTT form.
#[derive(Clone, PartialEq, Eq)]
pub struct Poly<Form> {
    words: Vec<u32>,
    form: PhantomData<Form>,
}

impl<Form> Poly<Form> {
    fn new(words: Vec<u32>) -> Self {
        Self { words, form: PhantomData }
    }

    /// The zero polynomial.
    pub fn zero(ring: &Ring) -> Self {
        Self::new(vec![0; PRIME_COUNT * ring.degree()])
    }

    /// The polynomial with these limbs, if there are four, each of N residues below its prime.
    pub fn from_limbs(ring: &Ring, limbs: &[impl AsRef<[u32]>]) -> Result<Self, Error> {
        Error::check_shape("limbs in a polynomial", PRIME_COUNT as u64, limbs.len())?;
        let mut words: Vec<u32> = Vec::with_capacity(PRIME_COUNT * ring.degree());
        for (prime, limb) in limbs.iter().map(AsRef::as_ref).enumerate() {
            Error::check_shape("words in a limb", ring.degree() as u64, limb.len())?;
            Error::check_residues(prime, limb)?;
            words.extend(limb);
        }
        Ok(Self::new(words))
    }

    /// Fills each limb from `word(prime, index)`, which must be canonical.
    pub(crate) fn from_fn(ring: &Ring, mut word: impl FnMut(usize, usize) -> u32) -> Self {
        let mut words: Vec<u32> = Vec::with_capacity(PRIME_COUNT * ring.degree());
        for prime in 0..PRIME_COUNT {
            words.extend((0..ring.degree()).map(|index: usize| word(prime, index)));
        }
        Self::new(words)
    }

    /// The ring that it belongs to.
    pub fn ring(&self) -> &'static Ring {
        Ring::of_degree(self.degree())
    }

    /// The N residues modulo one prime.
    pub fn limb(&self, prime: usize) -> &[u32] {
        &self.words[prime * self.degree()..][..self.degree()]
    }

    pub(crate) fn limb_mut(&mut self, prime: usize) -> &mut [u32] {
        let degree: usize = self.degree();
        &mut self.words[prime * degree..][..degree]
    }

    fn degree(&self) -> usize {
        self.words.len() / PRIME_COUNT
    }

    /// This polynomial times 2^`exponent` modulo Q. The exponent may be negative.
    pub(crate) fn times_power_of_two(&self, exponent: i64) -> Self {
        let factors: [u32; PRIME_COUNT] =
            PRIMES.map(|q| ive_config::pow_mod(2, exponent.rem_euclid(i64::from(q) - 1) as u64, q));
        Self::from_fn(self.ring(), |prime, i| {
            MODULI[prime].mul(self.limb(prime)[i], factors[prime])
        })
    }

    fn zip_with(&self, other: &Self, op: impl Fn(Modulus, u32, u32) -> u32) -> Self {
        assert_eq!(self.degree(), other.degree(), "operands differ in degree");
        let mut words: Vec<u32> = Vec::with_capacity(self.words.len());
        for (prime, m) in MODULI.into_iter().enumerate() {
            words
                .extend(self.limb(prime).iter().zip(other.limb(prime)).map(|(&x, &y)| op(m, x, y)));
        }
        Self::new(words)
    }
}

impl Poly<Coeff> {
    /// The polynomial with these N coefficients, reduced modulo Q.
    pub fn from_signed(ring: &Ring, coefficients: &[i64]) -> Self {
        assert_eq!(coefficients.len(), ring.degree(), "a polynomial has N coefficients");
        Self::from_fn(ring, |prime, index| MODULI[prime].reduce_signed(coefficients[index]))
    }

    /// The polynomial with these N coefficients, reduced modulo Q.
    pub fn from_coefficients(ring: &Ring, coefficients: &[u128]) -> Self {
        assert_eq!(coefficients.len(), ring.degree(), "a polynomial has N coefficients");
        Self::from_fn(ring, |prime, i| (coefficients[i] % u128::from(PRIMES[prime])) as u32)
    }

    /// X^`exponent`. The exponent may be negative, since X^2N = 1.
    pub fn monomial(ring: &Ring, exponent: i64) -> Self {
        let n: usize = ring.degree();
        let exponent: usize = exponent.rem_euclid(2 * n as i64) as usize;
        let sign: i64 = if exponent < n { 1 } else { -1 };
        // It is made in place, since the exponent may be a client's secret.
        Self::from_fn(ring, |prime, i| {
            MODULI[prime].reduce_signed(sign * i64::from(i == exponent % n))
        })
    }

    /// The N coefficients, in \[0, Q).
    pub fn coefficients(&self) -> impl Iterator<Item = u128> {
        let limbs: [&[u32]; PRIME_COUNT] = std::array::from_fn(|prime: usize| self.limb(prime));
        (0..self.degree()).map(move |index: usize| icrt(limbs.map(|limb: &[u32]| limb[index])))
    }

    /// The same polynomial in NTT form.
    pub fn into_ntt(mut self) -> Poly<Ntt> {
        (0..PRIME_COUNT).for_each(|prime: usize| self.ring().forward(prime, self.limb_mut(prime)));
        Poly::new(self.words)
    }
}

impl Poly<Ntt> {
    /// The same polynomial in coefficient form.
    pub fn into_coeff(mut self) -> Poly<Coeff> {
        (0..PRIME_COUNT).for_each(|prime: usize| self.ring().inverse(prime, self.limb_mut(prime)));
        Poly::new(self.words)
    }

    /// The modulus switch: each coefficient less its [centred](centre_first) residue modulo the
    /// first prime q. That is q times the polynomial scaled to Q/q, so its first limb is zero.
    pub fn to_short(&self) -> Self {
        let mut residues: Vec<u32> = self.limb(0).to_vec();
        self.ring().inverse(0, &mut residues);
        let centred: Vec<i64> = residues.into_iter().map(|r: u32| centre_first(r).into()).collect();
        self - &Poly::from_signed(self.ring(), &centred).into_ntt()
    }

    /// Substitutes X^`r` for X, as [`Ring::automorphism`] does for each limb.
    pub fn automorphism(&self, r: usize) -> Self {
        let source = self.ring().source(r);
        Self::from_fn(self.ring(), |prime: usize, k: usize| self.limb(prime)[source(k)])
    }
}

impl<Form> Add for &Poly<Form> {
    type Output = Poly<Form>;

    fn add(self, other: Self) -> Poly<Form> {
        self.zip_with(other, Modulus::add)
    }
}

impl<Form> Sub for &Poly<Form> {
    type Output = Poly<Form>;

    fn sub(self, other: Self) -> Poly<Form> {
        self.zip_with(other, Modulus::sub)
    }
}

impl<Form> Neg for &Poly<Form> {
    type Output = Poly<Form>;

    fn neg(self) -> Poly<Form> {
        &Poly::zero(self.ring()) - self
    }
}

impl Mul for &Poly<Ntt> {
    type Output = Poly<Ntt>;

    fn mul(self, other: Self) -> Poly<Ntt> {
        self.zip_with(other, Modulus::mul)
    }
}

impl<Form> Zeroize for Poly<Form> {
    fn zeroize(&mut self) {
        self.words.as_mut_slice().zeroize();
    }
}

/// Shows only the first words, so that a failed assertion stays readable.
impl<Form> fmt::Debug for Poly<Form> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Poly(N = {}, limb 0 starts {:?})", self.degree(), &self.words[..4])
    }
}
