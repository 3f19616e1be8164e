//! Opening the database. `ive prepare` may put another file in its place at any moment.

use std::fs::{File, TryLockError};
use std::io::{self, Write};
use std::path::Path;

use ive::files::about;
use ive_cli::{Failure, names, on_lost_mapping};
use ive_cpu::Update;
use ive_table::Buckets;

/// All that decides how a database's records are read from a file.
#[derive(PartialEq)]
pub(super) struct Form {
    pub(super) buckets: Option<Buckets>,
    pub(super) columns: Vec<String>,
}

impl Form {
    /// That of the database at `path`, whose readers are not held up.
    pub(super) fn at(path: &Path) -> Result<Self, Failure> {
        let file: File = open(path)?;
        tell_of_wait(file.try_lock_shared(), path);
        let (buckets, columns) = Update::form_of(file).map_err(about(path))?;
        Ok(Self { buckets, columns })
    }

    pub(super) fn of(update: &Update) -> Self {
        Self { buckets: update.parameters().buckets(), columns: update.columns().to_vec() }
    }
}

/// Locks the file that `path` names once the wait is over, which need not be the one that it named before.
pub(super) fn lock(path: &Path) -> Result<(Update, File), Failure> {
    loop {
        let file: File = open(path)?;
        // An update takes two locks. To keep the second while waiting for the first could deadlock.
        tell_of_wait(file.try_lock().inspect(|()| _ = file.unlock()), path);
        let update = Update::open(file.try_clone().map_err(|error| refuse(path, error))?);
        if names(path, &file) {
            return Ok((update.map_err(about(path))?, file));
        }
    }
}

fn open(path: &Path) -> Result<File, Failure> {
    let file: File =
        File::options().read(true).write(true).open(path).map_err(|e| refuse(path, e))?;
    if !file.metadata().is_ok_and(|metadata| metadata.is_file()) {
        return Err(refuse(path, "it is not a file"));
    }
    on_lost_mapping(&format!(
        "{} was overwritten or lost during the update; prepare it again",
        path.display()
    ));
    Ok(file)
}

fn tell_of_wait(attempt: Result<(), TryLockError>, path: &Path) {
    if let Err(TryLockError::WouldBlock) = attempt {
        _ = writeln!(
            io::stderr(),
            "Waiting for another program to finish with {}.",
            path.display()
        );
    }
}

fn refuse(path: &Path, why: impl std::fmt::Display) -> Failure {
    Failure::usage(format!(
        "cannot change {}: {why}; name a prepared database that you may write",
        path.display()
    ))
}
