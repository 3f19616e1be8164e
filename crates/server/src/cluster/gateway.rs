//! A gateway's work on a batch: every part answers it, and the pieces are merged here.

use std::sync::Arc;
use std::time::Instant;

use ive_backend::{Backend, Cpu, Filed, ForFiled, Partial, fill_in, for_filed, set_aside};
use ive_cpu::Prepared;
use ive_store::{Parameters, Query, Reply};
use tokio::runtime::Handle;

use super::Bus;
use super::messages::{Answer, Pieces, write_batch};
use super::parts::Round;
use crate::keys::{Batch, Loaded};
use crate::refusal::{Code, Refusal};
use crate::scheduler::{Engine, Results};
use crate::service::Service;

pub(crate) struct Gateway<'a> {
    pub(crate) service: &'a Service,
    pub(crate) bus: &'a Bus,
    pub(crate) runtime: &'a Handle,
}

impl Engine for Gateway<'_> {
    fn answer(&mut self, batch: Batch) -> Results<Reply> {
        let (parameters, metrics): (Arc<Parameters>, _) =
            (self.service.published.parameters(), &self.service.metrics);
        let round = Round {
            bus: self.bus,
            fingerprint: parameters.fingerprint(),
            message: write_batch(&batch),
            queries: batch.queries.len(),
            retries: &metrics.bus_retries,
        };
        let (version, answers) = self.runtime.block_on(round.run())?;
        let (data_bytes, start) = (version.map_or(0, |own| own.data_bytes), Instant::now());
        let replies =
            for_filed(&parameters, Merge { parameters: &parameters, data_bytes, batch, answers });
        metrics.merge_s.inc_by(start.elapsed().as_secs_f64());
        replies
    }

    fn introduce(&mut self, Loaded { keys, .. }: &Loaded) -> Result<(), String> {
        self.service
            .keys
            .put(&keys.to_bytes(), keys.parameters())
            .map(drop)
            .map_err(|own| own.error)
    }
}

struct Merge<'a> {
    parameters: &'a Parameters,
    data_bytes: u64,
    batch: Batch,
    answers: Vec<Answer>,
}

impl ForFiled for Merge<'_> {
    type Output = Results<Reply>;

    fn run<S: Filed>(self) -> Self::Output {
        let Self { parameters, data_bytes, batch: Batch { queries, keys }, answers } = self;
        let mut parts: Vec<_> =
            answers.into_iter().map(|own: Answer| own.results.into_iter()).collect();
        let gather = |query: Query| -> Result<(Query, Partial<S>), Refusal> {
            let own: Vec<Result<Pieces, Refusal>> =
                parts.iter_mut().filter_map(Iterator::next).collect();
            let mut partial: Partial<S> = Vec::new();
            for pieces in own {
                let damaged = || Code::Unavailable.with("a part's answer is damaged");
                partial.extend(pieces?.partial::<S>(parameters.layout()).ok_or_else(damaged)?);
            }
            Ok((query.readdressed(parameters, data_bytes)?, partial))
        };
        let (gathered, good) = set_aside(queries.into_iter().map(gather));
        let (whole, partials): (Vec<Query>, Vec<Partial<S>>) = good.into_iter().unzip();

        let mut backend: Cpu<S> = Cpu::default();
        backend.keys().extend(keys.into_iter().map(|own: Loaded| own.keys));
        let merge = || {
            backend.load(&Prepared::absent(parameters)?, 0..0)?;
            backend.merge(whole.iter().zip(partials).collect())
        };
        let responses = merge().map_err(|error: ive_backend::Error| error.to_string())?;
        let replies = whole.iter().zip(responses).map(|(query, own)| Ok(S::reply(query, &own?)?));
        Ok(fill_in(gathered, replies.collect()).map(Result::flatten).collect())
    }
}
