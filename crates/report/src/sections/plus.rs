//! The paper's chip, our `paper` preset and our `paper-plus`, side by side.

use ive_config::Config;
use ive_sim::{Outcome, Workload};
use ive_synth::Quoted;

use super::throughput::{FASTER, PAPER_QPS, qps_chart};
use super::{BATCH, Findings, SIZES_GIB, by_step, milliseconds};
use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, workload};
use crate::silicon::Chip;
use crate::table::{Basis, Row};

const SMALLER: &str = "Our multipliers and our control are smaller; see the section on area.";
const BOTH: &str = "The gains in throughput and in area, multiplied.";
const WINOGRAD: &str = "Winograd's array halves RowSel's multiplier time, and D0 and the expansion \
    keys are chosen for the least traffic. Every step then runs at the HBM's full rate.";
const POWER: &str =
    "Winograd's array has two more subtractors in use in each cell, and one more row.";

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let (mut rows, mut times): (Vec<Row>, Vec<Chart>) = Default::default();
    let (mut qps, mut energy): (Vec<Series<f64>>, Vec<Series<f64>>) = Default::default();
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    for (preset, faster) in [("paper", FASTER), ("paper-plus", WINOGRAD)] {
        let config: Config = Config::load(preset, &[] as &[&str])?;
        let chip: Chip = Chip::of(&config)?;
        let runs: Vec<(Workload, Outcome)> =
            lab.run(SIZES_GIB.map(|size: u64| workload(&config, size, BATCH)))?;
        let joules: Vec<f64> =
            runs.iter().map(|(w, outcome)| chip.energy(w, outcome).total_j).collect();
        let row = |what: &str, unit: &'static str, ours: f64, basis: Basis| -> Row {
            Row::new(format!("{preset}: {what}"), unit, ours, basis)
        };
        for ((name, (_, outcome)), paper) in names.iter().zip(&runs).zip(PAPER_QPS) {
            let what: String = format!("throughput, {name}");
            rows.push(row(&what, "QPS", outcome.qps, Basis::Simulated).against(paper, faster));
        }
        let [units_mm2, units_w]: [f64; 2] =
            chip.units().iter().fold([0.0; 2], |[mm2, w], (count, unit)| {
                [mm2 + count * unit.area_mm2, w + count * unit.power_w]
            });
        let (cores, largest): (f64, f64) = (config.chip().cores as f64, runs[3].1.qps);
        let core_mm2: f64 = chip.core.area_mm2;
        rows.extend([
            row("the four units", "mm²", units_mm2, Basis::Synthesized)
                .against(Quoted::UNITS.iter().map(|unit| unit.area_mm2).sum(), SMALLER),
            row("one core", "mm²", core_mm2, Basis::Synthesized).against(Quoted::CORE_MM2, SMALLER),
            row(
                "throughput for the cores' area, 16 GB",
                "QPS/mm²",
                largest / (cores * core_mm2),
                Basis::Simulated,
            )
            .against(PAPER_QPS[3] / (cores * Quoted::CORE_MM2), BOTH),
            row("the four units' peak power", "W", units_w, Basis::Synthesized)
                .against(Quoted::UNITS.iter().map(|unit| unit.power_w).sum(), POWER),
            row(
                "mean power with DRAM, 16 GB (the paper's peak: 239.1)",
                "W",
                joules[3] * largest,
                Basis::Mixed,
            ),
        ]);
        let energies = names.iter().zip(&joules);
        rows.extend(
            energies
                .map(|(name, j)| row(&format!("energy a query, {name}"), "J", *j, Basis::Mixed)),
        );
        qps.push(series(
            format!("{preset}, simulated"),
            runs.iter().map(|(_, outcome)| outcome.qps),
        ));
        energy.push(series(preset, joules.iter().map(|joules: &f64| 1e3 * joules)));
        let title: String = format!("Time for a batch: {preset}");
        times.push(Chart::bars(
            title,
            ["database", "ms"],
            &names,
            by_step(&runs, milliseconds),
            true,
        ));
    }
    let mut charts: Vec<Chart> = vec![
        qps_chart(&names, qps),
        Chart::bars("Energy for a query", ["database", "mJ"], &names, energy, false),
    ];
    charts.extend(times);
    Ok(Findings {
        method: "The two presets as they stand, whatever the rest of the report is for. Both have 32 cores at 1 GHz, \
                 the same SRAM, the paper's memory system and parameters that decrypt."
            .to_owned(),
        rows,
        charts,
    })
}
