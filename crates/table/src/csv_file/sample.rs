//! A CSV file's first rows, as each delimiter would split them.

use super::fields::{Dialect, Row};
use crate::list::is_comment;

/// Those that are tried when none is named.
const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];

const MOST_ROWS: usize = 1000;

/// The first rows that are not blank, under one delimiter.
pub(super) struct Sample {
    pub(super) delimiter: char,
    /// Each with its line.
    pub(super) rows: Vec<(u64, Row)>,
    /// The comments above them, as rows without their marker.
    pub(super) comments: Vec<(u64, Row)>,
}

impl Sample {
    /// One for the `delimiter`, or else one for each that is usual. `text` starts on `line`.
    pub(super) fn all(text: &str, line: u64, delimiter: Option<char>, comment: &str) -> Vec<Self> {
        let delimiters: &[char] = delimiter.as_ref().map_or(&DELIMITERS, std::slice::from_ref);
        let of =
            |delimiter: &char| Self::of(text, line, Dialect { comment, ..Dialect::of(*delimiter) });
        delimiters.iter().map(of).collect()
    }

    fn of(mut text: &str, mut line: u64, dialect: Dialect) -> Self {
        let mut sample = Self { delimiter: dialect.delimiter, rows: vec![], comments: vec![] };
        while !text.is_empty() && sample.rows.len() < MOST_ROWS {
            let first: &str = text.split_inclusive('\n').next().unwrap_or(text);
            let mut row: Row = Row::default();
            if is_comment(first, dialect.comment) {
                if sample.rows.is_empty() {
                    let bare: &str = first.trim_start().trim_start_matches(dialect.comment);
                    dialect.split(bare, true, &mut row);
                    sample.comments.push((line, row));
                }
                (text, line) = (&text[first.len()..], line + 1);
                continue;
            }
            dialect.split(text, true, &mut row);
            let start: u64 = line;
            (text, line) = (&text[row.bytes..], line + row.lines);
            sample.rows.extend((row.filled() > 0).then_some((start, row)));
        }
        sample
    }

    /// The rows that start on this line or later.
    pub(super) fn from(&self, line: u64) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(move |(own, _)| *own >= line).map(|(_, row)| row)
    }

    /// Whether the delimiter is in most of those.
    pub(super) fn splits_most(&self, line: u64, is_split: fn(&Row) -> bool) -> bool {
        2 * self.from(line).filter(|row| is_split(row)).count() > self.from(line).count()
    }

    /// The count of fields that most rows have, among those with several, and how many have it.
    pub(super) fn usual_width(&self) -> (usize, usize) {
        let mut widths: Vec<usize> = self.from(0).map(Row::len).filter(|len| *len > 1).collect();
        widths.sort_unstable();
        let most = widths.chunk_by(usize::eq).max_by_key(|alike: &&[usize]| alike.len());
        most.map_or((1, 0), |alike: &[usize]| (alike[0], alike.len()))
    }
}

/// A delimiter, as `--delimiter` takes it.
pub(super) fn spelt(delimiter: char) -> String {
    match delimiter {
        '\t' => "tab".to_owned(),
        ' ' => "space".to_owned(),
        other => format!("'{other}'"),
    }
}
