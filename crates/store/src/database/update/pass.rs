//! An update's one pass over the stripes, which works out its changes and journals them.
//!
//! Stripes are taken from the first columns to the last. A record then lies in neighbouring ones, so
//! only the changed cells of a few are in memory at once.

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::Range;

use ive_pir::Error;
use ive_table::Address;
use rayon::prelude::*;

use super::patch::{Patched, within};
use super::{Changes, Editor, Locked, Refusal, Staged};
use crate::database::head::Head;
use crate::database::journal::{Applier, Writer};

/// About how much of a table each thread reads and changes at a time.
const BATCH_BYTES: u64 = 512 << 10;

/// What changing some buckets came to.
#[derive(Default)]
pub(super) struct Tally {
    pub(super) changes: Changes,
    /// The records that were to be removed, and are not there.
    pub(super) absent: Vec<Address>,
}

impl Tally {
    pub(super) fn add(&mut self, Self { changes, absent }: Self) {
        self.changes.added += changes.added;
        self.changes.changed += changes.changed;
        self.changes.removed += changes.removed;
        self.absent.extend(absent);
    }
}

/// A bucket's new bytes, unless it stays as it is, and what that does.
pub(super) type Revised = (Option<Vec<u8>>, Tally);

/// A bucket's number, and its place in the data.
type Placed = (u64, Range<u64>);

/// A place in one cell, its new bytes, and whether it is all of that cell.
type Piece<'a> = (Range<u64>, &'a [u8], bool);

pub(super) struct Pass<'a> {
    database: &'a Locked,
    data: Patched<'a>,
    /// Whether the changes are only counted.
    is_rehearsal: bool,
    /// It is begun for the first change.
    journal: Option<Writer>,
    pub(super) tally: Tally,
}

impl<'a> Pass<'a> {
    pub(super) fn new(database: &'a Locked, editor: Box<dyn Editor>, is_rehearsal: bool) -> Self {
        let data: Patched = Patched::new(database, editor);
        Self { database, data, is_rehearsal, journal: None, tally: Tally::default() }
    }

    /// Overwrites some of the data, where each offset's bytes replace any that came before.
    pub(super) fn overwrite(&mut self, writes: &[(u64, Vec<u8>)]) -> Result<(), Error> {
        let mut pieces: BTreeMap<usize, Vec<Piece>> = BTreeMap::new();
        for (offset, bytes) in writes {
            let range: Range<u64> = *offset..offset + bytes.len() as u64;
            for cell in self.database.cells(range.clone()) {
                let own: Range<u64> =
                    cell.data.start.max(range.start)..cell.data.end.min(range.end);
                let piece = (own.clone(), &bytes[within(&range, &own)], own == cell.data);
                pieces.entry(cell.stripe).or_default().push(piece);
            }
        }
        for (stripe, pieces) in pieces {
            let partial = pieces.iter().filter(|(.., is_whole)| !is_whole);
            self.data.load(partial.map(|(range, ..)| range.clone()))?;
            pieces.iter().for_each(|(range, bytes, _)| self.data.write(range.start, bytes));
            self.finish(stripe)?;
        }
        Ok(())
    }

    /// Revises the file's own among these buckets. `fetch` gives what `revise` needs for one, which
    /// also gets its old bytes.
    pub(super) fn revise<Given: Send>(
        &mut self,
        buckets: impl Iterator<Item = u64>,
        mut fetch: impl FnMut(u64) -> Result<Given, Error>,
        revise: impl Fn(Given, &[u8]) -> Result<Revised, Error> + Sync,
    ) -> Result<(), Error> {
        let Locked { stripes, stored, .. } = self.database;
        let turn = |stripe: usize| (stripes.columns(stripe).start, stripe);
        let mut turns: BTreeMap<(usize, usize), Vec<Placed>> =
            stored.iter().map(|stripe| (turn(*stripe), Vec::new())).collect();
        for (index, range) in buckets.filter_map(|own| Some((own, self.database.bucket(own)?))) {
            let first: usize = stripes.cell(self.database.layout(), range.start).stripe;
            turns.entry(turn(first)).or_default().push((index, range));
        }
        let each: usize = (BATCH_BYTES / self.database.layout().record_bytes()).max(1) as usize;
        for ((_, stripe), buckets) in turns {
            for batch in buckets.chunks(each * rayon::current_num_threads()) {
                self.data.load(batch.iter().map(|(_, range)| range.clone()))?;
                let given: Vec<Given> =
                    batch.iter().map(|(index, _)| fetch(*index)).collect::<Result<_, _>>()?;
                let one = |(given, (_, range)): (Given, &Placed)| {
                    revise(given, &self.data.read(range.clone()))
                };
                let all: Vec<Result<Revised, Error>> =
                    given.into_par_iter().zip(batch).map(one).collect();
                for (revised, (_, range)) in all.into_iter().zip(batch) {
                    let (bytes, tally): Revised = revised?;
                    bytes.iter().for_each(|bytes: &Vec<u8>| self.data.write(range.start, bytes));
                    self.tally.add(tally);
                }
                self.data.forget_unchanged();
            }
            self.finish(stripe)?;
        }
        Ok(())
    }

    /// Journals a stripe that has all its changes.
    fn finish(&mut self, stripe: usize) -> Result<(), Error> {
        let cells = self.data.take(stripe);
        // An update with an absent record goes on only to find the others.
        if cells.is_empty() || self.is_rehearsal || !self.tally.absent.is_empty() {
            return Ok(());
        }
        let mut journal: Writer = self.begin()?;
        self.data.journal(cells, &mut journal)?;
        self.journal = Some(journal);
        Ok(())
    }

    /// Ends the journal with the new head, which gets a keyed table's count of rows here.
    pub(super) fn stage(mut self, mut head: Head) -> Result<Staged, Refusal> {
        let Tally { changes, absent } = std::mem::take(&mut self.tally);
        if !absent.is_empty() {
            return Err(Refusal::Absent(absent));
        } else if head.parameters.key_column().is_some() {
            head.records =
                (self.database.head.records + changes.added).saturating_sub(changes.removed);
        }
        let file: File = self.database.file.try_clone().map_err(Error::Write)?;
        let changes = Changes { records: head.records, ..changes };
        let bytes: Vec<u8> = head.to_bytes();
        if self.is_rehearsal || self.journal.is_none() && bytes == self.database.head.to_bytes() {
            return Ok(Staged { journal: None, file, changes });
        }
        let mut journal: Writer = self.begin()?;
        journal.patch(0, &bytes).and_then(|()| journal.sync()).map_err(Error::Write)?;
        Ok(Staged { journal: Some((journal, Applier::new())), file, changes })
    }

    /// Takes the journal, which it begins if need be.
    fn begin(&mut self) -> Result<Writer, Error> {
        let Locked { file, head, .. } = self.database;
        let new = || Writer::new(file, head.file_bytes() as u64).map_err(Error::Write);
        self.journal.take().map_or_else(new, Ok)
    }
}
