//! The round trip of `ive retrieve`, with a replaceable server.

mod files;
mod memory;
mod on_chip;
mod round_trip;
mod summary;

pub use on_chip::{CompileArgs, ProgramArgs, compare_with_golden};
pub use round_trip::RoundTrip;
pub use summary::Summary;
