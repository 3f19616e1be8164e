//! The NTT in Pease's constant geometry: every stage pairs word j with word j + N/2 and interleaves
//! the results, so every stage is the same full-width vector loop.

use pulp::bytemuck::cast_slice_mut;

use crate::field::{Factors, Field, Scale};
use crate::vectors::Simd;
use ive_pir::internal::{Factor, Transform};
use ive_store::internal::LANES;

/// The factors of each stage, which repeat with a period of 2^stage.
pub(crate) struct Pease {
    forward: Vec<Factors>,
    inverse: Vec<Factors>,
    inverse_degree: Factor,
}

impl Pease {
    pub(crate) fn new(Transform { forward, inverse, inverse_degree, .. }: &Transform) -> Self {
        let stages = |powers: &[Factor]| -> Vec<Factors> {
            let stage = |period: usize| -> Factors {
                Factors::new(
                    powers[period..2 * period].iter().copied().cycle().take(period.max(LANES)),
                )
            };
            (0..powers.len().ilog2()).map(|index: u32| stage(1 << index)).collect()
        };
        Self { forward: stages(forward), inverse: stages(inverse), inverse_degree: *inverse_degree }
    }

    /// Transforms words below 2q. Nothing is reduced: each of up to 12 stages adds 2q, and 26q is
    /// below 2^32. N is a square, so an even count of stages brings the words back to `limb`.
    #[inline(always)]
    pub(crate) fn forward<S: Simd>(&self, field: Field<S>, limb: &mut [u32], spare: &mut [u32]) {
        let [mut from, mut to]: [&mut [S::Vector]; 2] =
            [cast_slice_mut(limb), cast_slice_mut(spare)];
        for factors in &self.forward {
            let ((low, high), scales) = (from.split_at(from.len() / 2), factors.scales::<S>());
            for (index, ((x, y), pair)) in
                low.iter().zip(high).zip(to.as_chunks_mut().0).enumerate()
            {
                let v: S::Vector = field.mul_lazy(*y, scales(index));
                *pair = field.simd.interleave(field.simd.add(*x, v), field.sub_lazy(*x, v));
            }
            std::mem::swap(&mut from, &mut to);
        }
    }

    /// The inverse, from words below 2q to residues.
    #[inline(always)]
    pub(crate) fn inverse<S: Simd>(&self, field: Field<S>, limb: &mut [u32], spare: &mut [u32]) {
        let [mut from, mut to]: [&mut [S::Vector]; 2] =
            [cast_slice_mut(limb), cast_slice_mut(spare)];
        for factors in self.inverse.iter().rev() {
            let ((low, high), scales) = (to.split_at_mut(from.len() / 2), factors.scales::<S>());
            for (index, ((x, y), pair)) in
                low.iter_mut().zip(high).zip(from.as_chunks().0).enumerate()
            {
                let [u, v]: [S::Vector; 2] = field.simd.deinterleave(*pair);
                *x = field.fold(field.simd.add(u, v), field.two_q);
                *y = field.mul_lazy(field.sub_lazy(u, v), scales(index));
            }
            std::mem::swap(&mut from, &mut to);
        }
        let inverse_degree: Scale<S> = field.scale(self.inverse_degree);
        for words in from {
            *words = field.mul(*words, inverse_degree);
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn twelve_unreduced_stages_fit_a_word() {
        assert!(ive_config::PRIMES.iter().all(|q| u64::from(*q) * (2 + 2 * 12) < 1 << 32));
    }
}
