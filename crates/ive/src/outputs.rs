//! Output files that replace only their own kind.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ive_cli::{Failure, write_atomically};

/// How much of a file shows what kind it is.
const HEAD_BYTES: u64 = 256;

/// A path that is free, or that holds an earlier output of the same kind.
pub(crate) struct OwnFile(PathBuf);

impl OwnFile {
    /// Checks `path` before any work is done. `is_kind` knows the start of a file of this `kind`.
    pub(crate) fn claim(
        path: &Path,
        kind: &str,
        is_kind: impl Fn(&[u8]) -> bool,
    ) -> Result<Self, Failure> {
        let refuse =
            |why: String| Failure::usage(format!("cannot write {}: {why}", path.display()));
        if path.symlink_metadata().is_err() {
            let folder: &Path =
                path.parent().filter(|p| !p.as_os_str().is_empty()).unwrap_or(".".as_ref());
            let claim = || Self(path.to_owned());
            return folder
                .is_dir()
                .then(claim)
                .ok_or_else(|| refuse("its folder does not exist; create it".into()));
        }
        let mut head: Vec<u8> = Vec::new();
        let is_read: bool = path.is_file()
            && File::open(path)
                .and_then(|file| file.take(HEAD_BYTES).read_to_end(&mut head))
                .is_ok();
        if !is_read || !(head.is_empty() || is_kind(&head)) {
            return Err(refuse(format!(
                "it exists and is not {kind} from ive; move it, or choose another name"
            )));
        }
        path.canonicalize().map(Self).map_err(|error: io::Error| refuse(error.to_string()))
    }

    pub(crate) fn write(&self, contents: &[u8]) -> Result<(), Failure> {
        write_atomically(&self.0, contents)
            .map_err(|error| Failure::failed(format!("cannot write {}: {error}", self.0.display())))
    }
}
