//! `ive sim`: one workload on the cycle-level simulator.

use std::path::PathBuf;

use ive_cli::{Failure, Output, print_line};
use ive_config::Config;
use ive_sim::{Timeline, Watcher, Workload, gains_by_doubling};

use super::figures::Figures;
use super::workload::WorkloadArgs;

pub(super) const EXAMPLES: &str = "Examples:
  ive sim --db-size 16GB --batch 64
  ive sim --config lean --db-size 2GB --set hbm.model=dramsim3
  ive sim --db-size 8GB --batch 32 --schedule bfs --no-overlap --json
  ive sim --db-size 288GB --record-size 288 --batch 128 --systems 16
  ive sim --config lean --db-size 2GB --scheme stateless --batch 128
  ive sim --config lean --db-size 2GB --set chip.mhz=800 --doubling
  ive sim --db-size 2GB --timeline trace.json      then open it at ui.perfetto.dev";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    workload: WorkloadArgs,
    /// Write each instruction's time in its queue, for Perfetto
    #[arg(long, value_name = "FILE")]
    timeline: Option<PathBuf>,
    /// The first cycle of the timeline
    #[arg(long, value_name = "CYCLE", requires = "timeline", default_value_t = 0)]
    timeline_from: u64,
    /// Also find what doubling each unit, port and bandwidth would gain, by a run for each
    #[arg(long)]
    doubling: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let claim = |path: &PathBuf| Output::of_kind(path, "a timeline", Timeline::has_heading);
    let file: Option<Output> = args.timeline.as_ref().map(claim).transpose()?;
    let mut timeline: Timeline = Timeline::new(args.timeline_from..u64::MAX);
    let watcher: &mut dyn Watcher = if file.is_some() { &mut timeline } else { &mut () };
    let workload: Workload = args.workload.workload(config)?;
    let mut figures: Figures = Figures::of(&workload, watcher)?;
    if args.doubling {
        figures.gains_by_doubling = Some(gains_by_doubling(&workload).map_err(Failure::usage)?);
    }
    file.map(|file: Output| file.write(timeline.to_json().as_bytes())).transpose()?;
    if let Some(cycle) = timeline.cut_at() {
        eprintln!("The timeline is full at cycle {cycle}; --timeline-from shows what follows.");
    }
    print_line(if args.json { serde_json::json!(figures).to_string() } else { figures.to_string() })
}
