//! `ive sim`: one workload on the cycle-level simulator.

use std::fmt;
use std::path::PathBuf;

use ive_cli::{Failure, Output, print_line};
use ive_compiler::Step;
use ive_config::Config;
use ive_sim::{Energy, Outcome, Resource, Timeline, Watcher, Workload, simulate};
use serde::Serialize;

use super::workload::WorkloadArgs;

pub(super) const EXAMPLES: &str = "Examples:
  ive sim --db-size 16GB --batch 64
  ive sim --config lean --db-size 2GB --set hbm.model=dramsim3
  ive sim --db-size 8GB --batch 32 --schedule bfs --no-overlap --json
  ive sim --db-size 288GB --record-size 288 --batch 128 --systems 16
  ive sim --config lean --db-size 2GB --scheme stateless --batch 128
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
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
pub(super) struct Figures {
    #[serde(flatten)]
    pub(super) outcome: Outcome,
    /// None for a chip that has no committed synthesis results.
    pub(super) energy_per_query: Option<Energy>,
    /// The database's D0, and log2 of the estimated chance that a response fails.
    rows: usize,
    log2_failure: f64,
    /// What a client sends and gets for a lookup.
    query_bytes: u64,
    response_bytes: u64,
}

impl Figures {
    pub(super) fn of(workload: &Workload, watcher: &mut dyn Watcher) -> Result<Self, Failure> {
        let outcome: Outcome = simulate(workload, watcher).map_err(Failure::usage)?;
        let (rows, log2_failure) = (workload.layout.rows(), workload.layout.log2_failure());
        let energy_per_query: Option<Energy> = ive_report::energy(workload, &outcome);
        let (query_bytes, response_bytes) =
            (workload.layout.query_bytes(), workload.layout.response_bytes());
        Ok(Self { outcome, energy_per_query, rows, log2_failure, query_bytes, response_bytes })
    }
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let claim = |path: &PathBuf| Output::of_kind(path, "a timeline", Timeline::has_heading);
    let file: Option<Output> = args.timeline.as_ref().map(claim).transpose()?;
    let mut timeline: Timeline = Timeline::new(args.timeline_from..u64::MAX);
    let watcher: &mut dyn Watcher = if file.is_some() { &mut timeline } else { &mut () };
    let figures: Figures = Figures::of(&args.workload.workload(config)?, watcher)?;
    file.map(|file: Output| file.write(timeline.to_json().as_bytes())).transpose()?;
    if let Some(cycle) = timeline.cut_at() {
        eprintln!("The timeline is full at cycle {cycle}; --timeline-from shows what follows.");
    }
    print_line(if args.json { serde_json::json!(figures).to_string() } else { figures.to_string() })
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome { cycles, qps, latency_s, link_s, bottleneck, placement, .. } = &self.outcome;
        writeln!(
            f,
            "Throughput   {qps:.1} queries/s, simulated: {cycles} cycles a batch at 1 GHz"
        )?;
        writeln!(
            f,
            "Latency      {:.3} ms, of which {:.3} ms on the PCIe link",
            latency_s * 1e3,
            link_s * 1e3
        )?;
        writeln!(f, "Database     in {placement}, with {} rows", self.rows)?;
        writeln!(f, "A lookup     {} bytes up and {} down", self.query_bytes, self.response_bytes)?;
        writeln!(f, "Failure      2^{:.1} a response, estimated", self.log2_failure)?;
        let how: &str = if self.outcome.sampled { ", on samples of the program" } else { "" };
        writeln!(f, "Memory       {}{how}", self.outcome.memory_model)?;
        writeln!(f, "Bottleneck   {bottleneck}")?;
        let uses = self
            .outcome
            .utilisation
            .iter()
            .map(|(resource, share)| format!("{resource} {:.0}%", 100.0 * share));
        writeln!(f, "Utilisation  {}", uses.collect::<Vec<String>>().join(", "))?;
        match self.energy_per_query {
            None => writeln!(
                f,
                "Energy       unknown: only `paper`, `paper-plus` and `lean` have committed synthesis results"
            ),
            Some(Energy { total_j, logic_j, sram_j, noc_wires_j, dram_j, paper_share, .. }) => {
                let [total, logic, sram, noc, dram] =
                    [total_j, logic_j, sram_j, noc_wires_j, dram_j].map(|j| j * 1e3);
                writeln!(
                    f,
                    "Energy       {total:.2} mJ a query: logic {logic:.2} synthesized and scaled by layout, SRAM {sram:.2}, NoC wires {noc:.2}, DRAM {dram:.2}; {:.0}% of it is assumed from the paper",
                    100.0 * paper_share
                )
            }
        }?;
        write!(f, "\n{:<13}{:>10}{:>11}{:>10}  busiest", "step", "ms", "DRAM GiB", "HBM use")?;
        Step::ALL.into_iter().try_for_each(|step: Step| {
            let (milliseconds, bytes) =
                (self.outcome.seconds[step] * 1e3, self.outcome.dram_bytes[step]);
            let gibibytes: f64 = bytes as f64 / f64::from(1 << 30);
            write!(
                f,
                "\n{step:<13}{milliseconds:>10.3}{gibibytes:>11.3}{:>9.0}%  {}",
                100.0 * self.outcome.step_utilisation[step][&Resource::Hbm],
                self.outcome.step_bottlenecks[step]
            )
        })
    }
}
