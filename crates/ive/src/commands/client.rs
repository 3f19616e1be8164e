//! The client's steps: `ive keygen`, `ive query` and `ive decode`.

use std::path::{Path, PathBuf};

use ive::files::{about, output, read, records_output};
use ive::{JsonArgs, SeedArgs, check_flags, parse_index, warn_if_insecure};
use ive_cli::{Access, ConfigArgs, Failure, Output, Staged};
use ive_pir::{Error, Randomness, Record};
use ive_store::{Keys, Kind, Parameters, Query, Reply, Secret};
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
    /// Refuse parameters that would hide nothing, and do not just warn of them
    #[arg(long)]
    secure_only: bool,
    #[command(flatten)]
    seed: SeedArgs,
    #[command(flatten)]
    json: JsonArgs,
}

#[derive(clap::Args)]
pub(crate) struct QueryArgs {
    /// The secret key
    #[arg(long, value_name = "FILE", required_unless_present = "new_secret")]
    secret: Option<PathBuf>,
    /// For the stateless scheme: where to write a new secret, which decodes only this query's response.
    /// It replaces an earlier one of that kind
    #[arg(long, value_name = "FILE", conflicts_with = "secret", requires = "params")]
    new_secret: Option<PathBuf>,
    /// The record or line to ask for, from 0
    #[arg(required_unless_present = "key", conflicts_with = "key")]
    #[arg(long, value_name = "I", value_parser = parse_index, allow_negative_numbers = true)]
    index: Option<u64>,
    /// The key of the row to ask for. The server cannot tell whether there is one
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    key: Option<String>,
    /// The database's parameters, for --new-secret, or if they have changed since the keys were made
    #[arg(long, value_name = "FILE")]
    params: Option<PathBuf>,
    /// Refuse parameters that would hide nothing, and do not just warn of them
    #[arg(long)]
    secure_only: bool,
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
    /// The query that it should answer; the response to any other is refused
    #[arg(long, value_name = "FILE")]
    query: Option<PathBuf>,
    /// Where to write the record, or - for standard output. If there is none, the exit status is 3
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn keygen(args: &KeygenArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let parameters: Parameters = read(&args.params, Parameters::read)?;
    parameters.check_reusable().map_err(about(&args.params))?;
    // A server chooses the parameters, so the client looks at them for itself.
    parameters.layout().check_noise().map_err(about(&args.params))?;
    check_flags(flags, &parameters, &args.params)?;
    let [private, public]: [Output; 2] =
        [Output::unused(&args.secret, Access::Owner)?, Output::unused(&args.keys, Access::Usual)?];
    Output::check_apart([&private, &public], &[])?;
    let secure: bool = check_secure(&parameters, args.secure_only, &args.params)?;

    let (secret, keys): (Secret, Keys) =
        Secret::generate(&parameters, &mut args.seed.randomness()?);
    let keys: Vec<u8> = keys.to_bytes();
    // Either is useless alone, and would stand in the way of another try.
    Staged::commit([private.stage(&secret.to_bytes())?, public.stage(&keys)?])?;
    let (records, fingerprint): (u64, String) =
        (parameters.layout().records(), parameters.fingerprint());
    let unit: &str = if parameters.buckets().is_some() { "buckets" } else { "records" };
    args.json.print(
        format_args!(
            "Made keys for {records} {unit}, fingerprint {fingerprint}\nKeep {} private, and give the server {}, {} bytes",
            args.secret.display(),
            args.keys.display(),
            keys.len()
        ),
        json!({ "records": records, "key_bytes": keys.len(), "fingerprint": fingerprint, "secure": secure }),
    )
}

pub(super) fn query(args: &QueryArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let (bytes, secure): (usize, bool) = match (&args.secret, &args.new_secret, &args.params) {
        (Some(secret), ..) => query_with(secret, args, flags)?,
        (None, Some(secret), Some(params)) => query_once(secret, params, args, flags)?,
        _ => unreachable!("the flags require one or the other"),
    };
    args.json.print(
        format_args!("Wrote {bytes} bytes to {}", args.out.display()),
        json!({ "bytes_written": bytes, "secure": secure }),
    )
}

/// Asks with a stored secret. It gives the query's length, and whether that hides anything.
fn query_with(path: &Path, args: &QueryArgs, flags: &ConfigArgs) -> Result<(usize, bool), Failure> {
    let (mut secret, out): (Secret, Output) =
        (read_secret(path, flags)?, output(&args.out, Kind::Query)?);
    secret.parameters().check_reusable().map_err(about(path))?;
    if let Some(params) = &args.params {
        secret = secret.with_parameters(&read(params, Parameters::read)?).map_err(about(path))?;
    }
    let secure: bool = check_secure(secret.parameters(), args.secure_only, path)?;
    let mut randomness: Randomness = args.seed.randomness()?;
    let query: Result<Query, Error> = match (&args.key, args.index) {
        (Some(key), _) => secret.lookup(key, &mut randomness),
        (None, index) => secret.query(index.expect("one of the two is required"), &mut randomness),
    };
    let refuse = |error: Error| match error {
        Error::Index { .. } => {
            Failure::usage(format!("{error}, or --params if the database has grown"))
        }
        _ => Failure::usage(error),
    };
    let bytes: Vec<u8> = query.map_err(refuse)?.to_bytes();
    out.write(&bytes).map(|()| (bytes.len(), secure))
}

/// The same with a new secret.
fn query_once(
    path: &Path,
    params: &Path,
    args: &QueryArgs,
    flags: &ConfigArgs,
) -> Result<(usize, bool), Failure> {
    let parameters: Parameters = read(params, Parameters::read)?;
    if parameters.check_reusable().is_ok() {
        let (params, scheme) = (params.display(), parameters.layout().scheme());
        return Err(Failure::usage(format!(
            "{params} is for the scheme {scheme}, whose server needs keys; run `ive keygen`, and ask with --secret"
        )));
    }
    check_flags(flags, &parameters, params)?;
    let [private, out]: [Output; 2] =
        [Output::renewable(path, Secret::is_one_time)?, output(&args.out, Kind::Query)?];
    Output::check_apart([&private, &out], &[])?;
    let secure: bool = check_secure(&parameters, args.secure_only, params)?;
    let mut randomness: Randomness = args.seed.randomness()?;
    let asked: Result<(Secret, Query), Error> = match (&args.key, args.index) {
        (Some(key), _) => Secret::lookup_once(&parameters, key, &mut randomness),
        (None, index) => Secret::query_once(
            &parameters,
            index.expect("one of the two is required"),
            &mut randomness,
        ),
    };
    let (secret, query): (Secret, Query) = asked.map_err(about(params))?;
    let bytes: Vec<u8> = query.to_bytes();
    Staged::commit([private.stage(&secret.to_bytes())?, out.stage(&bytes)?])
        .map(|()| (bytes.len(), secure))
}

pub(super) fn decode(args: &DecodeArgs, flags: &ConfigArgs) -> Result<(), Failure> {
    let secret: Secret = read_secret(&args.secret, flags)?;
    let out: Output = records_output(&args.out, &[&args.secret, &args.response])?;
    let secure: bool = secret.parameters().layout().check_secure().is_ok();
    let reply: Reply = read(&args.response, Reply::read)?;
    if let Some(query) = &args.query {
        reply.check_query(&read(query, Query::read)?).map_err(about(&args.response))?;
    }
    let (index, Record { bytes, noise_margin_bits, .. }) = match secret.decode(&reply) {
        Err(error @ Error::NotFound { index }) => {
            let object =
                json!({ "found": false, "index": index, "bytes_written": 0, "secure": secure });
            return args.json.print("Wrote nothing", object).and(Err(Failure::not_found(error)));
        }
        decoded => decoded.map_err(about(&args.response))?,
    };
    out.write(&bytes)?;
    let is_row: bool = reply.parameters().buckets().is_some_and(|b| b.key_column().is_some());
    let (index, name) = if is_row {
        (None, "the row".to_owned())
    } else {
        (Some(index), format!("record {index}"))
    };
    args.json.print(
        format_args!("Wrote {name}, {} bytes, to {}", bytes.len(), args.out.display()),
        json!({ "found": true, "index": index, "bytes_written": bytes.len(), "noise_margin_bits": noise_margin_bits, "secure": secure }),
    )
}

/// Whether the parameters in the file at `path` hide anything. If not, it warns or refuses.
fn check_secure(parameters: &Parameters, must_be: bool, path: &Path) -> Result<bool, Failure> {
    if must_be {
        parameters.layout().check_secure().map_err(about(path))?;
    }
    Ok(warn_if_insecure(parameters.layout()))
}

fn read_secret(path: &Path, flags: &ConfigArgs) -> Result<Secret, Failure> {
    let secret: Secret = read(path, Secret::read)?;
    #[cfg(unix)]
    if path.metadata().is_ok_and(|file| {
        file.is_file() && std::os::unix::fs::MetadataExt::mode(&file) & 0o077 != 0
    }) {
        eprintln!("warning: others can use {}; give it mode 600", path.display());
    }
    check_flags(flags, secret.parameters(), path).map(|()| secret)
}
