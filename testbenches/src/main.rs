//! `cosim`: the emitted Verilog in Verilator, against the golden model.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, ValueEnum};
use gen_rtl::Unit;
use ive_cli::{ConfigArgs, Failure, exit_status, print_line};
use ive_config::{Config, parse_size};
use ive_golden::Layout;
use ive_testbenches::harness::VcdRequest;
use ive_testbenches::{Error, Extent, Mismatch, Plan, Report, Retrieval, Scenario, Testbench};
use serde_json::{Value, json};

const EXAMPLES: &str = "\
Examples:
  cosim unit sysnttu --config tiny
  cosim unit icrtu --config tiny --scenario reset --seed 7 --vcd icrtu.vcd
  cosim unit ewu --file words.txt --record-size 288 --index 40 --json";

/// Enough to follow a beat through any unit.
const VCD_CYCLES: u64 = 500;

/// Runs the emitted Verilog in Verilator against the golden PIR model.
#[derive(Parser)]
#[command(name = "cosim", version, after_help = EXAMPLES)]
struct Cli {
    #[command(flatten)]
    config: ConfigArgs,
    /// Print one JSON object on stdout
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check one unit, from a random power-on state
    #[command(after_help = EXAMPLES)]
    Unit(UnitArgs),
}

#[derive(Args)]
struct UnitArgs {
    /// sysnttu, icrtu, ewu, autou or noc
    name: Unit,
    /// Decides the power-on state, the traffic and the clients' keys
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Write every signal's waveform to this file
    #[arg(long, value_name = "F")]
    vcd: Option<PathBuf>,
    /// The first cycle of the waveform
    #[arg(long, value_name = "CYCLE", requires = "vcd", default_value_t = 0)]
    vcd_from: u64,
    /// Its length; the paper-size sysNTTU writes about a megabyte a cycle
    #[arg(long, value_name = "CYCLES", requires = "vcd", default_value_t = VCD_CYCLES)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    vcd_cycles: u64,
    /// The traffic to run, in order
    #[arg(long, value_name = "NAME,...", value_delimiter = ',', ignore_case = true)]
    #[arg(default_value = "boundary,random,reset,retrieval")]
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

fn main() -> ExitCode {
    let Cli { config, json, command: Command::Unit(args) } = Cli::parse();
    exit_status(config.load().and_then(|config: Config| unit(&config, &args, json)))
}

fn unit(config: &Config, args: &UnitArgs, json: bool) -> Result<(), Failure> {
    let replays: bool = args.scenario.contains(&ScenarioName::Retrieval);
    if !replays && (args.file.is_some() || args.all_operands) {
        return Err(Failure::usage("--file and --all-operands need `retrieval` in --scenario"));
    }
    if let Some(vcd) = &args.vcd {
        check_vcd_path(vcd)?;
    }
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
    let cycles: Range<u64> = args.vcd_from..args.vcd_from.saturating_add(args.vcd_cycles);
    plan.vcd = args.vcd.clone().map(|path: PathBuf| VcdRequest { path, cycles });
    plan.progress = true;

    let lanes: usize = config.chip().lanes;
    eprintln!("Running {} with {lanes} lanes; a first run builds its model.", args.name);
    let report: Report = Testbench::new(config, args.name).run(&plan).map_err(failure)?;
    if json { print_line(to_json(&report, args.seed)) } else { print_line(&report) }?;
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

/// Refuses before the long build what would fail after it, or would replace another kind of file.
fn check_vcd_path(path: &Path) -> Result<(), Failure> {
    let refuse = |why: &str| Err(Failure::usage(format!("cannot write {}: {why}", path.display())));
    let is_vcd: bool = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("vcd"));
    if path.exists() && !(path.is_file() && is_vcd) {
        return refuse("it exists and is not a .vcd file; choose another name");
    }
    match path.parent() {
        Some(folder) if folder.as_os_str().is_empty() || folder.is_dir() => Ok(()),
        _ => refuse("its folder does not exist; create it first"),
    }
}

fn retrieve(config: &Config, args: &UnitArgs) -> Result<Retrieval, Failure> {
    let extent: Extent = if args.all_operands { Extent::All } else { Extent::Sample };
    let (Some(path), Some(record_size)) = (&args.file, args.record_size) else {
        return Retrieval::from_default_file(config, args.seed, extent).map_err(failure);
    };
    let unreadable = |error| Failure::usage(format!("cannot read {}: {error}", path.display()));
    // The layout refuses an empty or oversized file before it is read.
    let bytes: u64 = path.metadata().map_err(unreadable)?.len();
    let layout: Layout = Layout::new(config, bytes, record_size).map_err(Failure::usage)?;
    let file: Vec<u8> = std::fs::read(path).map_err(unreadable)?;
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
