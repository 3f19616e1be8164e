//! Where the multiplications are, and how many go with each byte of DRAM traffic.

use ive_compiler::Step;
use ive_config::{Config, Gadget, PRIME_COUNT, Pir};
use ive_isa::Geometry;
use ive_sim::{Activity, Outcome, Workload};
use ive_sysnttu::SysNttu;

use super::{BATCH, Findings, SIZES_GIB, by_step};
use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run, ideal};
use crate::table::Row;

const D0S: [usize; 5] = [64, 128, 256, 512, 1024];
const BATCHES: [usize; 4] = [1, 4, 16, 64];

/// The kinds of work, as [`kinds`] counts them.
const KINDS: [&str; 4] = ["transforms", "rebuilding coefficients", "element-wise", "GEMM"];

/// The multiplications of a whole batch in one step, on behalf of real queries, by kind.
fn kinds(workload: &Workload, outcome: &Outcome, step: Step) -> [f64; 4] {
    let (layout, batch): (&ive_pir::Layout, f64) = (&workload.layout, workload.batch as f64);
    let (config, Geometry { lanes, cores, .. }) = (layout.config(), Geometry::of(layout.config()));
    if step == Step::RowSel {
        return [0.0, 0.0, 0.0, 2.0 * batch * layout.prepared_words() as f64];
    }
    let Activity { ntt_cycles, icrtu_cycles, ewu_cycles, .. } = outcome.activity[step];
    let (rows, columns): (usize, usize) = SysNttu::array_size(config);
    // Most of ExpandQuery's nodes are in its last level.
    let (pir, levels): (&Pir, usize) = (config.pir(), layout.levels());
    let (gadget, limbs): (Gadget, usize) = match step {
        Step::ColTor => (pir.rgsw, pir.limbs),
        _ => (pir.gadget_at(levels - 1, levels), PRIME_COUNT),
    };
    let period: usize = Geometry::of(config).digit_period(limbs, gadget.length);
    let coefficients: u64 = icrtu_cycles * lanes as u64 / period as u64;
    [
        ntt_cycles * 2 * (rows * columns) as u64,
        coefficients * limbs as u64,
        ewu_cycles * 4 * lanes as u64,
        0,
    ]
    .map(|on_core: u64| batch * on_core as f64 / workload.batch.div_ceil(cores) as f64)
}

fn multiplications(workload: &Workload, outcome: &Outcome, step: Step) -> f64 {
    kinds(workload, outcome, step).iter().sum()
}

fn total(workload: &Workload, outcome: &Outcome) -> f64 {
    Step::ALL.map(|step: Step| multiplications(workload, outcome, step)).iter().sum()
}

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let by_size: Vec<Run> = lab.run(SIZES_GIB.map(|size: u64| lab.workload(size, BATCH)))?;
    let with_d0 = |d0: usize| {
        lab.workload_on(&ideal(&lab.config)?.changed(&[format!("pir.d0={d0}")])?, 2, BATCH)
    };
    let by_d0: Vec<Run> = lab.run(D0S.map(with_d0))?;
    let by_batch: Vec<Run> = lab.run(BATCHES.map(|batch: usize| lab.workload(2, batch)))?;

    let counting: &str = "The paper counts integer products, and a modular product takes more of those in a transform than in RowSel.";
    let share = |(workload, outcome): &Run| {
        100.0 * multiplications(workload, outcome, Step::RowSel) / total(workload, outcome)
    };
    let cheapest = by_d0.iter().min_by(|a, b| total(&a.0, &a.1).total_cmp(&total(&b.0, &b.1)));
    let mut rows: Vec<Row> = vec![
        Row::simulated("RowSel's share of the multiplications, 2 GB", "%", share(&by_size[0]))
            .beside(58.0, counting),
        Row::simulated("RowSel's share of the multiplications, 16 GB", "%", share(&by_size[3]))
            .beside(66.0, counting),
        Row::simulated(
            "The row count D0 that needs the fewest multiplications at 2 GB (the paper: 256 to 512)",
            "",
            cheapest.map_or(0, |run| run.0.layout.rows()) as f64,
        ),
    ];
    let (workload, outcome): &Run = &by_size[0];
    let percents: [[f64; 4]; 3] = Step::ALL.map(|step: Step| {
        kinds(workload, outcome, step)
            .map(|count| 100.0 * count / multiplications(workload, outcome, step).max(1.0))
    });
    for (step, percents) in Step::ALL.into_iter().zip(percents) {
        let parts = KINDS.into_iter().zip(percents).filter(|(_, percent)| *percent > 0.0);
        rows.extend(parts.map(|(kind, percent)| {
            Row::simulated(
                format!("Share of {step}'s multiplications at 2 GB: {kind}"),
                "%",
                percent,
            )
        }));
    }
    let within = (0..KINDS.len()).map(|kind| series(KINDS[kind], percents.map(|step| step[kind])));
    let billions = |workload: &Workload, outcome: &Outcome, step| {
        multiplications(workload, outcome, step) / workload.batch as f64 / 1e9
    };
    let unit: &str = "10⁹ multiplications a query";
    Ok(Findings {
        method: "Multiplications are counted from the compiled programs. ExpandQuery and ColTor count every \
                 multiplier of a busy sysNTTU or EWU, and one product for each residue that the iCRTU takes. RowSel \
                 counts one for each pair of a database word and a query word. The HTML report's roofline is at 2 GB, \
                 for batches of 1, 4, 16 and 64."
            .to_owned(),
        rows,
        charts: vec![
            Chart::bars("Work by database size", ["GB", unit], SIZES_GIB, by_step(&by_size, billions), true),
            Chart::bars("Work by D0, at 2 GB", ["D0", unit], D0S, by_step(&by_d0, billions), true),
            Chart::bars("Work within each step, at 2 GB", ["", "%"], Step::ALL, within, true),
            roofline(&lab.config, &by_batch),
        ],
    })
}

fn roofline(config: &Config, runs: &[Run]) -> Chart {
    let geometry: Geometry = Geometry::of(config);
    let point = |step: Step, (workload, outcome): &Run| -> (f64, f64) {
        // A core with no query of its own still moves a dummy's data, which is not counted here.
        let used: f64 = if step == Step::RowSel {
            1.0
        } else {
            (workload.batch as f64 / geometry.cores as f64).min(1.0)
        };
        let work: f64 = multiplications(workload, outcome, step);
        (work / (used * outcome.dram_bytes[step] as f64), work / outcome.seconds[step] / 1e12)
    };
    let peak: f64 =
        (geometry.cores * geometry.terms * geometry.lanes * geometry.segment_lanes()) as f64 / 1e3;
    let bandwidth: f64 = config.hbm().gb_per_s as f64 / 1e3;
    let mut lines: Vec<Series<(f64, f64)>> =
        Step::ALL.map(|step: Step| series(step, runs.iter().map(|run| point(step, run)))).into();
    lines.push(series("roof", [(0.3, 0.3 * bandwidth), (peak / bandwidth, peak), (100.0, peak)]));
    Chart::lines(
        "Roofline",
        ["multiplications a byte of DRAM traffic", "10¹² multiplications a second"],
        lines,
    )
}
