//! The flags about the chip's programs.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use ive_cli::{Failure, open_stream};
use ive_compiler::{Compiled, Error, Options, Schedule, compile};
use ive_config::Config;
use ive_pir::Layout;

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
    /// That file, which is read once since it may be a pipe.
    #[arg(skip)]
    stored: OnceLock<Result<Compiled, Failure>>,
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
        let compiled: &Compiled = self.stored(path)?;
        compiled.check(layout, batch).map_err(|error: Error| refuse(path, error))?;
        Ok(compiled.clone())
    }

    /// `config`, but with the D0 of `--program` if it leaves that open. The program can run no other,
    /// and need not have been compiled by the same rule for choosing one.
    pub(crate) fn settle_d0(&self, config: &Config) -> Option<Config> {
        let path: &PathBuf = self.program.as_ref().filter(|_| config.pir().d0 == 0)?;
        config.changed(&[format!("pir.d0={}", self.stored(path).ok()?.d0()?)]).ok()
    }

    /// Whether `--program` names a file that was compiled for this work.
    pub(crate) fn is_stored_for(&self, layout: &Layout, batch: usize) -> bool {
        let stored: Option<&Compiled> =
            self.program.as_ref().and_then(|path| self.stored(path).ok());
        stored.is_some_and(|compiled: &Compiled| compiled.check(layout, batch).is_ok())
    }

    fn stored(&self, path: &Path) -> Result<&Compiled, Failure> {
        let read =
            || Compiled::read(open_stream(path)?).map_err(|error: Error| refuse(path, error));
        self.stored.get_or_init(read).as_ref().map_err(Failure::clone)
    }
}

fn refuse(path: &Path, error: Error) -> Failure {
    Failure::usage(format!("{}: {error}", path.display()))
}
