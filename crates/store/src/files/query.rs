//! A query, with the ticket that its response carries back.

use std::fmt;
use std::io::Read;

use super::ticket::Ticket;
use ive_file_error::Kind;
use ive_pir::Error;
use ive_pir::internal::Seed;

use super::{Parameters, Reply, open, seal};

/// Tells one client's keys from another's. It is public, and is in each of that client's queries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyName(pub(crate) Seed);

/// In hexadecimal.
impl fmt::Display for KeyName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte: &u8| write!(formatter, "{byte:02x}"))
    }
}

/// A request for one record, without the keys.
#[derive(Clone)]
pub struct Query {
    pub(crate) parameters: Parameters,
    pub(crate) ticket: Ticket,
    pub(crate) body: Vec<u8>,
}

impl Query {
    /// Reads a query file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let opened = open(Kind::Query, file, |version, p| {
            Ticket::bytes(version) + p.format().query_bytes(p)
        })?;
        let (parameters, mut body): (Parameters, &[u8]) =
            (opened.parameters.clone(), opened.body());
        let ticket: Ticket = Ticket::take(opened.version, &mut body);
        parameters.format().check_query(&parameters, body)?;
        Ok(Self { parameters, ticket, body: body.to_vec() })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(
            Kind::Query,
            self.ticket.version(&self.parameters),
            &self.parameters,
            |bytes: &mut Vec<u8>| {
                self.ticket.write(bytes);
                bytes.extend(&self.body);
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
    #[doc(hidden)]
    pub fn readdressed(mut self, parameters: &Parameters, data_bytes: u64) -> Result<Self, Error> {
        parameters.check_scheme(Kind::Query, &self.parameters)?;
        parameters.check_identity(Kind::Query, &self.parameters)?;
        self.ticket.set_data_bytes(data_bytes);
        if self.ticket.is_authenticated() {
            parameters.check_query(&self.parameters)?;
        } else {
            // Such a client decodes only what has its own parameters.
            parameters.check(Kind::Query, &self.parameters)?;
        }
        // A client that knows of no name gets a response with none.
        let mut parameters: Parameters = parameters.clone();
        parameters.identity = self.parameters.identity;
        Ok(Self { parameters, ..self })
    }

    /// Its response, with this body.
    pub(crate) fn answered(&self, body: Vec<u8>) -> Reply {
        Reply { parameters: self.parameters.clone(), ticket: self.ticket, body }
    }
}
