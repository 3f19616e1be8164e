//! Read a file, make clients, have a server answer them, decode, and write the records.

use std::fs::File;
use std::io::{Cursor, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::PathBuf;
use std::time::Instant;

use indicatif::ProgressBar;
use ive_cli::{Failure, Output, progress_bar};
use ive_compiler::OnChip;
use ive_config::Config;
use ive_golden::kspir::KsPir;
use ive_golden::simple::Simple;
use ive_golden::{Error, Layout, Onion, Protocol, Randomness, Record, Scheme};
use ive_table::{Address, Buckets};
use rayon::prelude::*;

use crate::files::{about, records_output};
use crate::{Data, SeedArgs, Server, Source, Summary, memory, parse_index, warn_if_insecure};

/// The arguments of a `retrieve` command.
#[derive(Clone, Debug, clap::Args)]
pub struct RoundTrip {
    #[command(flatten)]
    source: Source,
    /// The records to fetch, from 0; each gets its own client, and all form one batch
    #[arg(long, value_name = "I[,I…]", value_delimiter = ',', conflicts_with = "csv")]
    #[arg(value_parser = parse_index, allow_negative_numbers = true, required_unless_present_any = ["lookup", "csv"])]
    index: Vec<u64>,
    /// With --csv, the key of a row to fetch; may be repeated. If one is absent, the exit status is 3
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, required_if_eq("csv", "true"))]
    #[arg(conflicts_with_all = ["lines", "record_size"])]
    lookup: Vec<String>,
    /// Where to write the records, joined in order, or - for standard output
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// The protocol: onion, simple or kspir
    #[arg(long, value_name = "NAME", default_value_t)]
    scheme: Scheme,
    #[command(flatten)]
    seed: SeedArgs,
}

impl RoundTrip {
    /// The scheme that was asked for.
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// Retrieves the records through a server of any scheme.
    pub fn run_on(&self, config: &Config, server: &mut impl Server) -> Result<Summary, Failure> {
        fn on<P: OnChip>(
            trip: &RoundTrip,
            config: &Config,
            server: &mut impl Server,
        ) -> Result<Summary, Failure> {
            let batch: usize = trip.index.len();
            let has_program = |layout: &Layout| {
                server.program_args().is_some_and(|p| p.is_stored_for(layout, batch))
            };
            let summary: Summary =
                trip.fetch::<P>(trip.load(config, has_program)?, 2, |layout, database, batch| {
                    server.answer::<P>(layout, database, batch)
                })?;
            Ok(Summary {
                server_seconds: server.seconds().unwrap_or(summary.server_seconds),
                ..summary
            })
        }
        match self.scheme {
            Scheme::Simple => on::<Simple>(self, config, server),
            Scheme::KsPir => on::<KsPir>(self, config, server),
            _ => on::<Onion>(self, config, server),
        }
    }

    /// Retrieves the records through `server`, which returns one response for each request, and
    /// needs memory for this many `copies` of the database.
    ///
    /// Nothing is written unless every decoded record equals the file's.
    pub fn run<P: Protocol>(
        &self,
        config: &Config,
        copies: usize,
        server: impl FnOnce(&Layout, &P::Database, &[P::Request]) -> Result<Vec<P::Response>, Failure>,
    ) -> Result<Summary, Failure> {
        self.fetch::<P>(self.load(config, |_| false)?, copies, server)
    }

    /// Reads the data, and lays it out if it has every number asked for and would decrypt.
    fn load(&self, config: &Config, has_program: impl Fn(&Layout) -> bool) -> Result<Job, Failure> {
        let (source, scheme): (&Source, Scheme) = (&self.source, self.scheme);
        let output: Output = records_output(&self.out, &[source.path()])?;
        let (layout, bytes, buckets, records): (Layout, Box<dyn Bytes>, _, _) = match source
            .read()?
        {
            Data::Equal { file, file_bytes, record_bytes } => {
                // A stored program decides the layout, since it can run no other.
                let narrow = Layout::of_scheme(scheme, config, file_bytes, record_bytes).ok();
                let chosen = || source.layout(scheme, config, file_bytes, record_bytes);
                let layout: Layout = narrow.filter(has_program).map_or_else(chosen, Ok)?;
                let records: u64 = layout.records();
                (layout, Box::new(file), None, records)
            }
            Data::Table(table) => {
                let buckets: Buckets = Buckets::choose(&table, scheme.record_bytes(config), None)
                    .map_err(about(source.path()))?;
                let layout = Layout::of_scheme(
                    scheme,
                    config,
                    buckets.count() * buckets.bytes(),
                    buckets.bytes(),
                );
                let layout: Layout = layout.map_err(Failure::usage)?;
                memory::check(&layout, 1, 1, 1)?;
                let all: Vec<u8> = buckets.fill(&table).map_err(about(source.path()))?;
                (layout, Box::new(Cursor::new(all)), Some(buckets), table.count())
            }
        };
        if let Some(&index) = self.index.iter().find(|index: &&u64| **index >= records) {
            return Err(Failure::usage(Error::Index { index, records }));
        }
        layout.check_noise().map_err(Failure::usage)?;
        Ok(Job { layout, bytes, buckets, records, output })
    }

    fn fetch<P: Protocol>(
        &self,
        Job { layout, mut bytes, buckets, records, output }: Job,
        copies: usize,
        server: impl FnOnce(&Layout, &P::Database, &[P::Request]) -> Result<Vec<P::Response>, Failure>,
    ) -> Result<Summary, Failure> {
        let numbers = self.index.iter().copied().map(Address::of_index);
        let addresses: Vec<Address> =
            numbers.chain(self.lookup.iter().map(|key| Address::of_key(key))).collect();
        let place = |address: &Address| buckets.map_or(address.index(), |b| b.holding(*address));
        let indices: Vec<u64> = addresses.iter().map(place).collect();
        memory::check(&layout, copies, indices.len(), indices.len())?;
        let (secure, randomness): (bool, Randomness) =
            (warn_if_insecure(&layout), self.seed.randomness()?);

        let of_input = about(self.source.path());
        let reader = progress_bar("Preparing", layout.file_bytes()).wrap_read(&mut bytes);
        let database: P::Database = P::prepare(&layout, reader).map_err(&of_input)?;
        let (clients, requests): Batch<P> =
            clients::<P>(&database, &indices, randomness).map_err(Failure::failed)?;

        let start: Instant = Instant::now();
        let responses: Vec<P::Response> = server(&layout, &database, &requests)?;
        let server_seconds: f64 = start.elapsed().as_secs_f64();

        let (mut found, mut missing, mut noise_margin_bits) =
            (Vec::new(), Vec::new(), f64::INFINITY);
        for (query, record) in decode::<P>(&clients, &indices, &responses)?.into_iter().enumerate()
        {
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
                Some(None) => missing.push(self.lookup[query].clone()),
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
            planes: layout.planes(),
            columns: layout.columns(),
            rows: layout.rows(),
            server_seconds,
            noise_margin_bits,
            estimated_margin_bits: layout.estimated_margin_bits(),
            log2_failure: layout.log2_failure(),
        })
    }
}

trait Bytes: Read + Seek {}

impl Bytes for File {}

impl Bytes for Cursor<Vec<u8>> {}

/// A retrieval that is ready to run.
struct Job {
    layout: Layout,
    /// What the layout lays out: the file, or a table's buckets.
    bytes: Box<dyn Bytes>,
    buckets: Option<Buckets>,
    records: u64,
    output: Output,
}

/// Clients, and a request from each.
type Batch<P> = (Vec<<P as Protocol>::Client>, Vec<<P as Protocol>::Request>);

fn clients<P: Protocol>(
    database: &P::Database,
    indices: &[u64],
    mut randomness: Randomness,
) -> Result<Batch<P>, Error> {
    let progress: ProgressBar = progress_bar("Asking", indices.len() as u64);
    let streams: Vec<Randomness> = indices.iter().map(|_| randomness.fork()).collect();
    let ask = |(stream, &index): (Randomness, &u64)| -> Result<(P::Client, P::Request), Error> {
        let mut client: P::Client = P::client(database, stream)?;
        let request: P::Request = P::request(&mut client, index)?;
        progress.inc(1);
        Ok((client, request))
    };
    streams.into_par_iter().zip(indices).map(ask).collect()
}

fn decode<P: Protocol>(
    clients: &[P::Client],
    indices: &[u64],
    responses: &[P::Response],
) -> Result<Vec<Record>, Failure> {
    if responses.len() != clients.len() {
        let (given, asked): (usize, usize) = (responses.len(), clients.len());
        return Err(Failure::failed(format!("the server answered {given} of {asked} requests")));
    }
    let decode =
        |(client, response, &index)| P::decode(client, index, response).map_err(Failure::failed);
    (clients, responses, indices).into_par_iter().map(decode).collect()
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
