//! Clients' public keys.
//!
//! A query has its keys' *name*, which the client chose and which anyone could copy. So keys are
//! stored under their hash, the first keys of a name keep it, and a client may state the hash too.

mod bucket;
mod folder;

use std::fmt;
use std::num::NonZeroUsize;
use std::sync::Mutex;

use ive_backend::{fill_in, set_aside};
use ive_store::{KeyName, Keys, Parameters, Query};
use lru::LruCache;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::queue::Asked;
use crate::refusal::{Code, Refusal};
use crate::scheduler::Results;
use crate::service::lock;
pub(crate) use bucket::Bucket;
pub(crate) use folder::Folder;

/// The clients whose keys stay unpacked in memory. Each takes about 10 MB at full size.
const UNPACKED: NonZeroUsize = NonZeroUsize::new(32).unwrap();

/// The SHA-256 of a file of keys, in hexadecimal.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Hash(String);

impl Hash {
    pub(crate) fn of(file: &[u8]) -> Self {
        Self(format!("{:x}", Sha256::digest(file)))
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        let is_hash: bool = text.len() == 64 && text.bytes().all(|own: u8| own.is_ascii_hexdigit());
        is_hash.then(|| Self(text.to_ascii_lowercase()))
    }
}

impl fmt::Display for Hash {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Where files of keys are kept, within a limit on their space. Its methods block.
pub(crate) trait Shelf: Send + Sync {
    /// The hash of the keys of this name, which now count as recently used.
    fn touch(&self, name: KeyName) -> Result<Option<Hash>, String>;

    /// Their file.
    fn get(&self, name: KeyName) -> Result<Option<Vec<u8>>, String>;

    /// Stores a file unless its name has one, and gives the hash that the name has then.
    fn put(&self, name: KeyName, hash: &Hash, file: &[u8]) -> Result<Hash, String>;
}

/// Keys that are ready for a backend.
#[derive(Clone)]
pub(crate) struct Loaded {
    pub(crate) hash: Hash,
    pub(crate) keys: Keys,
}

/// Queries, and the keys of all their clients.
pub(crate) struct Batch {
    pub(crate) queries: Vec<Query>,
    pub(crate) keys: Vec<Loaded>,
}

pub(crate) struct KeyStore {
    shelf: Box<dyn Shelf>,
    unpacked: Mutex<LruCache<Hash, Keys>>,
}

fn unavailable(why: String) -> Refusal {
    tracing::warn!("{why}");
    Code::Unavailable.with("the server cannot reach its store of keys; try again later")
}

impl KeyStore {
    pub(crate) fn new(shelf: impl Shelf + 'static) -> Self {
        Self { shelf: Box::new(shelf), unpacked: LruCache::new(UNPACKED).into() }
    }

    /// Stores a client's file, if it suits these parameters.
    pub(crate) fn put(&self, file: &[u8], parameters: &Parameters) -> Result<Hash, Refusal> {
        let (keys, hash): (Keys, Hash) =
            (Keys::read(file)?.with_parameters(parameters)?, Hash::of(file));
        if self.shelf.put(keys.name(), &hash, file).map_err(unavailable)? != hash {
            return Err(Code::NameTaken.with("other keys have the name of these; make new keys"));
        }
        lock(&self.unpacked).put(hash.clone(), keys);
        Ok(hash)
    }

    /// The hash of the keys of this name, unless they are gone or are not the `stated` ones.
    pub(crate) fn find(&self, name: KeyName, stated: Option<&Hash>) -> Result<Hash, Refusal> {
        let hash: Option<Hash> = self.shelf.touch(name).map_err(unavailable)?;
        hash.filter(|own| stated.is_none_or(|stated| stated == own)).ok_or_else(Refusal::keys_gone)
    }

    fn load(&self, name: KeyName, hash: &Hash, parameters: &Parameters) -> Result<Keys, Refusal> {
        let unpacked: Option<Keys> = lock(&self.unpacked).get(hash).cloned();
        if let Some(keys) =
            unpacked.filter(|own| own.parameters() == parameters && own.name() == name)
        {
            return Ok(keys);
        }
        let file: Option<Vec<u8>> = self.shelf.get(name).map_err(unavailable)?;
        let file: Vec<u8> =
            file.filter(|own| Hash::of(own) == *hash).ok_or_else(Refusal::keys_gone)?;
        let keys: Keys = Keys::read(file.as_slice())?.with_parameters(parameters)?;
        lock(&self.unpacked).put(hash.clone(), keys.clone());
        Ok(keys)
    }

    /// Has `work` answer the queries whose keys can be loaded. The others fail alone.
    pub(crate) fn with_keys<T>(
        &self,
        all: Vec<Result<Asked, Refusal>>,
        parameters: &Parameters,
        work: impl FnOnce(Batch) -> Results<T>,
    ) -> Results<T> {
        // A backend holds one set of keys for a name.
        let mut needed: Vec<(KeyName, Hash)> = all
            .iter()
            .flatten()
            .filter_map(|own| Some((own.query.key_name(), own.keys.clone()?)))
            .collect();
        needed.sort_by_key(|(name, _)| *name);
        needed.dedup_by_key(|(name, _)| *name);
        let loaded: Vec<Result<Keys, Refusal>> =
            needed.par_iter().map(|(name, hash)| self.load(*name, hash, parameters)).collect();

        let admit = |asked: Result<Asked, Refusal>| -> Result<Query, Refusal> {
            let Asked { query, keys } = asked?;
            if let Some(own) = keys.map(|hash: Hash| (query.key_name(), hash)) {
                let place: usize =
                    needed.iter().position(|other| *other == own).ok_or_else(Refusal::keys_gone)?;
                loaded[place].as_ref().map_err(Refusal::clone)?;
            }
            Ok(query)
        };
        let (admitted, queries) = set_aside(all.into_iter().map(admit));
        let keys = needed
            .into_iter()
            .zip(loaded)
            .filter_map(|((_, hash), keys)| Some(Loaded { hash, keys: keys.ok()? }));
        let results = if queries.is_empty() {
            Vec::new()
        } else {
            work(Batch { queries, keys: keys.collect() })?
        };
        Ok(fill_in(admitted, results).map(Result::flatten).collect())
    }
}
