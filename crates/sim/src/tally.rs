//! Adding up what a program does, step by step.

use std::ops::Range;

use ive_compiler::{Program, Step};
use ive_config::{Config, GemmUnit, PRIME_COUNT};
use ive_isa::{Geometry, Instruction, Op, Queue};

use crate::{Activity, PerStep, Span, Watcher};

pub(crate) struct Tally<'a> {
    geometry: Geometry,
    has_arrays: bool,
    lpddr: Range<u64>,
    steps: &'a [(usize, Step)],
    /// When the last instruction of each of `steps` was done.
    ends: Vec<u64>,
    activity: PerStep<Activity>,
    also: &'a mut dyn Watcher,
}

impl<'a> Tally<'a> {
    pub(crate) fn new(
        config: &Config,
        lpddr: Range<u64>,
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
    fn sram_words(&self, op: &Op) -> usize {
        let (lanes, segment): (usize, usize) = (self.geometry.lanes, self.geometry.segment_lanes());
        let polys = |count: usize| -> usize { count * PRIME_COUNT * lanes * lanes };
        let sides = |a: bool, b: bool| -> usize { usize::from(a) + usize::from(b) };
        match *op {
            Op::Load { count, .. } | Op::LoadDb { count, .. } | Op::Store { count, .. } => {
                usize::from(count) * 2 * lanes
            }
            Op::Ntt { .. } | Op::Residues { .. } => polys(4),
            Op::Decompose { length, .. } => polys(1) + usize::from(length) * lanes * lanes,
            Op::DigitNtt { single, .. } => polys(2 + sides(true, !single)),
            Op::DigitMac { single, add_a, add_b, .. } => {
                polys(2 + 3 * sides(true, !single) + sides(add_a, add_b))
            }
            Op::Add { add_a, add_b, .. } | Op::Sub { add_a, add_b, .. } => {
                polys(4 + sides(add_a, add_b))
            }
            Op::MulAdd { add_a, add_b, .. } => polys(5 + sides(add_a, add_b)),
            Op::Matrix { add_a, add_b, .. } => polys(8 + sides(add_a, add_b)),
            Op::Automorph { .. } => polys(2),
            // Each multiply-add reads a query word and a sum, and writes the sum.
            Op::Gemm { count, slices_log, width_log, .. } if !self.has_arrays => {
                self.geometry.tile_words(usize::from(count) << slices_log, 1 << width_log)
                    * (1 + 3 * 2 * segment)
            }
            Op::Gemm { count, slices_log, width_log, .. } => {
                let steps: usize = usize::from(count) << slices_log;
                2 * segment * (self.geometry.terms * steps + (1 << width_log))
                    + self.geometry.tile_words(steps, 1 << width_log).next_multiple_of(2 * lanes)
            }
            Op::Scatter { count, .. } | Op::Gather { count, .. } => {
                2 * usize::from(count) * self.geometry.block_rows() * lanes
            }
        }
    }
}

impl Watcher for Tally<'_> {
    fn done(&mut self, span: &Span) {
        self.also.done(span);
        let index: usize = self.steps.partition_point(|(start, _)| *start <= span.pc) - 1;
        self.ends[index] = span.done;
        let (words, row_bytes) =
            (self.sram_words(&span.op) as u64, self.geometry.row_bytes() as u64);
        let (activity, cycles) =
            (&mut self.activity[self.steps[index].1], span.busy.end - span.busy.start);
        if span.op.format().queues[0] == span.queue {
            activity.sram_words += words;
            activity.hbm_bytes += Instruction::BYTES as u64;
        }
        match (span.queue, span.op) {
            (
                _,
                Op::Load { count, memory, .. }
                | Op::LoadDb { count, memory, .. }
                | Op::Store { count, memory, .. },
            ) => {
                let in_lpddr: bool = self.lpddr.contains(&(u64::from(memory) * row_bytes));
                *if in_lpddr { &mut activity.lpddr_bytes } else { &mut activity.hbm_bytes } +=
                    u64::from(count) * row_bytes;
            }
            (Queue::Ntt, Op::Gemm { .. }) if self.has_arrays => activity.gemm_cycles += cycles,
            (Queue::Ntt, Op::Gemm { .. }) => activity.ewu_cycles += cycles,
            (Queue::Ntt, _) => activity.ntt_cycles += cycles,
            (Queue::Icrt, _) => activity.icrtu_cycles += cycles,
            (Queue::Ewu, Op::Gemm { .. }) => {}
            (Queue::Ewu, _) => activity.ewu_cycles += cycles,
            (_, Op::Automorph { .. }) => activity.autou_cycles += cycles,
            (_, Op::Scatter { count, .. } | Op::Gather { count, .. }) => {
                activity.noc_cycles += u64::from(count) * self.geometry.block_rows() as u64;
            }
            _ => {}
        }
    }
}
