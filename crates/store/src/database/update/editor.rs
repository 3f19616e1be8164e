//! What an update needs of a server's arithmetic.

use ive_pir::{Error, Layout};

use super::{NewStripe, OldStripe};
use crate::database::part::Margins;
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

const GROUP_BYTES: usize = size_of::<Group>();

impl Editor for Margins {
    fn read(&self, cells: &[Cell], stripe: &OldStripe) -> Result<Vec<Option<Vec<u8>>>, Error> {
        let read = |cell: &Cell| -> Result<Option<Vec<u8>>, Error> {
            let start: usize = self.offset(cell.stripe, cell.place);
            let (skipped, length) =
                (start % GROUP_BYTES, (cell.data.end - cell.data.start) as usize);
            let groups: Vec<Group> =
                stripe.read(start / GROUP_BYTES, (skipped + length).div_ceil(GROUP_BYTES))?;
            Ok(Some(groups.as_flattened()[skipped..][..length].to_vec()))
        };
        cells.iter().map(read).collect()
    }

    fn write(&self, cells: Vec<(Cell, Vec<u8>)>, stripe: &mut NewStripe) -> Result<(), Error> {
        for (cell, bytes) in cells {
            for (at, byte) in (self.offset(cell.stripe, cell.place)..).zip(bytes) {
                stripe.group(at / GROUP_BYTES)?[at % GROUP_BYTES] = byte;
            }
        }
        Ok(())
    }
}
