//! `report-results`: brings the committed runs up to date, and with them every figure of the
//! README, of the results and of the plot.

mod chips;
mod figures;
mod headline;
mod pages;
mod runs;
mod stateless;
mod tables;
#[cfg(test)]
mod tests;

use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use ive_cli::{Failure, exit_status, write_atomically};
use ive_config::{Config, DEFAULT_PRESET};
use ive_report::{Report, Simulate};
use runs::Runs;

/// The sections that the README quotes.
const HEADLINE_SECTIONS: [&str; 5] = ["plus", "lean", "routed", "stateless", "throughput"];

/// Enough for DRAMsim3 to time every cycle of a batch at 16 GB, since samples can be 1% too fast.
const WHOLE_RUNS: &str = "sim.whole_cycles=100000000";

fn main() -> ExitCode {
    exit_status(refresh())
}

fn refresh() -> Result<(), Failure> {
    if std::env::args().len() > 1 {
        return Err(Failure::usage("this takes no arguments; it redoes whatever is stale"));
    }
    let runs: Runs = Runs::open()?;
    let reports: [Report; 2] = reports(&|workload| runs.get_or_simulate(workload))?;
    let chips: Vec<chips::Line> = chips::lines(&|workload| runs.get_or_simulate(workload))?;
    runs.save_used()?;
    pages::all(&reports, &chips)?.iter().try_for_each(|(page, text)| write(page, text))
}

/// The published report, in two parts: the headline sections from whole runs, and then the others.
/// The CPU's times depend on the machine, so they are left out.
fn reports(simulate: &Simulate) -> Result<[Report; 2], Failure> {
    let part = |is_headline: bool| -> Result<Report, ive_report::Error> {
        let mut settings: Vec<&str> = vec!["hbm.model=dramsim3", "lpddr.model=dramsim3"];
        settings.extend(is_headline.then_some(WHOLE_RUNS));
        let config: Config = Config::load(DEFAULT_PRESET, &settings)?;
        let is_wanted =
            |name: &str| name != "cpu" && HEADLINE_SECTIONS.contains(&name) == is_headline;
        Report::with(&config, is_wanted, NonZeroU64::MIN, simulate)
    };
    Ok([part(true).map_err(Failure::failed)?, part(false).map_err(Failure::failed)?])
}

/// A file, from the top of the repository.
fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)
}

fn read(name: &str) -> Result<String, Failure> {
    std::fs::read_to_string(path(name)).map_err(|error| {
        Failure::failed(format!("cannot read {name}: {error}; restore it from git"))
    })
}

fn write(name: &str, text: &str) -> Result<(), Failure> {
    write_atomically(&path(name), text.as_bytes())
        .map_err(|error| Failure::failed(format!("cannot write {name}: {error}")))
}
