//! A VCD file in the making.

use std::fs::File;
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};

use tempfile::TempPath;
use verilated::vcd::Vcd;

use crate::Error;

/// Half a cycle of the 1 GHz clock, in the VCD's unit.
const HALF_CYCLE_PS: u64 = 500;

/// A waveform to record. A large design writes megabytes a cycle, so it covers a window.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VcdRequest {
    /// The file to write.
    pub path: PathBuf,
    /// The cycles to cover, counted from power-on. Cycle `n` starts at `n` ns.
    pub cycles: Range<u64>,
}

/// Writes beside its destination and moves there when finished.
pub(super) struct Waveform {
    vcd: Vcd,
    partial: TempPath,
    request: VcdRequest,
}

impl Waveform {
    /// Starts the file for a `vcd` that a model has been attached to.
    pub(super) fn open(mut vcd: Vcd, request: &VcdRequest) -> Result<Self, Error> {
        let destination: &Path = &request.path;
        if destination.exists() && !destination.is_file() {
            return Err(Error::file(destination)(io::Error::other("it is not a regular file")));
        }
        let folder: &Path = destination.parent().unwrap_or(destination);
        let partial: TempPath = tempfile::Builder::new()
            .make_in(folder, |path: &Path| File::create_new(path))
            .map_err(Error::file(destination))?
            .into_temp_path();
        vcd.open(&partial).map_err(Error::file(destination))?;
        Ok(Self { vcd, partial, request: request.clone() })
    }

    /// Records the present values, with the clock at `level` in `cycle`.
    pub(super) fn sample(&mut self, cycle: u64, level: u8) {
        if self.request.cycles.contains(&cycle) {
            self.vcd.dump((2 * cycle + u64::from(level)) * HALF_CYCLE_PS);
        }
    }

    pub(super) fn finish(self) -> Result<(), Error> {
        let Self { vcd, partial, request: VcdRequest { path, .. } } = self;
        drop(vcd);
        partial.persist(&path).map_err(|failure| Error::file(&path)(failure.error))
    }
}
