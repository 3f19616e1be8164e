//! The interface.

use std::ops::Range;

use ive_pir::{Piece, Protocol};

use crate::holding::{fill_in, set_aside};
use crate::{Error, KeyRing, Served};

/// What a backend makes of a query from the columns that it holds. All the columns give one piece.
pub type Partial<S> = Vec<Piece<<S as Protocol>::Response>>;

/// A result for each query of a batch, in order. A bad query fails alone. The outer error is the
/// backend's own, such as a damaged database.
pub type Results<T> = Result<Vec<Result<T, Error>>, Error>;

/// A server of the scheme `S`.
pub trait Backend<S: Served>: Send {
    /// Takes some of a database's columns, in place of any that it has. With none it can still merge.
    fn load(&mut self, database: &S::Prepared, columns: Range<usize>) -> Result<(), Error>;

    /// Takes a later version of the loaded database, which differs from it only in the `changed`
    /// columns. After an error, load it again.
    fn update(&mut self, database: &S::Prepared, changed: &[Range<usize>]) -> Result<(), Error>;

    /// Its clients' keys. They outlast a load.
    fn keys(&mut self) -> &mut KeyRing;

    /// Answers a batch of any size from its columns.
    fn answer(&mut self, queries: &[&S::Query]) -> Results<Partial<S>>;

    /// Joins each query's pieces, which may be in any order, to its response.
    fn merge(&mut self, batch: Vec<(&S::Query, Partial<S>)>) -> Results<S::Response>;

    /// Whether [`answer`](Self::answer) reads the loaded database itself. If not, it has a copy.
    fn reads_in_place(&self) -> bool {
        false
    }

    /// Answers a batch where it holds all the columns.
    fn respond(&mut self, queries: &[&S::Query]) -> Results<S::Response> {
        let partials: Vec<Result<Partial<S>, Error>> = self.answer(queries)?;
        if partials.len() != queries.len() {
            return Err(Error::Count { given: partials.len(), asked: queries.len() });
        }
        let (results, batch) =
            set_aside(queries.iter().zip(partials).map(|(query, partial)| Ok((*query, partial?))));
        Ok(fill_in(results, self.merge(batch)?).map(Result::flatten).collect())
    }
}
