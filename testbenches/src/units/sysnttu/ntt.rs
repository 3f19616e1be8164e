//! The sysNTTU in NTT mode.

use gen_rtl::Primes;
use ive_config::{Config, WORD_BITS};
use ive_pir::Ring;
use rand::Rng;

use super::{Mode, SysNttu};
use crate::Error;
use crate::bench::{Bench, Probe, Stream};
use crate::harness::Input;
use crate::retrieval::Operation;
use crate::words::{self, Field};

/// The controls of one polynomial.
#[derive(Clone, Copy)]
pub(crate) struct Transform {
    pub(crate) field: Field,
    pub(crate) inverse: bool,
    /// Whether the result is multiplied by R (forward) or by (Q/q)⁻¹ (inverse).
    pub(crate) scale: bool,
}

/// What says what a transform must give.
struct Reference {
    primes: Primes,
    /// The golden model, which knows only the chip's primes. Others are evaluated directly.
    ring: Option<&'static Ring>,
}

impl Reference {
    /// The result for residues or signed digits.
    fn apply(&self, Transform { field, inverse, scale }: Transform, input: &[u32]) -> Vec<u32> {
        let residue =
            |&word: &u32| if word >= field.q { word + field.q - (1 << WORD_BITS) } else { word };
        let mut limb: Vec<u32> = input.iter().map(residue).collect();
        match (self.ring, inverse) {
            (Some(ring), false) => ring.forward(field.prime, &mut limb),
            (Some(ring), true) => ring.inverse(field.prime, &mut limb),
            (None, false) => limb = self.primes.evaluate(field.prime, &limb),
            (None, true) => limb = self.primes.interpolate(field.prime, &limb),
        }
        let factor: u32 = if inverse { field.cofactor_inverse } else { field.r };
        if scale { field.scale(&limb, factor) } else { limb }
    }

    /// The input whose result is `output`.
    fn preimage(&self, Transform { field, inverse, scale }: Transform, output: &[u32]) -> Vec<u32> {
        let limb: Vec<u32> =
            self.apply(Transform { field, inverse: !inverse, scale: false }, output);
        let factor: u32 = if inverse { field.cofactor } else { field.r_inverse };
        if scale { field.scale(&limb, factor) } else { limb }
    }
}

pub(crate) struct NttPorts {
    /// Beats of (last, data).
    pub(crate) output: Stream,
    reference: Reference,
    latency: u64,
    valid: Input,
    inverse: Input,
    scale: Input,
    prime: Input,
    data: Input,
}

impl NttPorts {
    pub(super) fn new(bench: &mut Bench, config: &Config, primes: &Primes) -> Result<Self, Error> {
        let fields: Vec<Probe> = vec![bench.flag("ntt_out_last")?, bench.vector("ntt_out_data")?];
        Ok(Self {
            output: bench.watch("ntt_out_valid", fields)?,
            reference: Reference {
                primes: primes.clone(),
                ring: (*primes == Primes::of_chip(config)).then(|| Ring::of(config)),
            },
            latency: bench.latency("ntt")?,
            valid: bench.input("ntt_in_valid")?,
            inverse: bench.input("ntt_in_inverse")?,
            scale: bench.input("ntt_in_scale")?,
            prime: bench.input("ntt_in_prime")?,
            data: bench.input("ntt_in_data")?,
        })
    }
}

impl SysNttu {
    /// Offers one polynomial as soon as the unit is ready.
    pub(crate) fn transform(&mut self, transform: Transform, input: &[u32]) {
        let expected: Vec<u32> = self.ntt.reference.apply(transform, input);
        self.enter(Mode::Ntt);
        for beat in 0..self.lanes {
            let Self { bench, ntt, .. } = self;
            bench.set(ntt.valid, 1);
            bench.set(ntt.inverse, transform.inverse.into());
            bench.set(ntt.scale, transform.scale.into());
            bench.set(ntt.prime, transform.field.prime);
            bench.set_vector(ntt.data, &words::beat(input, beat));
            let last: Vec<u32> = vec![(beat + 1 == self.lanes).into()];
            bench.expect(ntt.output, ntt.latency, vec![last, words::beat(&expected, beat)]);
            self.tick_in(Mode::Ntt);
        }
    }

    /// For each prime, direction and scale, with no gap: every pair of boundary values at the first
    /// butterflies, constant polynomials, and results made of boundary values.
    pub(super) fn boundary_transforms(&mut self) {
        let (degree, lanes): (usize, usize) = (self.lanes * self.lanes, self.lanes);
        // Lanes that meet in a butterfly differ in one bit, so in parity.
        let crossed = |pairs: &Vec<[u32; 2]>| -> Vec<u32> {
            let word = |i: usize| pairs[i % lanes][(i / lanes).count_ones() as usize % 2];
            (0..degree).map(word).collect()
        };
        for (inverse, scale) in [(false, false), (true, false), (false, true), (true, true)] {
            for field in self.fields.clone() {
                let transform: Transform = Transform { field, inverse, scale };
                let least: i32 = self.ntt.reference.primes.least_digit(field.prime);
                let digits: [u32; 2] = [least.max(-1), least].map(words::signed_word);
                let values: Vec<u32> = [&field.boundaries()[..], &digits].concat();
                for pairs in words::across_lanes(&words::pairs(&values), lanes) {
                    self.transform(transform, &crossed(&pairs));
                }
                for constant in [0, field.q - 1] {
                    self.transform(transform, &vec![constant; degree]);
                }
                let edges = field.boundaries().into_iter().cycle();
                let output: Vec<u32> = edges.take(degree).collect();
                self.transform(transform, &self.ntt.reference.preimage(transform, &output));
            }
        }
    }

    pub(super) fn random_transform(&mut self) {
        let field: Field = self.random_field();
        let least: i32 = self.ntt.reference.primes.least_digit(field.prime);
        let random: &mut rand_chacha::ChaCha8Rng = &mut self.bench.random;
        let mut input: Vec<u32> = field.random(self.lanes * self.lanes, random);
        let (inverse, scale, signed): (bool, bool, bool) = random.random();
        for word in &mut input {
            if signed && least < 0 && random.random() {
                *word = words::signed_word(random.random_range(least..0));
            }
        }
        self.transform(Transform { field, inverse, scale }, &input);
    }

    /// The inverse transforms before a decomposition, and the forward transforms of its digits.
    pub(super) fn replay_transforms(&mut self, operation: &Operation) {
        for poly in operation.decomposed() {
            for field in self.fields.clone() {
                self.transform(
                    Transform { field, inverse: true, scale: true },
                    poly.limb(field.prime),
                );
            }
        }
        for poly in operation.digit_polys() {
            let q: u32 = self.fields[0].q;
            let centred =
                |&x: &u32| words::signed_word(x as i32 - if x > q / 2 { q as i32 } else { 0 });
            let digits: Vec<u32> = poly.limb(0).iter().map(centred).collect();
            for field in self.fields.clone() {
                self.transform(Transform { field, inverse: false, scale: true }, &digits);
            }
        }
    }
}
