//! The shape of the matrix, and the bits in an entry that its noise allows.

use std::ops::{Range, RangeInclusive};

use ive_config::{Config, WORD_BITS};

use super::PRIMES;
use super::messages::MASK_BITS;
use super::noise::{self, PROMISE};
use super::packing::DIGITS;
use crate::layout::{Records, Shape};
use crate::sizing::Sizing;
use crate::{Error, Layout, Scheme};

/// The count of columns is a multiple of this.
pub const PANEL: usize = 16;

const ENTRY_BITS: RangeInclusive<usize> = 16..=20;

/// No client is asked for a query of more rows, which would be 59 MB.
const MOST_ROWS: usize = 1 << 23;

/// What a column's sum keeps in a response, beyond the bits of an entry.
const SPARE_BITS: usize = 4;

/// The sizes of a layout's matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// The ring's degree N.
    pub degree: usize,
    /// The rows that hold data.
    pub rows: usize,
    /// The columns.
    pub columns: usize,
    /// The bits of data in an entry.
    pub entry_bits: usize,
}

impl Matrix {
    /// That of a layout of this scheme.
    pub fn of(layout: &Layout) -> Self {
        let (_, entry_bits) = layout.file().slots.expect("the layout is the stateless scheme's");
        Self {
            degree: layout.config().degree(),
            rows: layout.rows(),
            columns: layout.columns(),
            entry_bits,
        }
    }

    /// Garbage is told from a response by its noise, so even the least database has N/4 columns.
    fn new(degree: usize, file: Records, (records_per_slot, entry_bits): (u64, usize)) -> Self {
        let columns: usize =
            (8 * records_per_slot * file.record_bytes).div_ceil(entry_bits as u64) as usize;
        let rows: usize = file.count().div_ceil(records_per_slot) as usize;
        Self { degree, rows, columns: columns.next_multiple_of(PANEL).max(degree / 4), entry_bits }
    }

    /// Whether a choice of slots is within the limits. One from a server must be, before it is laid out.
    pub fn allows(file: Records, (records_per_slot, entry_bits): (u64, usize)) -> bool {
        (1..=file.count()).contains(&records_per_slot)
            && ENTRY_BITS.contains(&entry_bits)
            && file.count().div_ceil(records_per_slot) <= MOST_ROWS as u64
    }

    /// The terms of a column's sum: the data's rows, the packing's, and a last one of zeros.
    pub fn terms(self) -> usize {
        self.rows + DIGITS * self.degree + 1
    }

    /// The columns in a full group.
    pub fn group_columns(self) -> usize {
        self.degree / 2
    }

    /// The count of groups.
    pub fn groups(self) -> usize {
        self.columns.div_ceil(self.group_columns())
    }

    /// The columns of one.
    pub fn group(self, index: usize) -> Range<usize> {
        index * self.group_columns()..self.columns.min((index + 1) * self.group_columns())
    }

    /// The groups that have any of these columns.
    pub fn groups_with(self, columns: &Range<usize>) -> Range<usize> {
        let first: usize = columns.start / self.group_columns();
        first..if columns.is_empty() { first } else { columns.end.div_ceil(self.group_columns()) }
    }

    /// The groups whose first column is among these. Their masks go with those columns' sums.
    pub fn groups_starting_in(self, columns: &Range<usize>) -> Range<usize> {
        columns.start.div_ceil(self.group_columns())..columns.end.div_ceil(self.group_columns())
    }

    /// The bytes of the file that one row of a group holds.
    pub fn cell(self, layout: &Layout, group: usize, row: usize) -> Range<u64> {
        let (Range { start, end }, each) = (layout.slot_range(row), self.cell_bytes() as u64);
        end.min(start + group as u64 * each)..end.min(start + (group as u64 + 1) * each)
    }

    /// The most that it can hold.
    pub fn cell_bytes(self) -> usize {
        self.group_columns() * self.entry_bits / 8
    }

    /// The bits of a column's sum in a response.
    pub fn sum_bits(self) -> usize {
        self.entry_bits + SPARE_BITS
    }

    fn message_bytes(self) -> [u64; 2] {
        let response: usize =
            self.columns * self.sum_bits() + self.groups() * self.degree * MASK_BITS;
        [self.terms() * PRIMES.len() * WORD_BITS, response].map(|bits: usize| bits as u64 / 8)
    }
}

/// The slots with the least product of the server's work and a lookup's bytes, of those that keep
/// the promised chance of failure. A chip works on N/4 columns at once, so slots fill multiples of that.
fn best_slots(degree: usize, file: Records) -> (u64, usize) {
    let unit: usize = degree / 4;
    let of_bits = |entry_bits: usize| {
        let units = std::iter::successors(Some(1u64), |n: &u64| Some(n + 1 + n / 256));
        let fitting =
            units.map(move |units| units * (unit * entry_bits) as u64 / (8 * file.record_bytes));
        let counts =
            fitting.skip_while(|count| *count == 0).take_while(|count| *count < file.count());
        counts
            .chain([file.count()])
            .map(move |records_per_slot: u64| (records_per_slot, entry_bits))
    };
    let is_sound = |slots: &(u64, usize)| -> bool {
        Matrix::allows(file, *slots)
            && noise::log2_failure(Matrix::new(degree, file, *slots)) <= PROMISE
    };
    let cost = |slots: &(u64, usize)| -> u128 {
        let matrix: Matrix = Matrix::new(degree, file, *slots);
        let work: u128 = matrix.terms() as u128 * matrix.columns.next_multiple_of(unit) as u128;
        work * u128::from(matrix.message_bytes().iter().sum::<u64>())
    };
    ENTRY_BITS
        .rev()
        .flat_map(of_bits)
        .filter(is_sound)
        .min_by_key(cost)
        .expect("one row is always quiet enough")
}

pub(crate) struct Sizes;

impl Sizing for Sizes {
    /// The paper's records: 16 KiB at full size.
    fn record_bytes(&self, config: &Config) -> u64 {
        4 * config.degree() as u64
    }

    fn layout(&self, config: &Config, file: Records) -> Layout {
        let slots: (u64, usize) = file.slots.unwrap_or_else(|| best_slots(config.degree(), file));
        let Matrix { rows, columns, .. } = Matrix::new(config.degree(), file, slots);
        let shape = Shape { records_per_slot: slots.0, planes: 1, columns, rows };
        Layout::of_parts(
            Scheme::Stateless,
            config.clone(),
            Records { slots: Some(slots), ..file },
            shape,
        )
    }

    fn slot_bytes(&self, layout: &Layout) -> u64 {
        (layout.columns() * Matrix::of(layout).entry_bits / 8) as u64
    }

    fn margin_bits(&self, layout: &Layout) -> f64 {
        noise::margin_bits(Matrix::of(layout))
    }

    fn log2_failure(&self, layout: &Layout) -> f64 {
        noise::log2_failure(Matrix::of(layout))
    }

    /// Only parameters from elsewhere can fail this.
    fn check_noise(&self, layout: &Layout) -> Result<(), Error> {
        let excess_bits: f64 = noise::excess_bits(Matrix::of(layout));
        let fix: &str = "ask the server for parameters from `ive prepare`";
        if excess_bits <= 0.0 { Ok(()) } else { Err(Error::Noise { excess_bits, fix: fix.into() }) }
    }

    fn message_bytes(&self, layout: &Layout) -> [u64; 2] {
        Matrix::of(layout).message_bytes()
    }

    /// An entry is stored once, and serves both primes.
    fn prepared_words(&self, layout: &Layout) -> u128 {
        Matrix::of(layout).terms() as u128 * layout.columns() as u128
    }

    /// A query is held as it was sent, as residues, and in the server's order.
    fn working_words(&self, layout: &Layout, _: usize, batch: usize) -> f64 {
        (PRIMES.len() * (3 * Matrix::of(layout).terms() + 2 * layout.columns())) as f64
            * batch as f64
    }
}
