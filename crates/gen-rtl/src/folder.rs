//! Writing Verilog into a folder that may hold a user's files too.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use ive_cli::{is_plain, write_atomically};
use ive_hdl::{GENERATED_MARK, Module};
use serde_json::{Value, json};

use crate::memories::Memory;
use crate::{Rtl, Top, Unit, c_names, fusesoc, register_map};

const MANIFEST: &str = "manifest.json";
const FILE_LIST: &str = "files.f";
const CORE_FILE: &str = "ive.core";
const C_HEADER: &str = "ive_registers.h";
const C_DRIVER: [(&str, &str); 2] = [
    ("ive_driver.h", include_str!("../c/ive_driver.h")),
    ("ive_driver.c", include_str!("../c/ive_driver.c")),
];
pub(crate) const HIERARCHY: &str = "hierarchical.vlt";
const GENERATOR: &str = "gen-rtl";

/// What ends each Verilog file.
///
/// Verilator refuses a design in which only some modules have a `timescale`. Giving ours one would
/// break the users' that have none. A unit of time outside any module serves all that lack one.
pub(crate) const TIME_UNIT: &str = "
// This module has no delays. It suits a design with a timescale, and one without.
`ifdef VERILATOR
`begin_keywords \"1800-2005\"
timeunit 1ns;
`end_keywords
`endif
";

/// Why a folder was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// A file that `gen-rtl` did not make is in the way. Nothing was written.
    #[error("{} was not written by gen-rtl; move it, or name another folder with --out", .0.display())]
    NotOurs(PathBuf),
    /// A memory's file is no longer as `gen-rtl` wrote it. Nothing was written.
    #[error("{} is not gen-rtl's own memory; keep it with --external-memories, or delete it", .0.display())]
    OwnMemory(PathBuf),
    /// The file system refused.
    #[error("cannot write {}: {}; name a writable folder with --out", .0.display(), .1)]
    Io(PathBuf, io::Error),
}

pub(crate) fn file_name(module: &Module) -> String {
    format!("{}.v", module.name)
}

/// A folder as the shell's `cd` takes it.
pub(crate) fn quoted(folder: &Path) -> String {
    let folder: String = folder.display().to_string();
    let is_plain = |c: char| -> bool { c.is_ascii_alphanumeric() || "/._-".contains(c) };
    match folder.chars().all(is_plain) && !folder.starts_with('-') {
        true => folder,
        false => format!("-- '{}'", folder.replace('\'', r"'\''")),
    }
}

impl Rtl {
    /// The name and text of every file: one for each module, `files.f`, `manifest.json`, a FuseSoC
    /// core file, any benches and, with the chip, its C header and driver and Verilator's configuration file.
    pub fn files(&self) -> BTreeMap<String, String> {
        let names: Vec<String> = self.file_names();
        let has_chip: bool = self.chip().is_some();
        let mut manifest: Value = json!({
            "generator": GENERATOR,
            "format": 1,
            "config": self.config,
            "primes": self.primes.moduli(),
            "roots": self.primes.roots(),
            "units": self.tops,
            "registers": has_chip.then(register_map::json),
            "files": names,
            "prefix": self.prefix,
            "external_memories": self.external_memories,
        });
        if !self.vectors.is_empty() {
            manifest["benches"] = self.bench_entries().into();
        }
        let list: String = names.iter().map(|name: &String| format!("{name}\n")).collect();
        let texts = self.modules.iter().map(|module: &Module| module.verilog.clone() + TIME_UNIT);
        (names.into_iter().zip(texts))
            .chain([(FILE_LIST.to_owned(), list), (MANIFEST.to_owned(), format!("{manifest:#}\n"))])
            .chain([(CORE_FILE.to_owned(), fusesoc::core_file(self))])
            .chain(has_chip.then(|| self.chip_files()).into_iter().flatten())
            .chain(self.bench_files())
            .collect()
    }

    pub(crate) fn chip(&self) -> Option<&Top> {
        self.tops.iter().find(|top: &&Top| top.unit == Unit::Chip)
    }

    fn chip_files(&self) -> Vec<(String, String)> {
        let hierarchy: String = format!(
            "`verilator_config\n{GENERATED_MARK}\n// With --hierarchical, Verilator handles the core \
             once for all its instances.\nhier_block -module \"{}ive_core\"\n",
            self.prefix
        );
        let driver = C_DRIVER.map(|(name, text)| (name, format!("{GENERATED_MARK}\n{text}")));
        (driver.into_iter().chain([(C_HEADER, register_map::c_header(&self.config))]))
            .map(|(name, text)| (name.to_owned(), c_names::prefixed(name, &text, &self.prefix)))
            .chain([(HIERARCHY.to_owned(), hierarchy)])
            .collect()
    }

    /// The shell command that lints the chip, or else the last unit, once it is in `folder`.
    ///
    /// Verilator ignores a hierarchy under `--lint-only`, and flattens all the cores. So the chip
    /// goes on to C++ that is never compiled, which gives the same warnings.
    pub fn lint_command(&self, folder: &Path) -> Option<String> {
        let top: &Top = self.chip().or(self.tops.last())?;
        let folder: String = quoted(folder);
        let mode: String = match top.unit {
            Unit::Chip => format!("--cc --hierarchical {HIERARCHY} --Mdir \"$(mktemp -d)\""),
            _ => "--lint-only".to_owned(),
        };
        Some(format!(
            "(cd {folder} && verilator {mode} -f {FILE_LIST} --top-module {})",
            top.module
        ))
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
                _ => fs::read_to_string(folder.join(name)).is_ok_and(|text: String| {
                    match Memory::in_file(name) {
                        // The user may have started from ours.
                        Some(memory) => self.external_memories.is_none() && memory.is_ours(&text),
                        None => text.contains(GENERATED_MARK),
                    }
                }),
            }
        };
        let exists = |name: &str| -> bool { folder.join(name).symlink_metadata().is_ok() };
        if let Some(name) = files.keys().find(|name: &&String| exists(name) && !is_ours(name)) {
            let path: PathBuf = folder.join(name);
            return Err(match Memory::in_file(name) {
                Some(_) => WriteError::OwnMemory(path),
                None => WriteError::NotOurs(path),
            });
        }

        fs::create_dir_all(folder).map_err(|error| WriteError::Io(folder.to_owned(), error))?;
        // A link is the user's, even if it leads to a file of ours.
        let is_stale = |name: &&String| {
            !files.contains_key(*name) && is_ours(name) && !folder.join(name).is_symlink()
        };
        for name in earlier.iter().flatten().filter(is_stale) {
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
    let benches = manifest["benches"].as_array().into_iter().flatten();
    let names = (manifest["files"].as_array()?.iter())
        .chain(benches.flat_map(|entry: &Value| [&entry["bench"], &entry["vectors"]]))
        .filter_map(Value::as_str)
        .filter(|name| is_plain(name));
    (manifest["generator"] == GENERATOR).then(|| {
        names
            .chain([C_HEADER, HIERARCHY])
            .chain(C_DRIVER.map(|(name, _)| name))
            .map(str::to_owned)
            .collect()
    })
}
