//! The fast server's form of a ciphertext, and its element-wise arithmetic.

use std::ops::Range;

use ive_config::PRIME_COUNT;

use ive_pir::internal::{MODULI, Modulus, reverse_order};
use ive_pir::{Ciphertext, Ntt, Poly, Ring};
use ive_store::internal::onion::from_stored_order;
use ive_store::internal::{Block, LANES};

/// Whole limbs, prime after prime, and for a ciphertext twice over.
pub(crate) type Words = Vec<u32>;

/// The primes that a ciphertext has limbs for.
#[inline(always)]
pub(crate) fn primes_of(degree: usize, ciphertext: &[u32]) -> Range<usize> {
    PRIME_COUNT - ciphertext.len() / (2 * degree)..PRIME_COUNT
}

pub(crate) fn import<'a>(polys: impl IntoIterator<Item = &'a Poly<Ntt>>) -> Words {
    let mut words: Words = Vec::new();
    for poly in polys {
        let start: usize = words.len();
        (0..PRIME_COUNT).for_each(|prime: usize| words.extend(poly.limb(prime)));
        words[start..].chunks_mut(poly.ring().degree()).for_each(reverse_order);
    }
    words
}

pub(crate) fn export_ciphertext(ring: &Ring, mut words: Words) -> Ciphertext {
    let half: usize = words.len() / 2;
    let (a, b): (&mut [u32], &mut [u32]) = words.split_at_mut(half);
    let [a, b] =
        [a, b].map(|side| from_stored_order(ring, side).expect("the server's results are reduced"));
    Ciphertext { a, b }
}

/// Replaces each word of `x`, whose limbs are those of `primes`, by `op` of it and the word of `y`.
#[inline(always)]
pub(crate) fn combine(
    degree: usize,
    primes: Range<usize>,
    x: &mut [u32],
    y: &[u32],
    op: impl Fn(Modulus, u32, u32) -> u32,
) {
    for ((x, y), prime) in x.chunks_mut(degree).zip(y.chunks(degree)).zip(primes.cycle()) {
        let modulus: Modulus = MODULI[prime];
        for (x, y) in x.iter_mut().zip(y) {
            *x = op(modulus, *x, *y);
        }
    }
}

/// `count` words of a buffer, from the start of a cache line, so that no vector spans two.
pub(crate) fn aligned(buffer: &mut Words, count: usize) -> &mut [u32] {
    buffer.resize(count + LANES, 0);
    let skipped: usize = buffer.as_ptr().align_offset(size_of::<Block>()) % LANES;
    &mut buffer[skipped..][..count]
}
