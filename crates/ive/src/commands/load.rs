//! `ive load`: latency against offered load.

use std::time::Duration;

use ive_cli::{Failure, print_line};
use ive_config::Config;
use ive_server::parse_seconds;
use ive_sim::{BatchTimes, LoadPoint};
use serde_json::json;

use super::workload::WorkloadArgs;

pub(super) const EXAMPLES: &str =
    "Example, where --batch is the largest batch that the scheduler forms:
  ive load --db-size 16GB --batch 64 --qps 5,20,100,400,600

For a real server, give the seconds that its batches take, and its window:
  ive load --batch-times 1=0.3,4=0.8,8=1.4 --window 0.15 --qps 1,3,5";

#[derive(clap::Args)]
#[command(mut_arg("db_size", |arg| arg.required(false).required_unless_present("batch_times")))]
pub(crate) struct Args {
    #[command(flatten)]
    workload: WorkloadArgs,
    /// The loads to offer, in queries a second
    #[arg(long, value_name = "Q[,Q…]", required = true, value_delimiter = ',', value_parser = parse_load)]
    qps: Vec<f64>,
    /// Simulate no chip, and take these times for batches of these sizes. One in between takes the next size's
    #[arg(long, value_name = "B=SECONDS[,…]", value_delimiter = ',', value_parser = parse_time)]
    #[arg(conflicts_with_all = ["db_size", "batch"], requires = "window")]
    batch_times: Vec<(usize, f64)>,
    /// The waiting window that goes with --batch-times
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, conflicts_with = "db_size")]
    window: Option<Duration>,
    /// Decides the arrivals
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn parse_load(text: &str) -> Result<f64, &'static str> {
    let load: Option<f64> = text.trim().parse().ok();
    load.filter(|load: &f64| (1e-3..=1e9).contains(load)).ok_or("use a number from 0.001 to 1e9")
}

fn parse_time(text: &str) -> Result<(usize, f64), &'static str> {
    let parse = || -> Option<(usize, f64)> {
        let (size, seconds): (&str, &str) = text.split_once('=')?;
        Some((size.trim().parse().ok()?, parse_seconds(seconds).ok()?.as_secs_f64()))
    };
    parse()
        .filter(|(size, seconds)| *size > 0 && *seconds > 0.0)
        .ok_or("use a size and its seconds, such as 8=1.4")
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let times: BatchTimes = match args.window {
        Some(window) => BatchTimes::measured(&args.batch_times, window.as_secs_f64()),
        None => BatchTimes::simulate(&args.workload.workload(config)?).map_err(Failure::usage)?,
    };
    let curve = |times: &BatchTimes| -> Vec<LoadPoint> {
        args.qps.iter().map(|qps| times.serve(*qps, args.seed)).collect()
    };
    let (batched, unbatched) = (curve(&times), curve(&times.unbatched()));
    if args.json {
        return print_line(
            json!({ "window_s": times.window_s(), "memory_model": times.memory_model(), "batched": batched, "unbatched": unbatched }),
        );
    }
    let milliseconds = |point: &LoadPoint, seconds: f64| -> String {
        if point.saturated { "saturated".to_owned() } else { format!("{:.2}", seconds * 1e3) }
    };
    let mut text: String = format!(
        "Waiting window {:.2} ms; simulated, with memory model {}\n",
        times.window_s() * 1e3,
        times.memory_model()
    );
    text += &format!(
        "{:>10}{:>12}{:>12}{:>12}{:>20}",
        "queries/s", "mean ms", "p99 ms", "mean batch", "unbatched mean ms"
    );
    for (point, alone) in batched.iter().zip(&unbatched) {
        let [mean, tail] =
            [point.mean_s, point.p99_s].map(|seconds: f64| milliseconds(point, seconds));
        let (load, batch, alone) =
            (point.offered_qps, point.mean_batch, milliseconds(alone, alone.mean_s));
        text += &format!("\n{load:>10}{mean:>12}{tail:>12}{batch:>12.1}{alone:>20}");
    }
    print_line(text)
}
