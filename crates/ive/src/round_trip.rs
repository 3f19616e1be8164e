//! Read a file, make clients, have a server answer them, decode, and write the records.

use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::ArgGroup;
use indicatif::ProgressBar;
use ive_backend::{Backend, ForServed, Served, for_served};
use ive_cli::{Failure, Output, open_file, progress_bar};
use ive_config::Config;
use ive_pir::{Error, Layout, Randomness, Record, Scheme};
use ive_table::{Address, Buckets, Filled};
use rayon::prelude::*;

use crate::files::{about, records_output};
use crate::{
    Data, Machine, RowReport, SeedArgs, Sizing, Source, Summary, failure, memory, parse_index,
    warn_if_insecure,
};

/// The arguments of a `retrieve` command.
#[derive(Clone, Debug, clap::Args)]
#[command(group = ArgGroup::new("lookups").multiple(true).conflicts_with_all(["lines", "record_size"]))]
#[command(group = ArgGroup::new("keyed").args(["csv", "list"]).requires("lookups"))]
pub struct RoundTrip {
    #[command(flatten)]
    source: Source,
    /// The records to fetch, from 0; each gets its own client, and all form one batch
    #[arg(long, value_name = "I[,I…]", value_delimiter = ',', conflicts_with_all = ["csv", "list"])]
    #[arg(value_parser = parse_index, allow_negative_numbers = true, required_unless_present_any = ["lookups", "csv", "list"])]
    index: Vec<u64>,
    /// With --list or --csv, the key of a row to fetch; may be repeated. If one is absent, the exit status is 3
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, group = "lookups")]
    lookup: Vec<String>,
    /// A file of more keys to fetch, one a line as for --list, or - for standard input
    #[arg(long, value_name = "FILE", group = "lookups")]
    lookup_from: Option<PathBuf>,
    /// Where to write the records, joined in order, or - for standard output
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// The protocol: onion, stateless, simple or kspir
    #[arg(long, value_name = "NAME", default_value_t)]
    scheme: Scheme,
    #[command(flatten)]
    seed: SeedArgs,
}

/// A retrieval on its way to its scheme.
struct Work<'a, M>(&'a RoundTrip, Job, &'a mut M);

impl<M: Machine> ForServed for Work<'_, M> {
    type Output = Result<Summary, Failure>;

    fn run<S: Served>(self) -> Self::Output {
        let Self(trip, job, machine) = self;
        trip.fetch::<S>(job, machine)
    }
}

impl RoundTrip {
    /// Retrieves the records. Nothing is written unless every decoded record equals the file's.
    pub fn run(&self, config: &Config, machine: &mut impl Machine) -> Result<Summary, Failure> {
        let has_program = |layout: &Layout| {
            machine.program_args().is_some_and(|args| args.is_stored_for(layout, self.index.len()))
        };
        let settled: Option<Config> = machine.program_args().and_then(|own| own.settle_d0(config));
        let job: Job = self.load(settled.as_ref().unwrap_or(config), has_program)?;
        for_served(self.scheme, Work(self, job, machine))
    }

    /// Reads the data, and lays it out if it has every number asked for and would decrypt.
    fn load(&self, config: &Config, has_program: impl Fn(&Layout) -> bool) -> Result<Job, Failure> {
        let (source, scheme): (&Source, Scheme) = (&self.source, self.scheme);
        let inputs: Vec<&Path> =
            self.lookup_from.as_deref().into_iter().chain([source.path()]).collect();
        let (output, keys): (Output, Vec<String>) =
            (records_output(&self.out, &inputs)?, self.keys()?);
        let mut row_report: Option<RowReport> = None;
        let (layout, bytes, buckets, records): (Layout, Box<dyn Bytes>, _, _) =
            match source.read()? {
                Data::Equal { file, file_bytes, record_bytes } => {
                    // A stored program decides the layout, since it can run no other.
                    let narrow = Layout::of_scheme(scheme, config, file_bytes, record_bytes).ok();
                    let chosen = || source.slots().layout(scheme, config, file_bytes, record_bytes);
                    let layout: Layout = narrow.filter(has_program).map_or_else(chosen, Ok)?;
                    let records: u64 = layout.records();
                    (layout, Box::new(file), None, records)
                }
                Data::Table(table) => {
                    let (sizing, path) = (Sizing { scheme, config, capacity: None }, source.path());
                    let buckets: Buckets = sizing.choose(path, &table)?;
                    let (layout, records): (Layout, u64) = (sizing.layout(buckets)?, table.count());
                    let response_bytes = |layout: &Layout| Ok(layout.response_bytes());
                    row_report = Some(sizing.report(path, &table, buckets, response_bytes)?);
                    memory::check(&layout, 1, 1, 1)?;
                    let filled: Filled = table.fill(buckets).map_err(about(path))?;
                    (layout, Box::new(filled), Some(buckets), records)
                }
            };
        if let Some(&index) = self.index.iter().find(|index: &&u64| **index >= records) {
            return Err(Failure::usage(Error::Index { index, records }));
        }
        layout.check_noise().map_err(Failure::usage)?;
        Ok(Job { layout, bytes, buckets, records, row_report, keys, output })
    }

    /// Those to look up: the flags' and then the file's.
    fn keys(&self) -> Result<Vec<String>, Failure> {
        let Some(path) = &self.lookup_from else { return Ok(self.lookup.clone()) };
        let more: Vec<String> =
            self.source.reading().for_other_file().keys(path, open_file(path)?.0)?;
        let keys: Vec<String> = [self.lookup.clone(), more].concat();
        if keys.is_empty() {
            return Err(Failure::usage(format!(
                "{} has no keys; put one on each line",
                path.display()
            )));
        }
        Ok(keys)
    }

    fn fetch<S: Served>(
        &self,
        Job { layout, mut bytes, buckets, records, row_report, keys, output }: Job,
        machine: &mut impl Machine,
    ) -> Result<Summary, Failure> {
        let numbers = self.index.iter().copied().map(Address::of_index);
        let hashes = keys.iter().filter_map(|key: &String| Some(buckets?.address(key)));
        let addresses: Vec<Address> = numbers.chain(hashes).collect();
        let place = |address: &Address| buckets.map_or(address.index(), |b| b.holding(*address));
        let indices: Vec<u64> = addresses.iter().map(place).collect();
        // A chip has a copy in its own memory, which is made from the golden model's form.
        let copies: usize = if machine.program_args().is_some() { 3 } else { 1 };
        memory::check(&layout, copies, indices.len(), indices.len())?;
        let (secure, randomness): (bool, Randomness) =
            (warn_if_insecure(&layout), self.seed.randomness()?);

        let of_input = about(self.source.path());
        let reader = progress_bar("Preparing", layout.file_bytes()).wrap_read(&mut bytes);
        let database: S::Prepared = S::prepare_to_serve(&layout, reader).map_err(&of_input)?;
        let (fetched, server_seconds) = exchange::<S>(&database, &indices, randomness, machine)?;

        let (mut found, mut missing, mut noise_margin_bits) =
            (Vec::new(), Vec::new(), f64::INFINITY);
        for (query, record) in fetched.into_iter().enumerate() {
            let index: u64 = indices[query];
            if record.bytes != read_record(&layout, &mut bytes, index).map_err(&of_input)? {
                return Err(Failure::failed(format!(
                    "record {index} decoded wrongly, with a noise margin of {:.1} bits: the server is \
                     at fault, or the noise is above its estimate; if so, lower pir.plain_bits",
                    record.noise_margin_bits
                )));
            }
            noise_margin_bits = noise_margin_bits.min(record.noise_margin_bits);
            let search = |buckets: Buckets| buckets.find(addresses[query], &record.bytes);
            match buckets.map(search).transpose().map_err(Failure::failed)? {
                None => found.extend(record.bytes),
                Some(Some(row)) => found.extend(row),
                Some(None) => missing.push(keys[query].clone()),
            }
        }
        if missing.len() < indices.len() {
            output.write(&found)?;
        }

        Ok(Summary {
            out: self.out.clone(),
            batch: indices.len(),
            bytes_written: found.len(),
            found: missing.is_empty(),
            missing,
            secure,
            records,
            row_report,
            planes: layout.planes(),
            columns: layout.columns(),
            rows: layout.rows(),
            query_bytes: layout.query_bytes(),
            response_bytes: layout.response_bytes(),
            server_seconds,
            noise_margin_bits,
            estimated_margin_bits: layout.estimated_margin_bits(),
            log2_failure: layout.log2_failure(),
        })
    }
}

trait Bytes: Read + Seek {}

impl<Any: Read + Seek> Bytes for Any {}

/// A retrieval that is ready to run.
struct Job {
    layout: Layout,
    /// What the layout lays out: the file, or a table's buckets.
    bytes: Box<dyn Bytes>,
    buckets: Option<Buckets>,
    records: u64,
    row_report: Option<RowReport>,
    keys: Vec<String>,
    output: Output,
}

/// Has a new client ask for each record, in one batch. It also gives the server's time.
fn exchange<S: Served>(
    database: &S::Prepared,
    indices: &[u64],
    mut randomness: Randomness,
    machine: &mut impl Machine,
) -> Result<(Vec<Record>, f64), Failure> {
    let progress: ProgressBar = progress_bar("Asking", indices.len() as u64);
    let streams: Vec<Randomness> = indices.iter().map(|_| randomness.fork()).collect();
    let ask = |(stream, &index): (Randomness, &u64)| {
        S::ask(database, index, stream).inspect(|_| progress.inc(1))
    };
    let mut clients: Vec<_> = streams
        .into_par_iter()
        .zip(indices)
        .map(ask)
        .collect::<Result<_, _>>()
        .map_err(Failure::failed)?;
    drop(progress);

    let (layout, failed) = (S::layout_of(database), |error| failure(error, Failure::failed));
    let mut backend: Box<dyn Backend<S>> = machine.backend(layout, indices.len())?;
    backend.load(database, 0..layout.columns()).map_err(failed)?;
    backend.keys().extend(clients.iter_mut().filter_map(|(_, keys, _)| keys.take()));
    let queries: Vec<&S::Query> = clients.iter().map(|(_, _, query)| query).collect();
    let start: Instant = Instant::now();
    let responses = backend.respond(&queries).and_then(|all| all.into_iter().collect());
    let (responses, seconds): (Vec<S::Response>, f64) =
        (responses.map_err(failed)?, start.elapsed().as_secs_f64());
    drop(backend);
    let seconds: f64 = machine.finish()?.unwrap_or(seconds);

    let read = |((asker, _, query), response, &index): (&(_, _, _), _, &u64)| {
        S::read(asker, query, index, response)
            .map_err(|error| Failure::failed(format!("record {index}: {error}")))
    };
    Ok((
        (&clients, &responses, indices).into_par_iter().map(read).collect::<Result<_, _>>()?,
        seconds,
    ))
}

fn read_record(
    layout: &Layout,
    file: &mut (impl Read + Seek),
    index: u64,
) -> Result<Vec<u8>, Error> {
    let Range { start, end } = layout.record_range(index)?;
    let mut bytes: Vec<u8> = vec![0; (end - start) as usize];
    file.seek(SeekFrom::Start(start))
        .and_then(|_| file.read_exact(&mut bytes))
        .map_err(Error::Read)?;
    Ok(bytes)
}
