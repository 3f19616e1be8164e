//! When a server starts its next batch. The simulator and a real server call the same code.
//!
//! Queries in a batch share one reading of the database, so it pays to wait for company. A batch
//! starts once the server is free, and either it is full or its first query has waited for a set
//! time: the *window*. Times are seconds on any one clock.
//!
//! ```
//! use ive_batching::Policy;
//!
//! let policy = Policy::new(3, 0.5);
//! assert_eq!(policy.due_s(&[]), None);
//! // Two queries wait out the window. A third fills the batch.
//! assert_eq!(policy.due_s(&[1.0, 1.1]), Some(1.5));
//! assert_eq!(policy.due_s(&[1.0, 1.1, 1.2, 1.3]), Some(1.2));
//! // A server that is busy until 2.0 takes the first three then.
//! assert_eq!(policy.size_at(2.0, &[1.0, 1.1, 1.2, 1.3]), 3);
//! assert_eq!(policy.size_at(1.5, &[1.0, 1.6]), 1);
//! ```

/// The paper's waiting window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Policy {
    largest: usize,
    window_s: f64,
}

impl Policy {
    /// Batches of up to `largest` queries, and of at least 1.
    pub fn new(largest: usize, window_s: f64) -> Self {
        Self { largest: largest.max(1), window_s }
    }

    /// When a free server starts its next batch, given the arrivals of the queries that no batch has
    /// taken yet, in order. A further arrival can only bring that forward.
    pub fn due_s(&self, arrivals_s: &[f64]) -> Option<f64> {
        let full: f64 = arrivals_s.get(self.largest - 1).copied().unwrap_or(f64::INFINITY);
        Some(full.min(arrivals_s.first()? + self.window_s))
    }

    /// How many of those queries a batch takes if it starts at `start_s`.
    pub fn size_at(&self, start_s: f64, arrivals_s: &[f64]) -> usize {
        arrivals_s.partition_point(|arrival: &f64| *arrival <= start_s).min(self.largest)
    }
}
