//! The input and output files of a round trip, checked before any work is done.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use ive_cli::{Failure, write_atomically};

/// The length of the database file.
pub(crate) fn input_bytes(path: &Path) -> Result<u64, Failure> {
    let metadata: Metadata = fs::metadata(path).map_err(|error| unreadable(path, error))?;
    if metadata.is_file() { Ok(metadata.len()) } else { Err(unreadable(path, "it is not a file")) }
}

pub(crate) fn read_input(path: &Path) -> Result<Vec<u8>, Failure> {
    fs::read(path).map_err(|error: io::Error| unreadable(path, error))
}

fn unreadable(path: &Path, reason: impl std::fmt::Display) -> Failure {
    Failure::usage(format!("cannot read {}: {reason}; name a readable file", path.display()))
}

/// Where the records go.
pub(crate) enum Output {
    /// A file, replaced atomically. Links are resolved, so that they survive.
    File(PathBuf),
    /// A pipe or device, which must be written to and never replaced.
    Stream(PathBuf),
}

impl Output {
    pub(crate) fn new(path: &Path, input: &Path) -> Result<Self, Failure> {
        let refuse = |reason: &str| -> Failure {
            Failure::usage(format!("cannot write {}: {reason}; change --out", path.display()))
        };
        let names_folder: bool = path.to_string_lossy().ends_with(std::path::is_separator);
        if path.is_dir() || names_folder {
            return Err(refuse("it names a folder"));
        }
        if path.exists() && !path.is_file() {
            return Ok(Self::Stream(path.to_owned()));
        }
        if is_same_file(path, input) {
            return Err(refuse("it is the input file"));
        }
        let target: PathBuf = fs::canonicalize(path)
            .or_else(|_| std::path::absolute(path))
            .map_err(|error: io::Error| refuse(&error.to_string()))?;
        let folder: &Path = target.parent().unwrap_or(&target);
        tempfile::tempfile_in(folder).map_err(|error: io::Error| {
            refuse(&format!("its folder takes no new file ({})", error.kind()))
        })?;
        Ok(Self::File(target))
    }

    pub(crate) fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        let (path, result): (&Path, io::Result<()>) = match self {
            Self::File(path) => (path, write_atomically(path, bytes)),
            Self::Stream(path) => (path, fs::write(path, bytes)),
        };
        result.map_err(|error| Failure::failed(format!("cannot write {}: {error}", path.display())))
    }
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| -> Option<(u64, u64)> {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().map(|metadata: Metadata| (metadata.dev(), metadata.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| -> Option<PathBuf> { fs::canonicalize(path).ok() };
    identity(a).is_some_and(|first| Some(first) == identity(b))
}
