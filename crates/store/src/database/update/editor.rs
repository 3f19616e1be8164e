//! What an update needs of a server's arithmetic.

use ive_pir::{Error, Layout};

use super::{NewStripe, OldStripe};
use crate::database::{Cell, Group};

/// Reads and changes single cells of a stripe. Cells come in order.
pub trait Editor: Sync {
    /// Each cell's bytes, unless no bytes give its words.
    fn read(&self, cells: &[Cell], stripe: &OldStripe) -> Result<Vec<Option<Vec<u8>>>, Error>;

    /// Gives these cells new bytes.
    fn write(&self, cells: Vec<(Cell, Vec<u8>)>, stripe: &mut NewStripe) -> Result<(), Error>;
}

/// A server that has an [`Editor`] for each scheme with files.
pub trait Editors {
    /// That for a database of this layout and version.
    fn editor(layout: &Layout, version: u32) -> Box<dyn Editor>;
}

/// The editor of a part's margins, in which each of this many slots has an equal share of plain bytes.
pub(super) struct Plain(pub(super) usize);

impl Editor for Plain {
    fn read(&self, cells: &[Cell], stripe: &OldStripe) -> Result<Vec<Option<Vec<u8>>>, Error> {
        let each: usize = stripe.groups() / self.0;
        let read = |cell: &Cell| -> Result<Option<Vec<u8>>, Error> {
            let mut bytes: Vec<u8> = stripe.read(cell.place * each, each)?.into_flattened();
            bytes.truncate((cell.data.end - cell.data.start) as usize);
            Ok(Some(bytes))
        };
        cells.iter().map(read).collect()
    }

    fn write(&self, cells: Vec<(Cell, Vec<u8>)>, stripe: &mut NewStripe) -> Result<(), Error> {
        let each: usize = stripe.old.groups() / self.0;
        for (cell, bytes) in cells {
            for (place, own) in (cell.place * each..).zip(bytes.chunks(size_of::<Group>())) {
                stripe.group(place)?[..own.len()].copy_from_slice(own);
            }
        }
        Ok(())
    }
}
