//! A table in memory.

use std::io::{Cursor, Read, Seek};

use crate::merge::{Merger, Repeats};
use crate::reading::{About, Entry};
use crate::{Address, Buckets, Counts, Error, Form, Reading};

/// Records of any length: the lines of a file, or rows that each have a key of their own.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The records, one after another.
    bytes: Vec<u8>,
    /// Where each ends.
    ends: Vec<usize>,
    /// Each row's address. Lines have none here, since theirs are their numbers.
    addresses: Vec<Address>,
    pub(crate) about: About,
}

impl Table {
    /// Reads a file, which may be compressed with gzip or zstd, from its start.
    pub fn read(mut file: impl Read + Seek, reading: &Reading) -> Result<Self, Error> {
        let (mut table, mut merger) = (Self::default(), Merger::new(reading.duplicates()));
        let mut about: About = reading.entries(&mut file, &mut |entry: Entry| {
            if reading.form == Form::Lines {
                table.push(entry.record);
                return Ok(());
            }
            merger.push(entry)
        })?;
        let mut repeats: Repeats = Repeats::default();
        merger.drain(&mut repeats, |entry: Entry| {
            table.addresses.push(entry.address);
            table.push(entry.record);
            Ok(())
        })?;
        repeats.settle(reading.duplicates(), &mut about)?;
        Ok(Self { about, ..table })
    }

    fn push(&mut self, record: &[u8]) {
        self.bytes.extend(record);
        self.ends.push(self.bytes.len());
    }

    /// A record for each line: see [`Form::Lines`].
    pub fn from_lines(file: Vec<u8>) -> Result<Self, Error> {
        Self::read(Cursor::new(file), &Reading::new(Form::Lines))
    }

    /// A record for each row of a CSV file, found by its field in the column named `key`.
    ///
    /// `encoding` is a name such as `windows-1251`. Without one, the file may be UTF-8, UTF-16 or
    /// Windows-1252. The separator is found from the header, which may have a title above it.
    ///
    /// A row with too few fields or no key is refused. [`read`](Self::read) takes such a file, with a note.
    pub fn from_csv(file: Vec<u8>, key: &str, encoding: Option<&str>) -> Result<Self, Error> {
        Self::strictly(file, Reading::new(Form::Csv(key.to_owned())), encoding)
    }

    /// The same for rows that are to join a table. The file must have that table's `columns`, in
    /// any order, and the rows are put in that table's. [`Reading::joining`] serves every kind of table.
    ///
    /// # Panics
    /// If `key_column` is not an index into `columns`.
    pub fn from_csv_with_columns(
        file: Vec<u8>,
        columns: &[String],
        key_column: u16,
        encoding: Option<&str>,
    ) -> Result<Self, Error> {
        let buckets: Buckets = Buckets::new(1, 0, Some(key_column));
        Self::strictly(file, Reading::joining(buckets, columns), encoding)
    }

    fn strictly(
        file: Vec<u8>,
        mut reading: Reading,
        encoding: Option<&str>,
    ) -> Result<Self, Error> {
        (reading.encoding, reading.is_strict) = (encoding.map(str::to_owned), true);
        Self::read(Cursor::new(file), &reading)
    }

    /// How many records it has.
    pub fn count(&self) -> u64 {
        self.ends.len() as u64
    }

    /// Their total size.
    pub fn bytes(&self) -> u64 {
        self.bytes.len() as u64
    }

    /// Each record, with its address. A row is UTF-8 and ends with `\n`: CSV with commas, or a list's key.
    pub fn records(&self) -> impl Iterator<Item = (Address, &[u8])> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).enumerate().map(|(index, (start, end))| {
            let number: Address = Address::of_index(index as u64);
            (self.addresses.get(index).copied().unwrap_or(number), &self.bytes[start..*end])
        })
    }

    /// Each record's key, as it is spelt there. Lines have none.
    pub fn keys(&self) -> impl Iterator<Item = String> {
        self.records().filter_map(|(_, record)| self.about.keys?.of(record))
    }

    /// The names of its columns. Lines have none.
    pub fn columns(&self) -> &[String] {
        &self.about.columns
    }

    /// Which of those has the key.
    pub fn key_column(&self) -> Option<u16> {
        self.about.keys.map(|keys| keys.column)
    }

    /// What became of its file's rows.
    pub fn counts(&self) -> Counts {
        self.about.counts
    }

    /// What was guessed or skipped in reading it, for the user to check.
    pub fn notes(&self) -> &[String] {
        &self.about.notes
    }
}
