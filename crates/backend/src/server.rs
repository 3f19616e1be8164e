//! A backend that follows a database's file.

use std::fs::File;
use std::ops::Range;
use std::time::SystemTime;

use ive_cpu::Prepared;
use ive_store::internal::{Stored, let_updates_pass};
use ive_store::{Parameters, Part, Query, Reply};

use crate::holding::{fill_in, set_aside};
use crate::{Backend, Error, Filed, KeyRing, Partial, Results};

/// A prepared database's file. It is locked only while it is read, so updates get in between.
pub struct DatabaseFile {
    file: File,
    /// As it was when it was last locked.
    prepared: Prepared,
    stamp: Stamp,
}

/// A file's length, and when it was last written.
type Stamp = Option<(u64, SystemTime)>;

/// A shared lock on a file.
struct Lock<'a> {
    file: &'a File,
    stamp: Stamp,
}

impl<'a> Lock<'a> {
    /// Waits for any update, and maps the file as that leaves it.
    fn take(file: &'a File) -> Result<(Self, Prepared), Error> {
        let_updates_pass(file);
        let prepared: Result<Prepared, _> = Prepared::open(file);
        let lock = Self { file, stamp: stamp(file) };
        Ok((lock, prepared?))
    }

    /// Refuses what was read, if a program that ignores the lock has written to the file meanwhile.
    fn release(self) -> Result<(), Error> {
        if stamp(self.file) == self.stamp { Ok(()) } else { Err(Error::Overwritten) }
    }
}

impl Drop for Lock<'_> {
    fn drop(&mut self) {
        _ = self.file.unlock();
    }
}

fn stamp(file: &File) -> Stamp {
    file.metadata().and_then(|metadata| Ok((metadata.len(), metadata.modified()?))).ok()
}

impl DatabaseFile {
    /// Reads its head.
    pub fn open(file: File) -> Result<Self, Error> {
        let (stamp, prepared) = Lock::take(&file).map(|(lock, prepared)| (lock.stamp, prepared))?;
        Ok(Self { file, prepared, stamp })
    }

    /// What a client must know of it.
    pub fn parameters(&self) -> &Parameters {
        self.prepared.parameters()
    }

    /// Which part of the database it is.
    pub fn part(&self) -> Part {
        self.prepared.stored().part()
    }

    /// As [`Prepared::admit`].
    pub fn admit(&self, query: Query) -> Result<Query, ive_pir::Error> {
        self.prepared.admit(query)
    }
}

/// What one part of a database makes of a batch.
#[non_exhaustive]
pub struct Contribution<S: Filed> {
    /// Parts can be merged only if they have the same.
    pub revision: u128,
    /// How much of the layout held data.
    pub data_bytes: u64,
    /// For each query, in order.
    pub partials: Vec<Result<Partial<S>, Error>>,
}

/// A backend with the columns of a file. Each batch is answered from one whole version of it:
/// the latest when the batch starts.
pub struct Server<S: Filed> {
    database: DatabaseFile,
    backend: Box<dyn Backend<S>>,
    /// Whether the backend has `database.prepared`.
    is_loaded: bool,
}

impl<S: Filed> Server<S> {
    /// The backend is loaded for the first batch. [`for_filed`](crate::for_filed) finds the scheme.
    pub fn new(database: DatabaseFile, backend: Box<dyn Backend<S>>) -> Self {
        Self { database, backend, is_loaded: false }
    }

    /// Its clients' keys.
    pub fn keys(&mut self) -> &mut KeyRing {
        self.backend.keys()
    }

    /// Its file.
    pub fn database(&self) -> &DatabaseFile {
        &self.database
    }

    /// Answers a batch, unless the file is only a part.
    pub fn answer(&mut self, queries: Vec<Query>) -> Results<Reply> {
        if self.database.part().count() > 1 {
            return Err(self.database.prepared.stored().partial().into());
        }
        self.run(queries, |backend, admitted: &[&Query]| {
            let responses = admitted.iter().zip(backend.respond(admitted)?);
            Ok(responses.map(|(query, response)| Ok(S::reply(query, &response?)?)).collect())
        })
    }

    /// Answers a batch from the file's columns, to be merged with those of the other parts.
    pub fn contribute(&mut self, queries: Vec<Query>) -> Result<Contribution<S>, Error> {
        let partials = self.run(queries, |backend, admitted| backend.answer(admitted))?;
        let stored: &Stored = self.database.prepared.stored();
        Ok(Contribution { revision: stored.revision(), data_bytes: stored.data_bytes(), partials })
    }

    /// Brings the backend up to date, and has it `work` on the queries that are for this database.
    fn run<T>(
        &mut self,
        queries: Vec<Query>,
        work: impl FnOnce(&mut dyn Backend<S>, &[&Query]) -> Results<T>,
    ) -> Results<T> {
        let Self { database: DatabaseFile { file, prepared, stamp }, backend, is_loaded } = self;
        // It was a whole database before, and an update leaves one.
        let (lock, latest) = Lock::take(file).map_err(|error: Error| match error {
            Error::Input(ive_pir::Error::File(_)) => Error::Overwritten,
            error => error,
        })?;
        let changed: Option<Vec<Range<usize>>> =
            latest.stored().changes_since(prepared.stored()).filter(|_| *is_loaded);
        *is_loaded = false;
        let caught_up: Result<(), Error> = match changed {
            // The backend keeps its mapping, whose stripes have been checked.
            Some(changed) if changed.is_empty() && lock.stamp == *stamp => Ok(()),
            Some(changed) => backend.update(&latest, &changed),
            None => backend.load(&latest, latest.stored().columns()),
        };
        (*prepared, *stamp) = (latest, lock.stamp);
        let lock: Option<Lock> =
            if backend.reads_in_place() { Some(lock) } else { lock.release().map(|()| None)? };
        caught_up?;

        let (results, admitted) =
            set_aside(queries.into_iter().map(|query| prepared.admit(query).map_err(Error::Input)));
        let values: Results<T> = work(&mut **backend, &admitted.iter().collect::<Vec<&Query>>());
        lock.map_or(Ok(()), Lock::release)?;
        *is_loaded = values.is_ok();
        Ok(fill_in(results, values?).map(Result::flatten).collect())
    }
}
