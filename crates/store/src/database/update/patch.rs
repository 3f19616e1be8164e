//! From changes in the data's bytes to changes in the prepared file's.

use std::collections::BTreeMap;
use std::ops::Range;

use ive_pir::Error;
use rayon::prelude::*;

use super::{Editor, Locked, NewStripe};
use crate::database::journal::Writer;
use crate::database::part::Margins;
use crate::database::{Cell, corrupt};

/// The cells that one thread reads together.
const READ_CELLS: usize = 32;

struct Held {
    cell: Cell,
    bytes: Vec<u8>,
    is_changed: bool,
}

/// Some of a database's data, with changes that are not in its journal yet.
pub(super) struct Patched<'a> {
    database: &'a Locked,
    editor: Box<dyn Editor>,
    margins: Margins,
    /// By stripe and place.
    cells: BTreeMap<(usize, usize), Held>,
}

impl<'a> Patched<'a> {
    pub(super) fn new(database: &'a Locked, editor: Box<dyn Editor>) -> Self {
        Self { database, editor, margins: database.head.margins(), cells: BTreeMap::new() }
    }

    fn editor(&self, stripe: usize) -> &dyn Editor {
        if self.database.stripes.serves(stripe) { &*self.editor } else { &self.margins }
    }

    /// Reads the cells that have any of these bytes, side by side.
    pub(super) fn load(&mut self, ranges: impl Iterator<Item = Range<u64>>) -> Result<(), Error> {
        let place = |cell: &Cell| (cell.stripe, cell.place);
        let mut cells: Vec<Cell> = ranges.flat_map(|range| self.database.cells(range)).collect();
        cells.retain(|cell: &Cell| !self.cells.contains_key(&place(cell)));
        cells.sort_by_key(place);
        cells.dedup_by_key(|cell| place(cell));
        let of_stripes = cells.chunk_by(|a, b| a.stripe == b.stripe);
        let batches: Vec<&[Cell]> = of_stripes.flat_map(|own| own.chunks(READ_CELLS)).collect();
        let read = |cells: &[Cell]| {
            self.editor(cells[0].stripe).read(cells, &self.database.stripe(cells[0].stripe))
        };
        let all: Vec<_> = batches.into_par_iter().map(read).collect::<Result<_, _>>()?;
        for (cell, bytes) in cells.into_iter().zip(all.into_iter().flatten()) {
            let Cell { stripe, data: Range { start, .. }, .. } = cell;
            let damaged = || corrupt(format!("stripe {stripe} holds no data at byte {start}"));
            let bytes: Vec<u8> = bytes.ok_or_else(damaged)?;
            self.cells.insert(place(&cell), Held { cell, bytes, is_changed: false });
        }
        Ok(())
    }

    /// Some bytes that have been loaded.
    pub(super) fn read(&self, range: Range<u64>) -> Vec<u8> {
        let mut bytes: Vec<u8> = Vec::with_capacity((range.end - range.start) as usize);
        for Cell { stripe, place, data } in self.database.cells(range.clone()) {
            bytes.extend(&self.cells[&(stripe, place)].bytes[within(&data, &range)]);
        }
        bytes
    }

    /// Changes the data from `offset` on. A cell must have been loaded, unless all of it changes.
    pub(super) fn write(&mut self, offset: u64, bytes: &[u8]) {
        let range: Range<u64> = offset..offset + bytes.len() as u64;
        for cell in self.database.cells(range.clone()) {
            let (own, new) = (within(&cell.data, &range), &bytes[within(&range, &cell.data)]);
            let unread = || Held { cell: cell.clone(), bytes: new.to_vec(), is_changed: true };
            let held: &mut Held =
                self.cells.entry((cell.stripe, cell.place)).or_insert_with(unread);
            held.is_changed |= held.bytes[own.clone()] != *new;
            held.bytes[own].copy_from_slice(new);
        }
    }

    /// Lets go of the cells that are as the file has them.
    pub(super) fn forget_unchanged(&mut self) {
        self.cells.retain(|_, held: &mut Held| held.is_changed);
    }

    /// Takes out a stripe's changed cells.
    pub(super) fn take(&mut self, stripe: usize) -> Vec<(Cell, Vec<u8>)> {
        let places: Vec<(usize, usize)> =
            self.cells.range((stripe, 0)..(stripe + 1, 0)).map(|(place, _)| *place).collect();
        let own = places.iter().filter_map(|place| self.cells.remove(place));
        own.filter(|held: &Held| held.is_changed).map(|held| (held.cell, held.bytes)).collect()
    }

    /// Writes the patches that give some cells of one stripe these bytes.
    pub(super) fn journal(
        &self,
        cells: Vec<(Cell, Vec<u8>)>,
        journal: &mut Writer,
    ) -> Result<(), Error> {
        let index: usize = cells[0].0.stripe;
        let mut new = NewStripe::new(self.database.stripe(index), &self.database.head, journal)?;
        self.editor(index).write(cells, &mut new)?;
        new.finish()
    }
}

/// The bytes of `own` that `other` has too, counted from the start of `own`.
pub(super) fn within(own: &Range<u64>, other: &Range<u64>) -> Range<usize> {
    (other.start.max(own.start) - own.start) as usize..(other.end.min(own.end) - own.start) as usize
}
