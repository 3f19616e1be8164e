//! The parts of the `ive` command that `cosim` shares: both take the same flags and files, and
//! differ in their server.
//!
//! It is public only so that `cosim` can reach it, and is no part of the supported interface.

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
