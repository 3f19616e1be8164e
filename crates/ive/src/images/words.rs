//! The two forms of a dumped memory.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use ive_cli::{Failure, open_file};

use super::BEAT;
use super::manifest::Image;

/// The beats that are wanted of one dump, by address, with those that it has.
pub(super) type Beats = BTreeMap<u64, Option<[u8; BEAT]>>;

type Reader = fn(File, &mut Beats) -> io::Result<()>;

/// Where a dump may be, in each form.
pub(super) fn paths(image: &Image, folder: &Path) -> [PathBuf; 2] {
    [&image.binary, &image.hex].map(|name| folder.join(name.as_deref().unwrap_or_default()))
}

/// Fills in those of `beats` that a core's dump has, and gives its path too.
pub(super) fn read_dump(
    image: &Image,
    folder: &Path,
    mut beats: Beats,
) -> Result<(PathBuf, Beats), Failure> {
    let [binary, hex]: [PathBuf; 2] = paths(image, folder);
    let both: String = format!("{} or {}", binary.display(), hex.display());
    let (path, fill): (PathBuf, Reader) = match (binary.is_file(), hex.is_file()) {
        (true, false) => (binary, from_binary),
        (false, true) => (hex, from_hex),
        (true, true) => {
            return Err(Failure::usage(format!("there are two dumps; delete {both}")));
        }
        (false, false) => {
            let core: usize = image.core;
            return Err(Failure::usage(format!(
                "core {core} has no dump; save its memory as {both}"
            )));
        }
    };
    fill(open_file(&path)?.0, &mut beats).map_err(|error: io::Error| {
        Failure::usage(format!("cannot read {}: {error}; dump it again", path.display()))
    })?;
    Ok((path, beats))
}

fn from_binary(mut file: File, beats: &mut Beats) -> io::Result<()> {
    let length: u64 = file.metadata()?.len();
    for (address, beat) in beats.range_mut(..(length + 1).saturating_sub(BEAT as u64)) {
        file.seek(SeekFrom::Start(*address))?;
        file.read_exact(beat.insert([0; BEAT]))?;
    }
    Ok(())
}

/// What `$writememh` writes: words, `//` comments, and `@` before the index of the next word.
fn from_hex(file: File, beats: &mut Beats) -> io::Result<()> {
    let mut address: u64 = 0;
    for (number, line) in (1..).zip(BufReader::new(file).lines()) {
        let line: String = line?.replace(['_', '\u{feff}'], "");
        let invalid =
            || io::Error::other(format!("line {number} is not a word of 512 bits in hexadecimal"));
        for word in line.split("//").next().unwrap_or_default().split_whitespace() {
            if let Some(index) = word.strip_prefix('@') {
                let index: u64 = u64::from_str_radix(index, 16).map_err(|_| invalid())?;
                address = index.saturating_mul(BEAT as u64);
                continue;
            }
            let is_digit = |c: char| -> bool { c.is_ascii_hexdigit() || "xXzZ".contains(c) };
            if word.len() != 2 * BEAT || !word.chars().all(is_digit) {
                return Err(invalid());
            }
            if let Some(beat) = beats.get_mut(&address) {
                let byte = |i: usize| u8::from_str_radix(&word[2 * i..][..2], 16).ok();
                let bytes: Option<Vec<u8>> = (0..BEAT).rev().map(byte).collect();
                *beat = bytes.and_then(|bytes: Vec<u8>| bytes.try_into().ok());
            }
            address = address.saturating_add(BEAT as u64);
        }
    }
    Ok(())
}
