//! Reading a CSV file into rows of one form: UTF-8, commas, `\n`, and quotes only where needed.

mod fields;
mod header;
mod headless;
mod sample;
mod shape;

use crate::address::trimmed;
use crate::input::Text;
use crate::keys::Keys;
use crate::list::{COMMENT, INLINE_COMMENT, is_comment};
use crate::reading::{Entry, Sink};
use crate::remarks::{Remark, Remarks};
use crate::{Error, Reading, doubts};
pub(crate) use fields::{Dialect, Row};
use fields::{WHOLE_LINE, join};
pub(crate) use headless::numbered;
use sample::{Sample, spelt};
use shape::{Shape, quoted};

const NO_KEY: Remark = Remark::Any("skipped, since it has no key");
const SHORT: Remark =
    Remark::Any("it has too few fields, and is served as it is; check its delimiters");
const LONG: Remark =
    Remark::Any("it has more fields than most rows; all are served, but only one is its key");
const STRAY: Remark = Remark::Any(
    "a quote that does not enclose a field was kept as text; quotes around a whole field are dropped",
);
const SWALLOWS: Remark = Remark::Any(
    "a quoted field goes on over further lines that look like rows; if they are, mend its quotes",
);
const UNSPLIT: Remark =
    Remark::Any("the file has one column, so the comma was kept as text; if not, give --delimiter");

/// The column that has the keys.
#[derive(Clone, Copy)]
pub(crate) enum Key<'a> {
    /// By its name in the header.
    Named(&'a str),
    /// From 0, in a file with no header.
    At(usize),
}

/// Gives `sink` each row, and returns how they are keyed and the names of their columns.
pub(crate) fn read(
    mut text: Text,
    key: Key,
    reading: &Reading,
    remarks: &mut Remarks,
    sink: &mut Sink,
) -> Result<(Keys, Vec<String>), Error> {
    let shape: Shape = find_shape(&mut text, key, reading, remarks)?;
    let keys =
        Keys { column: shape.key_column()?, is_list: false, ignores_case: reading.ignore_case };
    let comment: &str = reading.comment();
    let dialect = Dialect {
        is_spaced: shape.is_spaced,
        comment,
        width: Some(shape.most.unwrap_or(shape.usual)),
        ..Dialect::of(shape.delimiter)
    };
    pass_header(&mut text, &shape, comment, remarks)?;

    let (mut row, mut record): (Row, String) = Default::default();
    while !text.ahead()?.is_empty() {
        let line: u64 = text.line();
        let start: &str = text.ahead()?.trim_start_matches([' ', '\u{feff}']);
        if !comment.is_empty()
            && start.split('\n').next().is_some_and(|own| is_comment(own, comment))
        {
            text.next_line()?;
            remarks.skip(line, COMMENT);
            continue;
        }
        // Without comments, a line that starts like one is worth a word whatever its key is.
        let like_comment = doubts::of_start(start).filter(|_| !start.starts_with(shape.delimiter));
        split(&mut text, dialect, &mut row)?;
        if shape.is_one_column && row.filled() > 1 {
            split(&mut text, Dialect { delimiter: WHOLE_LINE, ..dialect }, &mut row)?;
            remarks.tally(line, UNSPLIT);
        }
        text.advance(row.bytes, row.lines);
        let gap = || {
            reading
                .is_strict
                .then(|| gap_in(&row, &shape, &shape.names[usize::from(keys.column)]))?
        };
        if let Some(fault) = fault_of(&row, &shape, dialect, like_comment.is_some()).or_else(gap) {
            return Err(Error::Row { line: line as usize, fault });
        }
        let key: &str = trimmed(row.get(shape.key).unwrap_or(""));
        if row.filled() == 0 {
            remarks.skipped += 1;
        } else if key.is_empty() {
            remarks.skip(line, NO_KEY);
        } else {
            let whole = || (row.len() == 1).then(|| doubts::of_whole_line(key)).flatten();
            let doubt: Option<Remark> =
                like_comment.or_else(whole).or_else(|| doubts::of_key(key, keys));
            let is_comment: bool = like_comment.is_some();
            oddities(&row, &shape, is_comment)
                .chain(doubt)
                .for_each(|own| remarks.tally(line, own));
            join(shape.fields(&row), &mut record);
            sink(Entry { address: keys.address(key), line, record: record.as_bytes() })?;
        }
    }
    Ok((keys, shape.names))
}

fn find_shape(
    text: &mut Text,
    key: Key,
    reading: &Reading,
    remarks: &mut Remarks,
) -> Result<Shape, Error> {
    let stated: Option<char> = stated_delimiter(text.ahead()?);
    if stated.is_some() {
        text.next_line()?;
        remarks.skip(1, Remark::Any("skipped, since it only names the delimiter"));
    }
    let (delimiter, comment) = (reading.delimiter.or(stated), reading.comment());
    if delimiter.is_some_and(|own: char| matches!(own, '"' | '\n' | '\r')) {
        return Err(Error::Header(
            "a quote or a line end cannot be the delimiter; use another".into(),
        ));
    }
    let line: u64 = text.line();
    let samples: Vec<Sample> = Sample::all(text.sample(comment)?, line, delimiter, comment);
    let mut shape: Shape = match key {
        Key::Named(name) => header::find(&samples, name, remarks),
        Key::At(column) => headless::find(&samples, column, remarks),
    }?;
    // A comma in a few rows of one column is text. In most rows, it is a column that has no name.
    let below: u64 = shape.header.map_or(0, |(line, lines)| line + lines);
    shape.is_one_column &= delimiter.is_none()
        && !(samples[0].splits_most(below, |row: &Row| row.filled() > 1) && shape.header.is_some());
    match reading.columns() {
        Some(columns) => shape.joining(columns),
        None => Ok(shape),
    }
}

/// That of a first line such as `sep=;`, which Excel reads.
fn stated_delimiter(text: &str) -> Option<char> {
    let mut rest = text.strip_prefix("sep=")?.chars();
    rest.next().filter(|own: &char| *own != '\n' && rest.next() == Some('\n'))
}

fn pass_header(
    text: &mut Text,
    shape: &Shape,
    comment: &str,
    remarks: &mut Remarks,
) -> Result<(), Error> {
    let Some((header, lines)) = shape.header else { return Ok(()) };
    let mut has_title: bool = false;
    while text.line() < header + lines {
        match text.next_line()? {
            None => break,
            Some((line, _)) if line >= header => {}
            Some((line, own)) if is_comment(own, comment) => remarks.skip(line, COMMENT),
            Some((_, own)) => {
                remarks.skipped += 1;
                has_title |= !trimmed(own).is_empty();
            }
        }
    }
    if has_title {
        remarks.note(format!("line {header} is the header, and what is above it was skipped"));
    }
    Ok(())
}

/// Reads the next row, and does not pass over it.
fn split(text: &mut Text, dialect: Dialect, row: &mut Row) -> Result<(), Error> {
    loop {
        let is_all: bool = text.has_ended();
        if dialect.split(text.ahead()?, is_all, row) {
            return Ok(());
        }
        text.widen()?;
    }
}

fn fault_of(row: &Row, shape: &Shape, dialect: Dialect, is_like_comment: bool) -> Option<String> {
    let fault: String = if row.has_stray_quote && dialect.is_strict() {
        "opens a quote that does not close at the end of a field; close it, and double each quote \
         inside the field"
            .to_owned()
    } else {
        let most: usize = shape.most.filter(|most: &usize| row.filled() > *most)?;
        format!(
            "has {} fields, and the header names {most}; put quotes around a field that holds {}, \
             name the other columns, or give another --delimiter or --no-header",
            row.filled(),
            spelt(shape.delimiter)
        )
    };
    Some(fault + if is_like_comment { ". If it is a comment, give --comment" } else { "" })
}

/// What a row that is not blank lacks.
fn gap_in(row: &Row, Shape { least, key, .. }: &Shape, key_name: &str) -> Option<String> {
    if row.filled() == 0 {
        None
    } else if row.len() < *least {
        let found: usize = row.len();
        Some(format!("has {found} of the header's {least} fields; complete it, or remove it"))
    } else {
        let is_blank: bool = trimmed(row.get(*key).unwrap_or("")).is_empty();
        is_blank.then(|| format!("has no key in `{key_name}`; give it one, or remove it"))
    }
}

/// What is unusual in a row that is served.
fn oddities(row: &Row, shape: &Shape, is_like_comment: bool) -> impl Iterator<Item = Remark> {
    let key_has_lines: bool = row.lines > 1 && row.get(shape.key).is_some_and(|k| k.contains('\n'));
    let all: [(bool, Remark); 5] = [
        (row.len() < shape.usual && !is_like_comment, SHORT),
        (row.filled() > shape.usual && !is_like_comment, LONG),
        (row.has_stray_quote, STRAY),
        (row.may_hide_rows || key_has_lines, SWALLOWS),
        (row.has_comment, INLINE_COMMENT),
    ];
    all.into_iter().filter_map(|(applies, remark)| applies.then_some(remark))
}
