//! A window that moves over a file's text.

use std::io::{BufRead, Read, Seek};

use encoding_rs::UTF_8;

use super::{CHUNK_BYTES, Stream, encoding, unreadable};
use crate::Error;
use crate::address::trimmed;
use crate::list::is_comment;
use crate::remarks::Remarks;
use crate::sizing::MOST_BUCKET_BYTES;

/// A sample has this many lines of data, unless they take more than this many bytes.
const SAMPLE_LINES: usize = 1000;
const SAMPLE_BYTES: usize = 1 << 23;

/// DOS programs end a text file with this.
const END_OF_FILE: u8 = 0x1a;

/// Text in UTF-8, each line of which ends with `\n`, however the file ends it.
pub(crate) struct Text<'a> {
    source: Stream<'a>,
    /// Whole lines, of which those before `start` are done with.
    window: String,
    start: usize,
    /// The number of the line at `start`, from 1.
    line: u64,
    /// What has been read beyond the window.
    pending: Vec<u8>,
    follows_return: bool,
    has_ended: bool,
}

impl<'a> Text<'a> {
    pub(crate) fn open(
        file: &'a mut (impl Read + Seek),
        label: Option<&str>,
        remarks: &mut Remarks,
    ) -> Result<Self, Error> {
        let source: Stream = encoding::open(file, label, remarks)?;
        let (window, start, pending, follows_return, has_ended) = Default::default();
        Ok(Self { source, window, start, line: 1, pending, follows_return, has_ended })
    }

    /// The number of the next line.
    pub(crate) fn line(&self) -> u64 {
        self.line
    }

    /// Whether [`ahead`](Self::ahead) is all that is left.
    pub(crate) fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// Some whole lines from here on, or none at the end.
    pub(crate) fn ahead(&mut self) -> Result<&str, Error> {
        while self.start == self.window.len() && !self.has_ended {
            self.widen()?;
        }
        Ok(&self.window[self.start..])
    }

    /// Enough lines from here on to show the file's habits.
    pub(crate) fn sample(&mut self, comment: &str) -> Result<&str, Error> {
        let is_data = |line: &&str| !trimmed(line).is_empty() && !is_comment(line, comment);
        loop {
            let ahead: &str = self.ahead()?;
            let has_enough: bool = ahead.len() >= SAMPLE_BYTES
                || ahead.lines().filter(is_data).nth(SAMPLE_LINES).is_some();
            if has_enough || self.has_ended {
                return self.ahead();
            }
            self.widen()?;
        }
    }

    /// Passes over this many bytes, which are this many whole lines.
    pub(crate) fn advance(&mut self, bytes: usize, lines: u64) {
        (self.start, self.line) = (self.start + bytes, self.line + lines);
    }

    /// Takes a line, and gives its number and its text without the end.
    pub(crate) fn next_line(&mut self) -> Result<Option<(u64, &str)>, Error> {
        let Some(length) = self.ahead()?.find('\n') else { return Ok(None) };
        let (line, start): (u64, usize) = (self.line, self.start);
        self.advance(length + 1, 1);
        Ok(Some((line, &self.window[start..][..length])))
    }

    /// Reads as much again as it holds, so that a long row takes linear time.
    pub(crate) fn widen(&mut self) -> Result<(), Error> {
        self.window.drain(..std::mem::take(&mut self.start));
        let held: usize = self.window.len() + self.pending.len();
        if held as u64 >= MOST_BUCKET_BYTES {
            let fault: &str = "is over 1 GB long, or opens a quote that does not close; mend it";
            return Err(Error::Row { line: self.line as usize, fault: fault.to_owned() });
        }
        let wanted: usize = held.clamp(CHUNK_BYTES, MOST_BUCKET_BYTES as usize / 8);
        let goal: usize = self.pending.len() + wanted;
        while self.pending.len() < goal && !self.has_ended {
            self.read()?;
        }
        let whole: usize = self.pending.iter().rposition(|b| *b == b'\n').map_or(0, |at| at + 1);
        let lines: &str = std::str::from_utf8(&self.pending[..whole]).map_err(|error| {
            let before = self.window.as_bytes().iter().chain(&self.pending[..error.valid_up_to()]);
            encoding::invalid(self.line + before.filter(|b| **b == b'\n').count() as u64, UTF_8)
        })?;
        self.window.push_str(lines);
        self.pending.drain(..whole);
        Ok(())
    }

    fn read(&mut self) -> Result<(), Error> {
        let piece: &[u8] = self.source.fill_buf().map_err(unreadable)?;
        let bytes: usize = piece.len();
        if bytes == 0 {
            self.has_ended = true;
            self.pending.pop_if(|last: &mut u8| *last == END_OF_FILE);
            let is_open: bool = self.pending.last().is_some_and(|last: &u8| *last != b'\n');
            self.pending.extend(is_open.then_some(b'\n'));
        } else if !self.follows_return && !piece.contains(&b'\r') {
            self.pending.extend(piece);
        } else {
            for &byte in piece {
                match (std::mem::replace(&mut self.follows_return, byte == b'\r'), byte) {
                    (true, b'\n') => {}
                    (_, b'\r') => self.pending.push(b'\n'),
                    _ => self.pending.push(byte),
                }
            }
        }
        self.source.consume(bytes);
        Ok(())
    }
}
