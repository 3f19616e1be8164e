//! A client's public keys.

use std::io::Read;
use std::sync::Arc;

use ive_config::Pir;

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
        let evk_rows = |layout: &Layout| layout.levels() * layout.config().pir().expand.length;
        let (parameters, body) = open(Kind::Keys, file, |parameters: &Parameters| {
            let layout: &Layout = parameters.layout();
            let count: usize = evk_rows(layout) + 2 * layout.config().pir().rgsw.length;
            size_of::<Seed>() + count * seeded::bytes_each(parameters)
        })?;
        let (mut body, layout): (&[u8], &Layout) = (&body, parameters.layout());
        let seed: Seed = seeded::take(&mut body);
        let mut rows: Vec<Ciphertext> = seeded::read(Kind::Keys, &parameters, seed, body)?;
        let pir @ Pir { expand, rgsw, digits, .. } = *layout.config().pir();
        let conversion = Rgsw { gadget: rgsw, digits, rows: rows.split_off(evk_rows(layout)) };
        let evk = |(level, rows): (usize, &[Ciphertext])| -> Evk {
            Evk { r: evk_exponent(layout, level), gadget: expand, digits, rows: rows.to_vec() }
        };
        let evks: Vec<Evk> = rows.chunks(expand.length).enumerate().map(evk).collect();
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
