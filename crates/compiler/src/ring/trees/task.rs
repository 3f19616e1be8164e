//! Operations on ciphertexts in memory, before they are given registers.

use ive_isa::{Limbs, Op, Operation};

use crate::ring::map::Frame;

/// The register operands of an operation: src, k0, k1, addend and dst.
pub(super) const OPERANDS: usize = 5;
pub(super) const DST: usize = OPERANDS - 1;

/// An operation whose register fields are still to be filled in from `frames`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Task {
    pub(super) op: Op,
    pub(super) frames: [Option<Frame>; OPERANDS],
    /// It writes one side of dst and keeps the other, so it counts as reading it too.
    pub(super) keeps_dst: bool,
    /// It is part of a modulus switch. Any other works on the limbs of its whole tree.
    pub(super) is_first: bool,
}

impl Task {
    pub(super) fn new(op: Op, frames: [Option<Frame>; OPERANDS]) -> Self {
        Self { op, frames, keeps_dst: false, is_first: false }
    }

    pub(super) fn reads(&self) -> impl Iterator<Item = Frame> {
        self.frames[..DST + usize::from(self.keeps_dst)].iter().flatten().copied()
    }

    pub(super) fn writes(&self) -> Option<Frame> {
        self.frames[DST]
    }

    /// The operation on these registers, in a tree of these limbs.
    pub(super) fn bind(&self, registers: [u16; OPERANDS], limbs: Limbs) -> Operation {
        let [src, k0, k1, addend, dst] = registers;
        let op: Op = match self.op {
            Op::Ntt { inverse, scale, .. } => Op::Ntt { dst, src, inverse, scale },
            Op::Residues { .. } => Op::Residues { src },
            Op::DigitNtt { bank, pair, single, .. } => Op::DigitNtt { dst, bank, pair, single },
            Op::DigitMac { bank, pair, single, add_a, add_b, .. } => {
                Op::DigitMac { dst, bank, pair, single, k0, k1, addend, add_a, add_b }
            }
            Op::Add { add_a, add_b, .. } => Op::Add { dst, src, addend, add_a, add_b },
            Op::Sub { add_a, add_b, .. } => Op::Sub { dst, src, addend, add_a, add_b },
            Op::MulAdd { add_a, add_b, .. } => Op::MulAdd { dst, src, k0, addend, add_a, add_b },
            Op::Matrix { add_a, add_b, .. } => {
                Op::Matrix { dst, src, k0, k1, addend, add_a, add_b }
            }
            Op::Automorph { dst_side, side, exponent, .. } => {
                Op::Automorph { dst, dst_side, src, side, exponent }
            }
            other => other,
        };
        op.on(if self.is_first { Limbs::First } else { limbs })
    }
}
