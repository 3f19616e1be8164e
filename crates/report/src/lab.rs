//! Running the simulations that the sections ask for, each once.

use std::cell::RefCell;
use std::collections::BTreeSet;

use ive_compiler::Options;
use ive_config::Config;
use ive_pir::{Layout, Scheme};
use ive_sim::{Outcome, Workload};
use rayon::prelude::*;

use crate::silicon::Chip;
use crate::{Error, Simulate};

pub(crate) const GIB: f64 = (1u64 << 30) as f64;

/// A workload, and how it went.
pub(crate) type Run = (Workload, Outcome);

/// What holds of a section's runs.
pub(crate) struct Conditions {
    pub(crate) memory_models: Vec<String>,
    /// DRAMsim3 timed some of them from samples.
    pub(crate) sampled: bool,
    /// A sentence on whether they would decrypt.
    pub(crate) noise: String,
}

/// What every section works with: the chip under study, and the runs that have been made so far.
pub(crate) struct Lab<'a> {
    pub(crate) config: Config,
    pub(crate) chip: Chip,
    /// Every database is this many times smaller than its name says.
    pub(crate) shrink: u64,
    simulate: &'a Simulate<'a>,
    done: RefCell<Vec<Run>>,
    /// The runs that the current section has used.
    used: RefCell<Vec<Run>>,
}

/// The same chip with ideal memories, which is enough where only counts are wanted.
pub(crate) fn ideal(config: &Config) -> Result<Config, Error> {
    Ok(config.changed(&["hbm.model=ideal", "lpddr.model=ideal"])?)
}

impl<'a> Lab<'a> {
    pub(crate) fn new(
        config: &Config,
        shrink: u64,
        simulate: &'a Simulate<'a>,
    ) -> Result<Self, Error> {
        ive_sim::check_memory(config)?;
        let (chip, (done, used)) = (Chip::of(config)?, Default::default());
        Ok(Self { config: config.clone(), chip, shrink, simulate, done, used })
    }

    /// A preset as it stands, but for the report's memory models.
    pub(crate) fn preset(&self, name: &str) -> Result<Config, Error> {
        let own: serde_json::Value = serde_json::json!(self.config);
        let keys = ["hbm", "lpddr"].map(|table| [(table, "model"), (table, "mapping")]).concat();
        let settings = keys.into_iter().chain([("sim", "whole_cycles")]);
        let settings: Vec<String> =
            settings.map(|(table, key)| format!("{table}.{key}={}", own[table][key])).collect();
        Ok(Config::load(name, &settings)?)
    }

    /// A batch of queries to `gibibytes` of records that fill their polynomials.
    pub(crate) fn workload(&self, gibibytes: u64, batch: usize) -> Result<Workload, Error> {
        self.workload_on(&self.config, gibibytes, batch)
    }

    /// The same on any chip.
    pub(crate) fn workload_on(
        &self,
        config: &Config,
        gibibytes: u64,
        batch: usize,
    ) -> Result<Workload, Error> {
        self.scheme_workload(Scheme::Onion, config, gibibytes, batch)
    }

    /// The same under any scheme.
    pub(crate) fn scheme_workload(
        &self,
        scheme: Scheme,
        config: &Config,
        gibibytes: u64,
        batch: usize,
    ) -> Result<Workload, Error> {
        let bytes: u64 = (gibibytes << 30) / self.shrink;
        let layout: Layout = Layout::of_scheme(scheme, config, bytes, scheme.record_bytes(config))?;
        Ok(Workload { layout, batch, options: Options::default() })
    }

    /// Each workload with its outcome.
    pub(crate) fn run(
        &self,
        workloads: impl IntoIterator<Item = Result<Workload, Error>>,
    ) -> Result<Vec<Run>, Error> {
        let workloads: Vec<Workload> = workloads.into_iter().collect::<Result<_, _>>()?;
        let find =
            |workload: &Workload| self.done.borrow().iter().find(|(w, _)| w == workload).cloned();
        let is_new = |(at, workload): &(usize, &Workload)| {
            find(workload).is_none() && !workloads[..*at].contains(workload)
        };
        let new: Vec<(usize, &Workload)> = workloads.iter().enumerate().filter(is_new).collect();
        let simulate: &Simulate = self.simulate;
        let time = |(_, workload): (usize, &Workload)| Ok((workload.clone(), simulate(workload)?));
        let timed: Vec<Run> =
            new.into_par_iter().with_max_len(1).map(time).collect::<Result<_, Error>>()?;
        self.done.borrow_mut().extend(timed);
        let runs: Vec<Run> = workloads.iter().filter_map(find).collect();
        self.used.borrow_mut().extend(runs.clone());
        Ok(runs)
    }

    /// What holds of the runs since the last call.
    pub(crate) fn conditions(&self) -> Conditions {
        let used: Vec<Run> = self.used.take();
        let models: BTreeSet<String> = used.iter().map(|(_, o)| o.memory_model.clone()).collect();
        let noisy =
            used.iter().map(|(w, _)| &w.layout).filter(|layout| layout.check_noise().is_err());
        let name = |layout: &Layout| {
            format!("{} GB with D0 = {}", layout.file_bytes() as f64 / GIB, layout.rows())
        };
        let noisy: Vec<String> =
            noisy.map(name).collect::<BTreeSet<String>>().into_iter().collect();
        let noise: String = match (used.len(), noisy.len()) {
            (0, _) => String::new(),
            (_, 0) => " By the noise estimate, every run decrypts.".to_owned(),
            _ => format!(" By the noise estimate, these would not decrypt: {}.", noisy.join(", ")),
        };
        let sampled: bool = used.iter().any(|(_, outcome)| outcome.sampled);
        Conditions { memory_models: models.into_iter().collect(), sampled, noise }
    }
}
