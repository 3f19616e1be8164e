//! A VCD file in the making.

use std::ffi::{CString, c_void};
use std::fs::File;
use std::io;
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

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

/// Writes beside its destination and moves there when finished.
pub(super) struct Waveform {
    shim: VcdShim,
    vcd: *mut c_void,
    partial: TempPath,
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
        if destination.exists() && !destination.is_file() {
            return Err(Error::file(destination)(io::Error::other("it is not a regular file")));
        }
        let folder: &Path = destination.parent().unwrap_or(destination);
        let partial: TempPath = tempfile::Builder::new()
            .make_in(folder, |path: &Path| File::create_new(path))
            .map_err(Error::file(destination))?
            .into_temp_path();
        let path: CString = CString::new(partial.as_os_str().as_bytes()).expect("the file exists");
        // SAFETY: the caller vouches for the instance, and the path ends with a zero.
        let vcd: *mut c_void = unsafe { (shim.open)(instance, path.as_ptr()) };
        Ok(Self { shim, vcd, partial, request: request.clone() })
    }

    /// Records the present values, with the clock at `level` in `cycle`.
    pub(super) fn sample(&mut self, cycle: u64, level: u8) {
        if self.request.cycles.contains(&cycle) {
            // SAFETY: the VCD is open until `finish`.
            unsafe { (self.shim.dump)(self.vcd, (2 * cycle + u64::from(level)) * HALF_CYCLE_PS) }
        }
    }

    pub(super) fn finish(self) -> Result<(), Error> {
        let Self { shim, vcd, partial, request: VcdRequest { path, .. } } = self;
        // SAFETY: the VCD is open, and nothing uses it after this.
        unsafe { (shim.close)(vcd) };
        partial.persist(&path).map_err(|failure| Error::file(&path)(failure.error))
    }
}
