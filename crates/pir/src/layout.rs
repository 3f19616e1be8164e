//! How a file is cut into slots, and the shape of the database that holds them.

use std::ops::Range;

use ive_config::Config;

use crate::{Error, Scheme};

const MAX_FILE_BYTES: u64 = 1 << 50;
const MAX_RECORD_BYTES: u64 = 1 << 30;

/// The shape of a database of `planes` × `columns` × `rows` entries. It needs no data.
///
/// A *slot* holds whole records, and is what a query selects. The server's main work is the same in
/// every scheme: for each plane and column, a sum over the rows. An entry is a polynomial, except
/// in SimplePIR and the stateless scheme, where it is a few bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    scheme: Scheme,
    config: Config,
    file: Records,
    shape: Shape,
}

/// A file, as records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Records {
    /// Its length.
    pub file_bytes: u64,
    /// That of each record but the last.
    pub record_bytes: u64,
    /// Above 1 where a slot is made wider than it must be, so that records fill it.
    pub least_planes: usize,
    /// The records in a slot and the bits in an entry, once the stateless scheme has chosen them.
    pub slots: Option<(u64, usize)>,
}

/// What a scheme makes of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    pub(crate) records_per_slot: u64,
    pub(crate) planes: usize,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
}

impl Records {
    /// Refuses sizes that are zero or beyond any machine.
    pub fn new(file_bytes: u64, record_bytes: u64) -> Result<Self, Error> {
        let file = Self {
            file_bytes,
            record_bytes: record_bytes.min(file_bytes),
            least_planes: 1,
            slots: None,
        };
        match (file_bytes, record_bytes) {
            (_, 0) => Err(Error::EmptyRecord),
            (0, _) => Err(Error::EmptyDatabase),
            _ if file_bytes > MAX_FILE_BYTES => Err(Error::HugeDatabase(file_bytes)),
            _ if file.record_bytes > MAX_RECORD_BYTES => Err(Error::HugeRecord(file.record_bytes)),
            _ => Ok(file),
        }
    }

    pub(crate) fn count(self) -> u64 {
        self.file_bytes.div_ceil(self.record_bytes)
    }

    /// The planes, the records in a slot and the slots, for the fewest planes that hold a record and
    /// need no more than `most_slots`.
    pub(crate) fn in_planes(self, config: &Config, most_slots: u64) -> (usize, u64, usize) {
        let poly_bytes: u64 = config.poly_bytes() as u64;
        let slot_bytes: u64 = self.count().div_ceil(most_slots) * self.record_bytes;
        let planes: u64 = slot_bytes.div_ceil(poly_bytes).max(self.least_planes as u64);
        let records_per_slot: u64 = planes * poly_bytes / self.record_bytes;
        (planes as usize, records_per_slot, self.count().div_ceil(records_per_slot) as usize)
    }
}

impl Layout {
    pub(crate) fn of_parts(scheme: Scheme, config: Config, file: Records, shape: Shape) -> Self {
        Self { scheme, config, file, shape }
    }

    #[doc(hidden)]
    pub fn file(&self) -> Records {
        self.file
    }

    /// The scheme that it is for.
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// Refuses the layout of another scheme.
    #[doc(hidden)]
    pub fn require(&self, expected: Scheme) -> Result<(), Error> {
        let found: Scheme = self.scheme;
        if found == expected { Ok(()) } else { Err(Error::Scheme { expected, found }) }
    }

    /// The configuration that it was made for. `pir` holds the D0 that was chosen, or KsPIR's values.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// The length of the file.
    pub fn file_bytes(&self) -> u64 {
        self.file.file_bytes
    }

    #[doc(hidden)]
    pub fn record_bytes(&self) -> u64 {
        self.file.record_bytes
    }

    /// How many records the file has. The last may be short.
    pub fn records(&self) -> u64 {
        self.file.count()
    }

    /// How many bytes of the file one polynomial holds.
    pub fn poly_bytes(&self) -> usize {
        self.config.poly_bytes()
    }

    /// How many records share a slot.
    pub fn records_per_slot(&self) -> u64 {
        self.shape.records_per_slot
    }

    /// How many slots hold data. Any others are zero.
    pub fn slots(&self) -> u64 {
        self.records().div_ceil(self.records_per_slot())
    }

    /// Polynomials in a slot, and ciphertexts in a response. A matrix of numbers has one plane.
    pub fn planes(&self) -> usize {
        self.shape.planes
    }

    /// The terms of each sum: the paper's D0, KsPIR's baby steps, or else the slots.
    pub fn rows(&self) -> usize {
        self.shape.rows
    }

    /// The sums in each plane: at least 1.
    pub fn columns(&self) -> usize {
        self.shape.columns
    }

    /// The paper's d = ⌈log2 columns⌉: the rounds that reduce a plane's columns to one.
    pub fn column_bits(&self) -> usize {
        self.columns().next_power_of_two().ilog2() as usize
    }

    /// The bytes of the file that make up a record.
    pub fn record_range(&self, index: u64) -> Result<Range<u64>, Error> {
        if index >= self.records() {
            return Err(Error::Index { index, records: self.records() });
        }
        Ok(self.span(index, 1))
    }

    /// The slot that holds a record.
    pub(crate) fn slot_of(&self, index: u64) -> Result<usize, Error> {
        self.record_range(index).map(|_| (index / self.records_per_slot()) as usize)
    }

    /// The bytes of the file that a slot holds: none, past the last.
    #[doc(hidden)]
    pub fn slot_range(&self, slot: usize) -> Range<u64> {
        self.span(slot as u64 * self.records_per_slot(), self.records_per_slot())
    }

    /// The bytes of the file that one plane of a slot holds.
    #[doc(hidden)]
    pub fn plane_range(&self, slot: usize, plane: usize) -> Range<u64> {
        let Range { start, end } = self.slot_range(slot);
        let edge = |plane: usize| -> u64 { end.min(start + (plane * self.poly_bytes()) as u64) };
        edge(plane)..edge(plane + 1)
    }

    /// A record, from all the bytes of its slot.
    pub(crate) fn cut(&self, index: u64, slot: &[u8]) -> Result<Vec<u8>, Error> {
        let record: Range<u64> = self.record_range(index)?;
        let start: u64 = self.slot_range(self.slot_of(index)?).start;
        Ok(part(slot, record.start - start..record.end - start).to_vec())
    }

    fn span(&self, first: u64, records: u64) -> Range<u64> {
        let edge = |record: u64| -> u64 { self.file_bytes().min(record * self.record_bytes()) };
        edge(first)..edge(first + records)
    }
}

/// Some bytes of a file that is in memory.
pub(crate) fn part(file: &[u8], range: Range<u64>) -> &[u8] {
    &file[range.start as usize..range.end as usize]
}
