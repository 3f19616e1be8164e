//! `ive sweep`: many workloads, and which of them no other beats.

mod axes;
mod front;

use std::collections::BTreeSet;
use std::path::PathBuf;

use ive_cli::{Failure, Output, print_line, progress_bar};
use ive_config::Config;
use ive_report::{Mark, Scatter};
use ive_sim::{Outcome, PerStep, Workload};
use rayon::prelude::*;
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::figures::Figures;
use super::workload::{WorkloadArgs, warnings};
use axes::{Axis, Choice};
use front::Merit;

pub(super) const EXAMPLES: &str = "Examples:
  ive sweep --db-size 2GB --vary hbm.gb_per_s=1024,2048,4096
  ive sweep --db-size 2GB --vary chip.registers=24,36,48 --vary batch=32,64 > what-if.csv
  ive sweep --config lean --db-size 2GB --vary chip.cores=8,16,32 --vary chip.mhz=500,1000 --plot front.svg
  ive sweep --vary db-size=2GB,4GB,8GB --json

A point is on the Pareto front if no other for the same database is as good in throughput, area and
energy, and better in one. A point that cannot run is named and left out. The exit status is then 2.";

const COLUMNS: &str = "qps,cycles,latency_s,expand_query_s,row_sel_s,col_tor_s,dram_bytes,energy_per_query_j,bottleneck,memory_model,area_mm2,secure,decrypts,pareto";

#[derive(clap::Args)]
#[command(mut_arg("db_size", |flag| flag.required(false)))]
pub(crate) struct Args {
    #[command(flatten)]
    workload: WorkloadArgs,
    /// A configuration key, or db-size or batch, with its values; several give every combination
    #[arg(long, value_name = "KEY=V1,V2,…", required = true, value_parser = Axis::parse)]
    vary: Vec<Axis>,
    /// Also draw throughput against area and against energy, as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Print one JSON object, in place of CSV
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Point {
    /// Each axis's value as the workload has it, so that nothing that was typed reaches a spreadsheet.
    settings: Map<String, Value>,
    #[serde(flatten)]
    figures: Figures,
    pareto: bool,
    #[serde(skip)]
    workload: Workload,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let choices: Vec<Choice> = axes::combinations(&args.vary)?;
    let claim = |path: &PathBuf| Output::of_kind(path, "a sweep's plot", Scatter::has_heading);
    let plot: Option<Output> = args.plot.as_ref().map(claim).transpose()?;
    let progress = progress_bar("Simulating", choices.len() as u64);
    // Points differ too much in length to be dealt out in runs.
    let results = choices.par_iter().with_max_len(1).map(|choice| Point::at(args, config, choice));
    let results: Vec<Result<Point, Failure>> = results.inspect(|_| progress.inc(1)).collect();
    drop(progress);

    let (mut points, mut left_out): (Vec<Point>, Vec<(&Choice, String)>) = Default::default();
    for (choice, result) in choices.iter().zip(results) {
        match result {
            Ok(point) => points.push(point),
            Err(why) => left_out.push((choice, why.to_string())),
        }
    }
    // A mistake in the flags is the same at every point.
    if let [(_, why), others @ ..] = &left_out[..]
        && points.is_empty()
        && !others.is_empty()
        && others.iter().all(|(_, other)| other == why)
    {
        return Err(Failure::usage(why));
    }
    let merits: Vec<Merit> = points.iter().map(Point::merit).collect();
    points.iter_mut().zip(front::of(&merits)).for_each(|(point, is_on)| point.pareto = is_on);
    let distinct: BTreeSet<String> =
        points.iter().flat_map(|own| warnings(&own.workload)).collect();
    distinct.iter().for_each(|warning: &String| eprintln!("warning: {warning}"));

    if args.json {
        let errors = left_out.iter().map(|(at, why)| json!({ "at": at.to_string(), "error": why }));
        print_line(json!({ "points": points, "left_out": errors.collect::<Value>() }))?;
    } else if !points.is_empty() {
        let keys: String = args.vary.iter().map(|axis: &Axis| format!("{},", axis.key)).collect();
        let rows: Vec<String> = points.iter().map(|point| point.row(&args.vary)).collect();
        print_line(format!("{keys}{COLUMNS}\n{}", rows.join("\n")))?;
    }
    if let Some(file) = plot.filter(|_| !points.is_empty()) {
        file.write(scatter(&args.vary, &points).to_svg().as_bytes())?;
    }
    left_out.iter().for_each(|(choice, why)| eprintln!("error: at {choice}: {why}"));
    match left_out.len() {
        0 => Ok(()),
        count => {
            Err(Failure::usage(format!("{count} of the {} points are left out", choices.len())))
        }
    }
}

fn scatter(axes: &[Axis], points: &[Point]) -> Scatter {
    let mark = |point: &Point| -> Mark {
        let Merit { qps, area_mm2, energy_j, is_usable, .. } = point.merit();
        let label: String = point.cells(axes).join(", ");
        Mark { label, qps, area_mm2, energy_j, is_usable, is_on_front: point.pareto }
    };
    let keys: Vec<&str> = axes.iter().map(|axis: &Axis| axis.key.as_str()).collect();
    Scatter { keys: keys.join(", "), marks: points.iter().map(mark).collect() }
}

impl Point {
    fn at(args: &Args, config: &Config, choice: &Choice) -> Result<Self, Failure> {
        let workload: Workload = choice.workload(&args.workload, config)?;
        let settings = args.vary.iter().map(|axis| (axis.key.clone(), axis.value_in(&workload)));
        let figures: Figures = Figures::of(&workload, &mut ())?;
        Ok(Self { settings: settings.collect(), figures, pareto: false, workload })
    }

    fn merit(&self) -> Merit {
        let Figures { area_mm2, energy_per_query_j, secure, decrypts, .. } = self.figures;
        Merit {
            database_bytes: self.workload.layout.file_bytes(),
            is_usable: secure && decrypts,
            qps: self.figures.outcome.qps,
            area_mm2,
            energy_j: energy_per_query_j,
        }
    }

    fn cells(&self, axes: &[Axis]) -> Vec<String> {
        axes.iter().map(|axis| self.settings[&axis.key].to_string().replace('"', "")).collect()
    }

    fn row(&self, axes: &[Axis]) -> String {
        let Figures { outcome, area_mm2, energy_per_query_j, secure, decrypts, .. } = &self.figures;
        let Outcome { qps, cycles, latency_s, dram_bytes, bottleneck, memory_model, .. } = outcome;
        let PerStep { expand_query, row_sel, col_tor } = outcome.seconds;
        let bytes: u64 = dram_bytes.expand_query + dram_bytes.row_sel + dram_bytes.col_tor;
        // Five digits, however small the chip.
        let decimals: usize = (4.0 - energy_per_query_j.log10().floor()).max(6.0) as usize;
        format!(
            "{},{qps:.3},{cycles},{latency_s},{expand_query},{row_sel},{col_tor},{bytes},{energy_per_query_j:.decimals$},{bottleneck},{memory_model},{area_mm2:.4},{secure},{decrypts},{}",
            self.cells(axes).join(","),
            self.pareto
        )
    }
}
