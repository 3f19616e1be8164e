//! Keys in JetStream's object store, which gateways fill and workers read. An object has its keys'
//! name, and their hash for its description.

use std::collections::HashMap;
use std::sync::Mutex;
use std::time::{Duration, SystemTime};

use async_nats::jetstream::object_store::{
    self, GetErrorKind, InfoErrorKind, ObjectInfo, ObjectMetadata, ObjectStore,
};
use async_nats::jetstream::{self, Context};
use base64::Engine;
use futures_util::TryStreamExt;
use ive_store::KeyName;
use prometheus_client::metrics::counter::Counter;
use tokio::io::AsyncReadExt;
use tokio::runtime::Handle;

use super::{Hash, Shelf};
use crate::cluster::Bus;
use crate::service::lock;

const NAME: &str = "ive-keys";
const TIMEOUT: Duration = Duration::from_secs(15);

type Outcome<T> = Result<T, async_nats::Error>;

pub(crate) struct Bucket {
    bus: Bus,
    jetstream: Context,
    runtime: Handle,
    space: u64,
    /// When this process last used each object. Of other gateways' it knows only the uploads.
    used: Mutex<HashMap<String, SystemTime>>,
    /// One upload at a time, so that each finds the room that it made.
    uploading: Mutex<()>,
    evicted: Counter,
}

impl Bucket {
    /// Makes the store, unless it is there.
    pub(crate) fn open(
        bus: Bus,
        runtime: Handle,
        space: u64,
        evicted: Counter,
    ) -> Result<Self, String> {
        let jetstream: Context = runtime.block_on(async { jetstream::new(bus.client.clone()) });
        let bucket = Self {
            bus,
            jetstream,
            runtime,
            space,
            used: Mutex::default(),
            uploading: Mutex::default(),
            evicted,
        };
        bucket.with_store(async |_| Ok(()))?;
        Ok(bucket)
    }

    /// The store is looked up each time, since NATS may have been restarted without it.
    fn with_store<T>(
        &self,
        work: impl AsyncFnOnce(ObjectStore) -> Outcome<T>,
    ) -> Result<T, String> {
        self.bus.check()?;
        let all = async {
            let config = object_store::Config { bucket: NAME.into(), ..Default::default() };
            match self.jetstream.get_object_store(NAME).await {
                Ok(store) => work(store).await,
                Err(_) => work(self.jetstream.create_object_store(config).await?).await,
            }
        };
        let outcome: Outcome<T> =
            self.runtime.block_on(async { tokio::time::timeout(TIMEOUT, all).await? });
        outcome.map_err(|error| format!("cannot use the object store {NAME}: {error}"))
    }

    async fn hash(&self, store: &ObjectStore, name: KeyName) -> Outcome<Option<Hash>> {
        let info: ObjectInfo = match store.info(name.to_string()).await {
            Err(error) if error.kind() == InfoErrorKind::NotFound => return Ok(None),
            info => info?,
        };
        lock(&self.used).insert(info.name, SystemTime::now());
        Ok(info.description.filter(|_| !info.deleted).as_deref().and_then(Hash::parse))
    }

    async fn make_room(&self, store: &ObjectStore, bytes: u64) -> Outcome<()> {
        let stream = self.jetstream.get_stream(format!("OBJ_{NAME}")).await?;
        let mut excess: u64 = (stream.cached_info().state.bytes + bytes).saturating_sub(self.space);
        if excess == 0 {
            return Ok(());
        }
        let mut objects: Vec<ObjectInfo> = store.list().await?.try_collect().await?;
        {
            let mut used = lock(&self.used);
            *used = objects.iter().filter_map(|own| used.remove_entry(&own.name)).collect();
            objects
                .sort_by_key(|own| used.get(&own.name).copied().or(own.modified.map(Into::into)));
        }
        for ObjectInfo { name, size, .. } in objects {
            if excess == 0 {
                break;
            }
            store.delete(&name).await?;
            // A deleted object leaves a marker, which would stay for ever.
            let encoded: String = base64::engine::general_purpose::URL_SAFE.encode(&name);
            stream.purge().filter(format!("$O.{NAME}.M.{encoded}")).await?;
            excess = excess.saturating_sub(size as u64);
            self.evicted.inc();
        }
        Ok(())
    }
}

impl Shelf for Bucket {
    fn touch(&self, name: KeyName) -> Result<Option<Hash>, String> {
        self.with_store(async |store| self.hash(&store, name).await)
    }

    fn get(&self, name: KeyName) -> Result<Option<Vec<u8>>, String> {
        self.with_store(async |store| {
            let mut file: Vec<u8> = Vec::new();
            match store.get(name.to_string()).await {
                Err(error) if error.kind() == GetErrorKind::NotFound => return Ok(None),
                object => object?.read_to_end(&mut file).await?,
            };
            Ok(Some(file))
        })
    }

    fn put(&self, name: KeyName, hash: &Hash, mut file: &[u8]) -> Result<Hash, String> {
        let _turn = lock(&self.uploading);
        self.with_store(async |store| {
            if let Some(earlier) = self.hash(&store, name).await? {
                return Ok(earlier);
            }
            self.make_room(&store, file.len() as u64).await?;
            let description: Option<String> = Some(hash.to_string());
            store
                .put(
                    ObjectMetadata { name: name.to_string(), description, ..Default::default() },
                    &mut file,
                )
                .await?;
            Ok(hash.clone())
        })
    }
}
