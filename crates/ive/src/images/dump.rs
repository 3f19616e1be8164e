//! Reading the responses out of dumped memories.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use ive::files::about;
use ive_backend::{Filed, ForFiled, for_filed};
use ive_cli::{Failure, open_stream, unreadable};
use ive_compiler::Compiled;
use ive_config::Config;
use ive_isa::Transfer;
use ive_store::{Parameters, Query, Reply};

use super::manifest::{FILE, Image, Manifest, Place, Span};
use super::stamp::{Stamp, sha256};
use super::words::{Beats, paths, read_dump};
use super::{BEAT, hexadecimal};

/// Several times the largest ciphertext.
const MOST_PLANE_BYTES: u64 = 1 << 20;

/// More than any query or program.
const MOST_FILE_BYTES: u64 = 2 << 30;

/// The response to each query of an export, from the dumps in its folder.
pub(crate) fn read_replies(manifest: &Manifest, folder: &Path) -> Result<Vec<Reply>, Failure> {
    let path: PathBuf = folder.join(FILE);
    if manifest.is_altered {
        return Err(refuse(&path, "it has been changed since it was written; export again"));
    } else if manifest.stamp.is_none() {
        eprintln!(
            "note: {} has no stamp, so nothing shows that the dumps are of this export's run",
            path.display()
        );
    }
    let query = |Place { query, .. }: &Place| {
        Query::read(&exported(manifest, folder, query)?[..]).map_err(about(&folder.join(query)))
    };
    let queries: Vec<Query> = manifest.responses.iter().map(query).collect::<Result<_, _>>()?;
    let export = Export { manifest, folder, queries };
    match &manifest.program {
        Some(program) => for_filed(export.queries[0].parameters(), Spread(&export, program)),
        None => export.replies_by_planes(),
    }
}

/// The bytes of a file of the export, unless another has taken its place.
fn exported(manifest: &Manifest, folder: &Path, name: &str) -> Result<Vec<u8>, Failure> {
    let (path, mut bytes): (PathBuf, Vec<u8>) = (folder.join(name), Vec::new());
    let read = open_stream(&path)?.take(MOST_FILE_BYTES).read_to_end(&mut bytes);
    read.map_err(|error| unreadable(&path, error))?;
    let is_own = |stamp: &Stamp| stamp.files_sha256.get(name) == Some(&sha256(&bytes));
    if manifest.stamp.as_ref().is_none_or(is_own) {
        return Ok(bytes);
    }
    Err(refuse(&path, "it is not the file that was exported; put that back, or export again"))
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
        let Manifest { responses, dump, stamp, .. } = self.manifest;
        let mark =
            |own: &Place| (own.core, Span { address: own.query_address, bytes: BEAT as u64 });
        let mut spans: Vec<(usize, Span)> =
            responses.iter().map(mark).chain(results.iter().copied()).collect();
        // Every core has a share of the database, but a host need save only those with results.
        let (saved, unsaved): (Vec<&Image>, Vec<&Image>) = dump.iter().partition(|image| {
            spans.iter().any(|(core, _)| *core == image.core)
                || paths(image, self.folder).iter().any(|path: &PathBuf| path.is_file())
        });
        spans.extend(
            stamp.iter().flat_map(|own| saved.iter().map(|image| (image.core, own.span()))),
        );
        let mut dumps: BTreeMap<usize, (PathBuf, Beats)> = BTreeMap::new();
        for image in &saved {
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
        let stamps: Vec<Dumped> = marks.split_off(responses.len() + results.len());
        let found: Vec<Dumped> = marks.split_off(responses.len());
        let foreign = |path: &Path, why: String, core: usize| {
            let fix: &str = "run the chip on this export's images";
            Err(refuse(path, format!("{why}; {fix}, and dump core {core} again")))
        };
        for (Place { query, core, query_beat, .. }, own) in responses.iter().zip(&marks) {
            if hexadecimal(&own.bytes) != *query_beat {
                return foreign(&own.path, format!("it does not hold {query}"), *core);
            }
        }
        let Some(stamp) = stamp else { return Ok(found) };
        for (Image { core, .. }, own) in saved.into_iter().zip(&stamps) {
            if own.bytes != stamp.beat(*core) {
                return foreign(&own.path, "it is of another export or another core".into(), *core);
            }
        }
        for ((core, _), own) in results.iter().zip(&found) {
            if own.bytes.starts_with(&stamp.beat(*core)) {
                return Err(refuse(&own.path, NOT_RUN));
            }
        }
        if let Some(Image { core, .. }) = unsaved.first() {
            eprintln!(
                "note: core {core} has no dump, so nothing shows that it ran this export's image"
            );
        }
        Ok(found)
    }

    /// Whether these bytes of a result show that the chip has not run, where no stamp can. Data that
    /// is all zeros gives them too.
    fn is_blank(&self, result: &[u8]) -> bool {
        self.manifest.stamp.is_none() && result.iter().all(|byte: &u8| *byte == 0)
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
            if planes.iter().any(|plane: &Vec<u8>| self.is_blank(plane)) {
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

const NOT_RUN: &str = "it still has the image's zeros for a response; dump it after `irq` rises";

/// An export whose responses are found by the program in the file of this name.
struct Spread<'a>(&'a Export<'a>, &'a str);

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
        let Self(export @ Export { manifest, folder, .. }, name) = self;
        let parameters: &Parameters = export.queries[0].parameters();
        let compiled: Compiled = Compiled::read(&exported(manifest, folder, name)?[..])
            .map_err(|error| refuse(&folder.join(name), error))?;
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
            if export.is_blank(&dumped[0].bytes[..BEAT]) {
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
