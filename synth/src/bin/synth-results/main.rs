//! `synth-results`: brings `synth/results.json` and the tables of `docs/synthesis.md` up to date.

mod entries;
mod tables;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use entries::{ENTRIES, Entry};
use ive_cli::{Failure, exit_status, write_atomically};
use ive_synth::{Design, Error, Flow, Pdk, Report, default_cache, published};

const RESULTS: &str = "results.json";
const PAGE: &str = "../docs/synthesis.md";

/// Synthesizes the published designs whose Verilog has changed, and rewrites the results and the docs' tables
#[derive(Parser)]
struct Args {
    /// The ASAP7 folder [default: $ASAP7_DIR]
    #[arg(long, value_name = "DIR")]
    pdk: Option<PathBuf>,
    /// Synthesize all of them, as after a change to the flow
    #[arg(long)]
    all: bool,
}

fn main() -> ExitCode {
    exit_status(refresh(&Args::parse()))
}

fn refresh(args: &Args) -> Result<(), Failure> {
    let mut reports: BTreeMap<String, Report> = published();
    reports.retain(|name: &String, _| ENTRIES.iter().any(|entry: &Entry| entry.name == name));
    let mut due: Vec<(&str, Design)> =
        ENTRIES.iter().map(|entry| (entry.name, entry.design())).collect();
    due.retain(|(name, design)| args.all || !is_fresh(reports.get(*name), design));
    if !due.is_empty() {
        let folder: PathBuf =
            args.pdk.clone().or_else(Pdk::default_folder).ok_or(Error::NoLibrary)?;
        let pdk: Pdk = Pdk::open(&folder, None)?;
        let flow: Flow = Flow::new(&pdk, &default_cache())?;
        for (name, design) in due {
            eprintln!("Synthesizing {name}");
            reports.insert(name.to_owned(), flow.map(&design)?.report()?);
            write(RESULTS, &format!("{:#}\n", serde_json::json!(reports)))?;
        }
    }
    write(RESULTS, &format!("{:#}\n", serde_json::json!(reports)))?;
    write(PAGE, &tables::fill(&read(PAGE)?, &reports).map_err(Failure::failed)?)
}

fn is_fresh(report: Option<&Report>, design: &Design) -> bool {
    report.is_some_and(|report: &Report| report.verilog_sha256 == design.verilog_sha256())
}

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn read(name: &str) -> Result<String, Error> {
    std::fs::read_to_string(path(name)).map_err(|error| Error::File(path(name), error))
}

fn write(name: &str, text: &str) -> Result<(), Failure> {
    Ok(write_atomically(&path(name), text.as_bytes())
        .map_err(|error| Error::File(path(name), error))?)
}

#[cfg(test)]
mod tests {
    use super::*;

    const REFRESH: &str = "run `cargo run -p ive-synth` with ASAP7_DIR set";

    #[test]
    fn every_result_is_of_todays_verilog() {
        let reports = published();
        let stale =
            ENTRIES.iter().filter(|entry| !is_fresh(reports.get(entry.name), &entry.design()));
        let stale: Vec<&str> = stale.map(|entry| entry.name).collect();
        assert!(stale.is_empty(), "the Verilog of {stale:?} has changed; {REFRESH}");
    }

    #[test]
    fn a_result_follows_its_own_verilog_and_no_other() {
        let design = |setting: &str, unit| {
            Design::new(&ive_config::Config::load("paper", &[setting]).unwrap(), unit)
        };
        let reports = published();
        assert!(!is_fresh(
            reports.get("ewu"),
            &design("chip.multiplier=plain", gen_rtl::Unit::Ewu)
        ));
        assert!(is_fresh(reports.get("ewu"), &design("chip.array=separate", gen_rtl::Unit::Ewu)));
    }

    #[test]
    fn the_docs_show_the_results() {
        let page = read(PAGE).unwrap();
        assert!(
            tables::fill(&page, &published()).unwrap() == page,
            "the tables are stale; {REFRESH}"
        );
    }

    #[test]
    fn the_units_meet_their_targets() {
        let reports = published();
        let mut sum_mm2 = 0.0;
        for row in &ive_synth::Quoted::UNITS {
            let area_mm2 = row.count as f64 * reports[row.unit].area_mm2;
            assert!(area_mm2 <= row.area_mm2 && reports[row.unit].slack_ps >= 0.0, "{}", row.unit);
            sum_mm2 += area_mm2;
        }
        assert!(sum_mm2 <= 0.90);
        let winograd = &reports["sysnttu-winograd"];
        let added_mm2 = 2.0 * (winograd.area_mm2 - reports["sysnttu"].area_mm2);
        assert!(sum_mm2 + added_mm2 <= 0.99 && winograd.slack_ps >= 0.0);
    }

    #[test]
    fn the_cores_meet_their_targets() {
        let reports = published();
        for core in [&reports["core"], &reports["core-winograd"]] {
            assert!(core.area_mm2 <= 2.91 && core.slack_ps >= 0.0);
        }
    }
}
