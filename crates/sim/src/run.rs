//! One program on one chip, whole or from samples.

use ive_compiler::{LpddrPages, Program, Step};
use ive_config::Config;
use ive_isa::Image;

use crate::chain::Causes;
use crate::core::Core;
use crate::memory::uses_dramsim3;
use crate::sampling::{Estimate, Progress, Sampler};
use crate::tally::Tally;
use crate::{Activity, Error, HostTraffic, PerStep, Port, Resource, Watcher};

/// What a program runs on.
pub(crate) struct Machine<'a> {
    pub(crate) config: &'a Config,
    /// The same with the clock of the core's port to memory.
    pub(crate) at_port: &'a Config,
    /// A part of the core that is taken to be twice as fast as it is.
    pub(crate) doubled: Option<Resource>,
}

impl<'a> Machine<'a> {
    pub(crate) fn plain(config: &'a Config) -> Self {
        Self { config, at_port: config, doubled: None }
    }
}

/// What each core does in a run.
pub(crate) struct Run {
    pub(crate) activity: PerStep<Activity>,
    /// Each step's part of the critical chain.
    pub(crate) step_chains: PerStep<Causes>,
    pub(crate) dramsim3_j: f64,
    pub(crate) sampled: bool,
}

impl Run {
    /// Times `program`, whose `image` this is, while the host moves `host`.
    pub(crate) fn of(
        &Machine { config, at_port, doubled }: &Machine,
        (program, image): (&Program, Image),
        lpddr: LpddrPages,
        host: &HostTraffic,
        watcher: &mut dyn Watcher,
    ) -> Result<Self, Error> {
        let whole = |port: Port, watcher: &mut dyn Watcher| -> Result<Self, Error> {
            let mut tally: Tally = Tally::new(config, lpddr, program, watcher);
            let mut core: Core = Core::new(config, &image, port, doubled);
            core.mark_parts(program.steps().iter().map(|(start, _)| *start));
            let cycles: u64 = core.run(None, &mut tally)?;
            let mut step_chains: PerStep<Causes> = PerStep::default();
            for ((_, step), part) in program.steps().iter().zip(core.chains_of_parts()) {
                step_chains[*step] = step_chains[*step] + part;
            }
            let activity: PerStep<Activity> = tally.finish(cycles);
            let dramsim3_j: f64 = core.into_port().joules()?;
            Ok(Self { activity, step_chains, dramsim3_j, sampled: false })
        };
        if uses_dramsim3(config, lpddr) && !watcher.needs_whole_run() {
            let mut progress: Progress = Progress::new(&image);
            let ideal: Self = whole(Port::ideal(config, lpddr, host.clone()), &mut progress)?;
            if ideal.activity.total().cycles > config.sim().whole_cycles as u64 {
                let sampler = Sampler { config, image, lpddr, host, steps: program.steps() };
                let Estimate { cycles, step_chains, dramsim3_j } = sampler.estimate(progress)?;
                let activity: PerStep<Activity> = PerStep::from_fn(|step: Step| Activity {
                    cycles: cycles[step],
                    ..ideal.activity[step]
                });
                return Ok(
                    Self { activity, step_chains, dramsim3_j, sampled: true }.with_host(host)
                );
            }
        }
        Ok(whole(Port::with_pages(at_port, lpddr, host.clone())?, watcher)?.with_host(host))
    }

    /// Adds the host's bytes to each step, as the link brings them.
    fn with_host(mut self, host: &HostTraffic) -> Self {
        let mut start: u64 = 0;
        for step in Step::ALL {
            let end: u64 = start + self.activity[step].cycles;
            self.activity[step].host_bytes = host.bytes_by(end) - host.bytes_by(start);
            start = end;
        }
        self
    }
}
