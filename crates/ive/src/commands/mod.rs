//! The subcommands, one to a file.

mod compile;
mod load;
mod report;
mod retrieve;
mod sim;
mod sweep;
mod synth;
mod workload;

use ive_cli::Failure;
use ive_config::Config;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Fetch records from a file privately: keys, queries, the server's answer and decoding
    #[command(after_help = retrieve::EXAMPLES)]
    Retrieve(retrieve::Args),
    /// Compile the chip's programs for a workload, to a file or a listing
    #[command(after_help = compile::EXAMPLES)]
    Compile(compile::Args),
    /// Time a workload, cycle by cycle: throughput, latency, traffic and energy
    #[command(after_help = sim::EXAMPLES)]
    Sim(sim::Args),
    /// Simulate a workload for each value of some keys, and print CSV
    #[command(after_help = sweep::EXAMPLES)]
    Sweep(sweep::Args),
    /// Latency against load, with the batch scheduler under Poisson arrivals
    #[command(after_help = load::EXAMPLES)]
    Load(load::Args),
    /// Rerun the paper's evaluation, as one HTML page and its data
    #[command(after_help = report::EXAMPLES)]
    Report(report::Args),
    /// Synthesize a unit on ASAP7: area, timing at 1 GHz and power
    #[command(after_help = synth::EXAMPLES)]
    Synth(synth::Args),
}

impl Command {
    pub(crate) fn run(&self, config: &Config) -> Result<(), Failure> {
        match self {
            Self::Retrieve(args) => retrieve::run(args, config),
            Self::Compile(args) => compile::run(args, config),
            Self::Sim(args) => sim::run(args, config),
            Self::Sweep(args) => sweep::run(args, config),
            Self::Load(args) => load::run(args, config),
            Self::Report(args) => report::run(args, config),
            Self::Synth(args) => synth::run(args, config),
        }
    }
}
