//! What each operation reads and writes, and on which queue.

use std::ops::Range;

use crate::{Geometry, Op, Operand, Operation, Port, Queue};

/// A store of data, whose cells the wait planner tracks one by one.
#[derive(Clone, Copy)]
pub(crate) enum Space {
    /// One side of the register file; a cell is a row in each bank.
    Side(u16),
    /// A cell is eight rows.
    Db,
    /// A cell is a whole single-port bank: the two of digits, then the residues.
    Icrt,
    /// A cell is a register's worth of rows.
    Memory,
}

impl Space {
    pub(crate) const COUNT: usize = 5;

    pub(crate) fn index(self) -> usize {
        match self {
            Self::Side(side) => side.into(),
            Self::Db => 2,
            Self::Icrt => 3,
            Self::Memory => 4,
        }
    }
}

const RESIDUE_BANK: u16 = 2;

pub(crate) struct Access {
    pub(crate) queue: Queue,
    pub(crate) writes: bool,
    pub(crate) space: Space,
    pub(crate) cells: Range<usize>,
}

/// Collects the accesses of one operation.
struct Lister<'a> {
    geometry: &'a Geometry,
    accesses: &'a mut Vec<Access>,
    queue: Queue,
    writes: bool,
}

impl Lister<'_> {
    fn reads(&mut self, queue: Queue) -> &mut Self {
        (self.queue, self.writes) = (queue, false);
        self
    }

    fn writes(&mut self, queue: Queue) -> &mut Self {
        (self.queue, self.writes) = (queue, true);
        self
    }

    fn span(&mut self, space: Space, first: usize, count: usize, cell: usize) -> &mut Self {
        let cells: Range<usize> = first / cell..(first + count).div_ceil(cell);
        self.accesses.push(Access { queue: self.queue, writes: self.writes, space, cells });
        self
    }

    fn side_rows(&mut self, side: u16, first: usize, count: usize) -> &mut Self {
        self.span(Space::Side(side), first, count, Geometry::BANKS)
    }

    fn rows(&mut self, first: u16, count: u16) -> &mut Self {
        self.side_rows(0, first.into(), count.into()).side_rows(1, first.into(), count.into())
    }

    fn operand(&mut self, operation: &Operation, operand: Operand) {
        let Operand { port, place, sides } = operand;
        let writes: bool = matches!(port, Port::ResidueWrite | Port::EwuWrite | Port::MoveWrite);
        (self.queue, self.writes) = (port.queue(), writes);
        if let Port::DigitRead | Port::ResidueWrite = port {
            self.bank(if writes { RESIDUE_BANK } else { place });
            return;
        }
        let rows: Range<usize> = operation.operand_rows(&operand, self.geometry);
        for side in (0..2).filter(|side: &u16| sides[usize::from(*side)]) {
            self.side_rows(side, rows.start, rows.len());
        }
    }

    fn bank(&mut self, bank: u16) -> &mut Self {
        self.span(Space::Icrt, bank.into(), 1, 1)
    }

    fn memory(&mut self, first: u32, count: u16, stride_log: u16) -> &mut Self {
        let rows: usize = (usize::from(count - 1) << stride_log) + 1;
        self.span(Space::Memory, first as usize, rows, self.geometry.register_rows())
    }
}

impl Operation {
    /// Appends what a legal operation touches: all of its reads, then its writes.
    pub(crate) fn list_accesses(&self, geometry: &Geometry, accesses: &mut Vec<Access>) {
        use Queue::{Ewu, Icrt, Load, Move, Ntt, Store};
        let mut list = Lister { geometry, accesses, queue: Load, writes: false };
        match self.op {
            Op::Load { row, count, memory, stride_log } => {
                list.reads(Load).memory(memory, count, stride_log).writes(Load).rows(row, count)
            }
            Op::LoadDb { row, count, memory, stride_log } => {
                list.reads(Load).memory(memory, count, stride_log);
                list.writes(Load).span(Space::Db, row.into(), count.into(), Geometry::BANKS)
            }
            Op::Store { row, count, memory, stride_log } => {
                list.reads(Store).rows(row, count).writes(Store).memory(memory, count, stride_log)
            }
            Op::Decompose { bank, .. } => {
                list.reads(Icrt).bank(RESIDUE_BANK).writes(Icrt).bank(bank)
            }
            Op::Gemm { row, count, slices_log, db, width_log, result, .. } => {
                let words: usize =
                    geometry.tile_words(usize::from(count) << slices_log, 1 << width_log);
                let cell: usize = Geometry::BANKS * geometry.row_words();
                list.reads(Ntt).rows(row, count).span(Space::Db, db as usize, words, cell);
                list.writes(Ewu).rows(result, 1 << width_log)
            }
            Op::Scatter { row, count, pitch, side } | Op::Gather { row, count, pitch, side } => {
                let rows: usize =
                    (geometry.block_rows() - 1) * usize::from(pitch) + usize::from(count);
                list.reads(Move).side_rows(side, row.into(), rows);
                list.writes(Move).side_rows(side, row.into(), rows)
            }
            Op::Ntt { .. }
            | Op::Residues { .. }
            | Op::DigitNtt { .. }
            | Op::DigitMac { .. }
            | Op::Add { .. }
            | Op::Sub { .. }
            | Op::MulAdd { .. }
            | Op::Matrix { .. }
            | Op::Automorph { .. } => {
                self.operands().for_each(|operand: Operand| list.operand(self, operand));
                &mut list
            }
        };
    }
}
