//! `ive retrieve`: the round trip, with the golden model or the interpreter as the server.

use ive::{JsonArgs, Outcome, RoundTrip, Server, Summary};
use ive_cli::Failure;
use ive_compiler::OnChip;
use ive_config::Config;
use ive_golden::{Layout, Scheme, Tuned};

use crate::backend::{BackendArgs, answer_on_cpu};

pub(super) const EXAMPLES: &str = "Examples:
  ive retrieve README.md --record-size 288 --index 3 --out record.bin
  ive retrieve README.md --lines --index 0 --out -
  ive retrieve people.csv --csv --key name --lookup Ada --out row.csv
  ive retrieve data.bin --record-size 16KiB --index 0,7,42 --out records.bin --json
  ive retrieve data.bin --record-size 8KiB --index 0,7 --out records.bin --scheme kspir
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
        Some(mut interpreter) => round_trip.run_on(config, &mut interpreter),
        None if round_trip.scheme() == Scheme::Onion => {
            round_trip.run::<Tuned>(config, 1, |_, database, requests| {
                answer_on_cpu(database, requests).map_err(Failure::failed)
            })
        }
        None => round_trip.run_on(config, &mut Plain),
    }?;
    json.print(&summary, &summary).and_then(|()| summary.status())
}

/// A scheme's own server.
struct Plain;

impl Server for Plain {
    fn answer<P: OnChip>(
        &mut self,
        _: &Layout,
        database: &P::Database,
        requests: &[P::Request],
    ) -> Result<Vec<P::Response>, Failure> {
        P::answer(database, requests).map_err(Failure::failed)
    }
}
