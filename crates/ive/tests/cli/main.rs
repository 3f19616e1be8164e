//! `ive` as users run it, in a folder that holds a file named `db`.

mod crashes;
mod example;
mod exchange;
mod explore;
mod images;
mod lists;
mod manual;
mod mix_ups;
mod outputs;
mod pnr;
mod programs;
mod retrieve;
mod simulate;
mod stateless;
mod synth;
mod tables;
mod updates;
mod usage;

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const TEXT: &[u8] = include_bytes!("retrieve.rs");

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        Self {
            status: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("db"), TEXT).unwrap();
    folder
}

fn ive(folder: &TempDir, args: &str) -> Run {
    Run::of(Command::new(env!("CARGO_BIN_EXE_ive")).current_dir(folder).args(args.split(' ')))
}

fn read(folder: &TempDir, name: &str) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}
