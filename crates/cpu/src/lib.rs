//! The fast software server. It returns the golden model's bits.
//!
//! Its loops are written once, over a few vector operations, and compiled for each instruction set.
//!
//! ```
//! use ive_cpu::{Prepared, Vectors};
//! use ive_pir::Randomness;
//! use ive_store::{Parameters, Query, Secret};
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

mod editors;
mod fast;
mod field;
mod kernels;
mod ntt;
mod onion;
mod prepared;
mod stateless;
mod vectors;
mod words;

pub use fast::{Fast, Progress, Tuned};
pub use prepared::Prepared;
pub use vectors::Vectors;

/// Changes to a prepared file, which take effect together or not at all.
pub type Update = ive_store::internal::Update<Tuned>;
