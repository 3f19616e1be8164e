//! The primes that a unit is built for, and the roots of unity that define their transforms.

mod refusal;

use ive_config::{Config, Multiplier, PRIME_COUNT, PRIMES, WORD_BITS, pow_mod, root_of_unity};
use ive_hdl::prelude::*;

pub use refusal::PrimeError;

use crate::recode;

/// How far below zero two's complement reaches with a word's top two bits set.
const DIGIT_REACH: u32 = 1 << (WORD_BITS - 2);

/// One to four different odd primes below 2^28, in the order of a unit's prime select.
///
/// The default is the chip's four, with no roots.
///
/// ```
/// use ive_modarith::Primes;
///
/// let ml_dsa = Primes::with_roots(256, &[8_380_417], &[1753])?;
/// // The transform of the polynomial X is the odd powers of the root.
/// let mut x = vec![0; 256];
/// x[1] = 1;
/// assert_eq!(ml_dsa.evaluate(0, &x)[0], 1753);
///
/// let refusal = Primes::with_roots(256, &[3329], &[]).unwrap_err();
/// assert!(refusal.to_string().contains("7681"));
/// # Ok::<(), ive_modarith::PrimeError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Primes {
    moduli: Vec<u32>,
    /// One for each prime, or none.
    roots: Vec<u32>,
    degree: Option<usize>,
}

impl Default for Primes {
    fn default() -> Self {
        Self { moduli: PRIMES.into(), roots: Vec::new(), degree: None }
    }
}

impl Primes {
    /// Primes for arithmetic alone, which needs no root of unity.
    pub fn new(moduli: &[u64]) -> Result<Self, PrimeError> {
        Ok(Self { moduli: refusal::moduli(moduli, None)?, roots: Vec::new(), degree: None })
    }

    /// Primes for transforms of `degree` points, each with a root ψ of order 2·`degree`. If `roots`
    /// is empty, each is the one that [`root_of_unity`] gives.
    ///
    /// # Panics
    /// If `degree` is not a power of two up to 2^16.
    pub fn with_roots(degree: usize, moduli: &[u64], roots: &[u64]) -> Result<Self, PrimeError> {
        assert!(degree.is_power_of_two() && degree <= 1 << 16, "no transform has {degree} points");
        let moduli: Vec<u32> = refusal::moduli(moduli, Some(degree))?;
        if roots.is_empty() {
            return Ok(Self::with_default_roots(degree, moduli));
        }
        Ok(Self { roots: refusal::roots(roots, &moduli, degree)?, moduli, degree: Some(degree) })
    }

    /// The chip's four, with their roots at this configuration's N.
    pub fn of_chip(config: &Config) -> Self {
        Self::with_default_roots(config.degree(), PRIMES.into())
    }

    fn with_default_roots(degree: usize, moduli: Vec<u32>) -> Self {
        let roots = moduli.iter().map(|&q| root_of_unity(q, degree)).collect();
        Self { moduli, roots, degree: Some(degree) }
    }

    /// The primes. A unit's prime select is an index into them.
    pub fn moduli(&self) -> &[u32] {
        &self.moduli
    }

    /// Each prime's root ψ, or none.
    pub fn roots(&self) -> &[u32] {
        &self.roots
    }

    /// The count of points N that the roots are for, if there are roots.
    pub fn degree(&self) -> Option<usize> {
        self.degree
    }

    /// Q/q modulo q, where Q is the product of the primes and q is the one that `prime` selects.
    pub fn cofactor(&self, prime: usize) -> u32 {
        let product: u128 = self.moduli.iter().map(|&q| u128::from(q)).product();
        let q = u128::from(self.moduli[prime]);
        (product / q % q) as u32
    }

    /// The least negative number that a transform modulo this prime takes in place of a residue.
    ///
    /// A word with its top two bits set is negative, and q is added to it once. So this is −q, or
    /// −2^26 if that is greater. It is zero for a prime so large that residues have those bits set.
    pub fn least_digit(&self, prime: usize) -> i32 {
        let q: u32 = self.moduli[prime];
        if q > 3 * DIGIT_REACH { 0 } else { -(q.min(DIGIT_REACH) as i32) }
    }

    /// The transform by its definition, in N² steps: word k is the polynomial's value at ψ^(2k+1).
    ///
    /// # Panics
    /// Unless there are roots, and N `coefficients`.
    pub fn evaluate(&self, prime: usize, coefficients: &[u32]) -> Vec<u32> {
        self.sums(prime, coefficients, |k| (0, 2 * k + 1))
    }

    /// The inverse of [`evaluate`](Self::evaluate): word j is Σ `values`\[k\]·ψ^(−(2k+1)·j), over N.
    ///
    /// # Panics
    /// Unless there are roots, and N `values`.
    pub fn interpolate(&self, prime: usize, values: &[u32]) -> Vec<u32> {
        let (q, n) = (self.moduli[prime], values.len());
        let share = u64::from(pow_mod(n as u32, u64::from(q) - 2, q));
        let sums = self.sums(prime, values, |j| (2 * n - j, 2 * (n - j)));
        sums.into_iter().map(|sum| (u64::from(sum) * share % u64::from(q)) as u32).collect()
    }

    /// Word i is Σ `words`\[j\]·ψ^(start + j·step), where `exponents(i)` is the start and the step.
    fn sums(
        &self,
        prime: usize,
        words: &[u32],
        exponents: impl Fn(usize) -> (usize, usize),
    ) -> Vec<u32> {
        assert_eq!(self.degree, Some(words.len()), "the roots are for another count of points");
        let (q, root) = (u64::from(self.moduli[prime]), u64::from(self.roots[prime]));
        let order: usize = 2 * words.len();
        let powers: Vec<u64> =
            std::iter::successors(Some(1), |power| Some(power * root % q)).take(order).collect();
        let sum = |index: usize| -> u32 {
            let ((mut exponent, step), mut total) = (exponents(index), 0u128);
            for &word in words {
                total += u128::from(u64::from(word) * powers[exponent & (order - 1)]);
                exponent += step;
            }
            (total % u128::from(q)) as u32
        };
        (0..words.len()).map(sum).collect()
    }

    /// The primes, for a kernel to index with a [`Prime`](crate::Prime).
    pub fn table<const N: usize>(&self) -> Vec<Constant<Bits<N>>> {
        self.moduli.iter().map(|q: &u32| Constant::new(q.to_bits())).collect()
    }

    /// The form to [recode](recode()) operands in, for multipliers of this `form`. A prime above two
    /// thirds of 2^28 leaves no room in the word for recoding, and then operands stay plain.
    pub fn recoding(&self, form: Multiplier) -> Multiplier {
        if self.are_large() { Multiplier::Plain } else { form }
    }

    /// Whether some residue would overflow a word once recoded.
    pub(crate) fn are_large(&self) -> bool {
        recode(self.largest() - 1, Multiplier::Tree) >> WORD_BITS != 0
    }

    /// Whether each is one of the chip's, and so is 2^27 + 2^k + 1.
    pub(crate) fn are_special(&self) -> bool {
        self.moduli.iter().all(|q| PRIMES.contains(q))
    }

    pub(crate) fn largest(&self) -> u32 {
        self.moduli.iter().copied().fold(0, u32::max)
    }

    /// The bits in a residue.
    pub(crate) fn bits(&self) -> usize {
        self.largest().ilog2() as usize + 1
    }

    /// The bits in a sum of `terms` products of residues.
    pub(crate) fn sum_bits(&self, terms: usize) -> usize {
        (terms as u64 * u64::from(self.largest()).pow(2)).ilog2() as usize + 1
    }
}

// Four primes' product fits the `u128` of `cofactor`.
const _: () = assert!(PRIME_COUNT * WORD_BITS <= 128);
