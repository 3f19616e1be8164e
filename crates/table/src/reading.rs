//! How a file is to be read, and the records that it then gives.

use std::io::{Read, Seek};

use crate::csv_file::{self, Key, numbered};
use crate::input::{self, Text};
use crate::keys::Keys;
use crate::remarks::Remarks;
use crate::sizing::MOST_BUCKET_BYTES;
use crate::{Address, Buckets, Counts, Duplicates, Error, list};

/// The name of a list's only column.
const LIST_COLUMN: &str = "key";

/// A record on its way into its bucket takes up to this many times its length.
const RECORD_COPIES: u64 = 8;

/// What a file's records are.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Lines, found by their numbers, each with its own line end if it has one. They need be in no
    /// encoding. But a byte-order mark is dropped, and UTF-16 that has one becomes UTF-8.
    Lines,
    /// Keys, one on each line that is not blank or a comment.
    List,
    /// CSV rows under a header, found by their field in the column of this name.
    Csv(String),
    /// CSV rows with no header, found by their field in this column, from 0.
    Headless(u16),
}

/// How a file is to be read. For [`Form::Lines`], only the form matters.
///
/// ```
/// use ive_table::{Form, Reading, Table};
///
/// let mut reading = Reading::new(Form::List);
/// reading.ignore_case = true;
/// let file = std::io::Cursor::new("# Advertising\nAds.example\nads.example # again\n");
/// let counts = Table::read(file, &reading)?.counts();
/// assert_eq!((counts.served, counts.skipped, counts.merged), (1, 1, 1));
/// # Ok::<(), ive_table::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reading {
    /// What its records are.
    pub form: Form,
    /// A name such as `windows-1251`. Without one, it may be UTF-8, UTF-16 or Windows-1252.
    pub encoding: Option<String>,
    /// What separates a CSV file's fields. A space stands for any run of spaces and tabs. Without
    /// one it is found from the first rows.
    pub delimiter: Option<char>,
    /// What starts a comment; nothing does if it is empty. By default `#` does in a list, and nothing in CSV.
    pub comment: Option<String>,
    /// Whether keys that differ only in case are the same.
    pub ignore_case: bool,
    /// What becomes of rows that share a key. By default a list keeps the first, and CSV is refused.
    pub duplicates: Option<Duplicates>,
    /// The bytes of memory that there are. A record that could not be served in them is refused.
    pub memory_bytes: Option<u64>,
    /// Those of the table that the rows are to join.
    columns: Option<Vec<String>>,
    /// Whether a CSV row with too few fields or no key is refused, and not only noted.
    pub(crate) is_strict: bool,
}

/// A record on its way from a file.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub(crate) address: Address,
    /// Where it starts in the file, from 1.
    pub(crate) line: u64,
    pub(crate) record: &'a [u8],
}

/// Takes each record in turn.
pub(crate) type Sink<'a> = dyn FnMut(Entry) -> Result<(), Error> + 'a;

/// All that is known of a table, but for its records.
#[derive(Clone, Debug, Default)]
pub(crate) struct About {
    pub(crate) keys: Option<Keys>,
    pub(crate) columns: Vec<String>,
    pub(crate) counts: Counts,
    pub(crate) notes: Vec<String>,
}

impl Reading {
    /// For a new table, with every default.
    pub fn new(form: Form) -> Self {
        let (encoding, delimiter, comment, duplicates, columns, is_strict) = Default::default();
        Self {
            form,
            encoding,
            delimiter,
            comment,
            ignore_case: false,
            duplicates,
            memory_bytes: None,
            columns,
            is_strict,
        }
    }

    /// For records that are to join the table with these `buckets` and `columns`, in the form that
    /// it was read in. A header may have the columns in any order.
    ///
    /// # Panics
    /// If the key's column is not among `columns`.
    pub fn joining(buckets: Buckets, columns: &[String]) -> Self {
        let Some(Keys { column, is_list, ignores_case }) = buckets.keys else {
            return Self::new(Form::Lines);
        };
        let form: Form = match &columns[usize::from(column)] {
            _ if is_list => Form::List,
            _ if columns == numbered(columns.len()) => Form::Headless(column),
            name => Form::Csv(name.clone()),
        };
        Self { ignore_case: ignores_case, columns: Some(columns.to_vec()), ..Self::new(form) }
    }

    pub(crate) fn duplicates(&self) -> Duplicates {
        let is_list: bool = self.form == Form::List;
        self.duplicates.unwrap_or(if is_list { Duplicates::First } else { Duplicates::Refuse })
    }

    pub(crate) fn comment(&self) -> &str {
        self.comment.as_deref().unwrap_or(if self.form == Form::List { "#" } else { "" }).trim()
    }

    pub(crate) fn columns(&self) -> Option<&[String]> {
        self.columns.as_deref()
    }

    /// Gives `sink` the file's records in order, whether or not their keys repeat.
    pub(crate) fn entries(
        &self,
        file: &mut (impl Read + Seek),
        sink: &mut Sink,
    ) -> Result<About, Error> {
        let (mut remarks, mut served): (Remarks, u64) = (Remarks::default(), 0);
        let most: u64 =
            MOST_BUCKET_BYTES.min(self.memory_bytes.unwrap_or(u64::MAX) / RECORD_COPIES);
        let sink: &mut Sink = &mut |entry: Entry| {
            served += 1;
            match entry.record.len() as u64 {
                bytes if bytes <= most => sink(entry),
                bytes if most == MOST_BUCKET_BYTES => Err(Error::HugeRecord(bytes)),
                _ => {
                    let megabytes: u64 = (RECORD_COPIES * most) >> 20;
                    let fault = format!(
                        "would take over {megabytes} MB of memory; split it, or raise the limit"
                    );
                    Err(Error::Row { line: entry.line as usize, fault })
                }
            }
        };
        let key: Option<Key> = match &self.form {
            Form::Lines | Form::List => None,
            Form::Csv(name) => Some(Key::Named(name)),
            Form::Headless(column) => Some(Key::At(usize::from(*column))),
        };
        let (keys, columns): (Option<Keys>, Vec<String>) = if self.form == Form::Lines {
            input::lines(file, most, &mut remarks, sink).map(|()| (None, Vec::new()))?
        } else {
            let text: Text = Text::open(file, self.encoding.as_deref(), &mut remarks)?;
            let (keys, columns): (Keys, Vec<String>) = match key {
                Some(key) => csv_file::read(text, key, self, &mut remarks, sink)?,
                None => (list::read(text, self, &mut remarks, sink)?, vec![LIST_COLUMN.into()]),
            };
            (Some(keys), columns)
        };
        let counts = Counts { served, skipped: remarks.skipped, merged: 0 };
        Ok(About { keys, columns, counts, notes: remarks.into_notes(served) })
    }
}
