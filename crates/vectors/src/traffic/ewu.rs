//! The EWU: four operations, lane by lane.

use rand::Rng;
use rand::seq::SliceRandom;

use super::Traffic;
use crate::Interface;
use crate::field::{EDGES, Field};
use crate::script::Script;

const OPS: [&str; 4] = ["add", "subtract", "multiply-add", "matrix"];
const PORTS: [&str; 8] = ["x0", "x1", "k00", "k01", "k10", "k11", "c0", "c1"];

/// The ports that each operation ignores. They get garbage.
const IGNORED: [&[&str]; 4] =
    [&["k00", "k01", "k10", "k11"], &["k00", "k01", "k10", "k11"], &["x1", "k01", "k11"], &[]];

/// One lane's word for each of the [`PORTS`].
type Operands = [u32; PORTS.len()];

pub(super) struct Ewu {
    fields: Vec<Field>,
    lanes: usize,
    latency: usize,
}

fn results(op: usize, f: Field, [x0, x1, k00, k01, k10, k11, c0, c1]: Operands) -> [u32; 2] {
    [(c0, x0, k00, k01), (c1, x1, k10, k11)].map(|(c, x, k0, k1)| match op {
        0 => f.add(c, x),
        1 => f.sub(c, x),
        2 => f.add(c, f.montgomery(k0, x0)),
        _ => f.add(c, f.add(f.montgomery(k0, x0), f.montgomery(k1, x1))),
    })
}

impl Ewu {
    pub(super) fn new(unit: &Interface) -> Self {
        let (fields, lanes) = (Field::all(unit.primes), unit.config.chip().lanes);
        Self { fields, lanes, latency: unit.latencies["op"] }
    }

    fn offer(&self, op: usize, field: Field, lanes: &[Operands], script: &mut Script) {
        script.note(format!("{} modulo {}", OPS[op], field.q));
        script.set("in_valid", true);
        script.set("in_op", op as u32);
        script.set("in_prime", field.index);
        for (at, name) in PORTS.iter().enumerate().filter(|(_, name)| !IGNORED[op].contains(name)) {
            script.set_lanes(&format!("in_{name}"), lanes.iter().map(|lane| lane[at]).collect());
        }
        script.expect(self.latency, "out_valid", vec![1]);
        for (side, port) in ["out_y0", "out_y1"].into_iter().enumerate() {
            let words = lanes.iter().map(|lane: &Operands| results(op, field, *lane)[side]);
            script.expect(self.latency, port, words.collect());
        }
        script.now += 1;
    }
}

impl Traffic for Ewu {
    /// Every pair of edges on every pair of operands, and as the two products, in a random order.
    fn directed(&self, script: &mut Script) {
        let mut beats: Vec<(usize, Field, Vec<Operands>)> = Vec::new();
        for &field in &self.fields {
            let (edges, one, minus_one) = (field.edges(), field.r, field.q - field.r);
            let pairs = (0..EDGES).flat_map(|a: usize| (0..EDGES).map(move |b: usize| (a, b)));
            // The lines a + port·b modulo a prime are an orthogonal array.
            let crossed = |(a, b)| std::array::from_fn(|port: usize| edges[(a + port * b) % EDGES]);
            let products = |(a, b): (usize, usize)| {
                [edges[a], edges[b], one, one, minus_one, one, edges[b], edges[(a + b) % EDGES]]
            };
            let cases: Vec<Operands> =
                pairs.flat_map(|pair| [crossed(pair), products(pair)]).collect();
            for first in (0..cases.len()).step_by(self.lanes) {
                let lanes = || cases.iter().cycle().skip(first).take(self.lanes).copied().collect();
                beats.extend((0..OPS.len()).map(|op: usize| (op, field, lanes())));
            }
        }
        beats.shuffle(&mut script.random);
        for (op, field, lanes) in beats {
            self.offer(op, field, &lanes, script);
        }
    }

    fn random(&self, script: &mut Script) {
        for _ in 0..script.random.random_range(1..=4) {
            let field: Field = self.fields[script.random.random_range(0..self.fields.len())];
            let words: Vec<u32> = field.random(PORTS.len() * self.lanes, 8, &mut script.random);
            self.offer(
                script.random.random_range(0..OPS.len()),
                field,
                words.as_chunks().0,
                script,
            );
        }
    }
}
