//! Reading a CSV file into rows of one form: UTF-8, commas, `\n`, and quotes only where needed.

mod header;
mod quotes;

use std::borrow::Cow;

use csv::{Reader, ReaderBuilder, StringRecord, Writer};

use crate::address::canonical;
use crate::text::{self, line_at};
use crate::{Address, Error, Table};
use header::Header;

/// A message names no more duplicate keys than this, and no more lines of each.
const MOST_NAMED: usize = 10;

impl Table {
    /// A record for each row of a CSV file, found by its field in the column named `key`.
    ///
    /// `encoding` is a name such as `windows-1251`. Without one, the file may be UTF-8, UTF-16 or
    /// Windows-1252. The separator is found from the header, which may have a title above it.
    pub fn from_csv(file: Vec<u8>, key: &str, encoding: Option<&str>) -> Result<Self, Error> {
        read(file, key, encoding, None)
    }

    /// The same for rows that are to join a table. The file must have that table's `columns`, in
    /// any order, and the rows are put in that table's.
    ///
    /// # Panics
    /// If `key_column` is not an index into `columns`.
    pub fn from_csv_with_columns(
        file: Vec<u8>,
        columns: &[String],
        key_column: u16,
        encoding: Option<&str>,
    ) -> Result<Self, Error> {
        read(file, &columns[usize::from(key_column)], encoding, Some(columns))
    }
}

pub(crate) fn reader(text: &[u8], separator: u8) -> Reader<&[u8]> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text)
}

/// The fields up to the last that is not blank.
fn filled(row: &StringRecord) -> usize {
    (0..row.len()).rfind(|field| !row[*field].trim().is_empty()).map_or(0, |last| last + 1)
}

/// Where a row starts. The reader's own position is before any empty lines above it.
fn start_of(row: &StringRecord, text: &str) -> usize {
    let position: usize = row.position().map_or(0, |position| position.byte() as usize);
    position + text.as_bytes()[position..].iter().take_while(|byte| **byte == b'\n').count()
}

fn read(
    file: Vec<u8>,
    key: &str,
    encoding: Option<&str>,
    columns: Option<&[String]>,
) -> Result<Table, Error> {
    let mut notes: Vec<String> = Vec::new();
    let text: String = text::decode(file, encoding, &mut notes)?;
    let header: Header = Header::find(&text, key)?;
    let header_line: usize = line_at(text.as_bytes(), header.start);
    if !text[..header.start].trim().is_empty() {
        notes.push(format!("line {header_line} is the header, and what is above it was skipped"));
    }
    let order: Vec<usize> = header.order(columns)?;
    let rows: Cow<str> = quotes::check(&text[header.start..], &header, header_line)?;
    let line = |start: usize| -> usize { header_line - 1 + line_at(rows.as_bytes(), start) };

    let (mut reader, mut row) = (reader(rows.as_bytes(), header.separator), StringRecord::new());
    let mut next = |row: &mut StringRecord| reader.read_record(row).expect("the text is UTF-8");
    let mut writer: Writer<Vec<u8>> = Writer::from_writer(Vec::with_capacity(rows.len() + 1));
    let (mut ends, mut keys, mut starts): (Vec<usize>, Vec<Address>, Vec<usize>) =
        Default::default();
    next(&mut row);
    while next(&mut row) {
        if filled(&row) == 0 {
            continue;
        }
        let start: usize = start_of(&row, &rows);
        if let Some(fault) = fault_of(&row, &header) {
            return Err(Error::Row { line: line(start), fault });
        }
        let fields = order.iter().map(|field: &usize| &row[*field]);
        writer.write_record(fields).and_then(|()| Ok(writer.flush()?)).expect("it is in memory");
        ends.push(writer.get_ref().len());
        keys.push(Address::of_key(&row[header.key]));
        starts.push(start);
    }

    let describe = |group: &[usize]| -> String {
        let mut first = self::reader(&rows.as_bytes()[starts[group[0]]..], header.separator);
        let row: StringRecord = first.records().flatten().next().expect("it was read before");
        let lines = group.iter().map(|row: &usize| line(starts[*row]).to_string());
        format!("`{}` is on lines {}", canonical(&row[header.key]), some_of(lines, group.len()))
    };
    let groups: Vec<Vec<usize>> = duplicates(&keys);
    if !groups.is_empty() {
        let named = groups.iter().map(|group: &Vec<usize>| describe(group));
        return Err(Error::Duplicates(some_of(named, groups.len())));
    }
    Ok(Table {
        bytes: writer.into_inner().expect("it is in memory"),
        ends,
        keys,
        key_column: order.iter().position(|field| *field == header.key).map(|at| at as u16),
        columns: order.iter().map(|field: &usize| header.names[*field].clone()).collect(),
        notes,
    })
}

fn fault_of(row: &StringRecord, Header { names, key, separator, .. }: &Header) -> Option<String> {
    let (expected, separator): (usize, char) = (names.len(), char::from(*separator));
    if row.len() < expected {
        let found: usize = row.len();
        Some(format!("has {found} of the header's {expected} fields; complete it, or remove it"))
    } else if filled(row) > expected {
        Some(format!(
            "has {} fields, and the header names {expected}; put quotes around a field that holds \
             {separator:?}, or name the other columns",
            filled(row)
        ))
    } else {
        let is_blank: bool = canonical(&row[*key]).is_empty();
        is_blank.then(|| format!("has no key in `{}`; give it one, or remove it", names[*key]))
    }
}

/// Each set of rows that share a key, in the file's order.
fn duplicates(keys: &[Address]) -> Vec<Vec<usize>> {
    let mut sorted: Vec<(u64, usize)> = keys.iter().map(|key| key.index()).zip(0..).collect();
    sorted.sort_unstable();
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for alike in sorted.chunk_by_mut(|a, b| a.0 == b.0).filter(|alike| alike.len() > 1) {
        alike.sort_by_key(|(_, row)| keys[*row].0);
        let same = alike.chunk_by(|a, b| keys[a.1] == keys[b.1]).filter(|same| same.len() > 1);
        groups.extend(same.map(|same| same.iter().map(|(_, row)| *row).collect()));
    }
    groups.sort_unstable();
    groups
}

/// The first few of `count` items, as a list in a sentence.
fn some_of(items: impl Iterator<Item = String>, count: usize) -> String {
    let mut items: Vec<String> = items.take(MOST_NAMED).collect();
    items.extend((count > MOST_NAMED).then(|| format!("{} more", count - MOST_NAMED)));
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}
