//! A group's packing, from transforms. `ive_pir::stateless` has its definition.
//!
//! In NTT form τ only reorders a polynomial's values, so each of the two long sums there is a
//! transform along a matrix's other side.

use std::ops::Range;

use ive_config::PRIMES as ALL;
use ive_pir::internal::stateless::{
    DIGITS, OFFSET, block_mask, centred, digits, key_mask, rounded_mask,
};
use ive_pir::internal::{MODULI, Modulus};
use ive_pir::stateless::PRIMES;
use ive_store::internal::{Block, GROUP_ROWS, Group, LANES, unpack};
use pulp::bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use rayon::prelude::*;

use super::points::{Points, from_columns};
use crate::field::{Factors, Field};
use crate::kernels::Kernels;
use crate::vectors::{Simd, with_simd};
use crate::words::{Words, import};

pub(super) struct Packer {
    kernels: Kernels,
    points: Points,
    n: usize,
    /// The rows that hold data.
    rows: usize,
    /// For each prime: a(X^−1) of each block, and w of each digit.
    block_masks: [Vec<Factors>; 2],
    key_masks: [[Words; DIGITS]; 2],
}

impl Packer {
    pub(super) fn new(kernels: Kernels, rows: usize) -> Self {
        let (ring, n) = (kernels.ring, kernels.ring.degree());
        let limb = |words: &Words, limb: usize| words[(PRIMES.start + limb) * n..][..n].to_vec();
        let mirrored: Vec<Words> = (0..rows.div_ceil(n))
            .map(|block| import([&block_mask(ring, block).automorphism(2 * n - 1)]))
            .collect();
        let keys: [Words; DIGITS] =
            std::array::from_fn(|digit: usize| import([&key_mask(ring, digit)]));
        let factors = |own: usize, words: &Words| {
            Factors::new(
                limb(words, own)
                    .into_iter()
                    .map(|word: u32| MODULI[PRIMES.start + own].factor(word)),
            )
        };
        Self {
            block_masks: [0, 1]
                .map(|own| mirrored.iter().map(|words| factors(own, words)).collect()),
            key_masks: [0, 1].map(|own| keys.each_ref().map(|words| limb(words, own))),
            points: Points::new(n),
            kernels,
            n,
            rows,
        }
    }

    /// The digits of all the A_j, and the mask, of the group whose data is in these panels.
    pub(super) fn pack(&self, panels: Vec<&[Group]>) -> ([Words; DIGITS], Vec<u32>) {
        let mut parts: [Words; 2] =
            [0, 1].map(|limb: usize| self.spread(limb, self.hints(limb, &panels)));
        let digits: [Words; DIGITS] = self.switch(&mut parts);
        (digits, self.coefficients(&mut parts, 0).map(rounded_mask).collect())
    }

    /// From words below 2q to residues, in NTT form.
    fn forward(&self, prime: usize, limb: &mut [u32], spare: &mut [u32]) {
        with_simd!(self.kernels.vectors, |simd| {
            let field = self.kernels.primes[prime].on(simd);
            self.kernels.transforms[prime].forward(field, limb, spare);
            field.reduce_all(limb);
        });
    }

    fn inverse(&self, prime: usize, limb: &mut [u32], spare: &mut [u32]) {
        let Kernels { vectors, transforms, primes, .. } = &self.kernels;
        with_simd!(vectors, |simd| transforms[prime].inverse(primes[prime].on(simd), limb, spare));
    }

    /// A row for each column: its hint at X^−1, which is Σ D_t(X)·a_t(X^−1).
    fn hints(&self, limb: usize, panels: &[&[Group]]) -> Words {
        let (n, prime): (usize, usize) = (self.n, PRIMES.start + limb);
        let mut hints: Words = vec![0; panels.len() * LANES * n];
        hints.par_chunks_mut(LANES * n).zip(panels).for_each(|(hints, panel)| {
            let (mut columns, mut spare): (Words, Words) =
                (vec![0; LANES * (n + LANES)], vec![0; n]);
            for (first, mask) in (0..self.rows).step_by(n).zip(&self.block_masks[limb]) {
                columns.fill(0);
                transpose(
                    panel,
                    first..self.rows.min(first + n),
                    ALL[prime] - OFFSET as u32,
                    &mut columns,
                );
                with_simd!(self.kernels.vectors, |simd| {
                    let field = self.kernels.primes[prime].on(simd);
                    for (column, hint) in columns.chunks_mut(n + LANES).zip(hints.chunks_mut(n)) {
                        self.kernels.transforms[prime].forward(field, &mut column[..n], &mut spare);
                        add_product(field, hint, column, mask);
                    }
                });
            }
        });
        hints
    }

    /// A row for each A_j. Its value at ζ is that of (2/N)·Σ h_c(ζ^(5^j))·Y^c at Y = ζ.
    fn spread(&self, limb: usize, hints: Words) -> Words {
        let (n, prime): (usize, usize) = (self.n, PRIMES.start + limb);
        let modulus: Modulus = MODULI[prime];
        let scale: u32 = modulus.invert(n as u32 / 2);
        let mut matrix: Words = from_columns(&hints, n, n, |_, column, row, spare| {
            row.iter_mut().zip(column).for_each(|(word, hint)| *word = modulus.mul(*hint, scale));
            self.forward(prime, row, spare);
        });
        drop(hints);
        matrix = from_columns(&matrix, n, n / 2, |place, column, row, _| {
            row.iter_mut()
                .zip(self.points.mirrored_orbit(place))
                .for_each(|(word, at)| *word = column[at]);
        });
        from_columns(&matrix, n / 2, n, |_, column, row, _| row.copy_from_slice(column))
    }

    /// Takes A_j out of NTT form, and gives its coefficients.
    fn coefficients<'a>(
        &self,
        parts: &'a mut [Words; 2],
        j: usize,
    ) -> impl Iterator<Item = i64> + use<'a> {
        let mut spare: Words = vec![0; self.n];
        let [low, high] =
            parts.each_mut().map(|limb: &mut Words| &mut limb[j * self.n..][..self.n]);
        self.inverse(PRIMES.start, low, &mut spare);
        self.inverse(PRIMES.start + 1, high, &mut spare);
        low.iter().zip(&*high).map(|(low, high)| centred([*low, *high]))
    }

    /// The chain of key switches, which ends in A_0. For each digit, row j − 1 of the result is that
    /// digit of A_j, in NTT form under the lower prime.
    fn switch(&self, parts: &mut [Words; 2]) -> [Words; DIGITS] {
        let n: usize = self.n;
        let mut kept: [Words; DIGITS] = [(); DIGITS].map(|()| vec![0; (n / 2 - 1) * n]);
        let [mut digit, mut key, mut spare]: [Words; 3] = [(); 3].map(|()| vec![0; n]);
        for j in (1..n / 2).rev() {
            let cut: Vec<[i32; DIGITS]> = self.coefficients(parts, j).map(digits).collect();
            let sources: Vec<usize> = self.points.turned(j - 1).collect();
            for (k, (limb, prime)) in
                (0..DIGITS).flat_map(|k| PRIMES.enumerate().map(move |own| (k, own)))
            {
                digit
                    .iter_mut()
                    .zip(&cut)
                    .for_each(|(word, all)| *word = ALL[prime].wrapping_add_signed(all[k]));
                self.forward(prime, &mut digit, &mut spare);
                let mask: &[u32] = &self.key_masks[limb][k];
                key.iter_mut().zip(&sources).for_each(|(word, from)| *word = mask[*from]);
                let part: &mut [u32] = &mut parts[limb][(j - 1) * n..][..n];
                with_simd!(self.kernels.vectors, |simd| subtract_product(
                    self.kernels.primes[prime].on(simd),
                    part,
                    &digit,
                    &key
                ));
                if limb == 0 {
                    kept[k][(j - 1) * n..][..n].copy_from_slice(&digit);
                }
            }
        }
        kept
    }

    /// One digit's N rows of the matrix as they are stored, from what [`pack`](Self::pack) gave for it.
    /// Each has N words, of which the first N/2 count.
    ///
    /// In NTT form, a value of the sum Σ d_j·τ^(j−1)(K) takes each value of K at most once, times a
    /// value of some d_j. The entries are far below one prime, so that gives them exactly.
    pub(super) fn rows(&self, digit: &[u32]) -> Words {
        let (n, modulus): (usize, Modulus) = (self.n, MODULI[PRIMES.start]);
        let half_way: Words = from_columns(digit, n, n, |place, column, row, spare| {
            column
                .iter()
                .zip(self.points.mirrored_orbit(place))
                .for_each(|(word, at)| row[at] = *word);
            self.inverse(PRIMES.start, row, spare);
        });
        from_columns(&half_way, n, n, |_, column, row, spare| {
            row.copy_from_slice(column);
            self.inverse(PRIMES.start, row, spare);
            // −N times it, with the offset that a stored entry has.
            for word in &mut row[..n / 2] {
                *word = modulus.sub(OFFSET as u32, modulus.mul(*word, n as u32));
            }
        })
    }
}

/// Copies some rows of a panel into its columns, with `shift` added. They start a group.
fn transpose(panel: &[Group], rows: Range<usize>, shift: u32, columns: &mut [u32]) {
    let (pitch, mut blocks): (usize, [Block; GROUP_ROWS]) =
        (columns.len() / LANES, Default::default());
    for (first, group) in (0..rows.len()).step_by(GROUP_ROWS).zip(&panel[rows.start / GROUP_ROWS..])
    {
        unpack(group, &mut blocks);
        for (lane, column) in columns.chunks_mut(pitch).enumerate() {
            for (word, block) in column[first..rows.len()].iter_mut().zip(&blocks) {
                *word = block[lane].wrapping_add(shift);
            }
        }
    }
}

#[inline(always)]
fn add_product<S: Simd>(field: Field<S>, sum: &mut [u32], limb: &[u32], factors: &Factors) {
    let scales = factors.scales::<S>();
    for (index, (sum, x)) in cast_slice_mut(sum).iter_mut().zip(cast_slice(limb)).enumerate() {
        *sum = field.fold(field.simd.add(*sum, field.mul(*x, scales(index))), field.q);
    }
}

#[inline(always)]
fn subtract_product<S: Simd>(field: Field<S>, sum: &mut [u32], x: &[u32], y: &[u32]) {
    for (sum, (x, y)) in cast_slice_mut(sum).iter_mut().zip(cast_slice(x).iter().zip(cast_slice(y)))
    {
        let product: S::Vector = field.reduce_wide(field.simd.mul_add(S::Wide::zeroed(), *x, *y));
        *sum = field.fold(field.simd.sub(field.simd.add(*sum, field.q), product), field.q);
    }
}
