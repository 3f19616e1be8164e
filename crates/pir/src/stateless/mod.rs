//! A scheme whose whole answer is one matrix product. The server keeps nothing for a client, and a
//! client downloads nothing beforehand. `docs/stateless.md` explains it from nothing.
//!
//! It is SimplePIR with a query that has a ring's structure. SimplePIR's hint is replaced by the
//! packing of InsPIRe (ePrint 2025/1352), and SandwichPIR (ePrint 2026/1816) showed that this packing
//! is a matrix product too. All is modulo q, the product of the two largest primes, and τ is X → X^5.
//!
//! - The database is a matrix D with a row for each slot. Its columns come in *groups* of N/2.
//! - A query has the coefficients of a·s + e + Δ·u for each *block* of N rows, where u is 1 at the
//!   wanted row, and then those of three keys w·s + e + g·τ(s). The masks a and w are public and fixed.
//! - D's product with the first part is Δ times the wanted row, plus a term in s. Each group has 3N
//!   more rows, whose product with the keys turns that term into A·s for one polynomial A: its *mask*.
//! - The response is the product and the masks. The client subtracts A·s, and rounds.
//!
//! ```
//! use ive_pir::stateless::{Secret, Stateless};
//! use ive_pir::{Layout, Protocol, Randomness, Scheme};
//!
//! // This ring is far too small to hide anything.
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8"])?;
//! let layout = Layout::of_scheme(Scheme::Stateless, &config, 20, 5)?;
//! let database = Stateless::prepare(&layout, std::io::Cursor::new(b"zero one  two  three"))?;
//!
//! let (decoder, request) = Secret::new(&layout, Randomness::from_os()?)?.query(3)?;
//! let responses = Stateless::answer(&database, &[request])?;
//! assert_eq!(decoder.decode(&responses[0])?.bytes, b"three");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod client;
mod database;
mod messages;
mod noise;
mod packing;
mod ring;
mod server;
mod shape;

use std::io::{Read, Seek};
use std::ops::Range;

pub use client::{Client, Decoder, Secret};
pub use database::Database;
pub use messages::{Request, Response};
pub(crate) use shape::Sizes;

use crate::protocol::read_all;
use crate::{Error, Layout, Protocol, Randomness, Record};

/// Which of [`ive_config::PRIMES`] make up q.
pub const PRIMES: Range<usize> = 2..4;

/// The scheme, with its plain server.
pub enum Stateless {}

impl Protocol for Stateless {
    type Database = Database;
    type Client = Client;
    type Request = Request;
    type Response = Response;

    fn prepare(layout: &Layout, file: impl Read + Seek) -> Result<Database, Error> {
        Database::new(layout, &read_all(file)?)
    }

    fn client(database: &Database, randomness: Randomness) -> Result<Client, Error> {
        Ok(Client::new(database.layout(), randomness))
    }

    fn request(client: &mut Client, index: u64) -> Result<Request, Error> {
        client.request(index)
    }

    fn answer(database: &Database, requests: &[Request]) -> Result<Vec<Response>, Error> {
        crate::split::answer_whole::<Self>(database, requests)
    }

    fn decode(client: &Client, _: u64, response: &Response) -> Result<Record, Error> {
        client.decode(response)
    }
}

pub(crate) mod internal {
    pub use super::client::{decrypt, noise};
    pub use super::database::{Group, OFFSET, entries};
    pub use super::messages::{MASK_BITS, Rounded};
    pub use super::noise::{check_packing, deviation};
    pub use super::packing::{DIGITS, digits, rounded_mask};
    pub use super::ring::{block_mask, centred, key_mask, tau};
    pub use super::shape::{Matrix, PANEL};
}
