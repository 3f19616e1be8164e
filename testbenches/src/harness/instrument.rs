//! What a simulation can record about itself, whichever bench drives it.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

/// A record that each simulation of a design adds to a folder, as a new file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Instrument {
    /// Verilator's line and toggle counts, in its own format.
    Coverage(PathBuf),
    /// A line for each cycle, with every port in hexadecimal, in the order of the design's list.
    /// Inputs are as the clock's edge found them, and outputs as it left them.
    Ports(PathBuf),
}

/// A new file in `folder`.
pub(super) fn new_file(folder: &Path) -> (File, PathBuf) {
    let file = tempfile::Builder::new().prefix("run-").tempfile_in(folder);
    let kept = file.and_then(|file| file.keep().map_err(|failure| failure.error));
    kept.unwrap_or_else(|error| panic!("cannot record in {}: {error}", folder.display()))
}

pub(super) fn write_line<'a>(
    file: &mut BufWriter<File>,
    ports: impl Iterator<Item = &'a [u8]>,
) -> io::Result<()> {
    for bytes in ports {
        bytes.iter().rev().try_for_each(|byte: &u8| write!(file, "{byte:02x}"))?;
        file.write_all(b" ")?;
    }
    file.write_all(b"\n")
}
