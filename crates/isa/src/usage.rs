//! The ports that each operation uses, and its count of steps. The wait planner and the simulator
//! take both from here, so neither has a rule of its own for any operation.

use std::ops::Range;

use crate::{Geometry, Op, Operation, Queue};

/// A way between an engine and a memory of the core, which moves a row in each step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Port {
    /// The sysNTTUs read a register.
    NttRead,
    /// They read a digit bank.
    DigitRead,
    /// They write the residue bank.
    ResidueWrite,
    /// The EWU reads x, k0, k1 or the addend, numbered in that order.
    EwuRead(usize),
    /// It writes a register.
    EwuWrite,
    /// The AutoU reads a register.
    AutoRead,
    /// Its result, or a transform's, is written to a register.
    MoveWrite,
}

/// What an operation moves through one [`Port`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operand {
    /// The port.
    pub port: Port,
    /// The register, or the bank.
    pub place: u16,
    /// Which of the two sides.
    pub sides: [bool; 2],
}

/// What an operation's steps go through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// The rows of its limbs, on the ports of its [operands](Operation::operands).
    Limbs,
    /// Each vector of the residue bank, for this many digits.
    Digits(usize),
    /// A GEMM tile.
    Tile {
        /// The first query row.
        row: usize,
        /// The query rows that are read, over all slices.
        rows: usize,
        /// The first word of the database buffer.
        db: usize,
        /// The columns.
        width: usize,
    },
    /// Blocks that cross the NoC.
    Blocks {
        /// The first row.
        row: usize,
        /// How many.
        count: usize,
    },
    /// Rows that memory times.
    Transfer {
        /// The first row in memory.
        memory: u32,
        /// How many.
        rows: usize,
    },
}

impl Port {
    /// The queue whose engine has it.
    pub fn queue(self) -> Queue {
        match self {
            Self::NttRead | Self::DigitRead | Self::ResidueWrite => Queue::Ntt,
            Self::EwuRead(_) | Self::EwuWrite => Queue::Ewu,
            Self::AutoRead | Self::MoveWrite => Queue::Move,
        }
    }
}

impl Operation {
    /// What its steps go through.
    pub fn pace(&self) -> Pace {
        match self.op {
            Op::Load { count, memory, .. }
            | Op::LoadDb { count, memory, .. }
            | Op::Store { count, memory, .. } => Pace::Transfer { memory, rows: count.into() },
            Op::Decompose { length, .. } => Pace::Digits(length.into()),
            Op::Gemm { row, count, slices_log, db, width_log, .. } => Pace::Tile {
                row: row.into(),
                rows: usize::from(count) << slices_log,
                db: db as usize,
                width: 1 << width_log,
            },
            Op::Scatter { row, count, .. } | Op::Gather { row, count, .. } => {
                Pace::Blocks { row: row.into(), count: count.into() }
            }
            Op::Ntt { .. }
            | Op::Residues { .. }
            | Op::DigitNtt { .. }
            | Op::DigitMac { .. }
            | Op::Add { .. }
            | Op::Sub { .. }
            | Op::MulAdd { .. }
            | Op::Matrix { .. }
            | Op::Automorph { .. } => Pace::Limbs,
        }
    }

    /// The steps that it takes in one of its queues. A step is a cycle, but for a block of the NoC
    /// and a row of a transfer.
    pub fn steps(&self, queue: Queue, geometry: &Geometry) -> usize {
        match self.pace() {
            Pace::Limbs => self.primes().len() * geometry.lanes,
            Pace::Digits(length) => {
                geometry.digit_period(self.primes().len(), length) * geometry.lanes
            }
            Pace::Tile { rows, .. } if queue == Queue::Ntt => geometry.tile_steps(rows),
            Pace::Tile { rows, .. } | Pace::Transfer { rows, .. } => rows,
            Pace::Blocks { count, .. } => count,
        }
    }

    /// What an operation that goes [by limbs](Pace::Limbs) reads, and then what it writes.
    pub fn operands(&self) -> impl Iterator<Item = Operand> + use<> {
        use Port::{AutoRead, DigitRead, EwuRead, EwuWrite, MoveWrite, NttRead, ResidueWrite};
        const BOTH: [bool; 2] = [true; 2];
        let [x, by_x0, by_x1, c]: [Port; 4] = [0, 1, 2, 3].map(EwuRead);
        let only = |side: u16| -> [bool; 2] { [side == 0, side == 1] };
        let uses: &[(Port, u16, [bool; 2])] = match self.op {
            Op::Ntt { dst, src, .. } => &[(NttRead, src, BOTH), (MoveWrite, dst, BOTH)],
            Op::Residues { src } => &[(NttRead, src, BOTH), (ResidueWrite, 0, BOTH)],
            Op::DigitNtt { dst, bank, single, .. } => {
                &[(DigitRead, bank, [true, !single]), (MoveWrite, dst, BOTH)]
            }
            Op::DigitMac { dst, bank, single, k0, k1, addend, add_a, add_b, .. } => &[
                (DigitRead, bank, [true, !single]),
                (by_x0, k0, BOTH),
                (by_x1, k1, [!single; 2]),
                (c, addend, [add_a, add_b]),
                (EwuWrite, dst, BOTH),
            ],
            Op::Add { dst, src, addend, add_a, add_b }
            | Op::Sub { dst, src, addend, add_a, add_b } => &[
                (if self.is_switch() { NttRead } else { x }, src, BOTH),
                (c, addend, [add_a, add_b]),
                (EwuWrite, dst, BOTH),
            ],
            Op::MulAdd { dst, src, k0, addend, add_a, add_b } => &[
                (x, src, only(0)),
                (by_x0, k0, BOTH),
                (c, addend, [add_a, add_b]),
                (EwuWrite, dst, BOTH),
            ],
            Op::Matrix { dst, src, k0, k1, addend, add_a, add_b } => &[
                (x, src, BOTH),
                (by_x0, k0, BOTH),
                (by_x1, k1, BOTH),
                (c, addend, [add_a, add_b]),
                (EwuWrite, dst, BOTH),
            ],
            Op::Automorph { dst, dst_side, src, side, .. } => {
                &[(AutoRead, src, only(side)), (MoveWrite, dst, only(dst_side))]
            }
            Op::Load { .. }
            | Op::LoadDb { .. }
            | Op::Store { .. }
            | Op::Decompose { .. }
            | Op::Gemm { .. }
            | Op::Scatter { .. }
            | Op::Gather { .. } => &[],
        };
        let operands: [Option<Operand>; 5] = std::array::from_fn(|index: usize| {
            uses.get(index).map(|&(port, place, sides)| Operand { port, place, sides })
        });
        operands.into_iter().flatten().filter(|operand: &Operand| operand.sides.contains(&true))
    }

    /// The rows of an operand that is a register.
    pub(crate) fn operand_rows(&self, operand: &Operand, geometry: &Geometry) -> Range<usize> {
        if self.is_switch() && operand.port == Port::NttRead {
            let first: usize = usize::from(operand.place) * geometry.register_rows();
            return first..first + geometry.lanes;
        }
        self.rows(operand.place, geometry)
    }
}
