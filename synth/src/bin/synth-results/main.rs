//! `synth-results`: brings the committed figures, and the docs' tables of them, up to date.

mod entries;
mod model;
mod model_entries;
mod store;
mod tables;
#[cfg(test)]
mod tests;

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use entries::{Entry, LAID_OUT, ON_FPGAS, PLANNED, SYNTHESIZED};
use ive_cli::{Failure, exit_status};
use ive_synth::{Error, Floorplan, Flow, Layout, Orfs, Pdk, default_cache};
use store::{FLOORPLANS, FPGAS, LAYOUTS, RESULTS, Store};

/// The layouts whose pictures the docs show.
const PICTURES: [(&str, &str); 3] = [
    ("lean-routed", "../docs/floorplan.png"),
    ("ct-cell-registered", "../docs/layout-cell.png"),
    ("columns-lean", "../docs/layout-columns.png"),
];

/// Redoes the published designs whose Verilog has changed, and rewrites the results and the docs' tables
#[derive(Parser)]
struct Args {
    /// Only these designs. Runs on different ones may go on side by side
    names: Vec<String>,
    /// Place and route, in place of synthesis
    #[arg(long)]
    layouts: bool,
    /// Lay out the top levels of cores, in place of synthesis
    #[arg(long, conflicts_with = "layouts")]
    floorplans: bool,
    /// Map to FPGAs, in place of ASAP7
    #[arg(long, conflicts_with_all = ["layouts", "floorplans"])]
    fpga: bool,
    /// Synthesize the cost model's small blocks, and the chips that it is checked against
    #[arg(long, conflicts_with_all = ["layouts", "floorplans", "fpga"])]
    model: bool,
    /// Redo them whether or not their Verilog has changed, as after a change to the flow
    #[arg(long)]
    all: bool,
    /// The ASAP7 folder [default: $ASAP7_DIR]
    #[arg(long, value_name = "DIR")]
    pdk: Option<PathBuf>,
    /// The folder of OpenROAD-flow-scripts
    #[arg(long, value_name = "DIR", env = "ORFS_DIR")]
    orfs: Option<PathBuf>,
    /// Where each layout gets a folder
    #[arg(long, value_name = "DIR", default_value = "build/layouts")]
    work: PathBuf,
}

fn main() -> ExitCode {
    exit_status(refresh(&Args::parse()))
}

fn refresh(args: &Args) -> Result<(), Failure> {
    let stores: &[(Store, &[Entry])] = match args {
        Args { layouts: true, .. } => &[(LAYOUTS, LAID_OUT)],
        Args { floorplans: true, .. } => &[(FLOORPLANS, PLANNED)],
        Args { fpga: true, .. } => &[(FPGAS, ON_FPGAS)],
        Args { model: true, .. } => &model::stores(),
        _ => &[(RESULTS, SYNTHESIZED)],
    };
    let all = stores.iter().flat_map(|(_, entries)| *entries);
    let known: Vec<&str> = all.map(|entry: &Entry| entry.name).collect();
    if let Some(name) = args.names.iter().find(|name: &&String| !known.contains(&name.as_str())) {
        return Err(Failure::usage(format!(
            "there is no design `{name}`; use {}",
            known.join(", ")
        )));
    }
    stores.iter().try_for_each(|(store, entries)| redo(args, *store, entries))?;
    for (page, text) in tables::pages()? {
        store::write(page, text.as_bytes())?;
    }
    Ok(())
}

fn redo(args: &Args, store: Store, entries: &[Entry]) -> Result<(), Failure> {
    let known: Vec<&str> = entries.iter().map(|entry: &Entry| entry.name).collect();
    let mut due: Vec<Entry> = entries.to_vec();
    due.retain(|entry| args.names.is_empty() || args.names.iter().any(|name| name == entry.name));
    if !args.all {
        due = store.stale(&due)?;
    }
    for (entry, family) in due.iter().filter_map(|entry| Some((entry, entry.family?))) {
        eprintln!("Synthesizing {}", entry.name);
        let usage = serde_json::json!(family.map(&entry.design(), &default_cache())?);
        store.put(entry.name, usage, &known)?;
    }
    if !due.is_empty() && !args.fpga {
        let folder: PathBuf =
            args.pdk.clone().or_else(Pdk::default_folder).ok_or(Error::NoLibrary)?;
        let pdk: Pdk = Pdk::open(&folder, None)?;
        let flow: Flow = Flow::new(&pdk, &default_cache())?;
        for entry in due {
            let variables: Vec<String> = entry.flow.iter().map(ToString::to_string).collect();
            let orfs: Option<Orfs> = (args.layouts || args.floorplans)
                .then(|| Orfs::open(args.orfs.as_deref(), &variables))
                .transpose()?;
            eprintln!("Synthesizing {}", entry.name);
            let (mapped, folder) = (|| flow.map(&entry.design()), args.work.join(entry.name));
            let figures: serde_json::Value = match &orfs {
                Some(orfs) if args.floorplans => {
                    let plan: Floorplan =
                        flow.floorplan(&entry.design(), orfs, entry.stage, &folder)?;
                    show(&entry, &plan, &plan.faults(), &folder)?;
                    serde_json::json!(plan)
                }
                Some(orfs) => {
                    let columns = entry.columns.map(|[first, last]| first..=last);
                    let layout: Layout =
                        flow.lay_out(&entry.design(), columns, orfs, entry.stage, &folder)?;
                    show(&entry, &layout, &layout.faults(), &folder)?;
                    serde_json::json!(layout)
                }
                None if args.model => serde_json::json!(model::brief(mapped()?.report()?)),
                None => serde_json::json!(mapped()?.report()?),
            };
            store.put(entry.name, figures, &known)?;
        }
    }
    Ok(())
}

/// Prints a layout's figures, and copies its picture if the docs have it.
fn show(
    entry: &Entry,
    figures: &dyn Display,
    faults: &[String],
    folder: &Path,
) -> Result<(), Failure> {
    eprintln!("{figures}");
    faults.iter().for_each(|fault: &String| eprintln!("warning: {} {fault}", entry.name));
    for (_, page) in PICTURES.iter().filter(|(name, _)| *name == entry.name) {
        let path: PathBuf = folder.join("pnr/layout.png");
        store::write(page, &std::fs::read(&path).map_err(|error| Error::File(path, error))?)?;
    }
    Ok(())
}
