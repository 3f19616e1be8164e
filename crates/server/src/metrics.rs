//! What `/metrics` shows: counts and times, and nothing of any one client.

use std::sync::atomic::AtomicU64;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Metric, Registry};

pub(crate) struct Metrics {
    registry: Registry,
    pub(crate) requests: Family<[(&'static str, String); 2], Counter>,
    pub(crate) connections: Gauge,
    pub(crate) waiting: Gauge,
    pub(crate) window_s: Gauge<f64, AtomicU64>,
    pub(crate) latency_s: Histogram,
    pub(crate) batch_size: Histogram,
    pub(crate) batch_s: Histogram,
    pub(crate) keys_evicted: Counter,
    pub(crate) bus_sent: Counter,
    pub(crate) bus_received: Counter,
    pub(crate) bus_retries: Counter,
    pub(crate) merge_s: Counter<f64>,
}

fn add<M: Metric + Clone>(registry: &mut Registry, name: &str, help: &str, metric: M) -> M {
    registry.register(name, help, metric.clone());
    metric
}

impl Metrics {
    pub(crate) fn new() -> Self {
        let mut registry: Registry = Registry::with_prefix("ive");
        let (all, seconds) =
            (&mut registry, || Histogram::new(exponential_buckets(0.001, 2.0, 18)));
        let sizes: Histogram = Histogram::new(exponential_buckets(1.0, 2.0, 11));
        Self {
            requests: add(all, "requests", "Requests, by route and status", Family::default()),
            connections: add(all, "connections", "Open connections", Gauge::default()),
            waiting: add(
                all,
                "queue_length",
                "Queries that no batch has taken yet",
                Gauge::default(),
            ),
            window_s: add(
                all,
                "window_seconds",
                "How long a query waits for others",
                Gauge::default(),
            ),
            latency_s: add(
                all,
                "query_seconds",
                "From a query's acceptance to its response",
                seconds(),
            ),
            batch_size: add(all, "batch_size", "Queries in a batch", sizes),
            batch_s: add(all, "batch_seconds", "The time that a batch takes", seconds()),
            keys_evicted: add(
                all,
                "keys_evicted",
                "Clients whose keys made room for others'",
                Counter::default(),
            ),
            bus_sent: add(
                all,
                "bus_sent_bytes",
                "Queries or pieces sent over NATS",
                Counter::default(),
            ),
            bus_received: add(
                all,
                "bus_received_bytes",
                "Queries or pieces received",
                Counter::default(),
            ),
            bus_retries: add(
                all,
                "bus_retries",
                "Batches that were sent to a part again",
                Counter::default(),
            ),
            merge_s: add(all, "merge_seconds", "A gateway's time in merging", Counter::default()),
            registry,
        }
    }

    pub(crate) fn text(&self) -> String {
        let mut text: String = String::new();
        prometheus_client::encoding::text::encode(&mut text, &self.registry)
            .expect("a string takes any text");
        text
    }
}
