//! Text as spreadsheets and editors save it, turned into UTF-8.

use std::io::{self, BufRead, Read, Seek};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Stream, buffered, compression, labels, peek, scan};
use crate::Error;
use crate::remarks::Remarks;

/// The start of a file that tells what it is.
pub(super) const HEAD_BYTES: u64 = 4096;

/// What people take for a table: where it has some bytes, those bytes, and what it is.
const NOT_TEXT: [(usize, &[u8], &str); 10] = [
    (0, b"PK\x03\x04", "a workbook or a zip archive"),
    (0, b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (0, b"\x1f\x8b\x08", "compressed many times over"),
    (0, b"\xfd7zXZ\0", "compressed with xz"),
    (4, b"1AY&SY", "compressed with bzip2"),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive"),
    (257, b"ustar\0", "a tar archive"),
    (257, b"ustar  \0", "a tar archive"),
    (0, b"\xff\xfe\0\0", "UTF-32"),
    (0, b"\0\0\xfe\xff", "UTF-32"),
];

/// What a file that starts so is, if it is not text that can be read.
pub(super) fn not_text(start: &[u8]) -> Option<&'static str> {
    let has = |at: usize, bytes: &[u8]| start.get(at..).is_some_and(|own| own.starts_with(bytes));
    NOT_TEXT.iter().find(|(at, bytes, _)| has(*at, bytes)).map(|(_, _, what)| *what)
}

/// A stream's own bytes, less a byte-order mark. UTF-16 that has one becomes UTF-8.
pub(super) fn unmarked(stream: Stream) -> Result<Stream, Error> {
    let (start, mut stream): (Vec<u8>, Stream) = peek(stream, 3)?;
    let (encoding, mark): (&Encoding, usize) = Encoding::for_bom(&start).unwrap_or((UTF_8, 0));
    stream.read_exact(&mut [0; 3][..mark]).map_err(super::unreadable)?;
    Ok(decoded(stream, encoding))
}

/// A file's text. If that was UTF-8 already, it is still to be checked. `remarks` is told of a guess.
pub(super) fn open<'a>(
    file: &'a mut (impl Read + Seek),
    label: Option<&str>,
    remarks: &mut Remarks,
) -> Result<Stream<'a>, Error> {
    let named: Option<&Encoding> = label.map(labels::named).transpose()?;
    let (start, stream): (Vec<u8>, Stream) = peek(compression::open(file)?, HEAD_BYTES)?;
    if let Some(what) = not_text(&start) {
        return Err(Error::Encoding(format!(
            "it is {what}; unpack it, or save it as text in UTF-8"
        )));
    } else if Encoding::for_bom(&start).is_some() {
        drop(stream);
        return unmarked(compression::open(file)?);
    }
    // In UTF-16 every separator, digit and Latin letter has a zero byte, always on one side.
    let zeros = |side: usize| start.iter().skip(side).step_by(2).filter(|b| **b == 0).count();
    let wide: Option<&Encoding> = [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(side, _)| 16 * zeros(*side) > start.len() && zeros(*side) > 4 * zeros(1 - side))
        .map(|(_, encoding)| encoding);
    // The name `utf-16` stands for either order of the bytes.
    let known: Option<&Encoding> = named.filter(|own| *own != UTF_16LE).or(wide).or(named);
    let encoding: &Encoding = known.map_or_else(|| guess(stream, remarks), Ok)?;
    Ok(decoded(compression::open(file)?, encoding))
}

pub(super) fn invalid(line: u64, encoding: &'static Encoding) -> Error {
    let name: &str = encoding.name();
    Error::Encoding(format!("line {line} is not valid {name}; save the file again as UTF-8"))
}

/// UTF-8 or Windows-1252, from all of a file.
fn guess(stream: Stream, remarks: &mut Remarks) -> Result<&'static Encoding, Error> {
    let mut survey: Survey = Survey::default();
    scan(stream, |piece: &[u8]| {
        survey.add(piece);
        true
    })?;
    survey.end_run();
    let Some(line) = survey.first_invalid else { return Ok(UTF_8) };
    if !survey.looks_western() {
        return Err(Error::Encoding(format!(
            "line {line} is not UTF-8, and the file does not look like Windows-1252; save it as \
             UTF-8, or name its encoding with --encoding"
        )));
    }
    remarks.note(format!("line {line} is not UTF-8, so the file was read as Windows-1252"));
    Ok(WINDOWS_1252)
}

/// Counts lines, whichever way they end.
#[derive(Default)]
struct LineEnds {
    feeds: u64,
    returns: u64,
}

impl LineEnds {
    fn add(&mut self, bytes: &[u8]) {
        let count = |end: u8| bytes.iter().filter(|byte: &&u8| **byte == end).count() as u64;
        (self.feeds, self.returns) = (self.feeds + count(b'\n'), self.returns + count(b'\r'));
    }

    /// The line that comes next, from 1.
    fn line(&self) -> u64 {
        1 + self.feeds.max(self.returns)
    }
}

/// A file's runs of bytes outside ASCII.
#[derive(Default)]
struct Survey {
    ends: LineEnds,
    run: Vec<u8>,
    runs: u64,
    long_runs: u64,
    valid_runs: u64,
    /// The line of the first that is not UTF-8.
    first_invalid: Option<u64>,
}

impl Survey {
    fn add(&mut self, piece: &[u8]) {
        if piece.is_ascii() {
            self.end_run();
            return self.ends.add(piece);
        }
        for alike in piece.chunk_by(|a: &u8, b: &u8| a.is_ascii() == b.is_ascii()) {
            if alike[0].is_ascii() {
                self.end_run();
                self.ends.add(alike);
            } else {
                self.run.extend(alike);
            }
        }
    }

    fn end_run(&mut self) {
        if self.run.is_empty() {
            return;
        }
        let is_valid: bool = std::str::from_utf8(&self.run).is_ok();
        self.runs += 1;
        self.long_runs += u64::from(self.run.len() > 2);
        self.valid_runs += u64::from(is_valid);
        self.first_invalid = self.first_invalid.or((!is_valid).then(|| self.ends.line()));
        self.run.clear();
    }

    /// Western text has its accents singly or in pairs, and they seldom happen to form UTF-8. Other
    /// scripts have whole words outside ASCII, and a damaged UTF-8 file still has its valid characters.
    fn looks_western(&self) -> bool {
        2 * self.long_runs < self.runs && 10 * self.valid_runs < self.runs
    }
}

fn decoded<'a>(source: Stream<'a>, encoding: &'static Encoding) -> Stream<'a> {
    if encoding == UTF_8 {
        return source;
    }
    let decoder: Option<Decoder> = Some(encoding.new_decoder_without_bom_handling());
    buffered(Decoding { source, decoder, ends: LineEnds::default() })
}

/// Decodes strictly. It must be read into room for a whole character.
struct Decoding<'a> {
    source: Stream<'a>,
    /// Until the source has ended.
    decoder: Option<Decoder>,
    ends: LineEnds,
}

impl Read for Decoding<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(decoder) = &mut self.decoder {
            let piece: &[u8] = self.source.fill_buf()?;
            let is_last: bool = piece.is_empty();
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(piece, buffer, is_last);
            self.source.consume(read);
            self.ends.add(&buffer[..written]);
            match result {
                DecoderResult::Malformed(..) => {
                    return Err(io::Error::other(invalid(self.ends.line(), decoder.encoding())));
                }
                DecoderResult::InputEmpty if is_last => self.decoder = None,
                _ => {}
            }
            if written > 0 {
                return Ok(written);
            }
        }
        Ok(0)
    }
}
