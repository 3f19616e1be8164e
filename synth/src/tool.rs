//! Running Yosys and OpenSTA. They work in a folder of their own and see only bare file names.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use crate::Error;

/// The text of files, by relative path.
pub(crate) type Files = BTreeMap<String, String>;

/// The cause of a failure is at the end of the log.
const LOG_LINES: usize = 20;

/// A program, and the Debian package that has it.
#[derive(Clone, Copy)]
pub(crate) struct Tool {
    name: &'static str,
    package: &'static str,
    version_flag: &'static str,
}

pub(crate) const YOSYS: Tool = Tool { name: "yosys", package: "yosys", version_flag: "-V" };
pub(crate) const OPENSTA: Tool = Tool { name: "sta", package: "opensta", version_flag: "-version" };

impl Tool {
    pub(crate) fn version(self) -> Result<String, Error> {
        let text: String = self.run(Path::new("."), &[self.version_flag], self.version_flag)?;
        Ok(text.trim().to_owned())
    }

    /// Runs the program on `module` and returns what it printed.
    pub(crate) fn run(self, folder: &Path, flags: &[&str], module: &str) -> Result<String, Error> {
        let Self { name: tool, package, .. } = self;
        let mut command: Command = Command::new(tool);
        // Yosys hands the temporary folder's path to ABC without quotes.
        command.current_dir(folder).env("TMPDIR", ".").args(flags).stdin(Stdio::null());
        let output: Output =
            command.output().map_err(|source| Error::MissingTool { tool, package, source })?;
        let log: String = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into();
        if output.status.success() {
            return Ok(log);
        }
        Err(self.failure(module, &format!("{log}{}", output.status)))
    }

    pub(crate) fn failure(self, module: &str, log: &str) -> Error {
        failure(self.name, module, log)
    }
}

pub(crate) fn failure(tool: &'static str, module: &str, log: &str) -> Error {
    let lines: Vec<&str> = log.lines().collect();
    let log: String = lines[lines.len().saturating_sub(LOG_LINES)..].join("\n");
    Error::Tool { tool, module: module.to_owned(), log }
}

pub(crate) fn write_files(folder: &Path, files: &Files) -> Result<(), Error> {
    for (name, text) in files {
        let path: PathBuf = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder)).map_err(Error::file(&path))?;
        ive_cli::write_atomically(&path, text.as_bytes()).map_err(Error::file(&path))?;
    }
    Ok(())
}
