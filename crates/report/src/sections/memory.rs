//! What DRAM's timing, its address mapping and the upload do to throughput.

use ive_compiler::Step;
use ive_config::{Config, Mapping, MemoryModel};
use ive_sim::{Outcome, Resource};

use super::{BATCH, Findings, PRESETS};
use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run};
use crate::table::Row;

const SIZES_GIB: [u64; 2] = [2, 16];

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let cases: Vec<(&str, u64)> =
        PRESETS.map(|preset| SIZES_GIB.map(|size| (preset, size))).concat();
    let with = |settings: &[&str]| -> Result<Vec<Run>, Error> {
        lab.run(cases.iter().map(|(preset, size)| {
            let config: Config = lab.preset(preset)?.changed(settings)?;
            lab.workload_on(&config, *size, BATCH)
        }))
    };
    let names: Vec<String> =
        cases.iter().map(|(preset, size)| format!("{preset}, {size} GB")).collect();
    let (runs, mut rows): (Vec<Run>, Vec<Row>) = (with(&[])?, Vec::new());
    let used =
        |outcome: &Outcome, step: Step| 100.0 * outcome.step_utilisation[step][&Resource::Hbm];
    for (name, (_, outcome)) in names.iter().zip(&runs) {
        let row: Row = Row::simulated(
            format!("{name}: HBM bandwidth used in RowSel"),
            "%",
            used(outcome, Step::RowSel),
        );
        rows.push(row.note(format!(
            "The sysNTTUs are then {:.0}% busy. ExpandQuery uses {:.0}% of the bandwidth, and ColTor {:.0}%.",
            100.0 * outcome.step_utilisation.row_sel[&Resource::SysNttu],
            used(outcome, Step::ExpandQuery),
            used(outcome, Step::ColTor)
        )));
    }
    for (name, (_, outcome)) in names.iter().zip(&runs) {
        let share: f64 = BATCH as f64 / outcome.latency_s / outcome.qps;
        rows.push(Row::simulated(
            format!("{name}: throughput if the chip waited for each upload ÷ normal"),
            "×",
            share,
        ));
    }
    if lab.config.hbm().model != MemoryModel::Ideal {
        let other: &str =
            if lab.config.hbm().mapping == Mapping::Plain { "hashed" } else { "plain" };
        for (what, setting) in [
            (format!("with the {other} address mapping ÷ normal"), format!("hbm.mapping={other}")),
            ("timed from samples ÷ timed in full".to_owned(), "sim.whole_cycles=0".to_owned()),
        ] {
            // A long run is sampled either way.
            let is_wanted = |run: &Run| !run.1.sampled || setting.starts_with("hbm");
            let wanted = || names.iter().zip(&runs).filter(|(_, run)| is_wanted(run));
            let changed: Vec<Run> =
                lab.run(cases.iter().zip(&runs).filter(|(_, run)| is_wanted(run)).map(
                    |((_, size), (workload, _))| {
                        lab.workload_on(
                            &workload.layout.config().changed(&[&setting])?,
                            *size,
                            BATCH,
                        )
                    },
                ))?;
            for ((name, (_, base)), (_, outcome)) in wanted().zip(changed) {
                rows.push(Row::simulated(
                    format!("{name}: throughput {what}"),
                    "×",
                    outcome.qps / base.qps,
                ));
            }
        }
    }
    let shares: [Series<f64>; 3] =
        Step::ALL.map(|step| series(step, runs.iter().map(|run| used(&run.1, step))));
    Ok(Findings {
        method: format!(
            "The presets paper, paper-plus and lean, with a batch of {BATCH}. The upload is the next batch's keys and queries, \
                 which the host normally writes while the chip works, and the bandwidth used includes it. The \
                 rows on address mappings and on samples need hbm.model=dramsim3."
        ),
        rows,
        charts: vec![Chart::bars("Use of the HBM", ["", "% of its peak"], &names, shares, false)],
    })
}
