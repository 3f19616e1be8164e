//! Opening inputs and claiming outputs, with messages that name the file.

use std::fmt::Display;
use std::fs::File;
use std::path::{Path, PathBuf};

use ive_cli::{Failure, Output};
use ive_golden::Error;
use ive_golden::files::{FileError, Kind};

fn unreadable(path: &Path, reason: impl Display) -> Failure {
    Failure::usage(format!("cannot read {}: {reason}; name a readable file", path.display()))
}

/// A regular file, and its length.
pub fn open_file(path: &Path) -> Result<(File, u64), Failure> {
    let metadata: std::fs::Metadata = path.metadata().map_err(|error| unreadable(path, error))?;
    if !metadata.is_file() {
        return Err(unreadable(path, "it is not a file"));
    }
    Ok((File::open(path).map_err(|error| unreadable(path, error))?, metadata.len()))
}

/// One of our files, which may come through a pipe.
pub fn read<T>(path: &Path, parse: impl FnOnce(File) -> Result<T, Error>) -> Result<T, Failure> {
    parse(File::open(path).map_err(|error| unreadable(path, error))?).map_err(about(path))
}

/// For `map_err`: an error that is the fault of this file.
pub fn about(path: &Path) -> impl Fn(Error) -> Failure {
    move |error: Error| match error {
        Error::Read(error) => unreadable(path, error),
        Error::File(FileError::Garbled) => Failure::failed(format!("{}: {error}", path.display())),
        _ => Failure::usage(format!("{}: {error}", path.display())),
    }
}

/// Where a file of this kind goes. It may replace only another.
pub fn output(path: &Path, kind: Kind) -> Result<Output, Failure> {
    Output::of_kind(path, &format!("a {kind}"), |head: &[u8]| Kind::of(head) == Some(kind))
}

/// Where a batch's responses go, each to a file of its own.
pub fn response_outputs(paths: &[PathBuf]) -> Result<Vec<Output>, Failure> {
    let outputs: Vec<Output> =
        paths.iter().map(|path| output(path, Kind::Response)).collect::<Result<_, _>>()?;
    Output::check_apart(&outputs, &[]).map(|()| outputs)
}

/// Where records go. They can be any bytes, so they may replace any file but an input or one of ours.
pub fn records_output(path: &Path, inputs: &[&Path]) -> Result<Output, Failure> {
    let output: Output =
        Output::replacing(path, |head| Kind::of(head).map(|kind| format!("it is a {kind}")))?;
    Output::check_apart([&output], inputs).map(|()| output)
}
