//! A column of the array: one NTT stage, or one query polynomial of a GEMM tile.

use ive_config::Chip;
use ive_hdl::prelude::*;
use ive_modarith::{Prime, Primes};

use crate::cell::{Cell, Duty, Role, Token};

/// E/2 cells of one role.
///
/// Every stage of butterflies is wired alike (*constant geometry*), so all are one module. Cooley–Tukey
/// row r takes lanes r and r + E/2 and gives lanes 2r and 2r + 1, and Gentleman–Sande is its mirror.
#[derive(Clone, LogicBlock)]
pub(crate) struct Column {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// GEMM mode, [`Self::MODE_LEAD`] cycles ahead.
    pub(crate) will_gemm: Signal<In, Bit>,
    /// NTT mode: selects the prime q.
    pub(crate) ntt_prime: Signal<In, Prime>,
    /// NTT mode: a beat from the stage before.
    pub(crate) ntt_in: Bus<In>,
    /// NTT mode: each row's factor, times R and recoded.
    pub(crate) twiddles: Bus<In>,
    /// NTT mode: the beat for the next stage.
    pub(crate) ntt_out: Bus<Out>,
    /// GEMM mode, from the left: each row's prime, and whether its operands start or end a sum.
    pub(crate) tokens_in: Bus<In, Token>,
    /// GEMM mode, from the left: each row's database word.
    pub(crate) db_in: Bus<In>,
    /// GEMM mode: the query word that enters the top row.
    pub(crate) query: Signal<In, Word>,
    /// To the right: `tokens_in`, a cycle later.
    pub(crate) tokens_out: Bus<Out, Token>,
    /// To the right: each row's first operand.
    pub(crate) db_out: Bus<Out>,
    /// GEMM mode: the finished sums, as they leave the bottom row.
    pub(crate) result: Signal<Out, Word>,
    /// Each row's second operand, from the left. Only Winograd's array has this port and the next three.
    pub(crate) b_in: Bus<In>,
    /// What the cells subtract from their first operands. `query` is the same for their second.
    pub(crate) a_step: Bus<In>,
    /// To the right: each row's second operand.
    pub(crate) b_out: Bus<Out>,
    /// `a_step` and then `query`, as they leave the bottom row.
    pub(crate) steps_out: Bus<Out>,
    winograd: Param,
    words: Param,
    in_lane: Vec<Param>,
    out_lane: Vec<Param>,
    gemm: Delay<Bit>,
    falling_query: Signal<Local, Word>,
    cells: Vec<Shared<Cell>>,
}

impl Column {
    /// Cycles by which `will_gemm` leads the mode: a register here and one in each cell.
    pub(crate) const MODE_LEAD: usize = 2;

    pub(crate) fn new(role: Role, duty: Duty, rows: usize, chip: &Chip, primes: &Primes) -> Self {
        let (words, lanes): (usize, usize) = (role.words(), role.words() * rows);
        let adjacent: Vec<Param> = Param::table(lanes, |i: usize| i);
        let spread: Vec<Param> = Param::table(lanes, |i: usize| i / words + i % words * rows);
        let (in_lane, out_lane): (Vec<Param>, Vec<Param>) =
            if role == Role::CooleyTukey { (spread, adjacent) } else { (adjacent, spread) };
        let winograd: usize = chip.array.terms() - 1;
        let summary: &str = "One NTT stage, or one column of the systolic array. Row 0 is the top.";
        Self {
            name: Name::new(format!("{}_column", duty.label(role)), summary),
            clock: Signal::default(),
            will_gemm: Signal::default(),
            ntt_prime: Signal::default(),
            ntt_in: Bus::new(lanes),
            twiddles: Bus::new(rows),
            ntt_out: Bus::new(lanes),
            tokens_in: Bus::new(rows),
            db_in: Bus::new(rows),
            query: Signal::default(),
            tokens_out: Bus::new(rows),
            db_out: Bus::new(rows),
            result: Signal::default(),
            b_in: Bus::new(winograd * rows),
            a_step: Bus::new(winograd),
            b_out: Bus::new(winograd * rows),
            steps_out: Bus::new(2 * winograd),
            winograd: Param::new(winograd),
            words: Param::new(words),
            in_lane,
            out_lane,
            gemm: Delay::new(Self::MODE_LEAD - 1),
            falling_query: Signal::default(),
            cells: Shared::repeat(Cell::new(role, duty, chip, primes), rows),
        }
    }
}

impl Logic for Column {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, gemm);
        self.gemm.d.next = self.will_gemm.val();
        self.falling_query.next = self.query.val();
        self.result.next = 0.into();
        for r in 0..self.cells.len() {
            self.cells[r].clock.next = self.clock.val();
            self.cells[r].io.will_gemm.next = self.gemm.q.val();
            self.cells[r].io.ntt_prime.next = self.ntt_prime.val();
            self.cells[r].io.twiddle.next = self.twiddles[r].val();
            for i in 0..self.words.val() {
                self.cells[r].io.ntt_in[i].next =
                    self.ntt_in[self.in_lane[r * self.words.val() + i].val()].val();
                self.ntt_out[self.out_lane[r * self.words.val() + i].val()].next =
                    self.cells[r].io.ntt_out[i].val();
            }
            self.cells[r].io.token_in.next = self.tokens_in[r].val();
            self.cells[r].io.db_in.next = self.db_in[r].val();
            self.cells[r].io.query_in.next = self.falling_query.val();
            self.cells[r].io.drain_in.next = self.result.val();
            self.tokens_out[r].next = self.cells[r].io.token_out.val();
            self.db_out[r].next = self.cells[r].io.db_out.val();
            self.falling_query.next = self.cells[r].io.query_out.val();
            self.result.next = self.cells[r].io.drain_out.val();
        }
        for i in 0..self.winograd.val() {
            self.steps_out[0].next = self.a_step[i].val();
            self.steps_out[1].next = self.falling_query.val();
            for r in 0..self.cells.len() {
                self.cells[r].winograd.b_in[i].next = self.b_in[r].val();
                self.cells[r].winograd.a_step_in[i].next = self.steps_out[0].val();
                self.b_out[r].next = self.cells[r].winograd.b_out[i].val();
                self.steps_out[0].next = self.cells[r].winograd.a_step_out[i].val();
            }
        }
    }
}
