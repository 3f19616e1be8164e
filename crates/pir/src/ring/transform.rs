//! The negacyclic NTT under one modulus.

use ive_config::{pow_mod, root_of_unity};

use super::modulus::{Factor, Modulus, fold};

/// `index` with its low `bits` bits in reverse order.
pub fn reversed(index: usize, bits: u32) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0)
}

/// Between N coefficients and the values X\[k\] = a(ψ^(2k+1)), all canonical.
pub struct Transform {
    modulus: Modulus,
    /// Powers of ψ, in bit-reversed order.
    pub forward: Vec<Factor>,
    /// The same of ψ^−1.
    pub inverse: Vec<Factor>,
    /// 1/N.
    pub inverse_degree: Factor,
}

impl Transform {
    pub(crate) fn new(modulus: Modulus, degree: usize) -> Self {
        let powers = |root: u32| -> Vec<Factor> {
            let exponents = (0..degree).map(|i: usize| reversed(i, degree.ilog2()) as u64);
            exponents.map(|i: u64| modulus.factor(pow_mod(root, i, modulus.q))).collect()
        };
        let psi: u32 = root_of_unity(modulus.q, degree);
        Self {
            modulus,
            forward: powers(psi),
            inverse: powers(modulus.invert(psi)),
            inverse_degree: modulus.factor(modulus.invert(degree as u32)),
        }
    }

    pub(crate) fn degree(&self) -> usize {
        self.forward.len()
    }

    pub(crate) fn forward(&self, limb: &mut [u32]) {
        assert_eq!(limb.len(), self.degree(), "a limb has N words");
        let (m, two_q): (Modulus, u32) = (self.modulus, 2 * self.modulus.q);
        // Words stay below 4q < 2^30 between stages, so nothing here wraps.
        for stage in 0..self.degree().ilog2() {
            let half: usize = self.degree() >> (stage + 1);
            for (block, &factor) in limb.chunks_exact_mut(2 * half).zip(&self.forward[1 << stage..])
            {
                let (low, high): (&mut [u32], &mut [u32]) = block.split_at_mut(half);
                for (x, y) in low.iter_mut().zip(high) {
                    let (u, v): (u32, u32) = (fold(*x, two_q), m.mul_lazy(*y, factor));
                    (*x, *y) = (u.wrapping_add(v), u.wrapping_add(two_q).wrapping_sub(v));
                }
            }
        }
        limb.iter_mut().for_each(|x: &mut u32| *x = fold(fold(*x, two_q), m.q));
        reverse_order(limb);
    }

    pub(crate) fn inverse(&self, limb: &mut [u32]) {
        assert_eq!(limb.len(), self.degree(), "a limb has N words");
        let (m, two_q): (Modulus, u32) = (self.modulus, 2 * self.modulus.q);
        reverse_order(limb);
        // Words stay below 2q between stages.
        for stage in (0..self.degree().ilog2()).rev() {
            let half: usize = self.degree() >> (stage + 1);
            for (block, &factor) in limb.chunks_exact_mut(2 * half).zip(&self.inverse[1 << stage..])
            {
                let (low, high): (&mut [u32], &mut [u32]) = block.split_at_mut(half);
                for (x, y) in low.iter_mut().zip(high) {
                    let difference: u32 = x.wrapping_add(two_q).wrapping_sub(*y);
                    (*x, *y) = (fold(x.wrapping_add(*y), two_q), m.mul_lazy(difference, factor));
                }
            }
        }
        limb.iter_mut().for_each(|x| *x = fold(m.mul_lazy(*x, self.inverse_degree), m.q));
    }
}

/// Puts a limb in bit-reversed order, or back. It works in place, so a secret leaves no copy.
pub fn reverse_order(limb: &mut [u32]) {
    for index in 0..limb.len() {
        let other: usize = reversed(index, limb.len().ilog2());
        if index < other {
            limb.swap(index, other);
        }
    }
}
