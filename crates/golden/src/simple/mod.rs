//! SimplePIR, from Henzinger et al., "One Server for the Price of Two".
//!
//! The database is a matrix D with a row for each slot, and its hint is Dᵀ·A for a public random A.
//! A query is the Regev encryption A·s + e + Δ·u of a one-hot u, and the answer is Dᵀ times that.
//! All is modulo the first of the chip's primes. `docs/schemes.md` has the parameters and the noise.

mod client;
mod database;
mod shape;

use std::io::{Read, Seek};

pub use client::Client;
pub use database::Database;
pub(crate) use shape::{margin_bits, shape};

use crate::protocol::read_all;
use crate::ring::{MODULI, Modulus};
use crate::{Error, Layout, Protocol, Randomness, Record};

/// Which of [`ive_config::PRIMES`] is the modulus q.
pub const PRIME: usize = 0;

/// The length n of a secret, and the words of the hint for each column.
pub const DIMENSION: usize = 1024;

const Q: Modulus = MODULI[PRIME];

/// The scheme. A request has a residue for each row, and a response one for each column.
pub enum Simple {}

impl Protocol for Simple {
    type Database = Database;
    type Client = Client;
    type Request = Vec<u32>;
    type Response = Vec<u32>;

    fn prepare(layout: &Layout, file: impl Read + Seek) -> Result<Database, Error> {
        Database::new(layout, &read_all(file)?)
    }

    fn client(database: &Database, randomness: Randomness) -> Result<Client, Error> {
        Ok(Client::new(database.published(), randomness))
    }

    fn request(client: &mut Client, index: u64) -> Result<Vec<u32>, Error> {
        client.request(index)
    }

    fn answer(database: &Database, requests: &[Vec<u32>]) -> Result<Vec<Vec<u32>>, Error> {
        requests.iter().map(|request: &Vec<u32>| database.answer(request)).collect()
    }

    fn decode(client: &Client, index: u64, response: &Vec<u32>) -> Result<Record, Error> {
        client.decode(index, response)
    }
}
