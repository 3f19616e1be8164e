//! The paper's main scheme: its client, and the plain form of its server.

mod client;
mod col_tor;
mod database;
mod expand_query;
mod messages;
mod noise;
mod server;
mod shape;

use std::io::{Read, Seek};

pub use client::Client;
pub use col_tor::col_tor;
pub use expand_query::expand_query;
pub use messages::{PublicKeys, Request};
pub use server::answer;

pub use client::{public_keys, query};
pub use database::coefficients;
pub use messages::evk_exponent;
use noise::check_noise;
pub use noise::{SPARE_BITS, response_bits, response_deviation};
pub(crate) use shape::Sizes;
pub use shape::{NO_LATER_OPTIONS, has_later_options, later_options};

use crate::protocol::read_all;
use crate::{Database, Error, Layout, Protocol, Randomness, Record, Response};

/// The main scheme with its plain server: the reference for the hardware and for the fast server.
pub enum Onion {}

impl Protocol for Onion {
    type Database = Database;
    type Client = Client;
    type Request = Request;
    type Response = Response;

    fn prepare(layout: &Layout, file: impl Read + Seek) -> Result<Database, Error> {
        Database::new(layout, &read_all(file)?)
    }

    fn client(database: &Database, randomness: Randomness) -> Result<Client, Error> {
        Client::new(database.layout(), randomness)
    }

    fn request(client: &mut Client, index: u64) -> Result<Request, Error> {
        client.request(index)
    }

    fn answer(database: &Database, requests: &[Request]) -> Result<Vec<Response>, Error> {
        answer(database, requests, &mut ())
    }

    fn decode(client: &Client, index: u64, response: &Response) -> Result<Record, Error> {
        client.decode(index, response)
    }
}
