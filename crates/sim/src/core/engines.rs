//! The four engines with fixed latencies.

use ive_chip::Timing;
use ive_config::{Config, GemmUnit};
use ive_isa::{Geometry, Op, Queue};

use super::ports::{Ports, Stream, Tile};

/// Engines that share ports between two kinds of instruction empty before they change kind.
fn is_special(op: &Op) -> bool {
    matches!(op, Op::Gemm { .. } | Op::Scatter { .. } | Op::Gather { .. })
}

pub(super) struct Engines {
    pub(super) timing: Timing,
    geometry: Geometry,
    /// Cycles in a step of a tile.
    step_cycles: u64,
    pub(super) ports: Ports,
    /// For each queue: the cycle of its engine's last step, and the kind of its last instruction.
    pub(super) last_step: [u64; Queue::COUNT],
    was_special: [bool; Queue::COUNT],
    noc_request: bool,
    noc_grant: bool,
}

impl Engines {
    pub(super) fn new(config: &Config) -> Self {
        let geometry: Geometry = Geometry::of(config);
        Self {
            timing: Timing::of(config),
            geometry,
            step_cycles: match config.sim().gemm {
                // Four units of E lanes, for the two arrays' E/2 rows of a segment each.
                GemmUnit::Madu => (geometry.terms * geometry.segment_lanes()) as u64 / 4,
                _ => 1,
            },
            ports: Ports::default(),
            last_step: [0; Queue::COUNT],
            was_special: [false; Queue::COUNT],
            noc_request: false,
            noc_grant: false,
        }
    }

    pub(super) fn is_willing(&self, now: u64, queue: Queue, op: &Op, is_idle: bool) -> bool {
        let last_step: u64 = self.last_step[queue as usize];
        let same_kind: bool = self.was_special[queue as usize] == is_special(op);
        let in_phase =
            |row: u16| -> bool { (now ^ u64::from(row)).is_multiple_of(Geometry::BANKS as u64) };
        now >= last_step
            && match *op {
                Op::Decompose { .. } => true,
                Op::Scatter { row, .. } | Op::Gather { row, .. } => {
                    self.noc_grant && now > last_step && in_phase(row)
                }
                Op::Gemm { row, .. } => {
                    let is_long: bool =
                        self.steps(Queue::Ewu, op) >= self.geometry.tile_width() as u64;
                    // Only the arrays wait for a short tile's sake.
                    in_phase(row) && (is_idle || same_kind && (is_long || queue == Queue::Ewu))
                }
                _ => in_phase(0) && (is_idle || same_kind),
            }
    }

    /// The two registers between a core's readiness for the NoC and its leave to start.
    pub(super) fn clock_noc(&mut self, now: u64, cleared_head: Option<&Op>, is_idle: bool) {
        let queue: usize = Queue::Move as usize;
        self.noc_grant = self.noc_request;
        self.noc_request = cleared_head.is_some_and(is_special)
            && now > self.last_step[queue]
            && (is_idle || self.was_special[queue]);
    }

    fn steps(&self, queue: Queue, op: &Op) -> u64 {
        match *op {
            Op::Decompose { length, .. } => self.geometry.lanes as u64 * u64::from(length),
            Op::Gemm { count, slices_log, .. } => {
                let rows: usize = usize::from(count) << slices_log;
                let steps: usize =
                    if queue == Queue::Ntt { self.geometry.tile_steps(rows) } else { rows };
                steps as u64 * self.step_cycles
            }
            Op::Scatter { count, .. } | Op::Gather { count, .. } => {
                u64::from(count) * self.timing.noc_period as u64
            }
            _ => self.geometry.register_rows() as u64,
        }
    }

    /// Starts `op` in `queue`, and returns the cycle of its last step.
    pub(super) fn launch(&mut self, now: u64, queue: Queue, op: &Op) -> u64 {
        let (steps, timing): (u64, Timing) = (self.steps(queue, op), self.timing);
        (self.last_step[queue as usize], self.was_special[queue as usize]) =
            (now + steps, is_special(op));
        let from = |time: usize| -> Stream { Stream::steady(now + 1 + time as u64, steps) };
        let mut book = |time: usize| self.ports.book(now, time, from(time));
        let mut ewu = |reads: [bool; 4]| {
            timing
                .ewu_reads
                .into_iter()
                .zip(reads)
                .filter(|(_, is_read)| *is_read)
                .for_each(|(time, _)| book(time));
            book(timing.ewu_write);
        };
        match (queue, *op) {
            (Queue::Ewu, Op::DigitMac { single, add_a, add_b, .. }) => {
                ewu([false, true, !single, add_a | add_b])
            }
            (_, Op::Add { add_a, add_b, .. } | Op::Sub { add_a, add_b, .. }) => {
                ewu([true, false, false, add_a | add_b])
            }
            (_, Op::MulAdd { add_a, add_b, .. }) => ewu([true, true, false, add_a | add_b]),
            (_, Op::Matrix { add_a, add_b, .. }) => ewu([true, true, true, add_a | add_b]),
            (Queue::Ntt, Op::Ntt { .. } | Op::Residues { .. }) => book(0),
            (Queue::Move, Op::Ntt { .. } | Op::DigitNtt { .. }) => book(timing.move_write),
            (_, Op::Automorph { .. }) => {
                [timing.auto_read, timing.move_write].into_iter().for_each(book)
            }
            (Queue::Ntt, Op::Gemm { db, width_log, .. }) => {
                book(0);
                let (Stream { start, end, .. }, row_words) =
                    (from(0), self.geometry.row_words() as u64);
                let width: u64 = (self.geometry.terms as u64) << width_log;
                self.ports.tile = Tile { start, end, first_word: db.into(), width, row_words };
            }
            (_, Op::Gemm { width_log, .. }) => {
                let results: Stream =
                    Stream::steady(now + steps + timing.gemm_write as u64, 1 << width_log);
                self.ports.book(now, timing.ewu_write, results);
            }
            (_, Op::Scatter { .. } | Op::Gather { .. }) => {
                let (burst, period) = (self.geometry.block_rows() as u64, timing.noc_period as u64);
                for time in [timing.noc_read, timing.noc_write] {
                    self.ports.book(now, time, Stream { burst, period, ..from(time) });
                }
            }
            _ => {}
        }
        now + steps
    }
}
