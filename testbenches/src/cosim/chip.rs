//! `cosim retrieve` and `cosim answer`: the chip's Verilog as the server.

use std::fmt::{self, Display};
use std::num::NonZeroUsize;
use std::sync::mpsc::{self, Receiver};

use indicatif::ProgressBar;
use ive::{Answering, JsonArgs, Machine, Outcome, ProgramArgs, RoundTrip};
use ive_backend::{Backend, Checked, Chip, Log, Programs, Rack, Served};
use ive_cli::{ConfigArgs, Failure, progress_bar, progress_clock};
use ive_compiler::{Compiled, LpddrPages, Program};
use ive_config::Config;
use ive_isa::{Counters, Image};
use ive_pir::Layout;
use ive_sim::{HostTraffic, Port};
use ive_testbenches::harness::{Design, VcdRequest};
use ive_testbenches::{Board, Pace, chip_design_on};
use serde::Serialize;

use crate::waveform::WaveformArgs;

pub(crate) const RETRIEVE_EXAMPLES: &str = "Examples:
  cosim retrieve README.md --config tiny --record-size 100 --index 3,17 --out records.bin
  cosim retrieve README.md --config tiny --record-size 100 --index 3 --out record.bin --scheme stateless
  cosim retrieve README.md --config tiny --record-size 100 --index 1,2,3,4,5,6 --batches 3 --out records.bin
  cosim retrieve people.csv --config tiny --csv --key name --lookup Ada --out row.csv
  cosim retrieve data.bin --config paper-core --record-size 16KiB --index 5,900 --out records.bin";

pub(crate) const ANSWER_EXAMPLES: &str = "Example, with the files of `ive prepare --config tiny`:
  cosim answer --config tiny --db data.db --keys me.keys --query 3.query --out 3.response";

/// The cycles after which a run has hung. One on erratic buses takes a few times its prediction.
pub(crate) fn patience(config: &Config, rough_cycles: u64) -> u64 {
    let link_cycles: usize = config.pcie().latency_cycles * config.chip().mhz.div_ceil(1000);
    20 * (rough_cycles + link_cycles as u64)
}

/// A batch's cycles on ideal memory, without the host's traffic.
pub(crate) fn rough_cycles(
    config: &Config,
    compiled: &Compiled,
    lpddr: LpddrPages,
) -> Result<u64, Failure> {
    let ideal: Config =
        config.changed(&["hbm.model=ideal", "lpddr.model=ideal"]).map_err(Failure::usage)?;
    let guess = |program: &Program| -> Result<u64, ive_sim::Error> {
        let port: Port = Port::with_pages(&ideal, lpddr, HostTraffic::default())?;
        Ok(ive_sim::time_on(&ideal, &compiled.image(program), port, &mut ())?)
    };
    compiled.programs().iter().map(guess).sum::<Result<_, _>>().map_err(Failure::usage)
}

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
    /// Put this share of the database in the LPDDR, as if the HBM had room for no more
    #[arg(long, value_name = "PERCENT", conflicts_with = "erratic")]
    #[arg(value_parser = clap::value_parser!(u64).range(0..=100))]
    in_lpddr: Option<u64>,
    /// Decides the power-on state and the stalls
    #[arg(long, value_name = "S", default_value_t = 1)]
    power_on_seed: u64,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    waveform: WaveformArgs,
}

#[derive(clap::Args)]
pub(crate) struct ThreadArgs {
    /// Share the cores among this many threads [default: 2 from 256 lanes in all, or else 1]
    #[arg(long, value_name = "T")]
    threads: Option<NonZeroUsize>,
}

impl ThreadArgs {
    /// The threads meet in every cycle, which costs a small chip more than it saves.
    pub(crate) fn count(&self, config: &Config) -> usize {
        let is_large: bool = config.chip().lanes * config.chip().cores >= 256;
        let available: usize = std::thread::available_parallelism().map_or(1, usize::from);
        self.threads.map_or(if is_large { available.min(2) } else { 1 }, usize::from)
    }
}

/// What the runs measured, over all the programs.
#[derive(Serialize)]
struct Timing {
    cycles: u64,
    predicted_cycles: u64,
    memory_model: String,
    /// Of each core's database.
    lpddr_bytes: u64,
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
        if self.timing.lpddr_bytes > 0 {
            writeln!(formatter, "In the LPDDR  {} bytes a core", self.timing.lpddr_bytes)?;
        }
        writeln!(formatter, "Speed         {cycles_per_second:.0} cycles/s")?;
        let counts: Vec<String> =
            counters.iter().map(|(name, count)| format!("{name} {count}")).collect();
        write!(formatter, "Core 0        {}", counts.join(", "))
    }
}

pub(crate) fn retrieve(config: &Config, args: &Args<RoundTrip>) -> Result<(), Failure> {
    run(args, |chip: &mut Verilated| args.work.run(config, chip))
}

pub(crate) fn answer(flags: &ConfigArgs, args: &Args<Answering>) -> Result<(), Failure> {
    run(args, |chip: &mut Verilated| args.work.run(flags, chip))
}

fn run<Summary: Outcome>(
    args: &Args<impl clap::Args>,
    work: impl FnOnce(&mut Verilated) -> Result<Summary, Failure>,
) -> Result<(), Failure> {
    let mut chip = Verilated {
        args: &args.chip,
        vcd: args.chip.waveform.request()?,
        running: None,
        timing: None,
    };
    let summary: Result<Summary, Failure> = work(&mut chip);
    // A waveform is most wanted when the run has failed.
    let finished: Result<_, Failure> = chip.finish();
    let report = Report {
        summary: summary.and_then(|own| finished.map(|_| own))?,
        timing: chip.timing.expect("the server ran"),
    };
    args.json.print(&report, &report).and_then(|()| report.summary.status())
}

struct Verilated<'a> {
    args: &'a ChipArgs,
    vcd: Option<VcdRequest>,
    running: Option<Running>,
    timing: Option<Timing>,
}

struct Running {
    rack: Rack<Board>,
    /// The simulator's cycles for each run, with the host's traffic that the run really had.
    predictions: Receiver<Result<u64, ive_sim::Error>>,
    memory_model: String,
    lpddr_bytes: u64,
}

impl Machine for Verilated<'_> {
    fn backend<S: Served>(
        &mut self,
        layout: &Layout,
        queries: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure> {
        let (config, args, vcd): (&Config, &ChipArgs, Option<VcdRequest>) =
            (layout.config(), self.args, self.vcd.take());
        vcd.as_ref()
            .map(|_| ive_testbenches::check_waveform(config))
            .transpose()
            .map_err(Failure::usage)?;
        ive_sim::check_memory(config).map_err(Failure::usage)?;
        let count: usize = args.batches.get();
        if !queries.is_multiple_of(count) {
            return Err(Failure::usage(format!(
                "{queries} queries do not make {count} equal batches; change --batches"
            )));
        }
        let compiled: Compiled = args.program.programs(layout, queries / count)?;
        let lpddr: LpddrPages = args.in_lpddr.map_or(compiled.lpddr_pages(config), |percent| {
            LpddrPages::split(compiled.database_bytes(), (percent * LpddrPages::ALL).div_ceil(100))
        });
        let rough_cycles: u64 = count as u64 * rough_cycles(config, &compiled, lpddr)?;

        eprintln!("Running about {rough_cycles} cycles; a first run builds the chip's model.");
        let building: ProgressBar = progress_clock("Building the model");
        let design: Design = chip_design_on(config, args.threads.count(config));
        let pace: Pace = if args.erratic { Pace::Erratic } else { Pace::Timed(lpddr) };
        let (own, seed): (Config, u64) = (config.clone(), args.power_on_seed);
        let (bar, (predict, predictions)) =
            (progress_bar("Simulating", rough_cycles), mpsc::channel());
        let board = move |system: usize| -> Result<Board, String> {
            let vcd: Option<&VcdRequest> = vcd.as_ref().filter(|_| system == 0);
            let mut board =
                Board::new(&own, &design, pace.clone(), seed, vcd).map_err(|e| e.to_string())?;
            board.patience = patience(&own, rough_cycles);
            let (bar, config, predict) = (bar.clone(), own.clone(), predict.clone());
            board.progress = Box::new(move |cycles: u64| bar.inc(cycles));
            board.on_start = Box::new(move |image: &Image, host: HostTraffic| {
                let time = |port: Port| Ok(ive_sim::time_on(&config, image, port, &mut ())?);
                _ = predict.send(Port::with_pages(&config, lpddr, host).and_then(time));
            });
            Ok(board)
        };
        let rack: Rack<Board> =
            Rack::new(compiled.options().systems, board).map_err(Failure::failed)?;
        drop(building);
        let memory_model: String = match [config.hbm().model, config.lpddr().model] {
            _ if args.erratic => "erratic".to_owned(),
            [hbm, other] if hbm != other && !lpddr.is_empty() => format!("{hbm}+{other}"),
            [hbm, _] => hbm.to_string(),
        };
        let lpddr_bytes: u64 = lpddr.bytes();
        self.running = Some(Running { rack: rack.clone(), predictions, memory_model, lpddr_bytes });
        Ok(Box::new(Checked::new(Box::new(Chip::new(
            rack,
            config,
            Programs::Given(compiled.into()),
        )))))
    }

    fn program_args(&self) -> Option<&ProgramArgs> {
        Some(&self.args.program)
    }

    fn finish(&mut self) -> Result<Option<f64>, Failure> {
        let Some(Running { rack, predictions, memory_model, lpddr_bytes }) = self.running.take()
        else {
            return Ok(None);
        };
        let Log { mut counters, seconds, .. } = rack.take_log();
        let finished =
            rack.finish(|board: Board| board.finish().map_err(|error| error.to_string()));
        finished.into_iter().collect::<Result<(), String>>().map_err(Failure::failed)?;
        let predicted_cycles: u64 =
            predictions.try_iter().sum::<Result<_, _>>().map_err(Failure::failed)?;
        let cycles: u64 = counters.iter().map(|counters: &Counters| counters.cycles).sum();
        let cycles_per_second: f64 = cycles as f64 / seconds;
        let counters = if counters.is_empty() {
            Default::default()
        } else {
            counters.swap_remove(0).cores.swap_remove(0)
        };
        self.timing = Some(Timing {
            cycles,
            predicted_cycles,
            memory_model,
            lpddr_bytes,
            cycles_per_second,
            counters,
        });
        Ok(Some(seconds))
    }
}
