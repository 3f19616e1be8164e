//! The rim of the array in GEMM mode.
//!
//! A word moves one cell a cycle. For a database word to meet its query word, each row and each
//! column must therefore start a cycle after the one before: the operands are *skewed*.

use ive_config::Chip;
use ive_hdl::Cooldown;
use ive_hdl::prelude::*;
use ive_modarith::{ModSub, Prime, Primes, Recode};

use crate::cell::{Cell, Token};
use crate::column::Column;
use crate::query_products::QueryProducts;
use crate::skew::Skew;

/// Cycles from a beat to the corner cell's inputs: time for the mode to reach the cells.
const ENTRY: usize = 1 + Column::MODE_LEAD;

/// Skews the operands, brings each row of results level again, and says when the array is busy.
///
/// In Winograd's array, each row and each column has two adjacent lanes of the operand buses.
#[derive(Clone, LogicBlock)]
pub(crate) struct GemmEdge {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// A beat of a tile is offered.
    pub(crate) in_valid: Signal<In, Bit>,
    /// It is the tile's last.
    pub(crate) in_last: Signal<In, Bit>,
    /// Selects q.
    pub(crate) in_prime: Signal<In, Prime>,
    /// Its database words.
    pub(crate) in_db: Bus<In>,
    /// Its query words.
    pub(crate) in_query: Bus<In>,
    /// A row of results is given.
    pub(crate) out_valid: Signal<Out, Bit>,
    /// It is the tile's last.
    pub(crate) out_last: Signal<Out, Bit>,
    /// That row.
    pub(crate) out_data: Bus<Out>,
    /// A tile is open, or its results are in the array.
    pub(crate) busy: Signal<Out, Bit>,
    /// To the array's left edge: each row's prime, and whether its operands start or end a sum.
    pub(crate) tokens: Bus<Out, Token>,
    /// To the left edge: the database words, skewed.
    pub(crate) db: Bus<Out>,
    /// To the top edge: the query words, skewed. For Winograd's array, their differences.
    pub(crate) queries: Bus<Out>,
    /// From the bottom edge: each column's finished sums.
    pub(crate) results: Bus<In>,
    terms: Param,
    bottom: Param,
    open: ResetDelay<Bit>,
    token: Delay<Token>,
    left_edge: Vec<Delay<Token>>,
    db_skew: Skew,
    query: Delay<ive_hdl::Lanes>,
    recoders: Vec<Shared<Recode>>,
    db_recoders: Vec<Shared<Recode>>,
    differences: Vec<Shared<ModSub>>,
    query_skew: Skew,
    result_skew: Skew,
    finished: ResetDelay<Bit>,
    row: ResetDelay<Bits<8>>,
    draining: Cooldown,
}

impl GemmEdge {
    /// Cycles from a tile's last beat to its first row of results.
    pub(crate) fn latency(rows: usize, columns: usize, chip: &Chip) -> usize {
        let correction: usize = (chip.array.terms() - 1) * QueryProducts::LATENCY;
        ENTRY + (rows - 1) + (columns - 1) + Cell::LATENCY + Cell::DRAIN_LATENCY + correction
    }

    pub(crate) fn new(rows: usize, columns: usize, chip: &Chip, primes: &Primes) -> Self {
        let (latency, terms) = (Self::latency(rows, columns, chip), chip.array.terms());
        let winograd: usize = terms - 1;
        let form = primes.recoding(chip.multiplier);
        let db_name: Name = Name::new("db_skew", "Delays each row's database word one cycle more.");
        let query_name: Name = Name::new("query_skew", "Delays each query word one cycle more.");
        let result_name: Name = Name::new("result_skew", "Brings a row of results level again.");
        Self {
            name: Name::new("gemm_edge", "Feeds and drains the systolic array."),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_last: Signal::default(),
            in_prime: Signal::default(),
            in_db: Bus::new(terms * rows),
            in_query: Bus::new(terms * columns),
            out_valid: Signal::default(),
            out_last: Signal::default(),
            out_data: Bus::new(columns),
            busy: Signal::default(),
            tokens: Bus::new(rows),
            db: Bus::new(terms * rows),
            queries: Bus::new(terms * columns),
            results: Bus::new(columns),
            terms: Param::new(terms),
            bottom: Param::new(rows - 1),
            open: ResetDelay::default(),
            token: Delay::default(),
            left_edge: (0..rows).map(|r| Delay::new(if r == 0 { ENTRY - 1 } else { 1 })).collect(),
            db_skew: Skew::new(db_name, terms * rows, |lane: usize| ENTRY + lane / terms),
            query: Delay::vector(terms * columns, 1),
            recoders: Shared::repeat(Recode::new(form), (1 - winograd) * columns),
            db_recoders: Shared::repeat(Recode::new(form), winograd * rows),
            differences: Shared::repeat(ModSub::for_primes(primes), winograd * terms * columns),
            query_skew: Skew::new(query_name, terms * columns, |lane| ENTRY - 1 + lane / terms),
            result_skew: Skew::new(result_name, columns, |column: usize| columns - 1 - column),
            finished: ResetDelay::new(latency),
            row: ResetDelay::narrow(clog2(rows), 1),
            draining: Cooldown::new(latency + rows - 1),
        }
    }
}

impl Logic for GemmEdge {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, open, token);
        clock!(self, clock, db_skew, query, query_skew, result_skew, finished, row, draining);
        self.open.reset.next = self.reset.val();
        self.finished.reset.next = self.reset.val();
        self.row.reset.next = self.reset.val();
        self.draining.reset.next = self.reset.val();

        // A gap adds zero under the tile's prime, so the cells need no enable.
        self.token.d.next.first = !self.open.q.val();
        self.token.d.next.last = self.in_valid.val() && self.in_last.val();
        self.db_skew.d.next = 0.into();
        self.query.d.next = 0.into();
        if self.in_valid.val() {
            self.open.d.next = !self.in_last.val();
            self.token.d.next.prime = self.in_prime.val();
            self.query.d.next = self.in_query.val();
            // The bottom row drains first, so it takes lane 0.
            for r in 0..self.left_edge.len() {
                for i in 0..self.terms.val() {
                    self.db_skew.d[self.terms.val() * r + i].next =
                        self.in_db[self.terms.val() * (self.bottom.val() - r) + i].val();
                }
            }
        }
        for r in 0..self.db_recoders.len() {
            self.db_recoders[r].x.next = 0.into();
            if self.in_valid.val() {
                self.db_recoders[r].x.next = self.in_db[2 * (self.bottom.val() - r) + 1].val();
            }
            self.db_skew.d[2 * r + 1].next = self.db_recoders[r].y.val();
        }
        self.db.next = self.db_skew.q.val();
        for r in 0..self.left_edge.len() {
            self.left_edge[r].clock.next = self.clock.val();
            if r == 0 {
                self.left_edge[r].d.next = self.token.q.val();
            } else {
                self.left_edge[r].d.next = self.left_edge[r - 1].q.val();
            }
            self.tokens[r].next = self.left_edge[r].q.val();
        }
        for c in 0..self.recoders.len() {
            self.recoders[c].x.next = self.query.q[c].val();
            self.query_skew.d[c].next = self.recoders[c].y.val();
        }
        for i in 0..self.differences.len() {
            self.differences[i].prime.next = self.token.q.val().prime;
            self.differences[i].a.next = 0.into();
            if i >= 2 {
                self.differences[i].a.next = self.query.q[i - 2].val();
            }
            self.differences[i].b.next = self.query.q[i].val();
            self.query_skew.d[i].next = self.differences[i].y.val();
        }
        self.queries.next = self.query_skew.q.val();

        self.result_skew.d.next = self.results.val();
        self.out_data.next = self.result_skew.q.val();
        self.finished.d.next = self.in_valid.val() && self.in_last.val();
        self.out_valid.next = self.finished.q.val() || self.row.q.val().any();
        self.out_last.next = self.row.q.val() == self.bottom.val().to_bits::<8>();
        self.row.d.next = self.row.q.val() + self.out_valid.val();

        self.draining.active.next = self.in_valid.val() || self.open.q.val();
        self.busy.next = self.draining.busy.val();
    }
}
