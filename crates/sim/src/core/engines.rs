//! The four engines that compute. Each drives one kind of unit and never stalls, so an instruction's
//! end is known when it starts.

use ive_chip::Timing;
use ive_config::{Config, GemmUnit};
use ive_isa::{Geometry, Operand, Operation, Pace, Port, Queue};

use super::ports::{Ports, Stream, Tile};
use crate::Resource;

/// Engines that share ports between two kinds of instruction empty before they change kind.
fn is_special(op: &Operation) -> bool {
    matches!(op.pace(), Pace::Tile { .. } | Pace::Blocks { .. })
}

pub(super) struct Engines {
    pub(super) timing: Timing,
    geometry: Geometry,
    /// Cycles in a step of a tile.
    step_cycles: u64,
    /// What runs a tile.
    multiplier: Resource,
    /// What is taken to be twice as fast as it is.
    doubled: Option<Resource>,
    pub(super) ports: Ports,
    /// For each queue: the cycle of its engine's last step, and the kind of its last instruction.
    pub(super) last_step: [u64; Queue::COUNT],
    was_special: [bool; Queue::COUNT],
    noc_request: bool,
    /// The cycles for which that has been high, with no break.
    noc_requested: usize,
}

impl Engines {
    pub(super) fn new(config: &Config, doubled: Option<Resource>) -> Self {
        let geometry: Geometry = Geometry::of(config);
        Self {
            timing: Timing::of(config),
            geometry,
            step_cycles: match config.sim().gemm {
                // Four units of E lanes, for the two arrays' E/2 rows of a segment each.
                GemmUnit::Madu => (geometry.terms * geometry.segment_lanes()) as u64 / 4,
                _ => 1,
            },
            multiplier: match config.sim().gemm {
                GemmUnit::Madu => Resource::Ewu,
                _ => Resource::SysNttu,
            },
            doubled,
            ports: Ports::new(doubled == Some(Resource::RegisterPort)),
            last_step: [0; Queue::COUNT],
            was_special: [false; Queue::COUNT],
            noc_request: false,
            noc_requested: 0,
        }
    }

    pub(super) fn is_willing(&self, now: u64, queue: Queue, op: &Operation, is_idle: bool) -> bool {
        let last_step: u64 = self.last_step[queue as usize];
        let turn: u64 = self.hurried(Resource::RegisterPort, Geometry::BANKS as u64);
        let in_phase = |row: usize| (now ^ row as u64) & (turn - 1) == 0;
        let has_drained = || is_idle || !self.must_drain(queue, op);
        now >= last_step
            && match op.pace() {
                Pace::Digits(_) => true,
                Pace::Blocks { row, .. } => {
                    self.noc_requested >= self.timing.grant && now > last_step && in_phase(row)
                }
                Pace::Tile { row, .. } => in_phase(row) && has_drained(),
                Pace::Limbs => in_phase(0) && has_drained(),
                Pace::Transfer { .. } => unreachable!("the DMA takes {op}"),
            }
    }

    /// Whether all that is before `op` in an engine's queue must be done first.
    pub(super) fn must_drain(&self, queue: Queue, op: &Operation) -> bool {
        let is_short = || {
            let cycles: u64 = op.steps(Queue::Ewu, &self.geometry) as u64 * self.step_cycles;
            cycles < self.geometry.tile_width() as u64
        };
        // Only the arrays wait for a short tile's sake.
        self.was_special[queue as usize] != is_special(op)
            || matches!(op.pace(), Pace::Tile { .. }) && queue == Queue::Ntt && is_short()
    }

    /// The registers between a core's readiness for the NoC and its leave to start.
    pub(super) fn clock_noc(&mut self, now: u64, cleared_head: Option<&Operation>, is_idle: bool) {
        let queue: usize = Queue::Move as usize;
        self.noc_requested = if self.noc_request { self.noc_requested + 1 } else { 0 };
        self.noc_request = cleared_head.is_some_and(is_special)
            && now > self.last_step[queue]
            && (is_idle || self.was_special[queue]);
    }

    fn cycles(&self, queue: Queue, op: &Operation) -> u64 {
        let each: u64 = match op.pace() {
            Pace::Limbs | Pace::Digits(_) => 1,
            Pace::Tile { .. } => self.step_cycles,
            Pace::Blocks { .. } => self.timing.noc_period as u64,
            Pace::Transfer { .. } => unreachable!("the DMA takes {op}"),
        };
        self.hurried(self.unit(op), op.steps(queue, &self.geometry) as u64 * each)
    }

    fn hurried(&self, resource: Resource, cycles: u64) -> u64 {
        if self.doubled == Some(resource) { cycles.div_ceil(2) } else { cycles }
    }

    /// The cycles from the last step of an instruction in `queue` until it is done.
    pub(super) fn drain_cycles(&self, queue: Queue) -> u64 {
        self.hurried(Resource::Dependence, self.timing.done(queue) as u64)
    }

    /// The unit that sets the pace of `op`. What follows a transform goes at the transform's.
    pub(super) fn unit(&self, op: &Operation) -> Resource {
        match (op.pace(), op.queues()) {
            (Pace::Tile { .. }, _) => self.multiplier,
            (Pace::Digits(_), _) => Resource::ICrtu,
            (Pace::Blocks { .. }, _) => Resource::Noc,
            (Pace::Transfer { .. }, _) => Resource::CorePort,
            (Pace::Limbs, [Queue::Ewu]) => Resource::Ewu,
            (Pace::Limbs, [Queue::Move]) => Resource::AutoU,
            (Pace::Limbs, _) => Resource::SysNttu,
        }
    }

    /// When a port acts, if it is one of the register file's.
    fn time(&self, port: Port) -> Option<usize> {
        match port {
            Port::NttRead => Some(0),
            Port::EwuRead(operand) => Some(self.timing.ewu_reads[operand]),
            Port::EwuWrite => Some(self.timing.ewu_write),
            Port::AutoRead => Some(self.timing.auto_read),
            Port::MoveWrite => Some(self.timing.move_write),
            Port::DigitRead | Port::ResidueWrite => None,
        }
    }

    /// Starts `op` in `queue`, and returns the cycle of its last step.
    pub(super) fn launch(&mut self, now: u64, queue: Queue, op: &Operation) -> u64 {
        let (cycles, timing): (u64, Timing) = (self.cycles(queue, op), self.timing);
        (self.last_step[queue as usize], self.was_special[queue as usize]) =
            (now + cycles, is_special(op));
        let from = |time: usize| -> Stream { Stream::steady(now + 1 + time as u64, cycles) };
        match op.pace() {
            Pace::Limbs => {
                for Operand { port, .. } in op.operands().filter(|own| own.port.queue() == queue) {
                    if let Some(time) = self.time(port) {
                        self.ports.book(now, time, from(time));
                    }
                }
            }
            Pace::Tile { db, width, .. } if queue == Queue::Ntt => {
                self.ports.book(now, 0, from(0));
                let (Stream { start, end, .. }, row_words) =
                    (from(0), self.geometry.row_words() as u64);
                let width: u64 = (self.geometry.terms * width) as u64;
                self.ports.tile = Tile { start, end, first_word: db as u64, width, row_words };
            }
            Pace::Tile { width, .. } => {
                let results: Stream =
                    Stream::steady(now + cycles + timing.gemm_write as u64, width as u64);
                self.ports.book(now, timing.ewu_write, results);
            }
            Pace::Blocks { .. } => {
                let (burst, period) = (self.geometry.block_rows() as u64, timing.noc_period as u64);
                for time in [timing.noc_read, timing.noc_write] {
                    self.ports.book(now, time, Stream { burst, period, ..from(time) });
                }
            }
            // Neither has a turn at the register file's banks.
            Pace::Digits(_) | Pace::Transfer { .. } => {}
        }
        now + cycles
    }
}
