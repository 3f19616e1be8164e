//! A VCD file in the making.

use std::ffi::{CString, c_void};
use std::fs::File;
use std::io;
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use ive_cli::{Failure, Output};
use tempfile::TempPath;

use super::model::VcdShim;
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

/// Verilator writes to a path of its own, which is copied to the destination when finished.
pub(super) struct Waveform {
    shim: VcdShim,
    vcd: *mut c_void,
    partial: TempPath,
    output: Output,
    request: VcdRequest,
}

impl Waveform {
    /// Starts the file.
    ///
    /// # Safety
    /// `instance` is of the model that `shim` came from, and lives until [`finish`](Self::finish).
    pub(super) unsafe fn open(
        shim: VcdShim,
        instance: *mut c_void,
        request: &VcdRequest,
    ) -> Result<Self, Error> {
        let destination: &Path = &request.path;
        let output: Output =
            Output::replacing(destination, |_| None).map_err(about(destination))?;
        let beside: Option<&Path> = output.path().parent().filter(|_| !output.is_stream());
        let folder: PathBuf = beside.map_or_else(std::env::temp_dir, Path::to_owned);
        let partial: TempPath = tempfile::Builder::new()
            .make_in(folder, |path: &Path| File::create_new(path))
            .map_err(Error::file(destination))?
            .into_temp_path();
        let path: CString = CString::new(partial.as_os_str().as_bytes()).expect("the file exists");
        // SAFETY: the caller vouches for the instance, and the path ends with a zero.
        let vcd: *mut c_void = unsafe { (shim.open)(instance, path.as_ptr()) };
        Ok(Self { shim, vcd, partial, output, request: request.clone() })
    }

    /// Records the present values, with the clock at `level` in `cycle`.
    pub(super) fn sample(&mut self, cycle: u64, level: u8) {
        if self.request.cycles.contains(&cycle) {
            // SAFETY: the VCD is open until `finish`.
            unsafe { (self.shim.dump)(self.vcd, (2 * cycle + u64::from(level)) * HALF_CYCLE_PS) }
        }
    }

    pub(super) fn finish(self) -> Result<(), Error> {
        let Self { shim, vcd, partial, output, request: VcdRequest { path, .. } } = self;
        // SAFETY: the VCD is open, and nothing uses it after this.
        unsafe { (shim.close)(vcd) };
        let copy = |mut file: &File| {
            File::open(&partial).and_then(|mut all| io::copy(&mut all, &mut file))
        };
        output
            .write_with(|file| copy(file).map(drop).map_err(|e| output.failure(e)))
            .map_err(about(&path))
    }
}

fn about(path: &Path) -> impl Fn(Failure) -> Error {
    move |failure: Failure| Error::file(path)(io::Error::other(failure.to_string()))
}
