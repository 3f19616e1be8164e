//! From a file's bytes to a polynomial in NTT form.

use pulp::bytemuck::cast_slice_mut;

use super::field::Field;
use super::simd::Simd;
use super::switch::Kernels;
use super::vectors::with_simd;
use super::words::Words;
use crate::Layout;
use crate::onion::coefficients;
use crate::ring::{MODULI, Modulus};

/// One plane of a slot.
pub(super) fn encode(kernels: &Kernels, layout: &Layout, bytes: &[u8]) -> Words {
    let values: Vec<i64> = coefficients(layout, bytes);
    let (mut poly, mut spare): (Words, Words) = (Vec::new(), vec![0; values.len()]);
    for (index, prime) in layout.config().pir().primes().enumerate() {
        let modulus: Modulus = MODULI[prime];
        // 16q is just above 2^31, so it takes any negative coefficient to a word.
        let lift =
            |value: &i64| (*value as u32).wrapping_add(u32::from(*value < 0) * 16 * modulus.q);
        poly.extend(values.iter().map(lift));
        let limb: &mut [u32] = &mut poly[index * values.len()..];
        with_simd!(kernels.vectors, |simd| {
            let field = kernels.primes[prime].on(simd);
            reduce(field, limb);
            kernels.transforms[prime].forward(field, limb, &mut spare);
            reduce(field, limb);
        });
    }
    poly
}

#[inline(always)]
fn reduce<S: Simd>(field: Field<S>, limb: &mut [u32]) {
    for words in cast_slice_mut(limb) {
        *words = field.reduce(*words);
    }
}
