//! The iCRTU's bench.

use gen_rtl::Primes;
use ive_config::{Config, Digits, Gadget, MODULUS, PRIME_COUNT, SHORT_PRIMES};
use ive_isa::Geometry;
use ive_pir::{Coeff, Poly};
use rand::Rng;
use rand::seq::IndexedRandom;

use super::Driver;
use crate::Error;
use crate::bench::{Bench, Probe, Stream};
use crate::harness::Input;
use crate::retrieval::Operation;
use crate::words::{self, Field};

/// A coefficient as the unit takes it: each residue times (Q/q)⁻¹.
type Scaled = [u32; PRIME_COUNT];

pub(crate) struct ICrtu {
    pub(crate) bench: Bench,
    /// Beats of (last, digit).
    pub(crate) output: Stream,
    fields: [Field; PRIME_COUNT],
    /// Every legal gadget, with each range of digits.
    modes: Vec<(Gadget, Digits)>,
    geometry: Geometry,
    lanes: usize,
    latency: u64,
    valid: Input,
    data: Input,
    base_bits: Input,
    length: Input,
    signed: Input,
    /// Only a unit of variable limbs has it.
    short: Option<Input>,
    ready: Probe,
    /// The first cycle in which `in_ready` is high again.
    ready_from: u64,
}

impl ICrtu {
    /// Offers one vector of coefficients as fast as it is taken. One whose first residues are all zero
    /// goes as a short vector, if the unit takes those.
    pub(crate) fn decompose(&mut self, lanes: &[Scaled], gadget: Gadget, digits: Digits) {
        self.decompose_with_gaps(lanes, gadget, digits, [0; PRIME_COUNT]);
    }

    fn decompose_with_gaps(
        &mut self,
        lanes: &[Scaled],
        gadget: Gadget,
        digits: Digits,
        gaps: [u64; PRIME_COUNT],
    ) {
        let is_short: bool = self.short.is_some() && lanes.iter().all(|lane: &Scaled| lane[0] == 0);
        let first: usize = if is_short { SHORT_PRIMES.start } else { 0 };
        for (prime, gap) in gaps.into_iter().enumerate().skip(first) {
            (0..gap).for_each(|_| self.tick());
            for _ in self.bench.cycle()..self.ready_from {
                // Garbage that is offered while the unit is not ready must not be taken.
                let offered: bool = self.bench.random.random();
                self.bench.set(self.valid, offered.into());
                self.tick();
            }
            self.bench.set(self.valid, 1);
            self.bench.set(self.base_bits, gadget.base_bits);
            self.bench.set(self.length, gadget.length);
            self.bench.set(self.signed, (digits == Digits::Signed).into());
            if let Some(short) = self.short {
                let flag: bool = if prime == first { is_short } else { self.bench.random.random() };
                self.bench.set(short, flag.into());
            }
            let residues: Vec<u32> = lanes.iter().map(|lane: &Scaled| lane[prime]).collect();
            self.bench.set_vector(self.data, &residues);
            if prime + 1 == PRIME_COUNT {
                self.expect_digits(lanes, gadget, digits);
            }
            self.tick();
        }
        let limbs: usize = PRIME_COUNT - first;
        let pause: usize = self.geometry.digit_period(limbs, gadget.length) - limbs;
        self.ready_from = self.bench.cycle() + pause as u64;
    }

    fn expect_digits(&mut self, lanes: &[Scaled], gadget: Gadget, digits: Digits) {
        let mut vectors: Vec<Vec<u32>> = vec![Vec::new(); gadget.length];
        for lane in lanes {
            let residues: Scaled = self.fields.map(|f: Field| f.mul(lane[f.prime], f.cofactor));
            let split = ive_pir::digits(ive_pir::icrt(residues), gadget, digits);
            vectors.iter_mut().zip(split).for_each(|(v, digit)| v.push(words::signed_word(digit)));
        }
        for (index, vector) in vectors.into_iter().enumerate() {
            let last: Vec<u32> = vec![(index + 1 == gadget.length).into()];
            self.bench.expect(self.output, self.latency + index as u64, vec![last, vector]);
        }
    }

    fn tick(&mut self) {
        self.bench.require(&self.ready, self.bench.cycle() >= self.ready_from);
        self.bench.tick();
    }

    fn scaled(&self, coefficient: u128) -> Scaled {
        self.fields
            .map(|f: Field| f.mul((coefficient % u128::from(f.q)) as u32, f.cofactor_inverse))
    }

    fn replay(&mut self, poly: &Poly<Coeff>, gadget: Gadget, digits: Digits) {
        let scaled: Vec<Scaled> = poly.coefficients().map(|x: u128| self.scaled(x)).collect();
        for beat in 0..self.lanes {
            let lanes: Vec<Scaled> = scaled[beat..].iter().step_by(self.lanes).copied().collect();
            self.decompose(&lanes, gadget, digits);
        }
    }
}

/// Coefficients around 0 and Q, where the sum of the residues' terms is closest to a multiple of Q,
/// and around the points where a digit wraps or a carry runs through all the digits below it.
fn boundary_coefficients(gadget: Gadget) -> Vec<u128> {
    let mut centres: Vec<u128> = vec![MODULUS / 2];
    let mut carry_chain: u128 = 0;
    let lowest: usize =
        if gadget.dropped_bits() > 0 { gadget.dropped_bits() } else { gadget.base_bits };
    for bit in (lowest..=MODULUS.ilog2() as usize).step_by(gadget.base_bits) {
        carry_chain += 1 << (bit - 1);
        centres.extend([1 << bit, 1 << (bit - 1), carry_chain, (1 << bit) - carry_chain]);
    }
    if !gadget.covers_modulus() {
        centres.extend(centres.clone().into_iter().map(|centre: u128| MODULUS - centre));
    }
    let near = centres.into_iter().flat_map(|centre: u128| centre - 1..=centre + 1);
    near.chain(0..24).chain(MODULUS - 24..MODULUS).collect()
}

impl Driver for ICrtu {
    fn new(mut bench: Bench, config: &Config, _: &Primes) -> Result<Self, Error> {
        let geometry: Geometry = Geometry::of(config);
        let of_base =
            |base_bits| Gadget::ROUNDING_LENGTHS.map(move |length| Gadget { base_bits, length });
        let is_legal = |(gadget, digits): &(Gadget, Digits)| -> bool {
            gadget.covers_modulus() || geometry.has_variable_limbs && *digits == Digits::Signed
        };
        let modes: Vec<(Gadget, Digits)> = Gadget::BASE_BITS
            .flat_map(of_base)
            .flat_map(|gadget: Gadget| [(gadget, Digits::Signed), (gadget, Digits::Unsigned)])
            .filter(is_legal)
            .collect();
        Ok(Self {
            output: bench
                .watch("out_valid", vec![bench.flag("out_last")?, bench.vector("out_data")?])?,
            fields: Field::all(),
            modes,
            geometry,
            lanes: config.chip().lanes,
            latency: bench.latency("digit")?,
            valid: bench.input("in_valid")?,
            data: bench.input("in_data")?,
            base_bits: bench.input("in_base_bits")?,
            length: bench.input("in_length")?,
            signed: bench.input("in_signed")?,
            short: geometry.has_variable_limbs.then(|| bench.input("in_short")).transpose()?,
            ready: bench.flag("in_ready")?,
            ready_from: 0,
            bench,
        })
    }

    fn bench(&mut self) -> &mut Bench {
        &mut self.bench
    }

    fn into_bench(self) -> Bench {
        self.bench
    }

    fn after_reset(&mut self) {
        self.ready_from = 0;
    }

    /// Boundary coefficients in every mode, then boundary residues crossed over all four primes.
    fn boundary(&mut self) {
        for (gadget, digits) in self.modes.clone() {
            let cases: Vec<Scaled> =
                boundary_coefficients(gadget).into_iter().map(|x: u128| self.scaled(x)).collect();
            for lanes in words::across_lanes(&cases, self.lanes) {
                self.decompose(&lanes, gadget, digits);
            }
        }
        const CROSSED: usize = 7;
        let case = |index: usize| -> Scaled {
            self.fields
                .map(|f: Field| f.boundaries()[index / CROSSED.pow(f.prime as u32) % CROSSED])
        };
        let cases: Vec<Scaled> = (0..CROSSED.pow(PRIME_COUNT as u32)).map(case).collect();
        let modes = self.modes.clone().into_iter().cycle();
        for (lanes, (gadget, digits)) in words::across_lanes(&cases, self.lanes).iter().zip(modes) {
            self.decompose(lanes, gadget, digits);
        }
    }

    fn random(&mut self) {
        let &(gadget, digits) = self.modes.choose(&mut self.bench.random).expect("there are modes");
        let residues: [Vec<u32>; PRIME_COUNT] =
            self.fields.map(|field: Field| field.random(self.lanes, &mut self.bench.random));
        let mut lanes: Vec<Scaled> =
            (0..self.lanes).map(|lane: usize| residues.each_ref().map(|v| v[lane])).collect();
        if self.short.is_some() && self.bench.random.random() {
            lanes.iter_mut().for_each(|lane: &mut Scaled| lane[0] = 0);
        }
        let pauses: bool = self.bench.random.random();
        let gaps: [u64; PRIME_COUNT] =
            std::array::from_fn(|_| u64::from(pauses) * self.bench.random_gap(2 * self.latency));
        self.decompose_with_gaps(&lanes, gadget, digits, gaps);
    }

    fn replay_operation(&mut self, operation: &Operation) {
        for poly in operation.decomposed() {
            self.replay(&poly.into_coeff(), operation.gadget(), operation.digits);
        }
    }
}
