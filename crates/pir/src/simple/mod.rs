//! SimplePIR, from Henzinger et al., "One Server for the Price of Two".
//!
//! The database is a matrix D with a row for each slot, and its hint is Dᵀ·A for a public random A.
//! A query is the Regev encryption A·s + e + Δ·u of a one-hot u, and the answer is Dᵀ times that.
//! All is modulo the first of the chip's primes. `docs/schemes.md` has the parameters and the noise.

mod client;
mod database;
mod shape;

use std::io::{Read, Seek};
use std::ops::Range;

pub use client::Client;
pub use database::Database;
pub(crate) use shape::Sizes;

use crate::protocol::read_all;
use crate::ring::{MODULI, Modulus};
use crate::{Error, Layout, Piece, Protocol, Randomness, Record, Split};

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
        crate::split::answer_whole::<Self>(database, requests)
    }

    fn decode(client: &Client, index: u64, response: &Vec<u32>) -> Result<Record, Error> {
        client.decode(index, response)
    }
}

impl Split for Simple {
    fn layout(database: &Database) -> &Layout {
        database.layout()
    }

    fn check_request(layout: &Layout, request: &Vec<u32>) -> Result<(), Error> {
        database::check(layout, request)
    }

    fn check_piece(_: &Layout, Piece { columns, response }: &Piece<Vec<u32>>) -> Result<(), Error> {
        Error::check_shape("words in a response", columns.len() as u64, response.len())
    }

    fn cut(_: &Layout, columns: Range<usize>) -> Vec<Range<usize>> {
        crate::split::whole(columns)
    }

    fn answer_columns(
        database: &Database,
        columns: Range<usize>,
        requests: &[Vec<u32>],
    ) -> Result<Vec<Vec<Vec<u32>>>, Error> {
        let cut: Vec<Range<usize>> = Self::cut(database.layout(), columns);
        let answer =
            |request| cut.iter().map(|own| database.answer(own.clone(), request)).collect();
        requests.iter().map(Vec::as_slice).map(answer).collect()
    }

    fn merge(_: &Layout, _: &Vec<u32>, pieces: Vec<Piece<Vec<u32>>>) -> Result<Vec<u32>, Error> {
        Ok(pieces.into_iter().flat_map(|piece: Piece<Vec<u32>>| piece.response).collect())
    }
}
