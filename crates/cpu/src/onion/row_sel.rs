//! RowSel on one stripe. The database is read once, in order, and the sums stay in registers.

use std::ops::Range;

use ive_config::PRIME_COUNT;
use pulp::bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use rayon::prelude::*;

use crate::field::{Field, Prime};
use crate::kernels::Kernels;
use crate::vectors::{Simd, with_simd};
use crate::words::{Words, aligned};
use ive_store::internal::onion::{Stripe, Stripes};
use ive_store::internal::{Block, GROUP_ROWS, Group, LANES, unpack};

/// Products of 28-bit words and residues that a sum takes.
const LAZY_ROWS: usize = 256;

/// A block of both sides of a ciphertext.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Sides([Block; 2]);

/// Blocks that are copied from a leaf at once, so that each visit to it reads a whole run.
const RUN: usize = 16;

/// A query's leaves, in runs: block by block, then row by row.
pub(super) struct Rows(Vec<Vec<Sides>>);

impl Rows {
    pub(super) fn new(stripes: Stripes, leaves: &[Words]) -> Self {
        let rows: usize = stripes.rows;
        let run = |run: usize| -> Vec<Sides> {
            let mut blocks: Vec<Sides> =
                vec![Sides::default(); RUN.min(stripes.blocks - RUN * run) * rows];
            for (row, leaf) in leaves.iter().take(rows).enumerate() {
                let (a, b) = leaf.as_chunks::<LANES>().0.split_at(stripes.blocks);
                for (block, sides) in (RUN * run..).zip(blocks[row..].iter_mut().step_by(rows)) {
                    *sides = Sides([a[block], b[block]]);
                }
            }
            blocks
        };
        Self((0..stripes.blocks.div_ceil(RUN)).into_par_iter().map(run).collect())
    }
}

/// The sums of some of a stripe's columns, indexed by query and column.
pub(super) fn row_sel(
    kernels: &Kernels,
    stripes: Stripes,
    stripe: &Stripe,
    columns: Range<usize>,
    groups: &[Group],
    queries: &[Rows],
) -> Vec<Vec<Words>> {
    let first: usize = columns.start - stripe.columns.start;
    let (rows, columns): (usize, usize) = (stripes.rows, columns.len());
    let each: usize = columns * queries.len();
    let limb_blocks: usize = kernels.ring.degree() / LANES;
    let mut sums: Vec<Sides> = vec![Sides::default(); stripes.blocks * each];
    sums.par_chunks_mut(each).enumerate().for_each_init(Words::new, |buffer, (block, sums)| {
        // A column may start and end inside a group.
        let unpacked: &mut [Block] =
            aligned(buffer, (rows + 2 * GROUP_ROWS) * LANES).as_chunks_mut().0;
        let prime: Prime =
            kernels.primes[PRIME_COUNT - (stripes.blocks - block).div_ceil(limb_blocks)];
        with_simd!(kernels.vectors, |simd| {
            for (column, sums) in (first..).zip(sums.chunks_mut(queries.len())) {
                let start: usize = stripe.place(block, column * rows);
                let length: usize = rows.min(stripe.polys - column * rows);
                let own: &[Group] =
                    &groups[start / GROUP_ROWS..(start + length).div_ceil(GROUP_ROWS)];
                for (group, rows) in own.iter().zip(unpacked.as_chunks_mut().0) {
                    unpack(group, rows);
                }
                for (Rows(leaves), sum) in queries.iter().zip(sums) {
                    dot(
                        prime.on(simd),
                        &unpacked[start % GROUP_ROWS..][..length],
                        &leaves[block / RUN][block % RUN * rows..][..length],
                        sum,
                    );
                }
            }
        });
    });

    let ciphertext = |query: usize, column: usize| -> Words {
        let mut words: Words = Vec::with_capacity(2 * stripes.blocks * LANES);
        for side in 0..2 {
            let blocks = sums[column * queries.len() + query..].iter().step_by(each);
            blocks.for_each(|sides: &Sides| words.extend(sides.0[side]));
        }
        words
    };
    let of_query = |query| (0..columns).into_par_iter().map(|c| ciphertext(query, c)).collect();
    (0..queries.len()).into_par_iter().map(of_query).collect()
}

/// Adds the products of a column and a query's leaves to `result`.
#[inline(always)]
fn dot<S: Simd>(field: Field<S>, column: &[Block], leaves: &[Sides], result: &mut Sides) {
    let (simd, vectors): (S, usize) = (field.simd, size_of::<Block>() / size_of::<S::Vector>());
    for (column, leaves) in column.chunks(LAZY_ROWS).zip(leaves.chunks(LAZY_ROWS)) {
        // Only the first `vectors` of each side are used.
        let mut sums: [[S::Wide; LANES]; 2] = Zeroable::zeroed();
        for (data, Sides(sides)) in column.iter().zip(leaves) {
            for (sums, side) in sums.iter_mut().zip(sides) {
                let (data, side): (&[S::Vector], &[S::Vector]) =
                    (cast_slice(data), cast_slice(side));
                for at in 0..vectors {
                    sums[at] = simd.mul_add(sums[at], data[at], side[at]);
                }
            }
        }
        for (side, sums) in result.0.iter_mut().zip(sums) {
            let side: &mut [S::Vector] = cast_slice_mut(side);
            for at in 0..vectors {
                side[at] = field.fold(simd.add(side[at], field.reduce_wide(sums[at])), field.q);
            }
        }
    }
}
