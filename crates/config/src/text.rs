//! Text as editors save it, and names as people type them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

const MAX_FILE_BYTES: u64 = 1 << 20;

/// Reads UTF-8 or UTF-16, with any line ends. Keys and values are ASCII, so other encodings can
/// differ only in comments, and are read too.
pub(crate) fn read_text(path: &Path) -> Result<String, String> {
    let mut bytes: Vec<u8> = Vec::new();
    File::open(path)
        .and_then(|file: File| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error: std::io::Error| format!("{error}; name a readable file"))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err("it is over 1 MiB; name a TOML configuration file".to_owned());
    }
    let utf16 = |unit: fn([u8; 2]) -> u16| -> Option<String> {
        let (pairs, rest) = bytes.as_chunks::<2>();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| rest.is_empty())
    };
    let text: Option<String> = match bytes.as_slice() {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => Some(String::from_utf8_lossy(&bytes).into_owned()),
    };
    let text: String = text
        .filter(|text: &String| !text.contains('\0'))
        .ok_or("it is not UTF-8 or UTF-16 text; save it as UTF-8")?;
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// The name that `typed` is within two slips of, with or without its table.
pub(crate) fn nearest<'a>(
    typed: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let typed: String = typed.chars().take(100).flat_map(char::to_lowercase).collect();
    let tail = |name: &'_ str| name.split_once('.').map_or(name, |(_, tail)| tail).to_owned();
    // A key that is right but for its table counts as one slip.
    let distance = |name: &&str| -> usize {
        let slips = |a: &str, b: &str| strsim::osa_distance(a, b);
        slips(name, &typed)
            .min(slips(&tail(name), &typed))
            .min(1 + slips(&tail(name), &tail(&typed)))
    };
    names.into_iter().min_by_key(distance).filter(|name: &&str| distance(name) <= 2)
}
