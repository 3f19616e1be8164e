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

use crate::{HostTraffic, Port};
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
    Core::new(config, image, port).run(None, watcher)
}

/// A core in the middle of a run.
pub(crate) struct Core<'a> {
    control: Control<'a>,
    dma: Dma,
    now: u64,
}

impl<'a> Core<'a> {
    pub(crate) fn new(config: &Config, image: &'a Image<'a>, port: Port) -> Self {
        Self { control: Control::new(config, image), dma: Dma::new(image, port), now: 0 }
    }

    /// Runs until every instruction before `pc` is done, or to the end, and returns the time.
    pub(crate) fn run(
        &mut self,
        pc: Option<usize>,
        watcher: &mut dyn Watcher,
    ) -> Result<u64, Fault> {
        let Self { control, dma, now } = self;
        loop {
            let before: dma::Status = dma.status();
            let events: dma::Events = dma.step(*now, &control.engines.ports);
            let (cycle, acts): (u64, bool) = (*now, events.is_news || *now >= control.wake);
            if acts && control.step(cycle, before, events, dma, watcher)? {
                return Ok(cycle + RUN_OVERHEAD);
            }
            *now = (cycle + 1).max(dma.next_busy().min(control.wake));
            if acts && pc.is_some_and(|pc: usize| control.has_finished(pc)) {
                return Ok(cycle);
            }
        }
    }

    pub(crate) fn into_port(self) -> Port {
        self.dma.port
    }
}
