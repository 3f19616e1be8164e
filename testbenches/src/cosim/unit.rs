//! `cosim unit`: one unit against the golden model.

use std::io::Read;
use std::path::PathBuf;

use clap::ValueEnum;
use clap::builder::ArgPredicate;
use gen_rtl::{PrimeArgs, Unit};
use ive_cli::{Failure, print_line};
use ive_config::{Config, parse_size};
use ive_pir::Layout;
use ive_testbenches::harness::VcdRequest;
use ive_testbenches::{Error, Extent, Mismatch, Plan, Report, Retrieval, Scenario, Testbench};
use serde_json::{Value, json};

use crate::waveform::{VCD_CYCLES, WaveformArgs};

pub(crate) const EXAMPLES: &str = "\
Examples:
  cosim unit sysnttu --config tiny
  cosim unit icrtu --config tiny --scenario reset --seed 7 --vcd icrtu.vcd
  cosim unit sysnttu --config small --primes 8380417 --roots 1753
  cosim unit ewu --file words.txt --record-size 288 --index 40 --json";

/// The largest database of a retrieval.
const MOST_WORDS: u128 = 1 << 30;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// sysnttu, icrtu, ewu, autou or noc
    pub(crate) name: Unit,
    #[command(flatten)]
    primes: PrimeArgs,
    /// Decides the power-on state, the traffic and the clients' keys
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// The traffic to run, in order
    #[arg(long, value_name = "NAME,...", value_delimiter = ',', ignore_case = true)]
    #[arg(default_value = "boundary,random,reset,retrieval")]
    #[arg(default_value_if("primes", ArgPredicate::IsPresent, "boundary,random,reset"))]
    scenario: Vec<ScenarioName>,
    /// The database of the retrieval [default: the start of Verilator's executable]
    #[arg(long, value_name = "F", requires = "record_size")]
    file: Option<PathBuf>,
    /// The size of its records, such as 288 or 16KiB
    #[arg(long, value_name = "SIZE", requires = "file", value_parser = parse_size)]
    record_size: Option<u64>,
    /// The record to retrieve
    #[arg(long, value_name = "I", requires = "file", default_value_t = 0)]
    index: u64,
    /// Replay all of the retrieval, not a sample of each step
    #[arg(long)]
    all_operands: bool,
    #[command(flatten)]
    waveform: WaveformArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum ScenarioName {
    /// Crossed boundary values
    Boundary,
    /// Random streams with gaps and mode switches
    Random,
    /// Resets in mid-stream
    Reset,
    /// The golden server's operands in a real retrieval
    Retrieval,
}

pub(crate) fn run(config: &Config, args: &Args) -> Result<(), Failure> {
    let replays: bool = args.scenario.contains(&ScenarioName::Retrieval);
    if !replays && (args.file.is_some() || args.all_operands) {
        return Err(Failure::usage("--file and --all-operands need `retrieval` in --scenario"));
    }
    if replays && args.primes.are_given() {
        return Err(Failure::usage(
            "a retrieval needs the chip's own primes; with --primes, leave it out of --scenario",
        ));
    }
    let primes = args.primes.load(config, &[args.name])?;
    let testbench = Testbench::for_primes(config, args.name, &primes).map_err(Failure::usage)?;
    let vcd: Option<VcdRequest> = args.waveform.request()?;
    let retrieval: Option<Retrieval> = replays.then(|| retrieve(config, args)).transpose()?;
    let scenario = |name: &ScenarioName| -> Option<Scenario> {
        match name {
            ScenarioName::Boundary => Some(Scenario::Boundary),
            ScenarioName::Random => Some(Scenario::Random),
            ScenarioName::Reset => Some(Scenario::Reset),
            ScenarioName::Retrieval => retrieval.as_ref().map(Scenario::Retrieval),
        }
    };
    let scenarios: Vec<Scenario> = args.scenario.iter().filter_map(scenario).collect();
    let mut plan: Plan = Plan::new(args.seed, &scenarios);
    plan.vcd = vcd;
    plan.progress = true;

    let lanes: usize = config.chip().lanes;
    eprintln!("Running {} with {lanes} lanes; a first run builds its model.", args.name);
    let report: Report = testbench.run(&plan).map_err(failure)?;
    if args.json { print_line(to_json(&report, args.seed)) } else { print_line(&report) }?;
    if let Some(VcdRequest { path, cycles }) = &plan.vcd {
        let end: u64 = cycles.end.min(report.cycles);
        if end <= cycles.start {
            return Err(Failure::usage(format!("the run ended in cycle {end}; lower --vcd-from")));
        }
        eprintln!("{} has cycles {} to {}.", path.display(), cycles.start, end - 1);
    }
    let Some(first) = report.first.first() else { return Ok(()) };
    let from: u64 = first.cycle.saturating_sub(VCD_CYCLES * 9 / 10);
    Err(Failure::failed(format!("{first}; for its waveform, use --vcd F --vcd-from {from}")))
}

fn retrieve(config: &Config, args: &Args) -> Result<Retrieval, Failure> {
    let extent: Extent = if args.all_operands { Extent::All } else { Extent::Sample };
    let (Some(path), Some(record_size)) = (&args.file, args.record_size) else {
        return Retrieval::from_default_file(config, args.seed, extent).map_err(failure);
    };
    let (mut opened, bytes) = ive_cli::open_file(path)?;
    let layout: Layout = Layout::new(config, bytes, record_size).map_err(Failure::usage)?;
    if layout.prepared_words() > MOST_WORDS {
        return Err(Failure::usage(format!(
            "{} is over 4 GB once prepared; use a part of it",
            path.display()
        )));
    }
    let mut file: Vec<u8> = Vec::new();
    opened.read_to_end(&mut file).map_err(|error| ive_cli::unreadable(path, error))?;
    Retrieval::new(&layout, &file, args.index, args.seed, extent).map_err(failure)
}

fn failure(error: Error) -> Failure {
    match error {
        Error::Golden(_) => Failure::usage(error),
        _ => Failure::failed(error),
    }
}

fn to_json(report: &Report, seed: u64) -> Value {
    let describe = |mismatch: &Mismatch| -> Value {
        let Mismatch { cycle, port, lane, expected, actual, .. } = mismatch;
        json!({"cycle": cycle, "port": port, "lane": lane, "expected": expected, "actual": actual})
    };
    json!({
        "unit": report.unit.name(),
        "seed": seed,
        "cycles": report.cycles,
        "beats": report.beats,
        "mismatches": report.mismatches,
        "first_mismatches": report.first.iter().map(describe).collect::<Vec<Value>>(),
    })
}
