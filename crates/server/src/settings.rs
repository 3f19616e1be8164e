//! The flags of `serve`.

use std::io::Read;
use std::path::PathBuf;
use std::time::Duration;

use clap::value_parser;
use ive_cli::{Failure, open_stream, unreadable};
use ive_config::parse_size;

pub(crate) const USUAL_ADDRESS: &str = "127.0.0.1:8787";

const TOKEN_VARIABLE: &str = "IVE_TOKEN";
const MOST_TOKEN_BYTES: u64 = 1024;

/// The flags of `serve`.
#[derive(Clone, clap::Args)]
#[command(group = clap::ArgGroup::new("served").required(true))]
pub struct Settings {
    /// The prepared database. With --nats, the part that this worker serves
    #[arg(long, value_name = "FILE", group = "served")]
    pub(crate) db: Option<PathBuf>,
    /// Be the gateway to the workers whose parts have these parameters
    #[arg(long, value_name = "FILE", group = "served", requires = "nats")]
    pub(crate) params: Option<PathBuf>,
    /// Where to listen; port 0 takes a free one. A worker listens only if told, for /healthz and
    /// /metrics [default: 127.0.0.1:8787]
    #[arg(long, value_name = "HOST:PORT")]
    pub(crate) listen: Option<String>,
    /// The folder for clients' public keys [default: the database's name with .clients added]
    #[arg(long, value_name = "DIR", conflicts_with = "nats", value_parser = ive_cli::folder_parser())]
    pub(crate) keys: Option<PathBuf>,
    /// The space for clients' keys. Beyond it, the least recently used are removed
    #[arg(long, value_name = "SIZE", default_value = "1GB", value_parser = parse_size)]
    pub(crate) keys_space: u64,
    /// The largest batch [default: 8 for onion, 48 for stateless, and 4 on the Verilog]
    #[arg(long, value_name = "B", value_parser = value_parser!(u16).range(1..=1024))]
    pub(crate) batch: Option<u16>,
    /// How long a query waits for others to share its batch [default: it is measured]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    pub(crate) window: Option<Duration>,
    /// The most queries that may be accepted and not yet answered
    #[arg(long, value_name = "N", default_value_t = 256, value_parser = value_parser!(u16).range(1..))]
    pub(crate) queue: u16,
    /// The most open connections
    #[arg(long, value_name = "N", default_value_t = 512, value_parser = value_parser!(u16).range(1..))]
    pub(crate) connections: u16,
    /// How long a client may take over its headers, stay idle, or fall behind 32 KB a second in a body
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds)]
    pub(crate) patience: Duration,
    /// Speak HTTPS, with this chain of certificates in PEM
    #[arg(long, value_name = "FILE", requires = "tls_key")]
    pub(crate) tls_cert: Option<PathBuf>,
    /// The private key of --tls-cert, in PEM
    #[arg(long, value_name = "FILE", requires = "tls_cert")]
    pub(crate) tls_key: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) token: TokenArgs,
    /// The least level that is logged: error, warn, info or debug
    #[arg(long, value_name = "LEVEL", default_value = "info")]
    pub(crate) log: tracing::Level,
    /// Print one JSON object once it is ready
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) bus: BusArgs,
}

/// The flags of a cluster.
#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Cluster")]
pub(crate) struct BusArgs {
    /// Join a cluster on these NATS servers, such as nats://user:password@127.0.0.1:4222
    #[arg(long, value_name = "URL[,URL…]")]
    pub(crate) nats: Option<String>,
    /// A NATS credentials file
    #[arg(long, value_name = "FILE", requires = "nats")]
    pub(crate) nats_creds: Option<PathBuf>,
    /// Require TLS of NATS, and trust these certificates
    #[arg(long, value_name = "FILE", requires = "nats")]
    pub(crate) nats_ca: Option<PathBuf>,
    /// A certificate to show to NATS
    #[arg(long, value_name = "FILE", requires_all = ["nats", "nats_key"])]
    pub(crate) nats_cert: Option<PathBuf>,
    /// Its private key
    #[arg(long, value_name = "FILE", requires = "nats_cert")]
    pub(crate) nats_key: Option<PathBuf>,
    /// A gateway's batches in flight. For R replicas of each part, use R + 1
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = value_parser!(u8).range(1..=64))]
    pub(crate) in_flight: u8,
}

/// `--token-file`, which the server and the client share.
#[derive(Clone, clap::Args)]
pub struct TokenArgs {
    /// A file with the bearer token that clients must send [default: $IVE_TOKEN, or none]
    #[arg(long, value_name = "FILE")]
    token_file: Option<PathBuf>,
}

impl TokenArgs {
    /// The token, if there is one. An empty one is refused, since it would let everybody in.
    pub fn read(&self) -> Result<Option<String>, Failure> {
        let (mut text, mut source): (String, String) = (String::new(), TOKEN_VARIABLE.to_owned());
        if let Some(path) = &self.token_file {
            let mut file = open_stream(path)?.take(MOST_TOKEN_BYTES + 1);
            file.read_to_string(&mut text).map_err(|error| unreadable(path, error))?;
            source = path.display().to_string();
        } else if let Some(value) = std::env::var_os(TOKEN_VARIABLE) {
            text = value.to_string_lossy().into();
        } else {
            return Ok(None);
        }
        let token: &str = text.trim_start_matches('\u{feff}').trim();
        if token.is_empty()
            || text.len() as u64 > MOST_TOKEN_BYTES
            || !token.bytes().all(|own| own.is_ascii_graphic())
        {
            return Err(Failure::usage(format!(
                "{source} holds no token; give it one word of ASCII, of up to {MOST_TOKEN_BYTES} letters"
            )));
        }
        Ok(Some(token.to_owned()))
    }
}

/// Reads a time of up to a day.
pub fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds: Option<f64> =
        text.trim().parse().ok().filter(|own| (0.0..=86_400.0).contains(own));
    seconds.map(Duration::from_secs_f64).ok_or("use seconds from 0 to 86400, such as 0.5")
}
