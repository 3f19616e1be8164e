//! Running external programs.

use std::process::{Command, Output, Stdio};

use crate::Error;

/// A failed build can print megabytes, and the cause is at the start.
const LOG_LINES: usize = 40;

/// Runs `command` to its end and returns all that it printed, or the start of it as an error.
pub(crate) fn run(command: &mut Command) -> Result<String, Error> {
    let tool: String = command.get_program().to_string_lossy().into_owned();
    let output: Output = match command.stdin(Stdio::null()).output() {
        Ok(output) => output,
        Err(source) => return Err(Error::MissingTool { tool, source }),
    };
    let log: String = String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into();
    if output.status.success() {
        return Ok(log);
    }
    let status: String = output.status.to_string();
    let lines: Vec<&str> = log.lines().take(LOG_LINES).chain([status.as_str()]).collect();
    Err(Error::Tool { tool, log: lines.join("\n") })
}
