//! What this server does for each scheme.

use std::io::{Read, Seek};
use std::ops::Range;

use ive_pir::{
    Client, Error, Layout, Piece, Protocol, Randomness, Record, Request, Response, Scheme, Split,
};
use ive_store::Parameters;
use ive_store::internal::{Encoder, Encoders};

use crate::{Prepared, Vectors, onion, stateless};

/// Is told each further fraction of the work that is done.
pub type Progress<'a> = dyn Fn(f64) + Sync + 'a;

/// A scheme that has a fast server. Each method gives the bits of its namesake in [`Split`], and
/// runs on rayon's threads.
pub trait Fast: Split {
    /// For each request, the response of each piece of these columns.
    fn answer_fast(
        database: &Prepared,
        columns: Range<usize>,
        requests: &[Self::Request],
        vectors: Vectors,
        progress: &Progress,
    ) -> Result<Vec<Vec<Self::Response>>, Error>;

    /// The response to `request`, from its pieces.
    fn merge_fast(
        layout: &Layout,
        request: &Self::Request,
        pieces: Vec<Piece<Self::Response>>,
        vectors: Vectors,
    ) -> Result<Self::Response, Error>;
}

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

impl Encoders for Tuned {
    fn encoder(layout: &Layout, version: u32) -> Box<dyn Encoder> {
        match layout.scheme() {
            Scheme::Stateless => Box::new(stateless::Columns::new(layout)),
            _ => Box::new(onion::Polys::new(layout, version)),
        }
    }
}
