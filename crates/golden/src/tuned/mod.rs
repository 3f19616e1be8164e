//! The main scheme's fast server. It returns the plain server's bits.
//!
//! Its loops are written once, over a few vector operations, and compiled for each instruction set.
//! Inside it, a polynomial is its limbs one after another, each in bit-reversed NTT order, and a
//! ciphertext is a and then b. After a modulus switch, the first prime has no limb.

mod digits;
mod encode;
mod field;
mod ntt;
mod row_sel;
mod server;
mod store;
mod switch;
mod trees;
mod words;

use std::io::{Read, Seek};

pub use store::{Changes, Prepared, Update};

use crate::files::Parameters;
use crate::{Client, Error, Layout, Protocol, Randomness, Record, Request, Response, Vectors};

/// The main scheme with its fast server.
pub enum Tuned {}

impl Protocol for Tuned {
    type Database = Prepared;
    type Client = Client;
    type Request = Request;
    type Response = Response;

    fn prepare(layout: &Layout, file: impl Read + Seek) -> Result<Prepared, Error> {
        Prepared::new(&Parameters::new(layout)?, file)
    }

    fn client(database: &Prepared, randomness: Randomness) -> Result<Client, Error> {
        Client::new(database.parameters().layout(), randomness)
    }

    fn request(client: &mut Client, index: u64) -> Result<Request, Error> {
        client.request(index)
    }

    fn answer(database: &Prepared, requests: &[Request]) -> Result<Vec<Response>, Error> {
        database.answer(requests, Vectors::best(), &|_| ())
    }

    fn decode(client: &Client, index: u64, response: &Response) -> Result<Record, Error> {
        client.decode(index, response)
    }
}
