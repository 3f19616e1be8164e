//! What each operation reads and writes, and on which queue.

use std::ops::Range;

use crate::{Geometry, Op, Queue};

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

    /// The sides of a register that `sides` marks.
    fn sides(&mut self, register: u16, sides: [bool; 2]) -> &mut Self {
        let rows: usize = self.geometry.register_rows();
        for side in (0..2).filter(|side: &u16| sides[usize::from(*side)]) {
            self.side_rows(side, usize::from(register) * rows, rows);
        }
        self
    }

    fn register(&mut self, register: u16) -> &mut Self {
        self.sides(register, [true; 2])
    }

    fn bank(&mut self, bank: u16) -> &mut Self {
        self.span(Space::Icrt, bank.into(), 1, 1)
    }

    fn memory(&mut self, first: u32, count: u16, stride_log: u16) -> &mut Self {
        let rows: usize = (usize::from(count - 1) << stride_log) + 1;
        self.span(Space::Memory, first as usize, rows, self.geometry.register_rows())
    }
}

impl Op {
    /// Appends what a legal operation touches: all of its reads, then its writes.
    pub(crate) fn list_accesses(&self, geometry: &Geometry, accesses: &mut Vec<Access>) {
        use Queue::{Ewu, Icrt, Load, Move, Ntt, Store};
        let mut list = Lister { geometry, accesses, queue: Load, writes: false };
        let only = |side: u16| -> [bool; 2] { [side == 0, side == 1] };
        match *self {
            Self::Load { row, count, memory, stride_log } => {
                list.reads(Load).memory(memory, count, stride_log).writes(Load).rows(row, count)
            }
            Self::LoadDb { row, count, memory, stride_log } => {
                list.reads(Load).memory(memory, count, stride_log);
                list.writes(Load).span(Space::Db, row.into(), count.into(), Geometry::BANKS)
            }
            Self::Store { row, count, memory, stride_log } => {
                list.reads(Store).rows(row, count).writes(Store).memory(memory, count, stride_log)
            }
            Self::Ntt { dst, src, .. } => list.reads(Ntt).register(src).writes(Move).register(dst),
            Self::Residues { src } => list.reads(Ntt).register(src).writes(Ntt).bank(RESIDUE_BANK),
            Self::Decompose { bank, .. } => {
                list.reads(Icrt).bank(RESIDUE_BANK).writes(Icrt).bank(bank)
            }
            Self::DigitNtt { dst, bank, .. } => {
                list.reads(Ntt).bank(bank).writes(Move).register(dst)
            }
            Self::DigitMac { dst, bank, single, k0, k1, addend, add_a, add_b, .. } => {
                list.reads(Ntt).bank(bank).reads(Ewu).register(k0).sides(k1, [!single; 2]);
                list.sides(addend, [add_a, add_b]).writes(Ewu).register(dst)
            }
            Self::Add { dst, src, addend, add_a, add_b }
            | Self::Sub { dst, src, addend, add_a, add_b } => list
                .reads(Ewu)
                .register(src)
                .sides(addend, [add_a, add_b])
                .writes(Ewu)
                .register(dst),
            Self::MulAdd { dst, src, k0, addend, add_a, add_b } => {
                list.reads(Ewu).sides(src, only(0)).register(k0);
                list.sides(addend, [add_a, add_b]).writes(Ewu).register(dst)
            }
            Self::Matrix { dst, src, k0, k1, addend, add_a, add_b } => {
                list.reads(Ewu).register(src).register(k0).register(k1);
                list.sides(addend, [add_a, add_b]).writes(Ewu).register(dst)
            }
            Self::Automorph { dst, dst_side, src, side, .. } => {
                list.reads(Move).sides(src, only(side)).writes(Move).sides(dst, only(dst_side))
            }
            Self::Gemm { row, count, slices_log, db, width_log, result, .. } => {
                let words: usize =
                    geometry.tile_words(usize::from(count) << slices_log, 1 << width_log);
                let cell: usize = Geometry::BANKS * geometry.row_words();
                list.reads(Ntt).rows(row, count).span(Space::Db, db as usize, words, cell);
                list.writes(Ewu).rows(result, 1 << width_log)
            }
            Self::Scatter { row, count, pitch, side }
            | Self::Gather { row, count, pitch, side } => {
                let rows: usize =
                    (geometry.block_rows() - 1) * usize::from(pitch) + usize::from(count);
                list.reads(Move).side_rows(side, row.into(), rows);
                list.writes(Move).side_rows(side, row.into(), rows)
            }
        };
    }
}
