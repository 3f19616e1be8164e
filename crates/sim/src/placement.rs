//! Which memory holds the database.

use std::ops::Range;

use ive_compiler::{Options, Plan};
use ive_config::{Config, Memory};
use ive_pir::Layout;
use serde::{Deserialize, Serialize};

use crate::Error;

/// Where the database lies. Keys, results and the program are always in the HBM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Placement {
    /// It fits beside them.
    Hbm,
    /// It streams from the LPDDR.
    Lpddr,
}

impl Placement {
    /// Plans a workload and places its database, or says how many systems it would take.
    pub fn of(layout: &Layout, batch: usize, options: Options) -> Result<(Plan, Self), Error> {
        let attempt = |systems: usize| -> Result<Option<(Plan, Self)>, Error> {
            let mut options: Options = options;
            options.systems = systems;
            match Plan::new(layout, batch, options) {
                Ok(plan) => {
                    Ok(Self::fit(layout.config(), batch, &plan)?.map(|place| (plan, place)))
                }
                Err(ive_compiler::Error::TooLarge) => Ok(None),
                Err(error) => Err(error.into()),
            }
        };
        attempt(options.systems)?.ok_or_else(|| {
            // No fewer can do than hold the database's bare words.
            let config: &Config = layout.config();
            let bytes: u128 = layout.prepared_bytes();
            let capacity: u128 =
                (config.lpddr().capacity_gib.max(config.hbm().capacity_gib) as u128) << 30;
            let least: usize = (bytes.div_ceil(capacity) as usize).max(options.systems + 1);
            let needed: Option<usize> =
                (least..2 * least).find(|n| matches!(attempt(*n), Ok(Some(_))));
            Error::Database { systems: options.systems, needed }
        })
    }

    fn fit(config: &Config, batch: usize, plan: &Plan) -> Result<Option<Self>, Error> {
        let cores: u64 = config.chip().cores as u64;
        let share = |memory: &Memory| -> u64 { ((memory.capacity_gib as u64) << 30) / cores };
        let Range { start, end } = plan.database_bytes();
        // Each set of frames has its own program.
        let program: u64 = 2 * plan.instruction_estimate() * ive_isa::Instruction::BYTES as u64;
        if end + program <= share(config.hbm()) {
            Ok(Some(Self::Hbm))
        } else if end - start > share(config.lpddr()) {
            Ok(None)
        } else if start + program <= share(config.hbm()) {
            Ok(Some(Self::Lpddr))
        } else {
            let needed_gib: u64 = ((start + program) * cores).div_ceil(1 << 30);
            Err(Error::Batch { batch, needed_gib, capacity_gib: config.hbm().capacity_gib })
        }
    }

    /// The bytes of each core's memory that are in LPDDR.
    pub(crate) fn lpddr_bytes(self, plan: &Plan) -> Range<u64> {
        if self == Self::Lpddr { plan.database_bytes() } else { 0..0 }
    }
}
