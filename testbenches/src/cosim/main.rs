//! `cosim`: the emitted Verilog in Verilator, against the golden model.

mod chip;
mod serve;
mod unit;
mod waveform;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use ive::{Answering, RoundTrip};
use ive_cli::{ConfigArgs, Failure, exit_status};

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
    #[command(after_help = chip::RETRIEVE_EXAMPLES)]
    Retrieve(chip::Args<RoundTrip>),
    /// Answer the files of `ive query`, with the chip's Verilog as the server
    #[command(after_help = chip::ANSWER_EXAMPLES)]
    Answer(chip::Args<Answering>),
    /// Answer clients over HTTP, as `ive serve` does, with the chip's Verilog as the server
    #[command(after_help = serve::EXAMPLES)]
    Serve(Box<serve::Args>),
}

#[global_allocator]
static ALLOCATOR: ive_cli::Allocator = ive_cli::Allocator;

fn main() -> ExitCode {
    exit_status(run(&ive_cli::parse()))
}

fn run(Cli { config, command }: &Cli) -> Result<(), Failure> {
    match command {
        Command::Unit(args) => unit::run(&config.load_for(|key: &str| args.name.uses(key))?, args),
        Command::Retrieve(args) => chip::retrieve(&config.load()?, args),
        Command::Answer(args) => chip::answer(config, args),
        Command::Serve(args) => serve::run(config.load()?, args),
    }
}
