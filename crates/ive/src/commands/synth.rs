//! `ive synth`: a unit's area, timing and power on ASAP7, or its resources on an FPGA.

use std::path::PathBuf;

use gen_rtl::PrimeArgs;
use ive_cli::{Failure, print_line};
use ive_config::Config;
use ive_synth::{Design, Family, Flow, Mapped, Pdk, Report, Usage, default_cache};

use super::silicon::SiliconArgs;

pub(super) const EXAMPLES: &str = "Examples:
  scripts/fetch-asap7.sh asap7 && export ASAP7_DIR=asap7
  ive synth --unit icrtu --config tiny
  ive synth --unit sysnttu --module mod_mul_1 --set chip.reducer=generic --json
  ive synth --unit ewu --out build/ewu && build/ewu/openroad.sh ~/OpenROAD-flow-scripts
  ive synth --unit core --config tiny --target xcup
  ive synth --unit sysnttu --config small --primes 8380417 --roots 1753

A module's power is measured at rest. Yosys's netlists are cached in $IVE_SYNTH_CACHE, by default ~/.cache/ive/synth.";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    pub(super) silicon: SiliconArgs,
    #[command(flatten)]
    primes: PrimeArgs,
    /// asap7, or the FPGA family xcup (UltraScale+) or ecp5
    #[arg(long, value_name = "NAME", default_value = "asap7", value_parser = parse_target)]
    target: Target,
    /// Also write the netlist, every tool's scripts and an OpenROAD design into this folder
    #[arg(long, value_name = "DIR", value_parser = ive_cli::folder_parser())]
    out: Option<PathBuf>,
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy)]
enum Target {
    Asap7,
    Fpga(Family),
}

fn parse_target(text: &str) -> Result<Target, String> {
    if text.trim().eq_ignore_ascii_case("asap7") {
        return Ok(Target::Asap7);
    }
    text.parse().map(Target::Fpga).map_err(|_| "use asap7, xcup or ecp5".to_owned())
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    match args.target {
        Target::Asap7 => on_asap7(args, config),
        Target::Fpga(family) => on_fpga(args, config, family),
    }
}

fn design(Args { silicon, primes, .. }: &Args, config: &Config) -> Result<Design, Failure> {
    let primes = primes.load(config, &[silicon.unit])?;
    let unit: Design = Design::for_primes(config, silicon.unit, &primes).map_err(Failure::usage)?;
    Ok(silicon.part_of(&unit)?)
}

fn on_fpga(args: &Args, config: &Config, family: Family) -> Result<(), Failure> {
    if args.out.is_some() || args.silicon.names_library() {
        return Err(Failure::usage(
            "--out, --pdk and --sram are for --target asap7; gen-rtl writes the Verilog for an FPGA's tools",
        ));
    }
    let suited: Config = Family::suited(config);
    if suited != *config {
        eprintln!(
            "Using chip.multiplier=plain, which maps to DSPs; give gen-rtl the same setting."
        );
    }
    let usage: Usage = family.map(&design(args, &suited)?, &default_cache())?;
    print_line(if args.json { serde_json::json!(usage).to_string() } else { usage.to_string() })
}

fn on_asap7(args: &Args, config: &Config) -> Result<(), Failure> {
    let design: Design = design(args, config)?;
    let pdk: Pdk = args.silicon.pdk()?;
    let flow: Flow = Flow::new(&pdk, &default_cache())?;
    let mapped: Mapped = flow.map(&design)?;
    let report: Report = mapped.report()?;
    if report.slack_ps < 0.0 {
        eprintln!("warning: {} misses setup at 1 GHz by {} ps", report.top, -report.slack_ps);
    }
    print_line(if args.json { serde_json::json!(report).to_string() } else { report.to_string() })?;
    args.out.iter().try_for_each(|out: &PathBuf| Ok(mapped.write(&report, out)?))
}
