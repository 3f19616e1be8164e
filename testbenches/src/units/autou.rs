//! The AutoU's bench.

use gen_rtl::Primes;
use ive_config::{Config, PRIME_COUNT};
use ive_pir::Ring;
use rand::Rng;
use rand::seq::SliceRandom;

use super::Driver;
use crate::Error;
use crate::bench::{Bench, Stream};
use crate::harness::Input;
use crate::retrieval::Operation;
use crate::words::{self, Field, WORD_MASK};

pub(crate) struct AutoU {
    pub(crate) bench: Bench,
    /// Beats of (last, data).
    pub(crate) output: Stream,
    ring: &'static Ring,
    /// The primes, if they are not the chip's.
    other_primes: Option<Primes>,
    lanes: usize,
    latency: u64,
    valid: Input,
    r: Input,
    data: Input,
}

impl AutoU {
    /// Offers one polynomial, to have X^`r` substituted for X.
    pub(crate) fn permute(&mut self, limb: &[u32], r: usize) {
        let expected: Vec<u32> = self.ring.automorphism(limb, r);
        self.offer(limb, r, &expected);
    }

    /// Offers the transform of a random a(X), and expects that of a(X^`r`), each evaluated directly.
    fn substitute(&mut self, primes: &Primes, field: Field, r: usize) {
        let n: usize = self.ring.degree();
        let (a, mut moved) = (field.random(n, &mut self.bench.random), vec![0; n]);
        for (j, &word) in a.iter().enumerate() {
            // X^N is −1.
            moved[j * r % n] = if j * r % (2 * n) < n { word } else { field.sub(0, word) };
        }
        self.offer(&primes.evaluate(field.prime, &a), r, &primes.evaluate(field.prime, &moved));
    }

    fn offer(&mut self, limb: &[u32], r: usize, expected: &[u32]) {
        for beat in 0..self.lanes {
            self.bench.set(self.valid, 1);
            self.bench.set(self.r, r);
            self.bench.set_vector(self.data, &words::beat(limb, beat));
            let last: Vec<u32> = vec![(beat + 1 == self.lanes).into()];
            self.bench.expect(self.output, self.latency, vec![last, words::beat(expected, beat)]);
            self.bench.tick();
        }
    }

    fn permute_random_words(&mut self, r: usize) {
        let limb: Vec<u32> = words::random_bits(self.ring.degree(), &mut self.bench.random);
        self.permute(&limb, r);
    }
}

impl Driver for AutoU {
    fn new(mut bench: Bench, config: &Config, primes: &Primes) -> Result<Self, Error> {
        Ok(Self {
            output: bench
                .watch("out_valid", vec![bench.flag("out_last")?, bench.vector("out_data")?])?,
            ring: Ring::of(config),
            other_primes: (*primes != Primes::of_chip(config)).then(|| primes.clone()),
            lanes: config.chip().lanes,
            latency: bench.latency("permute")?,
            valid: bench.input("in_valid")?,
            r: bench.input("in_r")?,
            data: bench.input("in_data")?,
            bench,
        })
    }

    fn bench(&mut self) -> &mut Bench {
        &mut self.bench
    }

    fn into_bench(self) -> Bench {
        self.bench
    }

    /// Every odd r with no gap, then the extreme exponents after each other on extreme words.
    /// Other primes get those exponents on transforms of their own too.
    fn boundary(&mut self) {
        let (n, e): (usize, usize) = (self.ring.degree(), self.lanes);
        let mut exponents: Vec<usize> = (1..2 * n).step_by(2).collect();
        exponents.shuffle(&mut self.bench.random);
        exponents.into_iter().for_each(|r: usize| self.permute_random_words(r));

        let extremes: [usize; 7] = [1, 3, e - 1, e + 1, 2 * e + 1, n + 1, 2 * n - 1];
        let rising: Vec<u32> = (0..n as u32).collect();
        let falling: Vec<u32> = rising.iter().map(|index: &u32| WORD_MASK - index).collect();
        for first in extremes {
            for second in extremes {
                self.permute(&rising, first);
                self.permute(&falling, second);
            }
        }
        if let Some(primes) = self.other_primes.clone() {
            for field in Field::each(&primes) {
                extremes.into_iter().for_each(|r: usize| self.substitute(&primes, field, r));
            }
        }
    }

    fn random(&mut self) {
        let gap: u64 = self.bench.random_gap(self.latency + self.lanes as u64);
        self.bench.idle(gap);
        let r: usize = 2 * self.bench.random.random_range(0..self.ring.degree()) + 1;
        self.permute_random_words(r);
    }

    fn replay_operation(&mut self, operation: &Operation) {
        let Some(r) = operation.exponent() else { return };
        for poly in [&operation.input.a, &operation.input.b] {
            (0..PRIME_COUNT).for_each(|prime: usize| self.permute(poly.limb(prime), r));
        }
    }
}
