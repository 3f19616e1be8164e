//! What the user is told of a file that was read.

/// A refusal names no more keys or columns than this.
pub(crate) const MOST_NAMED: usize = 10;

/// A note names no more lines than this.
const MOST_LINES: usize = 3;

/// What became of a file's rows. Each but the header is counted once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Those that made a record.
    pub served: u64,
    /// Blank lines, comments, rows with no key, and lines above the header.
    pub skipped: u64,
    /// Those that repeat an earlier row's key, whichever [were kept](crate::Duplicates).
    pub merged: u64,
}

/// Something that may be said of many lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Remark {
    /// It is said of even one.
    Any(&'static str),
    /// It is said only if it holds for most rows.
    Most(&'static str),
}

/// Some lines, of which the first few are known.
#[derive(Clone, Default)]
pub(crate) struct Lines {
    first: Vec<u64>,
    count: u64,
}

impl Lines {
    /// Adds a line that comes after the others.
    pub(crate) fn push(&mut self, line: u64) {
        self.count += 1;
        self.first.extend((self.first.len() < MOST_NAMED).then_some(line));
    }

    /// Such as "lines 2, 6 and 8", with at most `most` numbers.
    pub(crate) fn named(&self, most: usize) -> String {
        let numbers: String = some_of(self.first.iter().take(most).map(u64::to_string), self.count);
        format!("{} {numbers}", if self.count == 1 { "line" } else { "lines" })
    }
}

/// The notes on a file so far.
#[derive(Default)]
pub(crate) struct Remarks {
    pub(crate) skipped: u64,
    notes: Vec<String>,
    tallies: Vec<(Remark, Lines)>,
}

impl Remarks {
    /// Something about the whole file.
    pub(crate) fn note(&mut self, note: String) {
        self.notes.push(note);
    }

    pub(crate) fn tally(&mut self, line: u64, remark: Remark) {
        let known: Option<usize> = self.tallies.iter().position(|(own, _)| *own == remark);
        let at: usize = known.unwrap_or_else(|| {
            self.tallies.push((remark, Lines::default()));
            self.tallies.len() - 1
        });
        self.tallies[at].1.push(line);
    }

    /// Counts a line that is not served, and says why.
    pub(crate) fn skip(&mut self, line: u64, why: Remark) {
        self.skipped += 1;
        self.tally(line, why);
    }

    /// The notes on a file of this many `rows`.
    pub(crate) fn into_notes(mut self, rows: u64) -> Vec<String> {
        self.notes.extend(self.tallies.iter().filter_map(|(remark, lines)| match remark {
            Remark::Most(_) if 2 * lines.count <= rows => None,
            Remark::Any(text) | Remark::Most(text) => {
                Some(format!("{}: {text}", lines.named(MOST_LINES)))
            }
        }));
        self.notes
    }
}

/// The first few of `count` items, as a list in a sentence.
pub(crate) fn some_of(items: impl Iterator<Item = String>, count: u64) -> String {
    let mut items: Vec<String> = items.take(MOST_NAMED).collect();
    let more: u64 = count - items.len() as u64;
    items.extend((more > 0).then(|| format!("{more} more")));
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// The start of some text from a file, made safe for a terminal.
pub(crate) fn shown(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let escaped = |c: char| if c.is_control() { c.escape_debug().to_string() } else { c.into() };
    let start: String = text.chars().take(MOST_CHARACTERS).map(escaped).collect();
    format!("`{start}{}`", if text.chars().nth(MOST_CHARACTERS).is_some() { "…" } else { "" })
}
