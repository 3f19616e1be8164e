//! The parts of the `ive` command that `cosim` shares: both take the same flags and files, and
//! differ in their server.
//!
//! It is public only so that `cosim` can reach it, and is no part of the supported interface.
//!
//! A command takes its flags from [`RoundTrip`] or [`Exchange`], and supplies the server:
//!
//! ```
//! use clap::{Args, Command, FromArgMatches};
//! use ive_golden::{Onion, Protocol};
//!
//! let folder = tempfile::tempdir()?;
//! let [data, out] = ["data", "out"].map(|name| folder.path().join(name).display().to_string());
//! std::fs::write(&data, "zero\none\n")?;
//! let flags = ["retrieve", &data, "--lines", "--index", "1", "--out", &out];
//! let flags = ive::RoundTrip::augment_args(Command::new("retrieve")).try_get_matches_from(flags)?;
//!
//! let config = ive_config::Config::load("tiny", &["pir.d0=4"])?;
//! let outcome = ive::RoundTrip::from_arg_matches(&flags)?.run::<Onion>(&config, 1, |_, database, batch| {
//!     Onion::answer(database, batch).map_err(ive_cli::Failure::failed)
//! });
//! assert!(outcome.is_ok() && std::fs::read(&out)? == b"one\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![doc(hidden)]

mod batch;
mod exchange;
pub mod files;
mod flags;
mod key_ring;
mod memory;
mod on_chip;
mod round_trip;
mod source;
mod summary;

pub use batch::{Batch, Opened};
pub use exchange::{Answered, Exchange};
pub use flags::{JsonArgs, Outcome, SeedArgs, parse_index, warn_if_insecure};
pub use on_chip::{CompileArgs, ProgramArgs, Server, compare_with_golden};
pub use round_trip::RoundTrip;
pub use source::{Data, Source, read_table, read_whole};
pub use summary::Summary;
