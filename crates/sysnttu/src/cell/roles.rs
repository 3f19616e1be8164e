//! The three things that a cell may do in NTT mode, and the wiring of the second and third.

use ive_hdl::prelude::*;

use super::{Cell, Wiring};

/// What a cell does in NTT mode. Its column fixes that.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// (x, y) becomes (x + w·y, x − w·y).
    CooleyTukey,
    /// (x, y) becomes (x + y, w·(x − y)).
    GentlemanSande,
    /// x becomes w·x.
    Twist,
}

impl Role {
    /// Its name in the Verilog's module names.
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::CooleyTukey => "ct",
            Self::GentlemanSande => "gs",
            Self::Twist => "twist",
        }
    }

    /// How many NTT words the cell takes and gives.
    pub(crate) fn words(self) -> usize {
        if self == Self::Twist { 1 } else { 2 }
    }
}

/// NTT mode: (x, y) becomes (x + y, w·(x − y)).
pub(super) struct GentlemanSande;

impl Wiring<GentlemanSande> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        self.sub[0].prime.next = self.prime.val();
        self.sub[0].a.next = self.words[0].val();
        self.sub[0].b.next = self.words[1].val();
        if !self.in_gemm.val() {
            self.token.d.next.prime = self.prime.val();
            self.a.d.next = self.sub[0].y.val();
            self.b.d.next = self.io.twiddle.val();
            self.add.prime.next = self.prime.val();
            self.add.a.next = self.words[0].val();
            self.add.b.next = self.words[1].val();
            // x + y waits for the product in `accumulator`, then `drain`, then `spare`.
            self.accumulator.d.next = self.add.y.val();
            self.drain.d.next = self.accumulator.q.val();
        }
        self.io.ntt_out[0].next = self.spare.q.val();
        self.io.ntt_out[1].next = self.mul.y.val();
    }
}

/// NTT mode: x becomes w·x.
pub(super) struct Twist;

impl Wiring<Twist> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        if !self.in_gemm.val() {
            self.token.d.next.prime = self.prime.val();
            self.a.d.next = self.words[0].val();
            self.b.d.next = self.io.twiddle.val();
        }
        self.io.ntt_out[0].next = self.mul.y.val();
    }
}
