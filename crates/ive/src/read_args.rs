//! The flags that say how a list or a CSV file is read.

use std::io::{self, BufReader, Read, Seek};
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ive_cli::{Failure, check_memory, memory_bytes, unreadable};
use ive_table::{Buckets, Duplicates, Form, Reading, Spool, Table};

use crate::files::about;

/// A table in memory takes about this many times a file that is not compressed, and this many bytes
/// more for each line, or for each row with a key.
const TABLE_COPIES: f64 = 3.0;
const LINE_BYTES: f64 = 48.0;
const ROW_BYTES: f64 = 128.0;

const DUPLICATES: [(&str, Duplicates); 4] = [
    ("refuse", Duplicates::Refuse),
    ("first", Duplicates::First),
    ("last", Duplicates::Last),
    ("all", Duplicates::All),
];

/// How a list or a CSV file is read. The default is to give none of the flags.
#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
pub struct ReadArgs {
    /// Each line is a key. Blank lines and comments are skipped
    #[arg(long, conflicts_with_all = ["csv", "key", "no_header", "delimiter"])]
    list: bool,
    /// Each row of a CSV file is a record, which is found by its --key
    #[arg(long)]
    csv: bool,
    /// The name of the column that has each row's key or, with --no-header, its number from 1
    #[arg(long, value_name = "COLUMN")]
    key: Option<String>,
    /// The CSV file's first row is data
    #[arg(long)]
    no_header: bool,
    /// What separates the fields: a character, `tab`, or `space` for any run of spaces and tabs
    /// [default: a comma, a semicolon, a tab or |, as found]
    #[arg(long, value_name = "C", value_parser = parse_delimiter, allow_hyphen_values = true)]
    delimiter: Option<char>,
    /// What starts a comment, on a line of its own or after a space; '' for nothing [default: # in a
    /// list, and nothing in CSV]
    #[arg(long, value_name = "C", allow_hyphen_values = true)]
    comment: Option<String>,
    /// Keys match in any case. This is stored with the table, so clients need no flag
    #[arg(long)]
    ignore_case: bool,
    /// Which of the rows that share a key are served [default: first in a list, and refuse in CSV]
    #[arg(long, value_name = "WHICH", value_parser = duplicates_parser())]
    duplicates: Option<Duplicates>,
    /// The file's encoding, such as windows-1251 [default: UTF-8, UTF-16 or Windows-1252, as found]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

fn parse_delimiter(text: &str) -> Result<char, &'static str> {
    match text.to_ascii_lowercase().as_str() {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => (text.parse().ok())
            .filter(|own: &char| !matches!(own, '"' | '\n' | '\r'))
            .ok_or("use one character that is no quote or line end, or `tab` or `space`"),
    }
}

fn duplicates_parser() -> impl TypedValueParser<Value = Duplicates> {
    PossibleValuesParser::new(DUPLICATES.map(|(name, _)| name)).map(|name: String| {
        DUPLICATES.iter().find(|(own, _)| *own == name).expect("it is one of these").1
    })
}

impl ReadArgs {
    /// The names of all the flags, for those that conflict with them.
    pub(crate) const IDS: [&str; 9] = [
        "list",
        "csv",
        "key",
        "no_header",
        "delimiter",
        "comment",
        "ignore_case",
        "duplicates",
        "encoding",
    ];

    /// Whether any of them was given.
    pub fn are_given(&self) -> bool {
        *self != Self::default()
    }

    /// Those for a file of keys beside the data. It has the same comments, but an encoding of its own.
    pub(crate) fn for_other_file(&self) -> Self {
        Self { comment: self.comment.clone(), ..Self::default() }
    }

    /// For a new table: of lines, if the flags name no other form.
    pub(crate) fn for_new_table(&self) -> Result<Reading, Failure> {
        let form: Form = match (&self.key, self.no_header) {
            _ if self.list => Form::List,
            _ if !self.csv => Form::Lines,
            (Some(name), false) => Form::Csv(name.clone()),
            (Some(number), true) => Form::Headless(parse_column(number)?),
            (None, _) => {
                return Err(Failure::usage("--csv needs --key; name the column that has the keys"));
            }
        };
        let mut reading: Reading = self.applied_to(Reading::new(form));
        reading.ignore_case = self.ignore_case;
        Ok(reading)
    }

    /// Reads the `file` at `path` as records that are to join the table with these `buckets` and
    /// `columns`. That table's form, key and regard for case hold, and flags that differ are refused.
    pub fn rows(
        &self,
        path: &Path,
        file: impl Read + Seek,
        buckets: Buckets,
        columns: &[String],
    ) -> Result<Table, Failure> {
        in_memory(path, file, &self.joining(buckets, columns)?)
    }

    /// The same for records that need not fit in memory.
    pub fn spool(
        &self,
        path: &Path,
        file: impl Read + Seek,
        buckets: Buckets,
        columns: &[String],
    ) -> Result<Spool, Failure> {
        spooled(path, file, &self.joining(buckets, columns)?)
    }

    /// Reads the `file` at `path` as a list of keys, and gives each spelling once, in order. Of the
    /// flags, only `--comment` and `--encoding` count.
    pub fn keys(&self, path: &Path, file: impl Read + Seek) -> Result<Vec<String>, Failure> {
        let mut reading: Reading = self.applied_to(Reading::new(Form::List));
        reading.duplicates = None;
        Ok(in_memory(path, file, &reading)?.keys().collect())
    }

    fn joining(&self, buckets: Buckets, columns: &[String]) -> Result<Reading, Failure> {
        let mut reading: Reading = self.applied_to(Reading::joining(buckets, columns));
        let is_csv: bool =
            self.csv || self.no_header || self.delimiter.is_some() || self.key.is_some();
        let refuse = |why: &str| Err(Failure::usage(format!("the table was prepared {why}")));
        let column: u16 = match buckets.key_column() {
            None if self.are_given() => {
                return refuse("with --lines, and has no keys; give no flag for lists or CSV");
            }
            None => return Ok(reading),
            Some(_) if self.ignore_case && !reading.ignore_case => {
                return refuse("without --ignore-case; leave that out, or prepare it again");
            }
            Some(_) if is_csv && reading.form == Form::List => {
                return refuse("with --list; give it one key a line, and no flag for CSV");
            }
            Some(_) if self.list && reading.form != Form::List => {
                return refuse("with --csv; give it rows, and no --list");
            }
            Some(column) => column,
        };
        if self.no_header {
            reading.form = Form::Headless(column);
        }
        let own: String = match &reading.form {
            Form::Csv(name) => name.clone(),
            _ => (u32::from(column) + 1).to_string(),
        };
        if self.key.as_ref().is_some_and(|key| key.trim().to_lowercase() != own.to_lowercase()) {
            return refuse(&format!(
                "with its keys in column `{own}`; give that as --key, or none"
            ));
        }
        Ok(reading)
    }

    fn applied_to(&self, mut reading: Reading) -> Reading {
        (reading.encoding, reading.comment) = (self.encoding.clone(), self.comment.clone());
        (reading.delimiter, reading.duplicates) = (self.delimiter, self.duplicates);
        reading.memory_bytes = memory_bytes().map(|bytes: f64| bytes as u64);
        reading
    }
}

/// A column from 0, given its number from 1.
fn parse_column(number: &str) -> Result<u16, Failure> {
    number.trim().parse::<u16>().ok().and_then(|own: u16| own.checked_sub(1)).ok_or_else(|| {
        Failure::usage(format!(
            "with --no-header there is no column `{number}`; give --key a column's number, from 1"
        ))
    })
}

/// A file's table. What was guessed in reading it is shown to the user.
pub(crate) fn spooled(
    path: &Path,
    file: impl Read + Seek,
    reading: &Reading,
) -> Result<Spool, Failure> {
    Spool::read(file, reading).map_err(about(path)).inspect(|own| show(path, own.notes()))
}

fn in_memory(path: &Path, mut file: impl Read + Seek, reading: &Reading) -> Result<Table, Failure> {
    let each: f64 = if reading.form == Form::Lines { LINE_BYTES } else { ROW_BYTES };
    let cost = |byte: io::Result<u8>| byte.map(|own| TABLE_COPIES + each * f64::from(own == b'\n'));
    let needed: f64 = (file.rewind())
        .and_then(|()| BufReader::new(&mut file).bytes().map(cost).sum())
        .map_err(|error: io::Error| unreadable(path, error))?;
    check_memory(&format!("reading {}", path.display()), needed, "split it, or raise the limit")?;
    Table::read(file, reading).map_err(about(path)).inspect(|own| show(path, own.notes()))
}

fn show(path: &Path, notes: &[String]) {
    notes.iter().for_each(|note: &String| eprintln!("note: {}: {note}", path.display()));
}
