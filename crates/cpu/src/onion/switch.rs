//! The core of Subs and of the external product: a key's rows times the digits of polynomials.

use std::cell::RefCell;
use std::ops::Range;

use ive_config::{PRIME_COUNT, PRIMES, SHORT_PRIMES, centre_first};
use pulp::bytemuck::{cast_slice, cast_slice_mut};

use super::digits::{Decomposer, PIECES};
use crate::field::Field;
use crate::kernels::Kernels;
use crate::vectors::{Simd, with_simd};
use crate::words::{Words, aligned, primes_of};

thread_local! {
    /// Working space, kept so that no key switch has to fault its pages in.
    static SCRATCH: RefCell<Words> = RefCell::default();
}

impl Kernels {
    /// The modulus switch of a ciphertext, which leaves it three limbs a side.
    pub(super) fn shorten(&self, long: &[u32]) -> Words {
        let n: usize = self.ring.degree();
        let mut short: Words = Vec::with_capacity(2 * SHORT_PRIMES.len() * n);
        SCRATCH.with_borrow_mut(|scratch: &mut Words| {
            let (first, rest): (&mut [u32], &mut [u32]) = aligned(scratch, 3 * n).split_at_mut(n);
            let (lifted, spare): (&mut [u32], &mut [u32]) = rest.split_at_mut(n);
            with_simd!(self.vectors, |simd| {
                for poly in long.chunks(PRIME_COUNT * n) {
                    first.copy_from_slice(&poly[..n]);
                    self.transforms[0].inverse(self.primes[0].on(simd), first, spare);
                    for prime in SHORT_PRIMES {
                        let (field, start) = (self.primes[prime].on(simd), short.len());
                        for (word, residue) in lifted.iter_mut().zip(&*first) {
                            *word = PRIMES[prime].wrapping_add_signed(centre_first(*residue));
                        }
                        self.transforms[prime].forward(field, lifted, spare);
                        short.extend(&poly[prime * n..][..n]);
                        let words = cast_slice_mut(&mut short[start..]).iter_mut();
                        for (x, y) in words.zip(cast_slice(lifted)) {
                            *x = field
                                .fold(simd.sub(simd.add(*x, field.q), field.reduce(*y)), field.q);
                        }
                    }
                }
            });
        });
        short
    }

    /// Σ `rows`\[k\]·digit k, over the digits of one or two polynomials in turn.
    pub(super) fn switch(&self, decomposer: &Decomposer, rows: &[Words], input: &[u32]) -> Words {
        SCRATCH.with_borrow_mut(|scratch: &mut Words| {
            let scratch: &mut [u32] =
                aligned(scratch, (2 + PRIME_COUNT + 2 * PIECES) * self.ring.degree());
            with_simd!(self.vectors, |simd| self.switch_on(simd, decomposer, rows, input, scratch))
        })
    }

    #[inline(always)]
    fn switch_on<S: Simd>(
        &self,
        simd: S,
        decomposer: &Decomposer,
        rows: &[Words],
        input: &[u32],
        scratch: &mut [u32],
    ) -> Words {
        let (n, length): (usize, usize) = (self.ring.degree(), decomposer.gadget.length);
        let primes: Range<usize> = primes_of(n, &rows[0]);
        let poly_words: usize = primes.len() * n;
        let (spare, rest): (&mut [u32], &mut [u32]) = scratch.split_at_mut(n);
        let (digit, rest): (&mut [u32], &mut [u32]) = rest.split_at_mut(n);
        let (limbs, pieces): (&mut [u32], &mut [u32]) = rest.split_at_mut(PRIME_COUNT * n);
        for (poly, pieces) in input.chunks(poly_words).zip(pieces.chunks_mut(PIECES * n)) {
            let (zeros, own): (&mut [u32], &mut [u32]) = limbs.split_at_mut(primes.start * n);
            zeros.fill(0);
            own.copy_from_slice(poly);
            for (prime, limb) in primes.clone().zip(own.chunks_mut(n)) {
                self.transforms[prime].inverse(self.primes[prime].on(simd), limb, spare);
            }
            decomposer.rebuild(simd, &self.primes, limbs, pieces, spare);
        }

        // The limbs' room now holds both sides' sums, which take up to 16 products unreduced.
        let mut result: Words = vec![0; 2 * poly_words];
        for (index, prime) in primes.enumerate() {
            let q: u32 = PRIMES[prime];
            let (field, places): (Field<S>, [usize; 2]) =
                (self.primes[prime].on(simd), [index * n, poly_words + index * n]);
            limbs.fill(0);
            for (k, row) in rows.iter().enumerate() {
                decomposer.digit(&pieces[k / length * PIECES * n..], k % length, q, digit);
                self.transforms[prime].forward(field, digit, spare);
                for (sums, place) in limbs.chunks_mut(2 * n).zip(places) {
                    let terms = cast_slice(digit).iter().zip(cast_slice(&row[place..]));
                    for (sum, (x, y)) in cast_slice_mut(sums).iter_mut().zip(terms) {
                        *sum = simd.mul_add(*sum, *x, *y);
                    }
                }
            }
            for (sums, place) in limbs.chunks(2 * n).zip(places) {
                for (words, sum) in
                    cast_slice_mut(&mut result[place..]).iter_mut().zip(cast_slice(sums))
                {
                    *words = field.reduce_wide(*sum);
                }
            }
        }
        result
    }
}
