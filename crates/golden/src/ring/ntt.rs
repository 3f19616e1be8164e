//! The negacyclic NTT of one limb, and automorphisms in its domain.

use std::sync::OnceLock;

use ive_config::{Config, PRIME_COUNT, pow_mod, root_of_unity};

use super::modulus::{Factor, MODULI, Modulus, fold};

/// The transforms of one ring degree N. NTT form is in natural order: X\[k\] = a(ψ^(2k+1)).
pub struct Ring {
    bit_reversed: Vec<usize>,
    tables: [Tables; PRIME_COUNT],
}

/// Powers of ψ and of ψ^−1, in bit-reversed order.
struct Tables {
    forward: Vec<Factor>,
    inverse: Vec<Factor>,
    inverse_degree: Factor,
}

impl Ring {
    /// The ring of a configuration. Its tables are built once in a process.
    pub fn of(config: &Config) -> &'static Self {
        Self::of_degree(config.degree())
    }

    pub(super) fn of_degree(degree: usize) -> &'static Self {
        static RINGS: [OnceLock<Ring>; usize::BITS as usize] =
            [const { OnceLock::new() }; usize::BITS as usize];
        RINGS[degree.ilog2() as usize].get_or_init(|| Self::build(degree))
    }

    fn build(degree: usize) -> Self {
        let bit_reversed: Vec<usize> = (0..degree)
            .map(|i: usize| i.reverse_bits() >> (usize::BITS - degree.ilog2()))
            .collect();
        let tables: [Tables; PRIME_COUNT] = MODULI.map(|m: Modulus| {
            let powers = |root: u32| -> Vec<Factor> {
                bit_reversed.iter().map(|&i| m.factor(pow_mod(root, i as u64, m.q))).collect()
            };
            let psi: u32 = root_of_unity(m.q, degree);
            Tables {
                forward: powers(psi),
                inverse: powers(m.invert(psi)),
                inverse_degree: m.factor(m.invert(degree as u32)),
            }
        });
        Self { bit_reversed, tables }
    }

    /// The degree N.
    pub fn degree(&self) -> usize {
        self.bit_reversed.len()
    }

    /// Takes N canonical residues from coefficient form to NTT form.
    pub fn forward(&self, prime: usize, limb: &mut [u32]) {
        assert_eq!(limb.len(), self.degree(), "a limb has N words");
        let m: Modulus = MODULI[prime];
        let two_q: u32 = 2 * m.q;
        // Words stay below 4q < 2^30 between stages, so nothing here wraps.
        for stage in 0..self.degree().ilog2() {
            let half: usize = self.degree() >> (stage + 1);
            let factors: &[Factor] = &self.tables[prime].forward[1 << stage..];
            for (block, &factor) in limb.chunks_exact_mut(2 * half).zip(factors) {
                let (low, high): (&mut [u32], &mut [u32]) = block.split_at_mut(half);
                for (x, y) in low.iter_mut().zip(high) {
                    let (u, v): (u32, u32) = (fold(*x, two_q), m.mul_lazy(*y, factor));
                    (*x, *y) = (u.wrapping_add(v), u.wrapping_add(two_q).wrapping_sub(v));
                }
            }
        }
        limb.iter_mut().for_each(|x: &mut u32| *x = fold(fold(*x, two_q), m.q));
        self.reverse_bits(limb);
    }

    /// Takes N canonical residues from NTT form to coefficient form.
    pub fn inverse(&self, prime: usize, limb: &mut [u32]) {
        assert_eq!(limb.len(), self.degree(), "a limb has N words");
        let (m, tables): (Modulus, &Tables) = (MODULI[prime], &self.tables[prime]);
        let two_q: u32 = 2 * m.q;
        self.reverse_bits(limb);
        // Words stay below 2q between stages.
        for stage in (0..self.degree().ilog2()).rev() {
            let half: usize = self.degree() >> (stage + 1);
            let factors: &[Factor] = &tables.inverse[1 << stage..];
            for (block, &factor) in limb.chunks_exact_mut(2 * half).zip(factors) {
                let (low, high): (&mut [u32], &mut [u32]) = block.split_at_mut(half);
                for (x, y) in low.iter_mut().zip(high) {
                    let difference: u32 = x.wrapping_add(two_q).wrapping_sub(*y);
                    (*x, *y) = (fold(x.wrapping_add(*y), two_q), m.mul_lazy(difference, factor));
                }
            }
        }
        limb.iter_mut().for_each(|x| *x = fold(m.mul_lazy(*x, tables.inverse_degree), m.q));
    }

    /// Substitutes X^`r` for X in a limb in NTT form: X′\[k\] = X\[(r·k + (r−1)/2) mod N\].
    ///
    /// # Panics
    /// Unless `r` is odd and below 2N.
    pub fn automorphism(&self, limb: &[u32], r: usize) -> Vec<u32> {
        let n: usize = self.degree();
        assert_eq!(limb.len(), n, "a limb has N words");
        assert!(r % 2 == 1 && r < 2 * n, "r = {r} must be odd and below {}", 2 * n);
        (0..n).map(|k: usize| limb[(r * k + r / 2) & (n - 1)]).collect()
    }

    fn reverse_bits(&self, limb: &mut [u32]) {
        let source: Vec<u32> = limb.to_vec();
        limb.iter_mut().zip(&self.bit_reversed).for_each(|(x, &from)| *x = source[from]);
    }
}
