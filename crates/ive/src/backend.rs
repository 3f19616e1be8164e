//! The servers that `retrieve` and `answer` can use.

use indicatif::ProgressBar;
use ive::{ProgramArgs, Server, compare_with_golden};
use ive_cli::{Failure, progress_bar};
use ive_compiler::{Compiled, OnChip};
use ive_golden::{Error, Layout, Prepared, Request, Response, Vectors};
use ive_interpreter::Interpreter;

/// More than any machine has cores.
const MOST_THREADS: i64 = 1024;

#[derive(clap::Args)]
pub(crate) struct BackendArgs {
    /// The server
    #[arg(long, value_enum, ignore_case = true, default_value = "golden")]
    backend: Backend,
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MOST_THREADS))]
    threads: Option<u16>,
    /// With the isa backend, also answer with the golden model and compare every bit
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    program: ProgramArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Backend {
    /// The protocol in Rust, on this processor
    Golden,
    /// The chip's programs, on the interpreter
    Isa,
}

impl BackendArgs {
    /// Starts the threads, and gives the interpreter if that is the server.
    pub(crate) fn start(&self) -> Result<Option<Interpreted<'_>>, Failure> {
        if self.backend == Backend::Golden && (self.check || self.program.are_given()) {
            return Err(Failure::usage("the flags about the chip's programs need --backend isa"));
        }
        start_threads(self.threads)?;
        Ok((self.backend == Backend::Isa).then_some(Interpreted(self)))
    }
}

/// Starts the threads, or one for each core. Left to their first use, they would panic on failure.
pub(crate) fn start_threads(count: Option<u16>) -> Result<(), Failure> {
    let threads = rayon::ThreadPoolBuilder::new().num_threads(count.unwrap_or(0).into());
    threads.build_global().map_err(|error: rayon::ThreadPoolBuildError| {
        Failure::failed(format!(
            "cannot start threads: {error}; lower --threads or RAYON_NUM_THREADS"
        ))
    })
}

/// The fast server, with a progress bar.
pub(crate) fn answer_on_cpu(
    database: &Prepared,
    requests: &[Request],
) -> Result<Vec<Response>, Error> {
    const STEPS: u64 = 1 << 40;
    let bar: ProgressBar = progress_bar("Answering", STEPS);
    database.answer(requests, Vectors::best(), &|share: f64| bar.inc((share * STEPS as f64) as u64))
}

pub(crate) struct Interpreted<'a>(&'a BackendArgs);

impl Server for Interpreted<'_> {
    fn answer<P: OnChip>(
        &mut self,
        layout: &Layout,
        database: &P::Database,
        requests: &[P::Request],
    ) -> Result<Vec<P::Response>, Failure> {
        let compiled: &Compiled = &*self.0.program.programs(layout, requests.len())?;
        let lengths = compiled.programs().iter().map(|program| program.words().len() as u64);
        let bar: ProgressBar = progress_bar("Interpreting", lengths.sum());
        let chip = |_| -> Interpreter {
            let (mut chip, bar) = (Interpreter::new(layout.config()), bar.clone());
            chip.on_progress(move |instructions: usize| bar.inc(instructions as u64));
            chip
        };
        let mut chips: Vec<Interpreter> = (0..compiled.options().systems).map(chip).collect();
        let (responses, _) =
            P::answer_on(compiled, &mut chips, database, requests).map_err(Failure::failed)?;
        drop((chips, bar));
        if self.0.check {
            compare_with_golden::<P>(database, requests, &responses)?;
            eprintln!("Every response equals the golden model's, bit for bit.");
        }
        Ok(responses)
    }

    fn program_args(&self) -> Option<&ProgramArgs> {
        Some(&self.0.program)
    }
}
