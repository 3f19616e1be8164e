//! The `ive` command.

mod backend;
mod commands;
mod images;

use std::process::ExitCode;

use clap::Parser;
use ive_cli::{ConfigArgs, exit_status};

use commands::Command;

const EXAMPLES: &str = "Examples:
  ive retrieve README.md --record-size 288 --index 3 --out record.bin
  ive retrieve people.csv --csv --key name --lookup Ada --out -
  ive sim --config lean --db-size 16GB
  ive help serve        shows a server and its client";

/// Private information retrieval as the IVE accelerator runs it
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Cli {
    #[command(flatten)]
    config: ConfigArgs,
    #[command(subcommand)]
    command: Command,
}

#[global_allocator]
static ALLOCATOR: ive_cli::Allocator = ive_cli::Allocator;

fn main() -> ExitCode {
    let Cli { config, command } = ive_cli::parse();
    exit_status(command.run(&config))
}
