//! `ive compile`: the programs for a workload, as a file or a listing.

use std::path::PathBuf;

use ive_cli::{Failure, Output, print_line};
use ive_compiler::{Compiled, LpddrPages, compile};
use ive_config::Config;
use ive_sim::Workload;
use serde_json::json;

use super::workload::WorkloadArgs;

pub(super) const EXAMPLES: &str = "Examples:
  ive compile --config tiny --db-size 20000 --record-size 100 --batch 3 --listing
  ive compile --db-size 256MB --batch 64 --out pir.ivep";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("output").required(true).multiple(true))]
pub(crate) struct Args {
    #[command(flatten)]
    workload: WorkloadArgs,
    /// Write the programs to this file, for `retrieve --program`
    #[arg(long, value_name = "FILE", group = "output")]
    out: Option<PathBuf>,
    /// Print the programs as text
    #[arg(long, group = "output", conflicts_with = "json")]
    listing: bool,
    /// Print one JSON object
    #[arg(long, group = "output")]
    json: bool,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let file: Option<Output> = args
        .out
        .as_deref()
        .map(|path| Output::of_kind(path, "a program", Compiled::has_magic))
        .transpose()?;
    let Workload { layout, batch, options } = args.workload.workload(config)?;
    let compiled: Compiled = compile(&layout, batch, options).map_err(Failure::usage)?;
    file.map(|file: Output| file.write(&compiled.to_bytes())).transpose()?;
    let lengths: Vec<usize> =
        compiled.programs().iter().map(|program| program.words().len()).collect();
    let memory: u64 = compiled.image(&compiled.programs()[0]).program_address();
    let lpddr: LpddrPages = compiled.lpddr_pages(config);
    if args.listing {
        print_line(&compiled)
    } else if args.json {
        print_line(
            json!({ "instructions": lengths, "data_bytes_per_core": memory, "lpddr": lpddr }),
        )
    } else {
        let total: usize = lengths.iter().sum();
        let overflow: String = match lpddr.bytes().div_ceil(1 << 20) {
            0 => String::new(),
            mebibytes => format!(", of which {mebibytes} MiB are in the LPDDR"),
        };
        print_line(format!(
            "{total} instructions, for {} MiB of data on each core{overflow}",
            memory.div_ceil(1 << 20)
        ))
    }
}
