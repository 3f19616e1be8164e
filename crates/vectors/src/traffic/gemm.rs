//! The sysNTTU's matrix products.

use rand::Rng;

use super::Traffic;
use crate::Interface;
use crate::field::Field;
use crate::script::Script;

/// One beat of a tile.
#[derive(Clone)]
struct Step {
    /// Idle cycles before it.
    gap: usize,
    /// For each row of the array, a word for each term.
    db: Vec<u32>,
    /// The same for each column.
    query: Vec<u32>,
}

pub(super) struct Gemm {
    fields: Vec<Field>,
    rows: usize,
    columns: usize,
    terms: usize,
    latency: usize,
}

impl Gemm {
    pub(super) fn new(unit: &Interface) -> Self {
        Self {
            fields: Field::all(unit.primes),
            rows: unit.config.chip().lanes / 2,
            columns: unit.config.degree().ilog2() as usize + 4,
            terms: unit.config.chip().array.terms(),
            latency: unit.latencies["gemm"],
        }
    }

    /// Winograd's array leaves the product of a row's two database words in it.
    fn sum(&self, field: Field, steps: &[Step], row: usize, column: usize) -> u32 {
        let factors = steps.iter().flat_map(|step: &Step| {
            let x: &[u32] = &step.db[self.terms * row..][..self.terms];
            x.iter().zip(&step.query[self.terms * column..]).chain(x.iter().zip(&x[1..]))
        });
        factors.fold(0, |sum: u32, (a, b)| field.add(sum, field.montgomery(*a, *b)))
    }

    fn offer(&self, field: Field, steps: &[Step], script: &mut Script) {
        script.wait_for("gemm_ready");
        for (index, step) in steps.iter().enumerate() {
            let is_last: bool = index + 1 == steps.len();
            script.now += step.gap;
            // Its results follow the last tile's, with a cycle between them in Winograd's array.
            while is_last
                && (self.latency + 1 - self.terms..=self.latency)
                    .any(|after| script.is_set("gemm_out_valid", after))
            {
                script.now += 1;
            }
            if index == 0 {
                script.note(format!("a tile of {} beat(s) modulo {}", steps.len(), field.q));
            }
            script.set("gemm_in_valid", true);
            script.set("gemm_in_last", is_last);
            script.set("gemm_in_prime", field.index);
            script.set_lanes("gemm_in_db", step.db.clone());
            script.set_lanes("gemm_in_query", step.query.clone());
            let next_gap: usize = steps.get(index + 1).map_or(0, |next: &Step| next.gap);
            script.expect_low("ntt_ready", 1..=next_gap + self.latency + self.rows);
            for row in (0..self.rows).filter(|_| is_last) {
                let sums = (0..self.columns).map(|column| self.sum(field, steps, row, column));
                script.expect_beat(
                    self.latency + row,
                    "gemm_out",
                    row + 1 == self.rows,
                    sums.collect(),
                );
            }
            script.now += 1;
        }
    }

    /// One whose words are edges one time in `odds`.
    fn step(&self, field: Field, odds: usize, script: &mut Script) -> Step {
        let [db, query] = [self.rows, self.columns]
            .map(|count: usize| field.random(self.terms * count, odds, &mut script.random));
        Step { gap: 0, db, query }
    }
}

impl Traffic for Gemm {
    /// For each prime: random words, and edges as factors and as addends. Then a gap in a tile that
    /// outlasts the pipeline.
    fn directed(&self, script: &mut Script) {
        for &field in &self.fields {
            let steps: Vec<Step> = (0..self.rows).map(|_| self.step(field, 8, script)).collect();
            self.offer(field, &steps, script);
            self.offer(field, &[self.step(field, 1, script)], script);
            // With R as one factor, the product is the other.
            let [mut first, mut second] = [(); 2].map(|()| self.step(field, 1, script));
            first.query.fill(field.r);
            second.db.fill(field.r);
            self.offer(field, &[first, second], script);
        }
        let field: Field = self.fields[script.random.random_range(0..self.fields.len())];
        let late = Step { gap: self.latency + self.rows + 8, ..self.step(field, 8, script) };
        self.offer(field, &[self.step(field, 8, script), late], script);
    }

    fn random(&self, script: &mut Script) {
        let field: Field = self.fields[script.random.random_range(0..self.fields.len())];
        let (is_short, has_gaps): (bool, bool) = script.random.random();
        let count: usize = script.random.random_range(1..=if is_short { 2 } else { 2 * self.rows });
        let step = |index: usize| {
            let gap: usize = if has_gaps && index > 0 { script.gap(4) } else { 0 };
            Step { gap, ..self.step(field, 8, script) }
        };
        let steps: Vec<Step> = (0..count).map(step).collect();
        self.offer(field, &steps, script);
    }
}
