//! Why a backend refuses a query or cannot work.

use std::ops::Range;

/// Why a backend refuses a query or cannot work. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A query, a key or the database is unsound, or they do not fit each other.
    #[error(transparent)]
    Input(#[from] ive_pir::Error),
    /// The chip's programs cannot be made, or did not run to their end.
    #[error(transparent)]
    Chip(#[from] ive_compiler::Error),
    /// A device cannot be set up.
    #[error("{0}")]
    Device(String),
    /// No database has been loaded.
    #[error("the backend has no database; load one first")]
    NotLoaded,
    /// The database does not have these columns.
    #[error(
        "the database has {total} columns, so {columns:?} cannot be loaded; choose a range within them"
    )]
    Columns {
        /// Those that were asked for.
        columns: Range<usize>,
        /// How many there are.
        total: usize,
    },
    /// Changed columns come from a database of other parameters.
    #[error("the database's parameters have changed; load it again")]
    Reshaped,
    /// Partial answers leave a column out, have it twice, or are not cut as a server cuts them.
    #[error(
        "the partial answers do not fit together at column {0}; merge one from a server of each range"
    )]
    Pieces(usize),
    /// A backend lost a query, or made one up.
    #[error("the server answered {given} of {asked} requests")]
    Count {
        /// Its results.
        given: usize,
        /// The queries.
        asked: usize,
    },
    /// A backend's result is not the golden model's.
    #[error("the response to query {0} differs from the golden model's")]
    Differs(usize),
    /// A program that does not take the database's lock has written to its file.
    #[error(
        "the database was overwritten or lost while it was being read; run this again, and change a database \
         only with `ive update`, `ive prepare` or `mv`"
    )]
    Overwritten,
}
