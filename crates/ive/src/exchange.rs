//! The server's side of an exchange through files: read a batch, have it answered, write responses.

use std::fmt;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::Instant;

use ive_cli::{ConfigArgs, Failure, Output};
use ive_config::Config;
use ive_golden::files::{FileError, Keys, Kind, Parameters, Query};
use ive_golden::{Database, Error, Onion, Prepared, Request, Response};

use crate::files::{about, open_file, output, read};
use crate::{Server, memory};

/// The arguments of an `answer` command.
#[derive(Clone, Debug, clap::Args)]
pub struct Exchange {
    /// The prepared database
    #[arg(long, value_name = "FILE")]
    db: PathBuf,
    /// The public keys of the queries' clients, in any order
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    keys: Vec<PathBuf>,
    /// The queries, which are answered as one batch
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    query: Vec<PathBuf>,
    /// Where to write the response to each query
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    out: Vec<PathBuf>,
}

/// The outcome of an exchange. It displays as text and serializes as the `--json` object.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Answered {
    batch: usize,
    response_bytes: usize,
    server_seconds: f64,
}

impl fmt::Display for Answered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Responses     {} of {} bytes", self.batch, self.response_bytes)?;
        write!(f, "Server time   {:.3} s", self.server_seconds)
    }
}

impl Exchange {
    /// Answers through `server`, which returns one response for each request.
    pub fn run(
        &self,
        server: impl FnOnce(&Prepared, &[Request]) -> Result<Vec<Response>, Failure>,
    ) -> Result<Answered, Failure> {
        if self.query.len() != self.out.len() {
            let (queries, outputs): (usize, usize) = (self.query.len(), self.out.len());
            return Err(Failure::usage(format!(
                "--query names {queries} files and --out {outputs}; name an output for each query"
            )));
        }
        let outputs: Vec<Output> =
            self.out.iter().map(|path| output(path, Kind::Response)).collect::<Result<_, _>>()?;
        Output::check_apart(&outputs, &[])?;
        let database: Prepared =
            Prepared::open(&open_file(&self.db)?.0).map_err(about(&self.db))?;
        memory::check(database.parameters().layout(), 0, self.keys.len().max(self.query.len()))?;
        let (queries, requests): (Vec<Query>, Vec<Request>) =
            self.requests(database.parameters())?;

        let start: Instant = Instant::now();
        let responses: Vec<Response> = server(&database, &requests)?;
        let server_seconds: f64 = start.elapsed().as_secs_f64();

        let mut response_bytes: usize = 0;
        for ((query, response), output) in queries.iter().zip(&responses).zip(outputs) {
            let bytes: Vec<u8> = query.reply(response).map_err(Failure::failed)?.to_bytes();
            output.write(&bytes)?;
            response_bytes = bytes.len();
        }
        Ok(Answered { batch: responses.len(), response_bytes, server_seconds })
    }

    /// Answers on the chip that the flags describe. The files decide the keys of `pir`.
    pub fn run_on(&self, flags: &ConfigArgs, chip: &mut impl Server) -> Result<Answered, Failure> {
        let given: Config = flags.load()?;
        self.run(|prepared: &Prepared, requests: &[Request]| {
            let layout: &ive_golden::Layout = prepared.parameters().layout();
            let (lanes, chip_lanes): (usize, usize) = (layout.config().chip().lanes, given.chip().lanes);
            if lanes != chip_lanes {
                return Err(Failure::usage(format!(
                    "{} is for a chip of {lanes} lanes, not {chip_lanes}; use the --config that prepared it",
                    self.db.display()
                )));
            }
            memory::check(layout, 2, requests.len())?;
            let config: Config = given.changed(&prepared.parameters().settings()).map_err(Failure::usage)?;
            let database: Database = prepared.to_database(&config).map_err(about(&self.db))?;
            chip.answer::<Onion>(database.layout(), &database, requests)
        })
    }

    /// The prepared database's file.
    pub fn database(&self) -> &Path {
        &self.db
    }

    fn requests(&self, parameters: &Parameters) -> Result<(Vec<Query>, Vec<Request>), Failure> {
        let read_keys = |path: &PathBuf| -> Result<Keys, Failure> {
            let keys: Keys = read(path, Keys::read)?;
            parameters.check(Kind::Keys, keys.parameters()).map_err(about(path)).map(|()| keys)
        };
        let keys: Vec<Keys> = self.keys.iter().map(read_keys).collect::<Result<_, _>>()?;
        let request = |file: File| -> Result<(Query, Request), Error> {
            let query: Query = Query::read(file)?;
            parameters.check(Kind::Query, query.parameters())?;
            let request: Option<Request> = keys.iter().find_map(|keys| keys.request(&query).ok());
            Ok((query, request.ok_or(FileError::WrongKey(Kind::Query))?))
        };
        self.query.iter().map(|path: &PathBuf| read(path, request)).collect()
    }
}
