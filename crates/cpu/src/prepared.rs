//! A prepared database, for any scheme that has files.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::sync::Arc;

use ive_config::Config;
use ive_pir::{Database, Error, Layout, Onion, Request, Response};
use ive_store::internal::Stored;
use ive_store::{Parameters, Query};
use ive_table::Table;

use crate::{Fast, Tuned, Vectors};

/// A database for the fast server. One from a file is memory-mapped, so it may exceed the RAM. A
/// clone shares its memory.
#[derive(Clone)]
pub struct Prepared(Arc<Stored>);

impl Prepared {
    /// The length of the prepared file: 3.5 times the slots' bytes, or 2.63 times with three limbs.
    /// A table's has its columns' names too.
    pub fn file_bytes(layout: &Layout) -> u128 {
        Stored::file_bytes(layout)
    }

    /// About the memory that [`write`](Self::write) takes: a stripe, and what is on its way there.
    pub fn working_bytes(layout: &Layout) -> u64 {
        Stored::working_bytes::<Tuned>(layout)
    }

    /// Prepares `file` into `out`, a stripe at a time.
    pub fn write(
        parameters: &Parameters,
        file: impl Read + Seek,
        out: impl Write,
    ) -> Result<(), Error> {
        Stored::write::<Tuned>(parameters, None, file, out)
    }

    /// The same for a table, and [its parameters](Parameters::of_table).
    pub fn write_table(
        parameters: &Parameters,
        table: &Table,
        out: impl Write,
    ) -> Result<(), Error> {
        Stored::write_table::<Tuned>(parameters, table, out)
    }

    /// Prepares `file` in memory.
    pub fn new(parameters: &Parameters, file: impl Read + Seek) -> Result<Self, Error> {
        Ok(Self(Stored::new::<Tuned>(parameters, file)?.into()))
    }

    /// Prepares a table in memory.
    pub fn of_table(parameters: &Parameters, table: &Table) -> Result<Self, Error> {
        Ok(Self(Stored::of_table::<Tuned>(parameters, table)?.into()))
    }

    /// Maps a prepared file. Nothing may change that file in place while this is read.
    ///
    /// It takes a shared lock on `file`, which lasts until both that and this are dropped. So it
    /// waits for an [`Update`](crate::Update), and an update waits for it. `ive_backend::Server`
    /// holds the lock only while it reads.
    pub fn open(file: &File) -> Result<Self, Error> {
        // Where files cannot be locked, no update can begin either.
        _ = file.lock_shared();
        Ok(Self(Stored::map(file)?.into()))
    }

    /// A database of which no column is here. A backend that loads it can still merge.
    pub fn absent(parameters: &Parameters) -> Result<Self, Error> {
        Ok(Self(Stored::absent(parameters)?.into()))
    }

    /// What a client must know of it.
    pub fn parameters(&self) -> &Parameters {
        self.0.parameters()
    }

    /// Addresses a query to this database as it is now, so that its reply is decoded by the same.
    /// It may have been made for an earlier one, and is refused if it would mean another record here.
    pub fn admit(&self, query: Query) -> Result<Query, Error> {
        self.0.admit(query)
    }

    /// Answers a batch of the main scheme, whose requests may come from different clients, in order.
    ///
    /// It runs on rayon's threads. `progress` is told each further fraction of the work that is done.
    pub fn answer(
        &self,
        requests: &[Request],
        vectors: Vectors,
        progress: &(dyn Fn(f64) + Sync),
    ) -> Result<Vec<Response>, Error> {
        let all = 0..self.parameters().layout().columns();
        Ok(Onion::answer_fast(self, all, requests, vectors, progress)?
            .into_iter()
            .flatten()
            .collect())
    }

    /// The same database for the plain server or for a chip, whose configuration must have these
    /// [parameters](Parameters::settings).
    pub fn to_database(&self, config: &Config) -> Result<Database, Error> {
        let layout: Layout = self.parameters().layout_on(config)?;
        self.0.polys(&layout, 0..layout.columns())
    }

    #[doc(hidden)]
    pub fn stored(&self) -> &Stored {
        &self.0
    }
}
