//! Queries a second, on one chip and on a cluster.

use ive_sim::{Energy, Outcome, Workload};

use super::{BATCH, Findings, SIZES_GIB, by_step, milliseconds};
use crate::Error;
use crate::chart::{Chart, PAPER, Series, series};
use crate::lab::Lab;
use crate::table::{Basis, Row};

pub(super) const PAPER_QPS: [f64; 4] = [4261.0, 2350.0, 1242.0, 591.0];
const PAPER_JOULES: [f64; 3] = [0.03, 0.05, 0.09];
const PAPER_CPU_JOULES: [f64; 3] = [72.0, 107.0, 176.0];

pub(super) const FASTER: &str = "RowSel keeps the arrays busy in nearly every cycle, or else the memory, \
    and both trees run at the HBM's full rate. The paper gives no time for each step to compare.";

/// Our throughput at each database size, beside the paper's.
pub(super) fn qps_chart(sizes: &[String; 4], mut qps: Vec<Series<f64>>) -> Chart {
    qps.push(series(PAPER, PAPER_QPS));
    Chart::bars("Throughput, batch of 64", ["database", "queries a second"], sizes, qps, false)
}

pub(super) fn one_chip(lab: &Lab) -> Result<Findings, Error> {
    let runs: Vec<(Workload, Outcome)> =
        lab.run(SIZES_GIB.map(|size: u64| lab.workload(size, BATCH)))?;
    let energies: Vec<Energy> =
        runs.iter().map(|(workload, outcome)| lab.chip.energy(workload, outcome)).collect();
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    let mut rows: Vec<Row> = Vec::new();
    for ((name, (_, outcome)), paper) in names.iter().zip(&runs).zip(PAPER_QPS) {
        rows.push(
            Row::simulated(format!("Throughput, {name}"), "QPS", outcome.qps)
                .against(paper, FASTER),
        );
    }
    for (index, (name, energy)) in names.iter().zip(&energies).enumerate() {
        let row: Row =
            Row::new(format!("Energy a query, {name}"), "J", energy.total_j, Basis::Mixed);
        let cause: &str = "Our logic's power is simulated on gates with no wires and no clock tree, and \
            DRAM's cost a bit is assumed. The paper gives one digit, and no breakdown.";
        rows.push(
            PAPER_JOULES.get(index).map_or(row.clone(), |paper: &f64| row.against(*paper, cause)),
        );
    }
    let speedup: f64 = (0..3).map(|i: usize| runs[i].1.qps / PAPER_QPS[i]).product::<f64>().cbrt();
    for (baseline, paper) in [("32-core CPU", 687.6), ("best GPU", 18.7)] {
        let label: String = format!("Throughput over the paper's {baseline}, mean of 2 to 8 GB");
        rows.push(Row::simulated(label, "×", speedup * paper).against(paper, FASTER));
    }
    for ((name, energy), cpu) in names.iter().zip(&energies).zip(PAPER_CPU_JOULES) {
        let label: String = format!("The paper's CPU ({cpu} J) over our energy, {name}");
        rows.push(Row::new(label, "×", cpu / energy.total_j, Basis::Mixed));
    }

    let ours: Series<f64> = series("ours, simulated", runs.iter().map(|(_, o)| o.qps));
    let part = |name: &str, joules: fn(&Energy) -> f64| {
        series(name, energies.iter().map(|e| 1e3 * joules(e)))
    };
    let parts = [
        part("logic, scaled by layout", |energy| energy.logic_j),
        part("SRAM and wires, assumed", |energy| energy.sram_j + energy.noc_wires_j),
        part("DRAM, assumed", |energy| energy.dram_j),
    ];
    Ok(Findings {
        method: format!(
            "One chip and a batch of {BATCH}, with parameters that decrypt. The next batch's keys and \
             queries cross the PCIe link while this one runs. The CPU and GPU baselines are the \
             paper's, scaled from the speed-ups that it quotes."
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

/// Each application's name and GiB, with the paper's QPS for IVE and for INSPIRE.
const APPLICATIONS: [(&str, u64, f64, f64); 3] =
    [("Vcall", 384, 413.0, 0.021), ("Comm", 288, 544.6, 0.028), ("Fsys", 1280, 127.5, 0.006)];

pub(super) fn applications(lab: &Lab) -> Result<Findings, Error> {
    const SYSTEMS: usize = 16;
    let runs: Vec<(Workload, Outcome)> = lab.run(APPLICATIONS.map(|(_, size, ..)| {
        let mut workload: Workload = lab.workload(size, 2 * BATCH)?;
        workload.options.systems = SYSTEMS;
        Ok(workload)
    }))?;
    let mut rows: Vec<Row> = Vec::new();
    for ((name, size, paper, _), (_, outcome)) in APPLICATIONS.iter().zip(&runs) {
        rows.push(
            Row::simulated(format!("{name}, {size} GB"), "QPS", outcome.qps)
                .against(*paper, FASTER),
        );
    }
    for (((name, .., inspire), (_, outcome)), paper) in
        APPLICATIONS.iter().zip(&runs).zip([1229.0, 1225.0, 1275.0])
    {
        let label: String = format!("{name}: one system over INSPIRE's quoted {inspire} QPS");
        rows.push(
            Row::simulated(label, "×", outcome.qps / SYSTEMS as f64 / inspire)
                .against(paper, FASTER),
        );
    }
    rows.push(
        Row::simulated("Comm: latency (INSPIRE's is quoted as 36 s)", "s", runs[1].1.latency_s)
            .against(0.24, FASTER),
    );
    let qps = [
        series("ours, simulated", runs.iter().map(|(_, o)| o.qps)),
        series(PAPER, APPLICATIONS.map(|a| a.2)),
    ];
    Ok(Findings {
        method: "A batch of 128. Each system has a sixteenth of the columns. The first takes the others' \
                 winners over the link and plays the last rounds. Records are taken to fill their polynomials."
            .to_owned(),
        rows,
        charts: vec![Chart::bars("Throughput of 16 systems", ["", "queries a second"], APPLICATIONS.map(|a| a.0), qps, false)],
    })
}
