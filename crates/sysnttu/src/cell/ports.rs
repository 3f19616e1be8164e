//! The cell's ports.

use ive_hdl::prelude::*;
use ive_modarith::Prime;

/// What travels across the array with a database word.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Token {
    pub(crate) prime: Prime,
    /// Start the sum from zero.
    pub(crate) first: Bit,
    /// Put the sum in the drain.
    pub(crate) last: Bit,
}

#[derive(Clone, LogicGroup)]
pub(crate) struct Ports {
    /// The next cycle is in GEMM mode.
    pub(crate) will_gemm: Signal<In, Bit>,

    /// NTT mode: selects the prime q.
    pub(crate) ntt_prime: Signal<In, Prime>,
    /// NTT mode: x, and for a butterfly y.
    pub(crate) ntt_in: Bus<In>,
    /// NTT mode: the factor w, times 2^30 mod q, in the recoded form that the multiplier takes.
    pub(crate) twiddle: Signal<In, Word>,
    /// NTT mode: what x and y become.
    pub(crate) ntt_out: Bus<Out>,

    /// GEMM mode, from the left: the prime, and whether these operands start or end a sum.
    pub(crate) token_in: Signal<In, Token>,
    /// GEMM mode, from the left: a database word.
    pub(crate) db_in: Signal<In, Word>,
    /// GEMM mode, from above: a query word, in the recoded form that the multiplier takes.
    /// Winograd's array sends a plain residue here, which the cell subtracts from `b_in`.
    pub(crate) query_in: Signal<In, Word>,
    /// GEMM mode, from above: the finished sums of higher rows.
    pub(crate) drain_in: Signal<In, Word>,
    /// To the right: `token_in`, a cycle later.
    pub(crate) token_out: Signal<Out, Token>,
    /// To the right: the multiplier's first operand.
    pub(crate) db_out: Signal<Out, Word>,
    /// Downwards: `query_in`, a cycle later.
    pub(crate) query_out: Signal<Out, Word>,
    /// Downwards: this cell's finished sum, and then those from `drain_in`.
    pub(crate) drain_out: Signal<Out, Word>,
}

impl Ports {
    /// The ports of a cell that takes this many NTT words.
    pub(super) fn new(words: usize) -> Self {
        build!(Self {
            ntt_in: Bus::new(words),
            ntt_out: Bus::new(words);
            will_gemm, ntt_prime, twiddle, token_in, db_in, query_in, drain_in,
            token_out, db_out, query_out, drain_out
        })
    }
}
