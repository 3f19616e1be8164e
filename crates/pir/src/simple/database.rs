//! SimplePIR's matrix, its hint, and the server's product.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::shape::entry_bits;
use super::{DIMENSION, PRIME, Q};
use crate::he::Masks;
use crate::layout::part;
use crate::{Error, Layout, Scheme, bits};

/// A is public and the same for every database, so it comes from a seed that hides nothing.
const SEED: &[u8; 32] = b"ive: the matrix A of SimplePIR 1";

/// Columns that share a pass over A. Their sums stay in the cache.
const HINT_COLUMNS: usize = 16;

/// A file as a matrix of centred entries.
pub struct Database {
    /// Row by row.
    entries: Vec<i16>,
    published: Arc<Published>,
}

/// What every client downloads once.
pub(super) struct Published {
    pub(super) layout: Layout,
    /// A: n words for each row.
    pub(super) matrix: Vec<u32>,
    /// Dᵀ·A: n words for each column.
    pub(super) hint: Vec<u32>,
}

impl Database {
    pub(super) fn new(layout: &Layout, file: &[u8]) -> Result<Self, Error> {
        layout.require(Scheme::Simple)?;
        Error::check_shape("bytes in the database", layout.file_bytes(), file.len())?;
        let (columns, width): (usize, usize) = (layout.columns(), entry_bits(layout.rows()));
        let mut entries: Vec<i16> = vec![0; layout.rows() * columns];
        entries.par_chunks_mut(columns).enumerate().for_each(|(slot, row)| {
            let fields = bits::unpack(part(file, layout.slot_range(slot)), width);
            // Two's complement centres them.
            let centre = |field: u64| (field as i16) << (16 - width) >> (16 - width);
            row.iter_mut().zip(fields).for_each(|(entry, field)| *entry = centre(field));
        });

        let mut masks: Masks = Masks::new(*SEED);
        let matrix: Vec<u32> = (0..layout.rows() * DIMENSION).map(|_| masks.word(PRIME)).collect();
        let mut totals: Vec<u64> = vec![0; DIMENSION];
        matrix.chunks(DIMENSION).for_each(|a| add_multiple(&mut totals, 1, a.iter().copied()));
        let mut hint: Vec<u32> = vec![0; columns * DIMENSION];
        hint.par_chunks_mut(HINT_COLUMNS * DIMENSION).enumerate().for_each(|(index, hint)| {
            let mut sums: Vec<u64> = vec![0; hint.len()];
            for (row, a) in entries.chunks(columns).zip(matrix.chunks(DIMENSION)) {
                for (entry, sums) in
                    row[index * HINT_COLUMNS..].iter().zip(sums.chunks_mut(DIMENSION))
                {
                    add_multiple(sums, raised(*entry), a.iter().copied());
                }
            }
            let sums = sums.into_iter().zip(totals.iter().cycle());
            hint.iter_mut().zip(sums).for_each(|(word, (sum, total))| *word = lowered(sum, *total));
        });
        let published = Published { layout: layout.clone(), matrix, hint };
        Ok(Self { entries, published: Arc::new(published) })
    }

    /// Its shape.
    pub fn layout(&self) -> &Layout {
        &self.published.layout
    }

    /// One entry, as a residue.
    ///
    /// # Panics
    /// If an index is outside the layout.
    pub fn entry(&self, column: usize, row: usize) -> u32 {
        let columns: usize = self.layout().columns();
        Q.reduce_signed(self.entries[row * columns..][..columns][column].into())
    }

    /// Refuses a request that is not a residue for each row.
    pub fn check(&self, request: &[u32]) -> Result<(), Error> {
        check(self.layout(), request)
    }

    pub(super) fn published(&self) -> Arc<Published> {
        Arc::clone(&self.published)
    }

    pub(super) fn answer(&self, columns: Range<usize>, request: &[u32]) -> Result<Vec<u32>, Error> {
        self.check(request)?;
        let mut sums: Vec<u64> = vec![0; columns.len()];
        for (row, word) in self.entries.chunks(self.layout().columns()).zip(request) {
            add_multiple(&mut sums, *word, row[columns.clone()].iter().copied().map(raised));
        }
        let total: u64 = request.iter().copied().map(u64::from).sum();
        Ok(sums.into_iter().map(|sum: u64| lowered(sum, total)).collect())
    }
}

pub(super) fn check(layout: &Layout, request: &[u32]) -> Result<(), Error> {
    Error::check_shape("words in a query", layout.rows() as u64, request.len())?;
    Error::check_residues(PRIME, request)
}

/// An entry plus 2^15. Any processor multiplies unsigned words several at a time.
fn raised(entry: i16) -> u32 {
    (entry as u16 ^ 1 << 15).into()
}

/// A sum of [`raised`] entries times some words, as that of the entries. The words add up to `total`.
fn lowered(sum: u64, total: u64) -> u32 {
    Q.reduce_signed(sum.wrapping_sub(total << 15) as i64)
}

/// The sums may wrap. At most 2^25 rows, and fewer as p grows, keep the [`lowered`] ones below 2^57.
fn add_multiple(sums: &mut [u64], factor: u32, terms: impl Iterator<Item = u32>) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum = sum.wrapping_add(u64::from(factor) * u64::from(term));
    }
}
