//! What the registers on the long wires cost.

use ive_config::Config;
use ive_pir::Scheme;

use super::stateless::FULL_BATCH;
use super::{BATCH, Findings, SIZES_GIB};
use crate::Error;
use crate::chart::{Chart, Series, series};
use crate::lab::{Lab, Run};
use crate::table::Row;

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let names: [String; 4] = SIZES_GIB.map(|size: u64| format!("{size} GB"));
    let (mut rows, mut all): (Vec<Row>, Vec<Series<f64>>) = Default::default();
    for (scheme, batch) in [(Scheme::Onion, BATCH), (Scheme::Stateless, FULL_BATCH)] {
        let runs = |preset: &str| -> Result<Vec<Run>, Error> {
            let config: Config = lab.preset(preset)?;
            lab.run(SIZES_GIB.map(|size: u64| lab.scheme_workload(scheme, &config, size, batch)))
        };
        let pairs = runs("lean")?.into_iter().zip(runs("lean-routed")?);
        let shares: Vec<f64> =
            pairs.map(|(lean, routed)| 100.0 * routed.1.qps / lean.1.qps).collect();
        for (name, &share) in names.iter().zip(&shares) {
            rows.push(Row::simulated(
                format!("{scheme}, {name}: throughput of lean-routed ÷ lean"),
                "%",
                share,
            ));
        }
        all.push(series(scheme, shares));
    }
    Ok(Findings {
        method: format!(
            "The preset lean-routed is lean with registers on its long wires, so each instruction ends some cycles \
             later. Both are timed at 1 GHz, which the floorplan of lean does not reach. The batch is {BATCH} for onion \
             and {FULL_BATCH} for stateless."
        ),
        rows,
        charts: vec![Chart::bars(
            "Throughput of lean-routed ÷ lean",
            ["database", "%"],
            &names,
            all,
            false,
        )],
    })
}
