//! A prepared file that an update has to itself.

use std::collections::BTreeSet;
use std::fs::File;
use std::ops::Range;

use ive_pir::{Error, Layout};

use super::OldStripe;
use crate::database::head::Head;
use crate::database::journal::{Applier, Journal};
use crate::database::stored::{latest_head, map};
use crate::database::{Arrangement, Cell, turnstile};

pub(super) struct Locked {
    pub(super) file: File,
    pub(super) head: Head,
    pub(super) stripes: Box<dyn Arrangement>,
    /// Those that the file has.
    pub(super) stored: BTreeSet<usize>,
}

impl Locked {
    /// Waits for the lock, carries out the file's journal if that is whole, and cuts it off.
    pub(super) fn new(file: File) -> Result<Self, Error> {
        turnstile::close(&file);
        file.lock().map_err(Error::Write)?;
        let (head, journal): (Head, Option<Journal>) = latest_head(&file, &map(&file)?)?;
        if let Some(Journal { start, patches, .. }) = journal {
            // Its writer may have died before it was on the disk.
            file.sync_data().map_err(Error::Write)?;
            Applier::new().apply(&file, start, patches).map_err(Error::Write)?;
        }
        let length: u64 = head.file_bytes() as u64;
        if file.metadata().map_err(Error::Read)?.len() != length {
            file.set_len(length).and_then(|()| file.sync_all()).map_err(Error::Write)?;
        }
        let stripes: Box<dyn Arrangement> = head.stripes();
        Ok(Self { stored: stripes.stored().into_iter().collect(), file, head, stripes })
    }

    pub(super) fn layout(&self) -> &Layout {
        self.head.parameters.layout()
    }

    /// Where a bucket is in the data, unless it is only another part's.
    pub(super) fn bucket(&self, index: u64) -> Option<Range<u64>> {
        let range: Range<u64> = self.layout().record_range(index).ok()?;
        self.stripes.serves_some(self.layout(), range.clone()).then_some(range)
    }

    /// Its cells that have any of these bytes. A part lacks the others.
    pub(super) fn cells(&self, mut range: Range<u64>) -> impl Iterator<Item = Cell> {
        let next = move || -> Option<Cell> {
            let cell =
                (!range.is_empty()).then(|| self.stripes.cell(self.layout(), range.start))?;
            range.start = cell.data.end;
            Some(cell)
        };
        std::iter::from_fn(next).filter(|cell: &Cell| self.stored.contains(&cell.stripe))
    }

    pub(super) fn stripe(&self, index: usize) -> OldStripe<'_> {
        let (start, own): (usize, Range<usize>) = (self.head.bytes(), self.stripes.bytes(index));
        let bytes: Range<u64> = (start + own.start) as u64..(start + own.end) as u64;
        OldStripe { file: &self.file, index, bytes }
    }
}
