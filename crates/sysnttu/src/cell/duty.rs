//! Cells that have one mode only, for `chip.array = "separate"` and for Winograd's extra row.

use ive_hdl::prelude::*;

use super::{Cell, Role, Wiring};

/// The modes that a cell is built for. The paper's has both.
#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
pub(crate) enum Duty {
    Both,
    Ntt,
    Gemm,
}

impl Duty {
    /// What the names of cells and columns start with.
    pub(crate) fn label(self, role: Role) -> String {
        match self {
            Self::Both => role.label().to_owned(),
            Self::Ntt => format!("{}_ntt", role.label()),
            Self::Gemm => "gemm".to_owned(),
        }
    }
}

/// The mode is a constant, so synthesis drops the multiplexers that choose by it.
pub(super) struct FixedMode;

impl Wiring<FixedMode> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        self.in_gemm.next = self.duty.val() == Duty::Gemm;
    }
}

/// GEMM's own outputs are zero, so synthesis drops the parts that only they use.
pub(super) struct NoGemm;

impl Wiring<NoGemm> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        self.io.token_out.next.first = false;
        self.io.token_out.next.last = false;
        self.io.drain_out.next = 0.into();
    }
}
