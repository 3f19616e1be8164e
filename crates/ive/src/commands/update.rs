//! `ive update`: changes to a prepared database, in place.

use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};

use ive::files::about;
use ive::{JsonArgs, parse_index, read_table, read_whole};
use ive_cli::{Failure, on_lost_mapping};
use ive_cpu::Update;
use ive_pir::Error;
use ive_store::Changes;
use ive_table::{Buckets, Table};

pub(super) const EXAMPLES: &str = "Examples:
  ive update --db people.db --put changes.csv --remove Ada     rows, by their keys
  ive update --db log.db --put more.txt                        appends lines or bytes
  ive update --db log.db --put fixed.txt --index 7 --remove 3  replaces records from number 7 on

All the changes take effect together, or none does, even after a crash. Clients keep their keys and
parameters. To add much, first give `ive prepare` a --capacity.";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("changes").required(true).multiple(true))]
pub(crate) struct Args {
    /// The prepared database
    #[arg(long, value_name = "FILE")]
    db: PathBuf,
    /// New records, in the form of those that were prepared, or - for standard input. A CSV file has
    /// a header, and each of its rows replaces any with the same key
    #[arg(long, value_name = "FILE", group = "changes")]
    put: Option<PathBuf>,
    /// The number of the first record that --put replaces [default: it appends]
    #[arg(long, value_name = "I", value_parser = parse_index, allow_negative_numbers = true, requires = "put")]
    index: Option<u64>,
    /// The key or the number of a record to remove, before --put; may be repeated. If it is absent,
    /// the exit status is 3
    #[arg(long, value_name = "KEY|I", allow_hyphen_values = true, group = "changes")]
    remove: Vec<String>,
    /// The CSV file's encoding, such as windows-1251 [default: UTF-8, UTF-16 or Windows-1252, as found]
    #[arg(long, value_name = "NAME", requires = "put")]
    encoding: Option<String>,
    /// Change nothing, and only say what would be done, or why it cannot be
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn run(args: &Args) -> Result<(), Failure> {
    // This comes before the lock, since a pipe may be fed by a reader of the same database.
    let new =
        args.put.as_deref().map(|path| read_whole(path).map(|bytes| (path, bytes))).transpose()?;
    let (mut update, of_database) = (open(&args.db)?, about(&args.db));
    let buckets: Option<Buckets> = update.parameters().buckets();
    let key_column: Option<u16> = buckets.and_then(Buckets::key_column);
    for name in &args.remove {
        let index = || {
            parse_index(name)
                .map_err(|fix| Failure::usage(format!("cannot remove `{name}`: {fix}")))
        };
        match if key_column.is_some() {
            update.remove_key(name)
        } else {
            update.remove_index(index()?)
        } {
            Err(Error::NotFound { .. }) => {
                let db = args.db.display();
                return Err(Failure::not_found(format!(
                    "not found: {db} has no record `{name}`, so nothing was changed"
                )));
            }
            removed => removed.map_err(&of_database)?,
        }
    }
    match new {
        None => Ok(()),
        Some((_, bytes)) if buckets.is_none() => update.put_bytes(args.index, &bytes),
        Some((path, bytes)) => {
            let table: Table = read_table(path, bytes, |bytes: Vec<u8>| match key_column {
                Some(key) => Table::from_csv_with_columns(
                    bytes,
                    update.columns(),
                    key,
                    args.encoding.as_deref(),
                ),
                None => Table::from_lines(bytes),
            })?;
            update.put_table(args.index, &table)
        }
    }
    .map_err(&of_database)?;

    let changes @ Changes { added, changed, removed, records, .. } =
        if args.dry_run { update.rehearse() } else { update.commit() }.map_err(&of_database)?;
    let trial: &str = if args.dry_run { " (a dry run: nothing was written)" } else { "" };
    let gone: &str = if buckets.is_some() { "removed" } else { "zeroed" };
    args.json.print(
        format_args!(
            "Added {added}, changed {changed} and {gone} {removed}; {} has {records} records{trial}",
            args.db.display()
        ),
        changes,
    )
}

fn open(path: &Path) -> Result<Update, Failure> {
    let refuse = |why: String| {
        Failure::usage(format!(
            "cannot change {}: {why}; name a prepared database that you may write",
            path.display()
        ))
    };
    let file: File =
        File::options().read(true).write(true).open(path).map_err(|e| refuse(e.to_string()))?;
    if !file.metadata().is_ok_and(|metadata| metadata.is_file()) {
        return Err(refuse("it is not a file".to_owned()));
    }
    if let Err(TryLockError::WouldBlock) = file.try_lock() {
        eprintln!("Waiting for another program to finish with {}.", path.display());
    }
    on_lost_mapping(&format!(
        "{} was overwritten or lost during the update; prepare it again",
        path.display()
    ));
    Update::open(file).map_err(about(path))
}
