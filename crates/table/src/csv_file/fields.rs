//! Splitting a row into its fields, and joining fields into a row.
//!
//! The usual CSV readers forgive a quote that is never closed, and take the rows after it for one
//! field. Here that is always seen.

use crate::doubts::is_host_name;
use crate::list::comment_within;

const BLANKS: [char; 2] = [' ', '\t'];

/// The delimiter of a file that has none.
pub(super) const WHOLE_LINE: char = '\n';

/// How a file writes its rows.
#[derive(Clone, Copy)]
pub(crate) struct Dialect<'a> {
    /// A space stands for any run of spaces and tabs.
    pub(super) delimiter: char,
    /// Whether it puts a space after each delimiter.
    pub(super) is_spaced: bool,
    /// What starts a comment, unless it is empty.
    pub(super) comment: &'a str,
    /// How many columns it has, if that is known.
    pub(super) width: Option<usize>,
}

/// A row's fields, and what was met in reading them.
#[derive(Clone, Default)]
pub(crate) struct Row {
    text: String,
    ends: Vec<usize>,
    /// What it takes of the file.
    pub(crate) bytes: usize,
    pub(super) lines: u64,
    /// A field opens a quote that does not close at its end. That quote was taken for text.
    pub(crate) has_stray_quote: bool,
    pub(super) has_comment: bool,
    /// A quoted field has both line ends and delimiters, as rows between two stray quotes would.
    pub(super) may_hide_rows: bool,
}

impl Row {
    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn get(&self, field: usize) -> Option<&str> {
        let end: usize = *self.ends.get(field)?;
        Some(&self.text[field.checked_sub(1).map_or(0, |before| self.ends[before])..end])
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &str> {
        (0..).map_while(|field: usize| self.get(field))
    }

    /// The fields up to the last that is not blank.
    pub(super) fn filled(&self) -> usize {
        let is_filled = |field: &usize| self.get(*field).is_some_and(|own| !own.trim().is_empty());
        (0..self.len()).rfind(is_filled).map_or(0, |last: usize| last + 1)
    }

    /// Whether there is a space after each delimiter.
    pub(super) fn is_spaced(&self) -> bool {
        self.filled() > 1 && self.fields().take(self.filled()).skip(1).all(|f| f.starts_with(' '))
    }
}

/// What follows a quote at the start of a field.
enum Quoted<'a> {
    /// What is inside the quotes, and what is after them.
    Field(&'a str, &'a str),
    Stray,
    /// It may still close, beyond the text.
    Open,
}

impl Dialect<'_> {
    /// That of the rows in a bucket.
    pub(crate) const STORED: Self = Self::of(',');

    pub(super) const fn of(delimiter: char) -> Self {
        Self { delimiter, is_spaced: false, comment: "", width: None }
    }

    /// Whether a stray quote is a fault. With the other delimiters, most programs never quote.
    pub(super) fn is_strict(&self) -> bool {
        matches!(self.delimiter, ',' | ';') && self.width != Some(1)
    }

    fn ends_field(&self, c: char) -> bool {
        c == self.delimiter || c == '\n' || c == '\t' && self.delimiter == ' '
    }

    /// Reads the row that starts `text`, which is whole lines. It returns false if that takes more
    /// text, which it never does if this `is_all`.
    pub(crate) fn split(&self, text: &str, is_all: bool, row: &mut Row) -> bool {
        let Row { text: mut fields, mut ends, .. } = std::mem::take(row);
        fields.clear();
        ends.clear();
        *row = Row { text: fields, ends, lines: 1, ..Row::default() };
        let is_blank_separated: bool = self.delimiter == ' ';
        let padding: &[char] = if is_blank_separated { &BLANKS } else { &[' '] };
        let mut rest: &str = text;
        loop {
            let unpadded: &str = rest.trim_start_matches(padding);
            if is_blank_separated && row.len() > 0 && unpadded.starts_with('\n') {
                rest = unpadded;
                break;
            } else if self.is_comment_field(unpadded, row.len()) {
                (row.has_comment, rest) = (true, line_end(unpadded));
                break;
            }
            rest = match unpadded.strip_prefix('"').map(|inside: &str| self.quoted(inside)) {
                Some(Quoted::Open) if !is_all => return false,
                Some(Quoted::Field(inside, after)) => self.push_quoted(inside, after, row),
                stray => {
                    row.has_stray_quote |= stray.is_some();
                    let is_padded: bool = self.is_spaced || is_blank_separated;
                    self.push_bare(if is_padded { unpadded } else { rest }, row)
                }
            };
            row.ends.push(row.text.len());
            match rest.chars().next() {
                None | Some('\n') => break,
                Some(delimiter) => rest = &rest[delimiter.len_utf8()..],
            }
        }
        row.bytes = text.len() - rest.len().saturating_sub(1);
        true
    }

    fn starts_comment(&self, text: &str) -> bool {
        !self.comment.is_empty() && text.starts_with(self.comment)
    }

    /// Whether a comment stands where this field would start.
    fn is_comment_field(&self, text: &str, field: usize) -> bool {
        let is_beyond: bool = self.width.is_some_and(|width: usize| field >= width);
        self.starts_comment(text) && field > 0 && (is_beyond || self.delimiter == ' ')
    }

    /// Two quotes together stand for one, and close nothing.
    fn quoted<'a>(&self, text: &'a str) -> Quoted<'a> {
        let swallows_rows = |inside: &str| {
            !self.is_strict() && inside.contains('\n') && inside.contains(self.delimiter)
        };
        let mut from: usize = 0;
        let end: usize = loop {
            match text[from..].find('"').map(|at: usize| from + at) {
                None if swallows_rows(text) => return Quoted::Stray,
                None => return Quoted::Open,
                Some(quote) if text[quote + 1..].starts_with('"') => from = quote + 2,
                Some(quote) => break quote,
            }
        };
        let (inside, after): (&str, &str) = (&text[..end], &text[end + 1..]);
        let after: &str = if self.delimiter == ' ' { after } else { after.trim_start_matches(' ') };
        let ends: bool = after.chars().next().is_none_or(|next: char| self.ends_field(next));
        if (ends || self.starts_comment(after)) && !swallows_rows(inside) {
            Quoted::Field(inside, after)
        } else {
            Quoted::Stray
        }
    }

    /// Adds a field's text to `row`, and gives what follows it.
    fn push_quoted<'a>(&self, inside: &str, after: &'a str, row: &mut Row) -> &'a str {
        for (index, part) in inside.split("\"\"").enumerate() {
            row.text.extend([if index > 0 { "\"" } else { "" }, part]);
        }
        let line_ends: u64 = inside.bytes().filter(|byte: &u8| *byte == b'\n').count() as u64;
        row.lines += line_ends;
        row.may_hide_rows |= line_ends > 0 && inside.contains(self.delimiter);
        if after.starts_with(|next: char| !self.ends_field(next)) {
            row.has_comment = true;
            return line_end(after);
        }
        after
    }

    /// The same for the field that starts `text`, which has no quotes around it.
    fn push_bare<'a>(&self, text: &'a str, row: &mut Row) -> &'a str {
        let (field, after) = text.split_at(text.find(|c| self.ends_field(c)).unwrap_or(text.len()));
        // `Flat #5` is data. So among several columns, a comment must be last and start `# `.
        let is_last: bool = self.width.is_some_and(|width: usize| row.len() + 1 >= width)
            || !after.starts_with(self.delimiter);
        let stands_alone = |at: &usize| {
            let next: Option<char> = field[at + self.comment.len()..].chars().next();
            self.width == Some(1) || next.is_none_or(|next: char| BLANKS.contains(&next))
        };
        let cut: Option<usize> = comment_within(field, self.comment).find(stands_alone);
        // A hosts file needs no space between a name and its comment.
        let follows_name = || {
            let is_possible: bool = self.delimiter == ' ' && !self.comment.is_empty();
            is_possible.then(|| field.find(self.comment))?.filter(|at| is_host_name(&field[..*at]))
        };
        let Some(at) = cut.filter(|_| is_last).or_else(follows_name) else {
            row.text.push_str(field);
            return after;
        };
        row.text.push_str(field[..at].trim_end_matches(BLANKS));
        row.has_comment = true;
        line_end(after)
    }
}

/// `text` from the end of its first line on.
fn line_end(text: &str) -> &str {
    &text[text.find('\n').unwrap_or(text.len())..]
}

/// Writes a row as it is stored: with commas, `\n`, and quotes only where they are needed.
pub(super) fn join<'a>(fields: impl Iterator<Item = &'a str>, record: &mut String) {
    record.clear();
    for field in fields {
        if field.bytes().any(|byte: u8| matches!(byte, b',' | b'"' | b'\n')) {
            record.extend(["\"", &field.replace('"', "\"\""), "\","]);
        } else {
            record.extend([field, ","]);
        }
    }
    record.pop();
    record.push('\n');
}
