//! What a gateway and a worker exchange. A message is a list of byte strings, each after its length
//! in 8 bytes. The first is JSON, and says what the others are.

use std::ops::Range;

use bytes::{Buf, Bytes};
use ive_backend::{Filed, Partial};
use ive_pir::{Layout, Piece};
use ive_store::Query;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::keys::{Batch, Hash};
use crate::queue::Asked;
use crate::refusal::Refusal;

fn join(head: &impl Serialize, rest: impl Iterator<Item = impl AsRef<[u8]>>) -> Bytes {
    let mut message: Vec<u8> = Vec::new();
    let mut add = |item: &[u8]| {
        message.extend((item.len() as u64).to_le_bytes());
        message.extend_from_slice(item);
    };
    add(&serde_json::to_vec(head).expect("a head has only plain values"));
    rest.for_each(|item| add(item.as_ref()));
    message.into()
}

fn split<Head: DeserializeOwned>(
    mut message: Bytes,
) -> Option<(Head, impl Iterator<Item = Bytes>)> {
    let mut items = std::iter::from_fn(move || {
        let length: usize = message.try_get_u64_le().ok()?.try_into().ok()?;
        (length <= message.len()).then(|| message.split_to(length))
    });
    Some((serde_json::from_slice(&items.next()?).ok()?, items))
}

/// A batch: the hash of each query's keys, and then the queries' files.
pub(super) fn write_batch(Batch { queries, keys }: &Batch) -> Bytes {
    let hash = |query: &Query| {
        keys.iter().find(|own| own.keys.name() == query.key_name()).map(|own| &own.hash)
    };
    join(
        &queries.iter().map(hash).collect::<Vec<Option<&Hash>>>(),
        queries.iter().map(Query::to_bytes),
    )
}

pub(super) fn read_batch(message: Bytes) -> Option<Vec<Result<Asked, Refusal>>> {
    let (hashes, mut files): (Vec<Option<Hash>>, _) = split(message)?;
    let read = |keys, file: Bytes| Ok(Asked { query: Query::read(&file[..])?, keys });
    hashes.into_iter().map(|keys| Some(read(keys, files.next()?))).collect()
}

/// What an answer was computed from. Only answers of one version can be merged.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Version {
    pub(crate) fingerprint: String,
    pub(crate) parts: u32,
    pub(crate) revision: String,
    pub(crate) data_bytes: u64,
}

/// One part's share of a response, of any scheme: each piece's columns and bytes.
#[derive(Serialize, Deserialize)]
pub(crate) struct Pieces {
    columns: Vec<Range<usize>>,
    #[serde(skip)]
    bytes: Vec<Bytes>,
}

impl Pieces {
    pub(crate) fn of<S: Filed>(partial: Partial<S>) -> Self {
        let pieces = partial
            .into_iter()
            .map(|own| (own.columns, Bytes::from(S::piece_to_bytes(&own.response))));
        let (columns, bytes) = pieces.unzip();
        Self { columns, bytes }
    }

    pub(super) fn partial<S: Filed>(self, layout: &Layout) -> Option<Partial<S>> {
        let piece = |(columns, bytes): (Range<usize>, Bytes)| {
            Some(Piece { response: S::piece_from_bytes(layout, columns.len(), &bytes)?, columns })
        };
        self.columns.into_iter().zip(self.bytes).map(piece).collect()
    }
}

/// A worker's answer to a batch. The pieces' bytes follow it, in order.
#[derive(Serialize, Deserialize)]
pub(super) struct Answer {
    /// There is none if every query was refused before the database was read.
    pub(super) version: Option<Version>,
    pub(super) results: Vec<Result<Pieces, Refusal>>,
}

/// The error is the worker's own.
pub(super) fn write_answer(answer: &Result<Answer, String>) -> Bytes {
    join(answer, answer.iter().flat_map(|own| &own.results).flatten().flat_map(|own| &own.bytes))
}

pub(super) fn read_answer(message: Bytes) -> Option<Result<Answer, String>> {
    let (mut answer, mut rest): (Result<Answer, String>, _) = split(message)?;
    for Pieces { columns, bytes } in answer.iter_mut().flat_map(|own| &mut own.results).flatten() {
        *bytes = columns.iter().map(|_| rest.next()).collect::<Option<_>>()?;
    }
    Some(answer)
}
