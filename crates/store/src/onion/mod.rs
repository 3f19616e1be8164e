//! The files of the paper's main scheme.

mod client;
mod keys;
mod polys;
mod seeded;
mod stripes;

use ive_file_error::{FileError, Kind};
use ive_pir::internal::{Switched, pack, record, unpack};
use ive_pir::{Error, Layout, Record, Response, SecretKey};

use crate::database::Arrangement;
use crate::format::Format;
use crate::{Parameters, Query, Reply};
pub use keys::Keys;
pub use polys::from_stored_order;
pub use stripes::{Stripe, Stripes};

pub(crate) struct Files;

impl Format for Files {
    fn query_bytes(&self, parameters: &Parameters) -> usize {
        seeded::bytes_each(parameters)
    }

    fn check_query(&self, parameters: &Parameters, body: &[u8]) -> Result<(), FileError> {
        seeded::check(Kind::Query, parameters, body)
    }

    fn reply_bytes(&self, Parameters { layout, response_bits, .. }: &Parameters) -> usize {
        layout.planes() * 2 * layout.config().degree() / 8 * response_bits
    }

    fn decrypt(
        &self,
        Parameters { layout, response_bits, .. }: &Parameters,
        key: &SecretKey,
        index: u64,
        body: &[u8],
    ) -> Result<Record, Error> {
        let mut words = unpack(body, *response_bits);
        let mut poly = || words.by_ref().take(layout.config().degree()).collect();
        let planes =
            (0..layout.planes()).map(|_| Switched { bits: *response_bits, a: poly(), b: poly() });
        let plain_bits: usize = layout.config().pir().plain_bits;
        record(layout, index, planes.map(|plane| key.decrypt_switched(&plane, plain_bits)))
    }

    fn arrangement(&self, layout: &Layout, version: u32) -> Box<dyn Arrangement> {
        Box::new(Stripes::of(layout, version))
    }
}

impl Query {
    /// The server's response to this query, switched to a small modulus.
    pub fn reply(&self, response: &Response) -> Result<Reply, Error> {
        response.check(self.parameters.layout())?;
        let mut body: Vec<u8> = Vec::new();
        for plane in &response.planes {
            let Switched { bits, a, b } = Switched::new(plane, self.parameters.response_bits);
            pack(a.into_iter().chain(b), bits, &mut body);
        }
        Ok(self.answered(body))
    }
}
