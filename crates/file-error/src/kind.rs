//! The kinds of file, and their magic numbers.

use std::fmt;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// What a client must know of a database.
    Parameters,
    /// A prepared database.
    Database,
    /// A secret key.
    Secret,
    /// Public keys.
    Keys,
    /// A query.
    Query,
    /// A response.
    Response,
}

/// Each kind, with its magic number, its name and the command that makes it.
const KINDS: [(Kind, &[u8; 8], &str, &str); 6] = [
    (Kind::Parameters, b"IVEPARM\0", "parameter file", "prepare"),
    (Kind::Database, b"IVEDATA\0", "prepared database", "prepare"),
    (Kind::Secret, b"IVESKEY\0", "secret key", "keygen"),
    (Kind::Keys, b"IVEPKEY\0", "public key file", "keygen"),
    (Kind::Query, b"IVEQURY\0", "query", "query"),
    (Kind::Response, b"IVERESP\0", "response", "answer"),
];

impl Kind {
    /// The kind of a file that starts with `bytes`, whatever its version.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        KINDS.into_iter().find(|(_, magic, ..)| bytes.starts_with(*magic)).map(|(kind, ..)| kind)
    }

    /// The bytes that start such a file.
    pub fn magic(self) -> &'static [u8; 8] {
        KINDS[self as usize].1
    }

    pub(super) fn command(self) -> &'static str {
        KINDS[self as usize].3
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(KINDS[*self as usize].2)
    }
}
