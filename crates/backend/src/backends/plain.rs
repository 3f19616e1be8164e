//! The golden model as a backend.

use std::ops::Range;
use std::sync::Arc;

use crate::holding::Holding;
use crate::{Backend, Error, KeyRing, Partial, Results, Served};

/// The scheme's plain server. It copies its columns, and copies them all again if one changes.
pub struct Plain<S: Served> {
    keys: KeyRing,
    loaded: Option<(Holding<S>, Arc<S::Database>)>,
}

impl<S: Served> Default for Plain<S> {
    fn default() -> Self {
        Self { keys: KeyRing::default(), loaded: None }
    }
}

impl<S: Served> Backend<S> for Plain<S> {
    fn load(&mut self, database: &S::Prepared, columns: Range<usize>) -> Result<(), Error> {
        self.loaded = None;
        let holding: Holding<S> = Holding::new(database, S::layout_of(database).clone(), columns)?;
        let copy: Arc<S::Database> =
            S::columns(database, &holding.layout, holding.columns.clone())?;
        self.loaded = Some((holding, copy));
        Ok(())
    }

    fn update(&mut self, database: &S::Prepared, changed: &[Range<usize>]) -> Result<(), Error> {
        let (holding, _) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        if holding.own_changes(database, changed)?.is_empty() {
            return Ok(());
        }
        self.load(database, holding.columns.clone())
    }

    fn keys(&mut self) -> &mut KeyRing {
        &mut self.keys
    }

    fn answer(&mut self, queries: &[&S::Query]) -> Results<Partial<S>> {
        let (holding, database) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        holding.answer(&self.keys, queries, |requests| {
            Ok(S::answer_columns(database, holding.columns.clone(), requests)?)
        })
    }

    fn merge(&mut self, batch: Vec<(&S::Query, Partial<S>)>) -> Results<S::Response> {
        let (holding, _) = self.loaded.as_ref().ok_or(Error::NotLoaded)?;
        holding.merge(&self.keys, batch, |requests, all| {
            let merge = |(request, pieces)| Ok(S::merge(&holding.layout, request, pieces)?);
            requests.iter().zip(all).map(merge).collect()
        })
    }
}
