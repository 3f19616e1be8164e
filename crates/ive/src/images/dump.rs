//! Reading the responses out of dumped memories.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use ive::files::{about, read};
use ive_backend::{Filed, ForFiled, for_filed};
use ive_cli::{Failure, open_file, open_stream};
use ive_compiler::Compiled;
use ive_config::Config;
use ive_isa::Transfer;
use ive_store::{Parameters, Query, Reply};

use super::manifest::{Image, Manifest, Place, Span};
use super::{BEAT, hexadecimal};

/// The beats that are wanted of one dump, by address, with those that it has.
type Beats = BTreeMap<u64, Option<[u8; BEAT]>>;

type Reader = fn(File, &mut Beats) -> io::Result<()>;

/// Several times the largest ciphertext.
const MOST_PLANE_BYTES: u64 = 1 << 20;

/// The response to each query of an export, from the dumps in its folder.
pub(crate) fn read_replies(manifest: &Manifest, folder: &Path) -> Result<Vec<Reply>, Failure> {
    let queries = manifest
        .responses
        .iter()
        .map(|place: &Place| read(&folder.join(&place.query), Query::read));
    let export = Export { manifest, folder, queries: queries.collect::<Result<_, _>>()? };
    match &manifest.program {
        Some(program) => {
            for_filed(export.queries[0].parameters(), Spread(&export, folder.join(program)))
        }
        None => export.replies_by_planes(),
    }
}

struct Export<'a> {
    manifest: &'a Manifest,
    folder: &'a Path,
    queries: Vec<Query>,
}

/// Some bytes of a core's memory, and the dump that they are from.
struct Dumped {
    path: PathBuf,
    bytes: Vec<u8>,
}

fn refuse(path: &Path, why: impl std::fmt::Display) -> Failure {
    Failure::usage(format!("{}: {why}", path.display()))
}

impl Export<'_> {
    fn damaged(&self) -> Failure {
        Failure::usage(format!(
            "the manifest in {} is damaged; export again",
            self.folder.display()
        ))
    }

    /// Reads these results of each core, unless a dump is of another export or of no run.
    fn read(&self, results: &[(usize, Span)]) -> Result<Vec<Dumped>, Failure> {
        let mark =
            |own: &Place| (own.core, Span { address: own.query_address, bytes: BEAT as u64 });
        let spans: Vec<(usize, Span)> =
            self.manifest.responses.iter().map(mark).chain(results.iter().copied()).collect();
        let mut dumps: BTreeMap<usize, (PathBuf, Beats)> = BTreeMap::new();
        for image in &self.manifest.dump {
            let own = spans.iter().filter(|(core, _)| *core == image.core);
            let wanted: Beats =
                own.flat_map(|(_, span)| addresses(*span)).map(|at| (at, None)).collect();
            dumps.insert(image.core, read_dump(image, self.folder, wanted)?);
        }
        let dumped = |(core, span): &(usize, Span)| -> Result<Dumped, Failure> {
            let (path, beats): &(PathBuf, Beats) = dumps.get(core).ok_or_else(|| self.damaged())?;
            let beat = |address: u64| {
                beats[&address].ok_or_else(|| {
                    refuse(path, format!(
                        "the beat at byte {address:#x} is missing or unknown; dump the memory from \
                         address 0, at least as far as manifest.json says"
                    ))
                })
            };
            Ok(Dumped {
                path: path.clone(),
                bytes: addresses(*span).map(beat).collect::<Result<Vec<_>, _>>()?.concat(),
            })
        };
        let mut marks: Vec<Dumped> = spans.iter().map(dumped).collect::<Result<_, _>>()?;
        let results: Vec<Dumped> = marks.split_off(self.queries.len());
        for (Place { query, core, query_beat, .. }, Dumped { path, bytes }) in
            self.manifest.responses.iter().zip(&marks)
        {
            if hexadecimal(bytes) != *query_beat {
                return Err(refuse(
                    path,
                    format!(
                        "it does not hold {query}; run the chip on this export's images, and dump core {core} again"
                    ),
                ));
            }
        }
        Ok(results)
    }

    /// In the main scheme the manifest has the place of each ciphertext.
    fn replies_by_planes(&self) -> Result<Vec<Reply>, Failure> {
        let places = self.manifest.responses.iter();
        let spans: Vec<(usize, Span)> = places
            .clone()
            .flat_map(|own| own.planes.iter().map(|span| (own.core, *span)))
            .collect();
        if spans.iter().any(|(_, span)| span.bytes > MOST_PLANE_BYTES)
            || places.clone().any(|own| own.planes.is_empty())
        {
            return Err(self.damaged());
        }
        let mut all = self.read(&spans)?.into_iter();
        let reply = |(place, query): (&Place, &Query)| -> Result<Reply, Failure> {
            let (paths, planes): (Vec<PathBuf>, Vec<Vec<u8>>) =
                all.by_ref().take(place.planes.len()).map(|own| (own.path, own.bytes)).unzip();
            if planes.iter().any(|plane: &Vec<u8>| plane.iter().all(|byte: &u8| *byte == 0)) {
                return Err(refuse(&paths[0], NOT_RUN));
            }
            let response = ive_compiler::response_from_memory(query.parameters().layout(), &planes)
                .map_err(|error| {
                    refuse(&paths[0], format!("{error}; check FAULT_CAUSE, and dump it again"))
                })?;
            query.reply(&response).map_err(about(&paths[0]))
        };
        places.zip(&self.queries).map(reply).collect()
    }
}

const NOT_RUN: &str = "it has zeros for a response; dump it after `irq` rises";

/// An export whose responses are found by the program at this path.
struct Spread<'a>(&'a Export<'a>, PathBuf);

/// Why its responses cannot be read.
enum Unread {
    Program(ive_compiler::Error),
    Dump(Failure),
}

impl From<ive_compiler::Error> for Unread {
    fn from(error: ive_compiler::Error) -> Self {
        Self::Program(error)
    }
}

impl ForFiled for Spread<'_> {
    type Output = Result<Vec<Reply>, Failure>;

    fn run<S: Filed>(self) -> Self::Output {
        let Self(export, path) = self;
        let parameters: &Parameters = export.queries[0].parameters();
        let compiled: Compiled =
            Compiled::read(open_stream(&path)?).map_err(|error| refuse(&path, error))?;
        let chip = export.manifest.config["chip"].as_object().into_iter().flatten();
        let settings: Vec<String> =
            chip.map(|(key, value)| format!("chip.{key}={value}")).collect();
        let config: Option<Config> = parameters.layout().config().changed(&settings).ok();
        let layout = config
            .filter(|_| compiled.batch() == export.queries.len())
            .and_then(|own| parameters.layout_on(&own).ok());
        let fill = |downloads: &mut [Transfer]| -> Result<(), Unread> {
            let span = |own: &Transfer| {
                (own.core, Span { address: own.address, bytes: own.bytes.len() as u64 })
            };
            let dumped: Vec<Dumped> = export
                .read(&downloads.iter().map(span).collect::<Vec<_>>())
                .map_err(Unread::Dump)?;
            // The first core always has columns, and their sums start its results.
            if dumped[0].bytes[..BEAT].iter().all(|byte: &u8| *byte == 0) {
                return Err(Unread::Dump(refuse(&dumped[0].path, NOT_RUN)));
            }
            downloads.iter_mut().zip(dumped).for_each(|(own, dumped)| own.bytes = dumped.bytes);
            Ok(())
        };
        let responses = compiled
            .responses_from_memory::<S, Unread>(&layout.ok_or_else(|| export.damaged())?, fill);
        let responses: Vec<S::Response> = responses.map_err(|unread: Unread| match unread {
            Unread::Program(error) => {
                refuse(export.folder, format!("{error}; check FAULT_CAUSE, and dump it again"))
            }
            Unread::Dump(failure) => failure,
        })?;
        export
            .queries
            .iter()
            .zip(&responses)
            .map(|(query, own)| S::reply(query, own).map_err(about(export.folder)))
            .collect()
    }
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
