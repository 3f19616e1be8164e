//! Text as spreadsheets and editors save it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// How files start that people take for a table, and what they are.
const NOT_TEXT: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (b"\x1f\x8b\x08", "compressed with gzip"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
];

/// The lines of a file: its own bytes, less a byte-order mark. UTF-16 becomes UTF-8.
pub(crate) fn unmarked(mut bytes: Vec<u8>) -> Result<Vec<u8>, Error> {
    match Encoding::for_bom(&bytes) {
        Some((encoding, mark)) if encoding == UTF_8 => _ = bytes.drain(..mark),
        Some((encoding, mark)) => bytes = strictly(encoding, &bytes[mark..])?.into_bytes(),
        None => {}
    }
    Ok(bytes)
}

/// The text of a table, with `\n` for each line end. `notes` is told of a guess.
pub(crate) fn decode(
    bytes: Vec<u8>,
    label: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<String, Error> {
    if let Some((_, what)) = NOT_TEXT.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Error::Encoding(format!("it is {what}; save it as CSV in UTF-8")));
    }
    let text: String = match (Encoding::for_bom(&bytes), label) {
        (Some((encoding, mark)), _) => strictly(encoding, &bytes[mark..])?,
        (None, Some(label)) => strictly(named(label)?, &bytes)?,
        (None, None) => guess(bytes, notes)?,
    };
    Ok(match (text.contains('\r'), text.contains('\n')) {
        (false, _) => text,
        (true, true) => text.replace("\r\n", "\n"),
        (true, false) => text.replace('\r', "\n"),
    })
}

fn named(label: &str) -> Result<&'static Encoding, Error> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        Error::Encoding(format!(
            "there is no encoding `{label}`; use a name such as utf-8, windows-1251 or shift_jis"
        ))
    })
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Error> {
    let (text, has_errors) = encoding.decode_without_bom_handling(bytes);
    if !has_errors {
        return Ok(text.into_owned());
    }
    let line: usize = line_at(text.as_bytes(), text.find('\u{fffd}').unwrap_or(0));
    let name: &str = encoding.name();
    Err(Error::Encoding(format!("line {line} is not valid {name}; save the file again as UTF-8")))
}

fn guess(bytes: Vec<u8>, notes: &mut Vec<String>) -> Result<String, Error> {
    // In UTF-16 every separator, digit and Latin letter has a zero byte, always on one side.
    let start: &[u8] = &bytes[..bytes.len().min(4096)];
    let zeros = |side: usize| start.iter().skip(side).step_by(2).filter(|b| **b == 0).count();
    for (side, encoding) in [(1, UTF_16LE), (0, UTF_16BE)] {
        if 16 * zeros(side) > start.len() && zeros(side) > 4 * zeros(1 - side) {
            return strictly(encoding, &bytes);
        }
    }
    let error: std::string::FromUtf8Error = match String::from_utf8(bytes) {
        Ok(text) => return Ok(text),
        Err(error) => error,
    };
    let bytes: &[u8] = error.as_bytes();
    let line: usize = line_at(bytes, error.utf8_error().valid_up_to());
    if !looks_western(bytes) {
        return Err(Error::Encoding(format!(
            "line {line} is not UTF-8, and the file does not look like Windows-1252; save it as \
             UTF-8, or name its encoding with --encoding"
        )));
    }
    notes.push(format!("line {line} is not UTF-8, so the file was read as Windows-1252"));
    strictly(WINDOWS_1252, bytes)
}

/// Western text has its accents singly or in pairs, and they seldom happen to form UTF-8. Other
/// scripts have whole words outside ASCII, and a damaged UTF-8 file still has its valid characters.
fn looks_western(bytes: &[u8]) -> bool {
    let runs = || bytes.split(u8::is_ascii).filter(|run: &&[u8]| !run.is_empty());
    let long: usize = runs().filter(|run| run.len() > 2).count();
    let valid: usize = runs().filter(|run| std::str::from_utf8(run).is_ok()).count();
    2 * long < runs().count() && 10 * valid < runs().count()
}

/// The line, from 1, that has the byte at `offset`.
pub(crate) fn line_at(text: &[u8], offset: usize) -> usize {
    1 + text[..offset].iter().filter(|byte: &&u8| **byte == b'\n').count()
}
