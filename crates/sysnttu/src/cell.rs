//! The processing element: one multiplier and one adder, used in both modes.

use ive_config::{Array, Chip, Exchange};
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_modarith::{ModAdd, ModMul, ModSub, Prime, RecodedSub};

/// What a cell does in NTT mode.
#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
pub(crate) enum Role {
    /// (x, y) becomes (x + w·y, x − w·y).
    CooleyTukey,
    /// (x, y) becomes (x + y, w·(x − y)).
    GentlemanSande,
    /// x becomes w·x.
    Twist,
}

/// The modes that a cell is built for. It has only one where the arrays are separate.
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

impl Role {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::CooleyTukey => "ct",
            Self::GentlemanSande => "gs",
            Self::Twist => "twist",
        }
    }

    /// How many registers the NTT words pass on entering the cell, and how many on leaving it.
    ///
    /// A registered exchange puts one between the wires and the butterfly's adders, which come
    /// after the multiplier in Cooley–Tukey and before it in Gentleman–Sande.
    pub(crate) fn exchange_registers(self, chip: &Chip) -> (usize, usize) {
        match (chip.exchange, self) {
            (Exchange::Registered, Self::CooleyTukey) => (0, 1),
            (Exchange::Registered, Self::GentlemanSande) => (1, 0),
            _ => (0, 0),
        }
    }

    /// The NTT words that the cell takes and gives.
    pub(crate) fn words(self) -> usize {
        if self == Self::Twist { 1 } else { 2 }
    }
}

/// What travels across the array with a database word.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Token {
    pub(crate) prime: Prime,
    /// Start the sum from zero.
    pub(crate) first: Bit,
    /// Put the sum in the drain.
    pub(crate) last: Bit,
}

/// A butterfly or twister in NTT mode, and an output-stationary multiply-accumulator in GEMM mode.
///
/// GEMM adds no data register to a butterfly. The multiplier's operand registers pass the database
/// and query words on, and the four that keep x level with the product hold the sum and the drain.
///
/// In Winograd's array the operands are a = x0 + y1 and b = x1 + y0, for database words x and query
/// words y. Both cross the array, and each cell subtracts the *steps* that fall down its column: the
/// last column's query words less its own. The butterfly's subtractor does a, and `spare` carries
/// its step.
#[derive(Clone, LogicBlock)]
pub(crate) struct Cell {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// GEMM mode, one cycle ahead.
    pub(crate) will_gemm: Signal<In, Bit>,
    pub(crate) ntt_prime: Signal<In, Prime>,
    pub(crate) ntt_in: Bus<In>,
    /// w·R, recoded.
    pub(crate) twiddle: Signal<In, Word>,
    pub(crate) ntt_out: Bus<Out>,
    pub(crate) token_in: Signal<In, Token>,
    pub(crate) db_in: Signal<In, Word>,
    /// Recoded. In Winograd's array it is b's step, and is not.
    pub(crate) query_in: Signal<In, Word>,
    pub(crate) drain_in: Signal<In, Word>,
    pub(crate) token_out: Signal<Out, Token>,
    pub(crate) db_out: Signal<Out, Word>,
    pub(crate) query_out: Signal<Out, Word>,
    pub(crate) drain_out: Signal<Out, Word>,
    /// These four have a lane in Winograd's array, and otherwise none.
    pub(crate) b_in: Bus<In>,
    pub(crate) a_step_in: Bus<In>,
    pub(crate) b_out: Bus<Out>,
    pub(crate) a_step_out: Bus<Out>,
    role: Constant<Role>,
    duty: Constant<Duty>,
    gemm: Delay<Bit>,
    in_gemm: Signal<Local, Bit>,
    token: Delay<Token>,
    a: Delay<Word>,
    b: Delay<Word>,
    will_start: Delay<Bit>,
    finished: Delay<Bit>,
    mul: ModMul,
    add: ModAdd,
    sub: Vec<ModSub>,
    accumulator: Delay<Word>,
    drain: Delay<Word>,
    /// A butterfly's fourth register for x. A twister has one only for Winograd's sake.
    spare: Delay<Word>,
    b_sub: Vec<RecodedSub>,
    b_step: Vec<Delay<Word>>,
    /// These three have a register where the exchange is registered, and otherwise none.
    entering: Vec<Delay<Lanes>>,
    entering_prime: Vec<Delay<Prime>>,
    leaving: Vec<Delay<Lanes>>,
    /// The NTT words and their prime, past any register at the entrance.
    words: Bus<Local>,
    prime: Signal<Local, Prime>,
}

impl Cell {
    /// Cycles from `db_in` to the adder, and from a twister's `ntt_in` to its `ntt_out`.
    pub(crate) const LATENCY: usize = 1 + ModMul::LATENCY;

    /// Cycles from `drain_in` to `drain_out`. Results fall at half the speed of the queries, so
    /// each row finds the drain empty when its own sum is done.
    pub(crate) const DRAIN_LATENCY: usize = 2;

    /// Cycles from a butterfly's `ntt_in` to its `ntt_out`.
    pub(crate) fn butterfly_latency(chip: &Chip) -> usize {
        let (entering, leaving): (usize, usize) = Role::CooleyTukey.exchange_registers(chip);
        entering + Self::LATENCY + leaving
    }

    pub(crate) fn new(role: Role, duty: Duty, chip: &Chip) -> Self {
        let (entering, leaving): (usize, usize) = role.exchange_registers(chip);
        let winograd: usize = usize::from(chip.array == Array::Winograd);
        let subtracts: bool = role != Role::Twist || chip.array == Array::Winograd;
        const { assert!(Self::LATENCY == Self::DRAIN_LATENCY + 2, "x needs one spare register") };
        let summary: &str = match role {
            Role::CooleyTukey => "NTT: (x, y) becomes (x + w*y, x - w*y).",
            Role::GentlemanSande => "NTT: (x, y) becomes (x + y, w*(x - y)).",
            Role::Twist => "NTT: x becomes w*x.",
        };
        let gemm: &str = match chip.array {
            Array::Winograd => "GEMM: accumulates (db - a_step) * (b - query).",
            _ => "GEMM: accumulates db * query.",
        };
        let summary: String = match duty {
            Duty::Both => format!("{summary} {gemm}"),
            Duty::Ntt => summary.to_owned(),
            Duty::Gemm => gemm.to_owned(),
        };
        Self {
            name: Name::new(format!("{}_cell", duty.label(role)), summary),
            clock: Signal::default(),
            will_gemm: Signal::default(),
            ntt_prime: Signal::default(),
            ntt_in: Bus::new(role.words()),
            twiddle: Signal::default(),
            ntt_out: Bus::new(role.words()),
            token_in: Signal::default(),
            db_in: Signal::default(),
            query_in: Signal::default(),
            drain_in: Signal::default(),
            token_out: Signal::default(),
            db_out: Signal::default(),
            query_out: Signal::default(),
            drain_out: Signal::default(),
            b_in: Bus::new(winograd),
            a_step_in: Bus::new(winograd),
            b_out: Bus::new(winograd),
            a_step_out: Bus::new(winograd),
            role: Constant::new(role),
            duty: Constant::new(duty),
            gemm: Delay::default(),
            in_gemm: Signal::default(),
            token: Delay::default(),
            a: Delay::default(),
            b: Delay::default(),
            will_start: Delay::new(ModMul::LATENCY - 1),
            finished: Delay::new(ModMul::LATENCY),
            mul: ModMul::new(1, chip),
            add: ModAdd::default(),
            sub: vec![ModSub::default(); usize::from(subtracts)],
            accumulator: Delay::default(),
            drain: Delay::new(Self::DRAIN_LATENCY),
            spare: Delay::new(usize::from(subtracts)),
            b_sub: vec![RecodedSub::new(chip.multiplier); winograd],
            b_step: vec![Delay::default(); winograd],
            entering: vec![Delay::vector(role.words(), 1); entering],
            entering_prime: vec![Delay::default(); entering],
            leaving: vec![Delay::vector(role.words(), 1); leaving],
            words: Bus::new(role.words()),
            prime: Signal::default(),
        }
    }
}

impl Logic for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(
            self,
            clock,
            gemm,
            token,
            a,
            b,
            will_start,
            finished,
            mul,
            accumulator,
            drain,
            spare
        );
        self.gemm.d.next = self.will_gemm.val();
        self.in_gemm.next = self.gemm.q.val();
        if self.duty.val() != Duty::Both {
            self.in_gemm.next = self.duty.val() == Duty::Gemm;
        }
        self.mul.prime.next = self.token.q.val().prime;
        self.mul.a[0].next = self.a.q.val();
        self.mul.b[0].next = self.b.q.val();

        // GEMM mode.
        self.token.d.next = self.token_in.val();
        self.a.d.next = self.db_in.val();
        self.b.d.next = self.query_in.val();
        self.token_out.next = self.token.q.val();
        self.db_out.next = self.a.q.val();
        self.query_out.next = self.b.q.val();
        self.will_start.d.next = self.token.q.val().first;
        self.finished.d.next = self.token.q.val().last;
        self.add.prime.next = self.mul.y_prime.val();
        self.add.a.next = self.accumulator.q.val();
        self.add.b.next = self.mul.y.val();
        self.accumulator.d.next = self.add.y.val();
        if self.will_start.q.val() {
            self.accumulator.d.next = 0.into();
        }
        self.drain.d.next = self.drain_in.val();
        if self.finished.q.val() {
            self.drain.d.next = self.add.y.val();
        }
        self.spare.d.next = self.drain.q.val();
        self.drain_out.next = self.drain.q.val();

        // NTT mode takes the same parts over.
        self.words.next = self.ntt_in.val();
        self.prime.next = self.ntt_prime.val();
        for i in 0..self.entering.len() {
            self.entering[i].clock.next = self.clock.val();
            self.entering_prime[i].clock.next = self.clock.val();
            self.entering[i].d.next = self.ntt_in.val();
            self.entering_prime[i].d.next = self.ntt_prime.val();
            self.words.next = self.entering[i].q.val();
            self.prime.next = self.entering_prime[i].q.val();
        }
        if !self.in_gemm.val() {
            self.token.d.next.prime = self.prime.val();
            self.b.d.next = self.twiddle.val();
        }
        match self.role.val() {
            Role::CooleyTukey => {
                self.sub[0].prime.next = self.mul.y_prime.val();
                self.sub[0].a.next = self.accumulator.q.val();
                self.sub[0].b.next = self.mul.y.val();
                if !self.in_gemm.val() {
                    self.a.d.next = self.words[1].val();
                    self.drain.d.next = self.words[0].val();
                    self.accumulator.d.next = self.spare.q.val();
                }
                self.ntt_out[0].next = self.add.y.val();
                self.ntt_out[1].next = self.sub[0].y.val();
            }
            Role::GentlemanSande => {
                self.sub[0].prime.next = self.prime.val();
                self.sub[0].a.next = self.words[0].val();
                self.sub[0].b.next = self.words[1].val();
                if !self.in_gemm.val() {
                    self.a.d.next = self.sub[0].y.val();
                    self.add.prime.next = self.prime.val();
                    self.add.a.next = self.words[0].val();
                    self.add.b.next = self.words[1].val();
                    self.accumulator.d.next = self.add.y.val();
                    self.drain.d.next = self.accumulator.q.val();
                }
                self.ntt_out[0].next = self.spare.q.val();
                self.ntt_out[1].next = self.mul.y.val();
            }
            Role::Twist => {
                if !self.in_gemm.val() {
                    self.a.d.next = self.words[0].val();
                }
                self.ntt_out[0].next = self.mul.y.val();
            }
        }
        for i in 0..self.leaving.len() {
            self.leaving[i].clock.next = self.clock.val();
            self.leaving[i].d.next = self.ntt_out.val();
            self.ntt_out.next = self.leaving[i].q.val();
        }

        // Winograd's array makes both operands from its neighbour's.
        for i in 0..self.b_sub.len() {
            self.b_sub[i].prime.next = self.token_in.val().prime;
            self.b_sub[i].a.next = self.b_in[i].val();
            self.b_sub[i].b.next = self.query_in.val();
            self.b_step[i].clock.next = self.clock.val();
            self.b_step[i].d.next = self.query_in.val();
            if self.role.val() == Role::Twist || self.in_gemm.val() {
                self.sub[0].prime.next = self.token_in.val().prime;
                self.sub[0].a.next = self.db_in.val();
                self.sub[0].b.next = self.a_step_in[i].val();
                self.spare.d.next = self.a_step_in[i].val();
            }
            if self.in_gemm.val() {
                self.a.d.next = self.sub[0].y.val();
                self.b.d.next = self.b_sub[i].y.val();
            }
            self.b_out[i].next = self.b.q.val();
            self.query_out.next = self.b_step[i].q.val();
            self.a_step_out[i].next = self.spare.q.val();
        }

        // With the other mode's outputs at zero, synthesis drops the parts that only it uses.
        if self.duty.val() == Duty::Ntt {
            self.token_out.next.first = false;
            self.token_out.next.last = false;
            self.drain_out.next = 0.into();
        }
    }
}
