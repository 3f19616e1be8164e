//! Answering a batch with the chip's programs, on any devices.

use std::path::PathBuf;

use ive_cli::Failure;
use ive_compiler::{Compiled, Error, OnChip, Options, Schedule, compile};
use ive_golden::Layout;

use crate::files::open_file;

/// Something that answers a batch of any scheme.
pub trait Server {
    /// One response for each request.
    fn answer<P: OnChip>(
        &mut self,
        layout: &Layout,
        database: &P::Database,
        requests: &[P::Request],
    ) -> Result<Vec<P::Response>, Failure>;
}

/// The flags that say how to compile.
#[derive(Clone, Debug, clap::Args)]
pub struct CompileArgs {
    /// The order of the trees: bfs, dfs, hs-bfs or hs-dfs [default: hs-dfs]
    #[arg(long, value_name = "NAME")]
    schedule: Option<Schedule>,
    /// Keep transformed digits in registers, with no reduction overlapping
    #[arg(long)]
    no_overlap: bool,
    /// Share the database's columns among this many chips [default: 1]
    #[arg(long, value_name = "K")]
    systems: Option<usize>,
}

impl CompileArgs {
    /// The compiler's options.
    pub fn options(&self) -> Options {
        let mut options: Options = Options::default();
        options.schedule = self.schedule.unwrap_or(options.schedule);
        options.systems = self.systems.unwrap_or(options.systems);
        options.overlap = !self.no_overlap;
        options
    }
}

/// The flags that say where a retrieval's programs come from.
#[derive(Clone, Debug, clap::Args)]
pub struct ProgramArgs {
    #[command(flatten)]
    compile: CompileArgs,
    /// Run this file from `ive compile`, and do not compile
    #[arg(long, value_name = "FILE", conflicts_with_all = ["schedule", "no_overlap", "systems"])]
    program: Option<PathBuf>,
}

impl ProgramArgs {
    /// Whether any of these flags was given.
    pub fn are_given(&self) -> bool {
        let CompileArgs { schedule, no_overlap, systems } = self.compile;
        schedule.is_some() || no_overlap || systems.is_some() || self.program.is_some()
    }

    /// The programs that answer `batch` queries to a database of this layout.
    pub fn programs(&self, layout: &Layout, batch: usize) -> Result<Compiled, Failure> {
        let Some(path) = &self.program else {
            return compile(layout, batch, self.compile.options()).map_err(Failure::usage);
        };
        let refuse =
            |error: Error| -> Failure { Failure::usage(format!("{}: {error}", path.display())) };
        let compiled: Compiled = Compiled::read(open_file(path)?.0).map_err(refuse)?;
        compiled.check(layout, batch).map_err(refuse)?;
        Ok(compiled)
    }
}

/// Fails unless `responses` are the golden server's, bit for bit.
pub fn compare_with_golden<P: OnChip>(
    database: &P::Database,
    requests: &[P::Request],
    responses: &[P::Response],
) -> Result<(), Failure> {
    let golden: Vec<P::Response> = P::answer(database, requests).map_err(Failure::failed)?;
    match golden.iter().zip(responses).position(|(golden, given)| golden != given) {
        Some(query) => Err(Failure::failed(format!(
            "the response to query {query} differs from the golden model's"
        ))),
        None => Ok(()),
    }
}
