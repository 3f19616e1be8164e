//! `ive retrieve`: the round trip, with the golden model as the server.

use indicatif::ProgressBar;
use ive::RoundTrip;
use ive_cli::{Failure, progress_bar};
use ive_config::Config;
use ive_golden::{
    Ciphertext, Database, Evk, ExpandedQuery, Layout, Observer, Request, Response, Rgsw, answer,
};

pub(super) const EXAMPLES: &str = "Examples:
  ive retrieve README.md --record-size 288 --index 3 --out record.bin
  ive retrieve data.bin --record-size 16KiB --index 0,7,42 --out records.bin --json";

pub(super) fn run(round_trip: &RoundTrip, config: &Config) -> Result<(), Failure> {
    round_trip.print(&round_trip.run(config, serve)?)
}

fn serve(database: &Database, requests: &[Request]) -> Result<Vec<Response>, Failure> {
    let layout: &Layout = database.layout();
    let products: usize = layout.column_bits() * layout.config().pir().rgsw.length
        + layout.planes() * (layout.columns() - 1);
    let steps: u64 = (layout.leaves() - 1 + products) as u64 + row_sel_steps(layout);
    let mut progress: Progress = Progress(progress_bar("Answering", steps * requests.len() as u64));
    answer(database, requests, &mut progress).map_err(Failure::failed)
}

/// A step is one Subs or external product; RowSel covers about 64 polynomials in that time.
fn row_sel_steps(layout: &Layout) -> u64 {
    (layout.slots() * layout.planes() as u64).div_ceil(64)
}

struct Progress(ProgressBar);

impl Observer for Progress {
    fn subs(&mut self, _: &Ciphertext, _: &Evk, _: &Ciphertext) {
        self.0.inc(1);
    }

    fn external_product(&mut self, _: &Ciphertext, _: &Rgsw, _: &Ciphertext) {
        self.0.inc(1);
    }

    fn row_sel(&mut self, database: &Database, _: &ExpandedQuery, _: &[Vec<Ciphertext>]) {
        self.0.inc(row_sel_steps(database.layout()));
    }
}
