//! Queries that wait for a batch, under the policy that `ive load` simulates.

use std::collections::VecDeque;
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use ive_batching::Policy;
use ive_store::{Query, Reply};
use prometheus_client::metrics::gauge::Gauge;
use tokio::sync::oneshot;

use crate::keys::Hash;
use crate::refusal::Refusal;
use crate::service::lock;

/// A query, with the hash of its keys if its scheme has any.
pub(crate) struct Asked {
    pub(crate) query: Query,
    pub(crate) keys: Option<Hash>,
}

/// The way back to a query's request.
pub(crate) type Sender = oneshot::Sender<Result<Reply, Refusal>>;

pub(crate) struct Queue {
    /// Times are seconds since this.
    start: Instant,
    state: Mutex<State>,
    changed: Condvar,
    length: Gauge,
}

#[derive(Default)]
struct State {
    /// Each with its arrival, in order.
    waiting: VecDeque<(f64, Asked, Sender)>,
    window_s: f64,
    is_closed: bool,
}

/// What a free server does next.
pub(crate) enum Next {
    Batch(Vec<(Asked, Sender)>),
    /// Nothing has come for a while.
    Idle,
    End,
}

impl Queue {
    pub(crate) fn new(length: Gauge) -> Self {
        Self { start: Instant::now(), state: Mutex::default(), changed: Condvar::new(), length }
    }

    /// They arrive together, so they share a batch if it has room.
    pub(crate) fn push(&self, all: Vec<(Asked, Sender)>) {
        let mut state = lock(&self.state);
        let now_s: f64 = self.start.elapsed().as_secs_f64();
        state.waiting.extend(all.into_iter().map(|(asked, sender)| (now_s, asked, sender)));
        self.length.set(state.waiting.len() as i64);
        self.changed.notify_all();
    }

    pub(crate) fn set_window(&self, window_s: f64) {
        lock(&self.state).window_s = window_s;
        self.changed.notify_all();
    }

    /// No more will come.
    pub(crate) fn close(&self) {
        lock(&self.state).is_closed = true;
        self.changed.notify_all();
    }

    /// Waits until a batch of up to `largest` is due, or for `idle` if nothing comes.
    pub(crate) fn next(&self, largest: usize, idle: Duration) -> Next {
        let (mut state, called) = (lock(&self.state), Instant::now());
        loop {
            // Nobody would read the responses of clients that have hung up.
            state.waiting.retain(|(.., sender)| !sender.is_closed());
            let arrivals_s: Vec<f64> = state.waiting.iter().map(|(arrival, ..)| *arrival).collect();
            let (policy, now_s) =
                (Policy::new(largest, state.window_s), self.start.elapsed().as_secs_f64());
            let wait: Duration = match policy.due_s(&arrivals_s) {
                Some(due_s) if due_s > now_s => Duration::from_secs_f64(due_s - now_s),
                Some(_) => {
                    let taken = state.waiting.drain(..policy.size_at(now_s, &arrivals_s));
                    let batch = taken.map(|(_, asked, sender)| (asked, sender)).collect();
                    self.length.set(state.waiting.len() as i64);
                    return Next::Batch(batch);
                }
                None if state.is_closed => return Next::End,
                None if called.elapsed() >= idle => return Next::Idle,
                None => idle,
            };
            self.length.set(state.waiting.len() as i64);
            state =
                self.changed.wait_timeout(state, wait).unwrap_or_else(PoisonError::into_inner).0;
        }
    }
}
