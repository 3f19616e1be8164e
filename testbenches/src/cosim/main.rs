//! `cosim`: the emitted Verilog in Verilator, against the golden model.

mod retrieve;
mod unit;
mod waveform;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use ive_cli::{ConfigArgs, exit_status};
use ive_config::Config;

/// Runs the emitted Verilog in Verilator against the golden PIR model
#[derive(Parser)]
#[command(name = "cosim", version)]
struct Cli {
    #[command(flatten)]
    config: ConfigArgs,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check one unit, from a random power-on state
    #[command(after_help = unit::EXAMPLES)]
    Unit(unit::Args),
    /// Fetch records from a file, with the chip's Verilog as the server
    #[command(after_help = retrieve::EXAMPLES)]
    Retrieve(retrieve::Args),
}

fn main() -> ExitCode {
    let Cli { config, command } = Cli::parse();
    exit_status(config.load().and_then(|config: Config| match &command {
        Command::Unit(args) => unit::run(&config, args),
        Command::Retrieve(args) => retrieve::run(&config, args),
    }))
}
