//! What the order of the trees does to DRAM traffic and to time.

use ive_compiler::{Schedule, Step};
use ive_sim::{Outcome, Workload};

use super::{BATCH, Findings, by_step, milliseconds};
use crate::Error;
use crate::chart::{Chart, series};
use crate::lab::{GIB, Lab};
use crate::table::Row;

const VARIANTS: [(&str, Schedule, bool); 5] = [
    ("BFS", Schedule::Bfs, false),
    ("DFS", Schedule::Dfs, false),
    ("HS-BFS", Schedule::HsBfs, false),
    ("HS-DFS", Schedule::HsDfs, false),
    ("HS-DFS + R.O.", Schedule::HsDfs, true),
];

const KEYS: &str = "Our expansion keys have 8 rows, not 5, so fewer levels fit on chip. The column bits' leaves \
    add a ninth level, nearly empty, that takes a place in each lowest subtree.";
const REGISTERS: &str = "Three levels of keys leave six of 36 registers, so we reload a key row now and then. \
    Without overlapping, the digits' registers allow only two levels.";
const SHARE: &str = "Our trees run at the HBM's rate, so their time falls as their traffic does, and RowSel's is fixed.";

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let runs = |size: u64, batch: usize| {
        lab.run(VARIANTS.map(|(_, schedule, overlap)| {
            let mut workload: Workload = lab.workload(size, batch)?;
            (workload.options.schedule, workload.options.overlap) = (schedule, overlap);
            Ok(workload)
        }))
    };
    let (traffic, time): (Vec<(Workload, Outcome)>, _) = (runs(8, 32)?, runs(16, BATCH)?);
    let mut rows: Vec<Row> = Vec::new();
    for (step, variant, paper, cause) in [
        (Step::ExpandQuery, 2, 1.75, KEYS),
        (Step::ExpandQuery, 4, 1.87, KEYS),
        (Step::ColTor, 2, 1.81, REGISTERS),
        (Step::ColTor, 4, 2.24, REGISTERS),
    ] {
        let gain: f64 =
            traffic[0].1.dram_bytes[step] as f64 / traffic[variant].1.dram_bytes[step] as f64;
        rows.push(
            Row::simulated(
                format!("{step}'s traffic: BFS over {}", VARIANTS[variant].0),
                "×",
                gain,
            )
            .against(paper, cause),
        );
    }
    for (step, paper) in [(Step::ExpandQuery, 1.3), (Step::ColTor, 2.23)] {
        let gain: f64 = time[0].1.seconds[step] / time[4].1.seconds[step];
        rows.push(
            Row::simulated(format!("{step}'s time: BFS over {}", VARIANTS[4].0), "×", gain)
                .against(paper, SHARE),
        );
    }
    for (variant, paper) in [(3, 1.2), (4, 1.26)] {
        let gain: f64 = time[0].1.latency_s / time[variant].1.latency_s;
        rows.push(
            Row::simulated(format!("Latency: BFS over {}", VARIANTS[variant].0), "×", gain)
                .against(paper, SHARE),
        );
    }
    let names: [&str; 5] = VARIANTS.map(|(name, ..)| name);
    let trees = [Step::ExpandQuery, Step::ColTor].map(|step: Step| {
        series(step, traffic.iter().map(|(_, outcome)| outcome.dram_bytes[step] as f64 / GIB))
    });
    Ok(Findings {
        method: "Traffic is for 8 GB and a batch of 32, and time for 16 GB and a batch of 64, as in the paper. \
                 Only the last schedule has reduction overlapping (R.O.)."
            .to_owned(),
        rows,
        charts: vec![
            Chart::bars("DRAM traffic of the trees", ["", "GiB"], names, trees, false),
            Chart::bars("Time for a batch", ["", "ms"], names, by_step(&time, milliseconds), true),
        ],
    })
}
