//! `ive retrieve`: the round trip, with the golden model or the interpreter as the server.

use ive::{JsonArgs, Outcome, Processor, RoundTrip, Summary};
use ive_cli::Failure;
use ive_config::Config;

use crate::backend::BackendArgs;

pub(super) const EXAMPLES: &str = "Examples:
  ive retrieve README.md --record-size 288 --index 3 --out record.bin
  ive retrieve README.md --lines --index 0 --out -
  ive retrieve people.csv --csv --key name --lookup Ada --out row.csv
  ive retrieve blocked.txt.gz --list --ignore-case --lookup-from names.txt --out -
  ive retrieve hashes.txt --csv --no-header --delimiter : --key 1 --lookup 5BAA61E4 --out -
  ive retrieve data.bin --record-size 16KiB --index 0,7,42 --out records.bin --json
  ive retrieve data.bin --record-size 8KiB --index 0,7 --out records.bin --scheme stateless
  ive retrieve data.bin --record-size 16KiB --index 0,7 --out records.bin --backend isa --systems 2";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    round_trip: RoundTrip,
    #[command(flatten)]
    backend: BackendArgs,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn run(
    Args { round_trip, backend, json }: &Args,
    config: &Config,
) -> Result<(), Failure> {
    let summary: Summary = match backend.start()? {
        Some(mut interpreter) => round_trip.run(config, &mut interpreter),
        None => round_trip.run(config, &mut Processor),
    }?;
    json.print(&summary, &summary).and_then(|()| summary.status())
}
