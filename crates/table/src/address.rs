//! How a client names a record.

use std::borrow::Cow;

use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

/// A record's number, or the hash of its key. It has one size, so it gives away no key's length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Address(pub u128);

impl Address {
    /// The record with this number, from 0.
    pub fn of_index(index: u64) -> Self {
        Self(index.into())
    }

    /// The row with this key. Case matters; spaces around it, and how its accents are encoded, do not.
    ///
    /// [`Buckets::address`](crate::Buckets::address) is right for lists and tables that ignore case too.
    pub fn of_key(key: &str) -> Self {
        let digest: [u8; 32] = Sha256::digest(canonical(key).as_bytes()).into();
        Self(u128::from_le_bytes(digest.as_chunks().0[0]))
    }

    /// The low 64 bits: all of a number, and the part of a hash that picks the bucket.
    pub fn index(self) -> u64 {
        self.0 as u64
    }
}

/// `text` without the spaces and byte-order marks around it.
pub(crate) fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}')
}

/// The same in Unicode's composed form.
pub(crate) fn canonical(text: &str) -> Cow<'_, str> {
    let text: &str = trimmed(text);
    if text.is_ascii() { text.into() } else { text.nfc().collect::<String>().into() }
}
