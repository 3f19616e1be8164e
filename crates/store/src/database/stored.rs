//! Reading a prepared database.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, ErrorKind};
use std::ops::Range;
use std::sync::OnceLock;

use ive_file_error::{FileError, Kind};
use ive_pir::Error;
use memmap2::{Mmap, MmapMut};
use rayon::prelude::*;

use super::head::{Head, padded};
use super::journal::{self, Journal, Overlay};
use super::part::Held;
use super::{Arrangement, CHECKSUM_BYTES, Group, Part};
use crate::files::{Parameters, Query, check_length, take};

/// A prepared database. One from a file is memory-mapped, so it may exceed the RAM.
pub struct Stored {
    head: Head,
    stripes: Box<dyn Arrangement>,
    /// The head's length.
    start: usize,
    bytes: Mmap,
    /// What a whole journal makes of those.
    overlay: Option<Overlay>,
    /// Each stripe's checksum, as it was when the file was mapped.
    checksums: BTreeMap<usize, u128>,
    /// Whether each stripe has its checksum, found out when it is first read.
    is_whole: BTreeMap<usize, OnceLock<bool>>,
}

impl Stored {
    /// `is_whole` is known only for bytes that were just written.
    pub(super) fn of(head: Head, bytes: Mmap, is_whole: OnceLock<bool>) -> Self {
        let checksum = |stripe: Range<usize>| u128::from_le_bytes(take(&mut &bytes[stripe.end..]));
        let checksums = places(&head).map(|(index, stripe)| (index, checksum(stripe))).collect();
        Self::with(head, bytes, checksums, is_whole)
    }

    fn with(
        head: Head,
        bytes: Mmap,
        checksums: BTreeMap<usize, u128>,
        is_whole: OnceLock<bool>,
    ) -> Self {
        let (stripes, start) = (head.stripes(), head.bytes());
        let is_whole = checksums.keys().map(|index| (*index, is_whole.clone())).collect();
        Self { is_whole, head, stripes, start, bytes, overlay: None, checksums }
    }

    /// A database of which no column is here, for a server that only merges.
    pub fn absent(parameters: &Parameters) -> Result<Self, Error> {
        let (head, layout) = (Head::new(parameters, 0), parameters.layout());
        let bytes = MmapMut::map_anon(1).and_then(MmapMut::make_read_only).map_err(Error::Read)?;
        let stripes = Box::new(Held::new(head.whole(), layout, 0..0, false));
        let (checksums, is_whole) = Default::default();
        Ok(Self { head, stripes, start: 0, bytes, overlay: None, checksums, is_whole })
    }

    /// The file as it is after its journal, if it has a whole one, and else as it was before. The
    /// caller holds a lock on it now, and whenever it reads a stripe.
    pub fn map(file: &File) -> Result<Self, Error> {
        let bytes: Mmap = map(file)?;
        let (head, journal): (Head, Option<Journal>) = latest_head(file, &bytes)?;
        let Some(journal) = journal else { return Ok(Self::of(head, bytes, OnceLock::new())) };
        let checksum = |(index, stripe): (usize, Range<usize>)| -> io::Result<(usize, u128)> {
            let mut stated: [u8; size_of::<u128>()] = Default::default();
            journal.read_over(file, stripe.end as u64, &mut stated)?;
            Ok((index, u128::from_le_bytes(stated)))
        };
        let checksums =
            places(&head).map(checksum).collect::<Result<_, _>>().map_err(Error::Read)?;
        let stripes = places(&head)
            .map(|(index, own)| (index, own.start as u64..(own.end + CHECKSUM_BYTES) as u64));
        let overlay = Overlay::new(file.try_clone().map_err(Error::Read)?, journal, stripes);
        Ok(Self { overlay: Some(overlay), ..Self::with(head, bytes, checksums, OnceLock::new()) })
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

    /// A stripe's groups, unless they are damaged.
    pub fn stripe(&self, index: usize) -> Result<&[Group], Error> {
        if !self.stripes.serves(index) {
            return Err(self.partial());
        }
        let Range { start, end } = self.stripes.bytes(index);
        let patched: Option<&[u8]> =
            self.overlay.as_ref().map_or(Ok(None), |overlay| overlay.stripe(index))?;
        let bytes: &[u8] = patched.unwrap_or(&self.bytes[self.start + start..]);
        let (groups, rest): (&[u8], &[u8]) = bytes.split_at(end - start);
        let groups: &[Group] = groups.as_chunks().0;
        let is_whole = || rest.starts_with(&padded(self.head.checksum(index, groups)));
        if *self.is_whole[&index].get_or_init(is_whole) {
            return Ok(groups);
        }
        Err(corrupt(format!("the checksum of stripe {index} is wrong")))
    }

    /// The error for work that needs more columns than a part has.
    pub fn partial(&self) -> Error {
        Error::Unsuited(format!(
            "it is only part {} of a database; serve the parts with `ive serve --nats`, or prepare it without --shard",
            self.part()
        ))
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
    unsafe { Mmap::map(file) }.map_err(|error: io::Error| match (error.kind(), file.metadata()) {
        (ErrorKind::OutOfMemory, Ok(metadata)) => Error::Memory(metadata.len()),
        _ => Error::Read(error),
    })
}

/// Each stripe in the file that has this head, and where its groups are.
fn places(head: &Head) -> impl Iterator<Item = (usize, Range<usize>)> + use<> {
    let (stripes, start) = (head.stripes(), head.bytes());
    stripes.stored().into_iter().map(move |index: usize| {
        let own: Range<usize> = stripes.bytes(index);
        (index, start + own.start..start + own.end)
    })
}

/// The head of a file with these bytes, and its journal if that is whole, whose head it then is. The
/// file must have all its stripes, and after them at most a journal or part of one.
pub(super) fn latest_head(file: &File, bytes: &[u8]) -> Result<(Head, Option<Journal>), Error> {
    if let Some(journal) = Journal::at_end_of(file)? {
        let head: Head = Head::read(&journal.head(file).map_err(Error::Read)?)?;
        check_length(Kind::Database, journal.start, head.file_bytes())?;
        return Ok((head, Some(journal)));
    }
    let head: Head = Head::read(bytes)?;
    let rest: Option<&[u8]> = usize::try_from(head.file_bytes()).ok().and_then(|n| bytes.get(n..));
    if !rest.is_some_and(journal::could_start) {
        check_length(Kind::Database, bytes.len() as u64, head.file_bytes())?;
    }
    Ok((head, None))
}

pub(crate) fn corrupt(why: String) -> Error {
    FileError::Corrupt(Kind::Database, why).into()
}
