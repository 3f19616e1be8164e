//! KsPIR, from Luo, Liu and Wang, "Faster FHE-Based Single-Server Private Information Retrieval".
//!
//! The database is a stack of N × N/2 matrices of slot values modulo 65537. A query is a one-hot
//! vector, which picks a column of each by a baby-step giant-step product, and an RGSW monomial,
//! which picks some coefficients of each result. Packing joins those in one ciphertext.
//! `docs/schemes.md` has the parameters and the noise.

mod client;
mod database;
mod server;
mod shape;
mod slots;

use std::io::{Read, Seek};
use std::sync::Arc;

pub(crate) use shape::Sizes;
pub use shape::{Round, rotation, round};

use crate::protocol::read_all;
use crate::{
    Ciphertext, Database, Error, Evk, Layout, Protocol, Randomness, Record, Response, Rgsw,
    SecretKey,
};

/// The plaintext modulus. It is 1 modulo 2N, so a polynomial has N slots.
const PLAIN_MODULUS: u32 = 65_537;

/// The scheme.
pub enum KsPir {}

/// A holder of a secret key, who retrieves records from databases of one layout.
pub struct Client {
    layout: Layout,
    secret: SecretKey,
    keys: Arc<[Evk]>,
    randomness: Randomness,
}

/// One client's part of a batch.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// A key for each level of the tree of baby steps, then one for each [`Round`].
    pub keys: Arc<[Evk]>,
    /// The one-hot vector, in both rows of slots.
    pub query: Ciphertext,
    /// RGSW(X^−w), which moves the wanted coefficients to where packing keeps them.
    pub selector: Rgsw,
}

impl Protocol for KsPir {
    type Database = Database;
    type Client = Client;
    type Request = Request;
    type Response = Response;

    fn prepare(layout: &Layout, file: impl Read + Seek) -> Result<Database, Error> {
        database::prepare(layout, &read_all(file)?)
    }

    fn client(database: &Database, randomness: Randomness) -> Result<Client, Error> {
        Client::new(database.layout(), randomness)
    }

    fn request(client: &mut Client, index: u64) -> Result<Request, Error> {
        client.request(index)
    }

    fn answer(database: &Database, requests: &[Request]) -> Result<Vec<Response>, Error> {
        crate::split::answer_whole::<Self>(database, requests)
    }

    fn decode(client: &Client, index: u64, response: &Response) -> Result<Record, Error> {
        client.decode(index, response)
    }
}
