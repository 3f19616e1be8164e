//! What a round trip reports.

use std::fmt;
use std::path::PathBuf;

use ive_cli::Failure;

use crate::{Outcome, RowReport};

/// The outcome of a round trip. It displays as text and serializes as the `--json` object.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Summary {
    #[serde(skip)]
    pub(crate) out: PathBuf,
    pub(crate) batch: usize,
    pub(crate) bytes_written: usize,
    /// Whether every record was there, and the keys that were not.
    pub(crate) found: bool,
    pub(crate) missing: Vec<String>,
    pub(crate) secure: bool,
    pub(crate) records: u64,
    /// Of a table.
    #[serde(flatten)]
    pub(crate) row_report: Option<RowReport>,
    pub(crate) planes: usize,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
    pub(crate) query_bytes: u64,
    pub(crate) response_bytes: u64,
    pub(crate) server_seconds: f64,
    pub(crate) noise_margin_bits: f64,
    pub(crate) estimated_margin_bits: f64,
    pub(crate) log2_failure: f64,
}

impl Outcome for Summary {
    fn status(&self) -> Result<(), Failure> {
        let message = || format!("not found: no row has the key `{}`", self.missing.join("` or `"));
        if self.found { Ok(()) } else { Err(Failure::not_found(message())) }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { batch, records, planes, columns, rows, .. } = self;
        let found: usize = batch - self.missing.len();
        writeln!(f, "Retrieved     {found} of {records} records")?;
        self.row_report.iter().try_for_each(|own| writeln!(f, "Rows          {own}"))?;
        writeln!(f, "Wrote         {} bytes to {}", self.bytes_written, self.out.display())?;
        writeln!(f, "Database      {planes} × {columns} × {rows} (planes × columns × rows)")?;
        writeln!(
            f,
            "A lookup      {} bytes up and {} down",
            self.query_bytes, self.response_bytes
        )?;
        writeln!(f, "Server time   {:.3} s", self.server_seconds)?;
        let (measured, estimated): (f64, f64) =
            (self.noise_margin_bits, self.estimated_margin_bits);
        writeln!(f, "Noise margin  {measured:.1} bits measured, {estimated:.1} estimated")?;
        write!(f, "Failure       2^{:.1} a response, estimated", self.log2_failure)
    }
}
