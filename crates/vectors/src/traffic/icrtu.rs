//! The iCRTU: the digits of the number that has these residues.

use ive_config::{Gadget, LimbCount, MODULUS, PRIME_COUNT};
use rand::Rng;
use rand::seq::{IndexedRandom, SliceRandom};

use super::Traffic;
use crate::Interface;
use crate::field::{Field, word};
use crate::script::Script;

/// The words of each mode's directed vectors that are edges, at least.
const EDGE_WORDS: usize = 16;

#[derive(Clone, Copy)]
struct Mode {
    gadget: Gadget,
    is_signed: bool,
}

pub(super) struct ICrtu {
    fields: Vec<Field>,
    modes: Vec<Mode>,
    is_variable: bool,
    lanes: usize,
    latency: usize,
}

impl Mode {
    /// Lowest first. A gadget that rounds takes the centred number, and its top digit has all that is left.
    fn digits(self, coefficient: u128) -> Vec<u32> {
        let Gadget { base_bits, length } = self.gadget;
        let (base, rounds): (i128, bool) = (1 << base_bits, !self.gadget.covers_modulus());
        let mut rest: i128 = coefficient as i128;
        if rounds {
            let unit: i128 = 1 << self.gadget.dropped_bits();
            rest -= if coefficient > MODULUS / 2 { MODULUS as i128 } else { 0 };
            rest = (rest + unit / 2).div_euclid(unit);
        }
        let least: i128 = if self.is_signed { -base / 2 } else { 0 };
        let digit = |count: usize| {
            let is_top: bool = rounds && count == length;
            let digit: i128 = if is_top { rest } else { least + (rest - least).rem_euclid(base) };
            rest = (rest - digit) / base;
            word(digit as i32)
        };
        (1..=length).map(digit).collect()
    }

    /// Coefficients where a digit wraps, or a carry runs through all the digits below it.
    fn edges(self) -> Vec<u128> {
        let Gadget { base_bits, .. } = self.gadget;
        let lowest: usize =
            Some(self.gadget.dropped_bits()).filter(|b| *b > 0).unwrap_or(base_bits);
        let (mut centres, mut chain): (Vec<u128>, u128) = (Vec::new(), 0);
        for bit in (lowest..=MODULUS.ilog2() as usize).step_by(base_bits) {
            chain += 1 << (bit - 1);
            centres.extend([1 << bit, 1 << (bit - 1), chain, (1 << bit) - chain]);
        }
        let mirrored = centres.into_iter().flat_map(|centre: u128| [centre, MODULUS - centre]);
        mirrored.flat_map(|centre: u128| [centre - 1, centre]).collect()
    }
}

impl ICrtu {
    pub(super) fn new(unit: &Interface) -> Self {
        let is_variable: bool = unit.config.chip().limbs == LimbCount::Variable;
        let of_base =
            |base_bits| Gadget::ROUNDING_LENGTHS.map(move |length| Gadget { base_bits, length });
        let modes = (Gadget::BASE_BITS.flat_map(of_base))
            .flat_map(|gadget| [false, true].map(|is_signed| Mode { gadget, is_signed }))
            .filter(|mode| mode.gadget.covers_modulus() || is_variable && mode.is_signed);
        Self {
            fields: Field::all(unit.primes),
            modes: modes.collect(),
            is_variable,
            lanes: unit.config.chip().lanes,
            latency: unit.latencies["digit"],
        }
    }

    /// A vector is short if it may be, and its first residues are all zero.
    fn offer(&self, mode: Mode, coefficients: &[u128], has_gaps: bool, script: &mut Script) {
        let Mode { gadget: Gadget { base_bits, length }, is_signed } = mode;
        let residue = |x: &u128, f: Field| (x % u128::from(f.q)) as u32;
        let is_short: bool =
            self.is_variable && coefficients.iter().all(|x| residue(x, self.fields[0]) == 0);
        for (beat, &field) in self.fields[usize::from(is_short)..].iter().enumerate() {
            // What is offered while it is not ready must not be taken.
            while script.is_set("in_ready", 0) {
                let is_offered: bool = script.random.random();
                script.set("in_valid", is_offered);
                script.now += 1;
            }
            script.now += if has_gaps { script.gap(2 * self.latency) } else { 0 };
            if beat == 0 {
                let [sign, limbs] = [
                    ["unsigned", "signed"][usize::from(is_signed)],
                    ["long", "short"][usize::from(is_short)],
                ];
                script.note(format!(
                    "{length} {sign} digits of {base_bits} bits, of a {limbs} vector"
                ));
            }
            if beat == 0 && self.is_variable {
                script.set("in_short", is_short);
            }
            if self.is_variable || field.index as usize + 1 == PRIME_COUNT {
                script.set("in_base_bits", base_bits as u32);
                script.set("in_length", length as u32);
                script.set("in_signed", is_signed);
            }
            let scale: u32 = field.invert(field.cofactor);
            let words = coefficients.iter().map(|x| field.mul(residue(x, field), scale));
            script.set("in_valid", true);
            script.set_lanes("in_data", words.collect());
            script.now += 1;
        }
        let digits: Vec<Vec<u32>> = coefficients.iter().map(|x| mode.digits(*x)).collect();
        for index in 0..length {
            let words: Vec<u32> = digits.iter().map(|lane: &Vec<u32>| lane[index]).collect();
            script.expect_beat(self.latency - 1 + index, "out", index + 1 == length, words);
        }
        let pause: usize = if self.is_variable { length.max(3) - 2 } else { length - PRIME_COUNT };
        script.expect_low("in_ready", 0..=pause - 1);
    }

    /// Those whose words on the port are edges of their primes one time in `odds`.
    fn coefficients(&self, odds: usize, is_short: bool, script: &mut Script) -> Vec<u128> {
        let mut sums: Vec<u128> = vec![0; self.lanes];
        for field in &self.fields[usize::from(is_short)..] {
            for (sum, y) in sums.iter_mut().zip(field.random(self.lanes, odds, &mut script.random))
            {
                *sum = (*sum + u128::from(y) * (MODULUS / u128::from(field.q))) % MODULUS;
            }
        }
        sums
    }
}

impl Traffic for ICrtu {
    /// Each mode, in a random order: on random words, and on edges of the digits and of the modulus.
    fn directed(&self, script: &mut Script) {
        let mut modes: Vec<Mode> = self.modes.clone();
        modes.shuffle(&mut script.random);
        for mode in modes {
            self.offer(mode, &self.coefficients(8, self.is_variable, script), false, script);
            let mut edges: Vec<u128> = mode.edges();
            edges.shuffle(&mut script.random);
            let ends = [0, 1, MODULUS / 2, MODULUS / 2 + 1, MODULUS - 1].into_iter();
            let all = ends.chain(edges).cycle().take(EDGE_WORDS.max(self.lanes));
            for coefficients in all.collect::<Vec<u128>>().chunks(self.lanes) {
                self.offer(mode, coefficients, false, script);
            }
        }
    }

    fn random(&self, script: &mut Script) {
        let mode: Mode = *self.modes.choose(&mut script.random).expect("there are modes");
        let (has_edges, is_short, has_gaps): (bool, bool, bool) = script.random.random();
        let odds: usize = if has_edges { 1 } else { 8 };
        self.offer(mode, &self.coefficients(odds, is_short, script), has_gaps, script);
    }
}
