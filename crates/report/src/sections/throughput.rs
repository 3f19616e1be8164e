//! Queries a second, on one chip and on a cluster.

use ive_sim::{Energy, Outcome, Workload};

use super::{BATCH, Findings, SIZES_GIB, by_step, milliseconds};
use crate::Error;
use crate::causes::{limits, spending};
use crate::chart::{Chart, PAPER, Series, series};
use crate::lab::{Lab, Run};
use crate::table::{Basis, Row, percent};

/// The paper's Table III ends at 8 GB. A batch's time grows evenly with the database there, so the
/// last figure adds twice the growth from 4 to 8 GB.
pub(super) const PAPER_QPS: [f64; 4] =
    [4261.0, 2350.0, 1242.0, (1.0 / (3.0 / 1242.0 - 2.0 / 2350.0) + 0.5) as u32 as f64];
/// At 16 GB, from the paper's study of batch sizes.
pub(super) const PAPER_BATCH_STUDY_QPS: f64 = 591.0;
pub(super) const PAPER_JOULES: [Option<f64>; 4] = [Some(0.03), Some(0.05), Some(0.09), None];
const PAPER_CPU_JOULES: [f64; 3] = [72.0, 107.0, 176.0];

/// The multi-server schemes on GPUs in the paper's Table III: each one's QPS at 2, 4 and 8 GB, and
/// the paper's gain over it.
const ON_GPUS: [(&str, [Option<f64>; 3], f64); 2] = [
    ("CIP-PIR", [None, Some(33.2), Some(16.0)], 74.1),
    ("DPF-PIR", [Some(956.0), Some(466.0), Some(225.0)], 5.0),
];

/// A throughput at one of the four sizes, against the paper's.
pub(super) fn qps_row(label: String, size: usize, outcome: &Outcome) -> Row {
    let row: Row =
        Row::simulated(label, "QPS", outcome.qps).against(PAPER_QPS[size]).because(limits(outcome));
    if size + 1 < PAPER_QPS.len() {
        return row;
    }
    row.note(format!(
        "The paper's figure at 16 GB is extrapolated from those for 2 to 8 GB. Another of its experiments gives {PAPER_BATCH_STUDY_QPS}, which probably counts the time on the PCIe link."
    ))
}

pub(super) fn energy_row(label: String, size: usize, energy: &Energy) -> Row {
    Row::mixed(label, "J", energy.total_j, energy.paper_share)
        .against(PAPER_JOULES[size])
        .because(spending(energy))
}

/// Our throughput at each database size, beside the paper's.
pub(super) fn qps_chart(sizes: &[String; 4], mut qps: Vec<Series<f64>>) -> Chart {
    qps.push(series(PAPER, PAPER_QPS));
    Chart::bars("Throughput, batch of 64", ["database", "queries a second"], sizes, qps, false)
}

pub(super) fn geometric_mean(values: &[f64]) -> f64 {
    values.iter().product::<f64>().powf(1.0 / values.len() as f64)
}

pub(super) fn one_chip(lab: &Lab) -> Result<Findings, Error> {
    let runs: Vec<Run> = lab.run(SIZES_GIB.map(|size: u64| lab.workload(size, BATCH)))?;
    let energies: Vec<Energy> =
        runs.iter().map(|(workload, outcome)| lab.chip.energy(workload, outcome)).collect();
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    let sizes = || 0..SIZES_GIB.len();
    let mut rows: Vec<Row> = Vec::new();
    rows.extend(sizes().map(|i| qps_row(format!("Throughput, {}", names[i]), i, &runs[i].1)));
    rows.extend(
        sizes().map(|i| energy_row(format!("Energy per query, {}", names[i]), i, &energies[i])),
    );

    let lead: f64 = geometric_mean(&[0, 1, 2].map(|i: usize| runs[i].1.qps / PAPER_QPS[i]));
    for (baseline, paper) in [("32-core CPU", 687.6), ("best GPU", 18.7)] {
        let label: String =
            format!("Our throughput ÷ that of the paper's {baseline}, mean over 2 to 8 GB");
        let note: String =
            format!("The paper's own ratio, times {lead:.2}: our throughput ÷ its chip's.");
        rows.push(Row::new(label, "×", lead * paper, Basis::Rescaled).beside(paper, note));
    }
    for (name, quoted, paper) in ON_GPUS {
        let known = || sizes().zip(quoted).filter_map(|(i, qps)| Some((i, qps?)));
        let gains: Vec<f64> = known().map(|(i, qps)| runs[i].1.qps / qps).collect();
        let figures: Vec<String> =
            known().map(|(i, qps)| format!("{qps} QPS at {}", names[i])).collect();
        let row: Row = Row::new(
            format!("Our throughput ÷ {name}'s, mean over the sizes quoted"),
            "×",
            geometric_mean(&gains),
            Basis::Rescaled,
        );
        rows.push(row.beside(
            paper,
            format!(
                "A scheme on GPUs that needs several servers. The paper quotes {}.",
                figures.join(", ")
            ),
        ));
    }
    for ((name, energy), cpu) in names.iter().zip(&energies).zip(PAPER_CPU_JOULES) {
        let label: String = format!("Energy of the paper's CPU ({cpu} J) ÷ ours, {name}");
        let note: String =
            format!("{} of our energy is taken from the paper too.", percent(energy.paper_share));
        rows.push(Row::new(label, "×", cpu / energy.total_j, Basis::Rescaled).note(note));
    }

    let ours: Series<f64> = series("ours, simulated", runs.iter().map(|(_, o)| o.qps));
    let part = |name: &str, joules: fn(&Energy) -> f64| {
        series(name, energies.iter().map(|e| 1e3 * joules(e)))
    };
    let parts = [
        part("logic, scaled by layout", |energy| energy.logic_j),
        part("SRAM and wires", |energy| energy.sram_and_wires_j()),
        part("DRAM, assumed", |energy| energy.dram_j),
    ];
    Ok(Findings {
        method: format!(
            "One chip and a batch of {BATCH}. Energy has DRAM at the paper's cost a bit. The paper gives its \
             energies to one digit."
        ),
        rows,
        charts: vec![
            qps_chart(&names, vec![ours]),
            Chart::bars(
                "Time for a batch",
                ["database", "ms"],
                &names,
                by_step(&runs, milliseconds),
                true,
            ),
            Chart::bars("Energy for a query", ["database", "mJ"], &names, parts, true),
        ],
    })
}

/// Each application's name and GiB, with the paper's QPS for IVE and for INSPIRE, and its gain.
const APPLICATIONS: [(&str, u64, f64, f64, f64); 3] = [
    ("Vcall", 384, 413.0, 0.021, 1229.0),
    ("Comm", 288, 544.6, 0.028, 1225.0),
    ("Fsys", 1280, 127.5, 0.006, 1275.0),
];

pub(super) fn applications(lab: &Lab) -> Result<Findings, Error> {
    const SYSTEMS: usize = 16;
    let runs: Vec<Run> = lab.run(APPLICATIONS.map(|(_, size, ..)| {
        let mut workload: Workload = lab.workload(size, 2 * BATCH)?;
        workload.options.systems = SYSTEMS;
        Ok(workload)
    }))?;
    let mut rows: Vec<Row> = Vec::new();
    for ((name, size, paper, ..), (_, outcome)) in APPLICATIONS.iter().zip(&runs) {
        let row: Row = Row::simulated(format!("{name}, {size} GB: throughput"), "QPS", outcome.qps);
        rows.push(row.against(*paper).because(limits(outcome)));
    }
    for ((name, .., inspire, paper), (_, outcome)) in APPLICATIONS.iter().zip(&runs) {
        let gain: f64 = outcome.qps / SYSTEMS as f64 / inspire;
        let row: Row = Row::new(
            format!("{name}: throughput of one system ÷ INSPIRE's"),
            "×",
            gain,
            Basis::Rescaled,
        );
        rows.push(row.beside(*paper, format!("The paper quotes {inspire} QPS for INSPIRE.")));
    }
    let comm: &Outcome = &runs[1].1;
    let latency: Row =
        Row::simulated("Comm: latency (INSPIRE's is quoted as 36 s)", "s", comm.latency_s);
    rows.push(latency.against(0.24).because(limits(comm)));
    let qps = [
        series("ours, simulated", runs.iter().map(|(_, o)| o.qps)),
        series(PAPER, APPLICATIONS.map(|a| a.2)),
    ];
    Ok(Findings {
        method: "The applications are voice calls (Vcall), anonymous messages (Comm) and a file system (Fsys). \
                 INSPIRE is an earlier PIR accelerator inside storage devices. Each of 16 chips has a sixteenth of \
                 the database's columns. The batch is 128, and records are taken to fill their polynomials."
            .to_owned(),
        rows,
        charts: vec![Chart::bars("Throughput of 16 systems", ["", "queries a second"], APPLICATIONS.map(|a| a.0), qps, false)],
    })
}
