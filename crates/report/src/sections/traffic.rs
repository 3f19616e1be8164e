//! What the order of the trees does to DRAM traffic and to time.

use ive_compiler::{Schedule, Step};
use ive_config::Config;
use ive_sim::Workload;

use super::{BATCH, Findings, by_step, milliseconds};
use crate::Error;
use crate::causes::changes;
use crate::chart::{Chart, series};
use crate::lab::{GIB, Lab, Run, ideal};
use crate::table::{Row, number};

const VARIANTS: [(&str, Schedule, bool); 5] = [
    ("BFS", Schedule::Bfs, false),
    ("DFS", Schedule::Dfs, false),
    ("HS-BFS", Schedule::HsBfs, false),
    ("HS-DFS", Schedule::HsDfs, false),
    ("HS-DFS + overlap", Schedule::HsDfs, true),
];

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let runs = |config: &Config, size: u64, batch: usize| {
        lab.run(VARIANTS.map(|(_, schedule, overlap)| {
            let mut workload: Workload = lab.workload_on(config, size, batch)?;
            (workload.options.schedule, workload.options.overlap) = (schedule, overlap);
            Ok(workload)
        }))
    };
    let (traffic, time): (Vec<Run>, Vec<Run>) =
        (runs(&ideal(&lab.config)?, 8, 32)?, runs(&lab.config, 16, BATCH)?);
    let mut rows: Vec<Row> = Vec::new();
    for (step, variant, paper) in [
        (Step::ExpandQuery, 2, 1.75),
        (Step::ExpandQuery, 4, 1.87),
        (Step::ColTor, 2, 1.81),
        (Step::ColTor, 4, 2.24),
    ] {
        let [before, after]: [f64; 2] =
            [0, variant].map(|i| traffic[i].1.dram_bytes[step] as f64 / GIB);
        let pir: &ive_config::Pir = lab.config.pir();
        let key_rows: usize =
            if step == Step::ColTor { 2 * pir.rgsw.length } else { pir.expand.length };
        let cause: String = format!(
            "It goes from {} to {} GiB. A level's key takes {key_rows} of {} registers.",
            number(before),
            number(after),
            lab.config.chip().registers
        );
        let gain: f64 = before / after;
        rows.push(
            Row::simulated(
                format!("{step}'s DRAM traffic, with BFS ÷ with {}", VARIANTS[variant].0),
                "×",
                gain,
            )
            .against(paper)
            .because(cause),
        );
    }
    for (step, paper) in [(Step::ExpandQuery, 1.3), (Step::ColTor, 2.23)] {
        let gain: f64 = time[0].1.seconds[step] / time[4].1.seconds[step];
        rows.push(
            Row::simulated(format!("{step}'s time, with BFS ÷ with {}", VARIANTS[4].0), "×", gain)
                .against(paper)
                .because(changes(&time[0].1, &time[4].1)),
        );
    }
    for (variant, paper) in [(3, 1.2), (4, 1.26)] {
        let gain: f64 = time[0].1.latency_s / time[variant].1.latency_s;
        rows.push(
            Row::simulated(
                format!("A batch's latency, with BFS ÷ with {}", VARIANTS[variant].0),
                "×",
                gain,
            )
            .against(paper)
            .because(changes(&time[0].1, &time[variant].1)),
        );
    }
    let names: [&str; 5] = VARIANTS.map(|(name, ..)| name);
    let trees = [Step::ExpandQuery, Step::ColTor].map(|step: Step| {
        series(step, traffic.iter().map(|(_, outcome)| outcome.dram_bytes[step] as f64 / GIB))
    });
    Ok(Findings {
        method: "A schedule is the order of the nodes in ExpandQuery's and ColTor's trees: breadth first (BFS), depth \
                 first (DFS), or either of those within subtrees that fit on chip (HS). Overlap keeps a node's digits \
                 out of the register file. Traffic is for 8 GB and a batch of 32, and time for 16 GB and a batch of \
                 64, as in the paper."
            .to_owned(),
        rows,
        charts: vec![
            Chart::bars("DRAM traffic of the trees", ["", "GiB"], names, trees, false),
            Chart::bars("Time for a batch", ["", "ms"], names, by_step(&time, milliseconds), true),
        ],
    })
}
