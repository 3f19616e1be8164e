//! `ive report`: the paper's evaluation, rerun.

use std::num::NonZeroU64;
use std::path::PathBuf;

use ive_cli::{Failure, Output, Staged, print_line};
use ive_config::Config;
use ive_report::Report;

pub(super) const EXAMPLES: &str = "Examples:
  ive report --out build/report
  ive report --out build/report --only throughput,traffic
  ive report --out build/report --set hbm.model=dramsim3 --set lpddr.model=dramsim3";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The folder for report.html and report.json
    #[arg(long, value_name = "DIR", value_parser = ive_cli::folder_parser())]
    out: PathBuf,
    /// Only these sections
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', ignore_case = true)]
    #[arg(value_parser = clap::builder::PossibleValuesParser::new(ive_report::sections()))]
    only: Vec<String>,
    /// Make every database this many times smaller, for a quick look with no comparisons
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..=1024))]
    shrink: u64,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    std::fs::create_dir_all(&args.out).map_err(|error| {
        Failure::usage(format!("cannot make {}: {error}; change --out", args.out.display()))
    })?;
    let [html, json] = ["report.html", "report.json"].map(|name: &str| args.out.join(name));
    let claim = |path: &PathBuf| Output::of_kind(path, "a report", Report::has_heading);
    let (page, data): (Output, Output) = (claim(&html)?, claim(&json)?);
    let is_wanted = |name: &str| {
        args.only.is_empty() || args.only.iter().any(|only| only.eq_ignore_ascii_case(name))
    };
    let shrink: NonZeroU64 = NonZeroU64::new(args.shrink).unwrap_or(NonZeroU64::MIN);
    let report: Report =
        Report::with(config, is_wanted, shrink, &|w| ive_sim::simulate(w, &mut ()))
            .map_err(Failure::usage)?;
    Staged::commit([
        page.stage(report.to_html().as_bytes())?,
        data.stage(report.to_json().as_bytes())?,
    ])?;
    print_line(format!("Wrote {} and {}", html.display(), json.display()))
}
