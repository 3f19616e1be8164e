//! The folder of Yosys's outputs, which any number of runs may share.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use tempfile::TempDir;

use crate::Error;
use crate::tool::{self, Files, YOSYS};

/// Where Yosys's netlists are kept: `IVE_SYNTH_CACHE`, or `ive/synth` in the user's cache folder.
pub fn default_cache() -> PathBuf {
    let setting = |name: &str| -> Option<PathBuf> {
        std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
    };
    setting("IVE_SYNTH_CACHE").unwrap_or_else(|| {
        let home = || setting("HOME").map(|home: PathBuf| home.join(".cache"));
        setting("XDG_CACHE_HOME").or_else(home).unwrap_or_else(std::env::temp_dir).join("ive/synth")
    })
}

#[derive(Clone)]
pub(crate) struct Cache(PathBuf);

impl Cache {
    pub(crate) fn open(folder: &Path) -> Result<Self, Error> {
        fs::create_dir_all(folder)
            .map_err(|error: io::Error| Error::Cache(folder.to_owned(), error))?;
        Ok(Self(folder.to_owned()))
    }

    /// The entry `name`. If it is absent, or fails gzip's checksum, `make` makes it.
    pub(crate) fn get_or_make(
        &self,
        name: &str,
        make: impl FnOnce() -> Result<String, Error>,
    ) -> Result<String, Error> {
        let failed = |error: io::Error| Error::Cache(self.0.clone(), error);
        // Runs that need the same entry wait for one Yosys. A run that dies frees its lock.
        let lock: File = File::create(self.0.join(format!("{name}.lock"))).map_err(failed)?;
        lock.lock().map_err(failed)?;
        let path: PathBuf = self.0.join(format!("{name}.gz"));
        if let Ok(text) = File::open(&path).map(GzDecoder::new).and_then(io::read_to_string) {
            return Ok(text);
        }
        let text: String = make()?;
        let mut packed: GzEncoder<Vec<u8>> = GzEncoder::new(Vec::new(), Compression::fast());
        packed.write_all(text.as_bytes()).map_err(failed)?;
        ive_cli::write_atomically(&path, &packed.finish().map_err(failed)?).map_err(failed)?;
        Ok(text)
    }

    /// The file `output` that Yosys's `script` for `module` writes, in a new folder with `files`.
    pub(crate) fn run_yosys(
        &self,
        files: &Files,
        script: &str,
        output: &str,
        module: &str,
    ) -> Result<String, Error> {
        let folder: TempDir = self.work_folder()?;
        tool::write_files(folder.path(), files)?;
        YOSYS.run(folder.path(), &["-q", script], module)?;
        let output: PathBuf = folder.path().join(output);
        fs::read_to_string(&output).map_err(Error::file(&output))
    }

    /// A new folder, for one run of a tool.
    pub(crate) fn work_folder(&self) -> Result<TempDir, Error> {
        TempDir::with_prefix_in("work-", &self.0)
            .map_err(|error| Error::Cache(self.0.clone(), error))
    }
}
