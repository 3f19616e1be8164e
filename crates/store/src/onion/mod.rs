//! The files of the paper's main scheme.

mod client;
mod keys;
mod parameters;
mod polys;
mod seeded;
mod stripes;

use ive_file_error::{FileError, Kind};
use ive_pir::internal::{Switched, pack, record, unpack};
use ive_pir::{Error, Layout, Record, Response, Scheme, SecretKey};

use crate::database::Arrangement;
use crate::files::{Field, Named};
use crate::format::Format;
use crate::{Parameters, Query, Reply};
pub use keys::Keys;
pub(crate) use parameters::NAMED_VERSION;
pub use polys::from_stored_order;
pub use stripes::{Stripe, Stripes};

pub(crate) struct Files;

impl Format for Files {
    fn version(&self, own: &Parameters) -> u32 {
        parameters::version(own)
    }

    fn fields(&self, version: u32) -> &'static [Field] {
        parameters::fields(version)
    }

    fn values(&self, own: &Parameters) -> Vec<u64> {
        parameters::values(own).into()
    }

    fn decode(&self, stated: &[u64]) -> Result<Parameters, String> {
        parameters::decode(stated)
    }

    fn settings(&self, own: &Parameters) -> Vec<String> {
        parameters::settings(own)
    }

    fn addressing(&self, layout: &Layout) -> Vec<Named> {
        parameters::addressing(layout)
    }

    fn whitening(&self, layout: &Layout) -> u64 {
        layout.config().pir().whitening as u64
    }

    fn response_bits(&self, layout: &Layout) -> usize {
        ive_pir::internal::onion::response_bits(layout)
    }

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
        self.parameters.layout().require(Scheme::Onion)?;
        response.check(self.parameters.layout())?;
        let mut body: Vec<u8> = Vec::new();
        for plane in &response.planes {
            let Switched { bits, a, b } = Switched::new(plane, self.parameters.response_bits);
            pack(a.into_iter().chain(b), bits, &mut body);
        }
        Ok(self.answered(body))
    }
}
