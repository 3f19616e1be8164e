//! The fast software server as a backend.

use std::ops::Range;

use ive_cpu::{Prepared, Vectors};

use crate::holding::Holding;
use crate::{Backend, Error, Filed, KeyRing, Partial, Results};

/// The fast software server. It reads the prepared database where that lies.
pub struct Cpu<S: Filed> {
    vectors: Vectors,
    progress: Box<dyn Fn(f64) + Send + Sync>,
    keys: KeyRing,
    loaded: Option<(Holding<S>, Prepared)>,
}

impl<S: Filed> Cpu<S> {
    /// One that uses these instructions, and tells `progress` each further fraction of a batch that is done.
    pub fn new(vectors: Vectors, progress: impl Fn(f64) + Send + Sync + 'static) -> Self {
        Self { vectors, progress: Box::new(progress), keys: KeyRing::default(), loaded: None }
    }
}

impl<S: Filed> Default for Cpu<S> {
    fn default() -> Self {
        Self::new(Vectors::best(), |_| ())
    }
}

impl<S: Filed> Backend<S> for Cpu<S> {
    fn load(&mut self, database: &Prepared, columns: Range<usize>) -> Result<(), Error> {
        self.loaded = None;
        let holding: Holding<S> = Holding::new(database, S::layout_of(database).clone(), columns)?;
        self.loaded = Some((holding, database.clone()));
        Ok(())
    }

    fn update(&mut self, database: &Prepared, changed: &[Range<usize>]) -> Result<(), Error> {
        let (holding, own) = self.loaded.as_mut().ok_or(Error::NotLoaded)?;
        holding.own_changes(database, changed).map(|_| *own = database.clone())
    }

    fn keys(&mut self) -> &mut KeyRing {
        &mut self.keys
    }

    fn answer(&mut self, queries: &[&S::Query]) -> Results<Partial<S>> {
        let (holding, database) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        holding.answer(&self.keys, queries, |requests| {
            Ok(S::answer_fast(
                database,
                holding.columns.clone(),
                requests,
                self.vectors,
                &self.progress,
            )?)
        })
    }

    fn merge(&mut self, batch: Vec<(&S::Query, Partial<S>)>) -> Results<S::Response> {
        let (holding, _) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        holding.merge(&self.keys, batch, |requests, all| {
            let merge = |(request, pieces)| {
                Ok(S::merge_fast(&holding.layout, request, pieces, self.vectors)?)
            };
            requests.iter().zip(all).map(merge).collect()
        })
    }

    fn reads_in_place(&self) -> bool {
        true
    }
}
