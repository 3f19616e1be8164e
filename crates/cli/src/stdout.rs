//! Printing results.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use clap_complete::Shell;

use crate::Failure;

static CARRIES_DATA: AtomicBool = AtomicBool::new(false);

/// From now on stdout is one of the command's outputs, and takes nothing else.
pub(crate) fn keep_for_data() {
    CARRIES_DATA.store(true, Ordering::Relaxed);
}

/// Prints a line on stdout, or on stderr if stdout carries data. A reader that has closed the pipe is
/// no failure.
pub fn print_line(text: impl Display) -> Result<(), Failure> {
    if CARRIES_DATA.load(Ordering::Relaxed) {
        // The data is written, so a report that nobody takes is no failure.
        _ = writeln!(io::stderr(), "{text}");
        return Ok(());
    }
    let mut out = io::BufWriter::new(io::stdout().lock());
    match writeln!(out, "{text}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::failed(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Prints the script that completes a command's arguments in `shell`.
pub fn print_completions(shell: Shell, mut command: clap::Command) -> Result<(), Failure> {
    let (name, mut script): (String, Vec<u8>) = (command.get_name().to_owned(), Vec::new());
    clap_complete::generate(shell, &mut command, name, &mut script);
    print_line(String::from_utf8_lossy(&script).trim_end())
}
