//! The whole unit: E lanes and the decoding of the operation.

use ive_config::Config;
use ive_hdl::Sleep;
use ive_hdl::prelude::*;
use ive_modarith::{Prime, Primes, to_montgomery};

use crate::lane::Lane;

/// What the EWU does with a beat, for i = 0 and 1 in every lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, LogicState)]
pub enum EwuOp {
    /// y_i = c_i + x_i.
    Add,
    /// y_i = c_i − x_i.
    Subtract,
    /// y_i = c_i + k_i0·x_0·R^-1.
    MultiplyAdd,
    /// y_i = c_i + (k_i0·x_0 + k_i1·x_1)·R^-1: two digits against both halves of a key.
    Matrix,
}

/// The element-wise unit. It takes a beat every cycle, each with its own operation and prime.
///
/// Products carry the factor R^-1, for R = 2^30. Inside, every operation is the matrix product: a
/// sum or a difference puts R or −R on the diagonal, which multiplies by 1 or −1.
#[derive(Clone, LogicBlock)]
pub struct Ewu {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high. Drops all work in flight.
    pub reset: Signal<In, Bit>,
    /// A beat is offered.
    pub in_valid: Signal<In, Bit>,
    /// The operation.
    pub in_op: Signal<In, EwuOp>,
    /// Selects q.
    pub in_prime: Signal<In, Prime>,
    /// The first operand. Like every vector here, it holds a residue modulo q in each lane.
    pub in_x0: Bus<In>,
    /// The second operand. A multiply-add does not use it.
    pub in_x1: Bus<In>,
    /// Multiplies `in_x0` for `out_y0`.
    pub in_k00: Bus<In>,
    /// Multiplies `in_x1` for `out_y0`.
    pub in_k01: Bus<In>,
    /// Multiplies `in_x0` for `out_y1`.
    pub in_k10: Bus<In>,
    /// Multiplies `in_x1` for `out_y1`.
    pub in_k11: Bus<In>,
    /// The addend of `out_y0`.
    pub in_c0: Bus<In>,
    /// The addend of `out_y1`.
    pub in_c1: Bus<In>,
    /// A beat of results is given.
    pub out_valid: Signal<Out, Bit>,
    /// The first result.
    pub out_y0: Bus<Out>,
    /// The second result.
    pub out_y1: Bus<Out>,
    sleep: Vec<Sleep>,
    own_clock: Signal<Local, Clock>,
    /// R mod q for each prime, which multiplies by 1.
    one: Vec<Constant<Word>>,
    /// −R mod q for each prime, which multiplies by −1.
    minus_one: Vec<Constant<Word>>,
    uses_x: Bus<Local, Bit>,
    uses_column: Bus<Local, Bit>,
    diagonal: Signal<Local, Word>,
    valid: ResetDelay<Bit>,
    lanes: Vec<Shared<Lane>>,
}

impl Ewu {
    /// Cycles from a beat to its results.
    pub const LATENCY: usize = Lane::LATENCY;

    /// The unit for this configuration.
    pub fn new(config: &Config) -> Self {
        Self::for_primes(config, &Primes::default())
    }

    /// The same for other primes, which need no roots.
    ///
    /// # Panics
    /// As [`ModMul::for_primes`](ive_modarith::ModMul::for_primes) does.
    pub fn for_primes(config: &Config, primes: &Primes) -> Self {
        Self::sized(config, primes, config.chip().lanes)
    }

    /// Some `lanes` of it, with a control of their own.
    #[doc(hidden)]
    pub fn piece(config: &Config, lanes: usize) -> Self {
        Self::sized(config, &Primes::default(), lanes)
    }

    fn sized(config: &Config, primes: &Primes, lanes: usize) -> Self {
        let constants = |value: fn(u32) -> u32| -> Vec<Constant<Word>> {
            primes
                .moduli()
                .iter()
                .map(|&q| Constant::new(to_montgomery(value(q), q).to_bits()))
                .collect()
        };
        let summary: &str = "Element-wise unit. in_op: 0 y = c + x; 1 y = c - x; \
                             2 y_i = c_i + k_i0*x0/2^30; 3 y_i = c_i + (k_i0*x0 + k_i1*x1)/2^30.";
        Self {
            name: Name::new("ewu", summary),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_op: Signal::default(),
            in_prime: Signal::default(),
            in_x0: Bus::new(lanes),
            in_x1: Bus::new(lanes),
            in_k00: Bus::new(lanes),
            in_k01: Bus::new(lanes),
            in_k10: Bus::new(lanes),
            in_k11: Bus::new(lanes),
            in_c0: Bus::new(lanes),
            in_c1: Bus::new(lanes),
            out_valid: Signal::default(),
            out_y0: Bus::new(lanes),
            out_y1: Bus::new(lanes),
            sleep: Sleep::for_chip(config.chip(), Self::LATENCY),
            own_clock: Signal::default(),
            one: constants(|_| 1),
            minus_one: constants(|q: u32| q - 1),
            uses_x: Bus::new(2),
            uses_column: Bus::new(2),
            diagonal: Signal::default(),
            valid: ResetDelay::new(Self::LATENCY),
            lanes: Shared::repeat(Lane::new(config.chip(), primes), lanes),
        }
    }
}

impl Logic for Ewu {
    #[hdl_gen]
    fn update(&mut self) {
        self.own_clock.next = self.clock.val();
        for i in 0..self.sleep.len() {
            self.sleep[i].clock.next = self.clock.val();
            self.sleep[i].reset.next = self.reset.val();
            self.sleep[i].active.next = self.in_valid.val();
            self.own_clock.next = self.sleep[i].gated.val();
        }
        clock!(self, own_clock, valid);
        self.valid.reset.next = self.reset.val();
        self.valid.d.next = self.in_valid.val();
        self.out_valid.next = self.valid.q.val();

        self.uses_x.next = 0.into();
        self.uses_column.next = 0.into();
        self.diagonal.next = 0.into();
        if self.in_valid.val() {
            self.uses_x[0].next = true;
            self.uses_x[1].next = self.in_op.val() != EwuOp::MultiplyAdd;
            match self.in_op.val() {
                EwuOp::Add => self.diagonal.next = self.one[self.in_prime.val().index()].val(),
                EwuOp::Subtract => {
                    self.diagonal.next = self.minus_one[self.in_prime.val().index()].val();
                }
                _ => {
                    self.uses_column[0].next = true;
                    self.uses_column[1].next = self.in_op.val() == EwuOp::Matrix;
                }
            }
        }

        for i in 0..self.lanes.len() {
            self.lanes[i].clock.next = self.own_clock.val();
            self.lanes[i].prime.next = self.in_prime.val();
            self.lanes[i].uses_x.next = self.uses_x.val();
            self.lanes[i].uses_column.next = self.uses_column.val();
            self.lanes[i].diagonal.next = self.diagonal.val();
            self.lanes[i].x[0].next = self.in_x0[i].val();
            self.lanes[i].x[1].next = self.in_x1[i].val();
            self.lanes[i].k[0].next = self.in_k00[i].val();
            self.lanes[i].k[1].next = self.in_k01[i].val();
            self.lanes[i].k[2].next = self.in_k10[i].val();
            self.lanes[i].k[3].next = self.in_k11[i].val();
            self.lanes[i].c[0].next = self.in_c0[i].val();
            self.lanes[i].c[1].next = self.in_c1[i].val();
            self.out_y0[i].next = self.lanes[i].y[0].val();
            self.out_y1[i].next = self.lanes[i].y[1].val();
        }
    }
}
