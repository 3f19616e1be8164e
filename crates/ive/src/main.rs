//! The `ive` command.

mod commands;
mod outputs;

use std::process::ExitCode;

use clap::Parser;
use ive_cli::{ConfigArgs, exit_status};

use commands::Command;

/// Private information retrieval as the IVE accelerator runs it
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(flatten)]
    config: ConfigArgs,
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let Cli { config, command } = Cli::parse();
    exit_status(config.load().and_then(|config| command.run(&config)))
}
