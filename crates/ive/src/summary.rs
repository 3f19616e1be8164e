//! What a round trip reports.

use std::fmt;
use std::path::PathBuf;

/// The outcome of a round trip. It displays as text and serializes as the `--json` object.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Summary {
    #[serde(skip)]
    pub(crate) out: PathBuf,
    pub(crate) batch: usize,
    pub(crate) bytes_written: usize,
    pub(crate) records: u64,
    pub(crate) planes: usize,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
    pub(crate) server_seconds: f64,
    pub(crate) noise_margin_bits: f64,
    pub(crate) estimated_margin_bits: f64,
    pub(crate) log2_failure: f64,
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { batch, records, planes, columns, rows, .. } = self;
        writeln!(f, "Retrieved     {batch} of {records} records")?;
        writeln!(f, "Wrote         {} bytes to {}", self.bytes_written, self.out.display())?;
        writeln!(f, "Database      {planes} × {columns} × {rows} (planes × columns × rows)")?;
        writeln!(f, "Server time   {:.3} s", self.server_seconds)?;
        let (measured, estimated): (f64, f64) =
            (self.noise_margin_bits, self.estimated_margin_bits);
        writeln!(f, "Noise margin  {measured:.1} bits measured, {estimated:.1} estimated")?;
        write!(f, "Failure       2^{:.1} a response, estimated", self.log2_failure)
    }
}
