//! Opening inputs and claiming outputs, with messages that name the file.

use std::fs::File;
use std::path::{Path, PathBuf};

use ive_cli::{Failure, Output, open_stream, unreadable};
use ive_pir::Error;
use ive_store::{FileError, Kind};

/// One of our files, which may come through a pipe.
pub fn read<T>(path: &Path, parse: impl FnOnce(File) -> Result<T, Error>) -> Result<T, Failure> {
    parse(open_stream(path)?).map_err(about(path))
}

/// For `map_err`: an error that is the fault of this file.
pub fn about<Cause: Into<Error>>(path: &Path) -> impl Fn(Cause) -> Failure {
    move |cause: Cause| match cause.into() {
        Error::Read(error) => unreadable(path, error),
        error @ Error::Memory(_) => Failure::usage(error),
        error @ Error::Table(ive_table::Error::Spill(_)) => Failure::failed(error),
        error @ Error::NotFound { .. } => Failure::not_found(error),
        error @ (Error::File(FileError::Garbled | FileError::Forged) | Error::Write(_)) => {
            Failure::failed(format!("{}: {error}", path.display()))
        }
        error => Failure::usage(format!("{}: {error}", path.display())),
    }
}

/// Where a file of this kind goes. It may replace only another.
pub fn output(path: &Path, kind: Kind) -> Result<Output, Failure> {
    Output::of_kind(path, &format!("a {kind}"), |head: &[u8]| Kind::of(head) == Some(kind))
}

/// Where a batch's responses go, each to a file of its own. A stream takes any number, in order.
pub fn response_outputs(paths: &[PathBuf]) -> Result<Vec<Output>, Failure> {
    let outputs: Vec<Output> =
        paths.iter().map(|path| output(path, Kind::Response)).collect::<Result<_, _>>()?;
    Output::check_apart(outputs.iter().filter(|output| !output.is_stream()), &[]).map(|()| outputs)
}

/// Where records go. They can be any bytes, so they may replace any file but an input or one of ours.
pub fn records_output(path: &Path, inputs: &[&Path]) -> Result<Output, Failure> {
    let output: Output =
        Output::replacing(path, |head| Kind::of(head).map(|kind| format!("it is a {kind}")))?;
    Output::check_apart([&output], inputs).map(|()| output)
}
