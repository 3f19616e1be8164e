//! What a workload would gain if one thing were twice as fast.

use ive_config::Config;
use rayon::prelude::*;

use crate::run::Machine;
use crate::system::simulate_on;
use crate::{Error, Resource, Shares, Workload};

/// The throughput with each resource doubled in turn, over the throughput as it is. All are on ideal
/// memory.
///
/// | Doubling | Means |
/// |---|---|
/// | A unit, or the NoC | Its instructions take half their cycles |
/// | A bandwidth | Twice the setting |
/// | The memory's latency | Half the setting, in both memories |
/// | A register port | Loads and stores never wait for a bank, and a unit's turn comes twice as often |
/// | A dependence | A unit's pipeline takes half its cycles |
/// | The core's port | Two beats a cycle each way |
///
/// No hardware is built so, and the program stays as it is.
pub fn gains_by_doubling(workload: &Workload) -> Result<Shares, Error> {
    let ideal: Config =
        workload.layout.config().changed(&["hbm.model=ideal", "lpddr.model=ideal"])?;
    let qps = |doubled: Option<Resource>| -> Result<f64, Error> {
        let config: Config = ideal.changed(&settings(&ideal, doubled))?;
        let ticks: usize = if doubled == Some(Resource::CorePort) { 2 } else { 1 };
        let at_port: Config =
            config.changed(&[format!("chip.mhz={}", ticks * config.chip().mhz)])?;
        let machine = Machine { config: &config, at_port: &at_port, doubled };
        Ok(simulate_on(workload, &machine, &mut ())?.qps)
    };
    let before: f64 = qps(None)?;
    let gain = |resource: Resource| Ok((resource, qps(Some(resource))? / before));
    Resource::ALL.into_par_iter().map(gain).collect()
}

fn settings(config: &Config, doubled: Option<Resource>) -> Vec<String> {
    let twice = |table: &str, gb_per_s: usize| vec![format!("{table}.gb_per_s={}", 2 * gb_per_s)];
    match doubled {
        Some(Resource::Hbm) => twice("hbm", config.hbm().gb_per_s),
        Some(Resource::Lpddr) => twice("lpddr", config.lpddr().gb_per_s),
        Some(Resource::Pcie) => twice("pcie", config.pcie().gb_per_s),
        Some(Resource::MemoryLatency) => [("hbm", config.hbm()), ("lpddr", config.lpddr())]
            .map(|(table, own)| {
                format!("{table}.latency_cycles={}", own.latency_cycles.div_ceil(2))
            })
            .into(),
        _ => Vec::new(),
    }
}
