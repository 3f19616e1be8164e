//! Finding a CSV file's header, and with it the separator.

use std::cmp::Reverse;

use csv::StringRecord;

use super::{filled, reader, some_of, start_of};
use crate::Error;
use crate::address::canonical;

const SEPARATORS: [u8; 4] = *b",;\t|";

/// The header is among this many rows.
const FIRST_ROWS: usize = 100;

pub(super) struct Header {
    /// Where it starts in the text.
    pub(super) start: usize,
    pub(super) separator: u8,
    /// Whether the file puts a space after each separator.
    pub(super) is_spaced: bool,
    /// Up to the last column that has a name.
    pub(super) names: Vec<String>,
    /// The key's column.
    pub(super) key: usize,
}

impl Header {
    /// A title or a row of data may hold the key's name too. So of the rows that do, the header is
    /// the first of the widest, among those that the next row agrees with.
    pub(super) fn find(text: &str, key: &str) -> Result<Self, Error> {
        let mut candidates: Vec<(bool, Self)> = Vec::new();
        for separator in SEPARATORS {
            let rows: Vec<StringRecord> = reader(text.as_bytes(), separator)
                .into_records()
                .flatten()
                .filter(|row: &StringRecord| filled(row) > 0)
                .take(FIRST_ROWS + 1)
                .collect();
            for (index, row) in rows.iter().enumerate().take(FIRST_ROWS) {
                let agrees =
                    |next: &StringRecord| (filled(next)..=next.len()).contains(&filled(row));
                let is_agreed: bool = rows.get(index + 1).map_or(index == 0, agrees);
                candidates.push((is_agreed, Self::of(row, text, separator)));
            }
        }
        let rank = |(is_agreed, header): &&(bool, Self)| {
            // Under the wrong separator every row is one field, and so agrees with a title.
            let is_split: bool = header.names.len() > 1;
            (!is_split, !*is_agreed, Reverse(header.names.len()), header.start)
        };
        let has_key = |(_, header): &&(bool, Self)| !header.columns_named(key).is_empty();
        let Some((_, header)) = candidates.iter().filter(has_key).min_by_key(rank) else {
            return Err(Error::Header(match candidates.iter().min_by_key(rank) {
                None => "it is empty; give it a header, and rows".to_owned(),
                Some((_, likely)) => format!(
                    "it has no column `{key}`; its header seems to have {}",
                    quoted(&likely.names)
                ),
            }));
        };
        let names: Vec<String> = header.names.clone();
        match header.columns_named(key)[..] {
            _ if names.len() > usize::from(u16::MAX) => {
                Err(Error::Header(format!("it has over {} columns; remove some", u16::MAX)))
            }
            [key] => Ok(Self { names, key, ..*header }),
            _ => {
                Err(Error::Header(format!("several columns are named `{key}`; rename all but one")))
            }
        }
    }

    fn of(row: &StringRecord, text: &str, separator: u8) -> Self {
        let fields = || row.iter().take(filled(row));
        let is_spaced: bool = filled(row) > 1 && fields().skip(1).all(|f| f.starts_with(' '));
        // After a space, the reader takes quotes for text.
        let name =
            |field: &str| tidy(if is_spaced { field.trim().trim_matches('"') } else { field });
        let names: Vec<String> = fields().map(name).collect();
        Self { start: start_of(row, text), separator, is_spaced, names, key: 0 }
    }

    /// The columns of exactly this name or, if there is none, of this name in another case.
    fn columns_named(&self, name: &str) -> Vec<usize> {
        let those = |fold: fn(&str) -> String| -> Vec<usize> {
            let name: String = fold(&tidy(name));
            (0..self.names.len()).filter(|column| fold(&self.names[*column]) == name).collect()
        };
        Some(those(str::to_owned))
            .filter(|exact| !exact.is_empty())
            .unwrap_or_else(|| those(str::to_lowercase))
    }

    /// For each of `columns`, the field that holds it. Without them, the file's own order.
    pub(super) fn order(&self, columns: Option<&[String]>) -> Result<Vec<usize>, Error> {
        let own: Vec<usize> = (0..self.names.len()).collect();
        let Some(columns) = columns.filter(|columns| *columns != self.names) else {
            return Ok(own);
        };
        let order: Vec<usize> = columns.iter().flat_map(|name| self.columns_named(name)).collect();
        let mut sorted: Vec<usize> = order.clone();
        sorted.sort_unstable();
        if sorted == own && order.len() == columns.len() {
            return Ok(order);
        }
        Err(Error::Header(format!(
            "its columns are {}; give it the table's, which are {}",
            quoted(&self.names),
            quoted(columns)
        )))
    }
}

/// A name on one line, with single spaces.
fn tidy(name: &str) -> String {
    canonical(name).split_whitespace().collect::<Vec<&str>>().join(" ")
}

fn quoted(names: &[String]) -> String {
    some_of(
        names.iter().map(|name: &String| format!("`{:.40}`", name.escape_debug().to_string())),
        names.len(),
    )
}
