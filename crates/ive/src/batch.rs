//! What a server is given: a database, public keys and queries.

use std::collections::BTreeSet;
use std::fs::File;
use std::path::PathBuf;
use std::time::SystemTime;

use ive_cli::{Failure, on_lost_mapping, open_file};
use ive_config::Config;
use ive_golden::files::{KeyName, Query};
use ive_golden::{Database, Layout, Prepared, Request};

use crate::files::{about, read};
use crate::key_ring::KeyRing;
use crate::memory;

/// The flags that name a batch's files.
#[derive(Clone, Debug, clap::Args)]
pub struct Batch {
    /// The prepared database
    #[arg(long, value_name = "FILE")]
    pub(crate) db: PathBuf,
    /// The public keys of the queries' clients, in any order, or folders of them; only those needed are loaded
    #[arg(long, value_name = "FILE|DIR", required = true, num_args = 1..)]
    keys: Vec<PathBuf>,
    /// The queries, which are answered as one batch
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    pub(crate) query: Vec<PathBuf>,
}

/// A batch's files, read.
pub struct Opened {
    /// The database.
    pub database: Prepared,
    /// The queries that it can answer: at least one.
    pub queries: Vec<Query>,
    /// Each of those with its keys.
    pub requests: Vec<Request>,
    /// Where each is among all the queries that were named.
    pub(crate) places: Vec<usize>,
    /// The others' places, and why they are refused.
    pub(crate) refused: Vec<(usize, Failure)>,
    file: File,
    stamp: Stamp,
    on_change: String,
}

/// A file's length, and when it was last written.
type Stamp = Option<(u64, SystemTime)>;

fn stamp(file: &File) -> Stamp {
    file.metadata().and_then(|metadata| Ok((metadata.len(), metadata.modified()?))).ok()
}

impl Opened {
    /// Refuses the results if another program has written into the database since it was opened.
    pub fn check_unchanged(&self) -> Result<(), Failure> {
        if stamp(&self.file) == self.stamp { Ok(()) } else { Err(Failure::failed(&self.on_change)) }
    }

    /// Refuses the batch if any query was refused, and names them all.
    pub fn check_all(&self) -> Result<(), Failure> {
        let Some(((_, last), others)) = self.refused.split_last() else { return Ok(()) };
        others.iter().for_each(|(_, failure)| eprintln!("error: {failure}"));
        Err(last.clone())
    }
}

impl Batch {
    /// Reads the database, the queries, and the keys that those need.
    pub fn open(&self) -> Result<Opened, Failure> {
        let on_change: String = format!(
            "{} was overwritten or lost while it was being read; run this again, and change a \
             database only with `ive update`, `ive prepare` or `mv`",
            self.db.display()
        );
        on_lost_mapping(&on_change);
        let (file, _): (File, u64) = open_file(&self.db)?;
        let database: Prepared = Prepared::open(&file).map_err(about(&self.db))?;
        let stamp: Stamp = stamp(&file);

        let admit = |path: &PathBuf| read(path, |file: File| database.admit(Query::read(file)?));
        let admitted: Vec<Result<Query, Failure>> = self.query.iter().map(admit).collect();
        let names: BTreeSet<KeyName> = admitted.iter().flatten().map(Query::key_name).collect();
        memory::check(database.parameters().layout(), 0, names.len(), admitted.len())?;
        let keys: KeyRing = KeyRing::load(&self.keys, names, database.parameters());

        let (queries, requests, places, refused) = Default::default();
        let mut opened =
            Opened { database, queries, requests, places, refused, file, stamp, on_change };
        for (place, (query, path)) in admitted.into_iter().zip(&self.query).enumerate() {
            match query.and_then(|query: Query| Ok((keys.request(&query, path)?, query))) {
                Ok((request, query)) => {
                    opened.queries.push(query);
                    opened.requests.push(request);
                    opened.places.push(place);
                }
                Err(failure) => opened.refused.push((place, failure)),
            }
        }
        if opened.queries.is_empty() { opened.check_all().map(|()| opened) } else { Ok(opened) }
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
        memory::check(layout, 2, 1, self.query.len())?;
        let config: Config =
            given.changed(&prepared.parameters().settings()).map_err(Failure::usage)?;
        prepared.to_database(&config).map_err(about(&self.db))
    }
}
