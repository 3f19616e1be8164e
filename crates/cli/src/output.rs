//! Writing results.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use crate::Failure;

/// Writes `path` so that a reader sees the old contents or the new, never a part.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let folder: &Path = path.parent().filter(|p| !p.as_os_str().is_empty()).unwrap_or(".".as_ref());
    // `File::create_new` gives the usual permissions; a temporary file's own are owner-only.
    let mut file: tempfile::NamedTempFile =
        tempfile::Builder::new().make_in(folder, |path: &Path| std::fs::File::create_new(path))?;
    file.write_all(contents)?;
    file.persist(path)?;
    Ok(())
}

/// Prints a line on stdout. A reader that has closed the pipe is no failure.
pub fn print_line(text: impl Display) -> Result<(), Failure> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::failed(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}
