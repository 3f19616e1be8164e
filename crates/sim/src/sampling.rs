//! Timing a long program on DRAMsim3 from samples of it.
//!
//! A run on the ideal memory says when each instruction is done. Each step of the protocol is cut
//! into *strata* of equal time. DRAMsim3 runs a window of each, after a warm-up, and the stratum is
//! taken to be slowed as much as its window is.

use ive_compiler::{LpddrPages, Step};
use ive_config::Config;
use ive_isa::Image;

use crate::chain::Causes;
use crate::core::Core;
use crate::{Error, HostTraffic, PerStep, Port, Span, Watcher};

/// In cycles on the ideal memory. A window spans a dozen refreshes, or a few subtrees.
const WARM_UP_CYCLES: u64 = 40_000;
const WINDOW_CYCLES: u64 = 60_000;

/// Strata are shared among the steps by their times, and each step gets at least a few.
const STRATA: u64 = 24;
const LEAST_STRATA: u64 = 3;

/// Where a window lies in its stratum moves on by this share each time. It is irrational, so the
/// windows do not fall in step with a loop of the program.
const SHIFT: f64 = 0.618_033_988_749_895;

/// For each count of instructions, the cycle by which that many from the start are all done.
pub(crate) struct Progress(Vec<u64>);

impl Progress {
    pub(crate) fn new(image: &Image) -> Self {
        Self(vec![0; image.words.len() + 1])
    }
}

impl Watcher for Progress {
    fn done(&mut self, span: &Span) {
        self.0[span.pc + 1] = span.done;
    }
}

/// A program, and the memory that it runs on.
pub(crate) struct Sampler<'a> {
    pub(crate) config: &'a Config,
    pub(crate) image: Image<'a>,
    pub(crate) lpddr: LpddrPages,
    pub(crate) host: &'a HostTraffic,
    pub(crate) steps: &'a [(usize, Step)],
}

/// What a whole run on DRAMsim3 would give.
#[derive(Default)]
pub(crate) struct Estimate {
    pub(crate) cycles: PerStep<u64>,
    pub(crate) step_chains: PerStep<Causes>,
    pub(crate) dramsim3_j: f64,
}

impl Sampler<'_> {
    pub(crate) fn estimate(&self, Progress(mut done): Progress) -> Result<Estimate, Error> {
        (1..done.len()).for_each(|pc: usize| done[pc] = done[pc].max(done[pc - 1]));
        let total: u64 = done[done.len() - 1];
        let ends = self.steps.iter().skip(1).map(|(start, _)| *start).chain([done.len() - 1]);
        let Estimate { mut cycles, mut step_chains, mut dramsim3_j } = Estimate::default();
        let (mut elapsed, mut shift): (f64, f64) = (0.0, 0.5);
        for (&(start, step), end) in self.steps.iter().zip(ends) {
            let time: u64 = done[end] - done[start];
            let least: u64 = if self.steps.len() > 2 * Step::ALL.len() { 1 } else { LEAST_STRATA };
            let strata: u64 =
                (STRATA * time / total.max(1)).max(least).min(time.div_ceil(WINDOW_CYCLES));
            for stratum in 0..strata {
                let [from, to] =
                    [stratum, stratum + 1].map(|i: u64| done[start] + i * time / strata);
                let length: u64 = WINDOW_CYCLES.min(to - from);
                let first: u64 = from + (shift * (to - from - length) as f64) as u64;
                let at = |cycle: u64| -> usize { done.partition_point(|done: &u64| *done < cycle) };
                // An instruction may outlast the window.
                let opening: usize = at(first + 1) - 1;
                let [warm, closing] =
                    [at(first.saturating_sub(WARM_UP_CYCLES)), at(first + length)];
                let host: HostTraffic = self.host.after(elapsed as u64 + (first - from));
                let (taken, chain, cycle_j): (u64, Causes, f64) =
                    self.window([warm.min(opening), opening, closing], host)?;
                let slowdown: f64 = taken as f64 / (done[closing] - done[opening]) as f64;
                let scaled: f64 = slowdown * (to - from) as f64;
                cycles[step] += scaled as u64;
                step_chains[step] = step_chains[step] + chain.scaled_to(scaled);
                (elapsed, dramsim3_j) = (elapsed + scaled, dramsim3_j + cycle_j * scaled);
                shift = (shift + SHIFT).fract();
            }
        }
        Ok(Estimate { cycles, step_chains, dramsim3_j })
    }

    /// Runs from instruction `warm`. Returns the cycles from `opening` to `closing`, their causes, and the
    /// memory's mean energy in a cycle.
    fn window(
        &self,
        [warm, opening, closing]: [usize; 3],
        host: HostTraffic,
    ) -> Result<(u64, Causes, f64), Error> {
        // Waits count back from an instruction, so those that reach before the cut are met at once.
        let image: Image = Image { words: &self.image.words[warm..], ..self.image };
        let port: Port = Port::with_pages(self.config, self.lpddr, host)?;
        let mut core: Core = Core::new(self.config, &image, port, None);
        let opened: u64 = core.run(Some(opening - warm), &mut ())?;
        let before: Causes = core.chain_until(opened);
        let closed: u64 = core.run(Some(closing - warm), &mut ())?;
        let chain: Causes = core.chain_until(closed).since(before);
        Ok((closed - opened, chain, core.into_port().joules()? / closed as f64))
    }
}
