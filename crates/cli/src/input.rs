//! Inputs: files, pipes, and `-` for standard input.

use std::fmt::Display;
use std::fs::{File, Metadata};
use std::io::{self, Seek};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::Failure;
use crate::stream::{STDIN, Target, duplicate, follow, is_device};

static IS_STDIN_TAKEN: AtomicBool = AtomicBool::new(false);

/// The failure for an input that cannot be read.
pub fn unreadable(path: &Path, reason: impl Display) -> Failure {
    Failure::usage(format!("cannot read {}: {reason}; name a readable file", path.display()))
}

/// An input that is read once, from where it stands.
pub fn open_stream(path: &Path) -> Result<File, Failure> {
    let file: io::Result<File> = match follow(path, STDIN) {
        Ok(Target::Descriptor(STDIN)) if IS_STDIN_TAKEN.swap(true, Ordering::Relaxed) => {
            return Err(unreadable(path, "standard input is named twice"));
        }
        Ok(Target::Descriptor(number)) => duplicate(number),
        _ => File::open(path),
    };
    file.map_err(|error: io::Error| unreadable(path, error))
}

/// An input that is read in any order, and its length. A pipe is first copied to a temporary file.
pub fn open_file(path: &Path) -> Result<(File, u64), Failure> {
    let mut file: File = open_stream(path)?;
    let metadata: Metadata = file.metadata().map_err(|error| unreadable(path, error))?;
    if metadata.is_dir() || is_device(&metadata) && path.as_os_str() != "-" {
        return Err(unreadable(path, "it is not a file"));
    }
    if metadata.is_file() && metadata.len() > 0 && file.stream_position().is_ok_and(|at| at == 0) {
        return Ok((file, metadata.len()));
    }
    let mut spool = || -> io::Result<(File, u64)> {
        let mut copy: File = tempfile::tempfile()?;
        let length: u64 = io::copy(&mut file, &mut copy)?;
        copy.rewind().map(|()| (copy, length))
    };
    spool().map_err(|error: io::Error| {
        Failure::failed(format!(
            "cannot copy {} into {}: {error}; name a file, or set TMPDIR to a folder with room",
            path.display(),
            std::env::temp_dir().display()
        ))
    })
}
