//! From a file's bytes to its lines, a piece at a time.

mod compression;
mod encoding;
mod labels;
mod text;

use std::io::{self, BufRead, BufReader, Read, Seek};

use crate::reading::{Entry, Sink};
use crate::remarks::Remarks;
use crate::{Address, Error};
pub(crate) use text::Text;

/// How much is read at once.
const CHUNK_BYTES: usize = 1 << 16;

/// Bytes that are read in order. Its errors may hold an [`Error`].
type Stream<'a> = Box<dyn BufRead + 'a>;

fn buffered<'a>(source: impl Read + 'a) -> Stream<'a> {
    Box::new(BufReader::with_capacity(CHUNK_BYTES, source))
}

fn unreadable(error: io::Error) -> Error {
    error.downcast().unwrap_or_else(|error| Error::Read(format!("it cannot be read: {error}")))
}

/// A stream's first bytes, and the whole stream again.
fn peek(mut stream: Stream, bytes: u64) -> Result<(Vec<u8>, Stream), Error> {
    let mut start: Vec<u8> = Vec::new();
    stream.by_ref().take(bytes).read_to_end(&mut start).map_err(unreadable)?;
    Ok((start.clone(), Box::new(io::Cursor::new(start).chain(stream))))
}

/// Shows `visit` a stream piece by piece, until it ends or that returns false.
fn scan(mut stream: Stream, mut visit: impl FnMut(&[u8]) -> bool) -> Result<(), Error> {
    loop {
        let piece: &[u8] = stream.fill_buf().map_err(unreadable)?;
        let bytes: usize = piece.len();
        if bytes == 0 || !visit(piece) {
            return Ok(());
        }
        stream.consume(bytes);
    }
}

/// Gives `sink` each line as it is. A line ends with `\n`, or with `\r` in a file that has no `\n`.
/// One of over `most_bytes` is cut just after that, for `sink` to refuse.
pub(crate) fn lines(
    file: &mut (impl Read + Seek),
    most_bytes: u64,
    remarks: &mut Remarks,
    sink: &mut Sink,
) -> Result<(), Error> {
    let (start, stream) =
        peek(encoding::unmarked(compression::open(file)?)?, encoding::HEAD_BYTES)?;
    if let Some(what) = encoding::not_text(&start) {
        remarks.note(format!("it seems to be {what}, and its bytes are served as they are"));
    }
    let mut has_line_feed: bool = false;
    scan(stream, |piece: &[u8]| {
        has_line_feed = piece.contains(&b'\n');
        !has_line_feed
    })?;
    let line_end: u8 = if has_line_feed { b'\n' } else { b'\r' };
    let (mut stream, mut record) = (encoding::unmarked(compression::open(file)?)?, Vec::new());
    for index in 0.. {
        record.clear();
        let mut bounded = stream.by_ref().take(most_bytes + 1);
        if bounded.read_until(line_end, &mut record).map_err(unreadable)? == 0 {
            break;
        }
        sink(Entry { address: Address::of_index(index), line: index + 1, record: &record })?;
    }
    Ok(())
}
