//! Flags that several commands have.

use std::fmt::Display;
use std::path::Path;

use ive_cli::{ConfigArgs, Failure, print_line};
use ive_config::Config;
use ive_pir::{Layout, Randomness};
use ive_store::Parameters;
use serde::Serialize;

/// `--seed`.
#[derive(Clone, Debug, clap::Args)]
pub struct SeedArgs {
    /// Derive all secrets from this number; for tests only, since it gives no privacy
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

impl SeedArgs {
    /// A client's randomness, with a warning if it takes the client's privacy away.
    pub fn randomness(&self) -> Result<Randomness, Failure> {
        let Some(seed) = self.seed else {
            return Randomness::from_os().map_err(Failure::failed);
        };
        eprintln!("warning: --seed makes the secrets predictable; use it only for tests");
        Ok(Randomness::insecure_from_seed(seed))
    }
}

/// Whether a layout's ring hides anything, with a warning if it does not.
pub fn warn_if_insecure(layout: &Layout) -> bool {
    insecurity(layout).inspect(|warning: &String| eprintln!("warning: {warning}")).is_none()
}

/// That warning.
#[doc(hidden)]
pub fn insecurity(layout: &Layout) -> Option<String> {
    let degree: usize = layout.config().degree();
    let warning = |_| format!("N = {degree} is insecure; for privacy use chip.lanes = 64");
    layout.check_secure().err().map(warning)
}

/// A command's result, which is printed even if part of the work failed.
pub trait Outcome: Display + Serialize {
    /// How the command ends once it is printed.
    fn status(&self) -> Result<(), Failure>;
}

/// `--json`.
#[derive(Clone, Debug, clap::Args)]
pub struct JsonArgs {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl JsonArgs {
    /// Prints a command's result in the form asked for.
    pub fn print(&self, text: impl Display, object: impl Serialize) -> Result<(), Failure> {
        if self.json { print_line(serde_json::json!(object)) } else { print_line(text) }
    }
}

/// Reads a record's number.
pub fn parse_index(text: &str) -> Result<u64, &'static str> {
    text.trim().parse().map_err(|_| "use record numbers from 0, such as 3")
}

/// A file's parameters hold, whatever `--config` and `--set` say, so a difference is pointed out.
pub fn check_flags(
    flags: &ConfigArgs,
    parameters: &Parameters,
    path: &Path,
) -> Result<(), Failure> {
    let mut given: Config = flags.load()?;
    if given.pir().d0 == 0 {
        let chosen: String = format!("pir.d0={}", parameters.layout().config().pir().d0);
        given = given.changed(&[chosen]).unwrap_or(given);
    }
    if flags.are_given() && parameters.layout_on(&given).is_err() {
        let settings: String = parameters.settings().join(" ");
        eprintln!(
            "warning: --config and --set have no effect here; {} has {settings}",
            path.display()
        );
    }
    Ok(())
}
