//! What `prepare` and `retrieve` report of a table's rows.

use std::fmt;
use std::path::Path;

use ive_cli::Failure;
use ive_config::Config;
use ive_pir::{Layout, Scheme};
use ive_table::{Buckets, Counts, LongRecord, LongRecords, Spool};

use crate::files::about;

/// What became of a file's rows. It displays as text, and serializes as keys of the `--json` object.
#[derive(Clone, Debug, serde::Serialize)]
pub struct RowReport {
    served: u64,
    skipped: u64,
    merged: u64,
    long_rows: Option<LongRows>,
}

/// The rows that make every response larger.
#[derive(Clone, Debug, serde::Serialize)]
struct LongRows {
    count: u64,
    longest: Vec<LongRow>,
    response_bytes: u64,
    response_bytes_without: u64,
}

#[derive(Clone, Debug, serde::Serialize)]
struct LongRow {
    line: u64,
    key: Option<String>,
    bytes: u64,
}

/// What a table's buckets are chosen for.
#[derive(Clone, Copy)]
pub struct Sizing<'a> {
    /// The scheme.
    pub scheme: Scheme,
    /// Its configuration.
    pub config: &'a Config,
    /// The bytes that the table may grow to.
    pub capacity: Option<u64>,
}

impl Sizing<'_> {
    /// The buckets for the table of the file at `path`.
    pub fn choose(self, path: &Path, table: &Spool) -> Result<Buckets, Failure> {
        table.choose(self.scheme.record_bytes(self.config), self.capacity).map_err(about(path))
    }

    /// The layout that has a record for each bucket.
    pub(crate) fn layout(self, buckets: Buckets) -> Result<Layout, Failure> {
        let bytes: u64 = buckets.count() * buckets.bytes();
        Layout::of_scheme(self.scheme, self.config, bytes, buckets.bytes()).map_err(Failure::usage)
    }

    /// The report on that table in these `buckets`, with a warning if it has long rows.
    /// `response_bytes` gives the size of a response from a layout of buckets.
    pub fn report(
        self,
        path: &Path,
        table: &Spool,
        buckets: Buckets,
        response_bytes: impl Fn(&Layout) -> Result<u64, Failure>,
    ) -> Result<RowReport, Failure> {
        let Counts { served, skipped, merged, .. } = table.counts();
        let report = RowReport { served, skipped, merged, long_rows: None };
        let unit: u64 = self.scheme.record_bytes(self.config);
        let long = table.long_records(buckets, unit, self.capacity).map_err(about(path))?;
        let Some(long @ LongRecords { count, without, .. }) = &long else { return Ok(report) };
        let [with, without] = [buckets, *without].map(|own| response_bytes(&self.layout(own)?));
        let (with, without): (u64, u64) = (with?, without?);
        if without >= with {
            return Ok(report);
        }
        let (rows, them) = if *count == 1 { ("row makes", "it") } else { ("rows make", "them") };
        eprintln!(
            "warning: {}: {count} long {rows} every response {with} bytes, where it would be \
             {without}; shorten {them}, or serve {them} apart: {long}",
            path.display()
        );
        let row = |LongRecord { line, key, bytes, .. }| LongRow { line, key, bytes };
        let longest: Vec<LongRow> = long.longest.iter().cloned().map(row).collect();
        let long_rows = LongRows {
            count: *count,
            longest,
            response_bytes: with,
            response_bytes_without: without,
        };
        Ok(RowReport { long_rows: Some(long_rows), ..report })
    }
}

impl fmt::Display for RowReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} served, {} skipped and {} merged", self.served, self.skipped, self.merged)
    }
}
