//! A table in memory.

use crate::{Address, Error, text};

/// Records of any length: the lines of a file, or the rows of a CSV file, each with a unique key.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The records, one after another.
    pub(crate) bytes: Vec<u8>,
    /// Where each ends.
    pub(crate) ends: Vec<usize>,
    /// Each row's address. Lines have none here, since theirs are their numbers.
    pub(crate) keys: Vec<Address>,
    pub(crate) key_column: Option<u16>,
    pub(crate) columns: Vec<String>,
    pub(crate) notes: Vec<String>,
}

impl Table {
    /// A record for each line, with its own line end if it has one.
    ///
    /// The bytes need be in no encoding, and are kept as they are. But a byte-order mark is dropped,
    /// and UTF-16 that has one becomes UTF-8.
    pub fn from_lines(file: Vec<u8>) -> Result<Self, Error> {
        let bytes: Vec<u8> = text::unmarked(file)?;
        let line_end: u8 = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
        let mut end: usize = 0;
        let ends = bytes.split_inclusive(|byte: &u8| *byte == line_end).map(|line: &[u8]| {
            end += line.len();
            end
        });
        Ok(Self { ends: ends.collect(), bytes, ..Self::default() })
    }

    /// How many records it has.
    pub fn count(&self) -> u64 {
        self.ends.len() as u64
    }

    /// Their total size.
    pub fn bytes(&self) -> u64 {
        self.bytes.len() as u64
    }

    /// Each record, with its address. A row is UTF-8 CSV with commas, and ends with `\n`.
    pub fn records(&self) -> impl Iterator<Item = (Address, &[u8])> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).enumerate().map(|(index, (start, end))| {
            let number: Address = Address::of_index(index as u64);
            (self.keys.get(index).copied().unwrap_or(number), &self.bytes[start..*end])
        })
    }

    /// The names in its header. Lines have none.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// Which of those has the key.
    pub fn key_column(&self) -> Option<u16> {
        self.key_column
    }

    /// What was guessed or skipped in reading it, for the user to check.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}
