//! How a file is cut into polynomials, and the shape of the query that selects from it.

use std::ops::Range;

use ive_config::{Config, Pir};

use crate::Error;

const MAX_FILE_BYTES: u64 = 1 << 50;

/// The shape of a database of `planes` × `columns` × D0 polynomials. It needs no data.
///
/// A *slot* is one row of one column, through all planes; it holds whole records and is what a
/// query selects. Slot number t lies in row t mod D0 of column t div D0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    config: Config,
    file_bytes: u64,
    record_bytes: u64,
    planes: u64,
}

impl Layout {
    /// Lays out a file with the fewest planes that hold a record and let one query address it.
    ///
    /// Noise plays no part here, so parameters that would not decrypt have a layout too.
    pub fn new(config: &Config, file_bytes: u64, record_bytes: u64) -> Result<Self, Error> {
        match (file_bytes, record_bytes) {
            (_, 0) => return Err(Error::EmptyRecord),
            (0, _) => return Err(Error::EmptyDatabase),
            _ if file_bytes > MAX_FILE_BYTES => return Err(Error::HugeDatabase(file_bytes)),
            _ => {}
        }
        let record_bytes: u64 = record_bytes.min(file_bytes);
        let mut layout: Self = Self { config: config.clone(), file_bytes, record_bytes, planes: 1 };
        let Pir { d0, rgsw, .. } = *config.pir();
        let most_bits: usize = ((config.degree() - d0) / rgsw.length).min(50);
        let fewest_per_slot: u64 = layout.records().div_ceil((d0 as u64) << most_bits);
        layout.planes = (fewest_per_slot * record_bytes).div_ceil(layout.poly_bytes() as u64);
        Ok(layout)
    }

    /// The configuration that it was made for.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// The length of the file.
    pub fn file_bytes(&self) -> u64 {
        self.file_bytes
    }

    /// How many records the file has. The last may be short.
    pub fn records(&self) -> u64 {
        self.file_bytes.div_ceil(self.record_bytes)
    }

    /// How many bytes of the file one polynomial holds.
    pub fn poly_bytes(&self) -> usize {
        self.config.poly_bytes()
    }

    /// How many records share a slot.
    pub fn records_per_slot(&self) -> u64 {
        self.planes * self.poly_bytes() as u64 / self.record_bytes
    }

    /// How many slots hold data. The rest of the last column is zero.
    pub fn slots(&self) -> u64 {
        self.records().div_ceil(self.records_per_slot())
    }

    /// Polynomials in a slot, and ciphertexts in a response.
    pub fn planes(&self) -> usize {
        self.planes as usize
    }

    /// The first dimension, D0.
    pub fn rows(&self) -> usize {
        self.config.pir().d0
    }

    /// The column count: at least 1, and not padded to a power of two.
    pub fn columns(&self) -> usize {
        self.slots().div_ceil(self.rows() as u64) as usize
    }

    /// The paper's d = ⌈log2 columns⌉: RGSW ciphertexts in a query, and rounds of ColTor.
    pub fn column_bits(&self) -> usize {
        self.columns().next_power_of_two().ilog2() as usize
    }

    /// Values packed in a query, D0 + d·ℓ. ExpandQuery takes one Subs fewer than this.
    pub fn leaves(&self) -> usize {
        self.rows() + self.column_bits() * self.config.pir().rgsw.length
    }

    /// Levels of the expansion tree, each with its own key.
    pub fn levels(&self) -> usize {
        self.leaves().next_power_of_two().ilog2() as usize
    }

    /// How many Subs lie between the query and a leaf.
    pub(crate) fn depth(&self, leaf: usize) -> usize {
        let half: usize = 1 << (self.levels() - 1);
        self.levels() - usize::from(leaf % half + half >= self.leaves())
    }

    /// The bytes of the file that make up a record.
    pub fn record_range(&self, index: u64) -> Result<Range<u64>, Error> {
        if index >= self.records() {
            return Err(Error::Index { index, records: self.records() });
        }
        Ok(self.span(index, 1))
    }

    /// The bytes of the file that a slot holds.
    pub(crate) fn slot_range(&self, slot: u64) -> Range<u64> {
        self.span(slot * self.records_per_slot(), self.records_per_slot())
    }

    fn span(&self, first: u64, records: u64) -> Range<u64> {
        first * self.record_bytes..((first + records) * self.record_bytes).min(self.file_bytes)
    }
}
