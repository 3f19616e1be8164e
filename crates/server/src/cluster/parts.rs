//! A gateway's way to one worker of each part.

use std::time::Duration;

use async_nats::{Subject, Subscriber};
use bytes::{Buf, Bytes};
use futures_util::future::try_join_all;
use ive_store::Part;
use prometheus_client::metrics::counter::Counter;
use tokio::time::{Instant, sleep, timeout};

use super::Bus;
use super::bus::{Lost, next, subject};
use super::messages::{Answer, Version, read_answer};

/// How long a part may have no worker that accepts, as after a restart of NATS.
const GRACE: Duration = Duration::from_secs(1);
const PAUSE: Duration = Duration::from_millis(100);

/// How many workers of one part may fail at one batch.
const TRIES: usize = 4;

/// A worker that only ever sends heartbeats is given up after this.
const MOST_BATCH: Duration = Duration::from_secs(3600);

/// One batch, on its way to all the parts.
pub(super) struct Round<'a> {
    pub(super) bus: &'a Bus,
    pub(super) fingerprint: String,
    pub(super) message: Bytes,
    pub(super) queries: usize,
    pub(super) retries: &'a Counter,
}

/// A worker that has accepted an offer.
struct Accepted {
    parts: u32,
    inbox: Subject,
    replies: Subscriber,
}

impl Round<'_> {
    /// Each part's answer, all of one version, which is given too unless no query was answered.
    pub(super) async fn run(&self) -> Result<(Option<Version>, Vec<Answer>), String> {
        // A gateway is not told how many parts there are. The first knows.
        let first: Accepted = self.offer(1).await?;
        let parts: u32 = first.parts;
        // All must accept before any computes, so that a missing part wastes no other's time.
        let others = try_join_all((2..=parts).map(|part: u32| self.offer(part))).await?;
        let accepted = [first].into_iter().chain(others);
        let answers: Vec<Answer> =
            try_join_all((1..).zip(accepted).map(|(part, own)| self.ask(part, own))).await?;

        let mut versions =
            (1..).zip(&answers).filter_map(|(part, own)| Some((part, own.version.as_ref()?)));
        let Some((first, version)): Option<(u32, &Version)> = versions.next() else {
            return Ok((None, answers));
        };
        if version.fingerprint != self.fingerprint || version.parts != parts {
            return Err(format!(
                "part {first} is of another database; give every part the same `ive prepare`"
            ));
        }
        match versions.find(|(_, own)| *own != version) {
            Some((other, _)) => Err(format!(
                "parts {first} and {other} are of different versions; give every part the same data and the same updates"
            )),
            None => Ok((Some(version.clone()), answers)),
        }
    }

    async fn offer(&self, part: u32) -> Result<Accepted, String> {
        let (mut start, mut tries): (Instant, usize) = (Instant::now(), 1);
        loop {
            match self.offer_once(part).await {
                Ok(accepted) => return Ok(accepted),
                Err(Lost::Silent) if tries < TRIES => (start, tries) = (Instant::now(), tries + 1),
                Err(Lost::Nobody) if start.elapsed() < GRACE => sleep(PAUSE).await,
                Err(_) => {
                    self.bus.check()?;
                    return Err(format!(
                        "part {part} has no free worker; start `ive serve --db PART --nats URL` for it"
                    ));
                }
            }
        }
    }

    async fn offer_once(&self, part: u32) -> Result<Accepted, Lost> {
        self.bus.check().map_err(|_| Lost::Nobody)?;
        let (inbox, mut replies): (String, Subscriber) = self.bus.inbox().await?;
        let offered = self.bus.client.publish_with_reply(
            subject(&self.fingerprint, part),
            inbox,
            Bytes::new(),
        );
        offered.await.map_err(|_| Lost::Silent)?;
        let mut message = next(&mut replies).await?;
        // A worker that is too busy replies with nothing.
        let parts: Option<Part> =
            message.payload.try_get_u32_le().ok().and_then(|own| Part::new(1, own));
        let (parts, inbox) = parts.zip(message.reply).ok_or(Lost::Nobody)?;
        Ok(Accepted { parts: parts.count(), inbox, replies })
    }

    async fn ask(&self, part: u32, mut worker: Accepted) -> Result<Answer, String> {
        let mut tries: usize = 1;
        loop {
            self.bus.send(&worker.inbox, &self.message).await;
            let why: String = match timeout(MOST_BATCH, self.bus.receive(&mut worker.replies)).await
            {
                Ok(Ok(message)) => match read_answer(message) {
                    Some(Ok(answer)) if answer.results.len() == self.queries => return Ok(answer),
                    Some(Err(why)) => why,
                    _ => "its answer is damaged".to_owned(),
                },
                _ => "its worker fell silent".to_owned(),
            };
            if tries == TRIES {
                return Err(format!("part {part} cannot answer: {why}"));
            }
            tracing::warn!(part, "a batch is sent again: {why}");
            self.retries.inc();
            (worker, tries) = (self.offer(part).await?, tries + 1);
        }
    }
}
