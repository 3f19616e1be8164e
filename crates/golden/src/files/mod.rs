//! What a client and a server of the main scheme exchange, as files. `docs/files.md` has the formats.
//!
//! ```
//! use ive_golden::files::{Parameters, Query, Secret};
//! use ive_golden::{Prepared, Randomness, Vectors};
//! use ive_table::{Buckets, Table};
//!
//! // The server.
//! let config = ive_config::Config::load("paper", &["pir.d0=4"])?;
//! let table = Table::from_csv(b"name,city\nAda,London\nEmmy,Erlangen\n".into(), "name", None)?;
//! let buckets = Buckets::choose(&table, config.poly_bytes() as u64, None)?;
//! let parameters = Parameters::of_table(&config, buckets, None)?;
//! let database = Prepared::of_table(&parameters, &table)?;
//!
//! // The client, who is given the parameters.
//! let mut randomness = Randomness::from_os()?;
//! let (secret, keys) = Secret::generate_secure(&parameters, &mut randomness)?;
//! let sent = secret.lookup("Emmy", &mut randomness)?.to_bytes();
//!
//! // The server, who is given the public keys and the query.
//! let keys = keys.with_parameters(database.parameters())?;
//! let query = database.admit(Query::read(sent.as_slice())?)?;
//! let responses = database.answer(&[keys.request(&query)?], Vectors::best(), &|_| ())?;
//! let reply = query.reply(&responses[0])?;
//!
//! assert_eq!(secret.decode(&reply)?.1.bytes, b"Emmy,Erlangen\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod envelope;
mod keys;
mod matching;
mod parameters;
mod query;
mod reply;
mod secret;
mod seeded;
mod ticket;

use envelope::open;
pub(crate) use envelope::{DIGEST_BYTES, LATEST_VERSION, Opened, check_length, header_bytes, seal};
pub use keys::{KeyName, Keys};
pub use parameters::Parameters;
pub use query::Query;
pub use reply::Reply;
pub use secret::Secret;
pub(crate) use seeded::take;

pub use crate::error::{FileError, Kind};
