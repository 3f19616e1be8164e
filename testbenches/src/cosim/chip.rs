//! `cosim retrieve` and `cosim answer`: the chip's Verilog as the server.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::num::NonZeroUsize;
use std::rc::Rc;
use std::time::Instant;

use indicatif::ProgressBar;
use ive::{Exchange, JsonArgs, Outcome, ProgramArgs, RoundTrip, Server};
use ive_cli::{ConfigArgs, Failure, progress_bar, progress_clock};
use ive_compiler::{Compiled, OnChip, Program};
use ive_config::Config;
use ive_golden::Layout;
use ive_isa::{Counters, Image};
use ive_sim::{HostTraffic, Port};
use ive_testbenches::harness::{Design, VcdRequest};
use ive_testbenches::{Board, Pace, chip_design_on};
use serde::Serialize;

use crate::waveform::WaveformArgs;

pub(crate) const RETRIEVE_EXAMPLES: &str = "Examples:
  cosim retrieve README.md --config tiny --record-size 100 --index 3,17 --out records.bin
  cosim retrieve README.md --config tiny --record-size 100 --index 3 --out record.bin --scheme kspir
  cosim retrieve README.md --config tiny --record-size 100 --index 1,2,3,4,5,6 --batches 3 --out records.bin
  cosim retrieve people.csv --config tiny --csv --key name --lookup Ada --out row.csv
  cosim retrieve data.bin --config paper-core --record-size 16KiB --index 5,900 --out records.bin";

pub(crate) const ANSWER_EXAMPLES: &str = "Example, with the files of `ive prepare --config tiny`:
  cosim answer --config tiny --db data.db --keys me.keys --query 3.query --out 3.response";

/// A run on erratic buses takes a few times its prediction. One that takes this many has hung.
const PATIENCE: u64 = 20;

#[derive(clap::Args)]
pub(crate) struct Args<Work: clap::Args> {
    #[command(flatten)]
    work: Work,
    #[command(flatten)]
    chip: ChipArgs,
    #[command(flatten)]
    json: JsonArgs,
}

#[derive(clap::Args)]
struct ChipArgs {
    #[command(flatten)]
    program: ProgramArgs,
    /// Answer the queries in this many equal batches, each uploaded while the one before it runs
    #[arg(long, value_name = "K", default_value = "1")]
    batches: NonZeroUsize,
    /// Stall every bus channel at random, in place of the configuration's memory timing
    #[arg(long)]
    erratic: bool,
    /// Decides the power-on state and the stalls
    #[arg(long, value_name = "S", default_value_t = 1)]
    power_on_seed: u64,
    /// Share the cores among this many threads [default: 2 from 256 lanes in all, or else 1]
    #[arg(long, value_name = "T")]
    threads: Option<NonZeroUsize>,
    #[command(flatten)]
    waveform: WaveformArgs,
}

impl ChipArgs {
    /// The threads meet in every cycle, which costs a small chip more than it saves.
    fn threads(&self, config: &Config) -> usize {
        let is_large: bool = config.chip().lanes * config.chip().cores >= 256;
        let available: usize = std::thread::available_parallelism().map_or(1, usize::from);
        self.threads.map_or(if is_large { available.min(2) } else { 1 }, usize::from)
    }
}

/// What the runs measured, over all the programs.
#[derive(Serialize)]
struct Timing {
    #[serde(skip)]
    seconds: f64,
    cycles: u64,
    predicted_cycles: u64,
    memory_model: String,
    cycles_per_second: f64,
    /// The first core's, in the first program.
    counters: std::collections::BTreeMap<&'static str, u64>,
}

#[derive(Serialize)]
struct Report<Summary> {
    #[serde(flatten)]
    summary: Summary,
    #[serde(flatten)]
    timing: Timing,
}

impl<Summary: Display> Display for Report<Summary> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Timing { cycles, predicted_cycles, memory_model, cycles_per_second, counters, .. } =
            &self.timing;
        writeln!(formatter, "{}", self.summary)?;
        writeln!(formatter, "Responses     equal to the golden model's, bit for bit")?;
        writeln!(formatter, "Cycles        {cycles} in the RTL, {predicted_cycles} predicted")?;
        writeln!(formatter, "Memory        {memory_model}")?;
        writeln!(formatter, "Speed         {cycles_per_second:.0} cycles/s")?;
        let counts: Vec<String> =
            counters.iter().map(|(name, count)| format!("{name} {count}")).collect();
        write!(formatter, "Core 0        {}", counts.join(", "))
    }
}

pub(crate) fn retrieve(config: &Config, args: &Args<RoundTrip>) -> Result<(), Failure> {
    run(args, |chip: &mut Chip| args.work.run_on(config, chip))
}

pub(crate) fn answer(flags: &ConfigArgs, args: &Args<Exchange>) -> Result<(), Failure> {
    run(args, |chip: &mut Chip| args.work.run_on(flags, chip))
}

fn run<Summary: Outcome>(
    args: &Args<impl clap::Args>,
    work: impl FnOnce(&mut Chip) -> Result<Summary, Failure>,
) -> Result<(), Failure> {
    let mut chip = Chip { args: &args.chip, vcd: args.chip.waveform.request()?, timing: None };
    let report = Report { summary: work(&mut chip)?, timing: chip.timing.expect("the server ran") };
    args.json.print(&report, &report).and_then(|()| report.summary.status())
}

struct Chip<'a> {
    args: &'a ChipArgs,
    vcd: Option<VcdRequest>,
    timing: Option<Timing>,
}

impl Server for Chip<'_> {
    fn answer<P: OnChip>(
        &mut self,
        layout: &Layout,
        database: &P::Database,
        requests: &[P::Request],
    ) -> Result<Vec<P::Response>, Failure> {
        let (config, args, vcd): (&Config, &ChipArgs, Option<&VcdRequest>) =
            (layout.config(), self.args, self.vcd.as_ref());
        vcd.map(|_| ive_testbenches::check_waveform(config)).transpose().map_err(Failure::usage)?;
        ive_sim::check_memory(config).map_err(Failure::usage)?;
        let count: usize = args.batches.get();
        if !requests.len().is_multiple_of(count) {
            return Err(Failure::usage(format!(
                "{} queries do not make {count} equal batches; change --batches",
                requests.len()
            )));
        }
        let batches: Vec<&[P::Request]> =
            requests.chunks((requests.len() / count).max(1)).collect();
        let compiled: &Compiled = &*args.program.programs(layout, requests.len() / count)?;
        let guess =
            |program: &Program| ive_sim::time(config, &compiled.image(program), 0..0, &mut ());
        let batch_cycles: u64 =
            compiled.programs().iter().map(guess).sum::<Result<_, _>>().map_err(Failure::usage)?;
        let rough_cycles: u64 = count as u64 * batch_cycles;

        eprintln!("Running about {rough_cycles} cycles; a first run builds the chip's model.");
        let building: ProgressBar = progress_clock("Building the model");
        let design: Design = chip_design_on(config, args.threads(config));
        let pace: Pace = if args.erratic { Pace::Erratic } else { Pace::Timed(0..0) };
        let board = |system: usize| {
            Board::new(
                config,
                &design,
                pace.clone(),
                args.power_on_seed,
                vcd.filter(|_| system == 0),
            )
            .map_err(Failure::failed)
        };
        let mut boards: Vec<Board> =
            (0..compiled.options().systems).map(board).collect::<Result<_, _>>()?;
        drop(building);
        let bar: ProgressBar = progress_bar("Simulating", rough_cycles);
        let predictions: Rc<RefCell<Vec<Result<u64, ive_sim::Error>>>> = Rc::default();
        for board in &mut boards {
            let bar: ProgressBar = bar.clone();
            board.progress = Box::new(move |cycles: u64| bar.inc(cycles));
            let link_cycles: u64 = config.pcie().latency_cycles as u64;
            board.patience = PATIENCE * (rough_cycles + link_cycles);
            let (config, predictions) = (config.clone(), Rc::clone(&predictions));
            board.on_start = Box::new(move |image: &Image, host: HostTraffic| {
                let time = |port: Port| Ok(ive_sim::time_on(&config, image, port, &mut ())?);
                predictions.borrow_mut().push(Port::new(&config, 0..0, host).and_then(time));
            });
        }
        let started: Instant = Instant::now();
        let answered = P::answer_batches_on(compiled, &mut boards, database, &batches);
        let seconds: f64 = started.elapsed().as_secs_f64();
        bar.finish_and_clear();
        boards.into_iter().try_for_each(Board::finish).map_err(Failure::failed)?;
        let (mut responses, mut counters): (Vec<P::Response>, Vec<Counters>) = Default::default();
        for (own_responses, own_counters) in answered.map_err(Failure::failed)? {
            responses.extend(own_responses);
            counters.extend(own_counters);
        }
        let predicted_cycles: u64 =
            predictions.take().into_iter().sum::<Result<_, _>>().map_err(Failure::failed)?;
        ive::compare_with_golden::<P>(database, requests, &responses)?;

        let cycles: u64 = counters.iter().map(|counters: &Counters| counters.cycles).sum();
        let counters = counters.swap_remove(0).cores.swap_remove(0);
        let cycles_per_second: f64 = cycles as f64 / seconds;
        let memory_model: String =
            if args.erratic { "erratic".to_owned() } else { config.hbm().model.to_string() };
        self.timing = Some(Timing {
            seconds,
            cycles,
            predicted_cycles,
            memory_model,
            cycles_per_second,
            counters,
        });
        Ok(responses)
    }

    fn program_args(&self) -> Option<&ProgramArgs> {
        Some(&self.args.program)
    }

    fn seconds(&self) -> Option<f64> {
        self.timing.as_ref().map(|timing: &Timing| timing.seconds)
    }
}
