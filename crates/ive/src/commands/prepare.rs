//! `ive prepare`: a file, as a database for the server and parameters for its clients.

use std::fs::File;
use std::path::PathBuf;

use indicatif::ProgressBar;
use ive::files::{about, open_file, output};
use ive::{JsonArgs, warn_if_insecure};
use ive_cli::{Failure, Output, progress_bar};
use ive_config::{Config, parse_size};
use ive_golden::files::{Kind, Parameters};
use ive_golden::{Error, Layout, Prepared};
use serde_json::json;

pub(super) const EXAMPLES: &str = "Example, with the client's steps in the middle:
  ive prepare data.bin --record-size 288 --out data.db --params data.params
  ive keygen --params data.params --secret me.secret --keys me.keys
  ive query --secret me.secret --index 3 --out 3.query
  ive answer --db data.db --keys me.keys --query 3.query --out 3.response
  ive decode --secret me.secret --response 3.response --out record.bin";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The data: any file
    file: PathBuf,
    /// Bytes in a record, such as 288 or 16KiB; the last record may be short
    #[arg(long, value_name = "SIZE", value_parser = parse_size, allow_negative_numbers = true)]
    record_size: u64,
    /// Where to write the prepared database, which takes about 3.5 times the data's size, or 2.63 with `lean`
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Where to write the parameters, which clients need
    #[arg(long, value_name = "FILE")]
    params: PathBuf,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let (file, file_bytes): (File, u64) = open_file(&args.file)?;
    let layout: Layout =
        Layout::new(config, file_bytes, args.record_size).map_err(Failure::usage)?;
    let parameters: Parameters = Parameters::new(&layout).map_err(Failure::usage)?;
    let [database, public]: [Output; 2] =
        [output(&args.out, Kind::Database)?, output(&args.params, Kind::Parameters)?];
    Output::check_apart([&database, &public], &[&args.file])?;
    let bytes: u128 = Prepared::file_bytes(&layout);
    database.check_room(bytes)?;
    warn_if_insecure(config);

    database.write_with(|out: &File| {
        let bar: ProgressBar = progress_bar("Preparing", bytes as u64);
        Prepared::write(&parameters, file, bar.wrap_write(out)).map_err(|error| match error {
            Error::Write(error) => database.failure(error),
            _ => about(&args.file)(error),
        })
    })?;
    public.write(&parameters.to_bytes())?;

    let (records, fingerprint): (u64, String) = (layout.records(), parameters.fingerprint());
    args.json.print(
        format_args!(
            "Prepared {records} records in {}, {bytes} bytes\nGive clients {}, whose fingerprint is {fingerprint}",
            args.out.display(),
            args.params.display()
        ),
        json!({ "records": records, "bytes_written": bytes as u64, "fingerprint": fingerprint }),
    )
}
