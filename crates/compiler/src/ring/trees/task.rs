//! Operations on ciphertexts in memory, before they are given registers.

use ive_isa::{Limbs, Op, Operation};

use crate::ring::map::Frame;

/// The frame behind each register field of an operation.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Operands {
    pub(super) src: Option<Frame>,
    pub(super) k0: Option<Frame>,
    pub(super) k1: Option<Frame>,
    pub(super) addend: Option<Frame>,
    pub(super) dst: Option<Frame>,
}

impl Operands {
    pub(super) const COUNT: usize = 5;

    /// Those of an operation that reads `src` and writes `dst`.
    pub(super) fn unary(src: Frame, dst: Frame) -> Self {
        Self { src: Some(src), dst: Some(dst), ..Self::default() }
    }

    /// The same with an addend.
    pub(super) fn binary(src: Frame, addend: Frame, dst: Frame) -> Self {
        Self { addend: Some(addend), ..Self::unary(src, dst) }
    }

    /// In the order in which they are given registers.
    pub(super) fn all(self) -> [Option<Frame>; Self::COUNT] {
        [self.src, self.k0, self.k1, self.addend, self.dst]
    }
}

/// An operation whose register fields are still to be filled in from its operands.
#[derive(Clone, Copy, Debug)]
pub(super) struct Task {
    pub(super) op: Op,
    pub(super) operands: Operands,
    /// It writes one side of dst and keeps the other, so it counts as reading it too.
    pub(super) keeps_dst: bool,
    /// It is part of a modulus switch. Any other works on the limbs of its whole tree.
    pub(super) is_first: bool,
}

impl Task {
    pub(super) fn new(op: Op, operands: Operands) -> Self {
        Self { op, operands, keeps_dst: false, is_first: false }
    }

    pub(super) fn reads(&self) -> impl Iterator<Item = Frame> {
        let dst: Option<Frame> = self.operands.dst.filter(|_| self.keeps_dst);
        Operands { dst, ..self.operands }.all().into_iter().flatten()
    }

    pub(super) fn writes(&self) -> Option<Frame> {
        self.operands.dst
    }

    /// The operation on the registers that hold its frames, in a tree of these limbs.
    pub(super) fn bind(&self, register: impl Fn(Frame) -> u16, limbs: Limbs) -> Operation {
        let [src, k0, k1, addend, dst] =
            self.operands.all().map(|frame| frame.map_or(0, &register));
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
