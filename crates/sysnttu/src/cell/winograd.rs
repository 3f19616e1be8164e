//! What `chip.array = "winograd"` adds to a cell, to get two products from one multiplication.
//!
//! For database words x0 and x1 and query words y0 and y1, the cell multiplies a = x0 + y1 by
//! b = x1 + y0. That is x0·y0 + x1·y1, plus two terms that are taken out elsewhere.
//!
//! The cell never sees x or y. Its left neighbour has the same x and another y, so it takes that
//! neighbour's a and b, and subtracts from each a *step*: the neighbour's query word less its own.
//! The two steps fall down the column in place of the query word.

use ive_config::Chip;
use ive_hdl::prelude::*;
use ive_modarith::{ModSub, Primes};

use super::{Cell, Wiring};

/// In any other array the ports have no lanes and the lists are empty.
#[derive(Clone, LogicGroup)]
pub(crate) struct Parts {
    /// GEMM mode, from the left: that cell's second operand, x1 + y0, recoded. Its first operand,
    /// x0 + y1, comes on `db_in`. Here x0 and x1 are database words, and y0 and y1 query words.
    pub(crate) b_in: Bus<In>,
    /// GEMM mode, from above: the left column's y1 less this one's. `query_in` is the same for y0.
    pub(crate) a_step_in: Bus<In>,
    /// To the right: the multiplier's second operand.
    pub(crate) b_out: Bus<Out>,
    /// Downwards: `a_step_in`, a cycle later.
    pub(crate) a_step_out: Bus<Out>,
    b_sub: Vec<ModSub>,
    b_step: Vec<Delay<Word>>,
    /// NTT mode leaves `sub` and `spare` alone, as it does in a twister.
    has_idle_sub: Constant<Bit>,
}

impl Parts {
    pub(super) fn new(has_idle_sub: bool, chip: &Chip, primes: &Primes) -> Self {
        let count: usize = chip.array.terms() - 1;
        Self {
            b_in: Bus::new(count),
            a_step_in: Bus::new(count),
            b_out: Bus::new(count),
            a_step_out: Bus::new(count),
            b_sub: vec![ModSub::recoded(chip.multiplier, primes); count],
            b_step: vec![Delay::default(); count],
            has_idle_sub: Constant::new(has_idle_sub),
        }
    }
}

/// GEMM mode makes both operands from the neighbour's.
pub(super) struct Operands;

impl Wiring<Operands> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        // a borrows the butterfly's subtractor, and its step borrows `spare`.
        if self.winograd.has_idle_sub.val() || self.in_gemm.val() {
            self.sub[0].prime.next = self.io.token_in.val().prime;
            self.sub[0].a.next = self.io.db_in.val();
            self.sub[0].b.next = self.winograd.a_step_in[0].val();
            self.spare.d.next = self.winograd.a_step_in[0].val();
        }
        self.winograd.a_step_out[0].next = self.spare.q.val();

        // b has a subtractor and a register of its own.
        self.winograd.b_sub[0].prime.next = self.io.token_in.val().prime;
        self.winograd.b_sub[0].a.next = self.winograd.b_in[0].val();
        self.winograd.b_sub[0].b.next = self.io.query_in.val();
        self.winograd.b_step[0].clock.next = self.clock.val();
        self.winograd.b_step[0].d.next = self.io.query_in.val();
        self.io.query_out.next = self.winograd.b_step[0].q.val();

        if self.in_gemm.val() {
            self.a.d.next = self.sub[0].y.val();
            self.b.d.next = self.winograd.b_sub[0].y.val();
        }
        self.winograd.b_out[0].next = self.b.q.val();
    }
}
