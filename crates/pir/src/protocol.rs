//! The steps that every scheme has.

use std::io::{Read, Seek};

use crate::{Error, Layout, Randomness};

/// A retrieved record.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// The record, at its true length.
    pub bytes: Vec<u8>,
    /// log2 of the noise budget over the largest noise in the response.
    pub noise_margin_bits: f64,
}

/// The point of refusal: a client takes a response for garbage if its noise passes this share of the
/// budget. Garbage of n coefficients stays within it with a chance of (15/16)^n.
pub const ACCEPTED_NOISE: f64 = 15.0 / 16.0;

impl Record {
    /// Whether its noise is within [`ACCEPTED_NOISE`].
    #[doc(hidden)]
    pub fn is_quiet(&self) -> bool {
        // Noise can be at the very point, and the logarithm's rounding must not push it over.
        (-self.noise_margin_bits).exp2() <= ACCEPTED_NOISE * (1.0 + 1e-12)
    }
}

/// The steps of a retrieval, for code that serves any scheme.
pub trait Protocol {
    /// A file, prepared for the server.
    type Database: Sync;
    /// A holder of secrets.
    type Client: Send + Sync;
    /// All that the server gets from a client for one record.
    type Request: Send + Sync;
    /// The server's answer to it.
    type Response: PartialEq + Sync;

    /// Prepares a file, which must have the layout's length.
    fn prepare(layout: &Layout, file: impl Read + Seek) -> Result<Self::Database, Error>;

    /// A new client. It takes from the database only what a server publishes.
    fn client(database: &Self::Database, randomness: Randomness) -> Result<Self::Client, Error>;

    /// A fresh request for a record.
    fn request(client: &mut Self::Client, index: u64) -> Result<Self::Request, Error>;

    /// Answers a batch, in order.
    fn answer(
        database: &Self::Database,
        requests: &[Self::Request],
    ) -> Result<Vec<Self::Response>, Error>;

    /// The record in the response to the client's latest request, which was for `index`.
    fn decode(
        client: &Self::Client,
        index: u64,
        response: &Self::Response,
    ) -> Result<Record, Error>;
}

/// All of a file.
pub(crate) fn read_all(mut file: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes: Vec<u8> = Vec::new();
    file.read_to_end(&mut bytes).map_err(Error::Read)?;
    Ok(bytes)
}
