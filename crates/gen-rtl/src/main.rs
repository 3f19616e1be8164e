//! `gen-rtl`: writes the hardware as Verilog.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use gen_rtl::{Prefix, PrimeArgs, Rtl, Unit, generate_for};
use ive_cli::{ConfigArgs, Failure, Shell, exit_status, print_completions, print_line};
use serde_json::json;

const EXAMPLES: &str = "\
Examples:
  gen-rtl                                    everything at the paper's size, into rtl/
  gen-rtl --config tiny --out build/tiny
  gen-rtl --unit sysnttu --set chip.multiplier=plain --out fpga/ntt
  gen-rtl --unit sysnttu --set chip.lanes=16 --primes 8380417 --roots 1753 --out ml-dsa
  gen-rtl --unit ewu --config tiny --bench --seed 7 --out ewu
  gen-rtl --config lean --prefix lean_ --external-memories --out soc/ive
  source <(gen-rtl --completions bash)";

/// Writes IVE as Verilog: one module a file, with a file list, a manifest, a FuseSoC core
/// file and a C driver
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// Write only this unit (sysnttu, icrtu, ewu, autou, noc, core, chip); may be repeated
    #[arg(long, value_name = "NAME")]
    unit: Vec<Unit>,
    #[command(flatten)]
    primes: PrimeArgs,
    /// The folder to write into
    #[arg(long, value_name = "DIR", default_value = "rtl", value_parser = ive_cli::folder_parser())]
    out: PathBuf,
    /// Put this before every module's name and C name, so that two configurations can share a design
    #[arg(long, value_name = "TEXT")]
    prefix: Option<Prefix>,
    /// Leave the SRAM modules to you; manifest.json lists them
    #[arg(long)]
    external_memories: bool,
    /// Also write test vectors and a self-checking Verilog bench for each unit but the core and the chip
    #[arg(long)]
    bench: bool,
    /// Decides the vectors
    #[arg(long, value_name = "S", default_value_t = 1, requires = "bench")]
    seed: u64,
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
    if args.bench && !Unit::streams().any(|unit: Unit| is_wanted(&unit)) {
        return Err(Failure::usage(
            "--bench is for --unit sysnttu, icrtu, ewu, autou or noc; a chip runs programs, so test it with the images of `ive export`",
        ));
    }
    let is_used = |key: &str| -> bool { units.iter().any(|unit: &Unit| unit.uses(key)) };
    let config = args.config.load_for(is_used)?;
    let primes = args.primes.load(&config, &units)?;
    let mut rtl: Rtl = generate_for(&config, &units, &primes).map_err(Failure::usage)?;
    if let Some(prefix) = &args.prefix {
        rtl = rtl.with_prefix(prefix);
    }
    if args.external_memories {
        rtl = rtl.without_memories();
    }
    if args.bench {
        rtl = rtl.with_benches(args.seed);
    }
    rtl.write(&args.out).map_err(Failure::usage)?;

    let tops: Vec<&str> = rtl.tops.iter().map(|top| top.module.as_str()).collect();
    let modules: usize = rtl.modules.len();
    let verilog = rtl
        .files()
        .into_iter()
        .filter(|(name, _)| name.ends_with(".v") && !name.ends_with("_bench.v"));
    let bytes: usize = verilog.map(|(_, text)| text.len()).sum();
    let out: String = args.out.display().to_string();
    let lint: String = rtl.lint_command(&args.out).unwrap_or_default();
    let benches: Vec<String> = rtl.bench_commands(&args.out);
    print_line(if args.json {
        json!({ "out": out, "tops": tops, "modules": modules, "verilog_bytes": bytes, "lint": lint, "benches": benches }).to_string()
    } else {
        let (tops, size): (String, usize) = (tops.join(", "), bytes.div_ceil(1024));
        let first: &str =
            if args.external_memories { ", once your memories are in that folder" } else { "" };
        let tests: String =
            benches.iter().map(|own| format!("\nTo test it{first}: {own}")).collect();
        format!("{out}: {tops} in {modules} modules, {size} KiB\nTo lint it{first}: {lint}{tests}")
    })
}
