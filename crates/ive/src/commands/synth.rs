//! `ive synth`: a unit's area, timing and power on ASAP7.

use std::path::PathBuf;

use ive_cli::{Failure, print_line};
use ive_config::Config;
use ive_synth::{Design, Flow, Mapped, Pdk, Report, default_cache};

use super::silicon::SiliconArgs;

pub(super) const EXAMPLES: &str = "Examples:
  scripts/fetch-asap7.sh asap7 && export ASAP7_DIR=asap7
  ive synth --unit icrtu --config tiny
  ive synth --unit sysnttu --module mod_mul_1 --set chip.reducer=generic --json
  ive synth --unit ewu --out build/ewu && build/ewu/openroad.sh ~/OpenROAD-flow-scripts

A module's power is measured at rest. Yosys's netlists are cached in $IVE_SYNTH_CACHE, by default ~/.cache/ive/synth.";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    silicon: SiliconArgs,
    /// Also write the netlist, every tool's scripts and an OpenROAD design into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let design: Design = args.silicon.design(config)?;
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
