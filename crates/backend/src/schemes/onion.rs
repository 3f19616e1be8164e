//! The paper's main scheme.

use std::ops::Range;
use std::sync::Arc;

use ive_config::PRIME_COUNT;
use ive_cpu::Prepared;
use ive_pir::{
    Ciphertext, Database, Error, Layout, Onion, Poly, Randomness, Record, Request, Response, Ring,
    Scheme,
};
use ive_store::{FileError, Keys, Kind, Parameters, Query, Reply, Secret};

use super::filed::{to_bytes, to_words};
use crate::{Filed, KeyRing, Served};

impl Served for Onion {
    super::filed::with_files!(Scheme::Onion);

    fn ask(
        database: &Prepared,
        index: u64,
        mut randomness: Randomness,
    ) -> Result<(Secret, Option<Keys>, Query), Error> {
        let (secret, keys): (Secret, Keys) =
            Secret::generate(database.parameters(), &mut randomness);
        let query: Query = database.admit(secret.query(index, &mut randomness)?)?;
        Ok((secret, Some(keys), query))
    }

    /// The margin is that of the server's own result, as the layout's estimate is.
    fn read(secret: &Secret, query: &Query, _: u64, response: &Response) -> Result<Record, Error> {
        let (_, mut record): (u64, Record) = secret.decode(&query.reply(response)?)?;
        record.noise_margin_bits = secret.margin_bits(response);
        Ok(record)
    }

    fn columns(
        database: &Prepared,
        layout: &Layout,
        columns: Range<usize>,
    ) -> Result<Arc<Database>, Error> {
        database.stored().polys(layout, columns).map(Arc::new)
    }

    fn open(parameters: &Parameters, keys: &KeyRing, query: &Query) -> Result<Request, Error> {
        parameters.check(Kind::Query, query.parameters())?;
        let keys: &Keys = keys.get(query.key_name()).ok_or(FileError::WrongKey(Kind::Query))?;
        if keys.parameters() == parameters {
            return keys.request(query);
        }
        keys.clone().with_parameters(parameters)?.request(query)
    }
}

impl Filed for Onion {
    fn reply(query: &Query, response: &Response) -> Result<Reply, Error> {
        query.reply(response)
    }

    fn piece_to_bytes(response: &Response) -> Vec<u8> {
        let polys = response.planes.iter().flat_map(|plane: &Ciphertext| [&plane.a, &plane.b]);
        to_bytes(polys.flat_map(|poly| (0..PRIME_COUNT).map(|prime: usize| poly.limb(prime))))
    }

    fn piece_from_bytes(layout: &Layout, _: usize, bytes: &[u8]) -> Option<Response> {
        let (ring, words): (&Ring, Vec<u32>) = (Ring::of(layout.config()), to_words(bytes));
        let limbs: Vec<&[u32]> = words.chunks(ring.degree()).collect();
        let plane = |limbs: &[&[u32]]| -> Option<Ciphertext> {
            let (a, b) = limbs.split_at_checked(PRIME_COUNT)?;
            Some(Ciphertext {
                a: Poly::from_limbs(ring, a).ok()?,
                b: Poly::from_limbs(ring, b).ok()?,
            })
        };
        Some(Response { planes: limbs.chunks(2 * PRIME_COUNT).map(plane).collect::<Option<_>>()? })
    }
}
