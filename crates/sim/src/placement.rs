//! Which memory holds the database.

use std::fmt;

use ive_compiler::{LpddrPages, Options, Plan};
use ive_config::{Config, Memory, Overflow};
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
    /// The HBM has what fits, the LPDDR has the rest, and it streams from both at once.
    Split,
}

impl fmt::Display for Placement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(["HBM", "LPDDR", "HBM and LPDDR"][*self as usize])
    }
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
            let [hbm, lpddr] = [config.hbm(), config.lpddr()].map(|own| own.capacity_gib as u128);
            let is_whole: bool = config.database().overflow == Overflow::Whole;
            let capacity: u128 = (if is_whole { hbm.max(lpddr) } else { hbm + lpddr }) << 30;
            let least: usize = (bytes.div_ceil(capacity) as usize).max(options.systems + 1);
            let needed: Option<usize> =
                (least..2 * least).find(|n| matches!(attempt(*n), Ok(Some(_))));
            Error::Database { systems: options.systems, needed }
        })
    }

    fn fit(config: &Config, batch: usize, plan: &Plan) -> Result<Option<Self>, Error> {
        let cores: u64 = config.chip().cores as u64;
        let share = |memory: &Memory| -> u64 { ((memory.capacity_gib as u64) << 30) / cores };
        let pages: LpddrPages = plan.lpddr_pages(config);
        let in_hbm: u64 = plan.memory_bytes() - pages.bytes();
        if pages.bytes() > share(config.lpddr()) {
            Ok(None)
        } else if in_hbm > share(config.hbm()) {
            let needed_gib: u64 = (in_hbm * cores).div_ceil(1 << 30);
            Err(Error::Batch { batch, needed_gib, capacity_gib: config.hbm().capacity_gib })
        } else if pages.is_empty() {
            Ok(Some(Self::Hbm))
        } else {
            Ok(Some(if pages.is_split() { Self::Split } else { Self::Lpddr }))
        }
    }
}
