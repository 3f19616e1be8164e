//! Loads and stores of slots.
//!
//! The trees move whole slots, and RowSel one row of many. So the slots that pass between them are
//! *interleaved*: a group of them lies row by row. RowSel then moves runs of a group's width, and a
//! tree's rows are only that far apart, so neither opens a DRAM page for every row.

use std::ops::Range;

use ive_isa::{Limbs, Op};

use super::map::{Map, QuerySlots, Slot};
use crate::program::Assembler;

/// A load or a store.
#[derive(Clone, Copy)]
pub(crate) enum Way {
    Load,
    Store,
}

/// A transfer, and what it would be if every slot were long and none interleaved.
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
    /// The slots in a group. Narrow groups suit the trees, and wide ones RowSel, which has no time
    /// to spare for memory once a step has two terms.
    pub(crate) fn group_slots(&self) -> usize {
        4 * self.geometry.terms
    }

    /// The slots in the group that `slot` is in: 1, unless RowSel reads or writes some of them.
    fn width_at(&self, slot: Slot) -> usize {
        let Some(offset) = slot.checked_sub(self.query.leaves) else { return 1 };
        let (offset, width): (u32, usize) = (offset % self.working_slots, self.group_slots());
        let is_leaf: bool = (offset as usize) < self.padded_d0().next_multiple_of(width);
        if is_leaf || self.query.leaves + offset >= self.query.selected { width } else { 1 }
    }

    /// Where row `beat` of `slot` is. Each slot above the sets has a row of padding, so that the
    /// same beat of one group after another moves on through the DRAM's banks.
    fn row_of(&self, slot: Slot, beat: usize) -> u32 {
        let width: u32 = self.width_at(slot) as u32;
        let first: Slot = slot - slot % width;
        let above_sets: u32 = first.saturating_sub(self.query.leaves);
        self.set_row((first - above_sets).into()) as u32
            + above_sets * (self.leaf_rows() as u32 + 1)
            + beat as u32 * width
            + slot % width
    }

    fn alias_row(&self, slot: Slot) -> u32 {
        slot * self.geometry.register_rows() as u32
    }

    fn rows_of(&self, slot: Slot) -> usize {
        let QuerySlots { packed, winners, leaves, .. } = self.query;
        let is_long: bool =
            slot < leaves && slot.saturating_sub(packed) % self.query_slots < winners - packed;
        if is_long { self.geometry.register_rows() } else { self.leaf_rows() }
    }

    /// Moves a whole slot to or from a register of these limbs, whose last rows a short slot takes.
    pub(crate) fn whole_slot(&self, way: Way, limbs: Limbs, register: u16, slot: Slot) -> Move {
        let count: usize = self.rows_of(slot);
        let each: usize =
            if limbs == Limbs::Short { self.leaf_rows() } else { self.geometry.register_rows() };
        let row: usize = (usize::from(register) + 1) * each - count;
        Move {
            op: way.op(row, count, self.row_of(slot, 0), self.width_at(slot)),
            alias: way.op(row, count, self.alias_row(slot), 1),
        }
    }

    /// Moves row `beat` of each of some interleaved `slots`, to or from consecutive rows on chip.
    pub(crate) fn across_slots(
        &self,
        way: Way,
        row: usize,
        slots: Range<Slot>,
        beat: usize,
    ) -> impl Iterator<Item = Move> {
        let (width, stride) = (self.group_slots() as u32, self.geometry.register_rows());
        (slots.start / width..slots.end.div_ceil(width)).map(move |group: u32| {
            let first: Slot = slots.start.max(group * width);
            let count: usize = (slots.end.min((group + 1) * width) - first) as usize;
            let row: usize = row + (first - slots.start) as usize;
            Move {
                op: way.op(row, count, self.row_of(first, beat), 1),
                alias: way.op(row, count, self.alias_row(first) + beat as u32, stride),
            }
        })
    }
}
