//! The parts of the evaluation. Each quotes the paper's figures where it uses them.

mod ablations;
mod area;
mod batches;
mod cpu;
mod lean;
mod load;
mod memory;
mod plus;
mod routed;
mod schemes;
mod stateless;
mod throughput;
mod traffic;
mod work;

use ive_compiler::Step;
use ive_sim::{Outcome, Workload};

use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run};
use crate::table::Row;

/// What a section finds.
pub(crate) struct Findings {
    pub(crate) method: String,
    pub(crate) rows: Vec<Row>,
    pub(crate) charts: Vec<Chart>,
}

type Experiment = fn(&Lab) -> Result<Findings, Error>;

/// Each section's name, title and experiment.
pub(crate) const ALL: &[(&str, &str, Experiment)] = &[
    ("plus", "Our presets", plus::run),
    ("lean", "Three limbs after ExpandQuery", lean::run),
    ("routed", "Registers on the long wires", routed::run),
    ("stateless", "The stateless scheme", stateless::run),
    ("throughput", "Throughput and energy", throughput::one_chip),
    ("memory", "What real memory and the upload cost", memory::run),
    ("cpu", "A CPU baseline", cpu::run),
    ("schemes", "SimplePIR and KsPIR", schemes::run),
    ("area", "Area and power", area::run),
    ("work", "Multiplications and the roofline", work::run),
    ("traffic", "Schedules and DRAM traffic", traffic::run),
    ("batches", "Batch size and large databases", batches::run),
    ("workloads", "Applications on 16 systems", throughput::applications),
    ("ablations", "Architecture ablations", ablations::units),
    ("ark", "An ARK-like baseline", ablations::ark),
    ("load", "Latency against load", load::run),
];

/// The paper's batch, unless it says otherwise.
const BATCH: usize = 64;
const PRESETS: [&str; 3] = ["paper", "paper-plus", "lean"];
const SIZES_GIB: [u64; 4] = [2, 4, 8, 16];

/// A series for each step of the protocol.
fn by_step(runs: &[Run], value: impl Fn(&Workload, &Outcome, Step) -> f64) -> [Series<f64>; 3] {
    Step::ALL.map(|step: Step| {
        series(step, runs.iter().map(|(workload, outcome)| value(workload, outcome, step)))
    })
}

fn milliseconds(_: &Workload, outcome: &Outcome, step: Step) -> f64 {
    outcome.seconds[step] * 1e3
}
