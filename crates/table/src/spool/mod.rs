//! A table that need not fit in memory.
//!
//! Its rows are dealt into heaps on disk twice. First they go by their keys' hashes, so that rows
//! with one key meet in a heap small enough to merge in memory. Once the buckets are chosen they go
//! by their buckets, so that each heap fills a run of those. Each step takes linear time.

mod fill;
mod heaps;
mod long;

use std::io::{Read, Seek};

use crate::keys::Keys;
use crate::merge::{Merger, Repeats};
use crate::packing::Size;
use crate::reading::{About, Entry};
use crate::sizing::{self, Sizes};
use crate::{Address, Buckets, Counts, Error, Form, Reading};
pub use fill::Filled;
use heaps::Heaps;
use long::Lengths;
pub use long::{LongRecord, LongRecords};

/// Rows are dealt into this many heaps, so memory holds this share of them at once.
const HEAPS: usize = 1024;

/// What is kept of a record for sizing: the index of its address, and its code.
const SIZE_BYTES: usize = size_of::<u64>() + size_of::<u32>();

/// A [`Table`](crate::Table) whose records are in temporary files, in `TMPDIR`, once they outgrow a
/// few megabytes. It gives the same buckets, byte for byte.
pub struct Spool {
    /// Each of these has one heap.
    records: Heaps,
    sizes: Heaps,
    lengths: Lengths,
    bytes: u64,
    about: About,
}

impl Spool {
    /// Reads a file, which may be compressed with gzip or zstd, from its start.
    pub fn read(mut file: impl Read + Seek, reading: &Reading) -> Result<Self, Error> {
        let (lengths, bytes, about) = Default::default();
        let mut spool =
            Self { records: Heaps::new(1), sizes: Heaps::new(1), lengths, bytes, about };
        if reading.form == Form::Lines {
            let about: About = reading.entries(&mut file, &mut |entry| spool.push(entry))?;
            return Ok(Self { about, ..spool });
        }
        let mut by_key: Heaps = Heaps::new(HEAPS);
        let mut about: About = reading.entries(&mut file, &mut |entry: Entry| {
            by_key.push_entry((entry.address.0 >> u64::BITS) as usize % HEAPS, entry)
        })?;
        let (mut merger, mut repeats) = (Merger::new(reading.duplicates()), Repeats::default());
        for heap in 0..HEAPS {
            by_key.entries(heap, |entry: Entry| merger.push(entry))?;
            merger.drain(&mut repeats, |entry: Entry| spool.push(entry))?;
        }
        repeats.settle(reading.duplicates(), &mut about)?;
        Ok(Self { about, ..spool })
    }

    fn push(&mut self, entry: Entry) -> Result<(), Error> {
        self.bytes += entry.record.len() as u64;
        self.lengths.add(entry);
        let code: u32 = Size::of(entry.record).0 as u32;
        self.sizes.push(0, &[&entry.address.index().to_le_bytes(), &code.to_le_bytes()])?;
        self.records.push_entry(0, entry)
    }

    /// How many records it has.
    pub fn count(&self) -> u64 {
        self.about.counts.served
    }

    /// Their total size.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// The names of its columns. Lines have none.
    pub fn columns(&self) -> &[String] {
        &self.about.columns
    }

    /// What became of its file's rows.
    pub fn counts(&self) -> Counts {
        self.about.counts
    }

    /// What was guessed or skipped in reading it, for the user to check.
    pub fn notes(&self) -> &[String] {
        &self.about.notes
    }

    /// Buckets for it, as [`Buckets::choose`] gives them.
    pub fn choose(&self, unit: u64, capacity: Option<u64>) -> Result<Buckets, Error> {
        sizing::choose(self, unit, capacity)
    }

    /// Whether `buckets` are for this kind of table, and have room for all of it.
    pub fn fits(&self, buckets: Buckets) -> Result<bool, Error> {
        Ok(buckets.keys == self.about.keys && sizing::can_hold(self, buckets)?)
    }
}

impl Sizes for Spool {
    fn keys(&self) -> Option<Keys> {
        self.about.keys
    }

    fn each(&self, mut visit: impl FnMut(Address, Size) -> Result<(), Error>) -> Result<(), Error> {
        self.sizes.chunks(0, |chunk: &[u8]| {
            chunk.as_chunks::<SIZE_BYTES>().0.iter().try_for_each(|&[index @ .., a, b, c, d]| {
                let code: u32 = u32::from_le_bytes([a, b, c, d]);
                visit(Address::of_index(u64::from_le_bytes(index)), Size(code.into()))
            })
        })
    }
}
