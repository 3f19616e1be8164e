//! Naming a cached result after what it was made from.

use sha2::{Digest, Sha256};

/// SHA-256, in hexadecimal, of a list of texts.
pub fn digest<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let mut hash: Sha256 = Sha256::new();
    for text in texts {
        hash.update((text.len() as u64).to_le_bytes());
        hash.update(text);
    }
    format!("{:x}", hash.finalize())
}
