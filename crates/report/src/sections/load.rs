//! The batch scheduler under load.

use ive_sim::{BatchTimes, LoadPoint, Outcome};

use super::{BATCH, Findings};
use crate::Error;
use crate::chart::{Chart, series};
use crate::lab::Lab;
use crate::table::Row;

const SEED: u64 = 1;
/// Loads grow by this factor from 1 QPS.
const STEP: f64 = 1.02;

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let runs =
        lab.run(BatchTimes::sizes(BATCH).into_iter().map(|batch: usize| lab.workload(16, batch)))?;
    let outcomes: Vec<(usize, Outcome)> =
        runs.into_iter().map(|(workload, outcome)| (workload.batch, outcome)).collect();
    let (times, alone): (BatchTimes, &Outcome) = (BatchTimes::new(&outcomes), &outcomes[0].1);
    let curve = |times: &BatchTimes| -> Vec<LoadPoint> {
        (0..)
            .map(|i: i32| times.serve(STEP.powi(i), SEED))
            .take_while(|point| !point.saturated)
            .collect()
    };
    let (batched, unbatched): (Vec<LoadPoint>, Vec<LoadPoint>) =
        (curve(&times), curve(&times.unbatched()));
    let last_load = |holds: &dyn Fn(usize) -> bool| -> f64 {
        (0..batched.len())
            .take_while(|i: &usize| holds(*i))
            .last()
            .map_or(0.0, |i: usize| batched[i].offered_qps)
    };
    let break_even: f64 =
        last_load(&|i| unbatched.get(i).is_some_and(|point| point.mean_s < batched[i].mean_s));
    // The paper's bound is twice the latency without batching, where the two curves cross.
    let bound: f64 = 2.0 * times.serve(break_even.max(1.0), SEED).mean_s;
    let lone: String = format!("A lone query holds the chip for {:.1} ms.", 1e3 / alone.qps);
    let rows: Vec<Row> = vec![
        Row::simulated("The window", "ms", 1e3 * times.window_s()),
        Row::simulated("Highest load that can be served with no batching", "QPS", alone.qps)
            .against(17.8)
            .because(lone.clone()),
        Row::simulated(
            "Break-even load, above which batching gives the lower mean latency",
            "QPS",
            break_even,
        )
        .against(9.5)
        .because(lone),
        Row::simulated(
            "Highest load whose mean latency is within twice that at break-even",
            "QPS",
            last_load(&|i| batched[i].mean_s <= bound),
        )
        .beside(420.0, "The paper does not say which latency it doubles."),
        Row::simulated(
            "Highest load whose mean latency is within twice that of one query on an idle chip",
            "QPS",
            last_load(&|i| batched[i].mean_s <= 2.0 * alone.latency_s),
        ),
    ];
    let line = |name: &str, points: &[LoadPoint], seconds: fn(&LoadPoint) -> f64| {
        let sample =
            points.iter().rev().step_by(6).rev().filter(|point| seconds(point) < 10.0 * bound);
        series(name, sample.map(|point: &LoadPoint| (point.offered_qps, 1e3 * seconds(point))))
    };
    let lines = vec![
        line("batched, mean", &batched, |point| point.mean_s),
        line("batched, 99th percentile", &batched, |point| point.p99_s),
        line("one at a time, mean", &unbatched, |point| point.mean_s),
    ];
    Ok(Findings {
        method: format!(
            "Queries to a 16 GB database arrive at random (a seeded Poisson process), and the load is \
                 their mean rate. They are gathered into batches of up to {BATCH}. A batch starts when the \
                 chip is free, and either the batch is full or its first query has waited for the window, \
                 which is RowSel's time for one query."
        ),
        rows,
        charts: vec![Chart::lines(
            "Latency against load",
            ["offered queries a second", "ms"],
            lines,
        )],
    })
}
