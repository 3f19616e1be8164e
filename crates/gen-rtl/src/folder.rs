//! Writing Verilog into a folder that may hold a user's files too.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use ive_cli::write_atomically;
use ive_hdl::{GENERATED_MARK, Module};
use serde_json::{Value, json};

use crate::{Rtl, Top, Unit, fusesoc, register_map};

const MANIFEST: &str = "manifest.json";
const FILE_LIST: &str = "files.f";
const CORE_FILE: &str = "ive.core";
const C_HEADER: &str = "ive_registers.h";
const GENERATOR: &str = "gen-rtl";

/// Why a folder was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// A file that `gen-rtl` did not make is in the way. Nothing was written.
    #[error("{} was not written by gen-rtl; move it, or name another folder with --out", .0.display())]
    NotOurs(PathBuf),
    /// The file system refused.
    #[error("cannot write {}: {}; name a writable folder with --out", .0.display(), .1)]
    Io(PathBuf, io::Error),
}

pub(crate) fn file_name(module: &Module) -> String {
    format!("{}.v", module.name)
}

impl Rtl {
    /// The name and text of every file: one for each module, `files.f`, `manifest.json`, a FuseSoC
    /// core file and, with the chip, a C header of its registers.
    pub fn files(&self) -> BTreeMap<String, String> {
        let names: Vec<String> = self.file_names();
        let has_chip: bool = self.tops.iter().any(|top: &Top| top.unit == Unit::Chip);
        let manifest: Value = json!({
            "generator": GENERATOR,
            "format": 1,
            "config": self.config,
            "units": self.tops,
            "registers": has_chip.then(register_map::json),
            "files": names,
        });
        let list: String = names.iter().map(|name: &String| format!("{name}\n")).collect();
        let texts = self.modules.iter().map(|module: &Module| module.verilog.clone());
        (names.into_iter().zip(texts))
            .chain([(FILE_LIST.to_owned(), list), (MANIFEST.to_owned(), format!("{manifest:#}\n"))])
            .chain([(CORE_FILE.to_owned(), fusesoc::core_file(self))])
            .chain(has_chip.then(|| (C_HEADER.to_owned(), register_map::c_header(&self.config))))
            .collect()
    }

    pub(crate) fn file_names(&self) -> Vec<String> {
        self.modules.iter().map(file_name).collect()
    }

    /// Writes the files into `folder`, and removes the modules of an earlier run that are now stale.
    ///
    /// It replaces and removes only what it wrote, and leaves unchanged files untouched.
    pub fn write(&self, folder: &Path) -> Result<(), WriteError> {
        let files: BTreeMap<String, String> = self.files();
        let earlier: Option<Vec<String>> = earlier_files(folder);
        let is_ours = |name: &str| -> bool {
            match name {
                MANIFEST | FILE_LIST => earlier.is_some(),
                _ => {
                    fs::read_to_string(folder.join(name)).is_ok_and(|t| t.contains(GENERATED_MARK))
                }
            }
        };
        let exists = |name: &str| -> bool { folder.join(name).symlink_metadata().is_ok() };
        if let Some(name) = files.keys().find(|name: &&String| exists(name) && !is_ours(name)) {
            return Err(WriteError::NotOurs(folder.join(name)));
        }

        fs::create_dir_all(folder).map_err(|error| WriteError::Io(folder.to_owned(), error))?;
        for name in earlier.iter().flatten().filter(|n| !files.contains_key(*n) && is_ours(n)) {
            match fs::remove_file(folder.join(name)) {
                Err(error) if error.kind() != ErrorKind::NotFound => {
                    return Err(WriteError::Io(folder.join(name), error));
                }
                _ => {}
            }
        }
        // The manifest goes first: it is how the next run knows `files.f`, if this one is cut short.
        for name in [MANIFEST].into_iter().chain(files.keys().map(String::as_str)) {
            let (path, text): (PathBuf, &[u8]) = (folder.join(name), files[name].as_bytes());
            if !fs::read(&path).is_ok_and(|old: Vec<u8>| old == text) {
                write_atomically(&path, text).map_err(|error| WriteError::Io(path, error))?;
            }
        }
        Ok(())
    }
}

/// What an earlier run may have left and this one may not write, if the folder's manifest is ours.
fn earlier_files(folder: &Path) -> Option<Vec<String>> {
    let manifest: Value = serde_json::from_slice(&fs::read(folder.join(MANIFEST)).ok()?).ok()?;
    let is_plain = |name: &&str| Path::new(name).file_name().is_some_and(|file| file == *name);
    let names = manifest["files"].as_array()?.iter().filter_map(Value::as_str).filter(is_plain);
    (manifest["generator"] == GENERATOR)
        .then(|| names.chain([C_HEADER]).map(str::to_owned).collect())
}
