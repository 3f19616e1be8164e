//! Between a file's bytes and a polynomial in NTT form.

use ive_config::PRIME_COUNT;
use pulp::bytemuck::cast_slice_mut;

use super::field::Field;
use super::switch::Kernels;
use super::words::{Words, export};
use crate::onion::coefficients;
use crate::ring::{MODULI, Modulus};
use crate::vectors::Simd;
use crate::vectors::with_simd;
use crate::{Layout, Ring};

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

/// The bytes that [`encode`] was given, padded with zeros, unless no bytes give these words.
pub(super) fn decode(layout: &Layout, mut words: Words) -> Option<Vec<u8>> {
    let poly = export(Ring::of(layout.config()), &mut words)?.into_coeff();
    // Every database has the last two limbs, and they are enough for a coefficient.
    let [low, high]: [Modulus; 2] = [MODULI[PRIME_COUNT - 2], MODULI[PRIME_COUNT - 1]];
    let (inverse, product): (u32, i64) = (high.invert(low.q), i64::from(low.q) * i64::from(high.q));
    let value = |(x, y): (&u32, &u32)| -> i64 {
        let value: i64 =
            i64::from(*x) + i64::from(low.q) * i64::from(high.mul(high.sub(*y, *x), inverse));
        value - product * i64::from(value > product / 2)
    };
    let values: Vec<i64> =
        poly.limb(PRIME_COUNT - 2).iter().zip(poly.limb(PRIME_COUNT - 1)).map(value).collect();
    let width: usize = layout.config().pir().plain_bits / 8;
    let bytes: Vec<u8> =
        values.iter().flat_map(|value| value.to_le_bytes().into_iter().take(width)).collect();
    (coefficients(layout, &bytes) == values).then_some(bytes)
}

#[inline(always)]
fn reduce<S: Simd>(field: Field<S>, limb: &mut [u32]) {
    for words in cast_slice_mut(limb) {
        *words = field.reduce(*words);
    }
}
