//! Reading the responses out of dumped memories.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use ive::files::{about, read};
use ive_cli::{Failure, open_file};
use ive_store::{Query, Reply};

use super::manifest::{Image, Manifest, Place, Span};
use super::{BEAT, hexadecimal};

/// The beats that are wanted of one dump, by address, with those that it has.
type Beats = BTreeMap<u64, Option<[u8; BEAT]>>;

type Reader = fn(File, &mut Beats) -> io::Result<()>;

/// Several times the largest ciphertext.
const MOST_PLANE_BYTES: u64 = 1 << 20;

/// The response to each query of an export, from the dumps in its folder.
pub(crate) fn read_replies(manifest: &Manifest, folder: &Path) -> Result<Vec<Reply>, Failure> {
    let damaged =
        || Failure::usage(format!("the manifest in {} is damaged; export again", folder.display()));
    let mut dumps: BTreeMap<usize, (PathBuf, Beats)> = BTreeMap::new();
    for image in &manifest.dump {
        let places = manifest.responses.iter().filter(|place: &&Place| place.core == image.core);
        let spans: Vec<Span> = places.flat_map(spans).collect();
        if spans.iter().any(|span: &Span| span.bytes > MOST_PLANE_BYTES) {
            return Err(damaged());
        }
        let wanted: Beats = spans.into_iter().flat_map(addresses).map(|at| (at, None)).collect();
        dumps.insert(image.core, read_dump(image, folder, wanted)?);
    }
    let reply = |place: &Place| -> Result<Reply, Failure> {
        let (path, beats): &(PathBuf, Beats) = dumps.get(&place.core).ok_or_else(damaged)?;
        let refuse = |why: String| Failure::usage(format!("{}: {why}", path.display()));
        let beat = |address: u64| {
            beats[&address].ok_or_else(|| {
                refuse(format!(
                    "the beat at byte {address:#x} is missing or unknown; dump the memory from \
                     address 0, at least as far as manifest.json says"
                ))
            })
        };
        let bytes = |span: Span| addresses(span).map(beat).collect::<Result<Vec<_>, Failure>>();
        let mut parts: Vec<Vec<u8>> =
            spans(place).map(|span| Ok(bytes(span)?.concat())).collect::<Result<_, Failure>>()?;
        if hexadecimal(&parts.remove(0)) != place.query_beat {
            return Err(refuse(format!(
                "it does not hold {}; run the chip on this export's images, and dump core {} again",
                place.query, place.core
            )));
        }
        if parts.iter().any(|plane: &Vec<u8>| plane.iter().all(|byte: &u8| *byte == 0)) {
            return Err(refuse(
                "it has zeros for a response; dump it after `irq` rises".to_owned(),
            ));
        }
        let query: Query = read(&folder.join(&place.query), Query::read)?;
        let response = ive_compiler::response_from_memory(query.parameters().layout(), &parts)
            .map_err(|error| refuse(format!("{error}; check FAULT_CAUSE, and dump it again")))?;
        query.reply(&response).map_err(about(path))
    };
    manifest.responses.iter().map(reply).collect()
}

/// The query's first beat, then each plane of its response.
fn spans(place: &Place) -> impl Iterator<Item = Span> {
    let first = Span { address: place.query_address, bytes: BEAT as u64 };
    [first].into_iter().chain(place.planes.iter().copied())
}

fn addresses(span: Span) -> impl Iterator<Item = u64> {
    (span.address..span.end()).step_by(BEAT)
}

fn read_dump(image: &Image, folder: &Path, mut beats: Beats) -> Result<(PathBuf, Beats), Failure> {
    let [binary, hex]: [PathBuf; 2] =
        [&image.binary, &image.hex].map(|name| folder.join(name.as_deref().unwrap_or_default()));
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
