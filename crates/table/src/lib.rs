//! Lines, lists and CSV rows of any length, packed into the equal records that private retrieval
//! fetches.
//!
//! A server reads its data as a [`Table`], or as a [`Spool`] if it may not fit in memory, and spreads
//! the records over equal [`Buckets`]. A client works out the bucket from a record's [`Address`]
//! alone, fetches that bucket privately, and searches it. This crate does no cryptography:
//! `ive_store` does the fetching.
//!
//! ```
//! use ive_table::{Buckets, Table};
//!
//! let table = Table::from_csv(b"Name;City\r\nAda;London\r\nEmmy;Erlangen\r\n".into(), "name", None)?;
//! let buckets = Buckets::choose(&table, 256, None)?;
//! let all = buckets.fill(&table)?;
//!
//! let address = buckets.address("Emmy");
//! let bucket = all.chunks(buckets.bytes() as usize).nth(buckets.holding(address) as usize).unwrap();
//! assert_eq!(buckets.find(address, bucket)?.unwrap(), b"Emmy,Erlangen\n");
//! # Ok::<(), ive_table::Error>(())
//! ```

mod address;
mod bucket;
mod buckets;
mod csv_file;
mod doubts;
mod input;
mod keys;
mod list;
mod merge;
mod packing;
mod reading;
mod remarks;
mod sizing;
mod spool;
mod table;

pub use address::Address;
pub use bucket::Bucket;
pub use buckets::Buckets;
pub use ive_file_error::TableError as Error;
pub use merge::Duplicates;
pub use reading::{Form, Reading};
pub use remarks::Counts;
pub use spool::{Filled, LongRecord, LongRecords, Spool};
pub use table::Table;
