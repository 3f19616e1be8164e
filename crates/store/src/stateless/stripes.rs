//! How the matrix is stored. A stripe is a group of columns: each *panel* of 16 columns from top to
//! bottom, and then the mask. An entry has [`OFFSET`] added, and a cell is one row of a stripe.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use ive_pir::internal::stateless::{self, Matrix, OFFSET, PANEL};
use ive_pir::{Error, Layout, Scheme};
use rayon::prelude::*;

use crate::database::{
    Arrangement, Block, CHECKSUM_BYTES, Cell, GROUP_ROWS, Group, LANES, Stored, corrupt, put,
    unpack,
};

const _: () = assert!(PANEL == LANES);

/// The stripes of a matrix.
#[derive(Clone, Copy)]
pub struct Stripes(pub Matrix);

fn rows(group: &Group) -> [Block; GROUP_ROWS] {
    let mut rows: [Block; GROUP_ROWS] = Default::default();
    unpack(group, &mut rows);
    rows
}

impl Stripes {
    /// The groups of a panel. Words below its last row are zero.
    pub fn panel_groups(self) -> usize {
        self.0.terms().div_ceil(GROUP_ROWS)
    }

    /// Those of a mask, whose coefficients are stored as their low halves and then their high ones.
    fn mask_groups(self) -> usize {
        2 * self.0.degree / (GROUP_ROWS * LANES)
    }

    fn stripe_bytes(self, stripe: usize) -> usize {
        (self.0.group(stripe).len() / PANEL * self.panel_groups() + self.mask_groups())
            * size_of::<Group>()
    }

    /// A stripe's panels.
    pub fn panels(self, groups: &[Group]) -> &[Group] {
        &groups[..groups.len() - self.mask_groups()]
    }

    /// The same, to change them.
    pub fn panels_mut(self, groups: &mut [Group]) -> &mut [Group] {
        groups.split_at_mut(groups.len() - self.mask_groups()).0
    }

    /// A stripe's mask.
    pub fn mask(self, groups: &[Group]) -> Arc<[u32]> {
        let words: Vec<u32> =
            groups[self.panels(groups).len()..].iter().flat_map(rows).flatten().collect();
        let (low, high): (&[u32], &[u32]) = words.split_at(self.0.degree);
        low.iter().zip(high).map(|(low, high)| low | high << 16).collect()
    }

    /// Replaces it.
    pub fn put_mask(self, groups: &mut [Group], mask: &[u32]) {
        let words: Vec<u32> = [0, 16]
            .iter()
            .flat_map(|shift| mask.iter().map(move |word| word >> shift & 0xffff))
            .collect();
        let first: usize = self.panels(groups).len();
        for (row, block) in words.as_chunks().0.iter().enumerate() {
            put(&mut groups[first + row / GROUP_ROWS], row % GROUP_ROWS, block);
        }
    }
}

impl Arrangement for Stripes {
    fn count(&self) -> usize {
        self.0.groups()
    }

    fn margins(&self, layout: &Layout, stripes: &Range<usize>) -> BTreeMap<usize, Range<u64>> {
        let (cell, record): (u64, u64) = (self.0.cell_bytes() as u64, layout.record_bytes());
        let [start, end] = [stripes.start, stripes.end]
            .map(|stripe: usize| layout.slot_range(0).end.min(stripe as u64 * cell));
        let cut = |side: Range<u64>| {
            let own =
                move |stripe: u64| side.start.max(stripe * cell)..side.end.min((stripe + 1) * cell);
            (side.start / cell..side.end.div_ceil(cell))
                .map(move |stripe| (stripe as usize, own(stripe)))
        };
        let sides = [start - start % record..start, end..end.next_multiple_of(record)];
        sides.into_iter().flat_map(cut).filter(|(_, own)| !own.is_empty()).collect()
    }

    fn total_bytes(&self) -> u128 {
        let [full, last] = [0, self.count() - 1]
            .map(|stripe| (self.stripe_bytes(stripe) + CHECKSUM_BYTES) as u128);
        (self.count() - 1) as u128 * full + last
    }

    fn bytes(&self, stripe: usize) -> Range<usize> {
        let start: usize = stripe * (self.stripe_bytes(0) + CHECKSUM_BYTES);
        start..start + self.stripe_bytes(stripe)
    }

    fn columns(&self, stripe: usize) -> Range<usize> {
        self.0.group(stripe)
    }

    fn cell(&self, layout: &Layout, offset: u64) -> Cell {
        let place: usize = (offset / layout.record_bytes() / layout.records_per_slot()) as usize;
        let stripe: usize =
            (offset - layout.slot_range(place).start) as usize / self.0.cell_bytes();
        Cell { stripe, place, data: self.0.cell(layout, stripe, place) }
    }
}

impl Stored {
    /// The groups that have these columns of a stateless database, for the plain server or for a
    /// chip. `layout` is [this one's](crate::Parameters::layout_on).
    pub fn matrix(
        &self,
        layout: &Layout,
        columns: Range<usize>,
    ) -> Result<ive_pir::stateless::Database, Error> {
        layout.require(Scheme::Stateless)?;
        self.check(&columns)?;
        let stripes @ Stripes(matrix) = Stripes(Matrix::of(layout));
        let panel = |groups: &[Group]| -> Result<[Vec<i32>; PANEL], Error> {
            let blocks: Vec<Block> = groups.iter().flat_map(rows).take(matrix.terms()).collect();
            if blocks.as_flattened().iter().any(|word: &u32| *word >= 2 * OFFSET as u32) {
                return Err(corrupt("an entry is out of range".into()));
            }
            Ok(std::array::from_fn(|lane| {
                blocks.iter().map(|block| block[lane] as i32 - OFFSET).collect()
            }))
        };
        let group = |index: usize| -> Result<stateless::Group, Error> {
            let groups: &[Group] = self.stripe(index)?;
            let panels = stripes.panels(groups).par_chunks(stripes.panel_groups()).map(panel);
            let columns: Vec<Vec<i32>> = panels.collect::<Result<Vec<_>, _>>()?.into_flattened();
            Ok(stateless::Group { columns, mask: stripes.mask(groups) })
        };
        let held: Range<usize> = matrix.groups_with(&columns);
        Ok(ive_pir::stateless::Database::from_groups(
            layout,
            held.start,
            held.map(group).collect::<Result<_, _>>()?,
        ))
    }
}
