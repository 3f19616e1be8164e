//! Adding up what a program does, step by step.

use ive_compiler::{LpddrPages, Program, Step};
use ive_config::{Config, GemmUnit};
use ive_isa::{Geometry, Instruction, Operand, Operation, Pace, Port, Queue};

use crate::{Activity, PerStep, Span, Watcher};

pub(crate) struct Tally<'a> {
    geometry: Geometry,
    has_arrays: bool,
    lpddr: LpddrPages,
    steps: &'a [(usize, Step)],
    /// When the last instruction of each of `steps` was done.
    ends: Vec<u64>,
    activity: PerStep<Activity>,
    also: &'a mut dyn Watcher,
}

impl<'a> Tally<'a> {
    pub(crate) fn new(
        config: &Config,
        lpddr: LpddrPages,
        program: &'a Program,
        also: &'a mut dyn Watcher,
    ) -> Self {
        let steps: &[(usize, Step)] = program.steps();
        Self {
            geometry: Geometry::of(config),
            has_arrays: config.sim().gemm == GemmUnit::SysNttu,
            lpddr,
            steps,
            ends: vec![0; steps.len()],
            activity: PerStep::default(),
            also,
        }
    }

    /// The counts of a run that took `cycles`.
    pub(crate) fn finish(mut self, cycles: u64) -> PerStep<Activity> {
        self.ends.last_mut().into_iter().for_each(|end: &mut u64| *end = cycles);
        let mut reached: u64 = 0;
        for ((_, step), end) in self.steps.iter().zip(self.ends) {
            self.activity[*step].cycles += end.saturating_sub(reached);
            reached = reached.max(end);
        }
        self.activity
    }

    /// The words that an operation moves to and from SRAM.
    fn sram_words(&self, op: &Operation) -> usize {
        let (lanes, segment): (usize, usize) = (self.geometry.lanes, self.geometry.segment_lanes());
        let poly: usize = op.primes().len() * lanes * lanes;
        match op.pace() {
            Pace::Transfer { rows, .. } => rows * 2 * lanes,
            Pace::Limbs => poly * op.operands().flat_map(|own| own.sides).filter(|s| *s).count(),
            Pace::Digits(length) => poly + length * lanes * lanes,
            // Each multiply-add reads a query word and a sum, and writes the sum.
            Pace::Tile { rows, width, .. } if !self.has_arrays => {
                self.geometry.tile_words(rows, width) * (1 + 3 * 2 * segment)
            }
            Pace::Tile { rows, width, .. } => {
                2 * segment * (self.geometry.terms * rows + width)
                    + self.geometry.tile_words(rows, width).next_multiple_of(2 * lanes)
            }
            Pace::Blocks { count, .. } => 2 * count * self.geometry.block_rows() * lanes,
        }
    }
}

impl Watcher for Tally<'_> {
    fn done(&mut self, span: &Span) {
        self.also.done(span);
        let index: usize = self.steps.partition_point(|(start, _)| *start <= span.pc) - 1;
        self.ends[index] = span.done;
        let (op, geometry): (Operation, Geometry) = (span.operation(), self.geometry);
        let (words, row_bytes) = (self.sram_words(&op) as u64, geometry.row_bytes() as u64);
        let (activity, cycles) =
            (&mut self.activity[self.steps[index].1], span.busy.end - span.busy.start);
        if op.queues()[0] == span.queue {
            activity.sram_words += words;
            activity.hbm_bytes += Instruction::BYTES as u64;
        }
        match op.pace() {
            Pace::Transfer { memory, rows } => {
                if span.queue == Queue::Store {
                    activity.stored_bytes += rows as u64 * row_bytes;
                }
                let (start, bytes) = (u64::from(memory) * row_bytes, rows as u64 * row_bytes);
                let in_lpddr: u64 =
                    self.lpddr.bytes_below(start + bytes) - self.lpddr.bytes_below(start);
                activity.lpddr_bytes += in_lpddr;
                activity.hbm_bytes += bytes - in_lpddr;
            }
            // The EWU only lends a tile its write port.
            Pace::Tile { .. } if span.queue != Queue::Ntt => {}
            Pace::Tile { .. } if self.has_arrays => activity.gemm_cycles += cycles,
            Pace::Tile { .. } => activity.ewu_cycles += cycles,
            Pace::Digits(_) => activity.icrtu_cycles += cycles,
            Pace::Blocks { count, .. } => {
                activity.noc_cycles += (count * geometry.block_rows()) as u64;
            }
            Pace::Limbs => {
                for Operand { port, .. } in op.operands().filter(|o| o.port.queue() == span.queue) {
                    match port {
                        Port::NttRead | Port::DigitRead => activity.ntt_cycles += cycles,
                        Port::EwuWrite => activity.ewu_cycles += cycles,
                        Port::AutoRead => activity.autou_cycles += cycles,
                        Port::ResidueWrite | Port::EwuRead(_) | Port::MoveWrite => {}
                    }
                }
            }
        }
    }
}
