//! Loads and stores of frames.
//!
//! The trees move whole frames, but RowSel moves the same row of many frames. If frames lay one
//! after another, RowSel would open a DRAM page for every row. So the frames that pass between the
//! two are *interleaved* in small groups: row 0 of each, then row 1 of each, and so on. RowSel then
//! moves runs as long as a group is wide, and a tree's rows are only that far apart.

use std::ops::Range;

use ive_isa::{Limbs, Op};

use super::map::{Frame, Map, QueryFrames};
use crate::program::Assembler;

/// A load or a store.
#[derive(Clone, Copy)]
pub(crate) enum Way {
    Load,
    Store,
}

/// A transfer, and what it would be if every frame were long and none interleaved.
#[derive(Clone, Copy)]
pub(crate) struct Move {
    op: Op,
    alias: Op,
}

impl Move {
    pub(crate) fn push(self, out: &mut Assembler) {
        out.push_as(self.op, self.alias);
    }
}

impl Way {
    fn op(self, row: usize, count: usize, memory: u32, stride: usize) -> Op {
        let (row, count, stride_log) = (row as u16, count as u16, stride.ilog2() as u16);
        match self {
            Self::Load => Op::Load { row, count, memory, stride_log },
            Self::Store => Op::Store { row, count, memory, stride_log },
        }
    }
}

impl Map {
    /// The frames in a group. Narrow groups suit the trees, and wide ones RowSel, which has no time
    /// to spare for memory once a step has two terms.
    pub(crate) fn group_frames(&self) -> usize {
        4 * self.geometry.terms
    }

    /// The frames in the group that `frame` is in: 1, unless RowSel reads or writes some of them.
    fn width_at(&self, frame: Frame) -> usize {
        let Some(offset) = frame.checked_sub(self.query.leaves) else { return 1 };
        let (offset, width): (u32, usize) = (offset % self.working_frames, self.group_frames());
        let is_leaf: bool = (offset as usize) < self.padded_d0().next_multiple_of(width);
        if is_leaf || self.query.leaves + offset >= self.query.selected { width } else { 1 }
    }

    /// Where row `beat` of `frame` is. Each frame above the sets has a row of padding, so that the
    /// same beat of one group after another moves on through the DRAM's banks.
    fn row_of(&self, frame: Frame, beat: usize) -> u32 {
        let width: u32 = self.width_at(frame) as u32;
        let first: Frame = frame - frame % width;
        let above_sets: u32 = first.saturating_sub(self.query.leaves);
        self.set_row((first - above_sets).into()) as u32
            + above_sets * (self.leaf_rows() as u32 + 1)
            + beat as u32 * width
            + frame % width
    }

    fn alias_row(&self, frame: Frame) -> u32 {
        frame * self.geometry.register_rows() as u32
    }

    fn rows_of(&self, frame: Frame) -> usize {
        let QueryFrames { packed, winners, leaves, .. } = self.query;
        let is_long: bool =
            frame < leaves && frame.saturating_sub(packed) % self.query_frames < winners - packed;
        if is_long { self.geometry.register_rows() } else { self.leaf_rows() }
    }

    /// Moves a whole frame to or from a register of these limbs. A short frame takes the last rows of
    /// a long register, and a short register spills into the first rows of a long frame.
    pub(crate) fn whole_frame(&self, way: Way, limbs: Limbs, register: u16, frame: Frame) -> Move {
        let each: usize =
            if limbs == Limbs::Short { self.leaf_rows() } else { self.geometry.register_rows() };
        let count: usize = self.rows_of(frame).min(each);
        let row: usize = (usize::from(register) + 1) * each - count;
        Move {
            op: way.op(row, count, self.row_of(frame, 0), self.width_at(frame)),
            alias: way.op(row, count, self.alias_row(frame), 1),
        }
    }

    /// Moves row `beat` of each of some interleaved `frames`, to or from consecutive rows on chip.
    pub(crate) fn across_frames(
        &self,
        way: Way,
        row: usize,
        frames: Range<Frame>,
        beat: usize,
    ) -> impl Iterator<Item = Move> {
        let (width, stride) = (self.group_frames() as u32, self.geometry.register_rows());
        (frames.start / width..frames.end.div_ceil(width)).map(move |group: u32| {
            let first: Frame = frames.start.max(group * width);
            let count: usize = (frames.end.min((group + 1) * width) - first) as usize;
            let row: usize = row + (first - frames.start) as usize;
            Move {
                op: way.op(row, count, self.row_of(first, beat), 1),
                alias: way.op(row, count, self.alias_row(first) + beat as u32, stride),
            }
        })
    }
}
