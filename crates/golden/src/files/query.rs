//! A query, with the ticket that its response carries back.

use std::io::Read;

use super::{Kind, Parameters, Reply, open, seal, seeded};
use crate::he::{Seed, Switched};
use crate::{Ciphertext, Error, Response};

/// Tells a client which key and which record a response is for, so that it need keep no state.
#[derive(Clone, Copy)]
pub(super) struct Ticket {
    /// The seed of the client's public keys.
    pub(super) key: Seed,
    /// The seed of the query's mask, which no other query has.
    pub(super) seed: Seed,
    /// The record's index, encrypted.
    pub(super) index: [u8; 8],
}

impl Ticket {
    pub(super) const BYTES: usize = size_of::<Self>();

    pub(super) fn take(body: &mut &[u8]) -> Self {
        Self { key: seeded::take(body), seed: seeded::take(body), index: seeded::take(body) }
    }

    pub(super) fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend([&self.key[..], &self.seed, &self.index].concat());
    }
}

/// A request for one record, without the keys.
pub struct Query {
    pub(super) parameters: Parameters,
    pub(super) ticket: Ticket,
    pub(super) ciphertext: Ciphertext,
}

impl Query {
    /// Reads a query file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let (parameters, body) =
            open(Kind::Query, file, |p| Ticket::BYTES + seeded::bytes_each(p))?;
        let mut body: &[u8] = &body;
        let ticket: Ticket = Ticket::take(&mut body);
        let ciphertext: Ciphertext =
            seeded::read(Kind::Query, &parameters, ticket.seed, body)?.swap_remove(0);
        Ok(Self { parameters, ticket, ciphertext })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Query, &self.parameters, |bytes: &mut Vec<u8>| {
            self.ticket.write(bytes);
            seeded::write(&self.ciphertext, bytes);
        })
    }

    /// What it was made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The server's response to this query, switched to a small modulus.
    pub fn reply(&self, response: &Response) -> Result<Reply, Error> {
        response.check(self.parameters.layout())?;
        let switch = |plane: &Ciphertext| Switched::new(plane, self.parameters.response_bits);
        let planes: Vec<Switched> = response.planes.iter().map(switch).collect();
        Ok(Reply { parameters: self.parameters.clone(), ticket: self.ticket, planes })
    }
}
