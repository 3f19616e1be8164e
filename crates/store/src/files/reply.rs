//! A response on its way to the client.

use std::io::Read;

use super::ticket::Ticket;
use super::{Parameters, Query, open, seal};
use ive_file_error::{FileError, Kind};
use ive_pir::Error;

/// A response at a small modulus, with its query's ticket.
pub struct Reply {
    pub(super) parameters: Parameters,
    pub(super) ticket: Ticket,
    pub(super) body: Vec<u8>,
}

impl Reply {
    /// Reads a response file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let length = |version, p: &Parameters| Ticket::bytes(version) + p.format().reply_bytes(p);
        let opened = open(Kind::Response, file, length)?;
        let mut body: &[u8] = opened.body();
        let ticket: Ticket = Ticket::take(opened.version, &mut body);
        Ok(Self { parameters: opened.parameters.clone(), ticket, body: body.to_vec() })
    }

    /// Those of the database that answered it.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// Refuses the response to any other query.
    pub fn check_query(&self, query: &Query) -> Result<(), Error> {
        if self.ticket.is_copy_of(&query.ticket) {
            Ok(())
        } else {
            Err(FileError::OtherQuery.into())
        }
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(
            Kind::Response,
            self.ticket.version(&self.parameters),
            &self.parameters,
            |bytes: &mut Vec<u8>| {
                self.ticket.write(bytes);
                bytes.extend(&self.body);
            },
        )
    }
}
