//! The loop that takes batches from the queue and has them answered.

use std::sync::Arc;
use std::time::{Duration, Instant};

use ive_store::{Parameters, Reply};

use crate::keys::{Batch, Loaded};
use crate::queue::{Asked, Next, Sender};
use crate::refusal::{Code, Refusal};
use crate::service::{Service, lock};
use crate::window::Probe;

/// How long an idle server waits before it looks after itself.
const IDLE: Duration = Duration::from_millis(500);

/// After a failed probe, it waits this many times as long as that took.
const PROBE_SPACING: u32 = 4;

/// A result for each query of a batch. The outer error is the server's own.
pub(crate) type Results<T> = Result<Vec<Result<T, Refusal>>, String>;

/// What answers a batch.
pub(crate) trait Engine {
    fn answer(&mut self, batch: Batch) -> Results<Reply>;

    /// Makes a probe's keys known wherever a batch goes.
    fn introduce(&mut self, _keys: &Loaded) -> Result<(), String> {
        Ok(())
    }
}

pub(crate) struct Scheduler<'a, E> {
    service: &'a Service,
    engine: E,
    /// What the window was measured for.
    measured: Option<Arc<Parameters>>,
    next_probe: Instant,
}

impl<'a, E: Engine> Scheduler<'a, E> {
    pub(crate) fn new(service: &'a Service, engine: E) -> Self {
        Self { service, engine, measured: None, next_probe: Instant::now() }
    }

    /// Answers queries of its own, if the window is not known for the parameters or the last batch
    /// failed. So a server that gets no traffic still finds out that it is well again.
    pub(crate) fn probe(&mut self) -> Result<(), String> {
        let Self { service, engine, measured, next_probe } = self;
        let (parameters, start) = (service.published.parameters(), Instant::now());
        let is_measured: bool = measured.as_ref() == Some(&parameters);
        if is_measured && lock(&service.fault).is_none() {
            return Ok(());
        }
        let outcome = Probe::new(&parameters, engine).and_then(|mut probe| {
            // The first batch also loads the database, and checks it.
            probe.time(1)?;
            if !is_measured {
                let given = service.settings.window.map(|own: Duration| Ok(own.as_secs_f64()));
                let window_s: f64 =
                    given.unwrap_or_else(|| probe.window_s(service.batch(&parameters)))?;
                service.queue.set_window(window_s);
                service.metrics.window_s.set(window_s);
                tracing::info!(window_s, "the waiting window is set");
            }
            Ok(())
        });
        match outcome {
            Ok(()) => *measured = Some(parameters),
            Err(_) => *next_probe = start + PROBE_SPACING * start.elapsed(),
        }
        outcome
    }

    /// Answers until the queue is closed and empty. Of several schedulers, one probes.
    pub(crate) fn run(mut self, probes: bool) {
        let service: &Service = self.service;
        loop {
            match service.queue.next(service.batch(&service.published.parameters()), IDLE) {
                Next::Batch(batch) => self.answer(batch),
                Next::Idle if probes && Instant::now() >= self.next_probe => {
                    service.report(&self.probe())
                }
                Next::Idle => {}
                Next::End => return,
            }
        }
    }

    fn answer(&mut self, batch: Vec<(Asked, Sender)>) {
        let (service, start): (&Service, Instant) = (self.service, Instant::now());
        let (asked, senders): (Vec<Asked>, Vec<Sender>) = batch.into_iter().unzip();
        let outcome: Results<Reply> = service.keys.with_keys(
            asked.into_iter().map(Ok).collect(),
            &service.published.parameters(),
            |batch: Batch| {
                let outcome: Results<Reply> = self.engine.answer(batch);
                service.report(&outcome);
                outcome
            },
        );
        let (size, seconds): (usize, f64) = (senders.len(), start.elapsed().as_secs_f64());
        service.metrics.batch_size.observe(size as f64);
        service.metrics.batch_s.observe(seconds);
        tracing::debug!(size, seconds, "a batch is done");
        let failed =
            |why: String| senders.iter().map(|_| Err(Code::Unavailable.with(&why))).collect();
        let results: Vec<Result<Reply, Refusal>> = outcome.unwrap_or_else(failed);
        senders.into_iter().zip(results).for_each(|(sender, result)| _ = sender.send(result));
    }
}
