//! Checking a CSV file's quotes. The reader forgives one that is never closed, and would take all
//! the rows after it for one field.

use std::borrow::Cow;

use super::header::Header;
use crate::Error;
use crate::text::line_at;

/// `text`, which starts with its header on `first_line`, without the spaces that only pad fields.
pub(super) fn check<'a>(
    text: &'a str,
    header: &Header,
    first_line: usize,
) -> Result<Cow<'a, str>, Error> {
    if !header.is_spaced && !text.contains('"') {
        return Ok(text.into());
    }
    let is_end = |c: char| -> bool { c == char::from(header.separator) || c == '\n' || c == '\r' };
    let (mut kept, mut rest): (String, &str) = (String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        let line =
            || -> usize { first_line - 1 + line_at(text.as_bytes(), text.len() - rest.len()) };
        let unpadded: &str = rest.trim_start_matches(' ');
        let (field, after): (&str, &str) = if unpadded.starts_with('"') {
            let closed = closing_quote(unpadded).map(|at: usize| unpadded.split_at(at + 1));
            let closed = closed.map(|(field, after)| (field, after.trim_start_matches(' ')));
            closed.filter(|(_, after)| after.is_empty() || after.starts_with(is_end)).ok_or_else(|| {
                let fault: &str = "opens a quote that does not close at the end of a field; close \
                                   it, and double each quote inside the field";
                Error::Row { line: line(), fault: fault.to_owned() }
            })?
        } else {
            let field: &str = if header.is_spaced { unpadded } else { rest };
            field.split_at(field.find(is_end).unwrap_or(field.len()))
        };
        let (end, next): (&str, &str) = after.split_at(after.len().min(1));
        kept.extend([field, end]);
        rest = next;
    }
    Ok(kept.into())
}

/// Where the quote that opens `field` closes. Two quotes together stand for one, and close nothing.
fn closing_quote(field: &str) -> Option<usize> {
    let mut from: usize = 1;
    loop {
        let quote: usize = from + field[from..].find('"')?;
        if !field[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}
