//! The flags that ask for a waveform.

use std::ops::Range;
use std::path::{Path, PathBuf};

use ive_cli::Failure;
use ive_testbenches::harness::VcdRequest;

/// Enough to follow a beat through any unit.
pub(crate) const VCD_CYCLES: u64 = 500;

#[derive(clap::Args)]
pub(crate) struct WaveformArgs {
    /// Write every signal's waveform to this file
    #[arg(long, value_name = "F")]
    vcd: Option<PathBuf>,
    /// The first cycle of the waveform
    #[arg(long, value_name = "CYCLE", requires = "vcd", default_value_t = 0)]
    vcd_from: u64,
    /// Its length; the paper-size sysNTTU writes about 3 MB a cycle
    #[arg(long, value_name = "CYCLES", requires = "vcd", default_value_t = VCD_CYCLES)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    vcd_cycles: u64,
}

impl WaveformArgs {
    pub(crate) fn request(&self) -> Result<Option<VcdRequest>, Failure> {
        self.vcd.as_deref().map(check_vcd_path).transpose()?;
        let cycles: Range<u64> = self.vcd_from..self.vcd_from.saturating_add(self.vcd_cycles);
        Ok(self.vcd.clone().map(|path: PathBuf| VcdRequest { path, cycles }))
    }
}

/// Refuses before the long build what would fail after it, or would replace another kind of file.
fn check_vcd_path(path: &Path) -> Result<(), Failure> {
    let refuse = |why: &str| Err(Failure::usage(format!("cannot write {}: {why}", path.display())));
    let is_vcd: bool = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("vcd"));
    if path.exists() && !(path.is_file() && is_vcd) {
        return refuse("it exists and is not a .vcd file; choose another name");
    }
    match path.parent() {
        Some(folder) if folder.as_os_str().is_empty() || folder.is_dir() => Ok(()),
        _ => refuse("its folder does not exist; create it first"),
    }
}
