//! Read a file, make clients, have a server answer them, decode, and write the records.

use std::fmt::Display;
use std::ops::Range;
use std::path::PathBuf;
use std::time::Instant;

use indicatif::ProgressBar;
use ive_cli::{Failure, print_line, progress_bar};
use ive_config::{Config, parse_size};
use ive_golden::{Client, Database, Error, Layout, Randomness, Record, Request, Response};
use rayon::prelude::*;

use crate::files::{Output, input_bytes, read_input};
use crate::{Summary, memory};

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
    /// Derive all keys from this number; for tests only, since it gives no privacy
    #[arg(long)]
    seed: Option<u64>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn parse_index(text: &str) -> Result<u64, &'static str> {
    text.trim().parse().map_err(|_| "use record numbers from 0, such as 3 or 0,7,42")
}

impl RoundTrip {
    /// Retrieves the records through `server`, which returns one response for each request.
    ///
    /// Nothing is written unless every decoded record equals the file's.
    pub fn run(
        &self,
        config: &Config,
        server: impl FnOnce(&Database, &[Request]) -> Result<Vec<Response>, Failure>,
    ) -> Result<Summary, Failure> {
        let layout: Layout =
            self.layout(config, input_bytes(&self.file)?).map_err(Failure::usage)?;
        let output: Output = Output::new(&self.out, &self.file)?;
        memory::check(&layout, self.index.len())?;
        let randomness: Randomness = self.randomness(config)?;

        let progress: ProgressBar = progress_bar("Preparing", 1 + self.index.len() as u64);
        let file: Vec<u8> = read_input(&self.file)?;
        let database: Database = Database::new(&layout, &file).map_err(|_| {
            Failure::usage(format!(
                "{} changed length while being read; use a copy",
                self.file.display()
            ))
        })?;
        progress.inc(1);
        let (clients, requests): (Vec<Client>, Vec<Request>) =
            self.clients(&layout, randomness, progress).map_err(Failure::failed)?;

        let start: Instant = Instant::now();
        let responses: Vec<Response> = server(&database, &requests)?;
        let server_seconds: f64 = start.elapsed().as_secs_f64();

        let records: Vec<Record> = self.decode(&layout, &file, &clients, &responses)?;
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
        })
    }

    /// Prints a [`Summary`], or a report that extends one, as text or as `--json` asks.
    pub fn print(&self, report: &(impl Display + serde::Serialize)) -> Result<(), Failure> {
        if self.json {
            print_line(serde_json::to_string(report).map_err(Failure::failed)?)
        } else {
            print_line(report)
        }
    }

    /// The layout, if it has every record asked for and would decrypt.
    fn layout(&self, config: &Config, file_bytes: u64) -> Result<Layout, Error> {
        let layout: Layout = Layout::new(config, file_bytes, self.record_size)?;
        self.index.iter().try_for_each(|&index: &u64| layout.record_range(index).map(drop))?;
        layout.check_noise()?;
        Ok(layout)
    }

    /// The clients' randomness, with a warning for each thing that takes their privacy away.
    fn randomness(&self, config: &Config) -> Result<Randomness, Failure> {
        if !config.is_secure() {
            let degree: usize = config.degree();
            eprintln!("warning: N = {degree} is insecure; for privacy use chip.lanes = 64");
        }
        let Some(seed) = self.seed else {
            return Randomness::from_os().map_err(Failure::failed);
        };
        eprintln!("warning: --seed makes the secret keys predictable; use it only for tests");
        Ok(Randomness::insecure_from_seed(seed))
    }

    fn clients(
        &self,
        layout: &Layout,
        mut randomness: Randomness,
        progress: ProgressBar,
    ) -> Result<(Vec<Client>, Vec<Request>), Error> {
        let streams: Vec<Randomness> = self.index.iter().map(|_| randomness.fork()).collect();
        let ask = |(stream, &index): (Randomness, &u64)| -> Result<(Client, Request), Error> {
            let mut client: Client = Client::new(layout, stream)?;
            let request: Request = client.request(index)?;
            progress.inc(1);
            Ok((client, request))
        };
        streams.into_par_iter().zip(&self.index).map(ask).collect()
    }

    fn decode(
        &self,
        layout: &Layout,
        file: &[u8],
        clients: &[Client],
        responses: &[Response],
    ) -> Result<Vec<Record>, Failure> {
        if responses.len() != clients.len() {
            let (given, asked): (usize, usize) = (responses.len(), clients.len());
            return Err(Failure::failed(format!(
                "the server answered {given} of {asked} requests"
            )));
        }
        let check = |((client, response), &index): ((&Client, &Response), &u64)| {
            let record: Record = client.decode(index, response).map_err(Failure::failed)?;
            let range: Range<u64> = layout.record_range(index).map_err(Failure::failed)?;
            if record.bytes == file[range.start as usize..range.end as usize] {
                return Ok(record);
            }
            Err(Failure::failed(format!(
                "record {index} decoded wrongly, with a noise margin of {:.1} bits: the server is \
                 at fault, or the noise is above its estimate; if so, lower pir.plain_bits",
                record.noise_margin_bits
            )))
        };
        clients.par_iter().zip(responses).zip(&self.index).map(check).collect()
    }
}
