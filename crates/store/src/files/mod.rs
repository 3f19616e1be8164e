//! The small files, which a client and a server exchange. Their bodies are each scheme's own.

mod envelope;
mod extent;
mod matching;
mod parameters;
mod query;
mod reply;
mod secret;
mod ticket;

use envelope::open;
pub(crate) use envelope::{DIGEST_BYTES, Opened, check_length, header_bytes, seal, take};
pub(crate) use extent::filler;
pub(crate) use matching::{Named, check_same};
pub use parameters::Parameters;
pub(crate) use parameters::{EQUAL_RECORDS, Field, IDENTITY, OUT_OF_RANGE};
pub use query::{KeyName, Query};
pub use reply::Reply;
pub use secret::Secret;
