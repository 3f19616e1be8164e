//! The latency of queries that arrive at random (a Poisson process) and are gathered into batches
//! by a [`Policy`].

use ive_batching::Policy;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use serde::Serialize;

use crate::{Error, Outcome, Placement, Workload, simulate};

/// Queries in each experiment. The first tenth warm it up and are not counted.
const QUERIES: usize = 50_000;

/// The simulated times of some batch sizes. A batch between two sizes is padded to the larger.
#[derive(Clone, Debug, PartialEq)]
pub struct BatchTimes {
    /// The size, how long the chip is held, and the batch's latency; by size.
    sizes: Vec<(usize, f64, f64)>,
    window_s: f64,
    memory_model: String,
}

/// Latency at one offered load.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LoadPoint {
    /// Queries arriving a second.
    pub offered_qps: f64,
    /// From a query's arrival to its response.
    pub mean_s: f64,
    /// The 99th percentile of that.
    pub p99_s: f64,
    /// The mean size of a batch.
    pub mean_batch: f64,
    /// The load is more than the largest batch can serve, so latency grows with the experiment.
    pub saturated: bool,
}

impl BatchTimes {
    /// The sizes that are timed for batches of up to `largest`: eight even steps, and the powers
    /// of two below the first.
    pub fn sizes(largest: usize) -> Vec<usize> {
        let step: usize = largest.div_ceil(8).next_multiple_of(8);
        let small = (0..step.ilog2()).map(|bits: u32| 1 << bits);
        small
            .chain((1..=8).map(|times: usize| times * step))
            .filter(|size| *size < largest)
            .chain([largest])
            .collect()
    }

    /// Simulates each of the [sizes](Self::sizes) up to the workload's batch.
    pub fn simulate(largest: &Workload) -> Result<Self, Error> {
        let time =
            |batch: usize| Ok((batch, simulate(&Workload { batch, ..largest.clone() }, &mut ())?));
        Placement::of(&largest.layout, largest.batch, largest.options)?;
        let outcomes: Result<Vec<_>, Error> =
            Self::sizes(largest.batch).into_par_iter().map(time).collect();
        Ok(Self::new(&outcomes?))
    }

    /// Takes batch sizes that have already been simulated, each with its outcome. The window is RowSel's
    /// time for the smallest: one reading of the database, which is all that batching can share.
    ///
    /// # Panics
    /// If there is none.
    pub fn new(outcomes: &[(usize, Outcome)]) -> Self {
        let times = |(size, outcome): &(usize, Outcome)| {
            (*size, *size as f64 / outcome.qps, outcome.latency_s)
        };
        let mut sizes: Vec<(usize, f64, f64)> = outcomes.iter().map(times).collect();
        sizes.sort_by_key(|(size, ..)| *size);
        let (_, smallest) =
            outcomes.iter().min_by_key(|(size, _)| *size).expect("there is a batch size");
        Self {
            sizes,
            window_s: smallest.seconds.row_sel,
            memory_model: smallest.memory_model.clone(),
        }
    }

    /// Takes the seconds that some batch sizes were measured to take on a real server, and its window.
    ///
    /// # Panics
    /// If there is none.
    pub fn measured(seconds: &[(usize, f64)], window_s: f64) -> Self {
        assert!(!seconds.is_empty(), "there is a batch size");
        let mut sizes: Vec<_> = seconds.iter().map(|(size, own)| (*size, *own, *own)).collect();
        sizes.sort_by_key(|(size, ..)| *size);
        Self { sizes, window_s, memory_model: "measured".into() }
    }

    /// How long a query waits for others.
    pub fn window_s(&self) -> f64 {
        self.window_s
    }

    /// The [memory model](Outcome::memory_model) that made the times.
    pub fn memory_model(&self) -> &str {
        &self.memory_model
    }

    /// The same chip answering one query at a time, with no window.
    pub fn unbatched(&self) -> Self {
        Self { sizes: vec![(1, self.sizes[0].1, self.sizes[0].2)], window_s: 0.0, ..self.clone() }
    }

    /// Serves queries that arrive at random at this mean rate.
    ///
    /// A batch starts once the chip is free, and either it is full or its first query has waited
    /// out the window.
    pub fn serve(&self, offered_qps: f64, seed: u64) -> LoadPoint {
        let mut random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(seed);
        let gaps = (0..QUERIES).map(|_| -(1.0 - random.random::<f64>()).ln() / offered_qps);
        let arrivals: Vec<f64> = gaps
            .scan(0.0, |time: &mut f64, gap| {
                *time += gap;
                Some(*time)
            })
            .collect();
        let &(largest, longest, _) = self.sizes.last().expect("there is a batch size");
        let (mut latencies, mut free, mut batches): (Vec<f64>, f64, usize) = Default::default();
        let policy: Policy = Policy::new(largest, self.window_s);
        while let queue = &arrivals[latencies.len()..]
            && let Some(due) = policy.due_s(queue)
        {
            let start: f64 = free.max(due);
            let count: usize = policy.size_at(start, queue);
            let (_, held, latency) =
                self.sizes[self.sizes.partition_point(|(size, ..)| *size < count)];
            latencies.extend(queue[..count].iter().map(|arrival: &f64| start + latency - arrival));
            (free, batches) = (start + held, batches + 1);
        }
        let counted: &mut [f64] = &mut latencies[QUERIES / 10..];
        counted.sort_by(f64::total_cmp);
        LoadPoint {
            offered_qps,
            mean_s: counted.iter().sum::<f64>() / counted.len() as f64,
            p99_s: counted[counted.len() * 99 / 100],
            mean_batch: QUERIES as f64 / batches as f64,
            saturated: offered_qps >= largest as f64 / longest,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times() -> BatchTimes {
        BatchTimes {
            sizes: vec![(1, 0.1, 0.1), (8, 0.15, 0.15)],
            window_s: 0.05,
            memory_model: "ideal".into(),
        }
    }

    #[test]
    fn one_at_a_time_is_the_md1_queue() {
        for load in [0.1, 0.5, 0.7] {
            let pollaczek_khinchine = 0.1 * (1.0 + load / (2.0 * (1.0 - load)));
            let point = times().unbatched().serve(10.0 * load, 1);
            assert!((point.mean_s / pollaczek_khinchine - 1.0).abs() < 0.03, "{point:?}");
            assert_eq!(point.mean_batch, 1.0);
        }
    }

    #[test]
    fn a_lone_query_waits_out_the_window_and_a_flood_fills_every_batch() {
        assert!((times().serve(0.001, 1).mean_s - 0.15).abs() < 1e-3);
        let (heavy, flood) = (times().serve(40.0, 1), times().serve(100.0, 1));
        assert!(!heavy.saturated && heavy.mean_s < 0.4 && heavy.p99_s > heavy.mean_s);
        assert!(flood.saturated && flood.mean_batch > 7.99 && flood.mean_s > 10.0);
    }

    #[test]
    fn the_seed_decides_the_arrivals() {
        assert_eq!(times().serve(20.0, 7), times().serve(20.0, 7));
        assert_ne!(times().serve(20.0, 7), times().serve(20.0, 8));
    }
}
