//! The subcommands, one to a file.

mod compile;
mod retrieve;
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
    /// Synthesize a unit on ASAP7: area, timing at 1 GHz and power
    #[command(after_help = synth::EXAMPLES)]
    Synth(synth::Args),
}

impl Command {
    pub(crate) fn run(&self, config: &Config) -> Result<(), Failure> {
        match self {
            Self::Retrieve(args) => retrieve::run(args, config),
            Self::Compile(args) => compile::run(args, config),
            Self::Synth(args) => synth::run(args, config),
        }
    }
}
