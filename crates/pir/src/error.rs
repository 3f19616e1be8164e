//! Why an input is refused.

use std::io;

use ive_file_error::{FileError, TableError};

use crate::Scheme;

/// Why an input is refused. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The database has no bytes.
    #[error("the database is empty; use a file of at least one byte")]
    EmptyDatabase,
    /// The database is beyond any machine.
    #[error("a database of {0} bytes is over the limit of 1024 TB; split it")]
    HugeDatabase(u64),
    /// A record is beyond any response.
    #[error("a record of {0} bytes is over the limit of 1 GB; use a smaller record size")]
    HugeRecord(u64),
    /// Records have no bytes.
    #[error("the record size is 0; use at least one byte")]
    EmptyRecord,
    /// No such record exists.
    #[error("there is no record {index}; use an index from 0 to {}", records - 1)]
    Index {
        /// The index asked for.
        index: u64,
        /// How many records there are.
        records: u64,
    },
    /// A size or count does not fit the parameters.
    #[error("{what}: expected {expected}, found {found}; use the same parameters throughout")]
    Shape {
        /// What was counted.
        what: &'static str,
        /// The count that the parameters give.
        expected: u64,
        /// The count found.
        found: u64,
    },
    /// A request was made under other protocol parameters.
    #[error("the request was made with other pir settings; use the database's configuration")]
    Parameters,
    /// A layout is for another scheme.
    #[error("the layout is for the scheme {found}; make it for {expected}")]
    Scheme {
        /// The scheme that was asked to use it.
        expected: Scheme,
        /// Its own.
        found: Scheme,
    },
    /// A residue is not below its prime.
    #[error("word {index} of limb {prime} is {value}; reduce it below {}", ive_config::PRIMES[*prime])]
    Residue {
        /// Which limb.
        prime: usize,
        /// Which word of it.
        index: usize,
        /// The word.
        value: u32,
    },
    /// Responses would be too noisy to decrypt.
    #[error(
        "these parameters would not decrypt reliably: the estimated noise is {excess_bits:.1} \
         bits over the budget; {fix}"
    )]
    Noise {
        /// By how much the estimate is over the budget.
        excess_bits: f64,
        /// Settings that decrypt.
        fix: String,
    },
    /// The operating system gave no randomness.
    #[error("cannot get randomness from the operating system: {0}")]
    Entropy(String),
    /// One of our files is not what it should be.
    #[error(transparent)]
    File(#[from] FileError),
    /// An input cannot be read.
    #[error("cannot read it: {0}")]
    Read(#[source] io::Error),
    /// An output cannot be written.
    #[error("cannot write it: {0}")]
    Write(#[source] io::Error),
    /// The system refused memory.
    #[error(
        "there is no room in memory for {} MB more; use less data, or raise the limit on memory",
        .0.div_ceil(1 << 20)
    )]
    Memory(u64),
    /// The ring is too small to hide anything.
    #[error(
        "these parameters hide nothing: N is {0}; ask the server for parameters with chip.lanes = 64"
    )]
    Insecure(usize),
    /// A response is sound, and shows that the database has no such record.
    #[error("not found: the database has no {}", .index.map_or("row with that key".into(), |index| format!("record {index}")))]
    NotFound {
        /// The number that was asked for, unless a key was.
        index: Option<u64>,
    },
    /// The database is not of a kind that allows this.
    #[error("{0}")]
    Unsuited(String),
    /// A table cannot be stored or read.
    #[error(transparent)]
    Table(#[from] TableError),
    /// The stateless scheme's bound on its noise does not hold for some data.
    #[error(
        "the data makes column {0} too noisy, which only data built against the public masks does; \
         change a record that has bytes in it, or use the scheme onion"
    )]
    Contrived(usize),
}

impl Error {
    /// Refuses words that are not all below their prime.
    #[doc(hidden)]
    pub fn check_residues(prime: usize, words: &[u32]) -> Result<(), Self> {
        let index: Option<usize> = words.iter().position(|word| *word >= ive_config::PRIMES[prime]);
        index
            .map_or(Ok(()), |index: usize| Err(Self::Residue { prime, index, value: words[index] }))
    }

    /// Refuses a count that is not the expected one.
    #[doc(hidden)]
    pub fn check_shape(what: &'static str, expected: u64, found: usize) -> Result<(), Self> {
        let found: u64 = found as u64;
        if found == expected { Ok(()) } else { Err(Self::Shape { what, expected, found }) }
    }
}
