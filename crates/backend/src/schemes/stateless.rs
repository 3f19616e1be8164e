//! The stateless scheme.

use std::ops::Range;
use std::sync::Arc;

use ive_cpu::Prepared;
use ive_pir::stateless::{Database, Request, Response, Stateless};
use ive_pir::{Error, Layout, Randomness, Record, Scheme};
use ive_store::{Keys, Kind, Parameters, Query, Reply, Secret};

use super::filed::{to_bytes, to_words};
use crate::{Filed, KeyRing, Served};

impl Served for Stateless {
    super::filed::with_files!(Scheme::Stateless);

    fn ask(
        database: &Prepared,
        index: u64,
        mut randomness: Randomness,
    ) -> Result<(Secret, Option<Keys>, Query), Error> {
        let (secret, query): (Secret, Query) =
            Secret::query_once(database.parameters(), index, &mut randomness)?;
        Ok((secret, None, database.admit(query)?))
    }

    fn read(secret: &Secret, query: &Query, _: u64, response: &Response) -> Result<Record, Error> {
        secret.decode(&query.stateless_reply(response)?).map(|(_, record)| record)
    }

    fn columns(
        database: &Prepared,
        layout: &Layout,
        columns: Range<usize>,
    ) -> Result<Arc<Database>, Error> {
        database.stored().matrix(layout, columns).map(Arc::new)
    }

    fn open(parameters: &Parameters, _: &KeyRing, query: &Query) -> Result<Request, Error> {
        parameters.check(Kind::Query, query.parameters())?;
        query.stateless_request()
    }
}

impl Filed for Stateless {
    fn reply(query: &Query, response: &Response) -> Result<Reply, Error> {
        query.stateless_reply(response)
    }

    fn piece_to_bytes(Response { sums, masks }: &Response) -> Vec<u8> {
        to_bytes(sums.iter().map(Vec::as_slice).chain(masks.iter().map(|mask| &**mask)))
    }

    fn piece_from_bytes(layout: &Layout, columns: usize, bytes: &[u8]) -> Option<Response> {
        let words: Vec<u32> = to_words(bytes);
        let (low, rest) = words.split_at_checked(columns)?;
        let (high, masks) = rest.split_at_checked(columns)?;
        let masks = masks.chunks(layout.config().degree()).map(Arc::from).collect();
        Some(Response { sums: [low.to_vec(), high.to_vec()], masks })
    }
}
