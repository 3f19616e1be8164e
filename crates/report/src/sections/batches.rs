//! What batching gains, in the HBM, in the LPDDR and on a cluster.

use ive_config::Overflow;
use ive_sim::{Outcome, Workload};

use super::throughput::{PAPER_BATCH_STUDY_QPS, PAPER_QPS};
use super::{Findings, by_step, milliseconds};
use crate::Error;
use crate::causes::{changes, limits};
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run};
use crate::table::Row;

/// A database, its batch sizes, and the paper's figures at a batch of `full`: QPS a system, and the growth
/// of throughput and of latency from a batch of 1.
#[derive(Clone, Copy)]
pub(super) struct Case {
    pub(super) name: &'static str,
    pub(super) gibibytes: u64,
    pub(super) systems: usize,
    batches: &'static [usize],
    pub(super) full: usize,
    pub(super) paper: [f64; 3],
}

pub(super) const CASES: [Case; 3] = [
    Case {
        name: "16 GB",
        gibibytes: 16,
        systems: 1,
        batches: &[1, 2, 4, 8, 16, 32, 64, 128, 256],
        full: 64,
        paper: [PAPER_QPS[3], 18.9, 3.46],
    },
    Case {
        name: "128 GB",
        gibibytes: 128,
        systems: 1,
        batches: &[1, 32, 64, 128],
        full: 128,
        paper: [79.9, 79.9, 1.6],
    },
    Case {
        name: "1 TB on 16 systems",
        gibibytes: 1024,
        systems: 16,
        batches: &[1, 32, 64, 128],
        full: 128,
        paper: [9.89, 79.1, 1.62],
    },
];

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let (mut rows, mut charts): (Vec<Row>, Vec<Chart>) = Default::default();
    let mut curves: Vec<Series<(f64, f64)>> = Vec::new();
    for Case { name, gibibytes, systems, batches, full, paper } in CASES {
        let runs: Vec<Run> = lab.run(batches.iter().map(|batch: &usize| {
            let mut workload: Workload = lab.workload(gibibytes, *batch)?;
            workload.options.systems = systems;
            Ok(workload)
        }))?;
        let at = |batch: usize| -> &Outcome { &runs[batches.partition_point(|b| *b < batch)].1 };
        let (alone, best): (&Outcome, &Outcome) = (at(1), at(full));
        let row = |what: &str, unit: &'static str, ours: f64| -> Row {
            Row::simulated(format!("{name}, batch of {full}: {what}"), unit, ours)
        };
        let each: f64 = best.qps / systems as f64;
        rows.extend([
            row("throughput per system", "QPS", each).against(paper[0]).because(limits(best)),
            row("throughput ÷ that of a batch of 1", "×", best.qps / alone.qps)
                .against(paper[1])
                .because(changes(alone, best)),
            row("latency ÷ that of a batch of 1", "×", best.latency_s / alone.latency_s)
                .against(paper[2])
                .because(changes(alone, best)),
            row(
                "share of the latency spent on the PCIe link (the paper: under 8%)",
                "%",
                100.0 * best.link_s / best.latency_s,
            ),
        ]);
        // The paper shows a plateau only for the database that it takes past a full batch.
        if batches.last() > Some(&full) {
            let note: &str = "The paper gives its figure as a throughput, but it probably counts the time on the link, as this one does.";
            rows.push(
                row("batch size ÷ latency", "QPS", full as f64 / best.latency_s)
                    .beside(PAPER_BATCH_STUDY_QPS, note),
            );
            let gain: Row = row(
                &format!("throughput ÷ that of a batch of {}", full / 2),
                "×",
                best.qps / at(full / 2).qps,
            );
            rows.push(gain.against(1.1).because(changes(at(full / 2), best)));
            for larger in batches.iter().filter(|batch| **batch > full) {
                let label: String =
                    format!("{name}, batch of {larger}: throughput ÷ that of a batch of {full}");
                rows.push(Row::simulated(label, "×", at(*larger).qps / best.qps));
            }
        }
        let title: String = format!("Time for a batch: {name}, in {}", best.placement);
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
        ["batch", "queries a second per system"],
        curves,
    ));
    let place: &str = match lab.config.database().overflow {
        Overflow::Whole => "read from",
        _ => "split between it and",
    };
    Ok(Findings {
        method: format!(
            "A database that does not fit in the HBM is {place} the larger and slower LPDDR. All cores run one \
             program, so a lone query takes as long as one query on every core."
        ),
        rows,
        charts,
    })
}
