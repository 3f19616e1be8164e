//! Reading and replacing single rows of a stripe. Its packing depends on all of them.

use ive_pir::Error;
use ive_pir::internal::pack;
use ive_pir::internal::stateless::{OFFSET, PANEL, entries};
use ive_store::internal::{Cell, Editor, GROUP_ROWS, Group, NewStripe, OldStripe};

use super::Columns;
use crate::words::Words;

impl Editor for Columns {
    fn read(&self, cells: &[Cell], old: &OldStripe) -> Result<Vec<Option<Vec<u8>>>, Error> {
        let (matrix, stride) = (self.stripes.0, self.stripes.panel_groups() * GROUP_ROWS);
        let places: Vec<usize> = cells.iter().map(|cell: &Cell| cell.place).collect();
        let rows: Vec<Words> =
            old.gather(&places, stride, matrix.group(old.index).len() / PANEL)?;
        let read = |(Cell { data, .. }, row): (&Cell, Words)| -> Option<Vec<u8>> {
            let stored = || row.iter().map(|word: &u32| *word as i32 - OFFSET);
            let (width, mut bytes): (usize, Vec<u8>) =
                (matrix.entry_bits, Vec::with_capacity(matrix.cell_bytes()));
            pack(stored().map(|entry: i32| entry as u64 % (1 << width)), width, &mut bytes);
            bytes.truncate((data.end - data.start) as usize);
            let is_data: bool = entries(&bytes, width).take(row.len()).eq(stored());
            is_data.then_some(bytes)
        };
        Ok(cells.iter().zip(rows).map(read).collect())
    }

    fn write(&self, cells: Vec<(Cell, Vec<u8>)>, new: &mut NewStripe) -> Result<(), Error> {
        new.rewrite(|groups: &mut [Group]| {
            let rows: Vec<(usize, &[u8])> =
                cells.iter().map(|(cell, bytes)| (cell.place, &bytes[..])).collect();
            self.put_rows(&rows, groups);
            let stripe: usize = cells[0].0.stripe;
            drop(cells);
            self.pack(stripe, groups)
        })
    }
}
