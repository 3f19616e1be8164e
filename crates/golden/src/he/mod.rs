//! BFV and RGSW encryption, and the two operations that a server runs on them.

mod ciphertext;
mod keys;
mod random;
mod secret;

pub use ciphertext::Ciphertext;
pub use keys::{Evk, Rgsw};
pub use random::Randomness;
pub(crate) use random::SIGMA;
pub(crate) use secret::scale;
pub use secret::{Decrypted, SecretKey};
