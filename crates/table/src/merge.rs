//! Making one record of the rows that share a key.

use std::collections::hash_map::Entry as Slot;
use std::collections::{BTreeMap, HashMap};

use crate::reading::{About, Entry};
use crate::remarks::{Lines, MOST_NAMED, shown, some_of};
use crate::sizing::MOST_BUCKET_BYTES;
use crate::{Address, Error};

/// A note names no more repeated keys than this.
const MOST_NOTED: usize = 3;

/// What becomes of rows that share a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duplicates {
    /// The file is refused.
    Refuse,
    /// The first is the record.
    First,
    /// The last is.
    Last,
    /// The record has them all, in the file's order.
    All,
}

/// Rows, of which all that share a key come here in the file's order.
pub(crate) struct Merger {
    duplicates: Duplicates,
    /// The first row with each key: its address, its line, and where it ends in `bytes`.
    firsts: Vec<(Address, u64, usize)>,
    bytes: Vec<u8>,
    places: HashMap<Address, usize>,
    /// For the place of a key that repeats, its lines and its record so far.
    repeated: HashMap<usize, (Lines, Vec<u8>)>,
    merged: u64,
}

/// The keys that were found to repeat.
#[derive(Default)]
pub(crate) struct Repeats {
    /// The earliest few, by their first lines: all their lines, and their records.
    earliest: BTreeMap<u64, (Lines, Vec<u8>)>,
    keys: u64,
    merged: u64,
}

impl Merger {
    pub(crate) fn new(duplicates: Duplicates) -> Self {
        let (firsts, bytes, places, repeated, merged) = Default::default();
        Self { duplicates, firsts, bytes, places, repeated, merged }
    }

    pub(crate) fn push(&mut self, Entry { address, line, record }: Entry) -> Result<(), Error> {
        let place: usize = match self.places.entry(address) {
            Slot::Occupied(slot) => *slot.get(),
            Slot::Vacant(slot) => {
                slot.insert(self.firsts.len());
                self.bytes.extend(record);
                self.firsts.push((address, line, self.bytes.len()));
                return Ok(());
            }
        };
        self.merged += 1;
        let (lines, kept) = self.repeated.entry(place).or_insert_with(|| {
            let start: usize = place.checked_sub(1).map_or(0, |before| self.firsts[before].2);
            let (mut lines, (_, first, end)) = (Lines::default(), self.firsts[place]);
            lines.push(first);
            (lines, self.bytes[start..end].to_vec())
        });
        lines.push(line);
        match self.duplicates {
            Duplicates::Refuse | Duplicates::First => {}
            Duplicates::Last => record.clone_into(kept),
            Duplicates::All => kept.extend(record),
        }
        let bytes: u64 = kept.len() as u64;
        if bytes > MOST_BUCKET_BYTES { Err(Error::HugeRecord(bytes)) } else { Ok(()) }
    }

    /// Gives `sink` the record of each key, with the line where that first is, and starts afresh.
    pub(crate) fn drain(
        &mut self,
        repeats: &mut Repeats,
        mut sink: impl FnMut(Entry) -> Result<(), Error>,
    ) -> Result<(), Error> {
        repeats.keys += self.repeated.len() as u64;
        repeats.merged += std::mem::take(&mut self.merged);
        let mut start: usize = 0;
        for (place, (address, line, end)) in self.firsts.drain(..).enumerate() {
            let first: &[u8] = &self.bytes[std::mem::replace(&mut start, end)..end];
            let repeated = (!self.repeated.is_empty()).then(|| self.repeated.remove(&place));
            let Some((lines, record)) = repeated.flatten() else {
                sink(Entry { address, line, record: first })?;
                continue;
            };
            sink(Entry { address, line, record: &record })?;
            repeats.earliest.insert(line, (lines, first.to_vec()));
            if repeats.earliest.len() > MOST_NAMED {
                repeats.earliest.pop_last();
            }
        }
        self.bytes.clear();
        self.places.clear();
        Ok(())
    }
}

impl Repeats {
    /// Refuses them, or counts and notes them.
    pub(crate) fn settle(self, duplicates: Duplicates, about: &mut About) -> Result<(), Error> {
        let Some(keys) = about.keys.filter(|_| self.keys > 0) else { return Ok(()) };
        let named = |most: usize| -> String {
            let one = |(lines, record): &(Lines, Vec<u8>)| -> String {
                format!(
                    "{} is on {}",
                    shown(&keys.of(record).unwrap_or_default()),
                    lines.named(most)
                )
            };
            some_of(self.earliest.values().take(most).map(one), self.keys)
        };
        let kept: &str = match duplicates {
            Duplicates::Refuse => return Err(Error::Duplicates(named(MOST_NAMED))),
            Duplicates::First => "the first is served",
            Duplicates::Last => "the last is served",
            Duplicates::All => "all are served together",
        };
        about.notes.push(format!("of rows that share a key, {kept}: {}", named(MOST_NOTED)));
        about.counts.served -= self.merged;
        about.counts.merged = self.merged;
        Ok(())
    }
}
