//! What passes between client and server.

use std::sync::Arc;

use ive_config::Pir;

use crate::{Ciphertext, Evk, Rgsw};

/// The keys that a server needs to expand one client's queries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicKeys {
    pub(crate) pir: Pir,
    pub(crate) evks: Vec<Evk>,
    pub(crate) conversion: Rgsw,
}

impl PublicKeys {
    /// One key for each level j of the expansion tree, with r = N/2^j + 1.
    pub fn evks(&self) -> &[Evk] {
        &self.evks
    }

    /// RGSW(−s). Its external product with row ℓ + k of an RGSW ciphertext is row k.
    pub fn conversion(&self) -> &Rgsw {
        &self.conversion
    }
}

/// One client's part of a batch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// The client's keys, which all of its requests share.
    pub keys: Arc<PublicKeys>,
    /// The packed query: coefficient i becomes leaf i.
    pub query: Ciphertext,
}

/// The server's answer to one request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Response {
    /// One ciphertext for each plane.
    pub planes: Vec<Ciphertext>,
}
