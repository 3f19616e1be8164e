//! Reading a file that has one key a line.

use std::borrow::Cow;

use crate::address::trimmed;
use crate::doubts::{of_key, of_whole_line};
use crate::input::Text;
use crate::keys::Keys;
use crate::reading::{Entry, Sink};
use crate::remarks::{Remark, Remarks};
use crate::{Error, Reading};

pub(crate) const COMMENT: Remark =
    Remark::Any("skipped as a comment; if such a line is data, give --comment ''");
pub(crate) const INLINE_COMMENT: Remark =
    Remark::Any("a comment was cut off its end; if that is data, give --comment ''");
const QUOTED: Remark = Remark::Any("the quotes around the key were dropped");

/// What a spreadsheet may put between columns, and so has to quote.
const SEPARATORS: [char; 3] = [',', ';', '\t'];

pub(crate) fn read(
    mut text: Text,
    reading: &Reading,
    remarks: &mut Remarks,
    sink: &mut Sink,
) -> Result<Keys, Error> {
    let keys = Keys { column: 0, is_list: true, ignores_case: reading.ignore_case };
    let comment: &str = reading.comment();
    let sheet: Sheet = Sheet::of(text.sample(comment)?, comment);
    if let Some(padding) = sheet.padding {
        remarks
            .note(format!("the lines end with `{padding}`, which was dropped as an empty column"));
    }
    let mut record: String = String::new();
    while let Some((line, whole)) = text.next_line()? {
        let whole: &str = sheet.unpadded(whole);
        let unquoted: Option<String> =
            if sheet.quotes_all { without_quotes(whole) } else { without_needed_quotes(whole) };
        let is_quoted: bool = unquoted.is_some();
        let cell: Cow<str> = unquoted.map_or(whole.into(), Cow::from);
        let cell: &str = trimmed(&cell);
        if cell.is_empty() {
            remarks.skipped += 1;
            continue;
        } else if is_comment(cell, comment) {
            remarks.skip(line, COMMENT);
            continue;
        }
        let cut: Option<usize> = comment_within(cell, comment).next();
        let key: &str = cut.map_or(cell, |at: usize| trimmed(&cell[..at]));
        let doubt: Option<Remark> = of_whole_line(key).or_else(|| of_key(key, keys));
        for remark in [cut.map(|_| INLINE_COMMENT), is_quoted.then_some(QUOTED), doubt] {
            remark.into_iter().for_each(|remark: Remark| remarks.tally(line, remark));
        }
        record.clear();
        record.extend([key, "\n"]);
        sink(Entry { address: keys.address(key), line, record: record.as_bytes() })?;
    }
    Ok(keys)
}

/// What a spreadsheet did to every line in saving a list.
struct Sheet {
    /// The separator of empty columns at the right.
    padding: Option<char>,
    quotes_all: bool,
}

impl Sheet {
    fn of(sample: &str, comment: &str) -> Self {
        let lines =
            || sample.lines().map(trimmed).filter(|l| !l.is_empty() && !is_comment(l, comment));
        // One line is no pattern.
        let all = |test: &dyn Fn(&str) -> bool| lines().nth(1).is_some() && lines().all(test);
        let padding = SEPARATORS.into_iter().find(|end: &char| all(&|line| line.ends_with(*end)));
        let padded = Self { padding, quotes_all: false };
        let is_quoted = |cell: &str| cell.is_empty() || without_quotes(cell).is_some();
        Self { quotes_all: all(&|line| is_quoted(padded.unpadded(line))), padding }
    }

    fn unpadded<'a>(&self, line: &'a str) -> &'a str {
        self.padding.map_or(trimmed(line), |end| trimmed(trimmed(line).trim_end_matches(end)))
    }
}

/// What is inside `text`, if it is one quoted CSV field.
fn without_quotes(text: &str) -> Option<String> {
    let inner: &str = text.strip_prefix('"')?.strip_suffix('"')?;
    inner.split("\"\"").all(|part| !part.contains('"')).then(|| inner.replace("\"\"", "\""))
}

/// The same if a spreadsheet would have had to quote it. Other quotes are part of a key.
pub(crate) fn without_needed_quotes(text: &str) -> Option<String> {
    without_quotes(text).filter(|inner| inner.contains(SEPARATORS) || inner.contains('"'))
}

/// Whether all of a line is a comment. An empty `marker` starts none.
pub(crate) fn is_comment(line: &str, marker: &str) -> bool {
    !marker.is_empty() && trimmed(line).starts_with(marker)
}

/// Each place in `text` where `marker` follows a space or a tab.
pub(crate) fn comment_within(text: &str, marker: &str) -> impl Iterator<Item = usize> {
    let first: Option<u8> = marker.bytes().next();
    (1..first.map_or(0, |_| text.len())).filter(move |at: &usize| {
        let bytes: &[u8] = text.as_bytes();
        Some(bytes[*at]) == first
            && b" \t".contains(&bytes[at - 1])
            && text[*at..].starts_with(marker)
    })
}
