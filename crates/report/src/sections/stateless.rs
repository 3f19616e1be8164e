//! The stateless scheme on `lean-routed`, beside the main scheme and the paper.

use ive_config::Config;
use ive_cpu::Prepared;
use ive_pir::{Layout, Randomness, Scheme};
use ive_sim::{Energy, Workload};
use ive_store::{Parameters, Secret};

use super::throughput::PAPER_QPS;
use super::{BATCH, Findings, SIZES_GIB};
use crate::Error;
use crate::causes::limits;
use crate::chart::{Chart, PAPER, Series, series};
use crate::lab::{Lab, Run};
use crate::silicon::Chip;
use crate::table::{Basis, Row};

/// Two rows of queries, at which the arrays are the limit and not the memory.
pub(super) const FULL_BATCH: usize = 128;

/// A database that only the LPDDR holds.
const LARGE_GIB: u64 = 128;

const KIB: f64 = 1024.0;

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let lean: Config = lab.preset("lean-routed")?;
    let (chip, workload) = (Chip::of(&lean)?, |size, batch| {
        lab.scheme_workload(Scheme::Stateless, &lean, size, batch)
    });
    let full: Vec<Run> =
        lab.run(SIZES_GIB.into_iter().chain([LARGE_GIB]).map(|size| workload(size, FULL_BATCH)))?;
    let half: Vec<Run> = lab.run(SIZES_GIB.map(|size: u64| workload(size, BATCH)))?;
    let mut rows: Vec<Row> = Vec::new();
    for (index, (size, (own, outcome))) in
        SIZES_GIB.into_iter().chain([LARGE_GIB]).zip(&full).enumerate()
    {
        let (name, Workload { layout, .. }) = (|what: &str| format!("{size} GB: {what}"), own);
        let Energy { total_j, paper_share, .. } = chip.energy(own, outcome);
        let shape: String = format!("{} rows and {} columns.", layout.rows(), layout.columns());
        rows.push(
            Row::simulated(name(&format!("throughput, batch of {FULL_BATCH}")), "QPS", outcome.qps)
                .note(limits(outcome)),
        );
        rows.extend(half.get(index).map(|(_, half)| {
            Row::simulated(name(&format!("throughput, batch of {BATCH}")), "QPS", half.qps)
                .note(limits(half))
        }));
        let link: f64 = outcome.utilisation[&ive_sim::Resource::Pcie] * lean.pcie().gb_per_s as f64;
        rows.extend([
            Row::mixed(name("energy per query"), "J", total_j, paper_share),
            Row::simulated(name("link bandwidth needed"), "GB/s", link),
            Row::new(name("query"), "KB", layout.query_bytes() as f64 / KIB, Basis::Measured)
                .note(shape),
            Row::new(name("response"), "KB", layout.response_bytes() as f64 / KIB, Basis::Measured),
            Row::new(
                name("−log2 of the chance of failure"),
                "bits",
                -layout.log2_failure(),
                Basis::Estimated,
            ),
        ]);
    }
    for scheme in [Scheme::Onion, Scheme::Stateless] {
        rows.extend(costs(&lab.scheme_workload(scheme, &lean, SIZES_GIB[1], BATCH)?.layout));
    }

    let qps = |name: &str, runs: &[Run]| {
        series(name, runs.iter().take(SIZES_GIB.len()).map(|(_, outcome)| outcome.qps))
    };
    let all: [Series<f64>; 3] =
        [qps("batch of 128", &full), qps("batch of 64", &half), series(PAPER, PAPER_QPS)];
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    Ok(Findings {
        method: "The preset lean-routed, with records of 16 KiB. The paper's figures are for its own scheme. Energy has DRAM at \
                 the paper's cost a bit. Sizes are those of the formats, and the chance of failure is a bound."
            .to_owned(),
        rows,
        charts: vec![Chart::bars("The stateless scheme", ["database", "queries a second"], &names, all, false)],
    })
}

/// What a scheme costs beside time.
fn costs(layout: &Layout) -> [Row; 4] {
    let has_keys = |parameters: &Parameters| parameters.check_reusable().is_ok();
    let keys = |own: Parameters| {
        Secret::generate(&own, &mut Randomness::insecure_from_seed(0)).1.to_bytes().len()
    };
    let key_bytes: usize = Parameters::new(layout).ok().filter(has_keys).map_or(0, keys);
    let row = |what: &str, unit: &'static str, value: f64| {
        Row::new(
            format!("{}, {} GB: {what}", layout.scheme(), SIZES_GIB[1]),
            unit,
            value,
            Basis::Measured,
        )
    };
    [
        row(
            "query and response",
            "KB",
            (layout.query_bytes() + layout.response_bytes()) as f64 / KIB,
        ),
        row("keys for each client", "MB", key_bytes as f64 / KIB / KIB),
        row(
            "prepared database ÷ data",
            "×",
            Prepared::file_bytes(layout) as f64 / layout.file_bytes() as f64,
        ),
        row("share of it that changing the first record redoes", "%", 100.0 * redone(layout)),
    ]
}

/// The main scheme redoes a slot. The stateless one redoes each group of N/2 columns that the record is in.
fn redone(layout: &Layout) -> f64 {
    if layout.scheme() == Scheme::Onion {
        return 1.0 / layout.slots() as f64;
    }
    let (columns, group): (usize, usize) = (layout.columns(), layout.config().degree() / 2);
    let own: u64 = (layout.record_bytes() * columns as u64).div_ceil(layout.slot_bytes());
    (own as usize).next_multiple_of(group).min(columns) as f64 / columns as f64
}
