//! Running the simulations that the sections ask for, each once.

use std::cell::RefCell;

use ive_compiler::Options;
use ive_config::Config;
use ive_golden::{Layout, Scheme};
use ive_sim::{Outcome, Workload, simulate};
use rayon::prelude::*;

use crate::Error;
use crate::silicon::Chip;

pub(crate) const GIB: f64 = (1u64 << 30) as f64;

pub(crate) struct Lab {
    pub(crate) config: Config,
    pub(crate) chip: Chip,
    done: RefCell<Vec<(Workload, Outcome)>>,
}

/// A batch of queries to `gibibytes` of records that fill their polynomials.
pub(crate) fn workload(config: &Config, gibibytes: u64, batch: usize) -> Result<Workload, Error> {
    scheme_workload(Scheme::Onion, config, gibibytes, batch)
}

/// The same under any scheme.
pub(crate) fn scheme_workload(
    scheme: Scheme,
    config: &Config,
    gibibytes: u64,
    batch: usize,
) -> Result<Workload, Error> {
    let layout: Layout =
        Layout::of_scheme(scheme, config, gibibytes << 30, scheme.record_bytes(config))?;
    Ok(Workload { layout, batch, options: Options::default() })
}

impl Lab {
    pub(crate) fn new(config: &Config) -> Result<Self, Error> {
        Ok(Self { config: config.clone(), chip: Chip::of(config)?, done: RefCell::default() })
    }

    pub(crate) fn workload(&self, gibibytes: u64, batch: usize) -> Result<Workload, Error> {
        workload(&self.config, gibibytes, batch)
    }

    /// Each workload with its outcome.
    pub(crate) fn run(
        &self,
        workloads: impl IntoIterator<Item = Result<Workload, Error>>,
    ) -> Result<Vec<(Workload, Outcome)>, Error> {
        let workloads: Vec<Workload> = workloads.into_iter().collect::<Result<_, _>>()?;
        let find =
            |workload: &Workload| self.done.borrow().iter().find(|(w, _)| w == workload).cloned();
        let new: Vec<&Workload> =
            workloads.iter().filter(|workload| find(workload).is_none()).collect();
        let time = |workload: &Workload| Ok((workload.clone(), simulate(workload, &mut ())?));
        let timed: Vec<_> =
            new.into_par_iter().with_max_len(1).map(time).collect::<Result<_, Error>>()?;
        self.done.borrow_mut().extend(timed);
        Ok(workloads.iter().filter_map(find).collect())
    }
}
