//! Why a table is refused.

/// Why a table is refused. Each message names the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// Its bytes are not text, or their encoding is unclear.
    #[error("{0}")]
    Encoding(String),
    /// Its header is missing, or does not name the right columns.
    #[error("{0}")]
    Header(String),
    /// A row cannot be read.
    #[error("line {line} {fault}")]
    Row {
        /// Where it starts, from 1.
        line: usize,
        /// What is wrong, and the fix.
        fault: String,
    },
    /// Rows share a key.
    #[error(
        "keys must be unique, but {0}; give --duplicates first, last or all, or choose another key"
    )]
    Duplicates(String),
    /// It has no records, and no capacity to grow into.
    #[error("it has no records; add some, or give it a capacity to grow into")]
    Empty,
    /// It is larger than the capacity that it was given.
    #[error("its records take {bytes} bytes, over the capacity of {capacity}; raise the capacity")]
    OverCapacity {
        /// The size of its records.
        bytes: u64,
        /// The capacity.
        capacity: u64,
    },
    /// The capacity is over the limit.
    #[error("a capacity of {0} bytes is over a table's limit of 256 GB; split the table")]
    HugeCapacity(u64),
    /// No bucket within the limit of 1 GB is large enough.
    #[error("its records, of up to {0} bytes, do not fit buckets of 1 GB; split the longest")]
    HugeRecord(u64),
    /// A bucket has no room for its records.
    #[error(
        "a bucket holds {bytes} bytes, and one would need {needed}; prepare the data again, with the \
         new records in it and a larger capacity"
    )]
    Full {
        /// A bucket's size.
        bytes: u64,
        /// The size of this one's records.
        needed: u64,
    },
    /// One record is more than a bucket holds.
    #[error(
        "a record needs {needed} bytes, and a bucket holds {bytes}; a larger capacity alone does not \
         help: add the record to the data and prepare that again, which chooses buckets to fit it"
    )]
    LongRecord {
        /// A bucket's size.
        bytes: u64,
        /// What the record would take of it.
        needed: u64,
    },
    /// Its file cannot be read, or cannot be decompressed.
    #[error("{0}")]
    Read(String),
    /// The temporary files that a large table needs cannot be written or read.
    #[error("{0}")]
    Spill(String),
    /// Bytes that should be a bucket are not.
    #[error("a bucket of the table is damaged; prepare the data again")]
    Damaged,
}
