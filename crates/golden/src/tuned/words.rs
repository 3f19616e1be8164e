//! The fast server's form of a ciphertext, and its element-wise arithmetic.

use std::ops::Range;

use ive_config::PRIME_COUNT;

use super::store::{Block, LANES};
use crate::ring::{MODULI, Modulus, reverse_order};
use crate::{Ciphertext, Ntt, Poly, Ring};

/// Whole limbs, prime after prime, and for a ciphertext twice over.
pub(super) type Words = Vec<u32>;

/// The primes that a ciphertext has limbs for.
#[inline(always)]
pub(super) fn primes_of(degree: usize, ciphertext: &[u32]) -> Range<usize> {
    PRIME_COUNT - ciphertext.len() / (2 * degree)..PRIME_COUNT
}

pub(super) fn import<'a>(polys: impl IntoIterator<Item = &'a Poly<Ntt>>) -> Words {
    let mut words: Words = Vec::new();
    for poly in polys {
        let start: usize = words.len();
        (0..PRIME_COUNT).for_each(|prime: usize| words.extend(poly.limb(prime)));
        words[start..].chunks_mut(poly.ring().degree()).for_each(reverse_order);
    }
    words
}

/// The polynomial with these words, unless one is no residue. A first limb that is left out is zero.
pub(super) fn export(ring: &Ring, words: &mut [u32]) -> Option<Poly<Ntt>> {
    words.chunks_mut(ring.degree()).for_each(reverse_order);
    let zeros: Words = vec![0; PRIME_COUNT * ring.degree() - words.len()];
    let limbs = zeros.chunks(ring.degree()).chain(words.chunks(ring.degree()));
    Poly::from_limbs(ring, &limbs.collect::<Vec<&[u32]>>()).ok()
}

pub(super) fn export_ciphertext(ring: &Ring, mut words: Words) -> Ciphertext {
    let half: usize = words.len() / 2;
    let (a, b): (&mut [u32], &mut [u32]) = words.split_at_mut(half);
    let [a, b] = [a, b].map(|side| export(ring, side).expect("the server's results are reduced"));
    Ciphertext { a, b }
}

/// Replaces each word of `x`, whose limbs are those of `primes`, by `op` of it and the word of `y`.
#[inline(always)]
pub(super) fn combine(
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
pub(super) fn aligned(buffer: &mut Words, count: usize) -> &mut [u32] {
    buffer.resize(count + LANES, 0);
    let skipped: usize = buffer.as_ptr().align_offset(size_of::<Block>()) % LANES;
    &mut buffer[skipped..][..count]
}
