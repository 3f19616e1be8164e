//! The chip as a backend.

use std::ops::Range;

use ive_compiler::{Compiled, Options, Resident};
use ive_config::Config;
use ive_isa::Device;
use ive_pir::Layout;

use crate::holding::Holding;
use crate::{Backend, Error, KeyRing, Partial, Rack, Results, Served};

/// Where a chip's programs come from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Programs {
    /// The compiler, at each load.
    Compile {
        /// The queries that one run takes. A smaller batch takes as long, and a larger one several runs.
        batch: usize,
        /// How to compile. Its count of systems is the rack's.
        options: Options,
    },
    /// These, for all the columns. For fewer, their batch and options are compiled again.
    Given(Box<Compiled>),
}

/// The chip's programs, on devices of any kind. Its columns stay in their memories.
pub struct Chip<S: Served, D> {
    rack: Rack<D>,
    config: Config,
    programs: Programs,
    keys: KeyRing,
    loaded: Option<(Holding<S>, Resident<S>)>,
}

impl<S: Served, D: Device + 'static> Chip<S, D> {
    /// `config` is that of the devices, with the [settings](ive_store::Parameters::settings) of the
    /// databases that they will serve.
    pub fn new(rack: Rack<D>, config: &Config, programs: Programs) -> Self {
        Self { rack, config: config.clone(), programs, keys: KeyRing::default(), loaded: None }
    }

    fn write(&mut self, database: &S::Prepared, runs: &[Range<usize>]) -> Result<(), Error> {
        // Half-written columns must not be answered from.
        let (holding, resident) = self.loaded.take().ok_or(Error::NotLoaded)?;
        for run in runs {
            resident.write(&mut self.rack, run.clone(), |own| {
                S::columns(database, &holding.layout, own)
            })?;
        }
        self.loaded = Some((holding, resident));
        Ok(())
    }
}

impl<S: Served, D: Device + 'static> Backend<S> for Chip<S, D> {
    fn load(&mut self, database: &S::Prepared, columns: Range<usize>) -> Result<(), Error> {
        self.loaded = None;
        let holding: Holding<S> =
            Holding::new(database, S::layout_on(database, &self.config)?, columns.clone())?;
        let (rack, layout): (&mut Rack<D>, &Layout) = (&mut self.rack, &holding.layout);
        let resident: Resident<S> = match &self.programs {
            Programs::Given(compiled) if columns.len() == layout.columns() => {
                Resident::new(rack, layout, *compiled.clone())
            }
            Programs::Given(compiled) => Resident::compile(
                rack,
                layout,
                columns.clone(),
                compiled.batch(),
                compiled.options(),
            ),
            Programs::Compile { batch, options } => {
                Resident::compile(rack, layout, columns.clone(), *batch, *options)
            }
        }?;
        self.loaded = Some((holding, resident));
        self.write(database, &[columns])
    }

    fn update(&mut self, database: &S::Prepared, changed: &[Range<usize>]) -> Result<(), Error> {
        let (holding, _) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        self.write(database, &holding.own_changes(database, changed)?)
    }

    fn keys(&mut self) -> &mut KeyRing {
        &mut self.keys
    }

    fn answer(&mut self, queries: &[&S::Query]) -> Results<Partial<S>> {
        let (holding, resident) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        holding.answer(&self.keys, queries, |requests| {
            self.rack.logged(|rack| resident.answer(rack, requests))
        })
    }

    fn merge(&mut self, batch: Vec<(&S::Query, Partial<S>)>) -> Results<S::Response> {
        let (holding, resident) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        holding.merge(&self.keys, batch, |requests, all| {
            self.rack.logged(|rack| resident.merge(rack, requests, all))
        })
    }
}
