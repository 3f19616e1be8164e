//! A client's public keys.

use std::io::Read;
use std::sync::Arc;

use ive_config::{Gadget, Pir};

use super::{FileError, Kind, Parameters, Query, open, seal, seeded};
use crate::he::Seed;
use crate::onion::evk_exponent;
use crate::{Ciphertext, Error, Evk, Layout, PublicKeys, Request, Rgsw};

/// What a server needs to answer one client's queries.
pub struct Keys {
    pub(super) parameters: Parameters,
    /// It makes the keys' masks, and names the client's key in all its files.
    pub(super) seed: Seed,
    pub(super) keys: Arc<PublicKeys>,
}

impl Keys {
    /// Reads a public key file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let (parameters, body) = open(Kind::Keys, file, |parameters: &Parameters| {
            let layout: &Layout = parameters.layout();
            let count: usize = layout.key_rows() + 2 * layout.config().pir().conversion().length;
            size_of::<Seed>() + count * seeded::bytes_each(parameters)
        })?;
        let (mut body, layout): (&[u8], &Layout) = (&body, parameters.layout());
        let seed: Seed = seeded::take(&mut body);
        let mut rows = seeded::read(Kind::Keys, &parameters, seed, body)?.into_iter();
        let pir @ Pir { digits, .. } = *layout.config().pir();
        let evk = |level: usize| -> Evk {
            let (r, gadget): (usize, Gadget) =
                (evk_exponent(layout, level), layout.gadget_at(level));
            Evk { r, gadget, digits, rows: rows.by_ref().take(gadget.length).collect() }
        };
        let evks: Vec<Evk> = (0..layout.levels()).map(evk).collect();
        let conversion = Rgsw { gadget: pir.conversion(), digits, rows: rows.collect() };
        Ok(Self { parameters, seed, keys: Arc::new(PublicKeys { pir, evks, conversion }) })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Keys, &self.parameters, |bytes: &mut Vec<u8>| {
            bytes.extend(self.seed);
            let rows = self.keys.evks.iter().flat_map(Evk::rows).chain(self.keys.conversion.rows());
            rows.for_each(|row: &Ciphertext| seeded::write(row, bytes));
        })
    }

    /// What they were made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// A query with these keys, unless another client made it.
    pub fn request(&self, query: &Query) -> Result<Request, Error> {
        self.parameters.check(Kind::Query, &query.parameters)?;
        if query.ticket.key != self.seed {
            return Err(FileError::WrongKey(Kind::Query).into());
        }
        Ok(Request { keys: Arc::clone(&self.keys), query: query.ciphertext.clone() })
    }
}
