//! Reading a prepared database.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, ErrorKind};
use std::ops::Range;
use std::sync::OnceLock;

use ive_file_error::{FileError, Kind};
use ive_pir::Error;
use memmap2::{Mmap, MmapMut, MmapOptions};
use rayon::prelude::*;

use super::head::{Head, padded};
use super::journal::{self, Journal};
use super::part::Held;
use super::{Arrangement, CHECKSUM_BYTES, Group, Part};
use crate::files::{Parameters, Query, check_length, take};

/// A prepared database. One from a file is memory-mapped, so it may exceed the RAM.
pub struct Stored {
    pub(super) head: Head,
    pub(super) stripes: Box<dyn Arrangement>,
    /// The head's length.
    pub(super) start: usize,
    pub(super) bytes: Mmap,
    /// Each stripe's checksum, as it was when the file was mapped.
    pub(super) checksums: BTreeMap<usize, u128>,
    /// Whether each stripe has its checksum, found out when it is first read.
    is_whole: BTreeMap<usize, OnceLock<bool>>,
}

impl Stored {
    /// `is_whole` is known only for bytes that were just written.
    pub(super) fn of(head: Head, bytes: Mmap, is_whole: OnceLock<bool>) -> Self {
        let (stripes, start) = (head.stripes(), head.bytes());
        let stated =
            |index| u128::from_le_bytes(take(&mut &bytes[start + stripes.bytes(index).end..]));
        let checksums: BTreeMap<usize, u128> =
            stripes.stored().into_iter().map(|index| (index, stated(index))).collect();
        let is_whole = checksums.keys().map(|index| (*index, is_whole.clone())).collect();
        Self { is_whole, head, stripes, start, bytes, checksums }
    }

    /// A database of which no column is here, for a server that only merges.
    pub fn absent(parameters: &Parameters) -> Result<Self, Error> {
        let (head, layout) = (Head::new(parameters, 0), parameters.layout());
        let bytes = MmapMut::map_anon(1).and_then(MmapMut::make_read_only).map_err(Error::Read)?;
        let stripes = Box::new(Held::new(head.whole(), layout, 0..0, false));
        Ok(Self { head, stripes, start: 0, bytes, checksums: [].into(), is_whole: [].into() })
    }

    /// The file as it is after its journal, if it has a whole one, and else as it was before. The
    /// caller holds a lock on it now, and whenever it reads a stripe.
    #[expect(unsafe_code, reason = "mapping a file is how a database can exceed the RAM")]
    pub fn map(file: &File) -> Result<Self, Error> {
        let mut bytes: Mmap = map(file)?;
        if let Some(journal) = Journal::at_end_of(&bytes)? {
            // SAFETY: as for `map`. What is written to this one stays in this process.
            let copy = unsafe { MmapOptions::new().no_reserve_swap().map_copy(file) };
            let mut copy: MmapMut = copy.map_err(unmapped(file))?;
            journal.patches().for_each(|(at, new)| copy[at..][..new.len()].copy_from_slice(new));
            bytes = copy.make_read_only().map_err(unmapped(file))?;
        }
        Ok(Self::of(whole_head(&bytes)?, bytes, OnceLock::new()))
    }

    /// What a client must know of it.
    pub fn parameters(&self) -> &Parameters {
        &self.head.parameters
    }

    /// The version of its format.
    pub fn version(&self) -> u32 {
        self.head.version
    }

    /// Which part of the database it is.
    pub fn part(&self) -> Part {
        self.head.share.map_or(Part::WHOLE, |share| share.part)
    }

    /// The parts of one version of a database have the same, and no others do. A whole one has 0.
    pub fn revision(&self) -> u128 {
        self.head.share.map_or(0, |share| share.revision)
    }

    /// The columns that it has.
    pub fn columns(&self) -> Range<usize> {
        let mut own = self.checksums.keys().filter(|index| self.stripes.serves(**index));
        let columns = |index: Option<&usize>| index.map(|own| self.stripes.columns(*own));
        let first: Range<usize> = columns(own.next()).unwrap_or_default();
        first.start..columns(own.next_back()).map_or(first.end, |last| last.end)
    }

    /// How much of its layout holds data.
    pub fn data_bytes(&self) -> u64 {
        self.head.data_bytes
    }

    /// Addresses a query to this database as it is now.
    pub fn admit(&self, query: Query) -> Result<Query, Error> {
        query.readdressed(self.parameters(), self.head.data_bytes)
    }

    /// Runs of columns that include all whose words have changed since `earlier`, in order. There is
    /// no such list if the parameters or the format have changed. It reads neither file.
    pub fn changes_since(&self, earlier: &Self) -> Option<Vec<Range<usize>>> {
        let form = |own: &Self| (own.start, own.version(), own.part(), own.parameters().clone());
        (form(self) == form(earlier)).then(|| {
            let changed =
                self.checksums.iter().filter(|(index, sum)| earlier.checksums[index] != **sum);
            let mut runs: Vec<Range<usize>> =
                changed.map(|(index, _)| self.stripes.columns(*index)).collect();
            runs.sort_by_key(|run: &Range<usize>| run.start);
            runs.dedup_by(|next, last| {
                let touches: bool = next.start <= last.end;
                if touches {
                    last.end = last.end.max(next.end);
                }
                touches
            });
            runs
        })
    }

    /// A stripe's groups, which are not compared with its checksum.
    pub(super) fn unchecked(&self, index: usize) -> &[Group] {
        self.bytes[self.start..][self.stripes.bytes(index)].as_chunks().0
    }

    /// A stripe's groups, unless they are damaged.
    pub fn stripe(&self, index: usize) -> Result<&[Group], Error> {
        if !self.stripes.serves(index) {
            return Err(self.partial());
        }
        self.checked(index)
    }

    /// The error for work that needs more columns than a part has.
    pub fn partial(&self) -> Error {
        Error::Unsuited(format!(
            "it is only part {} of a database; serve the parts with `ive serve --nats`, or prepare it without --shard",
            self.part()
        ))
    }

    /// The same for any stripe in the file.
    pub(super) fn checked(&self, index: usize) -> Result<&[Group], Error> {
        let groups: &[Group] = self.unchecked(index);
        let stated: &[u8] =
            &self.bytes[self.start + self.stripes.bytes(index).end..][..CHECKSUM_BYTES];
        if *self.is_whole[&index]
            .get_or_init(|| padded(self.head.checksum(index, groups)) == stated)
        {
            return Ok(groups);
        }
        Err(corrupt(format!("the checksum of stripe {index} is wrong")))
    }

    /// Checks all the stripes that have these columns, side by side.
    pub fn check(&self, columns: &Range<usize>) -> Result<(), Error> {
        let is_needed = |index: &usize| -> bool {
            let own: Range<usize> = self.stripes.columns(*index);
            own.start < columns.end && columns.start < own.end
        };
        (0..self.stripes.count())
            .into_par_iter()
            .filter(is_needed)
            .try_for_each(|i| self.stripe(i).map(drop))
    }
}

#[expect(unsafe_code, reason = "mapping a file is how a database can exceed the RAM")]
pub(super) fn map(file: &File) -> Result<Mmap, Error> {
    // SAFETY: any bytes are valid here, and ive changes a prepared file only under its lock.
    unsafe { Mmap::map(file) }.map_err(unmapped(file))
}

fn unmapped(file: &File) -> impl Fn(io::Error) -> Error {
    |error: io::Error| match (error.kind(), file.metadata()) {
        (ErrorKind::OutOfMemory, Ok(metadata)) => Error::Memory(metadata.len()),
        _ => Error::Read(error),
    }
}

/// The head of a file that has all its stripes, and after them at most a journal or part of one.
pub(super) fn whole_head(bytes: &[u8]) -> Result<Head, Error> {
    let head: Head = Head::read(bytes)?;
    let rest: Option<&[u8]> = usize::try_from(head.file_bytes()).ok().and_then(|n| bytes.get(n..));
    if !rest.is_some_and(journal::could_start) {
        check_length(Kind::Database, bytes.len() as u64, head.file_bytes())?;
    }
    Ok(head)
}

pub(crate) fn corrupt(why: String) -> Error {
    FileError::Corrupt(Kind::Database, why).into()
}
