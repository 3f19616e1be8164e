//! Measuring the waiting window: the part of a lone query's time that a batch shares, which is
//! mostly one reading of the database. To wait longer would cost more than it can save.

use std::time::{Duration, Instant};

use ive_pir::{Error, Randomness};
use ive_store::{Parameters, Query, Secret};

use crate::keys::{Batch, Hash, Loaded};
use crate::scheduler::Engine;

/// The batch that is compared with a lone query.
const COMPARED: usize = 8;

/// A chip's batch takes as long whatever its size. With this cap, a lone query's wait and its
/// transfers still come to less than its answer.
const MOST_SHARE: f64 = 0.75;

/// A batch is timed up to this often, while that takes under [`ENOUGH`] in all.
const RUNS: usize = 3;
const ENOUGH: Duration = Duration::from_secs(1);

/// A client inside the server.
pub(crate) struct Probe<'a, E> {
    engine: &'a mut E,
    query: Query,
    keys: Option<Loaded>,
}

impl<'a, E: Engine> Probe<'a, E> {
    pub(crate) fn new(parameters: &Parameters, engine: &'a mut E) -> Result<Self, String> {
        let (query, keys) = ask(parameters).map_err(|error: Error| error.to_string())?;
        keys.iter().try_for_each(|keys: &Loaded| engine.introduce(keys))?;
        Ok(Self { engine, query, keys })
    }

    /// The seconds that a batch of this size takes.
    pub(crate) fn time(&mut self, size: usize) -> Result<f64, String> {
        let batch = Batch {
            queries: vec![self.query.clone(); size],
            keys: self.keys.iter().cloned().collect(),
        };
        let start: Instant = Instant::now();
        let refusal = self.engine.answer(batch)?.into_iter().find_map(Result::err);
        refusal.map_or(Ok(start.elapsed().as_secs_f64()), |refusal| Err(refusal.error))
    }

    fn best_time(&mut self, size: usize) -> Result<f64, String> {
        let start: Instant = Instant::now();
        let mut runs = (0..RUNS).take_while(|run: &usize| *run == 0 || start.elapsed() < ENOUGH);
        runs.try_fold(f64::INFINITY, |best: f64, _| Ok(best.min(self.time(size)?)))
    }

    pub(crate) fn window_s(&mut self, largest: usize) -> Result<f64, String> {
        let size: usize = largest.min(COMPARED);
        if size == 1 {
            return Ok(0.0);
        }
        let (alone, together): (f64, f64) = (self.best_time(1)?, self.best_time(size)?);
        let each_further: f64 = (together - alone) / (size - 1) as f64;
        tracing::info!(alone_s = alone, size, batch_s = together, "batches are timed");
        Ok((alone - each_further).clamp(0.0, MOST_SHARE * alone))
    }
}

fn ask(parameters: &Parameters) -> Result<(Query, Option<Loaded>), Error> {
    let random: &mut Randomness = &mut Randomness::from_os()?;
    let has_rows: bool = parameters.buckets().is_some_and(|own| own.key_column().is_some());
    if parameters.check_reusable().is_err() {
        let asked = match has_rows {
            true => Secret::lookup_once(parameters, "", random),
            false => Secret::query_once(parameters, 0, random),
        };
        return Ok((asked?.1, None));
    }
    let (secret, keys) = Secret::generate(parameters, random);
    let query: Query = if has_rows { secret.lookup("", random) } else { secret.query(0, random) }?;
    Ok((query, Some(Loaded { hash: Hash::of(&keys.to_bytes()), keys })))
}
