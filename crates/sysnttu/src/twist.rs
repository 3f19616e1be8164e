//! The twist factors, made as they are needed.
//!
//! A transform of E² words is E-point transforms across the lanes, a transposition, and E-point
//! transforms again. Between the two, each word is multiplied by its own power of ψ: the *twist*.
//! A table would hold E² factors for each transform, so most are computed from earlier ones.

use ive_config::{Chip, Exchange, Multiplier};
use ive_hdl::prelude::*;
use ive_hdl::{Lanes, Rom};
use ive_modarith::{Prime, Primes, Recode, recode, to_montgomery};

use crate::cell::Cell;
use crate::twiddle::{Root, Transform, invert};

/// A lane's factors that come from a table: as many as the cycles that computing one takes.
const SEEDS: usize = Cell::LATENCY;

/// The twist factor of every lane, for the beat at the twisters' inputs.
///
/// At beat t, lane l needs ψ^(t(2l+1)) going forward and N^-1·ψ^(−l(2t+1)) going back: a geometric
/// sequence in t. The first [`SEEDS`] terms come from a table. A column of cells multiplies each
/// term by `steps` and returns it as `advanced` just when it is due, that many beats later.
#[derive(Clone, LogicBlock)]
pub(crate) struct TwistFactors {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// A beat will come in the next cycle.
    pub(crate) will_be_valid: Signal<In, Bit>,
    /// The beat's result is to be scaled.
    pub(crate) scale: Signal<In, Bit>,
    /// The beat's transform.
    pub(crate) transform: Signal<In, Transform>,
    /// What the multipliers have made of earlier factors and their ratios.
    pub(crate) advanced: Bus<In>,
    /// The factors, times R.
    pub(crate) factors: Bus<Out>,
    /// The same, recoded, and [`Self::lead`] cycles later.
    pub(crate) recoded: Bus<Out>,
    /// Each lane's ratio between factors four beats apart, times R and recoded.
    pub(crate) steps: Bus<Out>,
    /// The beat's prime.
    pub(crate) prime: Signal<Out, Prime>,
    seed_count: Param,
    beat: ResetDelay<Bits<8>>,
    seed: Delay<Bits<2>>,
    seeding: Delay<Bit>,
    advancing: Delay<Bit>,
    seed_rom: Rom,
    step_rom: Rom,
    lanes: Vec<Shared<FactorLane>>,
    held: Vec<Delay<Lanes>>,
}

impl TwistFactors {
    /// Cycles by which it and its two columns run ahead of the twisters that take `recoded`.
    ///
    /// A register then parts the seed table, whose address crosses every row, from the recoders.
    pub(crate) fn lead(chip: &Chip) -> usize {
        usize::from(chip.exchange == Exchange::Registered)
    }

    pub(crate) fn new(chip: &Chip, primes: &Primes) -> Self {
        let (lanes, form) = (chip.lanes, primes.recoding(chip.multiplier));
        let roots: Vec<Root> = Root::all(primes);
        let seed = |address: usize, lane: usize| -> u32 {
            let (beat, rest): (usize, usize) = (address % SEEDS, address / SEEDS);
            let (root, is_scaled): (&Root, bool) =
                (&roots[rest % roots.len()], rest >= roots.len());
            let (exponent, scale): (usize, u32) = match root.is_inverse {
                false => {
                    (beat * (2 * lane + 1), if is_scaled { to_montgomery(1, root.q) } else { 1 })
                }
                true => {
                    let cofactor: u64 = if is_scaled { root.cofactor.into() } else { 1 };
                    let divisor: u64 = cofactor * (lanes * lanes) as u64 % u64::from(root.q);
                    (lane * (2 * beat + 1), invert(divisor as u32, root.q))
                }
            };
            (u64::from(root.power(exponent)) * u64::from(scale) % u64::from(root.q)) as u32
        };
        let step = |address: usize, lane: usize| -> u32 {
            let root: &Root = &roots[address];
            recode(root.power(SEEDS * (2 * lane + usize::from(!root.is_inverse))), form)
        };
        let seed_name: Name = Name::new(
            "twist_seed_rom",
            "The first twist factors, by {scale, inverse, prime, beat}.",
        );
        let step_name: Name = Name::new("twist_step_rom", "Twist ratios, by {inverse, prime}.");
        Self {
            name: Name::new("twist_factors", "Generates each lane's twist factor, beat by beat."),
            clock: Signal::default(),
            reset: Signal::default(),
            will_be_valid: Signal::default(),
            scale: Signal::default(),
            transform: Signal::default(),
            advanced: Bus::new(lanes),
            factors: Bus::new(lanes),
            recoded: Bus::new(lanes),
            steps: Bus::new(lanes),
            prime: Signal::default(),
            seed_count: Param::new(SEEDS),
            beat: ResetDelay::narrow(clog2(lanes), 1),
            seed: Delay::default(),
            seeding: Delay::default(),
            advancing: Delay::default(),
            seed_rom: Rom::new(seed_name, 1 + Transform::BITS + clog2(SEEDS), lanes, seed),
            step_rom: Rom::new(step_name, Transform::BITS, lanes, step),
            lanes: Shared::repeat(FactorLane::new(form, Self::lead(chip)), lanes),
            held: vec![Delay::vector(lanes, 1); Self::lead(chip)],
        }
    }
}

// The seed table's address has two bits for the beat.
const _: () = assert!(SEEDS == 4);

impl Logic for TwistFactors {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, beat, seed, seeding, advancing);
        self.beat.reset.next = self.reset.val();
        self.beat.d.next = self.beat.q.val() + self.will_be_valid.val();
        self.advancing.d.next = self.beat.q.val() >= self.seed_count.val().to_bits::<8>();
        self.seeding.d.next = self.will_be_valid.val() && !self.advancing.d.val();
        self.seed.d.next = 0.into();
        if self.seeding.d.val() {
            self.seed.d.next = self.beat.q.val().get_bits::<2>(0);
        }

        self.step_rom.address.next = bit_cast::<8, 3>(self.transform.val().into());
        self.seed_rom.address.next = (bit_cast::<8, 3>(self.transform.val().into()) << 2
            | bit_cast::<8, 2>(self.seed.q.val()))
        .replace_bit(5, self.scale.val());
        self.prime.next = self.transform.val().prime;
        self.steps.next = self.step_rom.data.val();
        for i in 0..self.lanes.len() {
            self.lanes[i].seeding.next = self.seeding.q.val();
            self.lanes[i].advancing.next = self.advancing.q.val();
            self.lanes[i].seed.next = self.seed_rom.data[i].val();
            self.lanes[i].advanced.next = self.advanced[i].val();
            self.factors[i].next = self.lanes[i].factor.val();
            self.recoded[i].next = self.lanes[i].recoded.val();
        }
        for h in 0..self.held.len() {
            self.held[h].clock.next = self.clock.val();
            self.held[h].d.next = self.factors.val();
            for i in 0..self.lanes.len() {
                self.lanes[i].held[h].next = self.held[h].q[i].val();
            }
        }
    }
}

/// Chooses one lane's factor. It is zero between polynomials, so the loop comes to rest.
#[derive(Clone, LogicBlock)]
struct FactorLane {
    name: Name,
    /// The factor comes from the table.
    seeding: Signal<In, Bit>,
    /// The factor comes from the multiplier.
    advancing: Signal<In, Bit>,
    /// The table's word.
    seed: Signal<In, Word>,
    /// What the multipliers have made of earlier factors and their ratios.
    advanced: Signal<In, Word>,
    /// `factor` a cycle later, if there is a register before the recoder.
    held: Bus<In>,
    /// The factor, times R.
    factor: Signal<Out, Word>,
    /// The factor as the twister's multiplier takes it.
    recoded: Signal<Out, Word>,
    recoder: Recode,
}

impl FactorLane {
    fn new(form: Multiplier, registers: usize) -> Self {
        Self {
            name: Name::new("twist_factor", "One lane's twist factor: a seed, or the next term."),
            seeding: Signal::default(),
            advancing: Signal::default(),
            seed: Signal::default(),
            advanced: Signal::default(),
            held: Bus::new(registers),
            factor: Signal::default(),
            recoded: Signal::default(),
            recoder: Recode::new(form),
        }
    }
}

impl Logic for FactorLane {
    #[hdl_gen]
    fn update(&mut self) {
        self.factor.next = 0.into();
        if self.seeding.val() {
            self.factor.next = self.seed.val();
        } else if self.advancing.val() {
            self.factor.next = self.advanced.val();
        }
        self.recoder.x.next = self.factor.val();
        for h in 0..self.held.lanes() {
            self.recoder.x.next = self.held[h].val();
        }
        self.recoded.next = self.recoder.y.val();
    }
}
