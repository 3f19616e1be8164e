//! BFV and RGSW encryption, and the two operations that a server runs on them.

mod ciphertext;
mod keys;
mod masks;
mod random;
mod secret;
mod switched;

pub use ciphertext::Ciphertext;
pub use keys::{Evk, Rgsw};
pub use masks::{Masks, Seed};
pub use random::Randomness;
pub(crate) use random::{DEVIATIONS, SECRET_VARIANCE, SIGMA, log2_tail};
pub(crate) use secret::scale;
pub use secret::{Decrypted, SecretKey};
pub use switched::Switched;
