//! The committed files of figures.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use ive_cli::{Failure, write_atomically};
use ive_synth::Error;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::entries::Entry;

/// A JSON file that has each design's figures under its name.
#[derive(Clone, Copy)]
pub(crate) struct Store(&'static str);

pub(crate) const RESULTS: Store = Store("results.json");
pub(crate) const LAYOUTS: Store = Store("layouts.json");
pub(crate) const FLOORPLANS: Store = Store("floorplans.json");
pub(crate) const FPGAS: Store = Store("fpga.json");
pub(crate) const MODEL_BLOCKS: Store = Store("blocks.json");
pub(crate) const MODEL_CHECKS: Store = Store("checks.json");

impl Store {
    pub(crate) fn load<T: DeserializeOwned>(self) -> Result<BTreeMap<String, T>, Failure> {
        serde_json::from_str(&read(self.0)?).map_err(|error: serde_json::Error| {
            Failure::failed(format!("synth/{} is damaged: {error}; restore it from git", self.0))
        })
    }

    /// The entries that have no figures for today's Verilog.
    pub(crate) fn stale(self, entries: &[Entry]) -> Result<Vec<Entry>, Failure> {
        let all: BTreeMap<String, Value> = self.load()?;
        let is_stale = |entry: &&Entry| -> bool {
            all.get(entry.name)
                .is_none_or(|old| old["verilog_sha256"] != entry.design().verilog_sha256())
        };
        Ok(entries.iter().filter(is_stale).copied().collect())
    }

    /// Stores one design's figures, and drops those whose names are no longer `known`.
    pub(crate) fn put(self, name: &str, figures: Value, known: &[&str]) -> Result<(), Failure> {
        // The file is replaced whole, so runs side by side take turns by its neighbour.
        let turn: PathBuf = path("Cargo.toml");
        let _lock: File = (File::open(&turn).and_then(|file: File| file.lock().map(|()| file)))
            .map_err(|error| Error::File(turn, error))?;
        let mut all: BTreeMap<String, Value> = self.load()?;
        all.retain(|name: &String, _| known.contains(&name.as_str()));
        all.insert(name.to_owned(), figures);
        write(self.0, format!("{:#}\n", serde_json::json!(all)).as_bytes())
    }
}

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

pub(crate) fn read(name: &str) -> Result<String, Error> {
    fs::read_to_string(path(name)).map_err(|error| Error::File(path(name), error))
}

pub(crate) fn write(name: &str, bytes: &[u8]) -> Result<(), Failure> {
    Ok(write_atomically(&path(name), bytes).map_err(|error| Error::File(path(name), error))?)
}
