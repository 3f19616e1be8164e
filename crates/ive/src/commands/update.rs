//! `ive update`: changes to a prepared database, in place.

mod database;
mod inputs;
mod removals;

use std::io::{self, Write};
use std::path::PathBuf;

use ive::files::about;
use ive::{JsonArgs, ReadArgs, parse_index};
use ive_cli::{Failure, InPlace, names};
use ive_cpu::Update;
use ive_pir::Error;
use ive_store::Changes;
use ive_store::internal::{Committed, Refusal, Staged};

use database::Form;
use inputs::{Inputs, Records};
use removals::Removals;

pub(super) const EXAMPLES: &str = "Examples:
  ive update --db people.db --put changes.csv --remove Ada     rows, by their keys
  ive update --db ads.db --sync today.txt.gz                   makes the table equal to a file
  ive update --db ads.db --remove-from allowed.txt             removes many keys
  ive update --db log.db --put more.txt                        appends lines or bytes
  ive update --db log.db --put fixed.txt --index 7 --remove 3  replaces records from number 7 on

All the changes take effect together, or none does, even after a crash: the exit status is 0 only if
they did. Clients keep their keys and parameters. To add much, first give `ive prepare` a --capacity.

A table keeps its form, its key's column and its regard for case. Give any other flag that `ive prepare`
needed to read its file, such as --comment or --duplicates.";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("changes").required(true).multiple(true))]
pub(crate) struct Args {
    /// The prepared database
    #[arg(long, value_name = "FILE")]
    db: PathBuf,
    /// New records, in the form of those that were prepared, or - for standard input. Each row
    /// replaces any with the same key
    #[arg(long, value_name = "FILE", group = "changes")]
    put: Option<PathBuf>,
    /// The number of the first record that --put replaces [default: it appends]
    #[arg(long, value_name = "I", value_parser = parse_index, allow_negative_numbers = true, requires = "put")]
    index: Option<u64>,
    /// The key or the number of a record to remove, before --put; may be repeated. If it is absent,
    /// the exit status is 3
    #[arg(long, value_name = "KEY|I", allow_hyphen_values = true, group = "changes")]
    remove: Vec<String>,
    /// A file of keys or numbers to remove in the same way, one on each line
    #[arg(long, value_name = "FILE", group = "changes")]
    remove_from: Option<PathBuf>,
    /// Make the table equal to this file: add, change and remove whatever differs
    #[arg(long, value_name = "FILE", group = "changes")]
    #[arg(conflicts_with_all = ["put", "index", "remove", "remove_from"])]
    sync: Option<PathBuf>,
    #[command(flatten)]
    reading: ReadArgs,
    /// Change nothing, and only say what would be done, or why it cannot be
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn run(args: &Args) -> Result<(), Failure> {
    // Files are read before the lock is taken. It holds up the database's readers, and one of those
    // may feed a pipe.
    let inputs: Inputs = Inputs::open(args)?;
    // A thread that cannot start aborts the process, so that must be over before anything is written.
    rayon::broadcast(|_| ());
    let (update, file, (removals, records)) = loop {
        let form: Form = Form::at(&args.db)?;
        let read: (Removals, Records) = inputs.read(&form)?;
        let (update, file) = database::lock(&args.db)?;
        if Form::of(&update) == form {
            break (update, file, read);
        }
    };
    let is_table: bool = update.parameters().buckets().is_some();
    let unwritten = |error: io::Error| {
        Failure::failed(format!(
            "cannot write {}: {error}, so nothing was changed; make room on its disk, or check that disk",
            args.db.display()
        ))
    };
    let in_place: InPlace = InPlace::begin(&file).map_err(unwritten)?;
    let staged: Staged =
        stage(args, update, &removals, records).map_err(|refusal| match refusal {
            Refusal::Absent(absent) => removals.not_found(&absent, &args.db),
            Refusal::Other(Error::Write(error)) => unwritten(error),
            Refusal::Other(error) => about(&args.db)(error),
        })?;

    let replaced = || -> Failure {
        Failure::failed(format!(
            "{} was replaced during the update, and the file there now does not have it; run it again",
            args.db.display()
        ))
    };
    if !names(&args.db, &file) {
        return Err(replaced());
    }
    let committed: Committed = in_place.take_effect(|| staged.commit()).map_err(unwritten)?;
    if !names(&args.db, &file) && args.db.exists() {
        return Err(replaced());
    }
    report(args, committed, is_table);
    Ok(())
}

fn stage(
    args: &Args,
    mut update: Update,
    removals: &Removals,
    records: Records,
) -> Result<Staged, Refusal> {
    update.remove_all(removals.addresses())?;
    match records {
        Records::None => {}
        Records::Bytes(bytes) => update.put_bytes(args.index, &bytes)?,
        Records::Some(table) => update.put_table(args.index, &table)?,
        Records::All(wanted) => return update.stage_sync(wanted, args.dry_run),
    }
    update.stage(args.dry_run)
}

/// The update has been made, so whatever goes wrong here is no failure.
fn report(args: &Args, Committed { changes, untidy }: Committed, is_table: bool) {
    let (Changes { added, changed, removed, records, .. }, db) = (changes, args.db.display());
    let trial: &str = if args.dry_run { " (a dry run: nothing was written)" } else { "" };
    let gone: &str = if is_table { "removed" } else { "zeroed" };
    let line: String = format!(
        "Added {added}, changed {changed} and {gone} {removed}; {db} has {records} records{trial}"
    );
    if let Err(failure) = args.json.print(&line, changes) {
        _ = writeln!(io::stderr(), "warning: {failure}\n{line}");
    }
    if let Some(error) = untidy {
        _ = writeln!(
            io::stderr(),
            "warning: the update is made, but {db} could not be tidied after it: {error}; check its \
             disk. Readers see the update, and the next one tidies up"
        );
    }
}
