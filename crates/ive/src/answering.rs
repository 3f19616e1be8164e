//! The server's side of an exchange through files: read a batch, have it answered, write responses.

use std::fmt;
use std::path::PathBuf;
use std::time::Instant;

use ive_backend::{Filed, ForFiled, for_filed};
use ive_cli::{ConfigArgs, Failure, Output};
use ive_pir::Layout;
use ive_store::{Parameters, Reply};

use crate::files::response_outputs;
use crate::{Batch, Machine, Opened, Outcome, check_flags};

/// The arguments of an `answer` command.
#[derive(Clone, Debug, clap::Args)]
pub struct Answering {
    #[command(flatten)]
    batch: Batch,
    /// Where to write the response to each query
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    out: Vec<PathBuf>,
}

/// Its outcome. It displays as text and serializes as the `--json` object.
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

/// A batch on its way to a backend.
struct Work<'a, M>(&'a Batch, Opened, &'a Layout, &'a mut M);

impl<M: Machine> ForFiled for Work<'_, M> {
    type Output = Result<Vec<Result<Reply, Failure>>, Failure>;

    fn run<S: Filed>(self) -> Self::Output {
        let Self(batch, opened, layout, machine) = self;
        batch.answer::<S>(opened, layout, machine)
    }
}

impl Answering {
    /// Answers on `machine`. A bad query is left out, and named in the outcome. `flags` describe a
    /// chip, and the files decide the keys of `pir`.
    pub fn run(&self, flags: &ConfigArgs, machine: &mut impl Machine) -> Result<Answered, Failure> {
        let given = flags.load()?;
        if self.batch.query.len() != self.out.len() {
            let (queries, outputs): (usize, usize) = (self.batch.query.len(), self.out.len());
            return Err(Failure::usage(format!(
                "--query names {queries} files and --out {outputs}; name an output for each query"
            )));
        }
        let outputs: Vec<Output> = response_outputs(&self.out)?;
        let opened: Opened = self.batch.open()?;
        let (parameters, places, mut failed): (Parameters, Vec<usize>, Vec<(usize, Failure)>) =
            (opened.parameters().clone(), opened.places.clone(), opened.refused.clone());
        let layout: Layout = if machine.program_args().is_some() {
            self.batch.layout_on(&parameters, &given)?
        } else {
            check_flags(flags, &parameters, &self.batch.db).map(|()| parameters.layout().clone())?
        };

        let start: Instant = Instant::now();
        let replies = for_filed(&parameters, Work(&self.batch, opened, &layout, machine))?;
        let seconds: f64 = start.elapsed().as_secs_f64();
        let server_seconds: f64 = machine.finish()?.unwrap_or(seconds);

        let (mut response_bytes, mut is_input_at_fault): (usize, bool) = (0, true);
        for (reply, place) in replies.into_iter().zip(places) {
            let written: Result<(), Failure> = reply.and_then(|reply: Reply| {
                let bytes: Vec<u8> = reply.to_bytes();
                response_bytes = bytes.len();
                outputs[place].write(&bytes).inspect_err(|_| is_input_at_fault = false)
            });
            failed.extend(written.err().map(|failure: Failure| (place, failure)));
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
            is_input_at_fault,
        })
    }
}
