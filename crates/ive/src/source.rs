//! The data that `prepare` and `retrieve` start from, and how it is cut into records.

use std::fs::File;
use std::path::{Path, PathBuf};

use ive_cli::{Failure, open_file};
use ive_config::{Config, parse_size};
use ive_pir::{Layout, Scheme};
use ive_table::{Reading, Spool};

use crate::ReadArgs;
use crate::read_args::spooled;

/// The flags that say what a record is, of which one is needed.
const FORMS: [&str; 4] = ["record_size", "lines", "list", "csv"];

/// The flags that name the data.
#[derive(Clone, Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("records").required(true).args(FORMS))]
#[command(group = clap::ArgGroup::new("tables").args(&FORMS[1..]).conflicts_with("small_responses"))]
pub struct Source {
    /// The data: any file, or - for standard input. Lines, lists and CSV may be in gzip or zstd
    file: PathBuf,
    /// Cut it into records of this many bytes, such as 288 or 16KiB; the last may be short
    #[arg(long, value_name = "SIZE", value_parser = parse_size, allow_negative_numbers = true)]
    #[arg(conflicts_with_all = ReadArgs::IDS)]
    record_size: Option<u64>,
    /// Make each line a record, with its line end
    #[arg(long, conflicts_with_all = ReadArgs::IDS)]
    lines: bool,
    #[command(flatten)]
    reading: ReadArgs,
    #[command(flatten)]
    slots: SlotArgs,
}

/// `--small-responses`.
#[derive(Clone, Debug, clap::Args)]
pub struct SlotArgs {
    /// Keep responses as small as they can be, even if records then leave much of the database empty
    #[arg(long)]
    small_responses: bool,
}

impl SlotArgs {
    /// The layout for equal records.
    pub fn layout(
        &self,
        scheme: Scheme,
        config: &Config,
        file_bytes: u64,
        record_bytes: u64,
    ) -> Result<Layout, Failure> {
        let lay_out = if self.small_responses { Layout::of_scheme } else { Layout::compact };
        lay_out(scheme, config, file_bytes, record_bytes).map_err(Failure::usage)
    }
}

/// The data, opened.
pub enum Data {
    /// A file of equal records.
    Equal {
        /// The file.
        file: File,
        /// Its length.
        file_bytes: u64,
        /// A record's.
        record_bytes: u64,
    },
    /// Lines or rows.
    Table(Box<Spool>),
}

impl Source {
    /// Its file.
    pub fn path(&self) -> &Path {
        &self.file
    }

    /// How it is read, if it is a list or CSV.
    pub(crate) fn reading(&self) -> &ReadArgs {
        &self.reading
    }

    /// Opens a file of equal records, or reads a table.
    pub fn read(&self) -> Result<Data, Failure> {
        if let Some(record_bytes) = self.record_size {
            let (file, file_bytes): (File, u64) = open_file(&self.file)?;
            return Ok(Data::Equal { file, file_bytes, record_bytes });
        }
        let reading: Reading = self.reading.for_new_table()?;
        Ok(Data::Table(spooled(&self.file, open_file(&self.file)?.0, &reading)?.into()))
    }

    /// How equal records are put in slots.
    pub fn slots(&self) -> &SlotArgs {
        &self.slots
    }
}
