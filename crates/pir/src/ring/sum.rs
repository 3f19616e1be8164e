//! Sums of element-wise products, reduced lazily.

use ive_config::{PRIME_COUNT, PRIMES};

use super::modulus::{MODULI, Modulus};

/// How many products of residues fit in a word, beside one reduced sum.
const CAPACITY: u64 = u64::MAX / (PRIMES[PRIME_COUNT - 1] as u64).pow(2) - 1;

/// Accumulators for a run of words of one limb.
pub(crate) struct ProductSum {
    modulus: Modulus,
    sums: Vec<u64>,
    terms: u64,
}

impl ProductSum {
    pub(crate) fn new(prime: usize, words: usize) -> Self {
        Self { modulus: MODULI[prime], sums: vec![0; words], terms: 0 }
    }

    pub(crate) fn add(&mut self, x: &[u32], y: &[u32]) {
        assert!(x.len() == self.sums.len() && y.len() == x.len(), "operands differ in degree");
        if self.terms == CAPACITY {
            self.sums.iter_mut().for_each(|sum| *sum = u64::from(self.modulus.reduce(*sum)));
            self.terms = 0;
        }
        self.terms += 1;
        for (sum, (&x, &y)) in self.sums.iter_mut().zip(x.iter().zip(y)) {
            *sum = sum.wrapping_add(u64::from(x) * u64::from(y));
        }
    }

    pub(crate) fn store(self, out: &mut [u32]) {
        out.iter_mut().zip(self.sums).for_each(|(word, sum)| *word = self.modulus.reduce(sum));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_sum_of_the_largest_products_does_not_overflow() {
        for (prime, q) in PRIMES.into_iter().enumerate() {
            let (mut sum, mut out) = (ProductSum::new(prime, 1), [0]);
            (0..4096).for_each(|_| sum.add(&[q - 1], &[q - 1]));
            sum.store(&mut out);
            assert_eq!(out, [4096]);
        }
    }
}
