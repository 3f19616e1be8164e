//! What a server is given: a database, public keys and queries.

use std::fs::File;
use std::path::PathBuf;

use ive_cli::Failure;
use ive_config::Config;
use ive_golden::files::{FileError, Keys, Kind, Parameters, Query};
use ive_golden::{Database, Error, Layout, Prepared, Request};

use crate::files::{about, open_file, read};
use crate::memory;

/// The flags that name a batch's files.
#[derive(Clone, Debug, clap::Args)]
pub struct Batch {
    /// The prepared database
    #[arg(long, value_name = "FILE")]
    pub(crate) db: PathBuf,
    /// The public keys of the queries' clients, in any order
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    keys: Vec<PathBuf>,
    /// The queries, which are answered as one batch
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    pub(crate) query: Vec<PathBuf>,
}

impl Batch {
    /// The database, and each query with its request.
    pub fn open(&self) -> Result<(Prepared, Vec<Query>, Vec<Request>), Failure> {
        let database: Prepared =
            Prepared::open(&open_file(&self.db)?.0).map_err(about(&self.db))?;
        memory::check(database.parameters().layout(), 0, self.keys.len().max(self.query.len()))?;
        let (queries, requests) = self.requests(database.parameters())?;
        Ok((database, queries, requests))
    }

    /// The database for the chip of `given`. The files decide the keys of `pir`.
    pub fn for_chip(&self, prepared: &Prepared, given: &Config) -> Result<Database, Failure> {
        let layout: &Layout = prepared.parameters().layout();
        let (lanes, chip_lanes): (usize, usize) =
            (layout.config().chip().lanes, given.chip().lanes);
        if lanes != chip_lanes {
            return Err(Failure::usage(format!(
                "{} is for a chip of {lanes} lanes, not {chip_lanes}; use the --config that prepared it",
                self.db.display()
            )));
        }
        memory::check(layout, 2, self.query.len())?;
        let config: Config =
            given.changed(&prepared.parameters().settings()).map_err(Failure::usage)?;
        prepared.to_database(&config).map_err(about(&self.db))
    }

    fn requests(&self, parameters: &Parameters) -> Result<(Vec<Query>, Vec<Request>), Failure> {
        let read_keys = |path: &PathBuf| -> Result<Keys, Failure> {
            let keys: Keys = read(path, Keys::read)?;
            parameters.check(Kind::Keys, keys.parameters()).map_err(about(path)).map(|()| keys)
        };
        let keys: Vec<Keys> = self.keys.iter().map(read_keys).collect::<Result<_, _>>()?;
        let request = |file: File| -> Result<(Query, Request), Error> {
            let query: Query = Query::read(file)?;
            parameters.check(Kind::Query, query.parameters())?;
            let request: Option<Request> = keys.iter().find_map(|keys| keys.request(&query).ok());
            Ok((query, request.ok_or(FileError::WrongKey(Kind::Query))?))
        };
        self.query.iter().map(|path: &PathBuf| read(path, request)).collect()
    }
}
