//! `ive sweep`: what-if questions, answered as CSV.

use ive_cli::{Failure, print_line, progress_bar};
use ive_config::{Config, parse_size};
use ive_sim::{Outcome, PerStep, Workload};
use rayon::prelude::*;
use serde_json::Value;

use super::sim::Figures;
use super::workload::WorkloadArgs;

pub(super) const EXAMPLES: &str = "Examples:
  ive sweep --db-size 2GB --vary hbm.gb_per_s=1024,2048,4096
  ive sweep --db-size 2GB --vary chip.registers=24,36,48 --vary batch=32,64 > what-if.csv
  ive sweep --vary db-size=2GB,4GB,8GB

A point that cannot run is named and left out. The exit status is then 2.";

const DB_SIZE: &str = "db_size";
const BATCH: &str = "batch";
const MOST_POINTS: usize = 10_000;
const COLUMNS: &str = "qps,cycles,latency_s,expand_query_s,row_sel_s,col_tor_s,dram_bytes,energy_per_query_j,bottleneck,memory_model";

#[derive(clap::Args)]
#[command(mut_arg("db_size", |flag| flag.required(false)))]
pub(crate) struct Args {
    #[command(flatten)]
    workload: WorkloadArgs,
    /// A configuration key, or db-size or batch, with its values; several give every combination
    #[arg(long, value_name = "KEY=V1,V2,…", required = true, value_parser = parse_axis)]
    vary: Vec<Axis>,
}

#[derive(Clone)]
struct Axis {
    key: String,
    values: Vec<String>,
}

fn parse_axis(text: &str) -> Result<Axis, &'static str> {
    let (key, values) = text.split_once('=').ok_or("write KEY=V1,V2, such as chip.cores=16,32")?;
    Ok(Axis {
        key: key.trim().to_lowercase().replace('-', "_"),
        values: values.split(',').map(|v| v.trim().to_owned()).collect(),
    })
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let mut points: Vec<Vec<&str>> = vec![Vec::new()];
    for Axis { values, .. } in &args.vary {
        if points.len() * values.len() > MOST_POINTS {
            return Err(Failure::usage(format!(
                "the sweep has over {MOST_POINTS} points; vary less"
            )));
        }
        points = points
            .iter()
            .flat_map(|p| values.iter().map(|value| [p, &[&**value][..]].concat()))
            .collect();
    }
    let progress = progress_bar("Simulating", points.len() as u64);
    let row = |point: &Vec<&str>| -> Result<String, Failure> {
        let workload: &Workload = &workload(args, config, point)?;
        let Figures { outcome, energy_per_query, .. } = Figures::of(workload, &mut ())?;
        let Outcome {
            qps, cycles, latency_s, seconds, dram_bytes, bottleneck, memory_model, ..
        } = outcome;
        let PerStep { expand_query, row_sel, col_tor } = seconds;
        let bytes: u64 = dram_bytes.expand_query + dram_bytes.row_sel + dram_bytes.col_tor;
        let energy: String =
            energy_per_query.map_or(String::new(), |energy| format!("{:.6}", energy.total_j));
        let values: String =
            args.vary.iter().map(|axis: &Axis| cell(&axis.key, workload) + ",").collect();
        Ok(format!(
            "{values}{qps:.3},{cycles},{latency_s},{expand_query},{row_sel},{col_tor},{bytes},{energy},{bottleneck},{memory_model}"
        ))
    };
    let rows: Vec<Result<String, Failure>> =
        points.par_iter().map(row).inspect(|_| progress.inc(1)).collect();
    drop(progress);
    let good: Vec<&str> = rows.iter().flatten().map(String::as_str).collect();
    if !good.is_empty() {
        let keys: String = args.vary.iter().map(|axis: &Axis| format!("{},", axis.key)).collect();
        print_line(format!("{keys}{COLUMNS}\n{}", good.join("\n")))?;
    }
    let bad: Vec<(&Vec<&str>, String)> = points
        .iter()
        .zip(&rows)
        .filter_map(|(point, row)| Some((point, row.as_ref().err()?.to_string())))
        .collect();
    match &bad[..] {
        [] => Ok(()),
        // A mistake in the flags is the same at every point.
        [(_, why), others @ ..]
            if points.len() > 1
                && good.is_empty()
                && others.iter().all(|(_, other)| other == why) =>
        {
            Err(Failure::usage(why))
        }
        _ => {
            for (point, why) in &bad {
                let values = args
                    .vary
                    .iter()
                    .zip(*point)
                    .map(|(axis, value)| format!("{}={value}", axis.key));
                eprintln!("error: at {}: {why}", values.collect::<Vec<String>>().join(" "));
            }
            Err(Failure::usage(format!(
                "{} of the {} points are left out",
                bad.len(),
                points.len()
            )))
        }
    }
}

fn workload(args: &Args, config: &Config, point: &[&str]) -> Result<Workload, Failure> {
    let (mut workload, mut settings): (WorkloadArgs, Vec<String>) =
        (args.workload.clone(), Vec::new());
    for (Axis { key, .. }, value) in args.vary.iter().zip(point) {
        match key.as_str() {
            DB_SIZE => workload.db_size = Some(parse_size(value).map_err(Failure::usage)?),
            BATCH => {
                let refuse = |_| {
                    Failure::usage(format!("batch = {value} is not allowed: use a whole number"))
                };
                workload.batch = value.parse().map_err(refuse)?;
            }
            _ => settings.push(format!("{key}={value}")),
        }
    }
    workload.workload(&config.changed(&settings).map_err(Failure::usage)?)
}

/// An axis's value as the workload has it, so that nothing that was typed reaches a spreadsheet.
fn cell(key: &str, workload: &Workload) -> String {
    match key {
        DB_SIZE => workload.layout.file_bytes().to_string(),
        BATCH => workload.batch.to_string(),
        _ => {
            let config: Value = serde_json::json!(workload.layout.config());
            key.split('.').fold(&config, |table, part| &table[part]).to_string().replace('"', "")
        }
    }
}
