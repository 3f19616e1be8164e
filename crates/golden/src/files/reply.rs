//! A response on its way to the client.

use std::io::Read;

use super::ticket::Ticket;
use super::{Parameters, open, seal};
use crate::error::Kind;
use crate::he::Switched;
use crate::{Error, bits};

/// A response at a small modulus, with its query's ticket.
pub struct Reply {
    pub(super) parameters: Parameters,
    pub(super) ticket: Ticket,
    pub(super) planes: Vec<Switched>,
}

impl Reply {
    /// Reads a response file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let opened =
            open(Kind::Response, file, |version, Parameters { layout, response_bits, .. }| {
                Ticket::bytes(version)
                    + layout.planes() * 2 * layout.config().degree() / 8 * response_bits
            })?;
        let (parameters, mut body): (Parameters, &[u8]) =
            (opened.parameters.clone(), opened.body());
        let (ticket, bits): (Ticket, usize) =
            (Ticket::take(opened.version, &mut body), parameters.response_bits);
        let mut words = bits::unpack(body, bits);
        let mut poly = || words.by_ref().take(parameters.layout().config().degree()).collect();
        let planes: Vec<Switched> = (0..parameters.layout().planes())
            .map(|_| Switched { bits, a: poly(), b: poly() })
            .collect();
        Ok(Self { parameters, ticket, planes })
    }

    /// Those of the database that answered it.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(
            Kind::Response,
            self.ticket.version(&self.parameters),
            &self.parameters,
            |bytes: &mut Vec<u8>| {
                self.ticket.write(bytes);
                for Switched { bits, a, b } in &self.planes {
                    bits::pack(a.iter().chain(b).copied(), *bits, bytes);
                }
            },
        )
    }
}
