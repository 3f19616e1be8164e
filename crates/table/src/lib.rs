//! Lines and CSV rows of any length, packed into the equal records that private retrieval fetches.
//!
//! A server reads its data as a [`Table`] and spreads the table's records over equal [`Buckets`].
//! A client works out the bucket from a record's [`Address`] alone, fetches that bucket privately,
//! and searches it. This crate does no cryptography: `ive_store` does the fetching.
//!
//! ```
//! use ive_table::{Address, Buckets, Table};
//!
//! let table = Table::from_csv(b"Name;City\r\nAda;London\r\nEmmy;Erlangen\r\n".into(), "name", None)?;
//! let buckets = Buckets::choose(&table, 256, None)?;
//! let all = buckets.fill(&table)?;
//!
//! let address = Address::of_key("Emmy");
//! let bucket = all.chunks(buckets.bytes() as usize).nth(buckets.holding(address) as usize).unwrap();
//! assert_eq!(buckets.find(address, bucket)?.unwrap(), b"Emmy,Erlangen\n");
//! # Ok::<(), ive_table::Error>(())
//! ```

mod address;
mod bucket;
mod buckets;
mod csv_file;
mod sizing;
mod table;
mod text;

pub use address::Address;
pub use bucket::Bucket;
pub use buckets::Buckets;
pub use ive_file_error::TableError as Error;
pub use table::Table;
