//! `ive get`: the whole client in one command.

use std::path::PathBuf;
use std::time::Duration;

use ive::files::records_output;
use ive::{JsonArgs, ReadArgs, parse_index, warn_if_insecure};
use ive_cli::{Failure, Output, folder_parser, open_file, unreadable};
use ive_client::{Client, Error, Options, Wanted};
use ive_server::{TokenArgs, parse_seconds};
use serde_json::json;

pub(super) const EXAMPLES: &str = "Examples:
  ive get http://127.0.0.1:8787 --key Ada
  ive get https://lookup.example --keys-from names.txt --out rows.csv --token-file token
  ive get http://127.0.0.1:8787 --index 3,17 --out records.bin

If a record is absent, the others are written and the exit status is 3. The server learns how many
records are asked for, and when, but not which.";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("wanted").required(true).multiple(true))]
pub(crate) struct Args {
    /// The address of `ive serve`
    url: String,
    /// The key of a row to fetch; may be repeated
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, group = "wanted")]
    key: Vec<String>,
    /// A file with a key on each line, or - for standard input. Blank lines and # comments are skipped
    #[arg(long, value_name = "FILE", group = "wanted")]
    keys_from: Option<PathBuf>,
    /// The records or lines to fetch, from 0
    #[arg(long, value_name = "I[,I…]", value_delimiter = ',', value_parser = parse_index)]
    #[arg(allow_negative_numbers = true, group = "wanted", conflicts_with_all = ["key", "keys_from"])]
    index: Vec<u64>,
    /// Where to write the records, joined in order
    #[arg(long, value_name = "FILE", default_value = "-")]
    out: PathBuf,
    /// Refuse any table but the one with this fingerprint, which `ive prepare` prints
    #[arg(long, value_name = "HEX", value_parser = parse_fingerprint)]
    fingerprint: Option<String>,
    /// Accept parameters that hide nothing, such as those of a test
    #[arg(long)]
    allow_insecure: bool,
    #[command(flatten)]
    token: TokenArgs,
    /// Trust these certificates, in PEM, in place of the system's
    #[arg(long, value_name = "FILE")]
    ca: Option<PathBuf>,
    /// Where to keep this client's keys [default: ive/keys in $XDG_DATA_HOME, or in ~/.local/share]
    #[arg(long, value_name = "DIR", value_parser = folder_parser())]
    keys_dir: Option<PathBuf>,
    /// How long each request may take, with its retries
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = parse_seconds)]
    timeout: Duration,
    #[command(flatten)]
    json: JsonArgs,
}

fn parse_fingerprint(text: &str) -> Result<String, &'static str> {
    let is_one: bool = text.len() == 32 && text.bytes().all(|digit: u8| digit.is_ascii_hexdigit());
    is_one.then(|| text.to_owned()).ok_or("use the 32 hexadecimal digits that `ive prepare` prints")
}

pub(super) fn run(args: &Args) -> Result<(), Failure> {
    let inputs: Vec<_> = args.keys_from.iter().chain(&args.ca).map(PathBuf::as_path).collect();
    let out: Output = records_output(&args.out, &inputs)?;
    let mut keys: Vec<String> = args.key.clone();
    if let Some(path) = &args.keys_from {
        keys.extend(ReadArgs::default().keys(path, open_file(path)?.0)?);
    }
    let wanted = keys.iter().map(|key: &String| Wanted::Key(key));
    let wanted: Vec<Wanted> = wanted.chain(args.index.iter().copied().map(Wanted::Index)).collect();
    if wanted.is_empty() {
        return Err(Failure::usage("--keys-from has no key; put one on each line"));
    }

    let mut options: Options = Options::default();
    options.token = args.token.read()?;
    let read = |path: &PathBuf| std::fs::read(path).map_err(|error| unreadable(path, error));
    options.authorities = args.ca.as_ref().map(read).transpose()?;
    options.fingerprint.clone_from(&args.fingerprint);
    options.allow_insecure = args.allow_insecure;
    options.keys_folder = args.keys_dir.clone().or_else(ive_client::usual_keys_folder);
    options.timeout = args.timeout;
    let mut client: Client = Client::connect(&args.url, options).map_err(failure)?;
    let records: Vec<Option<Vec<u8>>> = client.get_many(&wanted).map_err(failure)?;
    let secure: bool = warn_if_insecure(client.parameters().layout());

    let names = keys.into_iter().chain(args.index.iter().map(u64::to_string));
    let missing: Vec<String> =
        names.zip(&records).filter(|(_, own)| own.is_none()).map(|(name, _)| name).collect();
    let (found, bytes): (usize, Vec<u8>) =
        (records.len() - missing.len(), records.into_iter().flatten().flatten().collect());
    if found > 0 {
        out.write(&bytes)?;
    }
    args.json.print(
        format_args!("Found {found} of {}, {} bytes", found + missing.len(), bytes.len()),
        json!({
            "found": missing.is_empty(), "missing": missing, "bytes_written": bytes.len(),
            "fingerprint": client.parameters().fingerprint(), "secure": secure,
        }),
    )?;
    match &missing[..] {
        [] => Ok(()),
        [name] => Err(Failure::not_found(format!("not found: there is no record `{name}`"))),
        [name, others @ ..] => Err(Failure::not_found(format!(
            "not found: there is no record `{name}`, nor {} more, which --json lists",
            others.len()
        ))),
    }
}

fn failure(error: Error) -> Failure {
    match error {
        Error::Unsuited(ive_pir::Error::Insecure(_)) => {
            Failure::usage(format!("{error}; for a test, give --allow-insecure"))
        }
        Error::Options(_)
        | Error::Unsuited(_)
        | Error::Fingerprint { .. }
        | Error::Keys { .. }
        | Error::Refused { status: 401 | 404, .. } => Failure::usage(error),
        error => Failure::failed(error),
    }
}
