//! The files that say what an update is to do.

use std::fs::File;
use std::io::{Read, Seek};
use std::path::{Path, PathBuf};

use ive::files::about;
use ive_cli::{Failure, check_memory, open_file, unreadable};
use ive_table::{Buckets, Counts, Filled, Spool, Table};

use super::Args;
use super::database::Form;
use super::removals::Removals;

/// One that is open. If it was a pipe, it has been copied.
struct Input<'a> {
    path: &'a Path,
    file: File,
    bytes: u64,
}

pub(super) struct Inputs<'a> {
    args: &'a Args,
    put: Option<Input<'a>>,
    sync: Option<Input<'a>>,
    remove_from: Option<Input<'a>>,
}

/// What they bring to a database.
pub(super) enum Records {
    None,
    Bytes(Vec<u8>),
    Some(Table),
    /// All that the table is to have.
    All(Filled),
}

impl<'a> Inputs<'a> {
    pub(super) fn open(args: &'a Args) -> Result<Self, Failure> {
        let open = |path: &'a Option<PathBuf>| -> Result<Option<Input<'a>>, Failure> {
            let opened = |path| open_file(path).map(|(file, bytes)| Input { path, file, bytes });
            path.as_deref().map(opened).transpose()
        };
        let (put, sync, remove_from) =
            (open(&args.put)?, open(&args.sync)?, open(&args.remove_from)?);
        if args.reading.are_given() && [&put, &sync, &remove_from].iter().all(|own| own.is_none()) {
            return Err(Failure::usage(
                "the flags for lists and CSV say how a file is read; name one with --put, --sync or --remove-from",
            ));
        }
        Ok(Self { args, put, sync, remove_from })
    }

    /// Reads them from their starts, for a database of this form.
    pub(super) fn read(&self, form: &Form) -> Result<(Removals, Records), Failure> {
        let mut names: Vec<String> = self.args.remove.clone();
        if let Some(Input { path, file, .. }) = &self.remove_from {
            names.extend(self.args.reading.keys(path, file)?);
        }
        Ok((Removals::new(form.buckets, names)?, self.records(form)?))
    }

    fn records(&self, Form { buckets, columns }: &Form) -> Result<Records, Failure> {
        let Args { db, reading, .. } = self.args;
        let no_table = |fix: &str| {
            Failure::usage(format!(
                "{} has records of one size, and is no table; {fix}",
                db.display()
            ))
        };
        if let Some(Input { path, file, .. }) = &self.sync {
            let buckets: Buckets = buckets
                .ok_or_else(|| no_table("give it --put with --index 0, or prepare it again"))?;
            let spool: Spool = reading.spool(path, file, buckets, columns)?;
            note_unserved(path, spool.counts());
            return spool.fill(buckets).map(Records::All).map_err(about(db));
        }
        let Some(input @ Input { path, file, .. }) = &self.put else { return Ok(Records::None) };
        match *buckets {
            Some(buckets) => {
                let table: Table = reading.rows(path, file, buckets, columns)?;
                note_unserved(path, table.counts());
                Ok(Records::Some(table))
            }
            None if reading.are_given() && self.remove_from.is_none() => {
                Err(no_table("give it no flag for lists or CSV"))
            }
            None => input.whole().map(Records::Bytes),
        }
    }
}

impl Input<'_> {
    fn whole(&self) -> Result<Vec<u8>, Failure> {
        let (mut file, what): (&File, String) =
            (&self.file, format!("reading {}", self.path.display()));
        // The update keeps a copy.
        check_memory(&what, 2.0 * self.bytes as f64, "split it, or raise the limit")?;
        let mut bytes: Vec<u8> = Vec::new();
        let read = file.rewind().and_then(|()| file.read_to_end(&mut bytes));
        read.map(|_| bytes).map_err(|error| unreadable(self.path, error))
    }
}

fn note_unserved(path: &Path, Counts { served, skipped, merged, .. }: Counts) {
    if skipped + merged > 0 {
        eprintln!(
            "note: {}: {served} taken, {skipped} skipped and {merged} merged",
            path.display()
        );
    }
}
