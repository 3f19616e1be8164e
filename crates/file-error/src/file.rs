//! Why a file is refused.

use super::Kind;

/// Why a file is refused. Each message names the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    /// It has another magic number.
    #[error(
        "it is {}not a {expected}; use one from `ive {}`",
        found.map_or(String::new(), |kind: Kind| format!("a {kind}, ")),
        expected.command()
    )]
    Kind {
        /// What it should be.
        expected: Kind,
        /// What it is, if it is ours.
        found: Option<Kind>,
    },
    /// Its version is not one that this release reads.
    #[error("the {0} has format version {1}, which this release does not read; upgrade ive")]
    Version(Kind, u32),
    /// It ends early.
    #[error("the {kind} is truncated: it has {found} bytes and needs {needed}; copy it again")]
    Truncated {
        /// What it is.
        kind: Kind,
        /// Its length.
        found: u64,
        /// The least that it could have.
        needed: u128,
    },
    /// Its bytes are not those that were written.
    #[error("the {0} is corrupt: {1}; copy it again")]
    Corrupt(Kind, String),
    /// It is for another database.
    #[error(
        "the {kind} was made for other parameters: its {name} is {found}, not {expected}; start \
         again from this database's parameter file"
    )]
    Mismatch {
        /// What it is.
        kind: Kind,
        /// The first parameter that differs.
        name: &'static str,
        /// Its value in the file.
        found: u64,
        /// The value in use.
        expected: u64,
    },
    /// It belongs to another client's key.
    #[error(
        "the {0} belongs to another key; use the files of the `ive keygen` that made its query"
    )]
    WrongKey(Kind),
    /// A response is whole, but its contents are noise.
    #[error(
        "the response does not decrypt: the server computed it wrongly; do not tell the server or \
         repeat the query, and make new keys"
    )]
    Garbled,
    /// A query cannot be answered, since the database's records have moved.
    #[error(
        "the query was made for other parameters: its {name} is {found}, not {expected}; ask again \
         with `ive query --params` and this database's parameter file"
    )]
    Outdated {
        /// The first parameter that differs.
        name: &'static str,
        /// Its value in the query.
        found: u64,
        /// The database's.
        expected: u64,
    },
    /// A response's ticket is not one that the client made.
    #[error(
        "the response does not decrypt: its ticket was altered; do not tell the server, and make new keys"
    )]
    Forged,
    /// It was made for a table of another identity.
    #[error("the {0} was made for another table; start again from this table's parameter file")]
    OtherTable(Kind),
    /// A response is not to the query that it was expected for.
    #[error("the response is to another query; decode the response to this one")]
    OtherQuery,
}
