//! The public keys that a batch needs, out of all that a server has.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use ive_cli::{Failure, unreadable};
use ive_store::{FileError, KeyName, Keys, Kind, Parameters, Query};

use crate::files::{about, read};

pub(crate) struct KeyFiles {
    wanted: BTreeSet<KeyName>,
    /// A client's keys, or why their file is of no use.
    found: BTreeMap<KeyName, Result<Keys, Failure>>,
}

impl KeyFiles {
    /// Loads the `wanted` keys from files and folders. Of any other file it reads only the start.
    pub(crate) fn load(
        paths: &[PathBuf],
        wanted: BTreeSet<KeyName>,
        parameters: &Parameters,
    ) -> Self {
        let mut files = Self { wanted, found: BTreeMap::new() };
        for path in paths {
            let result = if path.is_dir() {
                files.search(path, parameters)
            } else {
                files.offer(path, parameters)
            };
            if let Err(failure) = result {
                eprintln!("warning: {failure}");
            }
        }
        files
    }

    pub(crate) fn into_keys(self) -> Vec<Keys> {
        self.found.into_values().flatten().collect()
    }

    fn search(&mut self, folder: &Path, parameters: &Parameters) -> Result<(), Failure> {
        for entry in fs::read_dir(folder).map_err(|error| unreadable(folder, error))?.flatten() {
            if !self.wanted.is_empty() && entry.path().is_file() {
                // A folder may hold other files too.
                _ = self.offer(&entry.path(), parameters);
            }
        }
        Ok(())
    }

    /// It fails only for a file that does not even say whose it is.
    fn offer(&mut self, path: &Path, parameters: &Parameters) -> Result<(), Failure> {
        let mut own: Option<KeyName> = None;
        let keys: Result<Option<Keys>, Failure> = read(path, |file: File| {
            let keys = Keys::read_if(file, |name: KeyName| self.wanted.contains(own.insert(name)))?;
            keys.map(|keys: Keys| keys.with_parameters(parameters)).transpose()
        });
        let Some(name) = own else { return keys.map(drop) };
        if let Some(keys) = keys.transpose() {
            // After a bad copy, a good one may still come.
            if keys.is_ok() {
                self.wanted.remove(&name);
            }
            self.found.insert(name, keys);
        }
        Ok(())
    }

    /// Refuses the query from the file at `path`, unless its keys are here.
    pub(crate) fn check(&self, query: &Query, path: &Path) -> Result<(), Failure> {
        match self.found.get(&query.key_name()) {
            Some(Ok(_)) => Ok(()),
            Some(Err(why)) => {
                Err(Failure::usage(format!("{}: its keys are in {why}", path.display())))
            }
            None => Err(about(path)(FileError::WrongKey(Kind::Query))),
        }
    }
}
