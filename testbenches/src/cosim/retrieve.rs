//! `cosim retrieve`: a whole retrieval, with the chip's Verilog as the server.

use std::fmt;
use std::time::Instant;

use indicatif::ProgressBar;
use ive::{ProgramArgs, RoundTrip, Summary};
use ive_cli::{Failure, progress_bar};
use ive_compiler::{Compiled, Program};
use ive_config::Config;
use ive_golden::{Database, Request, Response};
use ive_isa::Counters;
use ive_testbenches::harness::{Design, VcdRequest};
use ive_testbenches::{Board, Pace, chip_design};
use serde::Serialize;

use crate::waveform::WaveformArgs;

pub(crate) const EXAMPLES: &str = "Examples:
  cosim retrieve README.md --config tiny --record-size 100 --index 3,17 --out records.bin
  cosim retrieve data.bin --config paper-core --record-size 16KiB --index 5,900 --out records.bin";

/// A run on erratic buses takes a few times its prediction. One that takes this many has hung.
const PATIENCE: u64 = 20;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    round_trip: RoundTrip,
    #[command(flatten)]
    program: ProgramArgs,
    /// Stall every bus channel at random, in place of the configuration's memory timing
    #[arg(long)]
    erratic: bool,
    /// Decides the power-on state and the stalls
    #[arg(long, value_name = "S", default_value_t = 1)]
    power_on_seed: u64,
    #[command(flatten)]
    waveform: WaveformArgs,
}

/// What the runs measured, over all the programs.
#[derive(Serialize)]
struct Timing {
    cycles: u64,
    predicted_cycles: u64,
    cycles_per_second: f64,
    /// The first core's, in the first program.
    counters: std::collections::BTreeMap<&'static str, u64>,
}

#[derive(Serialize)]
struct Report {
    #[serde(flatten)]
    summary: Summary,
    #[serde(flatten)]
    timing: Timing,
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Timing { cycles, predicted_cycles, cycles_per_second, counters } = &self.timing;
        writeln!(formatter, "{}", self.summary)?;
        writeln!(formatter, "Responses     equal to the golden model's, bit for bit")?;
        writeln!(formatter, "Cycles        {cycles} in the RTL, {predicted_cycles} predicted")?;
        writeln!(formatter, "Speed         {cycles_per_second:.0} cycles/s")?;
        let counts: Vec<String> =
            counters.iter().map(|(name, count)| format!("{name} {count}")).collect();
        write!(formatter, "Core 0        {}", counts.join(", "))
    }
}

pub(crate) fn run(config: &Config, args: &Args) -> Result<(), Failure> {
    let vcd: Option<VcdRequest> = args.waveform.request()?;
    let mut timing: Option<Timing> = None;
    let summary: Summary = args.round_trip.run(config, |database, requests| {
        let (responses, measured) = serve(config, args, vcd.as_ref(), database, requests)?;
        timing = Some(measured);
        Ok(responses)
    })?;
    args.round_trip.print(&Report { summary, timing: timing.expect("the server ran") })
}

fn serve(
    config: &Config,
    args: &Args,
    vcd: Option<&VcdRequest>,
    database: &Database,
    requests: &[Request],
) -> Result<(Vec<Response>, Timing), Failure> {
    let compiled: Compiled = args.program.programs(database.layout(), requests.len())?;
    let predict =
        |program: &Program| ive_sim::time(config, &compiled.image(program), 0..0, &mut ());
    let predictions: Vec<u64> = compiled
        .programs()
        .iter()
        .map(predict)
        .collect::<Result<_, _>>()
        .map_err(Failure::usage)?;
    let predicted_cycles: u64 = predictions.iter().sum();

    eprintln!("Running about {predicted_cycles} cycles; a first run builds the chip's model.");
    let design: Design = chip_design(config);
    let pace: Pace = if args.erratic { Pace::Erratic } else { Pace::Timed(0..0) };
    let board = |system: usize| {
        Board::new(config, &design, pace.clone(), args.power_on_seed, vcd.filter(|_| system == 0))
            .map_err(Failure::failed)
    };
    let mut boards: Vec<Board> =
        (0..compiled.options().systems).map(board).collect::<Result<_, _>>()?;
    let bar: ProgressBar = progress_bar("Simulating", predicted_cycles);
    for board in &mut boards {
        let bar: ProgressBar = bar.clone();
        board.progress = Box::new(move |cycles: u64| bar.inc(cycles));
        board.patience = PATIENCE * predicted_cycles;
    }
    let started: Instant = Instant::now();
    let answered = ive_compiler::answer(&compiled, &mut boards, database, requests);
    let seconds: f64 = started.elapsed().as_secs_f64();
    bar.finish_and_clear();
    boards.into_iter().try_for_each(Board::finish).map_err(Failure::failed)?;
    let (responses, mut counters): (Vec<Response>, Vec<Counters>) =
        answered.map_err(Failure::failed)?;
    ive::compare_with_golden(database, requests, &responses)?;

    let cycles: u64 = counters.iter().map(|counters: &Counters| counters.cycles).sum();
    let counters = counters.swap_remove(0).cores.swap_remove(0);
    Ok((
        responses,
        Timing { cycles, predicted_cycles, cycles_per_second: cycles as f64 / seconds, counters },
    ))
}
