//! The answer: the matrix times a batch of queries.
//!
//! A panel is read once, in order. Each of its rows is a vector, which is multiplied by one word of
//! each query under each prime, and the sums stay in registers.

use std::ops::Range;

use ive_pir::internal::stateless::{Matrix, PANEL};
use ive_pir::stateless::{PRIMES, Request, Response, Stateless};
use ive_pir::{Error, Layout, Piece, Scheme, Split};
use ive_store::internal::stateless::Stripes;
use ive_store::internal::{Block, GROUP_ROWS, Group, LANES, unpack};
use pulp::bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use rayon::prelude::*;

use crate::field::{Field, Prime};
use crate::vectors::{Simd, with_simd};
use crate::words::{Words, aligned};
use crate::{Fast, Prepared, Progress, Vectors};

/// The queries whose sums fill the registers of AVX2: a *pack*.
const PACK: usize = 3;

/// The packs that share a reading of the database. Their words are read again for each panel, so
/// they should stay in the cache.
const PACKS: usize = 8;

/// Rows that are unpacked together. They stay in the nearest cache, and their sums fit 64 bits.
const SLAB: usize = 256;

/// The words of a few queries, row by row: for each query, under each prime.
struct Pack {
    queries: usize,
    words: Words,
}

impl Pack {
    fn new(requests: &[Request], rows: usize) -> Self {
        let limbs: Vec<&[u32]> =
            requests.iter().flat_map(|request| &request.limbs).map(Vec::as_slice).collect();
        let mut words: Words = vec![0; rows * limbs.len()];
        for (place, limb) in limbs.iter().enumerate() {
            words[place..]
                .iter_mut()
                .step_by(limbs.len())
                .zip(*limb)
                .for_each(|(word, own)| *word = *own);
        }
        Self { queries: requests.len(), words }
    }
}

impl Fast for Stateless {
    fn answer_fast(
        database: &Prepared,
        columns: Range<usize>,
        requests: &[Request],
        vectors: Vectors,
        progress: &Progress,
    ) -> Result<Vec<Vec<Response>>, Error> {
        let (layout, database) = (database.parameters().layout(), database.stored());
        layout.require(Scheme::Stateless)?;
        requests.iter().try_for_each(|request: &Request| request.check(layout))?;
        if columns.is_empty() {
            return Ok(vec![Vec::new(); requests.len()]);
        }
        let stripes @ Stripes(matrix) = Stripes(Matrix::of(layout));
        database.check(&columns)?;
        let mask = |group: usize| database.stripe(group).map(|groups| stripes.mask(groups));
        let masks: Vec<_> =
            matrix.groups_starting_in(&columns).map(mask).collect::<Result<_, _>>()?;
        let panels: Range<usize> = columns.start / PANEL..columns.end.div_ceil(PANEL);

        let mut answers: Vec<Vec<Response>> = Vec::with_capacity(requests.len());
        let passes: usize = requests.len().div_ceil(PACK * PACKS).max(1);
        for pass in requests.chunks(requests.len().div_ceil(passes).next_multiple_of(PACK).max(1)) {
            let packs: Vec<Pack> = pass
                .par_chunks(PACK)
                .map(|own| Pack::new(own, stripes.panel_groups() * GROUP_ROWS))
                .collect();
            let panel = |buffer: &mut Words, index: usize| -> Result<Vec<Block>, Error> {
                let (each, length) = (matrix.group_columns() / PANEL, stripes.panel_groups());
                let groups: &[Group] =
                    &database.stripe(index / each)?[index % each * length..][..length];
                let mut sums: Vec<Block> = vec![[0; LANES]; PRIMES.len() * pass.len()];
                let slab: &mut [Block] = aligned(buffer, SLAB * LANES).as_chunks_mut().0;
                with_simd!(vectors, |simd| multiply(simd, groups, &packs, slab, &mut sums));
                progress(pass.len() as f64 / (requests.len() * panels.len()) as f64);
                Ok(sums)
            };
            let sums: Vec<Vec<Block>> = panels
                .clone()
                .into_par_iter()
                .map_init(Words::new, panel)
                .collect::<Result<_, _>>()?;
            answers.extend((0..pass.len()).map(|query: usize| {
                let limb = |limb: usize| -> Words {
                    let all = sums.iter().flat_map(|panel| panel[PRIMES.len() * query + limb]);
                    all.skip(columns.start % PANEL).take(columns.len()).collect()
                };
                vec![Response { sums: [0, 1].map(limb), masks: masks.clone() }]
            }));
        }
        Ok(answers)
    }

    fn merge_fast(
        layout: &Layout,
        request: &Request,
        pieces: Vec<Piece<Response>>,
        _: Vectors,
    ) -> Result<Response, Error> {
        Self::merge(layout, request, pieces)
    }
}

/// Adds a panel's products to `sums`, which has a block for each query and prime.
#[inline(always)]
fn multiply<S: Simd>(
    simd: S,
    panel: &[Group],
    packs: &[Pack],
    slab: &mut [Block],
    sums: &mut [Block],
) {
    let fields: [Field<S>; 2] =
        [Prime::new(PRIMES.start).on(simd), Prime::new(PRIMES.start + 1).on(simd)];
    for (first, groups) in (0..).step_by(SLAB).zip(panel.chunks(SLAB / GROUP_ROWS)) {
        if let [Pack { queries: 1, words }] = packs {
            stream(fields, groups, &words[2 * first..], sums);
            continue;
        }
        for (group, rows) in groups.iter().zip(slab.as_chunks_mut().0) {
            unpack(group, rows);
        }
        let rows: &[Block] = &slab[..groups.len() * GROUP_ROWS];
        for (Pack { queries, words }, sums) in packs.iter().zip(sums.chunks_mut(2 * PACK)) {
            let words: &[u32] = &words[2 * queries * first..];
            match queries {
                1 => dot::<S, 2>(fields, rows, words, sums),
                2 => dot::<S, 4>(fields, rows, words, sums),
                _ => dot::<S, { 2 * PACK }>(fields, rows, words, sums),
            }
        }
    }
}

/// Multiplies each row by its `WORDS` words of a pack.
#[inline(always)]
fn dot<S: Simd, const WORDS: usize>(
    fields: [Field<S>; 2],
    rows: &[Block],
    words: &[u32],
    result: &mut [Block],
) {
    for at in 0..size_of::<Block>() / size_of::<S::Vector>() {
        let mut sums: [S::Wide; WORDS] = [Zeroable::zeroed(); WORDS];
        for (row, words) in rows.iter().zip(words.as_chunks::<WORDS>().0) {
            let entries: S::Vector = cast_slice(row)[at];
            for (sum, word) in sums.iter_mut().zip(words) {
                *sum = fields[0].simd.mul_add_word(*sum, entries, *word);
            }
        }
        for (index, sum) in sums.into_iter().enumerate() {
            add(fields[index % 2], &mut result[index], at, sum);
        }
    }
}

/// The same for one query. Each group is used as it is unpacked, so memory is never left idle.
#[inline(always)]
fn stream<S: Simd>(fields: [Field<S>; 2], groups: &[Group], words: &[u32], result: &mut [Block]) {
    let (simd, vectors): (S, usize) = (fields[0].simd, size_of::<Block>() / size_of::<S::Vector>());
    // Only the first `vectors` are used.
    let mut sums: [[S::Wide; 2]; LANES] = Zeroable::zeroed();
    let mut rows: [Block; GROUP_ROWS] = Zeroable::zeroed();
    for (group, words) in groups.iter().zip(words.as_chunks::<{ 2 * GROUP_ROWS }>().0) {
        unpack(group, &mut rows);
        for (row, words) in rows.iter().zip(words.as_chunks::<2>().0) {
            for (sums, entries) in sums.iter_mut().zip(cast_slice(row)) {
                *sums = [
                    simd.mul_add_word(sums[0], *entries, words[0]),
                    simd.mul_add_word(sums[1], *entries, words[1]),
                ];
            }
        }
    }
    for (at, sums) in sums[..vectors].iter().enumerate() {
        add(fields[0], &mut result[0], at, sums[0]);
        add(fields[1], &mut result[1], at, sums[1]);
    }
}

#[inline(always)]
fn add<S: Simd>(field: Field<S>, block: &mut Block, at: usize, sum: S::Wide) {
    let own: &mut S::Vector = &mut cast_slice_mut(block)[at];
    *own = field.fold(field.simd.add(*own, field.reduce_wide(sum)), field.q);
}
