//! What the modulus switch gains, and what it leaves of the noise budget.

use ive_compiler::Step;
use ive_config::Config;
use ive_cpu::Prepared;
use ive_pir::Layout;
use ive_sim::Workload;

use super::batches::{CASES, Case};
use super::throughput::{PAPER_QPS, geometric_mean};
use super::{BATCH, Findings, PRESETS, SIZES_GIB};
use crate::Error;
use crate::causes::limits;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run};
use crate::silicon::Chip;
use crate::table::{Basis, Row};

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let (plus, lean): (Config, Config) = (lab.preset("paper-plus")?, lab.preset("lean")?);
    let sizes = |config| lab.run(SIZES_GIB.map(|size: u64| lab.workload_on(config, size, BATCH)));
    let (before, after): (Vec<Run>, Vec<Run>) = (sizes(&plus)?, sizes(&lean)?);
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    let gains: Vec<f64> = after.iter().zip(PAPER_QPS).map(|(run, qps)| run.1.qps / qps).collect();
    let label: &str = "Throughput of lean ÷ the paper's, geometric mean over 2 to 16 GB";
    let mut rows: Vec<Row> = vec![Row::simulated(label, "×", geometric_mean(&gains))];

    let (plus_chip, lean_chip): (Chip, Chip) = (Chip::of(&plus)?, Chip::of(&lean)?);
    for (name, (old, new)) in names.iter().zip(before.iter().zip(&after)) {
        let (old, new) =
            (plus_chip.modelled_energy(&old.0, &old.1), lean_chip.modelled_energy(&new.0, &new.1));
        let label: String = format!("Energy per query, lean ÷ paper-plus, {name}");
        let row: Row = Row::mixed(label, "×", new.total_j / old.total_j, new.paper_share);
        rows.push(row.note("DRAM's energy is as its model counts it."));
    }

    let large: [Case; 2] = [CASES[1], CASES[2]];
    let runs: Vec<Run> = lab.run(large.map(|case: Case| {
        let mut workload: Workload = lab.workload_on(&lean, case.gibibytes, case.full)?;
        workload.options.systems = case.systems;
        Ok(workload)
    }))?;
    for (Case { name, systems, full, paper, .. }, (_, outcome)) in large.into_iter().zip(&runs) {
        let label: String = format!("{name}, batch of {full}: throughput per system");
        let row: Row = Row::simulated(label, "QPS", outcome.qps / systems as f64);
        rows.push(row.against(paper[0]).because(limits(outcome)));
    }

    let all_names = names.iter().map(String::as_str).chain(large.map(|case: Case| case.name));
    for (name, (Workload { layout, .. }, _)) in all_names.zip(after.iter().chain(&runs)) {
        let ratio: f64 = Prepared::file_bytes(layout) as f64 / layout.file_bytes() as f64;
        rows.push(failure(format!("lean, {name}"), layout).note(format!(
            "D0 is {}, and the prepared database is {ratio:.2} times the data.",
            layout.rows()
        )));
    }
    for preset in PRESETS.into_iter().filter(|preset: &&str| *preset != "lean") {
        let Workload { layout, .. } = lab.workload_on(&lab.preset(preset)?, SIZES_GIB[3], BATCH)?;
        let row: Row = failure(format!("{preset}, {}", names[3]), &layout);
        rows.push(row.note("Its database is not whitened, so this is for the noisiest data."));
    }

    let traffic = |name: &str, runs: &[Run]| -> Series<f64> {
        let total =
            |(_, outcome): &Run| Step::ALL.map(|s| outcome.dram_bytes[s]).iter().sum::<u64>();
        series(name, runs.iter().map(|run: &Run| total(run) as f64 / 1e9))
    };
    let both: [Series<f64>; 2] = [traffic("paper-plus", &before), traffic("lean", &after)];
    Ok(Findings {
        method: format!(
            "The preset lean keeps three of a ciphertext's four limbs after the first step. The batch is {BATCH} \
             unless a row says otherwise. A failure is one true response that the client refuses or decodes \
             wrongly, and 40 bits means a chance of 2^−40. Of a database that does not fit in the HBM, lean \
             keeps there what it can, while the paper reads all of it from the LPDDR."
        ),
        rows,
        charts: vec![Chart::bars(
            "The chip's traffic for a batch",
            ["database", "10⁹ bytes"],
            &names,
            both,
            false,
        )],
    })
}

fn failure(case: String, layout: &Layout) -> Row {
    let label: String = format!("{case}: −log2 of the chance of failure");
    Row::new(label, "bits", -layout.log2_failure(), Basis::Estimated)
}
