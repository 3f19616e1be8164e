//! The server's side of an exchange through files: read a batch, have it answered, write responses.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Instant;

use ive_cli::{ConfigArgs, Failure, Output};
use ive_config::Config;
use ive_golden::{Database, Onion, Prepared, Request, Response};

use crate::files::response_outputs;
use crate::{Batch, Opened, Outcome, Server};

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
    /// The queries that have no response.
    failed: Vec<Unanswered>,
    #[serde(skip)]
    is_input_at_fault: bool,
}

#[derive(Clone, Debug, serde::Serialize)]
struct Unanswered {
    query: String,
    error: String,
}

impl Outcome for Answered {
    fn status(&self) -> Result<(), Failure> {
        if self.failed.is_empty() {
            return Ok(());
        }
        self.failed.iter().for_each(|Unanswered { error, .. }| eprintln!("error: {error}"));
        let names: Vec<&str> = self.failed.iter().map(|failed| failed.query.as_str()).collect();
        let message: String =
            format!("{} of the queries have responses, but not {}", self.batch, names.join(", "));
        Err(if self.is_input_at_fault { Failure::usage(message) } else { Failure::failed(message) })
    }
}

impl fmt::Display for Answered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Responses     {} of {} bytes", self.batch, self.response_bytes)?;
        write!(f, "Server time   {:.3} s", self.server_seconds)
    }
}

impl Exchange {
    /// Answers through `server`, which returns one response for each request. A bad query is left
    /// out, and named in the outcome.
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
        let opened: Opened = self.batch.open()?;

        let start: Instant = Instant::now();
        let responses: Result<Vec<Response>, Failure> = server(&opened.database, &opened.requests);
        let server_seconds: f64 = start.elapsed().as_secs_f64();
        opened.check_unchanged()?;

        let (mut failed, mut response_bytes): (Vec<(usize, Failure)>, usize) =
            (opened.refused.clone(), 0);
        for ((query, response), &place) in
            opened.queries.iter().zip(&responses?).zip(&opened.places)
        {
            let bytes: Vec<u8> = query.reply(response).map_err(Failure::failed)?.to_bytes();
            failed.extend(outputs[place].write(&bytes).err().map(|failure| (place, failure)));
            response_bytes = bytes.len();
        }
        let unanswered = |(place, failure): &(usize, Failure)| Unanswered {
            query: self.batch.query[*place].display().to_string(),
            error: failure.to_string(),
        };
        Ok(Answered {
            batch: outputs.len() - failed.len(),
            response_bytes,
            server_seconds,
            failed: failed.iter().map(unanswered).collect(),
            is_input_at_fault: failed.len() == opened.refused.len(),
        })
    }

    /// Answers on the chip that the flags describe. The files decide the keys of `pir`.
    pub fn run_on(&self, flags: &ConfigArgs, chip: &mut impl Server) -> Result<Answered, Failure> {
        let given: Config = flags.load()?;
        let answered: Answered = self.run(|prepared: &Prepared, requests: &[Request]| {
            let database: Database = self.batch.for_chip(prepared, &given)?;
            chip.answer::<Onion>(database.layout(), &database, requests)
        })?;
        Ok(Answered {
            server_seconds: chip.seconds().unwrap_or(answered.server_seconds),
            ..answered
        })
    }

    /// The prepared database's file.
    pub fn database(&self) -> &Path {
        &self.batch.db
    }
}
