//! SimplePIR's matrix, its hint, and the server's product.

use std::sync::Arc;

use rayon::prelude::*;

use super::shape::entry_bits;
use super::{DIMENSION, PRIME, Q};
use crate::he::Masks;
use crate::layout::part;
use crate::{Error, Layout, Scheme, Vectors, bits};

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
        let mut hint: Vec<u32> = vec![0; columns * DIMENSION];
        let vectors: Vectors = Vectors::best();
        hint.par_chunks_mut(HINT_COLUMNS * DIMENSION).enumerate().for_each(|(index, hint)| {
            let mut sums: Vec<i64> = vec![0; hint.len()];
            for (row, a) in entries.chunks(columns).zip(matrix.chunks(DIMENSION)) {
                for (entry, sums) in
                    row[index * HINT_COLUMNS..].iter().zip(sums.chunks_mut(DIMENSION))
                {
                    add_multiple(vectors, sums, (*entry).into(), a, |word: u32| word as i32);
                }
            }
            hint.iter_mut().zip(sums).for_each(|(word, sum)| *word = Q.reduce_signed(sum));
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
        Error::check_shape("words in a query", self.layout().rows() as u64, request.len())?;
        Error::check_residues(PRIME, request)
    }

    pub(super) fn published(&self) -> Arc<Published> {
        Arc::clone(&self.published)
    }

    pub(super) fn answer(&self, request: &[u32]) -> Result<Vec<u32>, Error> {
        self.check(request)?;
        let mut sums: Vec<i64> = vec![0; self.layout().columns()];
        let vectors: Vectors = Vectors::best();
        for (row, word) in self.entries.chunks(sums.len()).zip(request) {
            add_multiple(vectors, &mut sums, *word as i32, row, i32::from);
        }
        Ok(sums.into_iter().map(|sum: i64| Q.reduce_signed(sum)).collect())
    }
}

/// At most 2^25 rows, and fewer as p grows, keep a sum of residues times entries below 2^57.
fn add_multiple<T: Copy>(
    vectors: Vectors,
    sums: &mut [i64],
    factor: i32,
    terms: &[T],
    widen: impl Fn(T) -> i32,
) {
    vectors.run(
        #[inline(always)]
        || {
            for (sum, term) in sums.iter_mut().zip(terms) {
                *sum = sum.wrapping_add(i64::from(factor) * i64::from(widen(*term)));
            }
        },
    );
}
