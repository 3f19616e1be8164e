//! The EWU's bench.

use gen_rtl::Primes;
use ive_config::Config;
use ive_pir::{Ciphertext, Ntt, Poly};
use rand::Rng;

use super::Driver;
use crate::Error;
use crate::bench::{Bench, Stream};
use crate::harness::Input;
use crate::retrieval::Operation;
use crate::words::{self, BOUNDARIES, Field};

const OPS: usize = 4;
const VECTORS: [&str; 8] = ["x0", "x1", "k00", "k01", "k10", "k11", "c0", "c1"];

/// An op and the vectors that it reads, as single vectors or as whole polynomials.
#[derive(Clone, Copy)]
pub(crate) enum Operands<'a> {
    /// y_i = c_i + x_i
    Add { c: [&'a [u32]; 2], x: [&'a [u32]; 2] },
    /// y_i = c_i − x_i
    Subtract { c: [&'a [u32]; 2], x: [&'a [u32]; 2] },
    /// y_i = c_i + k_i·x·R⁻¹
    MultiplyAdd { c: [&'a [u32]; 2], k: [&'a [u32]; 2], x: &'a [u32] },
    /// y_i = c_i + (k_i0·x_0 + k_i1·x_1)·R⁻¹
    Matrix { c: [&'a [u32]; 2], k: [[&'a [u32]; 2]; 2], x: [&'a [u32]; 2] },
}

impl<'a> Operands<'a> {
    /// The op with this code, on those that it reads of the `VECTORS`.
    fn decode(code: usize, vectors: &'a [Vec<u32>; 8]) -> Self {
        let [x0, x1, k00, k01, k10, k11, c0, c1] = vectors.each_ref().map(Vec::as_slice);
        let (c, x): ([&[u32]; 2], [&[u32]; 2]) = ([c0, c1], [x0, x1]);
        match code {
            0 => Self::Add { c, x },
            1 => Self::Subtract { c, x },
            2 => Self::MultiplyAdd { c, k: [k00, k10], x: x0 },
            _ => Self::Matrix { c, k: [[k00, k01], [k10, k11]], x },
        }
    }

    /// The op's code, and the words for each of the `VECTORS`: none where it is not read.
    fn encode(self) -> (usize, [&'a [u32]; 8]) {
        let no: &[u32] = &[];
        match self {
            Self::Add { c, x } => (0, [x[0], x[1], no, no, no, no, c[0], c[1]]),
            Self::Subtract { c, x } => (1, [x[0], x[1], no, no, no, no, c[0], c[1]]),
            Self::MultiplyAdd { c, k, x } => (2, [x, no, k[0], no, k[1], no, c[0], c[1]]),
            Self::Matrix { c, k, x } => {
                (3, [x[0], x[1], k[0][0], k[0][1], k[1][0], k[1][1], c[0], c[1]])
            }
        }
    }

    /// Word `at` of y_i.
    fn result(self, f: Field, i: usize, at: usize) -> u32 {
        match self {
            Self::Add { c, x } => f.add(c[i][at], x[i][at]),
            Self::Subtract { c, x } => f.sub(c[i][at], x[i][at]),
            Self::MultiplyAdd { c, k, x } => f.add(c[i][at], f.montgomery(k[i][at], x[at])),
            Self::Matrix { c, k, x } => (0..2).fold(c[i][at], |sum: u32, j: usize| {
                f.add(sum, f.montgomery(k[i][j][at], x[j][at]))
            }),
        }
    }
}

pub(crate) struct Ewu {
    pub(crate) bench: Bench,
    /// Beats of (y0, y1).
    pub(crate) output: Stream,
    fields: Vec<Field>,
    lanes: usize,
    latency: u64,
    valid: Input,
    op: Input,
    prime: Input,
    vectors: Vec<Input>,
}

impl Ewu {
    /// Offers one vector, or the E beats of a polynomial. Returns the results that it expects.
    pub(crate) fn apply(&mut self, field: Field, operands: Operands) -> [Vec<u32>; 2] {
        let (code, vectors): (usize, [&[u32]; 8]) = operands.encode();
        let expected: [Vec<u32>; 2] = [0, 1].map(|i: usize| {
            (0..vectors[0].len()).map(|at| operands.result(field, i, at)).collect()
        });
        let beats: usize = vectors[0].len() / self.lanes;
        for beat in 0..beats {
            let pick =
                |all: &[u32]| -> Vec<u32> { all[beat..].iter().step_by(beats).copied().collect() };
            self.bench.set(self.valid, 1);
            self.bench.set(self.op, code);
            self.bench.set(self.prime, field.prime);
            for (&port, words) in self.vectors.iter().zip(vectors).filter(|(_, v)| !v.is_empty()) {
                self.bench.set_vector(port, &pick(words));
            }
            self.bench.expect(
                self.output,
                self.latency,
                expected.iter().map(|y| pick(y)).collect(),
            );
            self.bench.tick();
        }
        expected
    }

    /// The sum, the difference and the shifted difference that ExpandQuery takes after a Subs.
    fn replay_split(&mut self, f: Field, operation: &Operation, r: usize) {
        let (c, x) = (limbs(&operation.input, f), limbs(&operation.output, f));
        self.apply(f, Operands::Add { c, x });
        let difference: [Vec<u32>; 2] = self.apply(f, Operands::Subtract { c, x });
        let level_width: i64 = (c[0].len() / (r - 1)) as i64;
        let shift: Poly<Ntt> = Poly::monomial(operation.input.a.ring(), -level_width).into_ntt();
        let (x, zero): (Vec<u32>, Vec<u32>) =
            (f.scale(shift.limb(f.prime), f.r), vec![0; c[0].len()]);
        let k: [&[u32]; 2] = difference.each_ref().map(Vec::as_slice);
        self.apply(f, Operands::MultiplyAdd { c: [&zero, &zero], k, x: &x });
    }
}

fn limbs(ciphertext: &Ciphertext, field: Field) -> [&[u32]; 2] {
    [ciphertext.a.limb(field.prime), ciphertext.b.limb(field.prime)]
}

impl<'a> Operands<'a> {
    /// Adds to `c` one or two `rows` of a key, times as many transformed `digits`.
    pub(crate) fn accumulate(
        field: Field,
        c: &'a [Vec<u32>; 2],
        rows: &'a [Ciphertext],
        digits: &'a [Vec<u32>],
    ) -> Self {
        let c: [&[u32]; 2] = [&c[0], &c[1]];
        let [a0, b0] = limbs(&rows[0], field);
        match rows.get(1).map(|row: &Ciphertext| limbs(row, field)) {
            Some([a1, b1]) => {
                Self::Matrix { c, k: [[a0, a1], [b0, b1]], x: [&digits[0], &digits[1]] }
            }
            None => Self::MultiplyAdd { c, k: [a0, b0], x: &digits[0] },
        }
    }
}

impl Driver for Ewu {
    fn new(mut bench: Bench, config: &Config, primes: &Primes) -> Result<Self, Error> {
        let vectors: Result<Vec<Input>, Error> =
            VECTORS.iter().map(|name| bench.input(&format!("in_{name}"))).collect();
        Ok(Self {
            output: bench
                .watch("out_valid", vec![bench.vector("out_y0")?, bench.vector("out_y1")?])?,
            fields: Field::each(primes),
            lanes: config.chip().lanes,
            latency: bench.latency("op")?,
            valid: bench.input("in_valid")?,
            op: bench.input("in_op")?,
            prime: bench.input("in_prime")?,
            vectors: vectors?,
            bench,
        })
    }

    fn bench(&mut self) -> &mut Bench {
        &mut self.bench
    }

    fn into_bench(self) -> Bench {
        self.bench
    }

    /// For each op and prime: every pair of boundary values on every pair of operands, and every
    /// triple of them as the addend and the two products.
    fn boundary(&mut self) {
        const B: usize = BOUNDARIES;
        for field in self.fields.clone() {
            let edges: [u32; B] = field.boundaries();
            // The lines a + port·b modulo a prime are an orthogonal array.
            let pairwise =
                (0..B * B).map(|i| std::array::from_fn(|port| edges[(i + port * (i / B)) % B]));
            let triples = (0..B * B * B).map(|i: usize| -> [u32; 8] {
                let [x0, x1, c] = [i, i / B, i / B / B].map(|digit: usize| edges[digit % B]);
                let (one, minus_one): (u32, u32) = (field.r, field.q - field.r);
                [x0, x1, one, one, minus_one, minus_one, c, c]
            });
            let cases: Vec<[u32; 8]> = pairwise.chain(triples).collect();
            for lanes in words::across_lanes(&cases, self.lanes) {
                let vectors: [Vec<u32>; 8] =
                    std::array::from_fn(|port| lanes.iter().map(|lane| lane[port]).collect());
                for code in 0..OPS {
                    self.apply(field, Operands::decode(code, &vectors));
                }
            }
        }
    }

    fn random(&mut self) {
        if self.bench.random.random_ratio(1, 4) {
            let gap: u64 = self.bench.random_gap(2 * self.latency);
            self.bench.idle(gap);
        }
        let field: Field = self.fields[self.bench.random.random_range(0..self.fields.len())];
        let vectors: [Vec<u32>; 8] =
            VECTORS.map(|_| field.random(self.lanes, &mut self.bench.random));
        let code: usize = self.bench.random.random_range(0..OPS);
        self.apply(field, Operands::decode(code, &vectors));
    }

    fn replay_operation(&mut self, operation: &Operation) {
        let digits: Vec<Poly<Ntt>> = operation.digit_polys().map(Poly::into_ntt).collect();
        let addend: Ciphertext = operation.addend();
        for f in self.fields.clone() {
            let digits: Vec<Vec<u32>> =
                digits.iter().map(|d| f.scale(d.limb(f.prime), f.r)).collect();
            let mut sum: [Vec<u32>; 2] = limbs(&addend, f).map(<[u32]>::to_vec);
            for (rows, digits) in operation.rows().chunks(2).zip(digits.chunks(2)) {
                sum = self.apply(f, Operands::accumulate(f, &sum, rows, digits));
            }
            assert!(sum == limbs(&operation.output, f), "the replay gives the server's result");
            if let Some(r) = operation.exponent() {
                self.replay_split(f, operation, r);
            }
        }
    }
}
