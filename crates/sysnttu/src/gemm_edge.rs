//! The rim of the systolic array: skews operands in, straightens results out, and keeps the mode.

use ive_config::Multiplier;
use ive_hdl::prelude::*;
use ive_modarith::{Prime, Recode};

use crate::cell::{Cell, Token};
use crate::column::Column;
use crate::cooldown::Cooldown;
use crate::skew::Skew;

/// Cycles from a beat to the corner cell's inputs: time for the mode to reach the cells.
const ENTRY: usize = 1 + Column::MODE_LEAD;

#[derive(Clone, LogicBlock)]
pub(crate) struct GemmEdge {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    pub(crate) in_valid: Signal<In, Bit>,
    pub(crate) in_last: Signal<In, Bit>,
    pub(crate) in_prime: Signal<In, Prime>,
    pub(crate) in_db: Bus<In>,
    pub(crate) in_query: Bus<In>,
    pub(crate) out_valid: Signal<Out, Bit>,
    pub(crate) out_last: Signal<Out, Bit>,
    pub(crate) out_data: Bus<Out>,
    /// A tile is open, or its results are in the array.
    pub(crate) busy: Signal<Out, Bit>,
    pub(crate) tokens: Bus<Out, Token>,
    pub(crate) db: Bus<Out>,
    pub(crate) queries: Bus<Out>,
    pub(crate) results: Bus<In>,
    bottom: Param,
    open: ResetDelay<Bit>,
    token: Delay<Token>,
    left_edge: Vec<Delay<Token>>,
    db_skew: Skew,
    query: Delay<ive_hdl::Lanes>,
    recoders: Vec<Shared<Recode>>,
    query_skew: Skew,
    result_skew: Skew,
    finished: ResetDelay<Bit>,
    row: ResetDelay<Bits<8>>,
    draining: Cooldown,
}

impl GemmEdge {
    /// Cycles from a tile's last beat to its first row of results.
    pub(crate) fn latency(rows: usize, columns: usize) -> usize {
        ENTRY + (rows - 1) + (columns - 1) + Cell::LATENCY + Cell::DRAIN_LATENCY
    }

    pub(crate) fn new(rows: usize, columns: usize, form: Multiplier) -> Self {
        let latency: usize = Self::latency(rows, columns);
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
            in_db: Bus::new(rows),
            in_query: Bus::new(columns),
            out_valid: Signal::default(),
            out_last: Signal::default(),
            out_data: Bus::new(columns),
            busy: Signal::default(),
            tokens: Bus::new(rows),
            db: Bus::new(rows),
            queries: Bus::new(columns),
            results: Bus::new(columns),
            bottom: Param::new(rows - 1),
            open: ResetDelay::default(),
            token: Delay::default(),
            left_edge: (0..rows).map(|r| Delay::new(if r == 0 { ENTRY - 1 } else { 1 })).collect(),
            db_skew: Skew::new(db_name, rows, |row: usize| ENTRY + row),
            query: Delay::vector(columns, 1),
            recoders: Shared::repeat(Recode::new(form), columns),
            query_skew: Skew::new(query_name, columns, |column: usize| ENTRY - 1 + column),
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
            for r in 0..self.db.lanes() {
                self.db_skew.d[r].next = self.in_db[self.bottom.val() - r].val();
            }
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
