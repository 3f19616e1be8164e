//! The paper's other two schemes.

use ive_golden::Scheme;
use ive_sim::{Outcome, Workload};

use super::{BATCH, Findings};
use crate::Error;
use crate::chart::{Chart, PAPER, series};
use crate::lab::{Lab, scheme_workload};
use crate::table::Row;

/// Each case's scheme, name and GiB, with the paper's QPS for IVE.
const CASES: [(Scheme, &str, u64, f64); 4] = [
    (Scheme::Simple, "SimplePIR", 2, 11_766.0),
    (Scheme::Simple, "SimplePIR", 4, 5883.0),
    (Scheme::KsPir, "KsPIR", 2, 2555.0),
    (Scheme::KsPir, "KsPIR", 4, 1288.0),
];

const CAUSE: &str = "The paper gives no parameters. Throughput is nearly proportional to the bits of \
    data in a word: 7 for our SimplePIR, and 4 for KsPIR on four primes.";

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let runs: Vec<(Workload, Outcome)> = lab
        .run(CASES.map(|(scheme, _, size, _)| scheme_workload(scheme, &lab.config, size, BATCH)))?;
    let names: [String; 4] = CASES.map(|(_, name, size, _)| format!("{name}, {size} GB"));
    let row =
        |((name, (workload, outcome)), case): ((&String, &(Workload, Outcome)), (_, _, _, f64))| {
            let (rows, columns): (usize, usize) =
                (workload.layout.rows(), workload.layout.columns());
            Row::simulated(format!("{name}: {rows} rows, {columns} columns"), "QPS", outcome.qps)
                .against(case.3, CAUSE)
        };
    let qps = [
        series("ours, simulated", runs.iter().map(|(_, outcome)| outcome.qps)),
        series(PAPER, CASES.map(|case| case.3)),
    ];
    Ok(Findings {
        method: format!(
            "One chip and a batch of {BATCH}. The paper gives no parameters for either scheme, so these \
             are ours, and the comparison is loose. SimplePIR: LWE with n = 1024 modulo one 28-bit \
             prime, and 7 bits in an entry; the hint is made beforehand and not counted. KsPIR: \
             plaintext modulus 65537, all four primes, the RGSW gadget for every key, and 8 KB records."
        ),
        rows: names.iter().zip(&runs).zip(CASES).map(row).collect(),
        charts: vec![Chart::bars("Other schemes", ["", "queries a second"], &names, qps, false)],
    })
}
