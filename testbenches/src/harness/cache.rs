//! The folder of built models.
//!
//! A model appears under its key by one rename, so it is whole or absent. A lock for each key makes
//! concurrent runs wait for one build; the system releases it if the builder is killed.

use std::fs::{self, DirEntry, File};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::Error;

/// `IVE_MODEL_CACHE`, or `verilated` in Cargo's target folder.
pub(super) fn default_folder() -> PathBuf {
    let setting = |name: &str| -> Option<PathBuf> {
        std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
    };
    setting("IVE_MODEL_CACHE").unwrap_or_else(|| {
        let beside_workspace = || Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("target");
        setting("CARGO_TARGET_DIR").unwrap_or_else(beside_workspace).join("verilated")
    })
}

/// The absolute path of the file `key`.`extension`. If it is absent, `build` makes it in an empty folder.
pub(super) fn get_or_build(
    folder: &Path,
    key: &str,
    extension: &str,
    build: impl FnOnce(&Path) -> Result<PathBuf, Error>,
) -> Result<PathBuf, Error> {
    fs::create_dir_all(folder).map_err(Error::file(folder))?;
    let folder: PathBuf = folder.canonicalize().map_err(Error::file(folder))?;
    let model: PathBuf = folder.join(format!("{key}.{extension}"));
    if model.exists() {
        return Ok(model);
    }
    let lock_path: PathBuf = folder.join(format!("{key}.lock"));
    let lock: File = File::create(&lock_path).map_err(Error::file(&lock_path))?;
    lock.lock().map_err(Error::file(&lock_path))?;
    if model.exists() {
        return Ok(model);
    }
    // Each attempt has a folder of its own, since a killed run's compilers may still be writing.
    let prefix: String = format!("{key}.build-");
    remove_abandoned(&folder, &prefix);
    let work: TempDir = TempDir::with_prefix_in(&prefix, &folder).map_err(Error::file(&folder))?;
    let built: PathBuf = build(work.path())?;
    File::open(&built).and_then(|file: File| file.sync_all()).map_err(Error::file(&built))?;
    fs::rename(&built, &model).map_err(Error::file(&model))?;
    Ok(model)
}

fn remove_abandoned(folder: &Path, prefix: &str) {
    let abandoned = |entry: &DirEntry| entry.file_name().to_string_lossy().starts_with(prefix);
    for entry in fs::read_dir(folder).into_iter().flatten().flatten().filter(abandoned) {
        // What cannot be removed only takes up space.
        fs::remove_dir_all(entry.path()).ok();
    }
}
