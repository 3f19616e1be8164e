//! The Verilator and the C++ compiler on `PATH`.
//!
//! Nothing of either is built into this program, so any Verilator 5 serves, and a model is always
//! linked with the runtime of the Verilator that wrote it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::{Error, tool};

pub(super) const COMPILER: &str = "c++";

/// The oldest version that has been tried.
const LEAST_VERSION: (u32, u32) = (5, 6);

pub(crate) struct Toolchain {
    /// Verilator's own folder.
    pub(crate) root: PathBuf,
    /// What tells this Verilator and this compiler from others.
    pub(super) versions: String,
}

impl Toolchain {
    pub(crate) fn find() -> Result<&'static Self, Error> {
        static FOUND: OnceLock<Toolchain> = OnceLock::new();
        if let Some(found) = FOUND.get() {
            return Ok(found);
        }
        let ask = |flags: &[&str]| -> Result<String, Error> {
            tool::run(Command::new("verilator").args(flags)).map_err(|error: Error| match error {
                Error::Tool { log, .. } => Error::Toolchain(format!(
                    "verilator does not start ({}); unset VERILATOR_ROOT, or reinstall it",
                    log.lines().next().unwrap_or_default()
                )),
                other => other,
            })
        };
        // Perl's warnings about the locale come first.
        let last_line = |log: String| log.lines().last().unwrap_or_default().trim().to_owned();
        let version: String = last_line(ask(&["--version"])?);
        let root: PathBuf = last_line(ask(&["--getenv", "VERILATOR_ROOT"])?).into();
        check_versions(&version, &root)?;
        let compiler: String = tool::run(Command::new(COMPILER).arg("--version"))?;
        Ok(FOUND.get_or_init(|| Self { root, versions: format!("{version}\n{compiler}") }))
    }

    pub(super) fn include(&self) -> PathBuf {
        self.root.join("include")
    }
}

/// The first number such as `5.006` in `text`.
fn number(text: &str) -> Option<(u32, u32)> {
    text.split(|c: char| !c.is_ascii_digit() && c != '.').find_map(|word: &str| {
        let mut parts = word.split('.').map(|part: &str| part.parse().ok());
        parts.next()?.zip(parts.next()?)
    })
}

fn check_versions(version: &str, root: &Path) -> Result<(), Error> {
    let (major, minor): (u32, u32) = LEAST_VERSION;
    // Some builds, such as PyPI's, print no number.
    let running: Option<(u32, u32)> = number(version);
    if running.is_some_and(|running| running < LEAST_VERSION) {
        return Err(Error::Toolchain(format!(
            "`{version}` is too old; put Verilator {major}.{minor:03} or later first on PATH"
        )));
    }
    let header: String =
        fs::read_to_string(root.join("include/verilated_config.h")).unwrap_or_default();
    let declared = header.lines().find(|line| line.starts_with("#define VERILATOR_VERSION "));
    if declared.is_none() || running.is_some() && declared.and_then(number) != running {
        return Err(Error::Toolchain(format!(
            "{} does not hold the headers of `{version}`; unset VERILATOR_ROOT, or reinstall Verilator",
            root.display()
        )));
    }
    Ok(())
}
