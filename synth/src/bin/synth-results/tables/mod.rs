//! The generated tables of the docs.

mod floorplan;
mod fpga;
mod layout;
mod model;
mod synthesis;

use std::collections::BTreeMap;

use ive_cli::Failure;
use ive_synth::{Floorplan, Layout, Report, Usage};

use crate::entries::{Entry, LAID_OUT, ON_FPGAS, PLANNED, SYNTHESIZED};
use crate::model_entries::CHECKS;
use crate::store::{self, FLOORPLANS, FPGAS, LAYOUTS, MODEL_CHECKS, RESULTS};

type Reports = BTreeMap<String, Report>;
type Layouts = BTreeMap<String, Layout>;

/// A name, and the lines that go between `<!-- NAME -->` and `<!-- end -->`.
type Table = (&'static str, Vec<String>);

/// Each page's path and its text with today's figures. A page waits until all of its figures exist.
pub(crate) fn pages() -> Result<Vec<(&'static str, String)>, Failure> {
    let (reports, layouts): (Reports, Layouts) = (RESULTS.load()?, LAYOUTS.load()?);
    let mut pages: Vec<(&str, Vec<Table>)> = Vec::new();
    if SYNTHESIZED.iter().all(|entry: &Entry| reports.contains_key(entry.name)) {
        pages.push(("../docs/synthesis.md", synthesis::tables(&reports)));
        if LAID_OUT.iter().all(|entry: &Entry| layouts.contains_key(entry.name)) {
            pages.push(("../docs/layout.md", layout::tables(&layouts, &reports)));
        }
    }
    let plans: BTreeMap<String, Floorplan> = FLOORPLANS.load()?;
    if PLANNED.iter().all(|entry: &Entry| plans.contains_key(entry.name)) {
        pages.push(("../docs/floorplan.md", floorplan::tables(&plans)));
    }
    let usages: BTreeMap<String, Usage> = FPGAS.load()?;
    if ON_FPGAS.iter().all(|entry: &Entry| usages.contains_key(entry.name)) {
        pages.push(("../docs/fpga.md", fpga::tables(&usages)));
    }
    let checks: Reports = MODEL_CHECKS.load()?;
    if CHECKS.as_flattened().iter().all(|entry: &Entry| checks.contains_key(entry.name)) {
        pages.push(("../docs/cost.md", model::tables(&checks)));
    }
    pages.into_iter().map(|(page, tables)| Ok((page, fill(page, tables)?))).collect()
}

fn fill(page: &str, tables: Vec<Table>) -> Result<String, Failure> {
    tables.into_iter().try_fold(store::read(page)?, |text: String, (name, lines)| {
        let table: String = lines.iter().map(|line: &String| format!("| {line} |\n")).collect();
        ive_cli::fill_between_markers(page, &text, name, &table)
    })
}

/// The first two lines of a table whose first `texts` columns are aligned left.
fn heading(titles: &str, texts: usize) -> Vec<String> {
    let rules = titles.split('|').enumerate().map(|(i, _)| if i < texts { "---" } else { "--:" });
    vec![titles.to_owned(), rules.collect::<Vec<&str>>().join(" | ")]
}
