//! `ive prepare`: a file, as a database for the server and parameters for its clients.

use std::fs::File;
use std::path::PathBuf;

use indicatif::ProgressBar;
use ive::files::{about, output};
use ive::{Data, JsonArgs, RowReport, Sizing, Source, warn_if_insecure};
use ive_cli::{Failure, Output, Staged, check_memory, progress_bar, size_text};
use ive_config::{Config, parse_size};
use ive_cpu::{Prepared, Tuned};
use ive_pir::{Error, Layout, Scheme};
use ive_store::internal::Stored;
use ive_store::{Kind, Parameters, Part};
use ive_table::{Buckets, Filled, Spool};
use serde_json::{Value, json};

pub(super) const EXAMPLES: &str = "Example, with the client's steps in the middle:
  ive prepare people.csv --csv --key name --capacity 100MB --out data.db --params data.params
  ive keygen --secure-only --params data.params --secret me.secret --keys me.keys
  ive query --secure-only --secret me.secret --key Ada --out ada.query
  ive answer --db data.db --keys me.keys --query ada.query --out ada.response
  ive decode --secret me.secret --response ada.response --out -

For a file of one key a line, give --list in place of --csv and --key. With --lines or --record-size,
ask with --index. With --scheme stateless there are no keys, and each query has its own secret:
  ive query --secure-only --params data.params --new-secret ada.secret --key Ada --out ada.query
  ive answer --db data.db --query ada.query --out ada.response
  ive decode --secret ada.secret --response ada.response --out -";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    source: Source,
    /// The protocol: onion, or stateless, whose clients have no keys and send more
    #[arg(long, value_name = "NAME", default_value_t, value_parser = parse_scheme)]
    scheme: Scheme,
    /// Leave room for the data to grow to this size, with the same parameters and keys
    #[arg(long, value_name = "SIZE", value_parser = parse_size, allow_negative_numbers = true)]
    capacity: Option<u64>,
    /// The data's name. A query for one name is refused by a database of another [default: that of
    /// a table with columns is made from their names]
    #[arg(long, value_name = "TEXT", value_parser = clap::builder::NonEmptyStringValueParser::new())]
    name: Option<String>,
    /// Write only part I, from 1, of K, for a worker of a cluster. Give every part the same data and flags
    #[arg(long, value_name = "I/K")]
    shard: Option<Part>,
    /// Where to write the prepared database. A large one takes 3.5 to 4 times the size of equal
    /// records, more for a table, a quarter less with `lean`, and under half as much with
    /// --scheme stateless; the true ratio is printed
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Where to write the parameters, which clients need
    #[arg(long, value_name = "FILE")]
    params: PathBuf,
    #[command(flatten)]
    json: JsonArgs,
}

impl Args {
    fn name(&self, parameters: Parameters, columns: &[String]) -> Parameters {
        match &self.name {
            Some(name) => parameters.named(name),
            None if columns.is_empty() => parameters,
            None => parameters.named(&columns.join("\n").to_lowercase()),
        }
    }
}

fn parse_scheme(text: &str) -> Result<Scheme, &'static str> {
    let scheme: Option<Scheme> = text.parse().ok().filter(|own| Parameters::exist_for(*own));
    scheme.ok_or("use onion or stateless; the other schemes have no files")
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let [database, public]: [Output; 2] =
        [output(&args.out, Kind::Database)?, output(&args.params, Kind::Parameters)?];
    Output::check_apart([&database, &public], &[args.source.path()])?;
    let data: Data = args.source.read()?;
    let mut rows: Option<RowReport> = None;
    let (parameters, records, data_bytes): (Parameters, u64, u64) = match data {
        Data::Equal { file_bytes, record_bytes, .. } => {
            let room: u64 = args.capacity.unwrap_or(file_bytes);
            let layout: Layout =
                args.source.slots().layout(args.scheme, config, room, record_bytes)?;
            let new =
                if args.capacity.is_some() { Parameters::growing_to } else { Parameters::new };
            (
                args.name(new(&layout).map_err(Failure::usage)?, &[]),
                file_bytes.div_ceil(record_bytes),
                file_bytes,
            )
        }
        Data::Table(ref table) => {
            let (parameters, report): (Parameters, RowReport) =
                of_table(args, config, table, &public)?;
            rows = Some(report);
            (parameters, table.count(), table.bytes())
        }
    };
    let layout: &Layout = parameters.layout();
    let file_bytes: u128 = Stored::part_bytes(&parameters, args.shard);
    database.check_room(file_bytes)?;
    let needed: u64 = Prepared::working_bytes(layout);
    check_memory("preparing this database", needed as f64, "raise the limit, or use less data")?;
    let secure: bool = warn_if_insecure(layout);

    let bar: ProgressBar = progress_bar("Preparing", file_bytes as u64);
    let staged: Staged = database.stage_with(|out: &File| {
        let written: Result<(), Error> = match data {
            Data::Equal { file, .. } => {
                Stored::write::<Tuned>(&parameters, args.shard, file, bar.wrap_write(out))
            }
            Data::Table(table) => {
                let buckets: Buckets = parameters.buckets().expect("they are a table's");
                let filled: Filled = table.fill(buckets).map_err(about(args.source.path()))?;
                Stored::write_filled::<Tuned>(&parameters, args.shard, filled, bar.wrap_write(out))
            }
        };
        written.map_err(|error: Error| match error {
            Error::Write(error) => database.failure(error),
            _ => about(args.source.path())(error),
        })
    })?;
    Staged::commit([staged, public.stage(&parameters.to_bytes())?])?;
    let bytes: u64 = bar.position();
    drop(bar);

    let slot_bytes: u64 = layout.slot_bytes();
    let space_used: f64 = data_bytes as f64 / (layout.slots() * slot_bytes) as f64;
    let (room, what): (u64, &str) =
        args.capacity.map_or((data_bytes, "data"), |room| (room, "capacity"));
    let (ratio, fingerprint): (f64, String) =
        (bytes as f64 / room as f64, parameters.fingerprint());
    let part: String = args.shard.map_or(String::new(), |part| format!("part {part} of "));
    let of_rows: String = rows.as_ref().map_or(String::new(), |own| format!("Rows: {own}\n"));
    let mut object: Value = json!({
        "records": records, "bytes_written": bytes, "fingerprint": fingerprint, "secure": secure,
        "data_bytes": data_bytes, "capacity": args.capacity, "ratio": ratio,
        "slots": layout.slots(), "slot_bytes": slot_bytes, "space_used": space_used,
    });
    for (key, value) in json!(rows).as_object().into_iter().flatten() {
        object[key] = value.clone();
    }
    args.json.print(
        format_args!(
            "Prepared {part}{records} records in {}, {bytes} bytes, {ratio:.2} times the {what}\n\
             {of_rows}The data fills {:.0}% of {} slots of {}, and a query fetches one slot\n\
             Give clients {}, whose fingerprint is {fingerprint}",
            args.out.display(),
            100.0 * space_used,
            layout.slots(),
            size_text(slot_bytes as f64),
            args.params.display()
        ),
        object,
    )
}

/// With a capacity, the parameters that are already at `public` stay for as long as the table fits them.
fn of_table(
    args: &Args,
    config: &Config,
    table: &Spool,
    public: &Output,
) -> Result<(Parameters, RowReport), Failure> {
    let (scheme, capacity, path) = (args.scheme, args.capacity, args.source.path());
    let sizing = Sizing { scheme, config, capacity };
    let chosen: Buckets = sizing.choose(path, table)?;
    let of = |buckets: Buckets| Parameters::of_table_in(scheme, config, buckets, capacity);
    let earlier = || -> Option<Buckets> {
        let earlier: Parameters = Parameters::read(File::open(public.path()).ok()?).ok()?;
        let terms = |own: &Layout| (own.scheme(), own.scheme().record_bytes(own.config()));
        let is_alike: bool = terms(earlier.layout()) == (scheme, scheme.record_bytes(config))
            && earlier.capacity() == capacity;
        earlier.buckets().filter(|own: &Buckets| is_alike && of(*own).is_ok())
    };
    let buckets: Buckets = match (capacity.is_some() && !public.is_stream()).then(earlier).flatten()
    {
        Some(kept) if table.fits(kept).map_err(about(path))? => kept,
        _ => chosen,
    };
    let response_bytes = |layout: &Layout| {
        Parameters::new(layout).map(|own| own.reply_file_bytes() as u64).map_err(Failure::usage)
    };
    let parameters: Parameters = args.name(of(buckets).map_err(Failure::usage)?, table.columns());
    Ok((parameters, sizing.report(path, table, buckets, response_bytes)?))
}
