//! A VCD file in the making.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use tempfile::TempPath;
use verilated::vcd::Vcd;

use crate::Error;

/// Half a cycle of the 1 GHz clock, in the VCD's unit.
const HALF_CYCLE_PS: u64 = 500;

/// Writes beside its destination and moves there when finished.
pub(super) struct Waveform {
    vcd: Vcd,
    partial: TempPath,
    destination: PathBuf,
    time_ps: u64,
}

impl Waveform {
    /// Starts the file for a `vcd` that a model has been attached to.
    pub(super) fn open(mut vcd: Vcd, destination: &Path) -> Result<Self, Error> {
        if destination.exists() && !destination.is_file() {
            return Err(Error::file(destination)(io::Error::other("it is not a regular file")));
        }
        let folder: &Path = destination.parent().unwrap_or(destination);
        let partial: TempPath = tempfile::Builder::new()
            .make_in(folder, |path: &Path| File::create_new(path))
            .map_err(Error::file(destination))?
            .into_temp_path();
        vcd.open(&partial).map_err(Error::file(destination))?;
        Ok(Self { vcd, partial, destination: destination.to_owned(), time_ps: 0 })
    }

    /// Records the present values, and moves on by half a cycle.
    pub(super) fn sample(&mut self) {
        self.vcd.dump(self.time_ps);
        self.time_ps += HALF_CYCLE_PS;
    }

    pub(super) fn finish(self) -> Result<(), Error> {
        let Self { vcd, partial, destination, .. } = self;
        drop(vcd);
        partial.persist(&destination).map_err(|failure| Error::file(&destination)(failure.error))
    }
}
