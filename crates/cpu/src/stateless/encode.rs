//! From a file's bytes to a group's stripe.

use std::sync::OnceLock;

use ive_pir::internal::stateless::{Matrix, OFFSET, PANEL, check_packing, entries};
use ive_pir::{Error, Layout, Ring};
use ive_store::internal::stateless::Stripes;
use ive_store::internal::{Block, Encoder, GROUP_ROWS, Group, Source, put};
use rayon::prelude::*;

use super::packing::Packer;
use crate::Vectors;
use crate::kernels::Kernels;
use crate::words::Words;

/// Rows that are read before they are stored.
const READ_ROWS: usize = 512;

pub(crate) struct Columns {
    layout: Layout,
    pub(super) stripes: Stripes,
    /// Its masks grow with the database, so it is made only once there is work.
    packer: OnceLock<Packer>,
}

impl Columns {
    pub(crate) fn new(layout: &Layout) -> Self {
        Self {
            layout: layout.clone(),
            stripes: Stripes(Matrix::of(layout)),
            packer: OnceLock::new(),
        }
    }

    fn panels<'a>(
        &self,
        groups: &'a mut [Group],
    ) -> impl IndexedParallelIterator<Item = (usize, &'a mut [Group])> {
        self.stripes.panels_mut(groups).par_chunks_mut(self.stripes.panel_groups()).enumerate()
    }

    /// Stores each of these rows' bytes.
    pub(super) fn put_rows(&self, rows: &[(usize, &[u8])], groups: &mut [Group]) {
        let width: usize = self.stripes.0.entry_bits;
        self.panels(groups).for_each(|(index, panel)| {
            for (row, bytes) in rows {
                let mut own =
                    entries(bytes.get(index * PANEL * width / 8..).unwrap_or_default(), width);
                let block: Block = [(); PANEL].map(|()| (own.next().unwrap_or(0) + OFFSET) as u32);
                put(&mut panel[row / GROUP_ROWS], row % GROUP_ROWS, &block);
            }
        });
    }

    /// Works out all that follows from the data in a stripe.
    pub(super) fn pack(&self, stripe: usize, groups: &mut [Group]) -> Result<(), Error> {
        let Stripes(matrix @ Matrix { degree, rows, .. }) = self.stripes;
        let kernels = || Kernels::new(Ring::of(self.layout.config()), Vectors::best());
        let packer: &Packer = self.packer.get_or_init(|| Packer::new(kernels(), rows));
        let (digits, mask) =
            packer.pack(self.stripes.panels(groups).chunks(self.stripes.panel_groups()).collect());
        self.stripes.put_mask(groups, &mask);

        let mut squares: Vec<u64> = vec![0; matrix.group(stripe).len()];
        for (first, digit) in (rows..).step_by(degree).zip(digits) {
            let words: Words = packer.rows(&digit);
            self.panels(groups).zip(squares.par_chunks_mut(PANEL)).for_each(
                |((index, panel), squares)| {
                    for (row, words) in (first..).zip(words.chunks(degree)) {
                        let block: &Block = &words.as_chunks().0[index];
                        put(&mut panel[row / GROUP_ROWS], row % GROUP_ROWS, block);
                        let square = |word: &u32| u64::from(word.abs_diff(OFFSET as u32)).pow(2);
                        squares
                            .iter_mut()
                            .zip(block)
                            .for_each(|(sum, word)| *sum = sum.saturating_add(square(word)));
                    }
                },
            );
        }
        self.put_rows(&[(matrix.terms() - 1, &[])], groups);
        matrix
            .group(stripe)
            .zip(squares)
            .try_for_each(|(column, sum)| check_packing(degree, column, sum.into()))
    }
}

impl Encoder for Columns {
    /// At its most the packing holds four squares of N words a side.
    fn working_bytes(&self) -> u64 {
        let matrix: Matrix = self.stripes.0;
        ((4 * matrix.degree.pow(2) + 8 * matrix.rows) * size_of::<u32>()
            + READ_ROWS * matrix.cell_bytes()) as u64
    }

    fn fill(&self, stripe: usize, data: &mut Source, groups: &mut [Group]) -> Result<(), Error> {
        let matrix: Matrix = self.stripes.0;
        for first in (0..matrix.rows).step_by(READ_ROWS) {
            let rows = (first..matrix.rows)
                .take(READ_ROWS)
                .map(|row| data(matrix.cell(&self.layout, stripe, row)));
            let rows: Vec<Vec<u8>> = rows.collect::<Result<_, _>>()?;
            self.put_rows(
                &(first..).zip(rows.iter().map(Vec::as_slice)).collect::<Vec<_>>(),
                groups,
            );
        }
        self.pack(stripe, groups)
    }
}
