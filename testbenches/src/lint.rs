//! The checks that emitted Verilog must pass in other people's tools.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::harness::Design;
use crate::{Error, tool};

const WAIVERS: &str = include_str!("../waivers.vlt");

/// A tool that must accept a design without a word of warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Linter {
    /// `verilator --lint-only`, with no other flag.
    Verilator,
    /// The same with `-Wall` and `waivers.vlt`.
    VerilatorWall,
    /// Icarus Verilog, as Verilog-2005 with `-Wall`.
    Icarus,
    /// Yosys: `check -assert`, and no latch but the clock gate's.
    Yosys,
}

impl Linter {
    /// Every linter.
    pub const ALL: [Self; 4] = [Self::Verilator, Self::VerilatorWall, Self::Icarus, Self::Yosys];

    /// Fails with the tool's own words if it has anything to say about `design`.
    pub fn check(self, design: &Design) -> Result<(), Error> {
        let folder: TempDir = TempDir::new().map_err(Error::file(&std::env::temp_dir()))?;
        let sources: Vec<&str> = design.write_sources(folder.path())?;
        let mut command: Command = self.command(&design.top, folder.path())?;
        let log: String = tool::run(command.current_dir(folder.path()).args(sources))?;
        // Newer versions of Verilator print statistics, on lines that start with a dash.
        if log.lines().all(|line: &str| line.is_empty() || line.starts_with("- ")) {
            return Ok(());
        }
        Err(Error::Tool { tool: command.get_program().to_string_lossy().into_owned(), log })
    }

    fn command(self, top: &str, folder: &Path) -> Result<Command, Error> {
        let script: String = format!(
            "hierarchy -check -top {top}; proc; check -assert; \
             select -assert-none t:$dlatch t:$adlatch t:$dlatchsr t:$sr %u %u %u ive_clock_gate %d"
        );
        let (program, arguments): (&str, &[&str]) = match self {
            Self::Verilator => ("verilator", &["--lint-only"]),
            Self::VerilatorWall => {
                let path: PathBuf = folder.join("waivers.vlt");
                fs::write(&path, WAIVERS).map_err(Error::file(&path))?;
                ("verilator", &["--lint-only", "-Wall", "waivers.vlt"])
            }
            Self::Icarus => ("iverilog", &["-g2005", "-Wall", "-t", "null", "-s", top]),
            Self::Yosys => ("yosys", &["-q", "-f", "verilog", "-p", &script]),
        };
        let mut command: Command = Command::new(program);
        command.args(arguments);
        Ok(command)
    }
}
