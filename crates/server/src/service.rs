//! What all the threads of a server share.

use std::sync::{Mutex, MutexGuard, PoisonError};

use ive_pir::Scheme;
use ive_store::Parameters;
use tokio::sync::watch;

use crate::Settings;
use crate::cluster::Bus;
use crate::keys::KeyStore;
use crate::metrics::Metrics;
use crate::published::Published;
use crate::queue::Queue;

pub(crate) struct Service {
    pub(crate) settings: Settings,
    pub(crate) published: Published,
    pub(crate) keys: KeyStore,
    pub(crate) queue: Queue,
    pub(crate) metrics: Metrics,
    pub(crate) bus: Option<Bus>,
    /// Why the last batch failed, if it did.
    pub(crate) fault: Mutex<Option<String>>,
    /// It turns true on a signal. Nothing is accepted after that.
    pub(crate) is_stopping: watch::Receiver<bool>,
}

/// No lock here guards a state that a panic could leave half made.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Service {
    /// The largest batch. By default that is what shares one reading of the database on a processor.
    pub(crate) fn batch(&self, parameters: &Parameters) -> usize {
        let usual: u16 = if parameters.layout().scheme() == Scheme::Stateless { 48 } else { 8 };
        self.settings.batch.unwrap_or(usual).into()
    }

    /// Records how a batch ended, and logs any change.
    pub(crate) fn report<T>(&self, outcome: &Result<T, String>) {
        let (mut fault, now) = (lock(&self.fault), outcome.as_ref().err().cloned());
        match &now {
            _ if now == *fault => {}
            Some(why) => tracing::error!("cannot answer: {why}"),
            None => tracing::info!("answering again"),
        }
        *fault = now;
    }

    /// Why it cannot answer now, if it knows of a reason.
    pub(crate) fn trouble(&self) -> Option<String> {
        let bus: Option<String> = self.bus.as_ref().and_then(|bus: &Bus| bus.check().err());
        bus.or_else(|| lock(&self.fault).clone())
    }

    /// Ends once a signal has come.
    pub(crate) async fn stopped(&self) {
        _ = self.is_stopping.clone().wait_for(|is_stopping: &bool| *is_stopping).await;
    }
}
