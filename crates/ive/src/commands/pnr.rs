//! `ive pnr`: a unit placed, routed and timed in OpenROAD.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use ive_cli::{Failure, print_line};
use ive_config::Config;
use ive_synth::{Design, Floorplan, Flow, Layout, Orfs, Pdk, Stage, default_cache};

use super::silicon::SiliconArgs;

pub(super) const EXAMPLES: &str = "Examples:
  export ASAP7_DIR=asap7 ORFS_DIR=~/OpenROAD-flow-scripts
  ive pnr --config tiny --module ct_cell --out build/cell
  ive pnr --config tiny --unit ewu --stage global-route --out build/ewu --json
  ive pnr --set chip.exchange=registered --columns 4-9 --stage global-route --out build/array
  ive pnr --config lean-routed --unit core --top-level --stage global-route --out build/core

The results are in pnr under --out, with a picture in layout.png. Run the same command again to
take up an interrupted run. The exit status is 1 if the layout misses its clock or breaks a rule.";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    pub(super) silicon: SiliconArgs,
    /// The folder of OpenROAD-flow-scripts, built or with `openroad` on the PATH
    #[arg(long, value_name = "DIR", env = "ORFS_DIR")]
    orfs: Option<PathBuf>,
    /// The folder to work in
    #[arg(long, value_name = "DIR", default_value = "build/pnr", value_parser = ive_cli::folder_parser())]
    out: PathBuf,
    /// The last stage to run
    #[arg(long, value_enum, default_value = "route", ignore_case = true)]
    stage: Stage,
    /// Lay out only these columns of the sysNTTU, as a floorplan of cells that are routed first
    #[arg(long, value_name = "FIRST-LAST", value_parser = parse_columns)]
    columns: Option<RangeInclusive<usize>>,
    /// Lay out only the top level of a core, with its units and its register file's slices as outlines
    #[arg(long, conflicts_with = "columns")]
    top_level: bool,
    /// Override a variable of OpenROAD-flow-scripts, such as CORE_UTILIZATION=60; may be repeated
    #[arg(long = "flow", value_name = "NAME=VALUE")]
    variables: Vec<String>,
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
}

fn parse_columns(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last): (&str, &str) = text.split_once('-').unwrap_or((text, text));
    let ends: Option<(usize, usize)> = first.trim().parse().ok().zip(last.trim().parse().ok());
    ends.map(|(first, last)| first..=last)
        .ok_or_else(|| "name the first and the last column, such as 4-9".to_owned())
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let orfs: Orfs = Orfs::open(args.orfs.as_deref(), &args.variables)?;
    let design: Design = args.silicon.design(config)?;
    if args.top_level {
        design.check_floorplan(args.stage)?;
    } else {
        design.check_layout(args.columns.clone(), args.stage)?;
    }
    let pdk: Pdk = args.silicon.pdk()?;
    let flow: Flow = Flow::new(&pdk, &default_cache())?;
    if args.top_level {
        let plan: Floorplan = flow.floorplan(&design, &orfs, args.stage, &args.out)?;
        print_line(if args.json { serde_json::json!(plan).to_string() } else { plan.to_string() })?;
        return verdict(args, design.top(), &plan.faults());
    }
    let layout: Layout =
        flow.lay_out(&design, args.columns.clone(), &orfs, args.stage, &args.out)?;
    print_line(if args.json { serde_json::json!(layout).to_string() } else { layout.to_string() })?;
    if !layout.matches_golden {
        eprintln!(
            "warning: {} has no workload, so its netlist was not checked, and its power is at rest",
            layout.top
        );
    }
    verdict(args, &layout.top, &layout.faults())
}

fn verdict(args: &Args, top: &str, faults: &[String]) -> Result<(), Failure> {
    match faults.join(" and ") {
        faults if faults.is_empty() => Ok(()),
        faults => Err(Failure::failed(format!(
            "after stage {}, {top} {faults}; the paths are in {}",
            args.stage,
            args.out.join("pnr/paths.rpt").display()
        ))),
    }
}
