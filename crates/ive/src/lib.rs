//! The parts of the `ive` command that `cosim` shares: both take the same flags and files, and
//! differ in their server.
//!
//! It is public only so that `cosim` can reach it, and is no part of the supported interface.
//!
//! A command takes its flags from [`RoundTrip`] or [`Answering`], and supplies a [`Machine`]:
//!
//! ```
//! use clap::{Args, Command, FromArgMatches};
//!
//! let folder = tempfile::tempdir()?;
//! let [data, out] = ["data", "out"].map(|name| folder.path().join(name).display().to_string());
//! std::fs::write(&data, "zero\none\n")?;
//! let flags = ["retrieve", &data, "--lines", "--index", "1", "--out", &out];
//! let flags = ive::RoundTrip::augment_args(Command::new("retrieve")).try_get_matches_from(flags)?;
//!
//! let config = ive_config::Config::load("tiny", &["pir.d0=4"])?;
//! let outcome = ive::RoundTrip::from_arg_matches(&flags)?.run(&config, &mut ive::Processor);
//! assert!(outcome.is_ok() && std::fs::read(&out)? == b"one\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![doc(hidden)]

mod answering;
mod batch;
pub mod files;
mod flags;
mod key_files;
mod machine;
mod memory;
mod programs;
mod read_args;
mod round_trip;
mod row_report;
mod source;
mod summary;

pub use answering::{Answered, Answering};
pub use batch::{Batch, Opened};
pub use flags::{
    JsonArgs, Outcome, SeedArgs, check_flags, insecurity, parse_index, warn_if_insecure,
};
pub use machine::{Machine, Processor, failure, layout_on_chip};
pub use programs::{CompileArgs, ProgramArgs};
pub use read_args::ReadArgs;
pub use round_trip::RoundTrip;
pub use row_report::{RowReport, Sizing};
pub use source::{Data, SlotArgs, Source};
pub use summary::Summary;
