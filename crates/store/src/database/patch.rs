//! From changes in the data's bytes to changes in the prepared file's.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::Range;

use ive_pir::{Error, Layout};

use super::head::{RUN_GROUPS, padded, term};
use super::journal::Writer;
use super::{Cell, Encoder, Group, Stored, corrupt};

/// A database, with changes to its data that are not in its file yet.
pub(super) struct Patched {
    pub(super) database: Stored,
    /// The bytes of each cell that has been touched, by its stripe and its place.
    cells: BTreeMap<(usize, usize), (Cell, Vec<u8>)>,
}

impl Patched {
    pub(super) fn new(database: Stored) -> Self {
        Self { database, cells: BTreeMap::new() }
    }

    /// Shows `visit` some of the data, cell by cell, to read or to change.
    fn touch(
        &mut self,
        mut range: Range<u64>,
        mut visit: impl FnMut(&mut [u8]),
    ) -> Result<(), Error> {
        let Self { database, cells } = self;
        let layout: &Layout = database.parameters().layout();
        while !range.is_empty() {
            let cell: Cell = database.stripes.cell(layout, range.start);
            if !database.checksums.contains_key(&cell.stripe) {
                // It is another part's, so what is written to it is dropped.
                visit(&mut vec![0; (range.end.min(cell.data.end) - range.start) as usize]);
                range.start = cell.data.end;
                continue;
            }
            let (Cell { data, .. }, bytes) = match cells.entry((cell.stripe, cell.place)) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let bytes =
                        database.stripes.read(layout, &cell, database.unchecked(cell.stripe));
                    let damaged = || {
                        corrupt(format!(
                            "stripe {} holds no data at byte {}",
                            cell.stripe, range.start
                        ))
                    };
                    let bytes: Vec<u8> = bytes.ok_or_else(damaged)?;
                    entry.insert((cell, bytes))
                }
            };
            let end: u64 = range.end.min(data.end);
            visit(&mut bytes[(range.start - data.start) as usize..(end - data.start) as usize]);
            range.start = end;
        }
        Ok(())
    }

    /// Some of the data, which is about to be changed.
    pub(super) fn read(&mut self, range: Range<u64>) -> Result<Vec<u8>, Error> {
        let mut bytes: Vec<u8> = Vec::new();
        self.touch(range, |part: &mut [u8]| bytes.extend(&*part)).map(|()| bytes)
    }

    /// Changes the data from `offset` on.
    pub(super) fn write(&mut self, offset: u64, mut bytes: &[u8]) -> Result<(), Error> {
        self.touch(offset..offset + bytes.len() as u64, |part: &mut [u8]| {
            part.copy_from_slice(
                bytes.split_off(..part.len()).expect("the parts make up the range"),
            );
        })
    }

    /// Writes a patch for each group that changes, and for each checksum.
    pub(super) fn journal(&self, encoder: &dyn Encoder, journal: &mut Writer) -> Result<(), Error> {
        let cells: Vec<&(Cell, Vec<u8>)> = self.cells.values().collect();
        for own in cells.chunk_by(|a, b| a.0.stripe == b.0.stripe) {
            let index: usize = own[0].0.stripe;
            if encoder.reads_whole_stripe() {
                self.database.checked(index)?;
            }
            let changed: Vec<(usize, Group)> =
                encoder.change(own, self.database.unchecked(index))?;
            let Range { start, end } = self.database.stripes.bytes(index);
            for neighbours in changed.chunk_by(|a, b| a.0 + 1 == b.0) {
                let offset: usize =
                    self.database.start + start + neighbours[0].0 * size_of::<Group>();
                let groups: Vec<Group> = neighbours.iter().map(|(_, group)| *group).collect();
                journal.patch(offset, groups.as_flattened()).map_err(Error::Write)?;
            }
            let checksum: u128 = self.checksum(index, &changed)?;
            journal.patch(self.database.start + end, &padded(checksum)).map_err(Error::Write)?;
        }
        Ok(())
    }

    /// A stripe's checksum once these groups have changed.
    fn checksum(&self, index: usize, changed: &[(usize, Group)]) -> Result<u128, Error> {
        let Self { database, .. } = self;
        if database.version() < 3 {
            let mut all: Vec<Group> = database.stripe(index)?.to_vec();
            changed.iter().for_each(|(place, group)| all[*place] = *group);
            return Ok(database.head.checksum(index, &all));
        }
        // Damage elsewhere in the stripe stays visible, since the sum is corrected and not redone.
        let old: &[Group] = database.unchecked(index);
        let in_runs = changed.chunk_by(|a, b| a.0 / RUN_GROUPS == b.0 / RUN_GROUPS);
        Ok(in_runs.fold(database.checksums[&index], |sum: u128, changed| {
            let run: usize = changed[0].0 / RUN_GROUPS;
            let before: &[Group] = &old[run * RUN_GROUPS..old.len().min((run + 1) * RUN_GROUPS)];
            let mut after: Vec<Group> = before.to_vec();
            changed.iter().for_each(|(place, group)| after[place % RUN_GROUPS] = *group);
            sum.wrapping_sub(term(run, before)).wrapping_add(term(run, &after))
        }))
    }
}
