//! `gen-rtl`: writes the hardware as Verilog.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use gen_rtl::{Rtl, Unit, generate};
use ive_cli::{ConfigArgs, Failure, Shell, exit_status, print_completions, print_line};
use serde_json::json;

const EXAMPLES: &str = "\
Examples:
  gen-rtl                                    everything at the paper's size, into rtl/
  gen-rtl --config tiny --out build/tiny
  gen-rtl --unit sysnttu --set chip.multiplier=plain --out fpga/ntt
  source <(gen-rtl --completions bash)";

/// Writes IVE as Verilog: one module a file, with a file list, a manifest, a FuseSoC core
/// file and a C header
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// Write only this unit (sysnttu, icrtu, ewu, autou, noc, core, chip); may be repeated
    #[arg(long, value_name = "NAME")]
    unit: Vec<Unit>,
    /// The folder to write into
    #[arg(long, value_name = "DIR", default_value = "rtl")]
    out: PathBuf,
    /// Print the summary as one JSON object
    #[arg(long)]
    json: bool,
    /// Print a shell's completion script, and write nothing
    #[arg(long, value_name = "SHELL", ignore_case = true, exclusive = true)]
    completions: Option<Shell>,
}

fn main() -> ExitCode {
    exit_status(run(&Args::parse()))
}

fn run(args: &Args) -> Result<(), Failure> {
    if let Some(shell) = args.completions {
        return print_completions(shell, Args::command());
    }
    let is_wanted = |unit: &Unit| -> bool { args.unit.is_empty() || args.unit.contains(unit) };
    let units: Vec<Unit> = Unit::ALL.iter().copied().filter(is_wanted).collect();
    let rtl: Rtl = generate(&args.config.load()?, &units);
    rtl.write(&args.out).map_err(Failure::usage)?;

    let tops: Vec<&str> = rtl.tops.iter().map(|top| top.module.as_str()).collect();
    let modules: usize = rtl.modules.len();
    let bytes: usize = rtl.modules.iter().map(|module| module.verilog.len()).sum();
    let out: String = args.out.display().to_string();
    print_line(if args.json {
        json!({ "out": out, "tops": tops, "modules": modules, "verilog_bytes": bytes }).to_string()
    } else {
        format!("{out}: {} in {modules} modules, {} KiB", tops.join(", "), bytes.div_ceil(1024))
    })
}
