//! Running `ive` in a folder that holds a file named `db`.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

pub(crate) const TEXT: &[u8] = include_bytes!("../retrieve.rs");

pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

pub(crate) fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("db"), TEXT).unwrap();
    folder
}

pub(crate) fn ive(folder: &TempDir, args: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
    let output = command.current_dir(folder).args(args.split(' ')).output().unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub(crate) fn read(folder: &TempDir, name: &str) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}
