//! One core, a cycle at a time. Cycles in which nothing can happen are skipped.

mod bursts;
mod control;
mod dma;
mod engines;
mod ports;

use std::ops::Range;

use ive_config::Config;
use ive_isa::{Fault, Image, Op, Queue};

use crate::Channel;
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
    /// The queue.
    pub queue: Queue,
    /// The cycles in which the engine stepped through it. For a transfer, from launch to done.
    pub busy: Range<u64>,
    /// The cycle in which it was done.
    pub done: u64,
}

/// Is shown each instruction as it is done.
pub trait Watcher {
    /// Called once for each queue of each instruction.
    fn done(&mut self, span: &Span);
}

impl Watcher for () {
    fn done(&mut self, _: &Span) {}
}

/// The value of the chip's cycle counter after it runs `image`, with the bytes `lpddr` in LPDDR.
pub fn time(
    config: &Config,
    image: &Image,
    lpddr: Range<u64>,
    watcher: &mut dyn Watcher,
) -> Result<u64, Fault> {
    let mut control: Control = Control::new(config, image);
    let mut dma: Dma = Dma::new(image, Channel::new(config, lpddr));
    let mut now: u64 = 0;
    loop {
        let before: dma::Status = dma.status();
        let events: dma::Events = dma.step(now, &control.engines.ports);
        if (events.is_news || now >= control.wake)
            && control.step(now, before, events, &mut dma, watcher)?
        {
            return Ok(now + RUN_OVERHEAD);
        }
        now = (now + 1).max(dma.next_busy().min(control.wake));
    }
}
