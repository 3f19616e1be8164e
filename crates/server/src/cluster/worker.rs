//! A worker: it takes batches from gateways, and answers them from its part.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use async_nats::{Subject, Subscriber};
use bytes::Bytes;
use futures_util::StreamExt;
use ive_store::Part;
use tokio::sync::{oneshot, watch};
use tokio::task::JoinSet;

use super::Bus;
use super::bus::{HEARTBEAT, Lost, subject};
use super::messages::{Answer, Version, read_batch, write_answer};
use crate::Backends;
use crate::database::Database;
use crate::keys::Batch;
use crate::service::Service;

const QUEUE_GROUP: &str = "workers";

/// The batches that it may have accepted and not yet answered.
const MOST_ACCEPTED: usize = 16;

/// How often an idle worker looks at its file.
const IDLE: Duration = Duration::from_millis(100);

/// A batch's message, and the way back for its answer's.
pub(crate) type Job = (Bytes, oneshot::Sender<Bytes>);

/// The fingerprint of its database, and its part of that.
pub(crate) type Place = (String, Part);

/// Answers batches until no more can come. It keeps `place` true to its file.
pub(crate) fn work(
    service: &Service,
    mut database: Database<impl Backends>,
    jobs: &Receiver<Job>,
    place: &watch::Sender<Place>,
) {
    let mut was_unreadable: bool = false;
    loop {
        match jobs.recv_timeout(IDLE) {
            Ok((message, sender)) => {
                let answer: Result<Answer, String> = answer(service, &mut database, message);
                service.report(&answer);
                _ = sender.send(write_answer(&answer));
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return,
        }
        let now: Result<Place, String> = database.describe().map_err(|own| own.to_string());
        if now.is_err() || was_unreadable {
            was_unreadable = now.is_err();
            service.report(&now);
        }
        if let Some(now) = now.ok().filter(|now: &Place| *now != *place.borrow()) {
            place.send_replace(now);
        }
    }
}

fn answer(
    service: &Service,
    database: &mut Database<impl Backends>,
    message: Bytes,
) -> Result<Answer, String> {
    let (asked, start) = (read_batch(message).ok_or("the batch is damaged")?, Instant::now());
    let mut version: Option<Version> = None;
    service.metrics.batch_size.observe(asked.len() as f64);
    let results =
        service.keys.with_keys(asked, &service.published.parameters(), |batch: Batch| {
            let (own, results) = database.contribute(batch)?;
            version = Some(own);
            Ok(results)
        })?;
    service.metrics.batch_s.observe(start.elapsed().as_secs_f64());
    Ok(Answer { version, results })
}

/// Joins the queue group of a part. NATS knows of it once this returns.
pub(crate) async fn subscribe(
    bus: &Bus,
    (fingerprint, part): &Place,
) -> Result<Subscriber, String> {
    let offers =
        bus.client.queue_subscribe(subject(fingerprint, part.number()), QUEUE_GROUP.into()).await;
    _ = tokio::time::timeout(HEARTBEAT, bus.client.flush()).await;
    offers.map_err(|error| format!("cannot subscribe on NATS: {error}"))
}

/// Accepts offers until a signal, and then waits for the batches that it has.
pub(crate) async fn listen(
    service: Arc<Service>,
    bus: Bus,
    mut offers: Subscriber,
    jobs: Sender<Job>,
    mut place: watch::Receiver<Place>,
) {
    let mut tasks: JoinSet<Result<(), Lost>> = JoinSet::new();
    loop {
        tokio::select! {
            () = service.stopped() => break,
            Some(_) = tasks.join_next() => {}
            Ok(()) = place.changed() => {
                let now: Place = place.borrow_and_update().clone();
                match subscribe(&bus, &now).await {
                    Ok(new) => offers = new,
                    Err(why) => service.report::<()>(&Err(why)),
                }
            }
            Some(offer) = offers.next() => match offer.reply {
                Some(gateway) if tasks.len() < MOST_ACCEPTED => {
                    tasks.spawn(accept(bus.clone(), gateway, place.borrow().1, jobs.clone()));
                }
                Some(gateway) => _ = bus.client.publish(gateway, Bytes::new()).await,
                None => {}
            },
        }
    }
    drop(offers);
    while tasks.join_next().await.is_some() {}
    _ = tokio::time::timeout(4 * HEARTBEAT, bus.client.flush()).await;
}

async fn accept(bus: Bus, gateway: Subject, part: Part, jobs: Sender<Job>) -> Result<(), Lost> {
    let (inbox, mut frames): (String, Subscriber) = bus.inbox().await?;
    _ = bus
        .client
        .publish_with_reply(gateway.clone(), inbox, part.count().to_le_bytes().to_vec().into())
        .await;
    let work = async {
        let (sender, answer) = oneshot::channel();
        jobs.send((bus.receive(&mut frames).await?, sender)).map_err(|_| Lost::Silent)?;
        answer.await.map_err(|_| Lost::Silent)
    };
    let beat = async {
        loop {
            tokio::time::sleep(HEARTBEAT).await;
            _ = bus.client.publish(gateway.clone(), Bytes::new()).await;
        }
    };
    let answer: Bytes = tokio::select! {
        answer = work => answer?,
        never = beat => never,
    };
    bus.send(&gateway, &answer).await;
    Ok(())
}
