//! `ive export` and `ive import`: the server's step, around a chip that something else drives.

use std::path::PathBuf;

use ive::{Batch, JsonArgs, Opened};
use ive_cli::{ConfigArgs, Failure, Output};
use ive_store::Reply;
use serde_json::json;

use crate::images::{self, Format, Manifest};

pub(super) const EXAMPLES: &str = "Example, with the files of `ive prepare --config tiny`:
  ive export --config tiny --db data.db --keys me.keys --query 3.query --out job
  (load job/core0.hex and the others, run the chip, and save job/core0.dump.hex)
  ive import job --out 3.response";

#[derive(clap::Args)]
pub(crate) struct ExportArgs {
    #[command(flatten)]
    batch: Batch,
    /// The folder to write into
    #[arg(long, value_name = "DIR", value_parser = ive_cli::folder_parser())]
    out: PathBuf,
    /// The form of the images
    #[arg(long, value_enum, ignore_case = true, default_value = "both")]
    format: Format,
    #[command(flatten)]
    json: JsonArgs,
}

#[derive(clap::Args)]
pub(crate) struct ImportArgs {
    /// The folder of `ive export`, with the dumps that its manifest names
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Where to write the response to each query, in the order of the export
    #[arg(long, value_name = "FILE", required = true, num_args = 1..)]
    out: Vec<PathBuf>,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn export(args: &ExportArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let opened: Opened = args.batch.open()?;
    // `import` takes an output for each query in this order, so none may be left out.
    opened.check_all()?;
    let manifest: Manifest =
        images::export(&args.batch, opened, &flags.load()?, args.format, &args.out)?;
    let (out, cores, bytes) =
        (args.out.display(), manifest.load.len(), manifest.load[0].span.bytes);
    args.json.print(
        format!("{out}: an image of {bytes} bytes for each of {cores} cores; manifest.json says what to do"), json!({ "out": out.to_string(), "batch": manifest.responses.len(), "cores": cores, "image_bytes": bytes }),
    )
}

pub(super) fn import(ImportArgs { folder, out, json }: &ImportArgs) -> Result<(), Failure> {
    let manifest: Manifest = Manifest::read(folder)?;
    let batch: usize = manifest.responses.len();
    if batch != out.len() {
        let folder = folder.display();
        return Err(Failure::usage(match batch {
            0 => format!("the export to {folder} was cut short; export again"),
            _ => format!(
                "{folder} has {batch} queries, and --out names {} files; name an output for each query",
                out.len()
            ),
        }));
    }
    let outputs: Vec<Output> = ive::files::response_outputs(out)?;
    let replies: Vec<Vec<u8>> =
        images::read_replies(&manifest, folder)?.iter().map(Reply::to_bytes).collect();
    outputs.iter().zip(&replies).try_for_each(|(output, bytes)| output.write(bytes))?;
    let bytes: usize = replies[0].len();
    json.print(
        format!("Responses     {batch} of {bytes} bytes"),
        json!({ "batch": batch, "response_bytes": bytes }),
    )
}
