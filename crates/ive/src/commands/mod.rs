//! The subcommands, one to a file.

mod retrieve;
mod synth;

use ive_cli::Failure;
use ive_config::Config;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Fetch records from a file privately: keys, queries, the server's answer and decoding
    #[command(after_help = retrieve::EXAMPLES)]
    Retrieve(ive::RoundTrip),
    /// Synthesize a unit on ASAP7: area, timing at 1 GHz and power
    #[command(after_help = synth::EXAMPLES)]
    Synth(synth::Args),
}

impl Command {
    pub(crate) fn run(&self, config: &Config) -> Result<(), Failure> {
        match self {
            Self::Retrieve(round_trip) => retrieve::run(round_trip, config),
            Self::Synth(args) => synth::run(args, config),
        }
    }
}
