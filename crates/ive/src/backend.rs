//! The servers that `retrieve` and `answer` can use.

use indicatif::ProgressBar;
use ive::{Machine, ProgramArgs};
use ive_backend::{Backend, Checked, Chip, Programs, Rack, Served};
use ive_cli::{Failure, progress_bar};
use ive_compiler::Compiled;
use ive_interpreter::Interpreter;
use ive_pir::Layout;

/// More than any machine has cores.
const MOST_THREADS: i64 = 1024;

#[derive(clap::Args)]
pub(crate) struct BackendArgs {
    /// The server
    #[arg(long, value_enum, ignore_case = true, default_value = "golden")]
    backend: Choice,
    #[command(flatten)]
    threads: ThreadArgs,
    /// With the isa backend, also answer with the golden model and compare every bit
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    program: ProgramArgs,
}

/// `--threads`.
#[derive(clap::Args)]
pub(crate) struct ThreadArgs {
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MOST_THREADS))]
    threads: Option<u16>,
}

impl ThreadArgs {
    pub(crate) fn start(&self) -> Result<(), Failure> {
        start_threads(self.threads)
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Choice {
    /// The protocol in Rust, on this processor
    Golden,
    /// The chip's programs, on the interpreter
    Isa,
}

impl BackendArgs {
    /// Starts the threads, and gives the interpreter if that is the server.
    pub(crate) fn start(&self) -> Result<Option<Interpreted<'_>>, Failure> {
        if self.backend == Choice::Golden && (self.check || self.program.are_given()) {
            return Err(Failure::usage("the flags about the chip's programs need --backend isa"));
        }
        self.threads.start()?;
        Ok((self.backend == Choice::Isa).then_some(Interpreted { args: self, rack: None }))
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

pub(crate) struct Interpreted<'a> {
    args: &'a BackendArgs,
    rack: Option<Rack<Interpreter>>,
}

impl Machine for Interpreted<'_> {
    fn backend<S: Served>(
        &mut self,
        layout: &Layout,
        batch: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure> {
        let compiled: Compiled = self.args.program.programs(layout, batch)?;
        let lengths = compiled.programs().iter().map(|program| program.words().len() as u64);
        let (bar, config): (ProgressBar, _) =
            (progress_bar("Interpreting", lengths.sum()), layout.config().clone());
        let rack = Rack::new(compiled.options().systems, move |_| {
            let (mut chip, bar) = (Interpreter::new(&config), bar.clone());
            chip.on_progress(move |instructions: usize| bar.inc(instructions as u64));
            Ok(chip)
        });
        let rack: Rack<Interpreter> = self.rack.insert(rack.map_err(Failure::failed)?).clone();
        let chip = Box::new(Chip::new(rack, layout.config(), Programs::Given(compiled.into())));
        Ok(if self.args.check { Box::new(Checked::new(chip)) } else { chip })
    }

    fn program_args(&self) -> Option<&ProgramArgs> {
        Some(&self.args.program)
    }

    fn finish(&mut self) -> Result<Option<f64>, Failure> {
        let seconds: Option<f64> = self.rack.as_ref().map(|rack| rack.take_log().seconds);
        self.rack.take().map(|rack: Rack<Interpreter>| rack.finish(drop));
        if self.args.check {
            eprintln!("Every response equals the golden model's, bit for bit.");
        }
        Ok(seconds)
    }
}
