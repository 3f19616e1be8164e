//! What a server is given: a database, public keys and queries.

use std::collections::BTreeSet;
use std::fs::File;
use std::path::PathBuf;

use ive_backend::{DatabaseFile, Error, Filed, Server};
use ive_cli::{Failure, on_lost_mapping, open_file};
use ive_config::Config;
use ive_pir::Layout;
use ive_store::{KeyName, Keys, Parameters, Query, Reply};

use crate::files::{about, read};
use crate::key_files::KeyFiles;
use crate::{Machine, failure, layout_on_chip, memory};

/// The flags that name a batch's files.
#[derive(Clone, Debug, clap::Args)]
pub struct Batch {
    /// The prepared database
    #[arg(long, value_name = "FILE")]
    pub(crate) db: PathBuf,
    /// The public keys of the queries' clients, in any order, or folders of them; only those needed are
    /// loaded. The stateless scheme has none
    #[arg(long, value_name = "FILE|DIR", num_args = 1..)]
    keys: Vec<PathBuf>,
    /// The queries, which are answered as one batch
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    pub(crate) query: Vec<PathBuf>,
}

/// A batch's files, read. The database is not locked.
pub struct Opened {
    database: DatabaseFile,
    keys: Vec<Keys>,
    /// The queries that it can answer: at least one.
    pub queries: Vec<Query>,
    /// Where each is among all the queries that were named.
    pub(crate) places: Vec<usize>,
    /// The others' places, and why they are refused.
    pub(crate) refused: Vec<(usize, Failure)>,
}

impl Opened {
    /// The database's.
    pub fn parameters(&self) -> &Parameters {
        self.database.parameters()
    }

    /// Refuses the batch if any query was refused, and names them all.
    pub fn check_all(&self) -> Result<(), Failure> {
        let Some(((_, last), others)) = self.refused.split_last() else { return Ok(()) };
        others.iter().for_each(|(_, failure)| eprintln!("error: {failure}"));
        Err(last.clone())
    }
}

impl Batch {
    /// Reads the database's head, the queries, and the keys that those need.
    pub fn open(&self) -> Result<Opened, Failure> {
        on_lost_mapping(&self.failure(Error::Overwritten).to_string());
        let (file, _): (File, u64) = open_file(&self.db)?;
        let database: DatabaseFile =
            DatabaseFile::open(file).map_err(|error| self.failure(error))?;

        let needs_keys: bool = database.parameters().check_reusable().is_ok();
        if needs_keys && self.keys.is_empty() {
            let db = self.db.display();
            return Err(Failure::usage(format!(
                "{db} needs its clients' public keys; name them with --keys"
            )));
        }
        let admit = |path: &PathBuf| read(path, |file: File| database.admit(Query::read(file)?));
        let admitted: Vec<Result<Query, Failure>> = self.query.iter().map(admit).collect();
        let mut names: BTreeSet<KeyName> = BTreeSet::new();
        names.extend(admitted.iter().flatten().filter(|_| needs_keys).map(Query::key_name));
        memory::check(database.parameters().layout(), 0, names.len(), admitted.len())?;
        let keys: KeyFiles = KeyFiles::load(&self.keys, names, database.parameters());

        let (mut queries, mut places, mut refused): (Vec<Query>, Vec<usize>, Vec<_>) =
            Default::default();
        for (place, (query, path)) in admitted.into_iter().zip(&self.query).enumerate() {
            match query.and_then(|query: Query| {
                if needs_keys { keys.check(&query, path).map(|()| query) } else { Ok(query) }
            }) {
                Ok(query) => {
                    queries.push(query);
                    places.push(place);
                }
                Err(failure) => refused.push((place, failure)),
            }
        }
        let opened = Opened { database, keys: keys.into_keys(), queries, places, refused };
        if opened.queries.is_empty() { opened.check_all().map(|()| opened) } else { Ok(opened) }
    }

    /// The database's shape on the chip of `given`. The files decide the keys of `pir`.
    pub fn layout_on(&self, parameters: &Parameters, given: &Config) -> Result<Layout, Failure> {
        layout_on_chip(&self.db, parameters, given, self.query.len())
    }

    /// The reply to each of the opened queries, from a backend that `machine` makes for `layout`.
    pub fn answer<S: Filed>(
        &self,
        Opened { database, keys, queries, places, .. }: Opened,
        layout: &Layout,
        machine: &mut impl Machine,
    ) -> Result<Vec<Result<Reply, Failure>>, Failure> {
        let mut server: Server<S> = Server::new(database, machine.backend(layout, queries.len())?);
        server.keys().extend(keys);
        let replies = server.answer(queries).map_err(|error: Error| self.failure(error))?;
        let named = |(reply, place): (Result<Reply, Error>, usize)| {
            reply.map_err(|error| failure(error, about(&self.query[place])))
        };
        Ok(replies.into_iter().zip(places).map(named).collect())
    }

    fn failure(&self, error: Error) -> Failure {
        match error {
            Error::Overwritten => Failure::failed(error.to_string().replacen(
                "the database",
                &self.db.display().to_string(),
                1,
            )),
            error => failure(error, about(&self.db)),
        }
    }
}
