//! A backend that follows a database's file.

use std::fs::File;
use std::ops::Range;
use std::time::SystemTime;

use ive_cpu::Prepared;
use ive_store::{Parameters, Query, Reply};

use crate::holding::{fill_in, set_aside};
use crate::{Backend, Error, Filed, KeyRing, Results};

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

    /// As [`Prepared::admit`].
    pub fn admit(&self, query: Query) -> Result<Query, ive_pir::Error> {
        self.prepared.admit(query)
    }
}

/// A backend with all the columns of a file. Each batch is answered from one whole version of it:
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

    /// Answers a batch.
    pub fn answer(&mut self, queries: Vec<Query>) -> Results<Reply> {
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
            None => backend.load(&latest, 0..latest.parameters().layout().columns()),
        };
        (*prepared, *stamp) = (latest, lock.stamp);
        let lock: Option<Lock> =
            if backend.reads_in_place() { Some(lock) } else { lock.release().map(|()| None)? };
        caught_up?;

        let (results, admitted) =
            set_aside(queries.into_iter().map(|query| prepared.admit(query).map_err(Error::Input)));
        let responses: Results<S::Response> =
            backend.respond(&admitted.iter().collect::<Vec<&Query>>());
        lock.map_or(Ok(()), Lock::release)?;
        let replies = admitted
            .iter()
            .zip(responses?)
            .map(|(query, response)| Ok(S::reply(query, &response?)?));
        *is_loaded = true;
        Ok(fill_in(results, replies.collect()).map(Result::flatten).collect())
    }
}
