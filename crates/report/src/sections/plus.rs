//! The paper's chip, and our full-size presets, side by side.

use ive_compiler::{Plan, Step, Transfers};
use ive_config::{Config, MemoryModel};
use ive_sim::{Activity, Energy};
use ive_synth::Quoted;

use super::throughput::{PAPER_QPS, energy_row, qps_chart, qps_row};
use super::{BATCH, Findings, PRESETS, SIZES_GIB, by_step, milliseconds};
use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run, ideal};
use crate::silicon::Chip;
use crate::table::{Basis, Row};

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let (mut rows, mut times): (Vec<Row>, Vec<Chart>) = Default::default();
    let (mut qps, mut energy): (Vec<Series<f64>>, Vec<Series<f64>>) = Default::default();
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    for preset in PRESETS.into_iter().chain(["lean-routed"]) {
        let config: Config = lab.preset(preset)?;
        let chip: Chip = Chip::of(&config)?;
        let sizes =
            |config: &Config| lab.run(SIZES_GIB.map(|size| lab.workload_on(config, size, BATCH)));
        let runs: Vec<Run> = sizes(&config)?;
        let energies: Vec<Energy> =
            runs.iter().map(|(w, outcome)| chip.energy(w, outcome)).collect();
        let label = |what: &str| -> String { format!("{preset}: {what}") };
        let sized = |what: &str, i: usize| -> String { label(&format!("{what}, {}", names[i])) };
        rows.extend(
            runs.iter().enumerate().map(|(i, run)| qps_row(sized("throughput", i), i, &run.1)),
        );
        if ideal(&config)? != config {
            let row = |(i, run): (usize, &Run)| {
                qps_row(sized("throughput on ideal memory", i), i, &run.1)
            };
            rows.extend(sizes(&ideal(&config)?)?.iter().enumerate().map(row));
        }
        for (i, run) in runs.iter().enumerate() {
            let needed: f64 = link_gb_per_s(run)?;
            rows.push(Row::simulated(sized("link bandwidth needed", i), "GB/s", needed));
        }
        let [units_mm2, units_w]: [f64; 2] =
            chip.units().iter().fold([0.0; 2], |[mm2, w], (count, unit)| {
                [mm2 + count * unit.area_mm2, w + count * unit.power_w]
            });
        let (cores, largest): (f64, f64) = (config.chip().cores as f64, runs[3].1.qps);
        let core_mm2: f64 = chip.core.area_mm2;
        let quoted = |of: fn(&Quoted) -> f64| -> f64 { Quoted::UNITS.iter().map(of).sum() };
        let synthesized =
            |what, unit, ours: f64| Row::new(label(what), unit, ours, Basis::Synthesized);
        rows.extend([
            synthesized("area of a core's units", "mm²", units_mm2)
                .against(quoted(|unit| unit.area_mm2)),
            synthesized("area of a core", "mm²", core_mm2).against(Quoted::CORE_MM2),
            Row::simulated(
                sized("throughput ÷ area of all cores", 3),
                "QPS/mm²",
                largest / (cores * core_mm2),
            )
            .against(PAPER_QPS[3] / (cores * Quoted::CORE_MM2)),
            synthesized("peak power of a core's units", "W", units_w)
                .against(quoted(|unit| unit.power_w)),
            Row::mixed(
                sized("mean power with DRAM", 3),
                "W",
                energies[3].total_j * largest,
                energies[3].paper_share,
            ),
        ]);
        rows.extend(
            energies
                .iter()
                .enumerate()
                .map(|(i, e)| energy_row(sized("energy per query", i), i, e)),
        );
        if config.hbm().model != MemoryModel::Ideal {
            rows.extend(runs.iter().enumerate().map(|(i, (workload, outcome))| {
                let Energy { total_j, paper_share, .. } = chip.modelled_energy(workload, outcome);
                Row::mixed(
                    sized("energy per query with DRAMsim3's count", i),
                    "J",
                    total_j,
                    paper_share,
                )
            }));
            let cost: f64 = dramsim3_pj(&runs[2]);
            rows.push(Row::simulated(sized("DRAMsim3's energy for a bit", 2), "pJ", cost).beside(
                Energy::PAPER_DRAM_PJ,
                "The paper's is its HBM's peak power ÷ its bandwidth. DRAMsim3's leaves out the PHY, which drives the pins.",
            ));
        }
        qps.push(series(
            format!("{preset}, {}", runs[0].1.memory_model),
            runs.iter().map(|(_, outcome)| outcome.qps),
        ));
        energy.push(series(preset, energies.iter().map(|energy: &Energy| 1e3 * energy.total_j)));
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
        method: "paper is the paper's design. paper-plus gets two products from each multiplier, and lean \
                 also drops one of the four primes once a query is unpacked. lean-routed adds registers on the long \
                 wires, and only its energy includes the wires between a core's units. All have 32 cores at 1 GHz, the \
                 same SRAM, and the paper's memory bandwidths. A size is that of the database, and a batch is \
                 64 queries. Energy and mean power have DRAM at the paper's cost a bit, unless a row names \
                 DRAMsim3. The link bandwidth is what the queries, keys and responses take at that \
                 throughput, in both directions together."
            .to_owned(),
        rows,
        charts,
    })
}

/// The mean rate at which the host must move a run's queries, keys and responses to keep up with it.
fn link_gb_per_s((workload, outcome): &Run) -> Result<f64, ive_sim::Error> {
    let plan: Plan = Plan::new(&workload.layout, workload.batch, workload.options)?;
    let Transfers { upload, download, .. } = plan.transfers();
    Ok((upload + download) as f64 / workload.batch as f64 * outcome.qps / 1e9)
}

/// What DRAMsim3 counts for each bit that the cores and the host move.
fn dramsim3_pj((workload, outcome): &Run) -> f64 {
    let moved = |step: Step| {
        let Activity { hbm_bytes, lpddr_bytes, host_bytes, .. } = outcome.activity[step];
        hbm_bytes + lpddr_bytes + host_bytes
    };
    let core_bytes: u64 = Step::ALL.map(moved).iter().sum();
    1e12 * outcome.dramsim3_j
        / (8 * core_bytes * workload.layout.config().chip().cores as u64) as f64
}
