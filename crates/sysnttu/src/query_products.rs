//! The row under Winograd's array that takes the queries' own products out of its sums.

use ive_config::Chip;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_modarith::{ModSub, Prime, Primes, recode};

use crate::cell::{Cell, Duty, Role, Token};

/// Corrects the sums. It is one more row of cells, whose database words are zero, so each sums y0·y1.
///
/// It is the lowest, so its sum drains first. That is held, and subtracted from the rows that follow.
#[derive(Clone, LogicBlock)]
pub(crate) struct QueryProducts {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// The array holds GEMM work. Otherwise the row stays still.
    pub(crate) active: Signal<In, Bit>,
    /// The token that enters the row above.
    pub(crate) token: Signal<In, Token>,
    /// For each column, the two differences of query words that fall down it: y1's, then y0's.
    pub(crate) steps: Bus<In>,
    /// Each column's sums, as they leave the array.
    pub(crate) sums: Bus<In>,
    /// The same, less the column's sum of y0·y1.
    pub(crate) results: Bus<Out>,
    recoded_zero: Constant<Word>,
    awake: Delay<Bit>,
    entering: Delay<Token>,
    cells: Vec<Shared<Cell>>,
    /// For each column, the token of the sum that leaves its cell.
    leaving: Vec<Delay<Token>>,
    left: Signal<Local, Token>,
    held: Vec<Delay<Word>>,
    held_prime: Vec<Delay<Prime>>,
    subtractors: Vec<Shared<ModSub>>,
    corrected: Delay<Lanes>,
}

impl QueryProducts {
    /// Cycles from `sums` to `results`.
    pub(crate) const LATENCY: usize = Cell::DRAIN_LATENCY + 1;

    pub(crate) fn new(columns: usize, chip: &Chip, primes: &Primes) -> Self {
        let first: usize = Cell::LATENCY + Cell::DRAIN_LATENCY;
        build!(Self {
            name: Name::new("query_products", "Subtracts the sum of y0 * y1 from each column's sums."),
            steps: Bus::new(2 * columns),
            sums: Bus::new(columns),
            results: Bus::new(columns),
            recoded_zero: Constant::new(recode(0, primes.recoding(chip.multiplier)).to_bits()),
            cells: Shared::repeat(Cell::new(Role::Twist, Duty::Gemm, chip, primes), columns),
            leaving: (0..columns).map(|c| Delay::new(if c == 0 { first } else { 1 })).collect(),
            held: vec![Delay::default(); columns],
            held_prime: vec![Delay::default(); columns],
            subtractors: Shared::repeat(ModSub::for_primes(primes), columns),
            corrected: Delay::vector(columns, 1);
            clock, active, token, awake, entering, left
        })
    }
}

impl Logic for QueryProducts {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, awake, entering, corrected);
        self.awake.d.next = self.active.val();
        self.entering.d.next = self.token.val();
        for c in 0..self.cells.len() {
            self.cells[c].clock.next = self.clock.val();
            self.cells[c].io.will_gemm.next = true;
            self.cells[c].io.ntt_prime.next = 0.into();
            self.cells[c].io.ntt_in.next = 0.into();
            self.cells[c].io.twiddle.next = 0.into();
            if c == 0 {
                self.cells[c].io.token_in.next = self.entering.q.val();
                self.cells[c].io.db_in.next = 0.into();
                self.cells[c].winograd.b_in[0].next = self.recoded_zero.val();
                self.leaving[c].d.next = self.entering.q.val();
            } else {
                self.cells[c].io.token_in.next = self.cells[c - 1].io.token_out.val();
                self.cells[c].io.db_in.next = self.cells[c - 1].io.db_out.val();
                self.cells[c].winograd.b_in.next = self.cells[c - 1].winograd.b_out.val();
                self.leaving[c].d.next = self.leaving[c - 1].q.val();
            }
            self.cells[c].winograd.a_step_in.next = 0.into();
            self.cells[c].io.query_in.next = 0.into();
            self.cells[c].io.drain_in.next = 0.into();
            if self.awake.q.val() {
                self.cells[c].winograd.a_step_in[0].next = self.steps[2 * c].val();
                self.cells[c].io.query_in.next = self.steps[2 * c + 1].val();
                self.cells[c].io.drain_in.next = self.sums[c].val();
            }

            self.leaving[c].clock.next = self.clock.val();
            self.held[c].clock.next = self.clock.val();
            self.held_prime[c].clock.next = self.clock.val();
            self.left.next = self.leaving[c].q.val();
            if self.left.val().last {
                self.held[c].d.next = self.cells[c].io.drain_out.val();
                self.held_prime[c].d.next = self.left.val().prime;
            } else {
                self.held[c].d.next = self.held[c].q.val();
                self.held_prime[c].d.next = self.held_prime[c].q.val();
            }
            self.subtractors[c].prime.next = self.held_prime[c].q.val();
            self.subtractors[c].a.next = self.cells[c].io.drain_out.val();
            self.subtractors[c].b.next = self.held[c].q.val();
            self.corrected.d[c].next = self.subtractors[c].y.val();
        }
        self.results.next = self.corrected.q.val();
    }
}
