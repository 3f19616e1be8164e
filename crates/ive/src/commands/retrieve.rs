//! `ive retrieve`: the round trip, with the golden model or the interpreter as the server.

use indicatif::ProgressBar;
use ive::{ProgramArgs, RoundTrip, Summary};
use ive_cli::{Failure, progress_bar};
use ive_compiler::Compiled;
use ive_config::Config;
use ive_golden::{
    Ciphertext, Database, Evk, ExpandedQuery, Layout, Observer, Request, Response, Rgsw, answer,
};
use ive_interpreter::Interpreter;

pub(super) const EXAMPLES: &str = "Examples:
  ive retrieve README.md --record-size 288 --index 3 --out record.bin
  ive retrieve data.bin --record-size 16KiB --index 0,7,42 --out records.bin --json
  ive retrieve data.bin --record-size 16KiB --index 0,7 --out records.bin --backend isa --systems 2";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    round_trip: RoundTrip,
    /// The server
    #[arg(long, value_enum, ignore_case = true, default_value = "golden")]
    backend: Backend,
    /// With the isa backend, also answer with the golden model and compare every bit
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    program: ProgramArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Backend {
    /// The protocol in plain Rust
    Golden,
    /// The chip's programs, on the interpreter
    Isa,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let summary: Summary = match args.backend {
        Backend::Golden if args.check || args.program.are_given() => {
            return Err(Failure::usage("the flags about the chip's programs need --backend isa"));
        }
        Backend::Golden => args.round_trip.run(config, serve)?,
        Backend::Isa => {
            args.round_trip.run(config, |database, requests| interpret(args, database, requests))?
        }
    };
    args.round_trip.print(&summary)
}

fn interpret(
    args: &Args,
    database: &Database,
    requests: &[Request],
) -> Result<Vec<Response>, Failure> {
    let compiled: Compiled = args.program.programs(database.layout(), requests.len())?;
    let lengths = compiled.programs().iter().map(|program| program.words().len() as u64);
    let bar: ProgressBar = progress_bar("Interpreting", lengths.sum());
    let chip = |_| -> Interpreter {
        let (mut chip, bar) = (Interpreter::new(database.layout().config()), bar.clone());
        chip.on_progress(move |instructions: usize| bar.inc(instructions as u64));
        chip
    };
    let mut chips: Vec<Interpreter> = (0..compiled.options().systems).map(chip).collect();
    let (responses, _) =
        ive_compiler::answer(&compiled, &mut chips, database, requests).map_err(Failure::failed)?;
    drop((chips, bar));
    if args.check {
        ive::compare_with_golden(database, requests, &responses)?;
        eprintln!("Every response equals the golden model's, bit for bit.");
    }
    Ok(responses)
}

fn serve(database: &Database, requests: &[Request]) -> Result<Vec<Response>, Failure> {
    let layout: &Layout = database.layout();
    let products: usize = layout.column_bits() * layout.config().pir().rgsw.length
        + layout.planes() * (layout.columns() - 1);
    let steps: u64 = (layout.leaves() - 1 + products) as u64 + row_sel_steps(layout);
    let mut progress: Progress = Progress(progress_bar("Answering", steps * requests.len() as u64));
    answer(database, requests, &mut progress).map_err(Failure::failed)
}

/// A step is one Subs or external product; RowSel covers about 64 polynomials in that time.
fn row_sel_steps(layout: &Layout) -> u64 {
    (layout.slots() * layout.planes() as u64).div_ceil(64)
}

struct Progress(ProgressBar);

impl Observer for Progress {
    fn subs(&mut self, _: &Ciphertext, _: &Evk, _: &Ciphertext) {
        self.0.inc(1);
    }

    fn external_product(&mut self, _: &Ciphertext, _: &Rgsw, _: &Ciphertext) {
        self.0.inc(1);
    }

    fn row_sel(&mut self, database: &Database, _: &ExpandedQuery, _: &[Vec<Ciphertext>]) {
        self.0.inc(row_sel_steps(database.layout()));
    }
}
