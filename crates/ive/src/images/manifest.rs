//! `manifest.json`: what to load where, which registers to write, and what to read back.

use std::path::{Path, PathBuf};

use ive_cli::{Failure, is_plain};
use ive_compiler::LpddrPages;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::stamp::{self, Stamp};

pub(super) const FILE: &str = "manifest.json";
pub(super) const GENERATOR: &str = "ive export";
/// Format 2 has a [program](Manifest::program), and is written only where one is needed.
pub(super) const FORMATS: [u64; 2] = [1, 2];
pub(super) const PROGRAM_FILE: &str = "job.ivep";

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Manifest {
    pub(super) generator: String,
    pub(super) format: u64,
    /// The configuration of the chip that the program is for.
    pub(super) config: Value,
    /// What that chip's registers read as.
    pub(super) check: Vec<Access>,
    /// What to load into each core's memory.
    pub(crate) load: Vec<Image>,
    /// Which addresses of each are in the LPDDR, if the HBM has no room for them all.
    #[serde(default, skip_serializing_if = "LpddrPages::is_empty")]
    pub(super) lpddr: LpddrPages,
    /// What to write then, in order. The last starts the run.
    pub(super) write: Vec<Access>,
    /// What the registers read as once `irq` is high, if all went well.
    pub(super) done: Vec<Access>,
    /// What to save then.
    pub(super) dump: Vec<Image>,
    /// One for each query. While an export is under way there is none.
    pub(crate) responses: Vec<Place>,
    /// Where a response is spread over all the cores: the program file, whose memory map says how.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) program: Option<String>,
    /// What tells this export's dumps and files from any other's. Stored exports may have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) stamp: Option<Stamp>,
    /// Whether it is not as its stamp says that it was written.
    #[serde(skip)]
    pub(super) is_altered: bool,
    /// Every other file that the export wrote.
    pub(super) files: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Access {
    pub(super) name: String,
    pub(super) address: u32,
    pub(super) value: u32,
}

/// Part of a core's memory. The addresses are the core's own, to which the chip adds its base.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Span {
    pub(super) address: u64,
    pub(crate) bytes: u64,
}

impl Span {
    pub(super) fn end(self) -> u64 {
        self.address.saturating_add(self.bytes)
    }
}

/// The start of a core's memory, and its file in each form.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Image {
    pub(super) core: usize,
    #[serde(flatten)]
    pub(crate) span: Span,
    pub(super) binary: Option<String>,
    pub(super) hex: Option<String>,
}

/// Where a query's response will be.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Place {
    /// A copy of the query's file.
    pub(super) query: String,
    pub(super) core: usize,
    /// Where the query lies, and its first beat.
    pub(super) query_address: u64,
    pub(super) query_beat: String,
    /// One ciphertext for each polynomial of a record. There are none if the manifest has a program.
    pub(super) planes: Vec<Span>,
}

impl Manifest {
    pub(crate) fn read(folder: &Path) -> Result<Self, Failure> {
        let path: PathBuf = folder.join(FILE);
        let refuse = |why: String| Failure::usage(format!("cannot use {}: {why}", path.display()));
        let foreign = |why: String| refuse(format!("{why}; name a folder that `ive export` wrote"));
        let bytes: Vec<u8> = std::fs::read(&path).map_err(|error| foreign(error.to_string()))?;
        // An editor on Windows may have saved it with a byte-order mark.
        let value: Value =
            serde_json::from_slice(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes))
                .map_err(|error| foreign(error.to_string()))?;
        if value["generator"] != GENERATOR {
            return Err(foreign("it is another program's".to_owned()));
        }
        if FORMATS.iter().all(|format: &u64| value["format"] != *format) {
            return Err(refuse(format!(
                "its format is {}, not one of {FORMATS:?}; update ive",
                value["format"]
            )));
        }
        let mut manifest: Self = Self::deserialize(&value).map_err(|e| foreign(e.to_string()))?;
        let is_altered =
            |own: &Stamp| !value["stamp"].is_object() || own.sha256 != stamp::digest(value.clone());
        manifest.is_altered = manifest.stamp.as_ref().is_some_and(is_altered);
        let dumps = manifest.dump.iter().flat_map(|image| image.binary.iter().chain(&image.hex));
        let queries = manifest.responses.iter().map(|place: &Place| &place.query);
        match manifest
            .files
            .iter()
            .chain(dumps)
            .chain(queries)
            .chain(&manifest.program)
            .find(|name| !is_plain(name))
        {
            Some(name) => Err(foreign(format!("it names `{name}`, which is outside the folder"))),
            None => Ok(manifest),
        }
    }
}
