//! The client's steps: `ive keygen`, `ive query` and `ive decode`.

use std::path::{Path, PathBuf};

use ive::files::{about, output, read, records_output};
use ive::{JsonArgs, SeedArgs, parse_index, warn_if_insecure};
use ive_cli::{Access, ConfigArgs, Failure, Output};
use ive_config::Pir;
use ive_golden::files::{Keys, Kind, Parameters, Reply, Secret};
use ive_golden::{Error, Record};
use serde_json::json;

#[derive(clap::Args)]
pub(crate) struct KeygenArgs {
    /// The database's parameters, from `ive prepare`
    #[arg(long, value_name = "FILE")]
    params: PathBuf,
    /// Where to write the secret key, for its owner's eyes only
    #[arg(long, value_name = "FILE")]
    secret: PathBuf,
    /// Where to write the public keys, which the server needs
    #[arg(long, value_name = "FILE")]
    keys: PathBuf,
    #[command(flatten)]
    seed: SeedArgs,
    #[command(flatten)]
    json: JsonArgs,
}

#[derive(clap::Args)]
pub(crate) struct QueryArgs {
    /// The secret key
    #[arg(long, value_name = "FILE")]
    secret: PathBuf,
    /// The record to ask for, from 0
    #[arg(long, value_name = "I", value_parser = parse_index, allow_negative_numbers = true)]
    index: u64,
    /// Where to write the query
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    seed: SeedArgs,
    #[command(flatten)]
    json: JsonArgs,
}

#[derive(clap::Args)]
pub(crate) struct DecodeArgs {
    /// The secret key
    #[arg(long, value_name = "FILE")]
    secret: PathBuf,
    /// The server's response
    #[arg(long, value_name = "FILE")]
    response: PathBuf,
    /// Where to write the record
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn keygen(args: &KeygenArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let parameters: Parameters = read(&args.params, Parameters::read)?;
    // A server chooses the parameters, so the client looks at them for itself.
    parameters.layout().check_noise().map_err(about(&args.params))?;
    check_flags(flags, &parameters, &args.params)?;
    let [private, public]: [Output; 2] =
        [Output::unused(&args.secret, Access::Owner)?, Output::unused(&args.keys, Access::Usual)?];
    Output::check_apart([&private, &public], &[])?;
    warn_if_insecure(parameters.layout().config());

    let (secret, keys): (Secret, Keys) =
        Secret::generate(&parameters, &mut args.seed.randomness()?);
    let keys: Vec<u8> = keys.to_bytes();
    private.write(&secret.to_bytes())?;
    public.write(&keys)?;
    let (records, fingerprint): (u64, String) =
        (parameters.layout().records(), parameters.fingerprint());
    args.json.print(
        format_args!(
            "Made keys for {records} records, fingerprint {fingerprint}\nKeep {} private, and give the server {}, {} bytes",
            args.secret.display(),
            args.keys.display(),
            keys.len()
        ),
        json!({ "records": records, "key_bytes": keys.len(), "fingerprint": fingerprint }),
    )
}

pub(super) fn query(args: &QueryArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let (secret, out): (Secret, Output) =
        (read_secret(&args.secret, flags)?, output(&args.out, Kind::Query)?);
    let query = secret.query(args.index, &mut args.seed.randomness()?).map_err(Failure::usage)?;
    warn_if_insecure(secret.parameters().layout().config());
    let bytes: Vec<u8> = query.to_bytes();
    out.write(&bytes)?;
    args.json.print(
        format_args!("Wrote {} bytes to {}", bytes.len(), args.out.display()),
        json!({ "bytes_written": bytes.len() }),
    )
}

pub(super) fn decode(args: &DecodeArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let secret: Secret = read_secret(&args.secret, flags)?;
    let out: Output = records_output(&args.out, &[&args.secret, &args.response])?;
    let decode = |file| -> Result<(u64, Record), Error> { secret.decode(&Reply::read(file)?) };
    let (index, Record { bytes, noise_margin_bits, .. }) = read(&args.response, decode)?;
    out.write(&bytes)?;
    args.json.print(
        format_args!("Wrote record {index}, {} bytes, to {}", bytes.len(), args.out.display()),
        json!({ "index": index, "bytes_written": bytes.len(), "noise_margin_bits": noise_margin_bits }),
    )
}

fn read_secret(path: &Path, flags: &ConfigArgs) -> Result<Secret, Failure> {
    let secret: Secret = read(path, Secret::read)?;
    #[cfg(unix)]
    if path.metadata().is_ok_and(|file| std::os::unix::fs::MetadataExt::mode(&file) & 0o077 != 0) {
        eprintln!("warning: others can use {}; give it mode 600", path.display());
    }
    check_flags(flags, secret.parameters(), path).map(|()| secret)
}

/// A file's parameters hold, whatever `--config` and `--set` say, so a difference is pointed out.
pub(super) fn check_flags(
    flags: &ConfigArgs,
    parameters: &Parameters,
    path: &Path,
) -> Result<(), Failure> {
    let (given, own) = (flags.load()?, parameters.layout().config());
    let mut pir: Pir = *given.pir();
    if pir.d0 == 0 {
        pir.d0 = own.pir().d0;
    }
    if flags.are_given() && (&pir, given.degree()) != (own.pir(), own.degree()) {
        let settings: String = parameters.settings().join(" ");
        eprintln!(
            "warning: --config and --set have no effect here; {} has {settings}",
            path.display()
        );
    }
    Ok(())
}
