//! The sysNTTU in GEMM mode.

use ive_config::Config;
use ive_pir::Ciphertext;
use rand::Rng;

use super::{Mode, SysNttu};
use crate::Error;
use crate::bench::{Bench, Probe, Stream};
use crate::harness::Input;
use crate::retrieval::{RowSel, array_shape};
use crate::words::{self, BOUNDARIES, Field};

/// Longer than the D0 of any preset, so that an accumulator that grows would overflow.
const LONG_TILE_BEATS: usize = 520;

/// One beat of a tile.
#[derive(Clone)]
struct Step {
    /// Idle cycles before it.
    gap: u64,
    /// For each row of the array, a word for each term.
    db: Vec<u32>,
    /// The same for each column.
    query: Vec<u32>,
}

pub(super) struct GemmPorts {
    /// Beats of (last, row).
    output: Stream,
    rows: usize,
    columns: usize,
    terms: usize,
    latency: u64,
    valid: Input,
    last: Input,
    prime: Input,
    db: Input,
    query: Input,
    /// The first cycle in which another tile may end.
    pub(super) next_last: u64,
}

impl GemmPorts {
    pub(super) fn new(bench: &mut Bench, config: &Config) -> Result<Self, Error> {
        let fields: Vec<Probe> = vec![bench.flag("gemm_out_last")?, bench.vector("gemm_out_data")?];
        let (rows, columns): (usize, usize) = array_shape(config);
        Ok(Self {
            output: bench.watch("gemm_out_valid", fields)?,
            rows,
            columns,
            terms: config.chip().array.terms(),
            latency: bench.latency("gemm")?,
            valid: bench.input("gemm_in_valid")?,
            last: bench.input("gemm_in_last")?,
            prime: bench.input("gemm_in_prime")?,
            db: bench.input("gemm_in_db")?,
            query: bench.input("gemm_in_query")?,
            next_last: 0,
        })
    }

    /// The words of a step: for the rows, and for the columns.
    fn widths(&self) -> (usize, usize) {
        (self.terms * self.rows, self.terms * self.columns)
    }

    /// A step whose words are given lane by lane.
    fn step(&self, db: impl Fn(usize) -> u32, query: impl Fn(usize) -> u32) -> Step {
        let (rows, columns): (usize, usize) = self.widths();
        Step { gap: 0, db: (0..rows).map(db).collect(), query: (0..columns).map(query).collect() }
    }
}

impl SysNttu {
    /// Offers one tile as soon as the protocol allows. Returns the rows that it expects.
    fn tile(&mut self, field: Field, steps: &[Step]) -> Vec<Vec<u32>> {
        let terms: usize = self.gemm.terms;
        let sum = |row: usize, column: usize| -> u32 {
            let factors = steps.iter().flat_map(|step: &Step| {
                let x: &[u32] = &step.db[terms * row..][..terms];
                x.iter().zip(&step.query[terms * column..]).chain(x.iter().zip(&x[1..]))
            });
            factors.fold(0, |sum: u32, (a, b)| field.add(sum, field.montgomery(*a, *b)))
        };
        let (rows, columns): (usize, usize) = (self.gemm.rows, self.gemm.columns);
        let expected: Vec<Vec<u32>> =
            (0..rows).map(|row| (0..columns).map(|column| sum(row, column)).collect()).collect();

        for (index, step) in steps.iter().enumerate() {
            let last: bool = index + 1 == steps.len();
            let spacing: u64 = self.gemm.next_last.saturating_sub(self.bench.cycle());
            let gap: u64 = if last { step.gap.max(spacing) } else { step.gap };
            if index == 0 {
                self.bench.idle(gap);
                self.enter(Mode::Gemm);
            } else {
                (0..gap).for_each(|_| self.tick_in(Mode::Gemm));
            }
            let Self { bench, gemm, .. } = self;
            bench.set(gemm.valid, 1);
            bench.set(gemm.last, last.into());
            bench.set(gemm.prime, field.prime);
            bench.set_vector(gemm.db, &step.db);
            bench.set_vector(gemm.query, &step.query);
            if last {
                gemm.next_last = bench.cycle() + (rows + terms - 1) as u64;
                for (row, words) in expected.iter().enumerate() {
                    let beat: Vec<Vec<u32>> = vec![vec![(row + 1 == rows).into()], words.clone()];
                    bench.expect(gemm.output, gemm.latency + row as u64, beat);
                }
            }
            self.tick_in(Mode::Gemm);
        }
        expected
    }

    /// For each prime: every pair of boundary values as factors and as addends, the largest sums,
    /// and a pause that outlasts the pipeline in an open tile.
    pub(super) fn boundary_tiles(&mut self) {
        let (rows, columns): (usize, usize) = self.gemm.widths();
        for field in self.fields.clone() {
            let edges: [u32; BOUNDARIES] = field.boundaries();
            for db in words::across_lanes(&edges, rows) {
                for query in words::across_lanes(&edges, columns) {
                    self.tile(field, &[Step { gap: 0, db: db.clone(), query: query.clone() }]);
                    // With R as one factor, the product is the other.
                    let first: Step = self.gemm.step(|row| db[row], |_| field.r);
                    let second: Step = self.gemm.step(|_| field.r, |column| query[column]);
                    self.tile(field, &[first, second]);
                }
            }
            let largest: Step = self.gemm.step(|_| field.q - 1, |c| [field.q - 1, field.r][c % 2]);
            self.tile(field, &vec![largest.clone(); LONG_TILE_BEATS]);
            let late: Step =
                Step { gap: self.bench.depth() + self.lanes as u64, ..largest.clone() };
            self.tile(field, &[largest, late]);
        }
    }

    pub(super) fn random_tile(&mut self) {
        let field: Field = self.random_field();
        let (rows, (db_words, query_words)) = (self.gemm.rows, self.gemm.widths());
        let bench: &mut Bench = &mut self.bench;
        let lengths: [usize; 4] = [1, 2, rows, bench.random.random_range(1..=3 * rows)];
        let length: usize = lengths[bench.random.random_range(0..lengths.len())];
        let pauses: bool = bench.random.random();
        let step = |_| Step {
            gap: u64::from(pauses) * bench.random_gap(rows as u64),
            db: field.random(db_words, &mut bench.random),
            query: field.random(query_words, &mut bench.random),
        };
        let steps: Vec<Step> = (0..length).map(step).collect();
        self.tile(field, &steps);
    }

    /// The array's rows take the database's columns, kept in Montgomery form. Its columns take the
    /// two polynomials of each query.
    pub(super) fn replay_tiles(&mut self, row_sel: &RowSel, field: Field, word: usize) {
        let RowSel { database, queries, outputs } = row_sel;
        let half = |ciphertext: &Ciphertext, column: usize| -> u32 {
            [&ciphertext.a, &ciphertext.b][column % 2].limb(field.prime)[word]
        };
        let (planes, columns) = (database.layout().planes(), database.layout().columns());
        let places: Vec<(usize, usize)> =
            (0..planes * columns).map(|i| (i % planes, i / planes)).collect();
        let terms: usize = self.gemm.terms;
        for places in words::across_lanes(&places, self.gemm.rows) {
            let step = |k: usize| -> Step {
                let leaf = |lane: usize| -> usize { terms * k + lane % terms };
                let db = |lane: usize| -> u32 {
                    let (plane, column): (usize, usize) = places[lane / terms];
                    field.mul(
                        database.poly(plane, column, leaf(lane)).limb(field.prime)[word],
                        field.r,
                    )
                };
                self.gemm
                    .step(db, |l: usize| half(&queries[l / terms / 2].rows()[leaf(l)], l / terms))
            };
            let mut steps: Vec<Step> = (0..database.layout().rows() / terms).map(step).collect();
            if terms == 2 {
                // The pair that the database's preparation adds: its own products, and −1.
                let own = |lane: usize| {
                    steps.iter().fold(0, |sum, s: &Step| {
                        field.add(sum, field.mul(s.db[lane], s.db[lane + 1]))
                    })
                };
                steps.push(
                    self.gemm
                        .step(|lane| if lane % 2 == 0 { own(lane) } else { field.q - 1 }, |_| 0),
                );
            }
            for (sums, &(plane, place)) in self.tile(field, &steps).iter().zip(&places) {
                let served = (0..sums.len()).map(|c: usize| half(&outputs[c / 2][plane][place], c));
                assert!(served.eq(sums.iter().copied()), "the replay gives the server's result");
            }
        }
    }
}
