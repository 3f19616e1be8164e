//! Reading a request's body, within limits on its length, its pace, and the memory of all bodies.

use std::sync::Arc;
use std::time::Duration;

use axum::body::{Body, BodyDataStream, HttpBody};
use futures_util::StreamExt;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::{Instant, timeout, timeout_at};

use crate::refusal::{Code, Refusal};

/// The bytes of all the bodies that are being read or parsed.
const MOST_HELD_BYTES: usize = 256 << 20;

/// A body may fall behind this pace by no more than the server's patience.
const LEAST_BYTES_PER_S: f64 = 32.0 * 1024.0;

/// How long the rest of a refused body is read and thrown away.
const LINGER: Duration = Duration::from_millis(500);

pub(super) struct Bodies {
    /// A permit for each byte that has come. So a slow sender holds only what it has sent.
    room: Arc<Semaphore>,
    patience: Duration,
}

/// A body, which counts against the limit until it is dropped.
pub(super) struct Held {
    pub(super) bytes: Vec<u8>,
    permits: OwnedSemaphorePermit,
}

impl Bodies {
    pub(super) fn new(patience: Duration) -> Self {
        Self { room: Semaphore::new(MOST_HELD_BYTES).into(), patience }
    }

    /// How many messages of this length one body may have, so that several fit at once.
    pub(super) fn most_messages(bytes: usize) -> usize {
        (MOST_HELD_BYTES / 4 / bytes).max(1)
    }

    pub(super) async fn read(&self, body: Body, most_bytes: usize) -> Result<Held, Refusal> {
        let (stated, mut stream) = (body.size_hint().lower(), body.into_data_stream());
        let held: Result<Held, Refusal> = self.fill(&mut stream, stated, most_bytes).await;
        if held.as_ref().is_err_and(|refusal| refusal.code != Code::TooSlow) {
            discard(stream).await;
        }
        held
    }

    async fn fill(
        &self,
        stream: &mut BodyDataStream,
        stated: u64,
        most_bytes: usize,
    ) -> Result<Held, Refusal> {
        let too_large = || {
            Code::TooLarge.with(format!("the body is over {most_bytes} bytes; send less at once"))
        };
        let take = |bytes: usize| {
            let permits = Arc::clone(&self.room).try_acquire_many_owned(bytes as u32);
            permits
                .map_err(|_| Code::Unavailable.with("too many bodies are on their way; try again"))
        };
        if stated > most_bytes as u64 {
            return Err(too_large());
        }
        let (start, mut held) = (Instant::now(), Held { bytes: Vec::new(), permits: take(0)? });
        loop {
            let earned: Duration =
                Duration::from_secs_f64(held.bytes.len() as f64 / LEAST_BYTES_PER_S);
            // What a fast start has earned does not excuse a silence.
            let deadline: Instant = (start + earned).min(Instant::now()) + self.patience;
            let chunk = match timeout_at(deadline, stream.next()).await {
                Err(_) => {
                    return Err(Code::TooSlow.with("the body came too slowly; send it faster"));
                }
                Ok(None) => return Ok(held),
                Ok(Some(chunk)) => {
                    chunk.map_err(|_| Code::Malformed.with("the body broke off; send it again"))?
                }
            };
            if held.bytes.len() + chunk.len() > most_bytes {
                return Err(too_large());
            }
            held.permits.merge(take(chunk.len())?);
            held.bytes.extend_from_slice(&chunk);
        }
    }
}

/// A connection that is closed on unread bytes is reset, and its client may never see the refusal.
pub(super) async fn discard(mut stream: BodyDataStream) {
    _ = timeout(LINGER, async { while let Some(Ok(_)) = stream.next().await {} }).await;
}
