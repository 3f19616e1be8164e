//! The cell: one multiplier and one adder, which serve both of the array's modes.
//!
//! This file is the paper's cell, as a Cooley–Tukey butterfly. [`ports`] has its ports, and
//! [`roles`] the array's other two kinds of NTT wiring. The options are in [`duty`], [`exchange`]
//! and [`winograd`]. Each is a [`Wiring`] laid over this one, in the order that [`assemble`] gives.

mod assemble;
mod duty;
mod exchange;
mod ports;
mod roles;
mod winograd;

use ive_hdl::prelude::*;
use ive_modarith::{ModAdd, ModMul, ModSub, Prime};

use assemble::{Layer, Wiring};
pub(crate) use {duty::Duty, ports::Token, roles::Role};

/// One cell of the array. In NTT mode it does one step of a transform. In GEMM mode it sums the
/// products of the database words that cross its row and the query words that fall down its column.
///
/// GEMM mode adds no data register to a butterfly, because each register has a job in both modes:
///
/// ```text
///              NTT mode (Cooley-Tukey)       GEMM mode
/// a            y                             the database word, on its way right
/// b            the twiddle factor w          the query word, on its way down
/// drain        x, 1 and 2 cycles old         finished sums, on their way down
/// spare        x, 3 cycles old
/// accumulator  x, 4 cycles old, like w*y     the running sum
/// ```
#[derive(Clone, LogicBlock)]
pub(crate) struct Cell {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) io: ports::Ports,

    /// The mode: high for GEMM.
    gemm: Delay<Bit>,
    /// The prime and the flags of the operands in `a` and `b`.
    token: Delay<Token>,
    a: Delay<Word>,
    b: Delay<Word>,
    /// High a cycle before a sum's first product leaves the multiplier.
    will_start: Delay<Bit>,
    /// High as a sum's last product leaves the multiplier.
    finished: Delay<Bit>,
    mul: ModMul,
    add: ModAdd,
    /// The subtractor, in the cells that need one.
    sub: Vec<ModSub>,
    accumulator: Delay<Word>,
    drain: Delay<Word>,
    /// One more cycle of delay after `drain`, in the cells that have a subtractor.
    spare: Delay<Word>,

    pub(crate) winograd: winograd::Parts,
    exchange: exchange::Registers,
    duty: Constant<Duty>,
    // The mode and the NTT inputs, under names that an option can give other values.
    in_gemm: Signal<Local, Bit>,
    words: Bus<Local>,
    prime: Signal<Local, Prime>,
    _layers: Vec<Layer>,
}

impl Cell {
    /// Cycles from `db_in` to the adder, and from a twister's `ntt_in` to its `ntt_out`.
    pub(crate) const LATENCY: usize = 1 + ModMul::LATENCY;

    /// Cycles from `drain_in` to `drain_out`. Results fall at half the speed of the queries, so
    /// each row finds the drain empty when its own sum is done.
    pub(crate) const DRAIN_LATENCY: usize = 2;
}

/// What is the same in both modes.
struct Common;

impl Wiring<Common> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, gemm, token, a, b, will_start, finished);
        clock!(self, clock, mul, accumulator, drain, spare);
        self.gemm.d.next = self.io.will_gemm.val();
        self.in_gemm.next = self.gemm.q.val();
        self.words.next = self.io.ntt_in.val();
        self.prime.next = self.io.ntt_prime.val();
        self.mul.prime.next = self.token.q.val().prime;
        self.mul.a[0].next = self.a.q.val();
        self.mul.b[0].next = self.b.q.val();
        self.spare.d.next = self.drain.q.val();
    }
}

/// GEMM mode: the sum of database word times query word.
struct Gemm;

impl Wiring<Gemm> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        // The operands stay for a cycle, and go on to the neighbours.
        self.token.d.next = self.io.token_in.val();
        self.a.d.next = self.io.db_in.val();
        self.b.d.next = self.io.query_in.val();
        self.io.token_out.next = self.token.q.val();
        self.io.db_out.next = self.a.q.val();
        self.io.query_out.next = self.b.q.val();

        // Their product joins the sum.
        self.add.prime.next = self.mul.y_prime.val();
        self.add.a.next = self.accumulator.q.val();
        self.add.b.next = self.mul.y.val();
        self.accumulator.d.next = self.add.y.val();
        self.will_start.d.next = self.token.q.val().first;
        if self.will_start.q.val() {
            self.accumulator.d.next = 0.into();
        }

        // A finished sum drops into the drain, which otherwise passes on those from above.
        self.drain.d.next = self.io.drain_in.val();
        self.finished.d.next = self.token.q.val().last;
        if self.finished.q.val() {
            self.drain.d.next = self.add.y.val();
        }
        self.io.drain_out.next = self.drain.q.val();
    }
}

/// NTT mode takes the same parts over: (x, y) becomes (x + w·y, x − w·y).
struct CooleyTukey;

impl Wiring<CooleyTukey> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        if !self.in_gemm.val() {
            self.token.d.next.prime = self.prime.val();
            self.a.d.next = self.words[1].val();
            self.b.d.next = self.io.twiddle.val();
            // x waits for the product in `drain`, then `spare`, then `accumulator`.
            self.drain.d.next = self.words[0].val();
            self.accumulator.d.next = self.spare.q.val();
        }
        // The adder already has `accumulator` and the product, as in GEMM mode.
        self.sub[0].prime.next = self.mul.y_prime.val();
        self.sub[0].a.next = self.accumulator.q.val();
        self.sub[0].b.next = self.mul.y.val();
        self.io.ntt_out[0].next = self.add.y.val();
        self.io.ntt_out[1].next = self.sub[0].y.val();
    }
}
