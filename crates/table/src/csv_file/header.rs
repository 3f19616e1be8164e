//! Finding a CSV file's header, and with it the delimiter.

use std::cmp::Reverse;

use super::fields::Row;
use super::sample::{Sample, spelt};
use super::{Shape, quoted};
use crate::Error;
use crate::address::canonical;
use crate::remarks::{Remarks, shown};

/// The header is among this many rows.
const FIRST_ROWS: usize = 100;

/// Up to this many lines may be a title, even above fewer rows than that.
const TITLE_ROWS: usize = 10;

/// A row that has the key's name.
struct Candidate<'a> {
    sample: &'a Sample,
    line: u64,
    row: &'a Row,
    /// Whether it has the name in the very case that was asked for.
    is_exact: bool,
}

impl Candidate<'_> {
    /// How many rows from `line` on have its delimiter, and no more fields than it has.
    fn fitting(&self, line: u64) -> usize {
        self.sample.from(line).filter(|row| row.len() > 1 && row.filled() <= self.row.len()).count()
    }

    /// A title or a row of data may hold the key's name too. The first row that does is the header,
    /// unless a `later` one shows it to be a title.
    fn is_title_above(&self, later: &Self) -> bool {
        let (width, sample): (usize, &Sample) = (later.row.filled(), later.sample);
        let is_between = |(line, _): &&(u64, Row)| (self.line + 1..later.line).contains(line);
        let between: Vec<&Row> =
            sample.rows.iter().filter(is_between).map(|(_, row)| row).collect();
        let below: usize = sample.from(later.line + 1).count();
        if later.line == self.line
            || below == 0 && self.row.filled() > 1
            || between.len() > below.max(TITLE_ROWS)
            || between.iter().any(|row: &&Row| row.filled() >= width)
        {
            false
        } else if self.sample.delimiter == sample.delimiter {
            width > self.row.filled()
        } else if self.row.len() > 1 {
            later.fitting(later.line) > self.fitting(later.line)
        } else {
            // One column of values that hold another delimiter looks much like a title and a table.
            let looks_like_data: bool = between.iter().any(|row: &&Row| row.len() > 1);
            width > 1
                && sample.splits_most(later.line, |row: &Row| row.len() > 1)
                && (later.is_exact || !looks_like_data)
        }
    }
}

/// The shape of a file whose header names the column `key`.
pub(super) fn find(samples: &[Sample], key: &str, remarks: &mut Remarks) -> Result<Shape, Error> {
    let mut found: Vec<Candidate> =
        candidates(samples, key, |own| &own.rows[..own.rows.len().min(FIRST_ROWS)]);
    // Some lists put their header in their last comment. It must then be as wide as their rows.
    let mut in_comments: Vec<Candidate> = candidates(samples, key, |own| &own.comments);
    in_comments
        .retain(|own| own.sample.from(0).next().is_none_or(|row| row.len() == own.row.len()));
    let first_row: Option<u64> = samples[0].rows.first().map(|(line, _)| *line);
    if found.first().is_none_or(|first| Some(first.line) != first_row && !first.is_exact)
        && let Some(last) = in_comments.last().map(|own: &Candidate| own.line)
    {
        found = in_comments.into_iter().filter(|own: &Candidate| own.line == last).collect();
    }
    let keep = |best, later| if Candidate::is_title_above(best, later) { later } else { best };
    let header: &Candidate = found.iter().reduce(keep).ok_or_else(|| absent(samples, key))?;
    let Candidate { sample, line, row, .. } = *header;

    let is_rival = |other: &&Candidate| {
        // A line of one field reads alike under every delimiter, and has the first.
        let is_own_reading: bool = other.row.filled() > 1
            || other.line < line && other.sample.delimiter == samples[0].delimiter;
        other.sample.delimiter != sample.delimiter && other.line != line && is_own_reading
    };
    if let Some(rival) = found.iter().find(is_rival) {
        remarks.note(format!(
            "line {line} was taken for the header; if line {} is, give --delimiter {}",
            rival.line,
            spelt(rival.sample.delimiter)
        ));
    }
    if key.trim().parse::<u16>().is_ok() {
        remarks.note(format!(
            "line {line} was taken for the header, since it has `{key}`, and is not served; if the \
             file has no header, give --no-header"
        ));
    }
    // A column with no name is kept if it has data.
    let used: usize = sample.from(line + 1).map(Row::filled).max().unwrap_or(0);
    let names: Vec<String> =
        row.fields().take(row.filled().max(used.min(row.len()))).map(tidy).collect();
    let [key] = columns_named(&names, key)[..] else {
        return Err(Error::Header(format!(
            "several columns are named `{key}`; rename all but one"
        )));
    };
    Ok(Shape {
        header: Some((line, row.lines)),
        delimiter: sample.delimiter,
        is_spaced: row.is_spaced(),
        is_one_column: row.len() == 1,
        least: names.len(),
        usual: names.len(),
        most: Some(row.len()),
        order: None,
        names,
        key,
    })
}

/// Those among some rows of each sample, in the file's order, and the widest reading of a line first.
fn candidates<'a>(
    samples: &'a [Sample],
    key: &str,
    rows: impl Fn(&'a Sample) -> &'a [(u64, Row)],
) -> Vec<Candidate<'a>> {
    let (exact, folded): (String, String) = (tidy(key), tidy(key).to_lowercase());
    let mut found: Vec<Candidate> = Vec::new();
    for sample in samples {
        for (line, row) in rows(sample) {
            let names = || row.fields().take(row.filled()).map(tidy);
            if names().any(|name: String| name.to_lowercase() == folded) {
                let is_exact: bool = names().any(|name: String| name == exact);
                found.push(Candidate { sample, line: *line, row, is_exact });
            }
        }
    }
    found.sort_by_key(|own| (own.line, Reverse(own.row.filled()), Reverse(own.row.len())));
    found
}

/// Why no header was found.
fn absent(samples: &[Sample], key: &str) -> Error {
    let sample: &Sample =
        samples.iter().min_by_key(|own| Reverse(own.usual_width().1)).unwrap_or(&samples[0]);
    let width: usize = sample.usual_width().0;
    let Some(likely) = sample.from(0).find(|row: &&Row| row.len() == width) else {
        return Error::Header("it is empty; give it a header, and rows".to_owned());
    };
    let names: Vec<String> = likely.fields().take(likely.filled()).map(tidy).collect();
    Error::Header(format!(
        "it has no column {}; its header seems to have {}. If it has no header, give --no-header \
         and a column's number as --key; if it has comments or another delimiter, give --comment or \
         --delimiter",
        shown(key),
        quoted(&names)
    ))
}

/// The columns of exactly this name or, if there is none, of this name in another case.
pub(super) fn columns_named(names: &[String], name: &str) -> Vec<usize> {
    let those = |fold: fn(&str) -> String| -> Vec<usize> {
        let name: String = fold(&tidy(name));
        (0..names.len()).filter(|column| fold(&names[*column]) == name).collect()
    };
    Some(those(str::to_owned))
        .filter(|exact| !exact.is_empty())
        .unwrap_or_else(|| those(str::to_lowercase))
}

/// A name on one line, with single spaces.
fn tidy(name: &str) -> String {
    canonical(name).split_whitespace().collect::<Vec<&str>>().join(" ")
}
