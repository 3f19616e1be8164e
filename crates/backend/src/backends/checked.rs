//! A backend that is compared with the golden model.

use std::ops::Range;

use crate::{Backend, Error, KeyRing, Partial, Plain, Results, Served};

/// Another backend, whose batch fails unless each result is the golden model's, bit for bit.
pub struct Checked<S: Served> {
    own: Box<dyn Backend<S>>,
    golden: Plain<S>,
}

impl<S: Served> Checked<S> {
    /// `backend` must not be loaded yet.
    pub fn new(backend: Box<dyn Backend<S>>) -> Self {
        Self { own: backend, golden: Plain::default() }
    }

    fn compare<T: PartialEq>(
        &mut self,
        work: impl Fn(&mut dyn Backend<S>) -> Results<T>,
    ) -> Results<T> {
        self.golden.keys().clone_from(self.own.keys());
        let (own, golden) = (work(&mut *self.own)?, work(&mut self.golden)?);
        let differs = |query: &usize| {
            own.get(*query).map(|r| r.as_ref().ok()) != Some(golden[*query].as_ref().ok())
        };
        match (0..golden.len()).find(differs) {
            Some(query) => Err(Error::Differs(query)),
            None => Ok(own),
        }
    }
}

impl<S: Served> Backend<S> for Checked<S> {
    fn load(&mut self, database: &S::Prepared, columns: Range<usize>) -> Result<(), Error> {
        self.own.load(database, columns.clone())?;
        self.golden.load(database, columns)
    }

    fn update(&mut self, database: &S::Prepared, changed: &[Range<usize>]) -> Result<(), Error> {
        self.own.update(database, changed)?;
        self.golden.update(database, changed)
    }

    fn keys(&mut self) -> &mut KeyRing {
        self.own.keys()
    }

    fn answer(&mut self, queries: &[&S::Query]) -> Results<Partial<S>> {
        self.compare(|backend| backend.answer(queries))
    }

    fn merge(&mut self, batch: Vec<(&S::Query, Partial<S>)>) -> Results<S::Response> {
        self.compare(|backend| backend.merge(batch.clone()))
    }

    fn reads_in_place(&self) -> bool {
        self.own.reads_in_place()
    }
}
