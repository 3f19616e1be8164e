//! The server's side of an exchange through files: read a batch, have it answered, write responses.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Instant;

use ive_cli::{ConfigArgs, Failure, Output};
use ive_config::Config;
use ive_golden::files::Query;
use ive_golden::{Database, Onion, Prepared, Request, Response};

use crate::files::response_outputs;
use crate::{Batch, Server};

/// The arguments of an `answer` command.
#[derive(Clone, Debug, clap::Args)]
pub struct Exchange {
    #[command(flatten)]
    batch: Batch,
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
        if self.batch.query.len() != self.out.len() {
            let (queries, outputs): (usize, usize) = (self.batch.query.len(), self.out.len());
            return Err(Failure::usage(format!(
                "--query names {queries} files and --out {outputs}; name an output for each query"
            )));
        }
        let outputs: Vec<Output> = response_outputs(&self.out)?;
        let (database, queries, requests): (Prepared, Vec<Query>, Vec<Request>) =
            self.batch.open()?;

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
            let database: Database = self.batch.for_chip(prepared, &given)?;
            chip.answer::<Onion>(database.layout(), &database, requests)
        })
    }

    /// The prepared database's file.
    pub fn database(&self) -> &Path {
        &self.batch.db
    }
}
