//! One core, a cycle at a time. Cycles in which nothing can happen are skipped.

mod bursts;
mod control;
mod dma;
mod engines;
mod ports;

use std::ops::Range;

use ive_compiler::LpddrPages;
use ive_config::Config;
use ive_isa::{Fault, Image, Limbs, Op, Operation, Queue};

use crate::chain::{Causes, Trace};
use crate::{HostTraffic, Port, Resource};
use control::Control;
use dma::Dma;

/// What the chip's cycle counter adds to a core's own time: `run` reaches the core a cycle late,
/// and the end passes through the core's register and the chip's.
const RUN_OVERHEAD: u64 = 4;

/// An instruction's time in one of its queues.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span {
    /// Its index in the program.
    pub pc: usize,
    /// What it does.
    pub op: Op,
    /// The limbs that it works on.
    pub limbs: Limbs,
    /// The queue.
    pub queue: Queue,
    /// The cycles in which its unit took its operands. For a load or a store, from its start to its end.
    pub busy: Range<u64>,
    /// The cycle in which it was done.
    pub done: u64,
}

impl Span {
    /// What it does, and to which limbs.
    pub fn operation(&self) -> Operation {
        self.op.on(self.limbs)
    }
}

/// Something that is shown each instruction as it finishes. `()` is one that ignores them.
pub trait Watcher {
    /// Called once for each queue of each instruction.
    fn done(&mut self, span: &Span);

    /// Whether it must see true times. If so, a long run on DRAMsim3 is not sampled.
    fn needs_whole_run(&self) -> bool {
        true
    }
}

impl Watcher for () {
    fn done(&mut self, _: &Span) {}

    fn needs_whole_run(&self) -> bool {
        false
    }
}

/// The value of the chip's cycle counter after it runs the program `image` on the ideal memory, while
/// the host moves nothing. The addresses `lpddr` are in the LPDDR, and the rest in the HBM.
/// [`time_on`] takes any memory.
pub fn time(
    config: &Config,
    image: &Image,
    lpddr: Range<u64>,
    watcher: &mut dyn Watcher,
) -> Result<u64, Fault> {
    let port: Port = Port::ideal(config, LpddrPages::whole(lpddr), HostTraffic::default());
    time_on(config, image, port, watcher)
}

/// The value of the chip's cycle counter after it runs `image` on an unused `port`.
pub fn time_on(
    config: &Config,
    image: &Image,
    port: Port,
    watcher: &mut dyn Watcher,
) -> Result<u64, Fault> {
    Core::new(config, image, port, None).run(None, watcher)
}

/// A core in the middle of a run.
pub(crate) struct Core<'a> {
    control: Control<'a>,
    dma: Dma,
    now: u64,
    /// The DMA and the memory take two steps in a cycle.
    is_port_doubled: bool,
}

impl<'a> Core<'a> {
    pub(crate) fn new(
        config: &Config,
        image: &'a Image<'a>,
        port: Port,
        doubled: Option<Resource>,
    ) -> Self {
        let (control, dma) = (Control::new(config, image, doubled), Dma::new(config, image, port));
        Self { control, dma, now: 0, is_port_doubled: doubled == Some(Resource::CorePort) }
    }

    /// Divides the program into parts that start at these instructions.
    pub(crate) fn mark_parts(&mut self, starts: impl Iterator<Item = usize>) {
        self.control.chain.parts = starts.map(|start: usize| (start, Trace::default())).collect();
    }

    /// What each part added to the critical chain.
    pub(crate) fn chains_of_parts(&self) -> impl Iterator<Item = Causes> {
        self.control.chain.parts.iter().scan(Trace::default(), |reached, (_, end)| {
            let before: Trace = std::mem::replace(reached, *reached.later(end));
            Some(reached.causes.since(before.causes))
        })
    }

    /// The critical chain up to a `cycle` that [`run`](Self::run) has just returned.
    pub(crate) fn chain_until(&self, cycle: u64) -> Causes {
        self.control.chain.last_done.then(Resource::Dependence, cycle).causes
    }

    /// Runs until every instruction before `pc` is done, or to the end, and returns the time.
    pub(crate) fn run(
        &mut self,
        pc: Option<usize>,
        watcher: &mut dyn Watcher,
    ) -> Result<u64, Fault> {
        let Self { control, dma, now, is_port_doubled } = self;
        let shift: u32 = u32::from(*is_port_doubled);
        loop {
            let before: dma::Status = dma.status();
            let mut events: dma::Events = dma::Events::default();
            for tick in *now << shift..(*now + 1) << shift {
                dma.step(*now, tick, &control.engines.ports, &mut events);
                // The sequencer can hear of only one end in a cycle.
                if events.load_ended || events.store_ended {
                    break;
                }
            }
            let (cycle, acts): (u64, bool) = (*now, events.is_news || *now >= control.wake);
            if acts && control.step(cycle, before, events, dma, watcher)? {
                return Ok(cycle + RUN_OVERHEAD);
            }
            *now = (cycle + 1).max((dma.next_busy() >> shift).min(control.wake));
            if acts && pc.is_some_and(|pc: usize| control.has_finished(pc)) {
                return Ok(cycle);
            }
        }
    }

    pub(crate) fn into_port(self) -> Port {
        self.dma.port
    }
}
