//! A CSV file's columns, and how they become a table's.

use super::fields::Row;
use super::header::columns_named;
use super::numbered;
use crate::Error;
use crate::remarks::{shown, some_of};

/// What the first rows of a file say of all its rows.
pub(super) struct Shape {
    /// The line that the header starts on, and the lines that it takes.
    pub(super) header: Option<(u64, u64)>,
    pub(super) delimiter: char,
    /// Whether the file puts a space after each delimiter.
    pub(super) is_spaced: bool,
    /// Whether it has no delimiter, so that one in a row may be text.
    pub(super) is_one_column: bool,
    /// A row is given empty fields until it has `least`, loses those that it has beyond `usual`,
    /// and is refused if it fills more than `most`.
    pub(super) least: usize,
    pub(super) usual: usize,
    pub(super) most: Option<usize>,
    /// The field that holds each of the table's columns, if they are in another order.
    pub(super) order: Option<Vec<usize>>,
    /// Those of the table's columns.
    pub(super) names: Vec<String>,
    /// The field that holds the key.
    pub(super) key: usize,
}

impl Shape {
    /// The same for rows that are to join a table with these `columns`.
    pub(super) fn joining(self, columns: &[String]) -> Result<Self, Error> {
        let (names, width): (Vec<String>, usize) = (columns.to_vec(), columns.len());
        if self.header.is_none() {
            let has_header: bool = columns != numbered(width);
            let (least, most) = if has_header { (width, Some(width)) } else { (0, None) };
            let is_one_column: bool = self.is_one_column && width == 1;
            return Ok(Self { least, usual: width, most, is_one_column, names, ..self });
        }
        let (own, wanted): (&[String], &[String]) = (named(&self.names), named(columns));
        if own == wanted {
            return Ok(Self { least: width, usual: width, names, ..self });
        }
        let order: Vec<usize> = wanted.iter().flat_map(|name| columns_named(own, name)).collect();
        let mut sorted: Vec<usize> = order.clone();
        sorted.sort_unstable();
        if sorted.into_iter().eq(0..own.len()) && order.len() == wanted.len() {
            return Ok(Self { least: width, usual: width, order: Some(order), names, ..self });
        }
        Err(Error::Header(format!(
            "its columns are {}; give it the table's, which are {}",
            quoted(own),
            quoted(wanted)
        )))
    }

    /// The table's column that has the key.
    pub(super) fn key_column(&self) -> Result<u16, Error> {
        let moved = self.order.iter().flatten().position(|field: &usize| *field == self.key);
        let column = u16::try_from(self.names.len()).and(u16::try_from(moved.unwrap_or(self.key)));
        column.map_err(|_| Error::Header(format!("it has over {} columns; remove some", u16::MAX)))
    }

    /// A row's fields, as the table has them.
    pub(super) fn fields<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = &'a str> {
        let count: usize = row.len().min(self.usual).max(row.filled()).max(self.least);
        (0..count).map(move |column: usize| {
            let moved: Option<&usize> = self.order.as_ref().and_then(|order| order.get(column));
            row.get(moved.copied().unwrap_or(column)).unwrap_or("")
        })
    }
}

/// Columns up to the last that has a name.
fn named(names: &[String]) -> &[String] {
    &names[..names.iter().rposition(|name: &String| !name.is_empty()).map_or(0, |last| last + 1)]
}

pub(super) fn quoted(names: &[String]) -> String {
    some_of(names.iter().map(|name: &String| shown(name)), names.len() as u64)
}
