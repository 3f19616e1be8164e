//! A panel times several queries. Arithmetic is the limit, and floating point multiplies and adds in
//! one instruction. Every value is a whole number under 2^53, so none is rounded.

use std::slice::Chunks;

use ive_config::PRIMES as ALL;
use ive_pir::internal::stateless::OFFSET;
use ive_pir::stateless::{PRIMES, Request};
use ive_store::internal::{Block, GROUP_ROWS, Group, LANES, unpack};
use pulp::bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use rayon::prelude::*;

use crate::vectors::Simd;

/// The queries whose sums fill the registers of AVX2: a *pack*.
pub(super) const PACK: usize = 3;

/// Rows that are unpacked together. They stay in the nearest cache.
const SLAB: usize = 128;

/// How much of the next slab is asked for at once, among this one's products. More would stall them.
const FETCH_BYTES: usize = 20 * 64;

/// What may be added to a sum between two reductions.
const ROOM: u64 = (1 << f64::MANTISSA_DIGITS) - (1 << 29);

/// Adding this rounds a far smaller number to a whole one.
const ROUNDING: f64 = (3u64 << 51) as f64;

const MODULI: [u32; 2] = [ALL[PRIMES.start], ALL[PRIMES.start + 1]];

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row([f64; LANES]);

#[repr(align(64))]
struct Blocks([Block; SLAB]);

/// A pack's centred words, row by row: for each query, under each prime.
struct Pack {
    queries: usize,
    words: Vec<f64>,
}

impl Pack {
    fn new(requests: &[Request], rows: usize) -> Self {
        let width: usize = PRIMES.len() * requests.len();
        let mut words: Vec<f64> = vec![0.0; rows * width];
        for (place, limb) in requests.iter().flat_map(|request| &request.limbs).enumerate() {
            let q: u32 = MODULI[place % 2];
            for (word, own) in words[place..].iter_mut().step_by(width).zip(limb) {
                *word = f64::from(*own) - f64::from(q * u32::from(*own > q / 2));
            }
        }
        Self { queries: requests.len(), words }
    }
}

pub(super) struct Batch(Vec<Pack>);

impl Batch {
    pub(super) fn new(requests: &[Request], groups: usize) -> Self {
        Self(requests.par_chunks(PACK).map(|own| Pack::new(own, groups * GROUP_ROWS)).collect())
    }

    /// For each panel, the sums of each query under each prime. The panels take a slab each in turn, so
    /// that its words come from memory once for all of them.
    #[inline(always)]
    pub(super) fn times<S: Simd>(&self, simd: S, panels: &[&[Group]]) -> Vec<Vec<Block>> {
        let queries: usize = self.0.iter().map(|pack: &Pack| pack.queries).sum();
        let mut sums = vec![vec![Row([0.0; LANES]); PRIMES.len() * queries]; panels.len()];
        let (mut blocks, mut slab) = (Blocks([[0; LANES]; SLAB]), [Row([0.0; LANES]); SLAB]);
        for first in (0..panels[0].len()).step_by(SLAB / GROUP_ROWS) {
            for (index, sums) in sums.iter_mut().enumerate() {
                let groups: &[Group] = slab_at(panels[index], first);
                let next: &[Group] = match panels.get(index + 1) {
                    Some(panel) => slab_at(panel, first),
                    None => slab_at(panels[0], first + groups.len()),
                };
                let mut later = next.as_flattened().chunks(FETCH_BYTES);
                for (group, rows) in groups.iter().zip(blocks.0.as_chunks_mut().0) {
                    unpack(group, rows);
                }
                let rows: &mut [Row] = &mut slab[..groups.len() * GROUP_ROWS];
                let most_entry: u32 = convert(simd, &blocks.0, rows);
                let most_product: u64 = u64::from(most_entry) * u64::from(MODULI[1] / 2);
                let run: usize = (ROOM / most_product.max(1)).clamp(1, SLAB as u64) as usize;
                for (first, rows) in (first * GROUP_ROWS..).step_by(run).zip(rows.chunks(run)) {
                    self.add(simd, first, rows, sums, &mut later);
                }
            }
        }
        let residues = |(Row(sums), q): (&Row, &u32)| -> Block {
            sums.map(|sum: f64| (sum as i64).rem_euclid((*q).into()) as u32)
        };
        let of_panel =
            |sums: &Vec<Row>| sums.iter().zip(MODULI.iter().cycle()).map(residues).collect();
        sums.iter().map(of_panel).collect()
    }

    /// Adds the products of some rows, from row `first` of the matrix.
    #[inline(always)]
    fn add<S: Simd>(
        &self,
        simd: S,
        first: usize,
        rows: &[Row],
        sums: &mut [Row],
        later: &mut Chunks<u8>,
    ) {
        for (Pack { queries, words }, sums) in self.0.iter().zip(sums.chunks_mut(2 * PACK)) {
            let words: &[f64] = &words[2 * queries * first..];
            match queries {
                1 => dot::<S, 2>(simd, rows, words, sums, later),
                2 => dot::<S, 4>(simd, rows, words, sums, later),
                _ => dot::<S, { 2 * PACK }>(simd, rows, words, sums, later),
            }
        }
    }
}

fn slab_at(panel: &[Group], first: usize) -> &[Group] {
    &panel[first..panel.len().min(first + SLAB / GROUP_ROWS)]
}

/// Fills the rows with entries, and returns their largest size. A query adds up to zero, so their
/// offset may go.
#[inline(always)]
fn convert<S: Simd>(simd: S, blocks: &[Block], rows: &mut [Row]) -> u32 {
    let offset: S::Vector = simd.splat(OFFSET as u32);
    // The least of 2^31 plus or minus any entry.
    let (middle, mut least): (S::Vector, S::Vector) = (simd.splat(1 << 31), simd.splat(1 << 31));
    for (block, Row(row)) in blocks.iter().zip(rows) {
        for (words, floats) in cast_slice(block).iter().zip(cast_slice_mut(row)) {
            let entries: S::Vector = simd.sub(*words, offset);
            least = simd.min(least, simd.min(simd.add(middle, entries), simd.sub(middle, entries)));
            *floats = simd.floats(entries);
        }
    }
    cast_slice(&[least]).iter().fold(0, |most: u32, least: &u32| most.max((1 << 31) - least))
}

/// Adds each row times its `WORDS` words of a pack to the sums, and reduces those.
#[inline(always)]
fn dot<S: Simd, const WORDS: usize>(
    simd: S,
    rows: &[Row],
    words: &[f64],
    result: &mut [Row],
    later: &mut Chunks<u8>,
) {
    let rounding: S::Floats = cast_slice(&[ROUNDING; LANES])[0];
    for at in 0..size_of::<Row>() / size_of::<S::Floats>() {
        simd.prefetch(later.next().unwrap_or_default());
        let mut sums: [S::Floats; WORDS] = [Zeroable::zeroed(); WORDS];
        for (sum, Row(own)) in sums.iter_mut().zip(&result[..WORDS]) {
            *sum = cast_slice(own)[at];
        }
        for (Row(row), words) in rows.iter().zip(words.as_chunks::<WORDS>().0) {
            let entries: S::Floats = cast_slice(row)[at];
            for (sum, word) in sums.iter_mut().zip(words) {
                *sum = simd.mul_add_float(*sum, entries, *word);
            }
        }
        for (index, sum) in sums.into_iter().enumerate() {
            let q: f64 = MODULI[index % 2].into();
            let quotient: S::Floats =
                simd.mul_add_float(simd.mul_add_float(rounding, sum, 1.0 / q), rounding, -1.0);
            cast_slice_mut(&mut result[index].0)[at] = simd.mul_add_float(sum, quotient, -q);
        }
    }
}

#[cfg(test)]
mod tests {
    use ive_store::internal::put;

    use super::*;
    use crate::Vectors;
    use crate::vectors::with_simd;

    /// Random data never brings a sum near 2^53.
    #[test]
    fn the_largest_entries_and_words_are_not_rounded() {
        let rows = 3 * SLAB + GROUP_ROWS;
        let words = |step: u32| MODULI.map(|q| vec![q / 2 + step; rows]);
        let requests = [0, 1].map(|step| Request { limbs: words(step) });
        let batch = Batch::new(&requests, rows / GROUP_ROWS);
        for entry in [0, (1 << 19) - 1, (1 << 20) + 1, 12_345_679, OFFSET - 1, 1 - OFFSET] {
            let mut group: Group = [0; size_of::<Group>()];
            (0..GROUP_ROWS).for_each(|row| put(&mut group, row, &[(OFFSET + entry) as u32; LANES]));
            let panel = vec![group; rows / GROUP_ROWS];
            let sum = |(limb, q): (&Vec<u32>, u32)| {
                let exact = i128::from(entry) * i128::from(limb[0]) * rows as i128;
                [exact.rem_euclid(q.into()) as u32; LANES]
            };
            let expected: Vec<Block> =
                requests.iter().flat_map(|own| own.limbs.iter().zip(MODULI).map(sum)).collect();
            for vectors in Vectors::available() {
                let sums = with_simd!(vectors, |simd| batch.times(simd, &[&panel]));
                assert_eq!(sums[0], expected, "{entry} {vectors}");
            }
        }
    }
}
