//! How a file is cut into slots, and the shape of the database that holds them.

use std::ops::Range;

use ive_config::Config;

use crate::he::{DEVIATIONS, log2_tail};
use crate::{Error, Scheme, kspir, onion, simple};

const MAX_FILE_BYTES: u64 = 1 << 50;
const MAX_RECORD_BYTES: u64 = 1 << 30;

/// The shape of a database of `planes` × `columns` × `rows` entries. It needs no data.
///
/// A *slot* holds whole records, and is what a query selects. The server's main work is the same in
/// every scheme: for each plane and column, a sum over the rows. An entry is a polynomial, except
/// in SimplePIR, where it is a few bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    scheme: Scheme,
    config: Config,
    file: Records,
    shape: Shape,
}

/// A file, as records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Records {
    pub(crate) file_bytes: u64,
    pub(crate) record_bytes: u64,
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
    pub(crate) fn count(self) -> u64 {
        self.file_bytes.div_ceil(self.record_bytes)
    }

    /// The planes, the records in a slot and the slots, for the fewest planes that hold a record and
    /// need no more than `most_slots`.
    pub(crate) fn in_planes(self, config: &Config, most_slots: u64) -> (usize, u64, usize) {
        let poly_bytes: u64 = config.poly_bytes() as u64;
        let planes: u64 =
            (self.count().div_ceil(most_slots) * self.record_bytes).div_ceil(poly_bytes);
        let records_per_slot: u64 = planes * poly_bytes / self.record_bytes;
        (planes as usize, records_per_slot, self.count().div_ceil(records_per_slot) as usize)
    }
}

impl Layout {
    /// Lays out a file for the paper's main scheme.
    ///
    /// Noise plays no part here, so parameters that would not decrypt have a layout too.
    pub fn new(config: &Config, file_bytes: u64, record_bytes: u64) -> Result<Self, Error> {
        Self::of_scheme(Scheme::Onion, config, file_bytes, record_bytes)
    }

    /// Lays out a file for any scheme.
    pub fn of_scheme(
        scheme: Scheme,
        config: &Config,
        file_bytes: u64,
        record_bytes: u64,
    ) -> Result<Self, Error> {
        let file = Records { file_bytes, record_bytes: record_bytes.min(file_bytes) };
        match (file_bytes, record_bytes) {
            (_, 0) => return Err(Error::EmptyRecord),
            (0, _) => return Err(Error::EmptyDatabase),
            _ if file_bytes > MAX_FILE_BYTES => return Err(Error::HugeDatabase(file_bytes)),
            _ if file.record_bytes > MAX_RECORD_BYTES => {
                return Err(Error::HugeRecord(file.record_bytes));
            }
            _ => {}
        }
        let with_rows = |rows: usize| -> Self {
            Self { scheme, config: config.clone(), file, shape: onion::shape(config, file, rows) }
        };
        let config: Config = match scheme {
            Scheme::KsPir => kspir::config(config),
            Scheme::Onion if config.pir().d0 == 0 => {
                let rows: usize = onion::best_rows(config.degree(), with_rows);
                config.changed(&[format!("pir.d0={rows}")]).expect("each choice is valid")
            }
            Scheme::Onion | Scheme::Simple => config.clone(),
        };
        let shape: Shape = match scheme {
            Scheme::Onion => onion::shape(&config, file, config.pir().d0),
            Scheme::Simple => simple::shape(file),
            Scheme::KsPir => kspir::shape(&config, file),
        };
        Ok(Self { scheme, config, file, shape })
    }

    /// The scheme that it is for.
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// Refuses the layout of another scheme.
    pub(crate) fn require(&self, expected: Scheme) -> Result<(), Error> {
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

    pub(crate) fn record_bytes(&self) -> u64 {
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

    /// Polynomials in a slot, and ciphertexts in a response. SimplePIR has one plane.
    pub fn planes(&self) -> usize {
        self.shape.planes
    }

    /// The terms of each sum: the paper's D0, KsPIR's baby steps, or SimplePIR's slots.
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

    /// The residues in the prepared database, with its empty slots.
    pub fn prepared_words(&self) -> u128 {
        let poly_words: usize = self.config.pir().limbs * self.config.degree();
        let entry: usize = if self.scheme == Scheme::Simple { 1 } else { poly_words };
        [self.planes(), self.columns(), self.rows(), entry].map(|n| n as u128).iter().product()
    }

    /// log2 of the noise budget Δ/2 over six estimated standard deviations of a response's noise,
    /// with every database coefficient at its largest magnitude, unless the database is whitened.
    pub fn estimated_margin_bits(&self) -> f64 {
        match self.scheme {
            Scheme::Onion => onion::margin_bits(self, self.config.pir()),
            Scheme::Simple => simple::margin_bits(self),
            Scheme::KsPir => kspir::margin_bits(self),
        }
    }

    /// log2 of the estimated chance that a response decodes wrongly, on the same data. It counts the
    /// noise of switching the main scheme's response to the width that its file has.
    pub fn log2_failure(&self) -> f64 {
        let values: usize = match self.scheme {
            Scheme::Onion => return onion::log2_failure(self),
            Scheme::Simple => self.columns(),
            Scheme::KsPir => self.planes() * self.config.degree(),
        };
        log2_tail(DEVIATIONS * self.estimated_margin_bits().exp2(), values)
    }

    /// Refuses parameters whose estimated margin is negative, and names settings that decrypt.
    pub fn check_noise(&self) -> Result<(), Error> {
        // The other schemes' parameters are ours to choose, and always leave a margin.
        match self.estimated_margin_bits() {
            margin if margin >= 0.0 => Ok(()),
            margin => Err(Error::Noise { excess_bits: -margin, fix: onion::fix(self) }),
        }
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
    pub(crate) fn slot_range(&self, slot: usize) -> Range<u64> {
        self.span(slot as u64 * self.records_per_slot(), self.records_per_slot())
    }

    /// The bytes of the file that one plane of a slot holds.
    pub(crate) fn plane_range(&self, slot: usize, plane: usize) -> Range<u64> {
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
