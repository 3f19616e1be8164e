//! The round trip of `ive retrieve`, with a replaceable server.

mod files;
mod memory;
mod round_trip;
mod summary;

pub use round_trip::RoundTrip;
pub use summary::Summary;
