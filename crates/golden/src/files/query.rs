//! A query, with the ticket that its response carries back.

use std::io::Read;

use super::ticket::Ticket;
use super::{KeyName, Parameters, Reply, open, seal, seeded};
use crate::error::Kind;
use crate::he::Switched;
use crate::{Ciphertext, Error, Response};

/// A request for one record, without the keys.
pub struct Query {
    pub(super) parameters: Parameters,
    pub(super) ticket: Ticket,
    pub(super) ciphertext: Ciphertext,
}

impl Query {
    /// Reads a query file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let opened =
            open(Kind::Query, file, |version, p| Ticket::bytes(version) + seeded::bytes_each(p))?;
        let (parameters, mut body): (Parameters, &[u8]) =
            (opened.parameters.clone(), opened.body());
        let ticket: Ticket = Ticket::take(opened.version, &mut body);
        let ciphertext: Ciphertext =
            seeded::read(Kind::Query, &parameters, ticket.seed, body)?.swap_remove(0);
        Ok(Self { parameters, ticket, ciphertext })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(
            Kind::Query,
            self.ticket.version(&self.parameters),
            &self.parameters,
            |bytes: &mut Vec<u8>| {
                self.ticket.write(bytes);
                seeded::write(&self.ciphertext, bytes);
            },
        )
    }

    /// What it was made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The name of the keys that it needs.
    pub fn key_name(&self) -> KeyName {
        KeyName(self.ticket.key)
    }

    /// The same query to a database of these parameters and `data_bytes`, if it means the same there.
    pub(crate) fn readdressed(
        mut self,
        parameters: &Parameters,
        data_bytes: u64,
    ) -> Result<Self, Error> {
        self.ticket.set_data_bytes(data_bytes);
        if self.ticket.is_authenticated() {
            parameters.check_query(&self.parameters)?;
        } else {
            // Such a client decodes only what has its own parameters.
            parameters.check(Kind::Query, &self.parameters)?;
        }
        Ok(Self { parameters: parameters.clone(), ..self })
    }

    /// The server's response to this query, switched to a small modulus.
    pub fn reply(&self, response: &Response) -> Result<Reply, Error> {
        response.check(self.parameters.layout())?;
        let switch = |plane: &Ciphertext| Switched::new(plane, self.parameters.response_bits);
        let planes: Vec<Switched> = response.planes.iter().map(switch).collect();
        Ok(Reply { parameters: self.parameters.clone(), ticket: self.ticket, planes })
    }
}
