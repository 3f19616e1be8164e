//! Why one of ive's files or tables is refused.
//!
//! Every layer returns `ive_pir::Error`, which has a variant for each of these. They stand in a crate
//! of their own so that the mathematics need not depend on the code that reads files.
//!
//! ```
//! use ive_file_error::{FileError, Kind};
//!
//! let error = FileError::Kind { expected: Kind::Query, found: Kind::of(b"IVERESP\0") };
//! assert_eq!(error.to_string(), "it is a response, not a query; use one from `ive query`");
//! ```

mod file;
mod kind;
mod table;

pub use file::FileError;
pub use kind::Kind;
pub use table::TableError;
