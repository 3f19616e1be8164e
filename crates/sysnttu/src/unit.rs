//! The whole unit: the columns, and the two ways through them.

use ive_config::{Array, Chip, Config};
use ive_hdl::prelude::*;
use ive_hdl::{Cooldown, Lanes, Sleep, Transpose};
use ive_modarith::{Prime, Primes};

use crate::cell::{Cell, Duty, Role, Token};
use crate::column::Column;
use crate::gemm_edge::GemmEdge;
use crate::ntt_input::InputLane;
use crate::query_products::QueryProducts;
use crate::twiddle::{Transform, Twiddles, reverse_bits};
use crate::twist::TwistFactors;

/// Two columns apply the twist factors, half of the lanes each, and two advance them.
const TWIST_COLUMNS: usize = 4;

/// The systolic NTT unit: number-theoretic transforms (NTT) or matrix products (GEMM), modulo a
/// prime q. A *beat* is what a port takes in one cycle, E is the count of lanes, and R is 2^30.
///
/// **NTT.** A polynomial is E consecutive beats, word i in beat i mod E and lane i div E. Any gap,
/// or none, may follow it, and the next may have another prime or direction.
///
/// **GEMM.** A *tile* is one matrix product: any number of beats, with gaps anywhere. Row r of its
/// results holds, in column c, the sum of `db[r]`·`query[c]`·R^-1 over the beats. The E/2 rows leave
/// on consecutive cycles while the next tile computes, so last beats must be E/2 cycles apart or more.
///
/// **Winograd's array.** A beat has two words for each row, x0 and x1, and for each column, y0 and
/// y1. It adds (x0·y0 + x1·y1 + x0·x1)·R^-1. The last term depends on the database alone, so one
/// more beat with no queries cancels it. Last beats must be E/2 + 1 cycles apart or more.
#[derive(Clone, LogicBlock)]
pub struct SysNttu {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high. Drops all work in flight.
    pub reset: Signal<In, Bit>,
    /// No GEMM work is in the array, so a polynomial may start.
    pub ntt_ready: Signal<Out, Bit>,
    /// A beat of a polynomial is offered.
    pub ntt_in_valid: Signal<In, Bit>,
    /// Go from NTT form to coefficients.
    pub ntt_in_inverse: Signal<In, Bit>,
    /// Multiply a forward result by R, as the EWU wants it, or an inverse result by (Q/q)^-1, as the
    /// iCRTU does. Q is the product of the primes.
    pub ntt_in_scale: Signal<In, Bit>,
    /// Selects q.
    pub ntt_in_prime: Signal<In, Prime>,
    /// Residues, or two's-complement digits down to −2^26 and −q. A q above 3·2^26 takes no digits.
    pub ntt_in_data: Bus<In>,
    /// A beat of a result is given.
    pub ntt_out_valid: Signal<Out, Bit>,
    /// It is the polynomial's last.
    pub ntt_out_last: Signal<Out, Bit>,
    /// Residues.
    pub ntt_out_data: Bus<Out>,
    /// No polynomial is in the array, so a tile may start.
    pub gemm_ready: Signal<Out, Bit>,
    /// A beat of a tile is offered.
    pub gemm_in_valid: Signal<In, Bit>,
    /// It is the tile's last.
    pub gemm_in_last: Signal<In, Bit>,
    /// Selects q.
    pub gemm_in_prime: Signal<In, Prime>,
    /// A database word for each row. Winograd's array takes two, in adjacent lanes.
    pub gemm_in_db: Bus<In>,
    /// A query word for each column. Winograd's array takes two, in adjacent lanes.
    pub gemm_in_query: Bus<In>,
    /// A row of results is given.
    pub gemm_out_valid: Signal<Out, Bit>,
    /// It is the tile's last.
    pub gemm_out_last: Signal<Out, Bit>,
    /// A residue for each column.
    pub gemm_out_data: Bus<Out>,

    sleep: Vec<Sleep>,
    own_clock: Signal<Local, Clock>,
    rows: Param,
    last_beat: Param,
    twist: Param,
    second_half: Param,
    reversed: Vec<Param>,
    /// If the arrays are separate, GEMM's columns follow the NTT's.
    columns: Vec<Shared<Column>>,
    first_gemm: Param,

    rim: GemmEdge,
    crossing_tokens: Bus<Local, Token>,
    crossing_db: Bus<Local>,
    crossing_b: Bus<Local>,
    query_products: Vec<QueryProducts>,
    terms: Param,
    leaving_gemm: ResetDelay<Bit>,

    inputs: Vec<Shared<InputLane>>,
    input_transform: Delay<Transform>,
    scale: Delay<Bit>,
    ct_twiddles: Vec<Twiddles>,
    twist_factors: TwistFactors,
    /// With a registered exchange the twist factors are made a cycle early, for this transform.
    early_transform: Vec<Delay<Transform>>,
    transpose: Transpose,
    transposed: Delay<Lanes>,
    transposed_transform: Delay<Transform>,
    gs_twiddles: Vec<Twiddles>,
    flowing: Bus<Local>,
    transform: Signal<Local, Transform>,
    before_twist: ResetDelay<Bit>,
    before_transpose: ResetDelay<Bit>,
    twisted: Delay<Bit>,
    valid: ResetDelay<Bit>,
    out_beat: ResetDelay<Bits<8>>,
    transforming: Cooldown,
}

impl SysNttu {
    /// The systolic array's rows and columns: E/2 and log N + 4.
    pub fn array_size(config: &Config) -> (usize, usize) {
        (config.chip().lanes / 2, clog2(config.degree()) + TWIST_COLUMNS)
    }

    /// Cycles from a beat of a polynomial to the same beat of its transform.
    pub fn ntt_latency(config: &Config) -> usize {
        let chip: &Chip = config.chip();
        Self::twist_arrival(chip)
            + Self::middle_latency(chip.lanes)
            + clog2(chip.lanes) * Cell::butterfly_latency(chip)
    }

    /// Cycles from the last beat of a tile to row 0 of its results.
    pub fn gemm_latency(config: &Config) -> usize {
        let (rows, columns): (usize, usize) = Self::array_size(config);
        GemmEdge::latency(rows, columns, config.chip())
    }

    fn twist_arrival(chip: &Chip) -> usize {
        InputLane::LATENCY + clog2(chip.lanes) * Cell::butterfly_latency(chip)
    }

    /// The twist, the transpose and the register behind it.
    fn middle_latency(lanes: usize) -> usize {
        Cell::LATENCY + Transpose::latency(lanes) + 1
    }

    /// The unit for this configuration.
    pub fn new(config: &Config) -> Self {
        Self::for_primes(config, &Primes::of_chip(config))
    }

    /// The same for other primes, with the same ports and latencies.
    ///
    /// # Panics
    /// If the primes have no roots for this configuration's N, or as
    /// [`ModMul::for_primes`](ive_modarith::ModMul::for_primes) does.
    pub fn for_primes(config: &Config, primes: &Primes) -> Self {
        assert_eq!(primes.degree(), Some(config.degree()), "the roots are for another N");
        let lanes: usize = config.chip().lanes;
        let ((rows, columns), stages) = (Self::array_size(config), clog2(lanes));
        let (duty, first_gemm, sharing): (Duty, usize, &str) = match config.chip().array {
            Array::Separate => (Duty::Ntt, columns, "separate"),
            _ => (Duty::Both, 0, "the same"),
        };
        let terms: usize = config.chip().array.terms();
        let group = |role: Role, duty: Duty, count: usize| -> Vec<Shared<Column>> {
            Shared::repeat(Column::new(role, duty, rows, config.chip(), primes), count)
        };
        let twiddles = |role: Role, level: usize| Twiddles::new(role, level, config.chip(), primes);
        let (arrival, latency): (usize, usize) =
            (Self::twist_arrival(config.chip()), Self::ntt_latency(config));
        let lead: usize = TwistFactors::lead(config.chip());
        let summary: String = format!(
            "Systolic NTT unit: a {}-point negacyclic NTT every {lanes} cycles, or a \
             {rows}x{columns} output-stationary GEMM array, on {sharing} multipliers.",
            config.degree()
        );
        Self {
            name: Name::new("sysnttu", summary),
            clock: Signal::default(),
            reset: Signal::default(),
            ntt_ready: Signal::default(),
            ntt_in_valid: Signal::default(),
            ntt_in_inverse: Signal::default(),
            ntt_in_scale: Signal::default(),
            ntt_in_prime: Signal::default(),
            ntt_in_data: Bus::new(lanes),
            ntt_out_valid: Signal::default(),
            ntt_out_last: Signal::default(),
            ntt_out_data: Bus::new(lanes),
            gemm_ready: Signal::default(),
            gemm_in_valid: Signal::default(),
            gemm_in_last: Signal::default(),
            gemm_in_prime: Signal::default(),
            gemm_in_db: Bus::new(terms * rows),
            gemm_in_query: Bus::new(terms * columns),
            gemm_out_valid: Signal::default(),
            gemm_out_last: Signal::default(),
            gemm_out_data: Bus::new(columns),
            sleep: Sleep::for_chip(config.chip(), Column::MODE_LEAD),
            own_clock: Signal::default(),
            rows: Param::new(rows),
            last_beat: Param::new(lanes - 1),
            twist: Param::new(stages),
            second_half: Param::new(stages + TWIST_COLUMNS),
            reversed: Param::table(lanes, |lane: usize| reverse_bits(lane, stages)),
            columns: [
                group(Role::CooleyTukey, duty, stages),
                group(Role::Twist, duty, TWIST_COLUMNS),
                group(Role::GentlemanSande, duty, stages),
                group(Role::Twist, Duty::Gemm, first_gemm),
            ]
            .concat(),
            first_gemm: Param::new(first_gemm),
            rim: GemmEdge::new(rows, columns, config.chip(), primes),
            crossing_tokens: Bus::new(rows),
            crossing_db: Bus::new(rows),
            crossing_b: Bus::new((terms - 1) * rows),
            query_products: (1..terms)
                .map(|_| QueryProducts::new(columns, config.chip(), primes))
                .collect(),
            terms: Param::new(terms),
            leaving_gemm: ResetDelay::new(Column::MODE_LEAD - InputLane::LATENCY),
            inputs: Shared::repeat(InputLane::new(primes), lanes),
            input_transform: Delay::new(InputLane::LATENCY),
            scale: Delay::new(arrival - lead),
            ct_twiddles: (0..stages).map(|s| twiddles(Role::CooleyTukey, s)).collect(),
            twist_factors: TwistFactors::new(config.chip(), primes),
            early_transform: vec![Delay::new(Cell::butterfly_latency(config.chip()) - lead); lead],
            transpose: Transpose::new(lanes, lanes),
            transposed: Delay::vector(lanes, 1),
            transposed_transform: Delay::new(Self::middle_latency(lanes)),
            gs_twiddles: (0..stages).rev().map(|s| twiddles(Role::GentlemanSande, s)).collect(),
            flowing: Bus::new(lanes),
            transform: Signal::default(),
            before_twist: ResetDelay::new(arrival - 1 - lead),
            before_transpose: ResetDelay::new(lead + 1 + Cell::LATENCY - Transpose::LEAD),
            twisted: Delay::new(Transpose::LEAD),
            valid: ResetDelay::new(latency - (arrival + Cell::LATENCY - Transpose::LEAD)),
            out_beat: ResetDelay::narrow(stages, 1),
            transforming: Cooldown::new(latency),
        }
    }
}

impl Logic for SysNttu {
    #[hdl_gen]
    fn update(&mut self) {
        self.own_clock.next = self.clock.val();
        for i in 0..self.sleep.len() {
            self.sleep[i].clock.next = self.clock.val();
            self.sleep[i].reset.next = self.reset.val();
            self.sleep[i].active.next = self.ntt_in_valid.val()
                || self.gemm_in_valid.val()
                || self.transforming.busy.val()
                || self.rim.busy.val();
            self.own_clock.next = self.sleep[i].gated.val();
        }
        clock!(
            self,
            own_clock,
            rim,
            leaving_gemm,
            input_transform,
            scale,
            twist_factors,
            transpose
        );
        clock!(self, own_clock, transposed, transposed_transform, before_twist, before_transpose);
        clock!(self, own_clock, twisted, valid, out_beat, transforming);
        self.rim.reset.next = self.reset.val();
        self.leaving_gemm.reset.next = self.reset.val();
        self.twist_factors.reset.next = self.reset.val();
        self.transpose.reset.next = self.reset.val();
        self.before_twist.reset.next = self.reset.val();
        self.before_transpose.reset.next = self.reset.val();
        self.valid.reset.next = self.reset.val();
        self.out_beat.reset.next = self.reset.val();
        self.transforming.reset.next = self.reset.val();

        // The array is in NTT mode whenever it holds no GEMM work.
        self.leaving_gemm.d.next = self.rim.busy.val();
        self.ntt_ready.next = !self.rim.busy.val() && !self.leaving_gemm.q.val();
        self.transforming.active.next = self.ntt_in_valid.val();
        self.gemm_ready.next = !self.transforming.busy.val();

        // GEMM: database words cross the columns, and each column takes one query word.
        self.rim.in_valid.next = self.gemm_in_valid.val();
        self.rim.in_last.next = self.gemm_in_last.val();
        self.rim.in_prime.next = self.gemm_in_prime.val();
        self.rim.in_db.next = self.gemm_in_db.val();
        self.rim.in_query.next = self.gemm_in_query.val();
        self.crossing_tokens.next = self.rim.tokens.val();
        if self.terms.val() == 1 {
            self.crossing_db.next = self.rim.db.val();
        } else {
            for r in 0..self.rows.val() {
                self.crossing_db[r].next = self.rim.db[2 * r].val();
                self.crossing_b[r].next = self.rim.db[2 * r + 1].val();
            }
        }
        for c in 0..self.columns.len() {
            self.columns[c].clock.next = self.own_clock.val();
            self.columns[c].will_gemm.next = self.rim.busy.val() && !self.reset.val();
            self.columns[c].ntt_prime.next = 0.into();
            self.columns[c].twiddles.next = 0.into();
            self.columns[c].ntt_in.next = 0.into();
            if c < self.first_gemm.val() {
                self.columns[c].tokens_in.next = 0.into();
                self.columns[c].db_in.next = 0.into();
                self.columns[c].query.next = 0.into();
            } else {
                self.columns[c].tokens_in.next = self.crossing_tokens.val();
                self.columns[c].db_in.next = self.crossing_db.val();
                self.columns[c].query.next =
                    self.rim.queries[self.terms.val() * (c - self.first_gemm.val())].val();
                self.rim.results[c - self.first_gemm.val()].next = self.columns[c].result.val();
                self.crossing_tokens.next = self.columns[c].tokens_out.val();
                self.crossing_db.next = self.columns[c].db_out.val();
            }
        }
        for i in 0..self.query_products.len() {
            self.query_products[i].clock.next = self.own_clock.val();
            self.query_products[i].active.next = self.rim.busy.val();
            self.query_products[i].token.next = self.rim.tokens[self.rows.val() - 1].val();
            for c in 0..self.columns.len() {
                self.columns[c].b_in.next = self.crossing_b.val();
                self.crossing_b.next = self.columns[c].b_out.val();
                self.columns[c].a_step[0].next = self.rim.queries[2 * c + 1].val();
                self.query_products[i].steps[2 * c].next = self.columns[c].steps_out[0].val();
                self.query_products[i].steps[2 * c + 1].next = self.columns[c].steps_out[1].val();
                self.query_products[i].sums[c].next = self.columns[c].result.val();
            }
            self.rim.results.next = self.query_products[i].results.val();
        }
        self.gemm_out_valid.next = self.rim.out_valid.val();
        self.gemm_out_last.next = self.rim.out_last.val();
        self.gemm_out_data.next = self.rim.out_data.val();

        // NTT: an E-point transform across the lanes of each beat.
        for i in 0..self.inputs.len() {
            self.inputs[i].clock.next = self.own_clock.val();
            self.inputs[i].valid.next = self.ntt_in_valid.val();
            self.inputs[i].prime.next = self.ntt_in_prime.val();
            self.inputs[i].word.next = self.ntt_in_data[i].val();
            self.flowing[i].next = self.inputs[i].residue.val();
        }
        self.input_transform.d.next.prime = 0.into();
        if self.ntt_in_valid.val() {
            self.input_transform.d.next.prime = self.ntt_in_prime.val();
        }
        self.input_transform.d.next.inverse = self.ntt_in_valid.val() && self.ntt_in_inverse.val();
        self.scale.d.next = self.ntt_in_valid.val() && self.ntt_in_scale.val();
        self.transform.next = self.input_transform.q.val();
        for s in 0..self.ct_twiddles.len() {
            self.ct_twiddles[s].clock.next = self.own_clock.val();
            self.ct_twiddles[s].transform.next = self.transform.val();
            self.columns[s].ntt_prime.next = self.ct_twiddles[s].prime.val();
            self.columns[s].twiddles.next = self.ct_twiddles[s].words.val();
            self.columns[s].ntt_in.next = self.flowing.val();
            self.flowing.next = self.columns[s].ntt_out.val();
            for i in 0..self.early_transform.len() {
                self.early_transform[i].d.next = self.transform.val();
            }
            self.transform.next = self.ct_twiddles[s].later.val();
        }

        // The twist, on the lanes put back in natural order.
        self.before_twist.d.next = self.ntt_in_valid.val();
        self.twist_factors.will_be_valid.next = self.before_twist.q.val();
        self.twist_factors.scale.next = self.scale.q.val();
        self.twist_factors.transform.next = self.transform.val();
        for c in 0..TWIST_COLUMNS {
            self.columns[self.twist.val() + c].ntt_prime.next = self.twist_factors.prime.val();
        }
        for i in 0..self.early_transform.len() {
            self.early_transform[i].clock.next = self.own_clock.val();
            self.twist_factors.transform.next = self.early_transform[i].q.val();
            self.columns[self.twist.val()].ntt_prime.next = self.transform.val().prime;
            self.columns[self.twist.val() + 1].ntt_prime.next = self.transform.val().prime;
        }
        for half in 0..2 {
            for r in 0..self.rows.val() {
                self.columns[self.twist.val() + half].ntt_in[r].next =
                    self.flowing[self.reversed[half * self.rows.val() + r].val()].val();
                self.columns[self.twist.val() + half].twiddles[r].next =
                    self.twist_factors.recoded[half * self.rows.val() + r].val();
                self.transpose.in_data[half * self.rows.val() + r].next =
                    self.columns[self.twist.val() + half].ntt_out[r].val();

                self.columns[self.twist.val() + 2 + half].ntt_in[r].next =
                    self.twist_factors.factors[half * self.rows.val() + r].val();
                self.columns[self.twist.val() + 2 + half].twiddles[r].next =
                    self.twist_factors.steps[half * self.rows.val() + r].val();
                self.twist_factors.advanced[half * self.rows.val() + r].next =
                    self.columns[self.twist.val() + 2 + half].ntt_out[r].val();
            }
        }

        // The transpose, which sees zeros in GEMM mode so that its registers stay still.
        self.before_transpose.d.next = self.before_twist.q.val();
        self.transpose.in_valid.next = self.before_transpose.q.val();
        self.twisted.d.next = self.before_transpose.q.val();
        if !self.twisted.q.val() {
            self.transpose.in_data.next = 0.into();
        }
        self.transposed.d.next = self.transpose.out_data.val();
        self.transposed_transform.d.next = self.transform.val();

        // An E-point transform across what were the beats, from bit-reversed order to natural.
        for i in 0..self.reversed.len() {
            self.flowing[i].next = self.transposed.q[self.reversed[i].val()].val();
        }
        self.transform.next = self.transposed_transform.q.val();
        for s in 0..self.gs_twiddles.len() {
            self.gs_twiddles[s].clock.next = self.own_clock.val();
            self.gs_twiddles[s].transform.next = self.transform.val();
            self.columns[self.second_half.val() + s].ntt_prime.next =
                self.gs_twiddles[s].prime.val();
            self.columns[self.second_half.val() + s].twiddles.next =
                self.gs_twiddles[s].words.val();
            self.columns[self.second_half.val() + s].ntt_in.next = self.flowing.val();
            self.flowing.next = self.columns[self.second_half.val() + s].ntt_out.val();
            self.transform.next = self.gs_twiddles[s].later.val();
        }
        self.ntt_out_data.next = self.flowing.val();
        self.valid.d.next = self.before_transpose.q.val();
        self.ntt_out_valid.next = self.valid.q.val();
        self.out_beat.d.next = self.out_beat.q.val() + self.valid.q.val();
        self.ntt_out_last.next = self.out_beat.q.val() == self.last_beat.val().to_bits::<8>();
    }
}
