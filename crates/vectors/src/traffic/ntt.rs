//! The sysNTTU's transforms.

use ive_modarith::Primes;
use rand::Rng;
use rand::seq::SliceRandom;

use super::Traffic;
use crate::Interface;
use crate::field::{Field, beat, word};
use crate::script::Script;

#[derive(Clone, Copy)]
struct Mode {
    field: Field,
    is_inverse: bool,
    is_scaled: bool,
}

pub(super) struct Ntt {
    primes: Primes,
    modes: Vec<Mode>,
    lanes: usize,
    latency: usize,
}

impl Mode {
    /// What the result is multiplied by.
    fn factor(self) -> u32 {
        match (self.is_scaled, self.is_inverse) {
            (false, _) => 1,
            (true, false) => self.field.r,
            (true, true) => self.field.invert(self.field.cofactor),
        }
    }
}

impl Ntt {
    pub(super) fn new(unit: &Interface) -> Self {
        let of = |field: Field| {
            [0, 1, 2, 3].map(|bits| Mode {
                field,
                is_inverse: bits & 1 > 0,
                is_scaled: bits & 2 > 0,
            })
        };
        let modes: Vec<Mode> = Field::all(unit.primes).into_iter().flat_map(of).collect();
        let (primes, lanes) = (unit.primes.clone(), unit.config.chip().lanes);
        Self { primes, modes, lanes, latency: unit.latencies["ntt"] }
    }

    /// `factor` times the transform, from its definition.
    fn transform(&self, field: Field, words: &[u32], is_inverse: bool, factor: u32) -> Vec<u32> {
        let sums = if is_inverse { Primes::interpolate } else { Primes::evaluate };
        sums(&self.primes, field.index as usize, words)
            .iter()
            .map(|x| field.mul(*x, factor))
            .collect()
    }

    /// Offers residues. With `has_digits`, some that can be are written as negative digits.
    fn offer(&self, mode: Mode, input: &[u32], has_digits: bool, script: &mut Script) {
        let Mode { field, is_inverse, is_scaled } = mode;
        let output: Vec<u32> = self.transform(field, input, is_inverse, mode.factor());
        let least: i32 = self.primes.least_digit(field.index as usize);
        let spelt = |residue: &u32| -> u32 {
            let digit: i32 = *residue as i32 - field.q as i32;
            let is_digit: bool = has_digits && digit >= least && script.random.random();
            if is_digit { word(digit) } else { *residue }
        };
        let input: Vec<u32> = input.iter().map(spelt).collect();
        script.wait_for("ntt_ready");
        let way: &str = if is_inverse { "inverse" } else { "forward" };
        script.note(format!("{way} transform modulo {}, times {}", field.q, mode.factor()));
        for index in 0..self.lanes {
            script.set("ntt_in_valid", true);
            script.set("ntt_in_prime", field.index);
            script.set("ntt_in_inverse", is_inverse);
            script.set("ntt_in_scale", is_scaled);
            script.set_lanes("ntt_in_data", beat(&input, index));
            script.expect_beat(
                self.latency,
                "ntt_out",
                index + 1 == self.lanes,
                beat(&output, index),
            );
            script.expect_low("gemm_ready", 1..=self.latency);
            script.now += 1;
        }
    }

    fn words(&self, mode: Mode, odds: usize, script: &mut Script) -> Vec<u32> {
        mode.field.random(self.lanes.pow(2), odds, &mut script.random)
    }
}

impl Traffic for Ntt {
    /// With no gaps: random words in each mode, and then for each prime and direction, edges as the
    /// input or as the result.
    fn directed(&self, script: &mut Script) {
        let mut modes: Vec<Mode> = self.modes.clone();
        modes.shuffle(&mut script.random);
        for &mode in &modes {
            self.offer(mode, &self.words(mode, 8, script), true, script);
        }
        for mode @ Mode { field, is_inverse, is_scaled } in modes {
            let mut words: Vec<u32> = self.words(mode, 1, script);
            if is_scaled {
                words = self.transform(field, &words, !is_inverse, field.invert(mode.factor()));
            }
            self.offer(mode, &words, !is_scaled, script);
        }
    }

    fn random(&self, script: &mut Script) {
        let mode: Mode = self.modes[script.random.random_range(0..self.modes.len())];
        self.offer(mode, &self.words(mode, 8, script), script.random.random(), script);
    }
}
