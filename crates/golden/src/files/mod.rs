//! What a client and a server of the main scheme exchange, as files. `docs/files.md` has the formats.
//!
//! ```
//! use std::io::Cursor;
//!
//! use ive_golden::files::{Parameters, Query, Secret};
//! use ive_golden::{Layout, Prepared, Randomness, Vectors};
//!
//! let config = ive_config::Config::load("tiny", &["pir.d0=4"])?;
//! let file = b"zero one  two  three";
//! let parameters = Parameters::new(&Layout::new(&config, file.len() as u64, 5)?)?;
//! let database = Prepared::new(&parameters, Cursor::new(file))?;
//!
//! let mut randomness = Randomness::from_os()?;
//! let (secret, keys) = Secret::generate(&parameters, &mut randomness);
//! let sent = secret.query(3, &mut randomness)?.to_bytes();
//!
//! let query = Query::read(sent.as_slice())?;
//! let responses = database.answer(&[keys.request(&query)?], Vectors::best(), &|_| ())?;
//! let (index, record) = secret.decode(&query.reply(&responses[0])?)?;
//! assert_eq!((index, record.bytes.as_slice()), (3, &b"three"[..]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod envelope;
mod error;
mod keys;
mod kind;
mod parameters;
mod query;
mod reply;
mod secret;
mod seeded;

pub(crate) use envelope::{DIGEST_BYTES, check_length, header_bytes, open, seal};
pub use error::FileError;
pub use keys::Keys;
pub use kind::Kind;
pub use parameters::Parameters;
pub(crate) use parameters::version;
pub use query::Query;
pub use reply::Reply;
pub use secret::Secret;
