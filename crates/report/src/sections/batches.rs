//! What batching gains, in the HBM, in the LPDDR and on a cluster.

use ive_sim::{Outcome, Workload};

use super::throughput::FASTER;
use super::{Findings, by_step, milliseconds};
use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::Lab;
use crate::table::Row;

/// A database, its batch sizes, and the paper's figures at the last: QPS a system, and the growth
/// of throughput and of latency from a batch of 1.
struct Case {
    name: &'static str,
    gibibytes: u64,
    systems: usize,
    batches: &'static [usize],
    paper: [f64; 3],
}

const CASES: [Case; 3] = [
    Case {
        name: "16 GB",
        gibibytes: 16,
        systems: 1,
        batches: &[1, 2, 4, 8, 16, 32, 64],
        paper: [591.0, 18.9, 3.46],
    },
    Case {
        name: "128 GB",
        gibibytes: 128,
        systems: 1,
        batches: &[1, 32, 64, 128],
        paper: [79.9, 79.9, 1.6],
    },
    Case {
        name: "1 TB on 16",
        gibibytes: 1024,
        systems: 16,
        batches: &[1, 32, 64, 128],
        paper: [9.89, 79.1, 1.62],
    },
];

const ALONE: &str = "All our cores run one program, so a lone query takes as long as 32: one read of the database, \
    and its trees on one core. The ratio follows from that time and from the throughput above.";

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let (mut rows, mut charts): (Vec<Row>, Vec<Chart>) = Default::default();
    let mut curves: Vec<Series<(f64, f64)>> = Vec::new();
    for Case { name, gibibytes, systems, batches, paper } in CASES {
        let runs: Vec<(Workload, Outcome)> = lab.run(batches.iter().map(|batch: &usize| {
            let mut workload: Workload = lab.workload(gibibytes, *batch)?;
            workload.options.systems = systems;
            Ok(workload)
        }))?;
        let ((_, alone), (full, best)) = (&runs[0], &runs[runs.len() - 1]);
        let label = |what: &str| -> String { format!("{name}, batch of {}: {what}", full.batch) };
        rows.extend([
            Row::simulated(label("throughput a system"), "QPS", best.qps / systems as f64)
                .against(paper[0], FASTER),
            Row::simulated(label("throughput over a batch of 1"), "×", best.qps / alone.qps)
                .against(paper[1], ALONE),
            Row::simulated(
                label("latency over a batch of 1"),
                "×",
                best.latency_s / alone.latency_s,
            )
            .against(paper[2], ALONE),
            Row::simulated(
                label("latency spent on the link (the paper: under 8)"),
                "%",
                100.0 * best.link_s / best.latency_s,
            ),
        ]);
        let title: String = format!(
            "Time for a batch: {name}, in {}",
            format!("{:?}", best.placement).to_uppercase()
        );
        charts.push(Chart::bars(
            title,
            ["batch", "ms"],
            batches,
            by_step(&runs, milliseconds),
            true,
        ));
        curves.push(series(
            name,
            runs.iter()
                .map(|(workload, outcome)| (workload.batch as f64, outcome.qps / systems as f64)),
        ));
    }
    charts.push(Chart::lines(
        "Throughput by batch size",
        ["batch", "queries a second, a system"],
        curves,
    ));
    Ok(Findings {
        method: "A database that does not fit in the HBM streams from the LPDDR. Where RowSel's results would not fit \
                 either, the columns go in chunks, each through RowSel and its rounds of ColTor."
            .to_owned(),
        rows,
        charts,
    })
}
