//! Read a file, make clients, have a server answer them, decode, and write the records.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::PathBuf;
use std::time::Instant;

use indicatif::ProgressBar;
use ive_cli::{Failure, Output, progress_bar};
use ive_compiler::OnChip;
use ive_config::{Config, parse_size};
use ive_golden::kspir::KsPir;
use ive_golden::simple::Simple;
use ive_golden::{Error, Layout, Onion, Protocol, Randomness, Record, Scheme};
use rayon::prelude::*;

use crate::files::{about, open_file, records_output};
use crate::{SeedArgs, Server, Summary, memory, parse_index, warn_if_insecure};

/// The arguments of a `retrieve` command.
#[derive(Clone, Debug, clap::Args)]
pub struct RoundTrip {
    /// The database: any file
    file: PathBuf,
    /// Bytes in a record, such as 288 or 16KiB; the last record may be short
    #[arg(long, value_name = "SIZE", value_parser = parse_size, allow_negative_numbers = true)]
    record_size: u64,
    /// The records to fetch, from 0; each gets its own client, and all form one batch
    #[arg(long, value_name = "I[,I…]", required = true, value_delimiter = ',')]
    #[arg(value_parser = parse_index, allow_negative_numbers = true)]
    index: Vec<u64>,
    /// Where to write the records, joined in order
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
            trip.run::<P>(config, 2, |layout, database, batch| {
                server.answer::<P>(layout, database, batch)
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
        let (file, file_bytes): (File, u64) = open_file(&self.file)?;
        let layout: Layout = self.layout(config, file_bytes).map_err(Failure::usage)?;
        let output: Output = records_output(&self.out, &[&self.file])?;
        memory::check(&layout, copies, self.index.len())?;
        // SimplePIR's secret has the same length on any chip.
        if self.scheme != Scheme::Simple {
            warn_if_insecure(config);
        }
        let randomness: Randomness = self.seed.randomness()?;

        let reader = progress_bar("Preparing", file_bytes).wrap_read(&file);
        let database: P::Database = P::prepare(&layout, reader).map_err(about(&self.file))?;
        let (clients, requests): (Vec<P::Client>, Vec<P::Request>) =
            self.clients::<P>(&database, randomness).map_err(Failure::failed)?;

        let start: Instant = Instant::now();
        let responses: Vec<P::Response> = server(&layout, &database, &requests)?;
        let server_seconds: f64 = start.elapsed().as_secs_f64();

        let records: Vec<Record> = self.decode::<P>(&clients, &responses)?;
        for (record, index) in records.iter().zip(&self.index) {
            if record.bytes != read_record(&layout, &file, *index).map_err(about(&self.file))? {
                return Err(Failure::failed(format!(
                    "record {index} decoded wrongly, with a noise margin of {:.1} bits: the server is \
                     at fault, or the noise is above its estimate; if so, lower pir.plain_bits",
                    record.noise_margin_bits
                )));
            }
        }
        let bytes: Vec<u8> = records.iter().flat_map(|record| &record.bytes).copied().collect();
        output.write(&bytes)?;

        Ok(Summary {
            out: self.out.clone(),
            batch: records.len(),
            bytes_written: bytes.len(),
            records: layout.records(),
            planes: layout.planes(),
            columns: layout.columns(),
            rows: layout.rows(),
            server_seconds,
            noise_margin_bits: records
                .iter()
                .map(|r| r.noise_margin_bits)
                .fold(f64::INFINITY, f64::min),
            estimated_margin_bits: layout.estimated_margin_bits(),
            log2_failure: layout.log2_failure(),
        })
    }

    /// The layout, if it has every record asked for and would decrypt.
    fn layout(&self, config: &Config, file_bytes: u64) -> Result<Layout, Error> {
        let layout: Layout = Layout::of_scheme(self.scheme, config, file_bytes, self.record_size)?;
        self.index.iter().try_for_each(|&index: &u64| layout.record_range(index).map(drop))?;
        layout.check_noise()?;
        Ok(layout)
    }

    fn clients<P: Protocol>(
        &self,
        database: &P::Database,
        mut randomness: Randomness,
    ) -> Result<Batch<P>, Error> {
        let progress: ProgressBar = progress_bar("Asking", self.index.len() as u64);
        let streams: Vec<Randomness> = self.index.iter().map(|_| randomness.fork()).collect();
        let ask = |(stream, &index): (Randomness, &u64)| -> Result<(P::Client, P::Request), Error> {
            let mut client: P::Client = P::client(database, stream)?;
            let request: P::Request = P::request(&mut client, index)?;
            progress.inc(1);
            Ok((client, request))
        };
        streams.into_par_iter().zip(&self.index).map(ask).collect()
    }

    fn decode<P: Protocol>(
        &self,
        clients: &[P::Client],
        responses: &[P::Response],
    ) -> Result<Vec<Record>, Failure> {
        if responses.len() != clients.len() {
            let (given, asked): (usize, usize) = (responses.len(), clients.len());
            return Err(Failure::failed(format!(
                "the server answered {given} of {asked} requests"
            )));
        }
        let decode = |(client, response, &index)| {
            P::decode(client, index, response).map_err(Failure::failed)
        };
        (clients, responses, &self.index).into_par_iter().map(decode).collect()
    }
}

/// Clients, and a request from each.
type Batch<P> = (Vec<<P as Protocol>::Client>, Vec<<P as Protocol>::Request>);

fn read_record(layout: &Layout, mut file: &File, index: u64) -> Result<Vec<u8>, Error> {
    let Range { start, end } = layout.record_range(index)?;
    let mut bytes: Vec<u8> = vec![0; (end - start) as usize];
    file.seek(SeekFrom::Start(start))
        .and_then(|_| file.read_exact(&mut bytes))
        .map_err(Error::Read)?;
    Ok(bytes)
}
