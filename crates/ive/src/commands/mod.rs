//! The subcommands.

mod answer;
mod client;
mod compile;
mod figures;
mod get;
mod images;
mod load;
mod pnr;
mod prepare;
mod report;
mod retrieve;
mod serve;
mod silicon;
mod sim;
mod sweep;
mod synth;
mod update;
mod vectors;
mod workload;

use clap::CommandFactory;
use gen_rtl::Unit;
use ive_cli::{ConfigArgs, Failure, Shell, print_completions};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Fetch records from a file privately: keys, queries, the server's answer and decoding
    #[command(after_help = retrieve::EXAMPLES)]
    Retrieve(retrieve::Args),
    /// Server: turn a file into a database, and parameters for its clients
    #[command(after_help = prepare::EXAMPLES)]
    Prepare(prepare::Args),
    /// Server: change, add or remove records of a prepared database
    #[command(after_help = update::EXAMPLES)]
    Update(update::Args),
    /// Server: answer clients over HTTP, alone or as part of a cluster
    #[command(after_help = serve::EXAMPLES)]
    Serve(Box<serve::Args>),
    /// Client: fetch records from `ive serve`, which cannot tell which
    #[command(after_help = get::EXAMPLES)]
    Get(get::Args),
    /// Client: make a secret key and public keys
    #[command(after_help = prepare::EXAMPLES)]
    Keygen(client::KeygenArgs),
    /// Client: ask for a record
    #[command(after_help = prepare::EXAMPLES)]
    Query(client::QueryArgs),
    /// Server: answer queries, with no secret key
    #[command(after_help = answer::EXAMPLES)]
    Answer(answer::Args),
    /// Client: take the record out of a response
    #[command(after_help = prepare::EXAMPLES)]
    Decode(client::DecodeArgs),
    /// Server: write a batch as memory images, for a chip that you drive yourself
    #[command(after_help = images::EXAMPLES)]
    Export(images::ExportArgs),
    /// Server: turn that chip's dumped memories into responses
    #[command(after_help = images::EXAMPLES)]
    Import(images::ImportArgs),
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
    /// Synthesize a unit on ASAP7, for area, timing at 1 GHz and power, or for an FPGA
    #[command(after_help = synth::EXAMPLES)]
    Synth(synth::Args),
    /// Place and route a unit in OpenROAD: timing, area and power with wires and a clock tree
    #[command(after_help = pnr::EXAMPLES)]
    Pnr(pnr::Args),
    /// Write test vectors for the sysNTTU's transforms, for a Verilog testbench
    #[command(after_help = vectors::EXAMPLES)]
    Vectors(vectors::Args),
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(ive completions bash)")]
    Completions {
        /// The shell
        #[arg(ignore_case = true)]
        shell: Shell,
    },
}

impl Command {
    pub(crate) fn run(&self, flags: &ConfigArgs) -> Result<(), Failure> {
        // `retrieve`, `answer` and `serve` start their own, and a client's commands need none.
        if matches!(self, Self::Prepare(_) | Self::Update(_) | Self::Export(_) | Self::Sweep(_)) {
            crate::backend::start_threads(None)?;
        }
        match self {
            Self::Retrieve(args) => retrieve::run(args, &flags.load()?),
            Self::Prepare(args) => prepare::run(args, &flags.load()?),
            Self::Update(args) => update::run(args),
            Self::Serve(args) => serve::run(args, flags),
            Self::Get(args) => get::run(args),
            Self::Keygen(args) => client::keygen(args, flags),
            Self::Query(args) => client::query(args, flags),
            Self::Answer(args) => answer::run(args, flags),
            Self::Decode(args) => client::decode(args, flags),
            Self::Export(args) => images::export(args, flags),
            Self::Import(args) => images::import(args),
            Self::Compile(args) => compile::run(args, &flags.load()?),
            Self::Sim(args) => sim::run(args, &flags.load()?),
            Self::Sweep(args) => sweep::run(args, &flags.load()?),
            Self::Load(args) => load::run(args, &flags.load()?),
            Self::Report(args) => report::run(args, &flags.load()?),
            Self::Synth(args) => synth::run(args, &args.silicon.config(flags)?),
            Self::Pnr(args) => pnr::run(args, &args.silicon.config(flags)?),
            Self::Vectors(args) => {
                vectors::run(args, &flags.load_for(|key: &str| Unit::SysNttu.uses(key))?)
            }
            Self::Completions { shell } => print_completions(*shell, crate::Cli::command()),
        }
    }
}
