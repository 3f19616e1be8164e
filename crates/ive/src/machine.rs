//! What a command answers on.

use std::path::Path;

use indicatif::ProgressBar;
use ive_backend::{Backend, Error, Served};
use ive_cli::{Failure, progress_bar};
use ive_config::Config;
use ive_pir::Layout;
use ive_store::Parameters;

use crate::files::about;
use crate::{ProgramArgs, memory};

/// Makes the backend that a command's flags ask for.
pub trait Machine {
    /// One for a database of this layout and a batch of this size.
    fn backend<S: Served>(
        &mut self,
        layout: &Layout,
        batch: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure>;

    /// Where its programs come from, if it is a chip.
    fn program_args(&self) -> Option<&ProgramArgs> {
        None
    }

    /// Ends its work once the batch is answered. It gives the time that the batch took without its
    /// set-up and checks, if it keeps that apart.
    fn finish(&mut self) -> Result<Option<f64>, Failure> {
        Ok(None)
    }
}

/// This computer's own processor.
pub struct Processor;

impl Machine for Processor {
    fn backend<S: Served>(&mut self, _: &Layout, _: usize) -> Result<Box<dyn Backend<S>>, Failure> {
        const STEPS: u64 = 1 << 40;
        let bar: ProgressBar = progress_bar("Answering", STEPS);
        Ok(S::fastest(move |share: f64| bar.inc((share * STEPS as f64) as u64)))
    }
}

/// The shape of the database `db` on the chip of `given`, if that has memory for such a batch. The
/// file decides the keys of `pir`.
pub fn layout_on_chip(
    db: &Path,
    parameters: &Parameters,
    given: &Config,
    batch: usize,
) -> Result<Layout, Failure> {
    let (lanes, chip_lanes): (usize, usize) =
        (parameters.layout().config().chip().lanes, given.chip().lanes);
    if lanes != chip_lanes {
        return Err(Failure::usage(format!(
            "{} is for a chip of {lanes} lanes, not {chip_lanes}; use the --config that prepared it",
            db.display()
        )));
    }
    memory::check(parameters.layout(), 2, 1, batch)?;
    let config: Config = given.changed(&parameters.settings()).map_err(Failure::usage)?;
    parameters.layout_on(&config).map_err(about(db))
}

/// The failure for a backend's error. `of_input` words those that are the fault of a file.
pub fn failure(error: Error, of_input: impl FnOnce(ive_pir::Error) -> Failure) -> Failure {
    use ive_compiler::Error::{Response, Run};
    match error {
        Error::Input(error) => of_input(error),
        Error::Chip(ref cause) if !matches!(cause, Run(_) | Response(_)) => Failure::usage(error),
        error => Failure::failed(error),
    }
}
