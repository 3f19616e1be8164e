//! `report-results`: brings the committed runs up to date, and with them every figure of the
//! README, of the results and of the plot.

mod pages;
mod runs;
#[cfg(test)]
mod tests;

use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use ive_cli::{Failure, exit_status, write_atomically};
use ive_config::{Config, DEFAULT_PRESET};
use ive_report::{Report, Simulate};
use runs::Runs;

fn main() -> ExitCode {
    exit_status(refresh())
}

fn refresh() -> Result<(), Failure> {
    if std::env::args().len() > 1 {
        return Err(Failure::usage("this takes no arguments; it redoes whatever is stale"));
    }
    let runs: Runs = Runs::open()?;
    let report: Report = report(&|workload| runs.get_or_simulate(workload))?;
    runs.save_used()?;
    pages::all(&report)?.iter().try_for_each(|(page, text)| write(page, text))
}

/// The published report. The CPU's times depend on the machine, so they are left out.
fn report(simulate: &Simulate) -> Result<Report, Failure> {
    let settings: [&str; 2] = ["hbm.model=dramsim3", "lpddr.model=dramsim3"];
    let config: Config = Config::load(DEFAULT_PRESET, &settings).map_err(Failure::failed)?;
    Report::with(&config, |name| name != "cpu", NonZeroU64::MIN, simulate).map_err(Failure::failed)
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
