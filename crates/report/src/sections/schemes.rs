//! The paper's other two schemes.

use ive_config::Config;
use ive_pir::Scheme;

use super::{BATCH, Findings};
use crate::Error;
use crate::causes::limits;
use crate::chart::{Chart, PAPER, Series, series};
use crate::lab::{Lab, Run};
use crate::table::Row;

/// Each case's scheme, name and GiB, with the paper's QPS for IVE.
const CASES: [(Scheme, &str, u64, f64); 4] = [
    (Scheme::Simple, "SimplePIR", 2, 11_766.0),
    (Scheme::Simple, "SimplePIR", 4, 5883.0),
    (Scheme::KsPir, "KsPIR", 2, 2555.0),
    (Scheme::KsPir, "KsPIR", 4, 1288.0),
];

/// Neither scheme switches its modulus, so `lean` would add nothing.
const PRESETS: [&str; 2] = ["paper", "paper-plus"];

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let names: [String; 4] = CASES.map(|(_, name, size, _)| format!("{name}, {size} GB"));
    let (mut rows, mut qps): (Vec<Row>, Vec<Series<f64>>) = Default::default();
    let mut chips: Vec<(&str, Config)> = PRESETS
        .into_iter()
        .map(|name: &str| Ok((name, lab.preset(name)?)))
        .collect::<Result<_, Error>>()?;
    if chips.iter().all(|(_, config)| *config != lab.config) {
        chips = vec![("this chip", lab.config.clone())];
    }
    for (chip, config) in chips {
        let runs: Vec<Run> = lab.run(
            CASES.map(|(scheme, _, size, _)| lab.scheme_workload(scheme, &config, size, BATCH)),
        )?;
        for ((name, (workload, outcome)), (.., paper)) in names.iter().zip(&runs).zip(CASES) {
            let shape: String =
                format!("{} rows, {} columns.", workload.layout.rows(), workload.layout.columns());
            let row: Row = Row::simulated(format!("{chip}: {name}"), "QPS", outcome.qps);
            rows.push(row.beside(paper, shape).note(limits(outcome)));
        }
        qps.push(series(chip, runs.iter().map(|(_, outcome)| outcome.qps)));
    }
    qps.push(series(PAPER, CASES.map(|case| case.3)));
    Ok(Findings {
        method: format!(
            "One chip and a batch of {BATCH}. The paper gives no parameters for either scheme, so these \
             are ours, and no ratio is taken. SimplePIR: LWE with n = 1024 modulo one 28-bit \
             prime, and 7 bits in an entry; the hint is made beforehand and not counted. KsPIR: \
             plaintext modulus 65537, all four primes, the RGSW gadget for every key, and 8 KB records."
        ),
        rows,
        charts: vec![Chart::bars("Other schemes", ["", "queries a second"], &names, qps, false)],
    })
}
